//! Tokens as the interpreter sees them, from a text or from the user's lexer.

mod external;
mod overruns;
mod text;

use alloc::vec::Vec;
use core::ops::Range;

use ll1_tables::{ANYWHERE, Context, TokenKind};

pub(crate) use self::external::{BufferedToken, span_of};
pub use self::external::{ExternItem, ExternTokens};
pub use self::overruns::Verdict;
pub use self::text::TextTokens;
use super::tables::Tables;
use crate::error::ErrorCause;
use crate::lex::Overrun;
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
    /// The token `distance` after the next. If it has not been read yet, it is read in `context`.
    fn peek_in(&mut self, distance: usize, context: Context) -> PeekedToken;

    /// The same, for a token that has been read already, or whose context is not known.
    fn peek(&mut self, distance: usize) -> PeekedToken {
        self.peek_in(distance, ANYWHERE)
    }

    /// Drops a token that has been peeked at.
    fn remove(&mut self, distance: usize);

    /// The span and cause of the error at a token that is not among the `expected`.
    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, ErrorCause);

    /// The overrun at a token that has been peeked at, or in the text skipped before it.
    fn overrun(&mut self, _distance: usize) -> Option<Overrun> {
        None
    }

    /// The span, cause and expected tokens of an unterminated token or comment, if the wrong token at
    /// `distance` lies in one. `judge` is given the same text from its start.
    fn unterminated(
        &mut self,
        _distance: usize,
        _expected: &[TokenKind],
        _tables: &Tables,
        _judge: &dyn Fn(&mut dyn Tokens) -> Verdict,
    ) -> Option<(Span, ErrorCause, Vec<TokenKind>)> {
        None
    }

    /// The text that the spans point into, if it is known.
    fn text(&self) -> Option<&str>;

    /// Itself, if it can read from any offset without keeping the tokens.
    fn rereadable(&mut self) -> Option<&mut dyn ContextualTokens> {
        None
    }

    /// Itself, if the same text may be other tokens after a repair.
    fn contextual(&mut self) -> Option<&mut dyn ContextualTokens> {
        None
    }
}

/// Tokens that depend on their context, and so may have to be read again.
pub trait ContextualTokens {
    /// The offset from which the token `distance` after the next was read: the end of the one before.
    fn read_from(&self, distance: usize) -> usize;

    /// The first token from `offset` on. This does not change the stream.
    fn read_at(&mut self, offset: usize, context: Context) -> PeekedToken;

    /// Replaces `tokens` with those that start in a stretch of a text with no contexts, up to the first
    /// that is invalid. This does not change the stream either.
    fn read_stretch(&mut self, stretch: Range<usize>, tokens: &mut Vec<PeekedToken>);

    /// Makes a wrong token the one that its error says was found, and forgets those after it.
    fn read_as_found(&mut self, distance: usize);

    /// Forgets the tokens from `distance` on, so that they are read again.
    fn forget_from(&mut self, distance: usize);
}

/// Tokens that can be handed to a generated parser.
pub trait TokenValues: Tokens {
    /// What the parser gets.
    type Value;

    /// Removes the next token, which has been peeked at. `None` if it is invalid, or the end.
    fn take(&mut self) -> Option<Self::Value>;
}
