//! The interpreter's moves. They are made on an overlay, so trying a token changes nothing.

use alloc::vec::Vec;

use super::{Frame, Stack};
use crate::source::TokenKind;
use crate::tables::{Choice, Floor, NonterminalId, ProductionId, Row, Step, Tables};

/// How many frames a token falls through one by one, before it is worth asking the census.
pub(super) const SHORT_FALL: usize = 32;

/// A stack that shares its lowest `kept` frames with the real one.
#[derive(Clone)]
pub(crate) struct Probe {
    pub(super) kept: usize,
    pub(super) pushed: Vec<Frame>,
}

/// Where [`Probe::advance`] stops, short of reading the token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Pause {
    Never,
    /// On entering a rule that has a stand-in.
    Entering,
    /// On entering or leaving one.
    EnteringOrLeaving,
    /// On taking any production.
    Expanding,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Move {
    /// The token was read. If it opens a bracket, `closer` is not `END`.
    Shifted {
        closer: TokenKind,
    },
    Entered(NonterminalId),
    Left,
    /// `only_nests` marks the start and end of an operand's own loop, which `GRAMMAR` does not have.
    Expanded {
        production: ProductionId,
        only_nests: bool,
    },
    /// The token cannot come here.
    Stuck,
    /// The token starts a non-associative operator that follows another of its level.
    Chained,
}

/// Makes the decisions that the next token alone does not.
pub(crate) trait Decide {
    /// `row` holds the choices for the token after the next.
    fn decide(&mut self, tables: &Tables, row: Row) -> Option<ProductionId>;
}

/// Decides as the generated parser does, given the kind of the token at each distance.
pub(crate) struct Ahead<F> {
    kind_at: F,
    /// The greatest distance asked for.
    pub furthest: usize,
}

impl<F: FnMut(usize) -> TokenKind> Ahead<F> {
    #[inline]
    pub fn new(kind_at: F) -> Self {
        Self { kind_at, furthest: 0 }
    }
}

impl<F: FnMut(usize) -> TokenKind> Decide for Ahead<F> {
    fn decide(&mut self, tables: &Tables, mut row: Row) -> Option<ProductionId> {
        let mut distance = 0;
        loop {
            distance += 1;
            self.furthest = self.furthest.max(distance);
            match tables.choice(row, (self.kind_at)(distance))? {
                Choice::Take(production) => return Some(production),
                Choice::Peek(next) => row = next,
            }
        }
    }
}

/// The way of one token down the real stack.
#[derive(Default)]
struct Fall {
    frames: usize,
    /// Once the fall is long: the indices still worth a try. A token that has passed through a frame
    /// would pass through its equals.
    shortcuts: Option<Vec<usize>>,
}

impl Probe {
    pub fn new(stack: &Stack) -> Self {
        Self { kept: stack.depth(), pushed: Vec::new() }
    }

    #[inline]
    pub fn reset(&mut self, stack: &Stack) {
        self.kept = stack.depth();
        self.pushed.clear();
    }

    pub fn depth(&self) -> usize {
        self.kept + self.pushed.len()
    }

    pub fn frame(&self, stack: &Stack, index: usize) -> Frame {
        if index < self.kept { stack.frames[index] } else { self.pushed[index - self.kept] }
    }

    /// The indices of the frames from the top down, without most repeats. The census must be fresh.
    pub fn distinct(&self, stack: &Stack) -> impl Iterator<Item = usize> + use<> {
        let shared = stack.distinct(self.kept).unwrap_or_default();
        shared.into_iter().chain(self.kept..self.depth()).rev()
    }

    /// Whether both would go on to do the same. Rivals have read the same tokens lately, so they are
    /// compared from the bottom.
    pub fn same_as(&self, other: &Self, stack: &Stack) -> bool {
        self.depth() == other.depth()
            && (self.kept.min(other.kept)..self.depth())
                .all(|index| self.frame(stack, index) == other.frame(stack, index))
    }

    pub fn truncate(&mut self, depth: usize) {
        self.kept = self.kept.min(depth);
        self.pushed.truncate(depth - self.kept);
    }

    /// After [`Move::Entered`], drops that rule's marker and call, as if it had been read.
    pub fn leave_entered(&mut self) {
        self.truncate(self.depth() - 2);
    }

