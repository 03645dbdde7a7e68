//! The names of the generated items of which there is one for each label.

use proc_macro2::Ident;
use quote::format_ident;

use crate::ir::lexer::label::Label;

/// The routine that reads an announced token.
pub fn token_routine(token: Label) -> Ident {
    format_ident!("__ll1_token{}", token.0)
}

/// The function that looks for keywords in the text of a `host` token.
pub fn keyword_function(host: Label) -> Ident {
    format_ident!("__ll1_keyword{}", host.0)
}

/// The constant that holds the function in a pattern's `#[scan(path)]`.
pub fn scan_constant(pattern: Label) -> Ident {
    format_ident!("__LL1_SCAN{}", pattern.0)
}
