//! The code that reads the tokens of an `extern` lexer.

use proc_macro2::TokenStream;
use quote::quote;

use super::Emitter;
use super::fragments::token_kind;
use super::token_pattern::{Subject, TokenPattern};
use crate::ir::model::{Input, Pattern};

impl Emitter<'_> {
    /// `__ll1_kind`, the function that tells which of the grammar's tokens one of the user's is.
    pub(super) fn token_kinds(&self) -> TokenStream {
        let Input::Extern(ty) = &self.model.input else { return TokenStream::new() };
        let private = &self.private;
        let arms = self.model.tokens.entries().filter_map(|(id, token)| {
            let Pattern::Extern { pattern, value } = &token.pattern else { return None };
            let pattern = TokenPattern::new(pattern);
            let subject = pattern.subject(value.is_some(), ty.syntax());
            Some((subject, pattern.arm(subject, &token_kind(id.terminal()))))
        });
        let arms = Vec::from_iter(arms);
        // The first pattern that matches wins, so only neighbours can share a `match`.
        let matches = arms.chunk_by(|a, b| a.0 == b.0).map(|run| {
            let dereference = (run[0].0 == Subject::Place).then(|| quote!(*));
            let arms = run.iter().map(|(_, arm)| arm);
            quote! {
                match #dereference __ll1_token {
                    #(#arms)*
                    #[allow(unreachable_patterns)]
                    _ => {}
                }
            }
        });
        self.context_impl(&quote! {
            #[allow(unused_variables, unused_mut, unreachable_code, clippy::all, clippy::pedantic)]
            #[inline]
            fn __ll1_kind(__ll1_token: &#ty) -> #private::TokenKind {
                #(#matches)*
                #private::INVALID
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
