//! The user's code, each piece in a method of its own, and the context that holds its `params`.

use ll1_core::lean::{PushAll, SliceExt};
use proc_macro2::{Delimiter, Group as Block, Ident, Span, TokenStream};
use quote::{format_ident, quote, quote_spanned};

use super::Emitter;
use super::generics::Split;
use crate::ir::model::{
    Alternative, AlternativeId, Atom, Generic, GenericKind, Param, Recover, Rule, RuleId, Sequence,
    Ty, Value, can_fail,
};

pub fn action_name(id: AlternativeId) -> Ident {
    format_ident!("__ll1_action{}", id.index())
}

pub fn stand_in_name(id: RuleId) -> Ident {
    format_ident!("__ll1_stand_in{}", id.index())
}

pub fn argument_field(position: usize) -> Ident {
    format_ident!("__ll1_argument{position}")
}

impl Emitter<'_> {
    /// The context names every type of the user's, so that its methods may assume what those need,
    /// such as `'input: 'a` for `&'a Expr<'input>`.
    pub(super) fn context(&self) -> TokenStream {
        let Split { declared, bounds, .. } = &self.generics.all;
        let mut fields = TokenStream::new();
        for (position, Param { ty, .. }) in self.model.params.arguments.iter().enumerate() {
            let field = argument_field(position);
            fields.extend(quote!(#field: #ty,));
        }
        let mut generics = TokenStream::new();
        for Generic { kind, argument, .. } in &self.model.params.generics.parameters {
            match kind {
                GenericKind::Lifetime => generics.extend(quote!(&#argument (),)),
                GenericKind::Type => generics.extend(quote!(*const #argument,)),
                GenericKind::Constant(_) => {}
            }
        }
        let user_types = self.model.user_types.iter();
        quote! {
            #[allow(dead_code, non_camel_case_types, clippy::type_complexity)]
            struct __ll1Context<#(#declared),*> #bounds {
                __ll1_max_depth: ::core::primitive::usize,
                #fields
                __ll1_types: ::core::marker::PhantomData<
                    fn() -> (&'input (), #generics #(#user_types,)*)
                >,
            }
        }
    }

    pub(super) fn actions(&self) -> TokenStream {
        let mut methods = Vec::new();
        for (id, alternative) in self.model.alternatives.entries() {
            methods.push_some(self.action(id, alternative));
        }
        for (id, rule) in self.model.rules.entries() {
            methods.push_some(self.stand_in(id, rule));
        }
        methods.append(&mut self.token_values());
        let methods = self.methods(&quote!(#(#methods)*));
        quote! {
            #[allow(dead_code, non_camel_case_types)]
            type __ll1Expected<T> = T;
            #methods
        }
    }

    fn action(&self, id: AlternativeId, alternative: &Alternative) -> Option<TokenStream> {
        let (name, ty) = (action_name(id), &self.model.rules[alternative.rule].ty);
        if *ty == Ty::Unknown || self.keeps_unknown(&alternative.sequence) {
            return None;
        }
        match &alternative.value {
            Value::Action { span, block } => {
                let krate = self.krate;
                let mut inputs = alternative.sequence.kept().filter_map_vec(|item| {
                    let (binding, ty) = (item.binding.as_ref()?, self.ty(&item.ty()));
                    let name = &binding.name;
                    let mutable = binding.mutable.then(|| quote_spanned!(name.span()=> mut));
                    Some(quote!(#mutable #name: #ty))
                });
                inputs.push_some(span.as_ref().map(|span| quote!(#span: #krate::Span)));
                Some(self.user_method(&name, &quote!(#(#inputs),*), ty, block, &|body| body))
            }
            Value::PassOn => {
                let item = *alternative.sequence.kept().iter().find(|item| item.ty() != *ty)?;
                // At the item's span, so that a mismatch of types points there.
                let value = Ident::new("__ll1_value", item.place.first);
                let (from, to) = (self.ty(&item.ty()), self.expected_at(ty, item.place.first));
                let attributes = method_attributes();
                Some(quote!(#attributes fn #name(&mut self, #value: #from) -> #to { #value }))
            }
            Value::Variant(_) | Value::Nothing => None,
        }
    }

    /// An action on a value of unknown type could only raise errors that are not the user's.
    fn keeps_unknown(&self, sequence: &Sequence) -> bool {
        sequence.kept().iter().any(|item| match item.atom {
            Atom::Group(group) => {
                self.model.groups[group].alternatives.iter().any(|inner| self.keeps_unknown(inner))
            }
            _ => item.element == Ty::Unknown,
        })
    }

    fn stand_in(&self, id: RuleId, rule: &Rule) -> Option<TokenStream> {
        let (krate, name) = (self.krate, stand_in_name(id));
        let (span, value) = match rule.recover.as_ref().filter(|_| rule.ty != Ty::Unknown)? {
            Recover::ErrorVariant => {
                let tree = self.type_name(&rule.ty);
                (quote!(__ll1_span), quote!(#tree::Error(__ll1_span)))
            }
            Recover::Expression { span, expression } => {
                (span.as_ref().map_or_else(|| quote!(_), |span| quote!(#span)), expression.clone())
            }
        };
        let (attributes, arguments) = (method_attributes(), self.arguments());
        let place = value.clone().into_iter().next().map_or(rule.place.first, |token| token.span());
        let ty = self.expected_at(&rule.ty, place);
        Some(
            quote!(#attributes fn #name(&mut self, #span: #krate::Span) -> #ty { #arguments #value }),
        )
    }

    /// A method that runs `block`, at the place that `around` gives it. It returns a `Result` exactly
    /// if the block [`can_fail`].
    pub(super) fn user_method(
        &self,
        name: &Ident,
        inputs: &TokenStream,
        ty: &Ty,
        block: &Block,
        around: &dyn Fn(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (private, ty) = (&self.private, self.expected_at(ty, block.span()));
        // The braces are ours to keep, so lints must not take them for the user's.
        let mut braced = Block::new(Delimiter::Brace, block.stream());
        braced.set_span(block.span().resolved_at(Span::call_site()));
        let (output, body) = if can_fail(block) {
            let body = quote! {
                let __ll1_value: #ty = #braced;
                #[allow(unreachable_code)]
                ::core::result::Result::Ok(__ll1_value)
            };
            (quote!(::core::result::Result<#ty, #private::ActionError>), body)
        } else {
            (ty, quote!(#braced))
        };
        let (attributes, arguments, body) = (method_attributes(), self.arguments(), around(body));
        quote!(#attributes fn #name(&mut self, #inputs) -> #output { #arguments #body })
    }

    /// The type, as if written at `place`. rustc shows where an expected type came from, and that would
    /// otherwise be the first rule to have the same one.
    fn expected_at(&self, ty: &Ty, place: Span) -> TokenStream {
        let ty = self.ty(ty);
        quote_spanned!(place=> __ll1Expected<#ty>)
    }

    /// Brings the `params` into scope.
    fn arguments(&self) -> TokenStream {
        let private = &self.private;
        let mut statements = TokenStream::new();
        for (position, Param { name, is_mut_ref, .. }) in
            self.model.params.arguments.iter().enumerate()
        {
            let field = argument_field(position);
            let value = if *is_mut_ref {
                quote!(&mut *self.#field)
            } else {
                // At the parameter, which is where a type that is not `Copy` must be changed.
                let place = Span::call_site().located_at(name.span());
                let field = Ident::new(&field.to_string(), place);
                let argument = quote_spanned!(place=> &self.#field);
                quote!(#private::Parameter::copy(#argument))
            };
            statements.extend(quote!(#[allow(unused_variables)] let #name = #value;));
        }
        statements
    }
}

/// Only what concerns the signature is allowed, so the user's code is still linted.
fn method_attributes() -> TokenStream {
    quote! {
        #[allow(clippy::too_many_arguments, clippy::needless_pass_by_value, clippy::type_complexity)]
        #[allow(clippy::unused_self, clippy::unnecessary_wraps, clippy::boxed_local, dead_code)]
        #[allow(clippy::diverging_sub_expression, clippy::used_underscore_binding)]
        #[inline]
    }
}
