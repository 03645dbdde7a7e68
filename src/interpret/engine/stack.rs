//! The interpreter's stack, and its census.
//!
//! A stack can be millions of frames deep, but the grammar bounds how many *different* frames there
//! are. The *census* lists, for each different frame, the indices at which it lies. A search down
//! the stack can then try each once, in a time that does not depend on the depth. The census is
//! taken only on request, so valid input does not pay for it.

use alloc::vec;
use alloc::vec::Vec;
use core::cell::RefCell;

use ll1_tables::{Follow, InstructionIndex, LEAVE_POSITION, Level, TokenKind};

use super::cache::MoveCache;
use super::decider::Decider;
use super::moves::{Move, Pause};
use super::sprint::SprintMemory;
use crate::interpret::tables::Tables;

/// What remains to be done of one production.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct ProductionFrame {
    /// The next instruction.
    pub position: InstructionIndex,
    /// The lowest level of operator that the production may take; 0 allows all.
    pub floor: Level,
    /// What can come after the production, as far as the lexer must know.
    pub follow: Follow,
}

impl ProductionFrame {
    /// The *catch frame*, which lies under the frames of each open rule that has a stand-in.
    pub const CATCH: Self = Self { position: LEAVE_POSITION, floor: 0, follow: 0 };

    /// The whole frame as one number.
    #[inline]
    pub(super) fn bits(self) -> u64 {
        u64::from(self.position) | u64::from(self.floor) << 32 | u64::from(self.follow) << 48
    }

    /// What the census is sorted by. The follow has no bearing on the moves.
    fn key(self) -> u64 {
        u64::from(self.position) << 32 | u64::from(self.floor)
    }
}

/// The unfinished productions, outermost first.
pub(crate) struct Stack {
    pub tables: &'static Tables,
    /// The entry point at which the parse began.
    pub entry: usize,
    pub frames: Vec<ProductionFrame>,
    /// For the key of each different frame, its indices in ascending order. A sorted vector, because
    /// this is in every binary that parses, to which a `BTreeMap` would add more code.
    census: Vec<(u64, Vec<usize>)>,
    /// How many frames, from the bottom, have not changed since the census.
    counted: usize,
    /// All probes of the stack share it. It is borrowed while a decider runs, which makes no moves.
    pub(super) cache: RefCell<MoveCache>,
    /// Likewise. The first sprint makes it.
    pub(super) sprint_memory: RefCell<Option<SprintMemory>>,
}

impl Stack {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let frames =
            vec![ProductionFrame { position: tables.entry_point(entry), floor: 0, follow: 0 }];
        let (cache, sprint_memory) = Default::default();
        Self { tables, entry, frames, census: Vec::new(), counted: 0, cache, sprint_memory }
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// Keeps the lowest `kept` frames, and puts `pushed` on top of them.
    #[inline]
    pub(super) fn replace_top(&mut self, kept: usize, pushed: &[ProductionFrame]) {
        self.frames.truncate(kept);
        self.counted = self.counted.min(kept);
        // This runs for each token, mostly with a frame or two: too few to call `memcpy` for.
        for &frame in pushed {
            self.frames.push(frame);
        }
    }

    /// Makes the moves for a token in place, which cannot be undone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&mut self, kind: TokenKind, decider: &mut dyn Decider, pause: Pause) -> Move {
        while let Some(frame) = self.frames.pop() {
            self.counted = self.counted.min(self.frames.len());
            let (cache, frames) = (self.cache.get_mut(), &mut self.frames);
            if let Some(made) = cache.try_token(self.tables, frame, kind, decider, pause, frames) {
                return made;
            }
        }
        Move::Stuck
    }

    /// Brings the census up to date, at a cost in proportion to what changed.
    pub fn take_census(&mut self) {
        for (_, indices) in &mut self.census {
            indices.truncate(indices.partition_point(|&index| index < self.counted));
        }
        for index in self.counted..self.frames.len() {
            let key = self.frames[index].key();
            match self.census.binary_search_by_key(&key, |&(key, _)| key) {
                Ok(found) => self.census[found].1.push(index),
                Err(gap) => self.census.insert(gap, (key, vec![index])),
            }
        }
        self.counted = self.frames.len();
    }

    /// The topmost index of each different frame among the lowest `depth`, in ascending order.
    /// `None` if the census is not up to date for that many frames.
    pub fn distinct(&self, depth: usize) -> Option<Vec<usize>> {
        if depth > self.counted {
            return None;
        }
        let mut topmost = Vec::new();
        for (_, indices) in &self.census {
            if let Some(&index) = indices[..indices.partition_point(|&index| index < depth)].last()
            {
                topmost.insert(topmost.partition_point(|&other| other < index), index);
            }
        }
        Some(topmost)
    }

    /// The most times that any frame but the catch frame lies at the index `base` or above. The census
    /// must be up to date.
    pub(super) fn most_repeats_from(&self, base: usize) -> usize {
        self.census
            .iter()
            .filter(|&&(key, _)| key != ProductionFrame::CATCH.key())
            .map(|(_, indices)| indices.len() - indices.partition_point(|&index| index < base))
            .max()
            .unwrap_or(0)
    }
}
