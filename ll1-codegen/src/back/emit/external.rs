//! The code that reads the tokens of an `extern` lexer.

use ll1_core::lean::SliceExt;
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::{Emitter, kind};
use crate::ir::model::{Input, Pattern, TokenId, Ty};

pub fn token_value_name(id: TokenId) -> Ident {
    format_ident!("__ll1_token{}", id.index())
}

impl Emitter<'_> {
    /// The function that tells which of the grammar's tokens one of the user's is.
    pub(super) fn token_kinds(&self) -> TokenStream {
        let Input::Extern(ty) = &self.model.input else { return TokenStream::new() };
        let private = &self.private;
        let mut arms = TokenStream::new();
        for (id, token) in self.model.tokens.entries() {
            if let Pattern::Extern { pattern, .. } = &token.pattern {
                let kind = kind(id.terminal());
                arms.extend(quote!(#pattern => #kind,));
            }
        }
        self.methods(&quote! {
            #[allow(unused_variables, clippy::all, clippy::pedantic)]
            #[inline]
            fn __ll1_kind(__ll1_token: &#ty) -> #private::TokenKind {
                match __ll1_token {
                    #arms
                    #[allow(unreachable_patterns)]
                    _ => #private::INVALID,
                }
            }
        })
    }

    /// A method for each typed token, which takes it apart.
    pub(super) fn token_values(&self) -> Vec<TokenStream> {
        let Input::Extern(ty) = &self.model.input else { return Vec::new() };
        let tokens = &self.model.tokens;
        tokens.ids_where(|id| tokens[id].ty != Ty::Unknown).filter_map_vec(|&id| {
            let token = &tokens[id];
            let Pattern::Extern { pattern, value: Some(block) } = &token.pattern else {
                return None;
            };
            let around = |body| {
                quote! {
                    match __ll1_token {
                        #pattern => { #body }
                        #[allow(unreachable_patterns)]
                        _ => ::core::unreachable!(),
                    }
                }
            };
            Some(self.user_method(
                &token_value_name(id),
                &quote!(__ll1_token: #ty),
                &token.ty,
                block,
                &around,
            ))
        })
    }
}
