//! All that a generated parser asks of its tokens.

use alloc::boxed::Box;

use crate::Span;

/// A kind of token: [`END`], the grammar's tokens from 1, or [`INVALID`].
pub type Kind = u16;

/// The end of input.
pub const END: Kind = 0;

/// Text that is no token. No decision has an arm for it.
pub const INVALID: Kind = Kind::MAX;

/// What `?` in an action converts to.
pub type ActionError = Box<dyn core::error::Error + Send + Sync>;

/// A stream of tokens, standing at the next one.
///
/// A generated parser is generic over this, and stops by returning `None`. It never builds an error:
/// unless it has called [`action_failed`](Self::action_failed) or [`too_deep`](Self::too_deep), the
/// input has a syntax error, which the table interpreter then finds and describes.
pub trait Source {
    /// What taking a token gives: a [`Token`](crate::Token), or the user's token with its span.
    type Value;

    /// Whether parsing may go on after an error. The last three methods are called only if so.
    const RECOVERS: bool = false;

    /// The kind of the next token. It may be a guess from the first byte, where that is the only
    /// token that could match: taking the token then checks it.
    fn kind(&self) -> Kind;

    /// The kind of the token `distance` (1 to 3) after the next.
    fn peek(&mut self, distance: usize) -> Kind;

    /// Where the next token starts.
    fn next_start(&self) -> usize;

    /// Where the last token taken ended; 0 before the first.
    fn last_end(&self) -> usize;

    /// Takes the next token, if it is a `KIND`.
    fn take<const KIND: Kind>(&mut self) -> Option<Self::Value>;

    /// As [`take`](Self::take), where the value is not needed.
    fn pass<const KIND: Kind>(&mut self) -> Option<()>;

    /// Notes that an action failed. The parser stops, unless it has a stand-in for just that value.
    fn action_failed(&mut self, error: ActionError, span: Span);

    /// Notes that the parser is stopping because its stack is at the limit.
    fn too_deep(&mut self);

    /// The parser enters a rule that has a stand-in.
    fn open(&mut self) {}

    /// The parser leaves the innermost such rule, having built its value.
    fn close(&mut self) {}

    /// After a stop, moves past the rest of the innermost open rule, closes it and gives its whole
    /// span. `None` ends the parse: no such rule is open, or a limit was reached.
    fn recover(&mut self) -> Option<Span> {
        None
    }
}

/// Why a parser stopped, where the tokens were not at fault.
#[derive(Debug)]
pub enum Fault {
    /// An action failed, on the alternative with this span.
    Action(ActionError, Span),
    /// The stack was full when this token was next.
    TooDeep(Span),
}
