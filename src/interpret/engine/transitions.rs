//! All the moves for a token, worked out once and then looked up.
//!
//! The stack is cut into *segments* of a few frames. What a token does to the top segment depends on
//! nothing beneath it, so each different segment has a row of transitions, one for each kind of token.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use ll1_tables::{Context, END, INVALID, InstructionRecord, TokenKind};

use super::cache::slot;
use super::decider::PeekDecider;
use super::moves::{Move, Pause, make_moves};
use super::stack::ProductionFrame;
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;

/// The most frames in a segment. With more, fewer tokens leave the top one, but more moves are new.
const SEGMENT_FRAMES: usize = 4;

/// Once there are so many transitions, new segments have one frame. A grammar has few of those, while
/// the number of wider ones could go on growing with the input.
const MANY_TRANSITIONS: usize = 1 << 16;

/// Once there are so many, no row is added, which bounds the memory for the largest grammars.
const MAX_TRANSITIONS: usize = 1 << 20;

/// There are two to this power of buckets.
const BUCKET_BITS: u32 = 11;

/// The index of the first transition of a row.
pub(super) type Row = u32;

/// What a token does to the top segment.
#[derive(Clone, Copy)]
pub(super) enum Transition {
    /// It is read, and leaves this segment in its place. The next token is read in this context.
    Replace(Context, Row),
    /// It is read, with the [`Nesting`] at this index, and leaves this segment on top. The segment is
    /// here so that the next look-up need not wait for the nesting.
    Nest(u16, Row),
    /// It falls through the whole segment.
    Fall,
    /// The transition is the one that this row has for the token after it.
    Peek(Row),
    /// It is wrong, or there is no room to note what it does.
    Stop,
    /// It has not been worked out yet.
    Unknown,
}

/// A transition that leaves several segments, or whose token may open or close a bracket.
pub(super) struct Nesting {
    /// Where the segments under the top one are listed: see [`Transitions::beneath`].
    beneath: Range<u32>,
    /// How many frames the top one has.
    pub top_frames: u32,
    /// That of the next token.
    pub context: Context,
    /// `END` unless the token opens a bracket.
    pub closer: TokenKind,
}

/// What a row is for.
struct RowKey {
    /// A row for peeking has none.
    frames: Vec<ProductionFrame>,
    /// The row before it in its bucket.
    earlier: Option<Row>,
}

/// The transitions that are known so far.
pub(super) struct Transitions {
    tables: &'static Tables,
    /// The rows, end to end.
    cells: Vec<Transition>,
    nestings: Vec<Nesting>,
    /// The lower segments of all nestings, end to end.
    lower_segments: Vec<(Row, u32)>,
    /// For each row, in order.
    keys: Vec<RowKey>,
    /// A hash table of the segments: the latest row of each bucket.
    buckets: Vec<Option<Row>>,
    /// For each kind of token, whether it closes a bracket anywhere.
    is_closer: Vec<bool>,
}

impl Transitions {
    pub fn new(tables: &'static Tables) -> Self {
        let mut is_closer = vec![false; tables.kinds().len()];
        for (position, _) in tables.productions().flat_map(|it| tables.symbols_from(it.start)) {
            if let InstructionRecord::Token { closer, .. } = tables.instruction(position) {
                is_closer[usize::from(closer)] = true;
            }
        }
        let (cells, nestings, lower_segments, keys) = Default::default();
        Self {
            tables,
            cells,
            nestings,
            lower_segments,
            keys,
            buckets: vec![None; 1 << BUCKET_BITS],
            is_closer,
        }
    }

    /// What is known of a token. It may be `Peek` or `Unknown`.
    #[inline]
    pub fn known(&self, segment: Row, kind: TokenKind) -> Transition {
        self.cells[segment as usize + usize::from(kind)]
    }

    #[inline]
    pub fn nesting(&self, index: u16) -> &Nesting {
        &self.nestings[usize::from(index)]
    }

    /// The segments that a nesting leaves under the top one, outermost first, each with its number of frames.
    #[inline]
    pub fn beneath(&self, nesting: &Nesting) -> &[(Row, u32)] {
        &self.lower_segments[nesting.beneath.start as usize..nesting.beneath.end as usize]
    }

