#![doc = include_str!("../docs/reference.md")]
#![no_std]

extern crate alloc;

mod error;
mod finish;
mod frames;
mod guided;
mod interpret;
mod lex;
mod list;
#[cfg(doctest)]
mod manual;
mod mode;
mod node;
mod recover;
mod source;
mod span;
mod tables;
mod token;
mod tokens;
mod trace;
mod values;

pub use error::{Error, ErrorKind};
pub use ll1_macros::grammar;
pub use node::Node;
pub use recover::Recovered;
pub use span::Span;
pub use token::Token;
pub use trace::Trace;

/// What generated code calls. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use alloc::boxed::Box;
    pub use alloc::vec::Vec;

    pub use crate::finish::{finish_text, finish_text_recovering};
    pub use crate::frames::{Frame, Frames};
    pub use crate::guided::Guided;
    pub use crate::lex::*;
    pub use crate::list::List;
    pub use crate::mode::{Recovering, Strict};
    pub use crate::node::{Pending, Tree, detach, detach_all};
    pub use crate::source::{ActionError, END, INVALID, REFUSED, Source, TokenKind};
    pub use crate::tables::Tables;
    pub use crate::tokens::ExternItem;
    pub use crate::trace::{trace_external, trace_text};
    pub use crate::values::{Parameter, check, check_or, span};

    /// How many recursive rules may be open, unless `max_depth` is called.
    pub const DEFAULT_MAX_DEPTH: usize = 10_000_000;

    /// How many errors are reported, unless `max_errors` is called.
    pub const DEFAULT_MAX_ERRORS: usize = 100;
}
