//! The heap stack on which a generated parser keeps its open rules.

use alloc::vec::Vec;

use super::source::Source;
use crate::values::Span;

/// The least room that a stack asks for, so that a small input seldom makes it grow. Allocators keep blocks
/// of up to this size at hand.
const FIRST_BYTES: usize = 1024;

/// What a rule saves while it waits for another.
///
/// A frame has no drop of its own: it holds its values in a `ManuallyDrop`. With one, rustc would
/// check the drop of every type in the grammar at each place where a frame is made or read, in
/// quadratic time.
pub trait Frame {
    /// Drops the values in a frame that will not be resumed.
    fn discard(self);
}

/// Frames of type `F`, one for each call that has not returned.
pub struct Frames<F: Frame> {
    frames: Vec<F>,
    /// The most frames there may be: the user's limit, and one more for each call that is not
    /// recursive.
    limit: usize,
    /// Outermost first. It stays empty unless the source recovers.
    catches: Vec<Catch>,
}

/// An open rule with a stand-in, and the stack as it was when the rule began.
struct Catch {
    rule: usize,
    /// Its offset in the input.
    start: usize,
    frames: usize,
    limit: usize,
}

impl<F: Frame> Frames<F> {
    /// An empty stack, which allows `max_depth` recursive calls.
    #[inline]
    pub fn new(max_depth: usize) -> Self {
        // No stack gets this deep, and the cap keeps `push_uncounted` from overflowing the limit.
        let limit = max_depth.min(usize::MAX / 2);
        Self { frames: Vec::new(), limit, catches: Vec::new() }
    }

    /// Pushes the frame of a recursive call, even past the limit: the rule that is called checks that.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, frame: F) {
        if self.frames.len() == self.frames.capacity() {
            self.make_room();
        }
        self.frames.push(frame);
    }

    #[cold]
    #[inline(never)]
    fn make_room(&mut self) {
        self.frames.reserve((FIRST_BYTES / size_of::<F>().max(1)).max(1));
    }

    /// Whether the stack is past its limit, so that the parser must stop. `unpushed` calls count too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn is_too_deep(&self, unpushed: usize, source: &mut impl Source) -> bool {
        if self.frames.len() + unpushed > self.limit {
            source.too_deep();
            return true;
        }
        false
    }

    /// Pushes the frame of a call that is not recursive, and so does not count toward the limit.
    /// Once it has been popped, [`release`](Self::release) must be called.
    #[inline]
    pub fn push_uncounted(&mut self, frame: F) {
        self.limit += 1;
        self.push(frame);
    }

    /// Notes that an uncounted frame has been popped.
    #[inline]
    pub fn release(&mut self) {
        self.limit -= 1;
    }

    /// The frame of the innermost call, which stays on the stack.
    #[inline]
    pub fn top(&self) -> Option<&F> {
        self.frames.last()
    }

    /// Removes the frame of the innermost call.
    #[inline]
    pub fn pop(&mut self) -> Option<F> {
        self.frames.pop()
    }

    /// Enters a rule that has a stand-in.
    #[inline]
    pub fn open<S: Source>(&mut self, rule: usize, source: &mut S) {
        if S::RECOVERS {
            let start = source.open();
            self.catches.push(Catch { rule, start, frames: self.frames.len(), limit: self.limit });
        }
    }

    /// Leaves the innermost such rule.
    #[inline]
    pub fn close<S: Source>(&mut self, source: &mut S) {
        if S::RECOVERS {
            self.catches.pop();
            source.close();
        }
    }

    /// Whether to push an uncounted frame that only a stand-in would return through.
    #[inline]
    pub fn takes_stand_ins<S: Source>(&self, _: &S) -> bool {
        S::RECOVERS
    }

    /// Removes such a frame, since no stand-in was needed.
    #[inline]
    pub fn discard_for_stand_in<S: Source>(&mut self, _: &S) {
        if S::RECOVERS {
            // It holds only offsets and levels, so there is nothing to drop.
            self.frames.pop();
            self.release();
        }
    }

    /// After the parser has stopped at an error, drops all that the innermost such rule had built.
    /// Gives that rule and its span, from which the parser makes the stand-in.
    #[inline]
    pub fn recover<S: Source>(&mut self, source: &mut S) -> Option<(usize, Span)> {
        if !S::RECOVERS {
            return None;
        }
        let catch = self.catches.pop()?;
        let span = source.recover(catch.start)?;
        self.truncate(catch.frames);
        self.limit = catch.limit;
        Some((catch.rule, span))
    }

    fn truncate(&mut self, length: usize) {
        while self.frames.len() > length
            && let Some(frame) = self.frames.pop()
        {
            frame.discard();
        }
    }
}

impl<F: Frame> Drop for Frames<F> {
    fn drop(&mut self) {
        self.truncate(0);
    }
}
