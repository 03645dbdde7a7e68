//! Tokens as the interpreter sees them, from a text or from the user's lexer.

mod external;
mod text;

use ll1_tables::TokenKind;

pub use self::external::{ExternItem, ExternTokens};
pub use self::text::TextTokens;
use super::tables::Tables;
use crate::error::ErrorCause;
use crate::values::Span;

/// A token that has not been taken yet.
#[derive(Clone, Copy)]
pub struct PeekedToken {
    pub(crate) kind: TokenKind,
    pub(crate) span: Span,
}

/// A stream of tokens, each named by its *distance* from the next, which is at 0. It keeps the tokens
/// that have been peeked at. After the last come endless `END`s.
pub trait Tokens {
    /// The token `distance` after the next.
    fn peek(&mut self, distance: usize) -> PeekedToken;

    /// Drops a token that has been peeked at.
    fn remove(&mut self, distance: usize);

    /// The span and cause of the error at a token that is not among the `expected`.
    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, ErrorCause);

    /// The text that the spans point into, if it is known.
    fn text(&self) -> Option<&str>;
}

/// Tokens that can be handed to a generated parser.
pub trait TokenValues: Tokens {
    /// What the parser gets.
    type Value;

    /// Removes the next token, which has been peeked at. `None` if it is invalid, or the end.
    fn take(&mut self) -> Option<Self::Value>;
}
