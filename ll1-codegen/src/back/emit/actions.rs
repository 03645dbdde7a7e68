//! The user's code: actions, stand-ins and the values of `extern` tokens.
//!
//! Each piece gets a method of its own. So `Sum: i64 -> a:Num "+" b:Num => { a + b }` gives about
//! `fn __ll1_action0(&mut self, a: i64, b: i64) -> i64 { a + b }`.

use std::convert::identity;

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::Emitter;
use super::names::{action_method, stand_in_method, token_value_method};
use crate::ir::model::{
    Alternative, AlternativeId, Atom, Input, Pattern, Recover, Rule, RuleId, Sequence, Token,
    TokenId, Ty, Value, can_fail,
};

impl Emitter<'_> {
    /// The methods for all of the user's code.
    pub(super) fn user_code(&self) -> TokenStream {
        let model = self.model;
        let actions = model.alternatives.entries().filter_map(|(id, it)| self.action(id, it));
        let stand_ins = model.rules.entries().filter_map(|(id, rule)| self.stand_in(id, rule));
        let token_values = model.tokens.entries().filter_map(|(id, it)| self.token_value(id, it));
        let methods = self.context_impl(&actions.chain(stand_ins).chain(token_values).collect());
        quote! {
            #[allow(dead_code, non_camel_case_types)]
            type __ll1Expected<T> = T;
            #methods
        }
    }

    /// The method for an alternative, if it needs one.
    fn action(&self, id: AlternativeId, alternative: &Alternative) -> Option<TokenStream> {
        let (name, ty) = (action_method(id), &self.model.rules[alternative.rule].ty);
        // With a type that is unknown after an error, the method could only raise more errors,
        // which would not be the user's.
        if *ty == Ty::Unknown || self.keeps_unknown(&alternative.sequence) {
            return None;
        }
        let mut kept = alternative.sequence.kept().into_iter();
        match &alternative.value {
            Value::Action { span, block } => {
                let krate = self.krate;
                let bound = kept.filter_map(|item| {
                    let (binding, ty) = (item.binding.as_ref()?, self.ty(&item.ty()));
                    let name = &binding.name;
                    let mutable = binding.mutable.then(|| quote_spanned!(name.span()=> mut));
                    Some(quote!(#mutable #name: #ty))
                });
                let inputs = bound.chain(span.as_ref().map(|span| quote!(#span: #krate::Span)));
                Some(self.user_method(&name, &quote!(#(#inputs),*), ty, block, identity))
            }
            // Two types that are spelled differently may be the same, which only rustc can tell.
            // So the value goes through a method, written so that a mismatch points at the item.
            Value::PassOn => {
                let item = kept.find(|item| item.ty() != *ty)?;
                let value = Ident::new("__ll1_value", item.place.first);
                let (from, to) = (self.ty(&item.ty()), self.expected_at(ty, item.place.first));
                let attributes = method_attributes();
                Some(quote!(#attributes fn #name(&mut self, #value: #from) -> #to { #value }))
            }
            Value::Variant(_) | Value::Nothing => None,
        }
    }

    /// Whether a kept item, here or in a group, has an unknown type.
    fn keeps_unknown(&self, sequence: &Sequence) -> bool {
        sequence.kept().into_iter().any(|item| match item.atom {
            Atom::Group(group) => {
                self.model.groups[group].alternatives.iter().any(|inner| self.keeps_unknown(inner))
            }
            _ => item.element == Ty::Unknown,
        })
    }

    /// For a `#[recover]` rule, the method that makes its value from the span of the faulty text.
    fn stand_in(&self, id: RuleId, rule: &Rule) -> Option<TokenStream> {
        if rule.ty == Ty::Unknown {
            return None;
        }
        let (krate, name) = (self.krate, stand_in_method(id));
        let (span, value, place) = match rule.recover.as_ref()? {
            Recover::ErrorVariant => {
                let tree = self.type_name(&rule.ty);
                (quote!(__ll1_span), quote!(#tree::Error(__ll1_span)), None)
            }
            Recover::Expression { span, expression } => {
                let span = span.as_ref().map_or_else(|| quote!(_), |span| quote!(#span));
                let place = expression.clone().into_iter().next().map(|token| token.span());
                (span, expression.clone(), place)
            }
        };
        let (attributes, params) = (method_attributes(), self.bind_params());
        let place = place.unwrap_or(Span::call_site().located_at(rule.place.first));
        let ty = self.expected_at(&rule.ty, place);
        Some(quote!(#attributes fn #name(&mut self, #span: #krate::Span) -> #ty { #params #value }))
    }

    /// For a typed `extern` token, the method that matches its pattern and runs its block.
    fn token_value(&self, id: TokenId, token: &Token) -> Option<TokenStream> {
        let Input::Extern(input_ty) = &self.model.input else { return None };
        let Pattern::Extern { pattern, value: Some(block) } = &token.pattern else { return None };
        if token.ty == Ty::Unknown {
            return None;
        }
        let in_match = |body| {
            quote! {
                match __ll1_token {
                    #pattern => { #body }
                    #[allow(unreachable_patterns)]
                    _ => ::core::unreachable!(),
                }
            }
        };
        let (name, inputs) = (token_value_method(id), quote!(__ll1_token: #input_ty));
        Some(self.user_method(&name, &inputs, &token.ty, block, in_match))
    }

    /// A method that runs `block`, inside whatever `wrap` puts around it. It returns a `Result`
    /// exactly if the block [`can_fail`].
    fn user_method(
        &self,
        name: &Ident,
        inputs: &TokenStream,
        ty: &Ty,
        block: &Group,
        wrap: impl FnOnce(TokenStream) -> TokenStream,
    ) -> TokenStream {
        let (private, ty) = (&self.private, self.expected_at(ty, block.span()));
        // The grammar requires the braces. Marked as the macro's, they escape lints such as
        // `unused_braces`.
        let mut braced = Group::new(Delimiter::Brace, block.stream());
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
        let (attributes, params, body) = (method_attributes(), self.bind_params(), wrap(body));
        quote!(#attributes fn #name(&mut self, #inputs) -> #output { #params #body })
    }

    /// The type, as if written at `place`.
    ///
    /// On a mismatch rustc shows where the expected type came from. Equal types are stored once, so
    /// without the alias it would show the first rule that has this type.
    pub(super) fn expected_at(&self, ty: &Ty, place: Span) -> TokenStream {
        let ty = self.ty(ty);
        quote_spanned!(place=> __ll1Expected<#ty>)
    }
}

/// Allows only lints about the generated signature, so that the user's code is still linted.
fn method_attributes() -> TokenStream {
    quote! {
        #[allow(clippy::too_many_arguments, clippy::needless_pass_by_value, clippy::type_complexity)]
        #[allow(clippy::unused_self, clippy::unnecessary_wraps, clippy::boxed_local, dead_code)]
        #[allow(clippy::diverging_sub_expression, clippy::used_underscore_binding)]
        #[allow(clippy::unnecessary_box_returns)]
        #[inline]
    }
}
