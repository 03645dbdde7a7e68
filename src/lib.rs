//! A parser generator in one macro.

#![no_std]

extern crate alloc;

mod lex;
mod node;
mod source;
mod span;
mod token;

pub use ll1_macros::grammar;
pub use node::Node;
pub use span::Span;
pub use token::Token;

/// What generated code calls. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use alloc::boxed::Box;
    pub use alloc::vec::Vec;

    pub use crate::lex::*;
    pub use crate::node::{Tree, detach};
    pub use crate::source::{ActionError, END, INVALID, Kind, Source};
}
