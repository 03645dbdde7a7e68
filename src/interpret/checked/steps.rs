//! The interpreter's moves on valid input, each worked out once and then looked up.
//!
//! The stack is cut into *windows* of a few frames. What a token does to the top window depends on
//! nothing beneath it, so each different window has a row of steps, one for each kind of token.

use alloc::vec;
use alloc::vec::Vec;
use core::num::NonZero;

use ll1_tables::{END, InstructionRecord, TokenKind};

use crate::interpret::engine::{Move, Pause, PeekDecider, Probe, ProductionFrame, Stack};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;

/// The most frames in a window. With more, fewer tokens leave the top one, but more moves are new.
const WINDOW_FRAMES: usize = 4;

/// Once there are so many steps, new windows have one frame. A grammar has few of those, while the
/// number of wider ones could go on growing with the input.
const MANY_STEPS: usize = 1 << 16;

/// The index of the first step of a row.
pub(super) type Row = u32;

/// Neighbouring frames of the stack.
#[derive(Clone, Copy)]
pub(super) struct Window {
    pub row: Row,
    pub depth: u32,
}

/// What a token does to the top window.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// It is read, and leaves this window in its place.
    Replace(Row),
    /// It is read, with the [`Nesting`] at this index.
    Nest(u32),
    /// It falls through the whole window.
    Fall,
    /// The step is the one that this row has for the token after it. `None` if nothing is known.
    Peek(Option<NonZero<Row>>),
}

/// A step that leaves several windows, or whose token may open or close a bracket.
pub(super) struct Nesting {
    /// Outermost first.
    pub beneath: Vec<Window>,
    pub top: Window,
    /// Whether nothing is left to do in `top`, so that every token would fall through it.
    pub is_top_finished: bool,
    /// `END` unless the token opens a bracket.
    pub closer: TokenKind,
}

/// The steps that are known so far.
pub(super) struct Steps {
    steps: Vec<Step>,
    nestings: Vec<Nesting>,
    /// The frames of each row, in order. A row for peeking has none.
    frames: Vec<Vec<ProductionFrame>>,
    /// The rows of windows, sorted by their frames.
    sorted: Vec<Row>,
    /// For each kind of token, whether it closes a bracket anywhere.
    is_closer: Vec<bool>,
    /// Where new moves are tried.
    scratch: Stack,
}

impl Steps {
    /// No steps yet, and the window with which a parse begins.
    pub fn new(tables: &'static Tables, entry: usize) -> (Self, Row) {
        let mut is_closer = vec![false; tables.kinds().len()];
        for (position, _) in tables.productions().flat_map(|it| tables.symbols_from(it.start)) {
            if let InstructionRecord::Token { closer, .. } = tables.instruction(position) {
                is_closer[usize::from(closer)] = true;
            }
        }
        let scratch = Stack::new(tables, entry);
        let first = scratch.frames.clone();
        let (steps, nestings, frames, sorted) = Default::default();
        let mut steps = Self { steps, nestings, frames, sorted, is_closer, scratch };
        let row = steps.window(&first).row;
        (steps, row)
    }

    /// The rows, end to end.
    #[inline]
    pub fn table(&self) -> &[Step] {
        &self.steps
    }

    #[inline]
    pub fn nesting(&self, index: u32) -> &Nesting {
        &self.nestings[index as usize]
    }

    pub fn frames(&self, row: Row) -> &[ProductionFrame] {
        &self.frames[row as usize / self.is_closer.len()]
    }

    /// The step of a window for the first of these valid tokens, which is not a `Peek`.
    #[inline(never)]
    pub fn resolve(&mut self, window: Row, tokens: &[PeekedToken]) -> Step {
        let mut row = window;
        for token in tokens {
            match self.steps[row as usize + usize::from(token.kind)] {
                Step::Peek(Some(next)) => row = next.get(),
                Step::Peek(None) => break,
                step => return step,
            }
        }
        self.learn(window, tokens)
    }

    #[cold]
    fn learn(&mut self, window: Row, tokens: &[PeekedToken]) -> Step {
        self.scratch.frames = self.frames(window).to_vec();
        let kind = tokens[0].kind;
        let mut decider = PeekDecider::new(|distance: usize, _| tokens[distance].kind);
        let mut probe = Probe::new(&self.scratch);
        let step = match probe.advance(&self.scratch, kind, &mut decider, Pause::Never) {
            Move::Shifted { closer } => {
                let frames = (0..probe.depth()).map(|index| probe.frame(&self.scratch, index));
                self.step_to(&Vec::from_iter(frames), kind, closer)
            }
            // The token is valid, so it is stuck only for lack of the frames beneath.
            _ => Step::Fall,
        };
        let mut index = window as usize + usize::from(kind);
        for peeked in &tokens[1..=decider.furthest] {
            let row = match self.steps[index] {
                Step::Peek(Some(row)) => row.get(),
                _ => self.add_row(Vec::new()),
            };
            self.steps[index] = Step::Peek(NonZero::new(row));
            index = row as usize + usize::from(peeked.kind);
        }
        self.steps[index] = step;
        step
    }

    /// The step that reads a `kind` and leaves these frames, of which there is at least one.
    fn step_to(&mut self, frames: &[ProductionFrame], kind: TokenKind, closer: TokenKind) -> Step {
        let width = if self.steps.len() < MANY_STEPS { WINDOW_FRAMES } else { 1 };
        // A bracket starts a window, so that the steps inside it serve wherever it stands.
        let top_start = if closer != END || frames.len() > width { frames.len() - 1 } else { 0 };
        let top = self.window(&frames[top_start..]);
        if top_start == 0 && closer == END && !self.is_closer[usize::from(kind)] {
            return Step::Replace(top.row);
        }
        let beneath = frames[..top_start].chunks(width).map(|it| self.window(it)).collect();
        let is_top_finished = frames[top_start..].iter().all(|frame| {
            let next = self.scratch.tables.instruction(frame.position);
            matches!(next, InstructionRecord::Return | InstructionRecord::Leave)
        });
        self.nestings.push(Nesting { beneath, top, is_top_finished, closer });
        Step::Nest(self.nestings.len() as u32 - 1)
    }

    fn window(&mut self, frames: &[ProductionFrame]) -> Window {
        // External tokens have no contexts, so a frame's follow is always the same.
        let key = |frame: &ProductionFrame| (frame.position, frame.floor);
        let order = |&row: &Row| self.frames(row).iter().map(key).cmp(frames.iter().map(key));
        let row = match self.sorted.binary_search_by(order) {
            Ok(found) => self.sorted[found],
            Err(gap) => {
                let row = self.add_row(frames.to_vec());
                self.sorted.insert(gap, row);
                row
            }
        };
        Window { row, depth: frames.len() as u32 }
    }

    fn add_row(&mut self, frames: Vec<ProductionFrame>) -> Row {
        let start = self.steps.len();
        self.steps.resize(start + self.is_closer.len(), Step::Peek(None));
        self.frames.push(frames);
        start as Row
    }
}
