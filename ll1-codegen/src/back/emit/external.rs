//! The code that reads the tokens of an `extern` lexer.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::fragments::token_kind;
use crate::ir::model::{Input, Pattern};

impl Emitter<'_> {
    /// `__ll1_kind`, the function that tells which of the grammar's tokens one of the user's is.
    pub(super) fn token_kinds(&self) -> TokenStream {
        let Input::Extern(ty) = &self.model.input else { return TokenStream::new() };
        let private = &self.private;
        let arms = self.model.tokens.entries().filter_map(|(id, token)| {
            let Pattern::Extern { pattern, .. } = &token.pattern else { return None };
            let kind = token_kind(id.terminal());
            Some(quote!(#pattern => #kind))
        });
        self.context_impl(&quote! {
            #[allow(unused_variables, clippy::all, clippy::pedantic)]
            #[inline]
            fn __ll1_kind(__ll1_token: &#ty) -> #private::TokenKind {
                match __ll1_token {
                    #(#arms,)*
                    #[allow(unreachable_patterns)]
                    _ => #private::INVALID,
                }
            }
        })
    }

    /// The two arguments from which the run time reads such tokens, in a method of `Parser`: an
    /// iterator over them, and `__ll1_kind`.
    pub(super) fn external_tokens(&self) -> TokenStream {
        let arguments = &self.generics.all.arguments;
        quote!(::core::iter::IntoIterator::into_iter(self.__ll1_input), <__ll1Context<#(#arguments),*>>::__ll1_kind)
    }
}
