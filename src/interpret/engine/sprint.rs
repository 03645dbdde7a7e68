//! Reads a run of right tokens with about one look-up for each.
//!
//! A *sprint* stops in front of the first token that is wrong or out of the ordinary, and changes
//! nothing for it. So its caller can always go on move by move.

use alloc::vec::Vec;
use core::mem;

use ll1_tables::{Context, TokenKind};

use super::brackets::OpenBrackets;
use super::probe::{Probe, SHORT_FALL};
use super::stack::Stack;
use super::transitions::{Row, Transition, Transitions};
use crate::interpret::tokens::PeekedToken;

/// The tokens for a sprint.
pub(crate) trait Course {
    /// The next one, which is neither `END` nor `INVALID`. `None` ends the sprint.
    fn next(&mut self, context: Context) -> Option<PeekedToken>;

    /// Moves past the token that [`next`](Self::next) gave.
    fn pass(&mut self, token: PeekedToken);

    /// Tokens after the next that are known to be right. A decision may peek at no others.
    fn ahead(&self) -> &[PeekedToken] {
        &[]
    }
}

/// Neighbouring frames of the stack.
#[derive(Clone, Copy)]
struct Segment {
    row: Row,
    /// How many frames lie under it.
    base: usize,
}

/// What one sprint leaves for the next.
pub(super) struct SprintMemory {
    transitions: Transitions,
    /// It is empty, and kept only to reuse its allocation.
    segments: Vec<Segment>,
}

/// All that lies under the top segment: more segments, and under those the frames of the probe.
struct Beneath<'a> {
    stack: &'a Stack,
    probe: &'a mut Probe,
    transitions: &'a mut Transitions,
    /// Outermost first.
    segments: Vec<Segment>,
}

impl Probe {
    /// Reads as much of `course` as is easy, and keeps track of `brackets` if they are wanted.
    #[inline]
    pub fn sprint(
        &mut self,
        stack: &Stack,
        mut brackets: Option<&mut OpenBrackets>,
        course: &mut impl Course,
    ) {
        let mut context = self.context(stack);
        let mut memory = stack.sprint_memory.borrow_mut();
        let SprintMemory { transitions, segments } = memory.get_or_insert_with(|| SprintMemory {
            transitions: Transitions::new(stack.tables),
            segments: Vec::new(),
        });
        let mut beneath =
            Beneath { stack, probe: self, transitions, segments: mem::take(segments) };
        let Some(mut top) = beneath.take_frame() else { return };
        while let Some(token) = course.next(context) {
            let mut transition = beneath.transitions.known(top.row, token.kind);
            // This is most tokens, so it is kept apart from all else.
            if let Transition::Replace(next, row) = transition {
                (context, top.row) = (next, row);
                course.pass(token);
                continue;
            }
            if !matches!(transition, Transition::Nest(..)) {
                (top, transition) = beneath.fall(top, transition, token.kind, course.ahead());
            }
            match transition {
                Transition::Replace(next, row) => (context, top.row) = (next, row),
                Transition::Nest(index, row) => {
                    let nesting = beneath.transitions.nesting(index);
                    let base =
                        nest(beneath.transitions.beneath(nesting), top.base, &mut beneath.segments);
                    (context, top) = (nesting.context, Segment { row, base });
                    if let Some(brackets) = &mut brackets {
                        let depth = top.base + nesting.top_frames as usize;
                        brackets.note(token.kind, nesting.closer, token.span, depth);
                    }
                }
                _ => break,
            }
            course.pass(token);
        }
        beneath.give_back(top);
        *segments = beneath.segments;
    }
}

/// Pushes the lower segments of a nesting on `base` frames, and gives how many there are then.
#[cfg_attr(not(debug_assertions), inline(always))]
fn nest(lower: &[(Row, u32)], mut base: usize, segments: &mut Vec<Segment>) -> usize {
    for &(row, frames) in lower {
        segments.push(Segment { row, base });
        base += frames as usize;
    }
    base
}

impl Beneath<'_> {
    /// Drops the segments that a token falls through, and gives the one that reads it, with the
    /// transition. If that is `Stop`, none is dropped. `known` is what is known for `top`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn fall(
        &mut self,
        top: Segment,
        known: Transition,
        kind: TokenKind,
        ahead: &[PeekedToken],
    ) -> (Segment, Transition) {
        // Most falls end in the next segment, as that after a closing bracket does.
        if let (Transition::Fall, Some(&next)) = (known, self.segments.last())
            && let found @ (Transition::Replace(..) | Transition::Nest(..)) =
                self.transitions.known(next.row, kind)
        {
            self.segments.pop();
            return (next, found);
        }
        self.fall_further(top, kind, ahead).unwrap_or((top, Transition::Stop))
    }

    /// A long fall is left to the caller, who has the census to shorten it.
    #[inline(never)]
    fn fall_further(
        &mut self,
        top: Segment,
        kind: TokenKind,
        ahead: &[PeekedToken],
    ) -> Option<(Segment, Transition)> {
        let mut segment = top;
        for fallen in 0..SHORT_FALL {
            match self.transitions.resolve(segment.row, kind, ahead) {
                Transition::Fall => {}
                Transition::Stop => break,
                found => {
                    self.segments.truncate(self.segments.len() - fallen);
                    return Some((segment, found));
                }
            }
            if fallen == self.segments.len() {
                let lowest = self.take_frame()?;
                self.segments.insert(0, lowest);
            }
            segment = self.segments[self.segments.len() - 1 - fallen];
        }
        None
    }

    /// Makes a segment of the probe's top frame.
    fn take_frame(&mut self) -> Option<Segment> {
        let base = self.probe.depth().checked_sub(1)?;
        let row = self.transitions.segment(&[self.probe.frame(self.stack, base)])?;
        self.probe.truncate(base);
        Some(Segment { row, base })
    }

    /// Turns all segments into frames of the probe again.
    fn give_back(&mut self, top: Segment) {
        self.segments.push(top);
        for segment in self.segments.drain(..) {
            self.transitions.frames(segment.row).iter().for_each(|&frame| self.probe.push(frame));
        }
    }
}
