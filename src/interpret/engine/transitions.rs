//! All the moves for a token, worked out once and then looked up.
//!
//! The stack is cut into *segments* of a few frames. What a token does to the top segment depends on
//! nothing beneath it, so each different segment has a row of transitions, one for each kind of token.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{Context, END, INVALID, InstructionRecord, TokenKind};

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
    /// The segments under the top one, outermost first, each with its number of frames.
    pub beneath: Vec<(Row, usize)>,
    /// How many frames the top one has.
    pub top_frames: usize,
    /// That of the next token.
    pub context: Context,
    /// `END` unless the token opens a bracket.
    pub closer: TokenKind,
}

/// The transitions that are known so far.
pub(super) struct Transitions {
    tables: &'static Tables,
    /// The rows, end to end.
    cells: Vec<Transition>,
    nestings: Vec<Nesting>,
    /// The frames of each row, in order. A row for peeking has none.
    frames: Vec<Vec<ProductionFrame>>,
    /// The rows of segments, sorted by a hash of their frames and then by the frames themselves.
    sorted: Vec<(u64, Row)>,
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
        let (cells, nestings, frames, sorted) = Default::default();
        Self { tables, cells, nestings, frames, sorted, is_closer }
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

    pub fn frames(&self, segment: Row) -> &[ProductionFrame] {
        &self.frames[segment as usize / self.is_closer.len()]
    }

    /// The row for these frames. `None` if there is no room for it.
    pub fn segment(&mut self, frames: &[ProductionFrame]) -> Option<Row> {
        let hash = frames
            .iter()
            .fold(0, |hash: u64, frame| hash.rotate_left(16) ^ u64::from(frame.position));
        let order = |&(other, row): &(u64, Row)| {
            other.cmp(&hash).then_with(|| self.frames(row).cmp(frames))
        };
        match self.sorted.binary_search_by(order) {
            Ok(found) => Some(self.sorted[found].1),
            Err(gap) => {
                let row = self.add_row(frames)?;
                self.sorted.insert(gap, (hash, row));
                Some(row)
            }
        }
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
            _ if decider.furthest > ahead.len() => self.add_row(&[]).map(Transition::Peek),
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
        let mut beneath = Vec::new();
        for chunk in under.chunks(width) {
            beneath.push((self.segment(chunk)?, chunk.len()));
        }
        let index = self.nestings.len().try_into().ok()?;
        self.nestings.push(Nesting { beneath, top_frames: upper.len(), context, closer });
        Some(Transition::Nest(index, top))
    }

    fn add_row(&mut self, frames: &[ProductionFrame]) -> Option<Row> {
        let start = self.cells.len();
        (start < MAX_TRANSITIONS).then(|| {
            self.cells.resize(start + self.is_closer.len(), Transition::Unknown);
            self.frames.push(frames.to_vec());
            start as Row
        })
    }
}
