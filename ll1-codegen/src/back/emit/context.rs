//! `__ll1Context`, the struct that holds the user's `params` and the limit on depth.
//!
//! The parser and the user's actions are all methods of it, so each can reach the `params`.

use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Emitter;
use super::generics::SplitGenerics;
use super::names::param_field;
use crate::ir::model::{Generic, GenericKind, Param};

impl Emitter<'_> {
    /// The struct itself.
    ///
    /// A `PhantomData` names every type of the user's, so that the methods may assume the bounds
    /// that those imply, such as `'input: 'a` for `&'a Expr<'input>`.
    pub(super) fn context_struct(&self) -> TokenStream {
        let SplitGenerics { declared, bounds, .. } = &self.generics.all;
        let params = &self.model.params;
        let fields = params.arguments.iter().enumerate().map(|(position, Param { ty, .. })| {
            let field = param_field(position);
            quote!(#field: #ty)
        });
        let generics = params.generics.parameters.iter().filter_map(
            |Generic { kind, argument, .. }| match kind {
                GenericKind::Lifetime => Some(quote!(&#argument ())),
                GenericKind::Type => Some(quote!(*const #argument)),
                GenericKind::Constant(_) => None,
            },
        );
        let pools = self.declare_pools();
        let user_types = self.model.user_types.iter();
        quote! {
            #[allow(dead_code, non_camel_case_types, clippy::type_complexity)]
            struct __ll1Context<#(#declared),*> #bounds {
                __ll1_max_depth: ::core::primitive::usize,
                #(#fields,)*
                #pools
                __ll1_types: ::core::marker::PhantomData<
                    fn() -> (&'input (), #(#generics,)* #(#user_types,)*)
                >,
            }
        }
    }

    /// An `impl` of the context with these methods.
    pub(super) fn context_impl(&self, methods: &TokenStream) -> TokenStream {
        let SplitGenerics { declared, arguments, bounds } = &self.generics.all;
        quote!(impl<#(#declared),*> __ll1Context<#(#arguments),*> #bounds { #methods })
    }

    /// Statements that bring the `params` into scope in a method. A `&mut` is reborrowed, and
    /// anything else is copied.
    pub(super) fn bind_params(&self) -> TokenStream {
        let private = &self.private;
        let bind = |(position, Param { name, is_mut_ref, .. }): (usize, &Param)| {
            let field = param_field(position);
            let value = if *is_mut_ref {
                quote!(&mut *self.#field)
            } else {
                // If the type is not `Copy`, rustc's error should point at the parameter.
                let place = Span::call_site().located_at(name.span());
                let field = Ident::new(&field.to_string(), place);
                let argument = quote_spanned!(place=> &self.#field);
                quote!(#private::Parameter::copy(#argument))
            };
            quote!(#[allow(unused_variables)] let #name = #value;)
        };
        self.model.params.arguments.iter().enumerate().map(bind).collect()
    }
}
