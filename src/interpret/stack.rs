//! The interpreter's stack, and an index that keeps searches in it independent of its depth.

use alloc::vec;
use alloc::vec::Vec;

use super::Probe;
use crate::tables::{LEAVE, Level, Position, Tables};

/// What remains to be done of one production.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Frame {
    pub position: Position,
    pub floor: Level,
    pub banned: Level,
}

impl Frame {
    /// Lies under the frames of each open rule that has a stand-in.
    pub const MARKER: Self = Self { position: LEAVE, floor: 0, banned: 0 };

    fn key(self) -> u64 {
        u64::from(self.position) << 32 | u64::from(self.floor) << 16 | u64::from(self.banned)
    }
}

pub(crate) struct Stack {
    pub tables: &'static Tables,
    pub frames: Vec<Frame>,
    /// The indices at which each distinct frame lies, by key. The grammar bounds how many there are.
    census: Vec<(u64, Vec<usize>)>,
    /// How many frames, from the bottom, have not changed since the census.
    counted: usize,
}

impl Stack {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let frames = vec![Frame { position: tables.entry(entry), floor: 0, banned: 0 }];
        Self { tables, frames, census: Vec::new(), counted: 0 }
    }

    #[inline]
    pub fn depth(&self) -> usize {
        self.frames.len()
    }

    /// Makes a probe's moves real.
    #[inline]
    pub fn commit(&mut self, probe: &Probe) {
        self.truncate(probe.kept);
        for &frame in &probe.pushed {
            self.frames.push(frame);
        }
    }

    #[inline]
    fn truncate(&mut self, depth: usize) {
        self.frames.truncate(depth);
        self.counted = self.counted.min(depth);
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

    /// The topmost index of each distinct frame among the lowest `depth`, in ascending order. `None` if
    /// the census does not reach so high.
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
}

/// Bounds the stack while no generated parser is there to do so.
///
/// Frames are not comparable with that parser's, so this counts repeats: between two equal frames lies
/// a recursive call, for which it needs a frame too. What it accepts is therefore never refused.
pub(crate) struct DepthGuard {
    base: usize,
    max_depth: usize,
    /// The stack cannot be too deep until it is deeper than this.
    safe: usize,
}

impl DepthGuard {
    /// Allows `max_depth` recursive calls above the frames that are there now.
    pub fn new(stack: &Stack, max_depth: usize) -> Self {
        Self { base: stack.depth(), max_depth, safe: stack.depth().saturating_add(max_depth) }
    }

    pub fn is_exceeded(&mut self, stack: &mut Stack) -> bool {
        if stack.depth() <= self.safe {
            return false;
        }
        stack.take_census();
        let counts = stack.census.iter().filter(|&&(key, _)| key != Frame::MARKER.key()).map(
            |(_, indices)| indices.len() - indices.partition_point(|&index| index < self.base),
        );
        // The topmost frame has made no call yet.
        let calls = counts.max().unwrap_or(0).saturating_sub(1);
        let room = self.max_depth.saturating_sub(calls);
        self.safe = stack.depth().saturating_add(room.max(self.max_depth / 64));
        calls > self.max_depth
    }
}
