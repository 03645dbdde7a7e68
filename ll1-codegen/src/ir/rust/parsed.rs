//! A piece of Rust, both as tokens and as `syn` reads it.

use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::parse::{Parse, Parser};

use super::grouping::group_in_type;
use super::mask::mask;

/// A piece of the user's Rust, such as a type. Ask its [`syntax`](Self::syntax) about its structure,
/// and put the whole into `quote!` to emit it.
///
/// What is emitted is the tokens as written, and not the syntax printed back. Printing would rebuild
/// every bracket, after which rustc ignores the invisible groups that hold `macro_rules!` fragments
/// together: `fn(&$t)` would no longer compile with `dyn A + B` for `$t`.
#[derive(Clone)]
pub struct Parsed<T> {
    tokens: TokenStream,
    syntax: T,
}

impl<T> Parsed<T> {
    /// `None` unless all of `tokens` are a `T`. Parsing recurses, so the caller must have bounded how
    /// deeply they nest.
    pub fn new(tokens: TokenStream) -> Option<Self>
    where
        T: Parse,
    {
        Self::with_parser(T::parse, tokens)
    }

    /// Like [`new`](Self::new), for what does not implement [`Parse`].
    pub fn with_parser(parser: impl Parser<Output = T>, tokens: TokenStream) -> Option<Self> {
        let tokens = group_in_type(tokens);
        let syntax = parser.parse2(mask(tokens.clone())).ok()?;
        Some(Self { tokens, syntax })
    }

    /// The tokens as the user wrote them.
    pub fn tokens(&self) -> &TokenStream {
        &self.tokens
    }

    /// The structure, in which each expression is [masked](super::mask) as a call of a macro.
    pub fn syntax(&self) -> &T {
        &self.syntax
    }
}

impl<T> ToTokens for Parsed<T> {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}
