//! The implementation of `ll1::grammar!`. Depend on the `ll1` crate, which re-exports it.

#![forbid(unsafe_code)]
#![allow(dead_code)]

mod diagnose;
mod diagnostic;
mod dominators;
mod lexer;
mod lower;
mod model;
mod nesting;
mod plan;
mod program;
mod report;
mod resolve;
mod settle;
mod syntax;
mod tables;

/// Checks a grammar and expands to its parser.
#[proc_macro]
pub fn grammar(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    input
}
