//! Small pieces of code that many parts of the parser are made of.
//!
//! Generated code cannot rely on the prelude, whose names the user may have shadowed. So it spells
//! out paths, or uses aliases such as `__ll1Some`, which are defined once for each parser.

use ll1_core::TerminalId;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::quote;

pub fn option_type(inner: &TokenStream) -> TokenStream {
    quote!(::core::option::Option<#inner>)
}

pub fn some(value: &TokenStream) -> TokenStream {
    quote!(__ll1Some(#value))
}

pub fn none() -> TokenStream {
    quote!(__ll1None)
}

/// The body of a function that runs `code`, and gives `stopped` if that comes to a [`stop`].
pub fn until_stop(code: &TokenStream, stopped: &TokenStream) -> TokenStream {
    quote!('__ll1_stop: { #code } #stopped)
}

/// Stops the parser, by a jump to the one place in the function that gives up. That is less work
/// for rustc than a `return` at each place.
pub fn stop() -> TokenStream {
    quote!(break '__ll1_stop;)
}

/// Binds `pattern` to the content of an `Option`, or stops the parser if there is none.
pub fn bind_or_stop(pattern: &TokenStream, option: &TokenStream) -> TokenStream {
    quote!(let __ll1Some(#pattern) = #option else { break '__ll1_stop };)
}

/// The number by which the run time knows a token: its `TokenKind`.
pub fn token_kind(terminal: TerminalId) -> Literal {
    number(terminal.index())
}

/// A number with no suffix, which fits any integer type.
pub fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// `Name(a, b)` as a declaration, a pattern or an expression. With no fields it is just `Name`,
/// which is less work for rustc than `Name()`.
pub fn variant(name: &Ident, fields: impl IntoIterator<Item = TokenStream>) -> TokenStream {
    let fields: Vec<_> = fields.into_iter().collect();
    if fields.is_empty() { quote!(#name) } else { quote!(#name(#(#fields),*)) }
}