    pub fn frames(&self, segment: Row) -> &[ProductionFrame] {
        &self.key(segment).frames
    }

    fn key(&self, row: Row) -> &RowKey {
        &self.keys[row as usize / self.is_closer.len()]
    }

    /// The row for these frames. `None` if there is no room for it.
    pub fn segment(&mut self, frames: &[ProductionFrame]) -> Option<Row> {
        let bucket = slot(frames.iter().map(|frame| frame.bits()), BUCKET_BITS);
        let latest = self.buckets[bucket];
        let mut rows = iter::successors(latest, |&row| self.key(row).earlier);
        rows.find(|&row| self.frames(row) == frames).or_else(|| {
            let row = self.add_row(RowKey { frames: frames.to_vec(), earlier: latest })?;
            Some(*self.buckets[bucket].insert(row))
        })
    }

    /// The transition for a token, which is neither `Peek` nor `Unknown`. It is `Stop` if a decision
    /// needs more than the tokens `ahead`.
    #[inline(never)]
    pub fn resolve(&mut self, segment: Row, kind: TokenKind, ahead: &[PeekedToken]) -> Transition {
        let (mut cell, mut peeked) = (segment as usize + usize::from(kind), 0);
        loop {
            match self.cells[cell] {
                Transition::Unknown => {
                    let learnt = self.learn(segment, kind, &ahead[..peeked]);
                    self.cells[cell] = learnt.unwrap_or(Transition::Stop);
                }
                Transition::Peek(row) => {
                    let Some(token) = ahead.get(peeked) else { return Transition::Stop };
                    (cell, peeked) = (row as usize + usize::from(token.kind), peeked + 1);
                }
                transition => return transition,
            }
        }
    }

    #[cold]
    fn learn(
        &mut self,
        segment: Row,
        kind: TokenKind,
        ahead: &[PeekedToken],
    ) -> Option<Transition> {
        let mut decider = PeekDecider::new(|distance: usize, _| {
            ahead.get(distance - 1).map_or(INVALID, |token| token.kind)
        });
        let (mut frames, mut made) = (self.frames(segment).to_vec(), None);
        while made.is_none()
            && let Some(frame) = frames.pop()
        {
            made = make_moves(frame, &mut frames, self.tables, kind, &mut decider, Pause::Never);
        }
        match made {
            _ if decider.furthest > ahead.len() => {
                self.add_row(RowKey { frames: Vec::new(), earlier: None }).map(Transition::Peek)
            }
            None => Some(Transition::Fall),
            Some(Move::Shifted { closer }) => self.reading(kind, closer, &frames),
            Some(_) => None,
        }
    }

    /// The transition that reads a `kind` and leaves these frames.
    fn reading(
        &mut self,
        kind: TokenKind,
        closer: TokenKind,
        frames: &[ProductionFrame],
    ) -> Option<Transition> {
        let width = if self.cells.len() < MANY_TRANSITIONS { SEGMENT_FRAMES } else { 1 };
        let last = frames.last()?;
        let context = self.tables.context_at(last.position, last.follow);
        // A bracket starts a segment, so that the transitions inside it serve wherever it stands.
        let is_split = closer != END || frames.len() > width;
        let (under, upper) = frames.split_at(if is_split { frames.len() - 1 } else { 0 });
        let top = self.segment(upper)?;
        if !is_split && !self.is_closer[usize::from(kind)] {
            return Some(Transition::Replace(context, top));
        }
        let (index, start) =
            (self.nestings.len().try_into().ok()?, self.lower_segments.len() as u32);
        for chunk in under.chunks(width) {
            let row = self.segment(chunk)?;
            self.lower_segments.push((row, chunk.len() as u32));
        }
        let beneath = start..self.lower_segments.len() as u32;
        self.nestings.push(Nesting { beneath, top_frames: upper.len() as u32, context, closer });
        Some(Transition::Nest(index, top))
    }

    fn add_row(&mut self, key: RowKey) -> Option<Row> {
        let start = self.cells.len();
        (start < MAX_TRANSITIONS).then(|| {
            self.cells.resize(start + self.is_closer.len(), Transition::Unknown);
            self.keys.push(key);
            start as Row
        })
    }
}
