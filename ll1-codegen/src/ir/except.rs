//! The argument of `#[except(…)]`, which the AST and the model share.

use unicode_ident::{is_xid_continue, is_xid_start};

use crate::diagnostic::Place;

/// The words that a token does not match.
#[derive(Clone, Default)]
pub struct Except {
    pub words: Vec<ExceptedWord>,
    /// Whether every [keyword](is_keyword) of the grammar is among them too.
    pub keywords: bool,
}

#[derive(Clone)]
pub struct ExceptedWord {
    pub text: String,
    pub ignore_case: bool,
    pub place: Place,
}

/// Whether a literal with this text is a *keyword*: it is spelled as a Rust identifier is.
pub fn is_keyword(text: &str) -> bool {
    let starts_well = text.starts_with(|first| is_xid_start(first) || first == '_');
    starts_well && text != "_" && text.chars().all(is_xid_continue)
}
