//! An overlay of the stack, so that trying a token changes nothing.

use alloc::vec::Vec;

use ll1_tables::{Context, TokenKind};

use super::decider::Decider;
use super::moves::{Move, Pause, make_moves};
use super::stack::{ProductionFrame, Stack};

/// How many frames a token falls through one by one. From there on, the stack's census is used to
/// skip the frames that are equal to one already tried.
pub(super) const SHORT_FALL: usize = 32;

/// See [`Probe::clone`].
const SPARE_FRAMES: usize = 8;

/// A stack made of the lowest `kept` frames of the real one, with `pushed` on top.
pub(crate) struct Probe {
    kept: usize,
    pushed: Vec<ProductionFrame>,
}

/// The progress of one token down the real stack.
#[derive(Default)]
struct Fall {
    /// How many frames it has reached.
    frames: usize,
    /// Once the fall is long, the indices of the frames that are left to try, one for each different
    /// frame. A token that falls through one frame would fall through any that is equal to it.
    shortcuts: Option<Vec<usize>>,
}

impl Clone for Probe {
    /// A copy is made to try tokens on, so it has room for the frames that the first few push.
    fn clone(&self) -> Self {
        let mut pushed = Vec::with_capacity(self.pushed.len() + SPARE_FRAMES);
        pushed.extend_from_slice(&self.pushed);
        Self { kept: self.kept, pushed }
    }
}

impl Probe {
    pub fn new(stack: &Stack) -> Self {
        Self { kept: stack.depth(), pushed: Vec::new() }
    }

    /// Forgets its own moves, and stands where the real stack does.
    #[inline]
    pub fn reset(&mut self, stack: &Stack) {
        self.kept = stack.depth();
        self.pushed.clear();
    }

    /// Stands where `other` does, without allocating anew.
    pub fn reset_to(&mut self, other: &Self) {
        self.kept = other.kept;
        self.pushed.clone_from(&other.pushed);
    }

    /// Makes its moves on the real stack.
    #[inline]
    pub fn commit(&self, stack: &mut Stack) {
        stack.replace_top(self.kept, &self.pushed);
    }

    /// How many frames of the real stack it shares.
    pub fn kept(&self) -> usize {
        self.kept
    }

    pub fn depth(&self) -> usize {
        self.kept + self.pushed.len()
    }

    pub fn frame(&self, stack: &Stack, index: usize) -> ProductionFrame {
        if index < self.kept { stack.frames[index] } else { self.pushed[index - self.kept] }
    }

    /// The context in which the next token is read.
    #[inline]
    pub fn context(&self, stack: &Stack) -> Context {
        if !stack.tables.has_contexts() {
            return 0;
        }
        let mut frames = self.pushed.iter().rev().chain(stack.frames[..self.kept].iter().rev());
        let top = frames.find(|&&frame| frame != ProductionFrame::CATCH);
        top.map_or(0, |top| stack.tables.context_at(top.position, top.follow))
    }

    /// The indices of the frames from the top down. Of equal frames in the real stack, only the
    /// topmost is listed. The census must be up to date.
    pub fn distinct(&self, stack: &Stack) -> impl Iterator<Item = usize> + use<> {
        let shared = stack.distinct(self.kept).unwrap_or_default();
        shared.into_iter().chain(self.kept..self.depth()).rev()
    }

    /// Whether both have the same frames, and so would go on to do the same. Rival repairs have just
    /// read the same tokens, so their tops tend to agree, and they are compared from the bottom.
    pub fn same_as(&self, other: &Self, stack: &Stack) -> bool {
        self.depth() == other.depth()
            && (self.kept.min(other.kept)..self.depth())
                .all(|index| self.frame(stack, index) == other.frame(stack, index))
    }

    /// How many frames at the top both have in common, up to `most`.
    pub fn common_top(&self, other: &Self, most: usize, stack: &Stack) -> usize {
        let indices = (0..self.depth()).rev().zip((0..other.depth()).rev()).take(most);
        indices
            .take_while(|&(own, others)| self.frame(stack, own) == other.frame(stack, others))
            .count()
    }

    /// A probe of only its top `count` frames. A token that falls through them all is stuck.
    pub fn top(&self, count: usize, stack: &Stack) -> Self {
        let indices = self.depth() - count..self.depth();
        Self { kept: 0, pushed: indices.map(|index| self.frame(stack, index)).collect() }
    }

    /// Replaces its top `count` frames with what a [`top`](Self::top) of them has become.
    pub fn replace_top(&mut self, count: usize, top: &Self) {
        self.truncate(self.depth() - count);
        self.pushed.extend_from_slice(&top.pushed);
    }

    pub fn truncate(&mut self, depth: usize) {
        self.kept = self.kept.min(depth);
        self.pushed.truncate(depth - self.kept);
    }

    /// After [`Move::Entered`], drops that rule's catch frame and call, as if the rule had been read.
    pub fn leave_entered(&mut self) {
        self.truncate(self.depth() - 2);
    }

    pub fn push(&mut self, frame: ProductionFrame) {
        self.pushed.push(frame);
    }

    /// Reads a token if it can come next. If not, the probe is of no further use.
    pub fn shifts(&mut self, stack: &Stack, kind: TokenKind, decider: &mut dyn Decider) -> bool {
        matches!(self.advance(stack, kind, decider, Pause::Never), Move::Shifted { .. })
    }

    /// Makes the moves for the next token, exactly as the generated parser does.
    #[inline(never)]
    pub fn advance(
        &mut self,
        stack: &Stack,
        kind: TokenKind,
        decider: &mut dyn Decider,
        pause: Pause,
    ) -> Move {
        let mut fall = Fall::default();
        while let Some(frame) = self.pop(stack, &mut fall, pause) {
            if let Some(made) =
                make_moves(frame, &mut self.pushed, stack.tables, kind, decider, pause)
            {
                return made;
            }
        }
        Move::Stuck
    }

    /// The same through the cache, for tokens that are likely to be read. Those that are only tried out
    /// would mostly miss it, and crowd the others out.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance_cached(
        &mut self,
        stack: &Stack,
        kind: TokenKind,
        decider: &mut dyn Decider,
        pause: Pause,
    ) -> Move {
        let (mut fall, mut cache) = (Fall::default(), stack.cache.borrow_mut());
        while let Some(frame) = self.pop(stack, &mut fall, pause) {
            let pushed = &mut self.pushed;
            if let Some(made) = cache.try_token(stack.tables, frame, kind, decider, pause, pushed) {
                return made;
            }
        }
        Move::Stuck
    }

    /// The frames from the top down, as a token falls through them: repeats may be left out.
    pub fn into_frames(mut self, stack: &Stack) -> impl Iterator<Item = ProductionFrame> {
        let mut fall = Fall::default();
        core::iter::from_fn(move || self.pop(stack, &mut fall, Pause::Never))
    }

    /// Takes off the next frame to try the token on.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pop(&mut self, stack: &Stack, fall: &mut Fall, pause: Pause) -> Option<ProductionFrame> {
        if let Some(frame) = self.pushed.pop() {
            return Some(frame);
        }
        fall.frames += 1;
        if fall.frames == SHORT_FALL && matches!(pause, Pause::Never | Pause::Entering) {
            // The other pauses report moves that a shortcut would skip.
            fall.shortcuts = stack.distinct(self.kept);
        }
        self.kept = match &mut fall.shortcuts {
            Some(indices) => indices.pop()?,
            None => self.kept.checked_sub(1)?,
        };
        Some(stack.frames[self.kept])
    }
}
