//! All that a generated parser asks of its tokens.

use ll1_tables::{Context, INVALID, KindSet, TokenKind};

use crate::error::ActionError;
use crate::values::Span;

/// What [`Source::decide`] gives in place of a kind, if it could not pass a token that it had to.
pub const REFUSED: TokenKind = INVALID - 1;

/// What [`Source::begin_lap`] is given for the first lap of a loop.
pub const NO_MARK: usize = 0;

/// A stream of tokens, standing at the next one, which it need not read until it is asked about it.
///
/// A generated parser is generic over this, and stops by returning `None`. It never builds an error:
/// unless it has called [`action_failed`](Self::action_failed) or [`too_deep`](Self::too_deep), the
/// input has a syntax error, which the table interpreter then finds and describes.
pub trait Source {
    /// What taking a token gives: a [`Token`](crate::Token), or the user's token with its span.
    type Value;

    /// Whether parsing may go on after an error. Only then are `open`, `close` and `recover` called.
    const RECOVERS: bool = false;

    /// The kind of the next token. It may be a guess from the first byte, where that is the only
    /// token that could match: taking the token then checks it.
    fn kind(&mut self) -> TokenKind;

    /// Says in which context the token is read that comes after the next one taken, or that is next
    /// peeked at. Only the parser of a grammar with several contexts calls this.
    #[inline]
    fn expect(&mut self, _context: Context) {}

    /// The kind of the token `distance` (1 to 3) after the next.
    fn peek(&mut self, distance: usize) -> TokenKind;

    /// Where the next token starts.
    fn next_start(&mut self) -> usize;

    /// Where the last token taken ended; 0 before the first.
    fn last_end(&mut self) -> usize;

    /// Takes the next token, whose [`kind`](Self::kind) the grammar allows here.
    fn take_next(&mut self) -> Option<Self::Value>;

    /// As [`take_next`](Self::take_next), where the value is not needed.
    #[inline]
    fn pass_next(&mut self) -> Option<()> {
        self.take_next().map(drop)
    }

    /// Takes the next token, if it is a `KIND`.
    #[inline]
    fn take<const KIND: TokenKind>(&mut self) -> Option<Self::Value> {
        if self.kind() == KIND { self.take_next() } else { None }
    }

    /// As [`take`](Self::take), where the value is not needed.
    #[inline]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        self.take::<KIND>().map(drop)
    }

    /// As [`take`](Self::take), but never inlined. A large grammar reads tokens only by this method
    /// and the next three: with the code for each token written out at each use, it would take
    /// minutes to optimise.
    #[inline(never)]
    fn require(&mut self, kind: TokenKind) -> Option<Self::Value> {
        if self.kind() == kind { self.take_next() } else { None }
    }

    /// Passes the next token if it is a `kind`, and says whether that failed.
    #[inline(never)]
    fn fails_to_pass(&mut self, kind: TokenKind) -> bool {
        self.kind() != kind || self.pass_next().is_none()
    }

    /// The kind of the next token, which is also passed if it is in the set `passed`. If passing
    /// fails, the result is [`REFUSED`]. The set is a [`KindSet`].
    #[inline(never)]
    fn decide(&mut self, passed: &[u8]) -> TokenKind {
        let kind = self.kind();
        if KindSet(passed).contains(kind) && self.pass_next().is_none() { REFUSED } else { kind }
    }

    /// Passes a `first` token, then does as [`decide`](Self::decide) does.
    #[inline(never)]
    fn decide_after(&mut self, first: TokenKind, passed: &[u8]) -> TokenKind {
        if self.fails_to_pass(first) { REFUSED } else { self.decide(passed) }
    }

    /// The parser has looked at the next token, and decided to go round a loop. Unless that token is
    /// `barred`, an error can be described without the loop's earlier laps.
    ///
    /// The result is the loop's *mark*, from which the source knows where those began. The parser hands
    /// it back at the next lap.
    #[inline]
    fn begin_lap(&mut self, mark: usize, _barred: &[TokenKind]) -> usize {
        mark
    }

    /// Notes that an action failed. The parser stops, unless it has a stand-in for just that value.
    fn action_failed(&mut self, error: ActionError, span: Span);

    /// Notes that the parser is stopping because its stack is at the limit.
    fn too_deep(&mut self);

    /// The parser enters a rule that has a stand-in. Gives where that starts.
    fn open(&mut self) -> usize {
        self.next_start()
    }

    /// The parser leaves the innermost such rule, having built its value.
    fn close(&mut self) {}

    /// After a stop, moves past the rest of the innermost open rule, which began at `start`, closes it and
    /// gives its whole span. `None` ends the parse.
    fn recover(&mut self, _start: usize) -> Option<Span> {
        None
    }
}
