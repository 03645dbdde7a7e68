//! Lets `ll1::Node` drop a tree without recursion, by telling it which nodes each type holds.
//!
//! Each tree type implements the run time's `Tree`. Its `detach_nodes` moves the nodes in a value
//! to a list, from which the run time drops them one by one. So a deep tree cannot overflow the
//! stack.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Emitter;
use super::generics::SplitGenerics;
use super::trees::constructors;
use crate::ir::model::Ty;

impl Emitter<'_> {
    /// An `impl Tree` for the type of each tree rule.
    pub(super) fn tree_impls(&self) -> TokenStream {
        let tree_rules = self.model.rules.iter().filter(|rule| rule.tree.is_some());
        tree_rules.map(|rule| self.tree_impl(&rule.ty)).collect()
    }

    fn tree_impl(&self, ty: &Ty) -> TokenStream {
        let (private, tree) = (&self.private, self.ty(ty));
        let SplitGenerics { declared, bounds, .. } = self.generics.of(ty);
        let method = self.fields_hold_nodes(ty).then(|| {
            let body = self.detach_generated(ty, &quote!(self));
            quote! {
                #[allow(unreachable_patterns, clippy::all, clippy::pedantic)]
                fn detach_nodes<'__ll1>(&mut self, __ll1_pending: &mut #private::Pending<'__ll1>)
                where
                    Self: '__ll1,
                {
                    #body
                }
            }
        });
        quote!(impl<#(#declared),*> #private::Tree for #tree #bounds { #method })
    }

    fn fields_hold_nodes(&self, ty: &Ty) -> bool {
        self.model.field_types(ty).iter().any(|field| self.holds_nodes(field))
    }

    /// Whether a field of this type has nodes to detach.
    ///
    /// Another rule's tree that is not in a `Node` does not count. It cannot lead back to the type
    /// that holds it, so it may drop its own nodes without deep recursion.
    fn holds_nodes(&self, ty: &Ty) -> bool {
        match ty {
            Ty::Node(_) => self.model.arena.is_none(),
            Ty::Option(inner) | Ty::Vec(inner) => self.holds_nodes(inner),
            Ty::Tuple(members) => members.iter().any(|member| self.holds_nodes(member)),
            Ty::Group(_) => self.fields_hold_nodes(ty),
            _ => false,
        }
    }

    /// Moves the nodes out of `place`, a `&mut` to a generated type.
    fn detach_generated(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let name = self.type_name(ty);
        let arms = constructors(self.model, ty).into_iter().filter_map(|constructor| {
            let (patterns, code) = self.detach_fields(&constructor.sequence.kept_types())?;
            let pattern = constructor.with_fields(name, &patterns);
            Some(quote!(#pattern => { #code }))
        });
        quote!(match #place { #(#arms)* _ => {} })
    }

    /// A pattern for each field, and the code that moves their nodes out; `None` if they hold no node.
    fn detach_fields(&self, fields: &[Ty]) -> Option<(Vec<TokenStream>, TokenStream)> {
        let (mut patterns, mut code) = (Vec::new(), TokenStream::new());
        for (position, field) in fields.iter().enumerate() {
            if self.holds_nodes(field) {
                let name = format_ident!("__ll1_field{position}");
                code.extend(self.detach(field, &quote!(#name)));
                patterns.push(quote!(#name));
            } else {
                patterns.push(quote!(_));
            }
        }
        (!code.is_empty()).then_some((patterns, code))
    }

    /// Moves the nodes out of `place`, a `&mut` to any type that holds some.
    fn detach(&self, ty: &Ty, place: &TokenStream) -> TokenStream {
        let private = &self.private;
        let element = |inner| self.detach(inner, &quote!(__ll1_element));
        match ty {
            Ty::Node(_) => quote!(#private::detach(#place, __ll1_pending);),
            Ty::Option(inner) => {
                let element = element(inner);
                quote!(if let __ll1Some(__ll1_element) = #place { #element })
            }
            Ty::Vec(inner) if matches!(**inner, Ty::Node(_)) => {
                quote!(#private::detach_all(#place, __ll1_pending);)
            }
            // A slice pattern, because an iterator would be compiled again for each type of element.
            Ty::Vec(inner) => {
                let element = element(inner);
                quote!({
                    let mut __ll1_rest = #place.as_mut_slice();
                    while let [__ll1_element, __ll1_after @ ..] = __ll1_rest {
                        __ll1_rest = __ll1_after;
                        #element
                    }
                })
            }
            Ty::Tuple(members) => {
                let (patterns, code) = self.detach_fields(members).unwrap_or_default();
                quote!({ let (#(#patterns),*) = #place; #code })
            }
            _ => self.detach_generated(ty, place),
        }
    }
}