    pub fn push(&mut self, frame: Frame) {
        self.pushed.push(frame);
    }

    /// Reads a token if it can come next. If not, the probe is of no further use.
    pub fn shifts(&mut self, stack: &Stack, kind: TokenKind, decider: &mut dyn Decide) -> bool {
        matches!(self.advance(stack, kind, decider, Pause::Never), Move::Shifted { .. })
    }

    /// Makes the moves for the next token, exactly as the generated parser does.
    pub fn advance(
        &mut self,
        stack: &Stack,
        kind: TokenKind,
        decider: &mut dyn Decide,
        pause: Pause,
    ) -> Move {
        let tables = stack.tables;
        let mut fall = Fall::default();
        while let Some(mut frame) = self.pop(stack, &mut fall, pause) {
            let made = loop {
                match tables.step(frame.position) {
                    Step::Return => break None,
                    Step::Leave if pause == Pause::EnteringOrLeaving => return Move::Left,
                    Step::Leave => break None,
                    Step::Token { kind: wanted, .. } if wanted != kind => break Some(Move::Stuck),
                    Step::Token { closer, .. } => {
                        frame.position += 1;
                        break Some(Move::Shifted { closer });
                    }
                    Step::Enter { rule, is_last } => {
                        if !is_last {
                            self.pushed.push(Frame { position: frame.position + 2, ..frame });
                        }
                        self.pushed.push(Frame::MARKER);
                        frame.position += 1;
                        if matches!(pause, Pause::Entering | Pause::EnteringOrLeaving) {
                            break Some(Move::Entered(rule));
                        }
                    }
                    Step::Call { callee, floor, is_last, .. } => {
                        let (production, inner) =
                            match call(tables, frame, callee, floor, kind, decider) {
                                Ok(chosen) => chosen,
                                Err(failure) => break Some(failure),
                            };
                        if !is_last {
                            self.pushed.push(Frame { position: frame.position + 1, ..frame });
                        }
                        frame = inner;
                        if matches!(pause, Pause::Expanding) {
                            let is_empty = matches!(tables.step(frame.position), Step::Return);
                            let only_nests =
                                matches!(floor, Floor::Operand(_)) || frame.floor > 0 && is_empty;
                            break Some(Move::Expanded { production, only_nests });
                        }
                    }
                }
            };
            if let Some(made) = made {
                self.pushed.push(frame);
                return made;
            }
        }
        Move::Stuck
    }

    #[inline]
    fn pop(&mut self, stack: &Stack, fall: &mut Fall, pause: Pause) -> Option<Frame> {
        if let Some(frame) = self.pushed.pop() {
            return Some(frame);
        }
        fall.frames += 1;
        if fall.frames == SHORT_FALL && matches!(pause, Pause::Never | Pause::Entering) {
            fall.shortcuts = stack.distinct(self.kept);
        }
        self.kept = match &mut fall.shortcuts {
            Some(indices) => indices.pop()?,
            None => self.kept.checked_sub(1)?,
        };
        Some(stack.frames[self.kept])
    }
}

/// Chooses the production for a call, and gives its frame.
#[inline]
fn call(
    tables: &Tables,
    caller: Frame,
    callee: NonterminalId,
    floor: Floor,
    kind: TokenKind,
    decider: &mut dyn Decide,
) -> Result<(ProductionId, Frame), Move> {
    let (floor, banned) = match floor {
        Floor::Lowest => (0, 0),
        Floor::Operand(floor) => (floor, 0),
        Floor::Inherited { banned } => (caller.floor, banned),
    };
    let nonterminal = tables.nonterminal(callee);
    let chosen = match tables.choice(nonterminal.row, kind) {
        Some(Choice::Take(id)) => Some(id),
        Some(Choice::Peek(row)) => decider.decide(tables, row),
        None => nonterminal.default,
    };
    let Some(mut id) = chosen else { return Err(Move::Stuck) };
    let mut production = tables.production(id);
    if production.level != 0 && production.level < floor {
        id = nonterminal.default.ok_or(Move::Stuck)?;
        production = tables.production(id);
    } else if production.non_associative && production.level == banned {
        return Err(Move::Chained);
    }
    Ok((id, Frame { position: production.start, floor, banned }))
}
