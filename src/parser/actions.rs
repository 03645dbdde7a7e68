//! What surrounds the call of an action, which generated code would otherwise spell out many times.

use super::source::Source;
use crate::error::ActionError;
use crate::values::{Extent, Span};

/// The span of an alternative, from the source's `next_start` before it and `last_end` after it.
///
/// If the alternative read no token, `last_end` is the smaller, and the span is empty there.
#[inline]
pub fn span(next_start: usize, last_end: usize) -> Span {
    Span { start: next_start.min(last_end), end: last_end }
}

/// As [`span`], for a node of a tree.
#[inline]
pub fn extent(next_start: usize, last_end: usize) -> Extent {
    span(next_start, last_end).into()
}

/// The value of an action that can fail. If it did, the source is told, and `None` stops the parser.
#[inline]
pub fn check<T>(result: Result<T, ActionError>, span: Span, source: &mut impl Source) -> Option<T> {
    result.map_err(|error| source.action_failed(error, span)).ok()
}

/// As [`check`], in a rule that has a stand-in. The alternative has been read whole, so when
/// recovering, the stand-in replaces just that: of `1 / 0 + 2`, only the division.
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
