//! Small steps in building values, which generated code would otherwise spell out many times.

use crate::Span;
use crate::source::{ActionError, Source};

/// The span of an alternative that began with a token at `next_start` ahead. If it read none, the last
/// token ended before that, and the span is empty there.
#[inline]
pub fn span(next_start: usize, last_end: usize) -> Span {
    Span { start: next_start.min(last_end), end: last_end }
}

/// The value of an action that can fail, or a stop.
#[inline]
pub fn check<T>(result: Result<T, ActionError>, span: Span, source: &mut impl Source) -> Option<T> {
    result.map_err(|error| source.action_failed(error, span)).ok()
}

/// The same for a rule with a stand-in. The alternative has been read whole, so when recovering, its
/// stand-in takes just its place: of `1 / 0 + 2`, only the division.
#[inline]
pub fn check_or<T, S: Source>(
    result: Result<T, ActionError>,
    span: Span,
    source: &mut S,
    stand_in: impl FnOnce(Span) -> T,
) -> Option<T> {
    check(result, span, source).or_else(|| S::RECOVERS.then(|| stand_in(span)))
}

/// A type that can be handed to every action.
#[diagnostic::on_unimplemented(
    message = "every action gets its own copy of a parameter, and `{Self}` is not `Copy`",
    label = "pass this by reference",
    note = "write `&{Self}`, or `&mut {Self}` if actions change it"
)]
pub trait Parameter: Sized {
    /// The copy for one action.
    fn copy(&self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<T: Copy> Parameter for T {
    #[inline]
    fn copy(&self) -> Self {
        *self
    }
}
