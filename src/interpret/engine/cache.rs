//! Remembers what a token does to a frame.
//!
//! One token can take a dozen calls to reach, but a text has the same few pairs of frame and token over
//! and over. Unless a decision peeks, the moves depend on nothing else.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{Follow, ProductionIndex, RowStart, TokenKind};

use super::decider::Decider;
use super::moves::{Move, Pause, make_moves};
use super::stack::ProductionFrame;
use crate::interpret::tables::Tables;

/// There are two to this power of slots.
const SLOT_BITS: u32 = 10;

/// How many moves are made before there are any slots, so that a small input does not pay for them.
const WARM_UP: usize = 128;

/// How many frames are kept before all is forgotten, which bounds the memory.
const MAX_FRAMES: usize = 1 << 12;

/// The moves that have been made lately.
#[derive(Default)]
pub(super) struct MoveCache {
    /// Each question has one slot, which it takes from any other.
    slots: Vec<Option<(Question, Answer)>>,
    /// What the answers point into.
    frames: Vec<ProductionFrame>,
    /// How many of those the slots may point into.
    kept: usize,
    misses: usize,
}

/// A frame, and a token with a pause, each as one number.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Question(u64, u32);

/// How the moves end, and where the frames are that replace the one in question.
#[derive(Clone, Copy)]
struct Answer {
    made: Option<Move>,
    start: u32,
    end: u32,
}

impl Question {
    #[inline]
    fn new(frame: ProductionFrame, kind: TokenKind, pause: Pause) -> Self {
        Self(frame.bits(), u32::from(kind) | (pause as u32) << TokenKind::BITS)
    }

    #[inline]
    fn slot(self) -> usize {
        slot([self.0 ^ u64::from(self.1) << 13], SLOT_BITS)
    }
}

/// Where some words go in a table of two to the power of `bits` slots, by Fibonacci hashing.
#[inline]
pub(super) fn slot(words: impl IntoIterator<Item = u64>, bits: u32) -> usize {
    let mix = |hash: u64, word: u64| (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (words.into_iter().fold(0, mix) >> (u64::BITS - bits)) as usize
}

impl MoveCache {
    /// Tries a token on a frame that has been popped, and pushes on `stack` what takes its place. `None`
    /// if the token falls through.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn try_token(
        &mut self,
        tables: &Tables,
        frame: ProductionFrame,
        kind: TokenKind,
        decider: &mut dyn Decider,
        pause: Pause,
        stack: &mut Vec<ProductionFrame>,
    ) -> Option<Move> {
        let question = Question::new(frame, kind, pause);
        let answer = match self.slots.get(question.slot()) {
            Some(&Some((asked, answer))) if asked == question => answer,
            _ => self.work_out(tables, frame, kind, decider, pause),
        };
        let made = answer.made?;
        // Mostly a frame or two: too few to call `memcpy` for.
        for &frame in &self.frames[answer.start as usize..answer.end as usize] {
            stack.push(frame);
        }
        Some(made)
    }

    #[cold]
    #[inline(never)]
    fn work_out(
        &mut self,
        tables: &Tables,
        frame: ProductionFrame,
        kind: TokenKind,
        decider: &mut dyn Decider,
        pause: Pause,
    ) -> Answer {
        self.misses = self.misses.saturating_add(1);
        if self.misses == WARM_UP || self.kept > MAX_FRAMES {
            (self.slots, self.kept) = (vec![None; 1 << SLOT_BITS], 0);
        }
        self.frames.truncate(self.kept);
        let mut decider = Watched { decider, was_asked: false };
        let made = make_moves(frame, &mut self.frames, tables, kind, &mut decider, pause);
        let answer = Answer { made, start: self.kept as u32, end: self.frames.len() as u32 };
        let question = Question::new(frame, kind, pause);
        if let Some(slot) = self.slots.get_mut(question.slot()).filter(|_| !decider.was_asked) {
            (*slot, self.kept) = (Some((question, answer)), self.frames.len());
        }
        answer
    }
}

/// Notes whether the moves have depended on a later token.
struct Watched<'a> {
    decider: &'a mut dyn Decider,
    was_asked: bool,
}

impl Decider for Watched<'_> {
    fn decide(
        &mut self,
        tables: &Tables,
        row: RowStart,
        follow: Follow,
    ) -> Option<ProductionIndex> {
        self.was_asked = true;
        self.decider.decide(tables, row, follow)
    }
}
