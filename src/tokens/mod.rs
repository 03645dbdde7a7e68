//! Tokens as the interpreter sees them, from a text or from the user's lexer.

mod external;
mod text;

pub use external::{ExternItem, ExternTokens};
pub use text::TextTokens;

use crate::Span;
use crate::error::Problem;
use crate::source::TokenKind;
use crate::tables::Tables;

/// A token that has not been taken yet.
#[derive(Clone, Copy)]
pub struct Lookahead {
    pub(crate) kind: TokenKind,
    pub(crate) span: Span,
}

/// A stream that keeps the tokens it has been asked about. After the last come endless `END`s.
pub trait Tokens {
    /// The token `distance` after the next.
    fn peek(&mut self, distance: usize) -> Lookahead;

    /// Drops a token that has been peeked at.
    fn remove(&mut self, distance: usize);

    /// The place and nature of the error, if a token is not among the `expected`.
    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, Problem);

    /// The text that the spans point into, if it is known.
    fn text(&self) -> Option<&str>;
}

/// Tokens that can be handed to a generated parser.
pub trait Values: Tokens {
    /// What the parser gets.
    type Value;

    /// Removes the next token, which has been peeked at. `None` if it is invalid, or the end.
    fn take(&mut self) -> Option<Self::Value>;
}
