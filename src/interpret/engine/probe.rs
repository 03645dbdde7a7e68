//! The interpreter's moves. They are made on an overlay of the stack, so trying a token changes
//! nothing.
//!
//! A token *falls through* a frame if the rest of that production can be empty, and has no use for the
//! token. The frame is then popped, and the token is tried on the one below. With
//! `S -> "if" S ("else" S)? | "x"`, the end of `if if if x` falls through a frame for each `if`.

use alloc::vec::Vec;

use ll1_tables::{
    CallFloor, CellChoice, Context, InstructionRecord, NonterminalIndex, ProductionIndex, TokenKind,
};

use super::decider::Decider;
use super::stack::{ProductionFrame, Stack};
use crate::interpret::tables::Tables;

/// How many frames a token falls through one by one. From there on, the stack's census is used to
/// skip the frames that are equal to one already tried.
pub(super) const SHORT_FALL: usize = 32;

/// A stack made of the lowest `kept` frames of the real one, with `pushed` on top.
#[derive(Clone)]
pub(crate) struct Probe {
    kept: usize,
    pushed: Vec<ProductionFrame>,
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
    /// On taking any production, and on entering a rule that has a stand-in.
    EnteringOrExpanding,
}

/// How a call of [`Probe::advance`] ended.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Move {
    /// The token was read. If it opens a bracket, `closer` is not `END`.
    Shifted { closer: TokenKind },
    /// It paused on entering this rule, which has a stand-in.
    Entered(NonterminalIndex),
    /// It paused on leaving such a rule.
    Left,
    /// It paused on taking a production. `only_nests` is set for those that start and end an
    /// operand's own loop over operators. `GRAMMAR` lists an operator rule as one flat loop, so
    /// traces omit them.
    Expanded { production: ProductionIndex, only_nests: bool },
    /// The token cannot come here.
    Stuck,
    /// The token starts a non-associative operator that follows another of its level.
    Chained,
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

    /// Makes its moves on the real stack.
    #[inline]
    pub fn commit(&self, stack: &mut Stack) {
        stack.replace_top(self.kept, &self.pushed);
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
    pub fn advance(
        &mut self,
        stack: &Stack,
        kind: TokenKind,
        decider: &mut dyn Decider,
        pause: Pause,
    ) -> Move {
        let tables = stack.tables;
        let mut fall = Fall::default();
        while let Some(mut frame) = self.pop(stack, &mut fall, pause) {
            // `None` if the production ends, so that the token falls through to the frame below.
            let made = loop {
                match tables.instruction(frame.position) {
                    InstructionRecord::Return => break None,
                    InstructionRecord::Leave if pause == Pause::EnteringOrLeaving => {
                        return Move::Left;
                    }
                    InstructionRecord::Leave => break None,
                    InstructionRecord::Token { kind: wanted, .. } if wanted != kind => {
                        break Some(Move::Stuck);
                    }
                    InstructionRecord::Token { closer, .. } => {
                        frame.position += 1;
                        break Some(Move::Shifted { closer });
                    }
                    InstructionRecord::Enter { callee, is_last } => {
                        if !is_last {
                            self.pushed
                                .push(ProductionFrame { position: frame.position + 2, ..frame });
                        }
                        self.pushed.push(ProductionFrame::CATCH);
                        frame.position += 1;
                        if matches!(
                            pause,
                            Pause::Entering | Pause::EnteringOrLeaving | Pause::EnteringOrExpanding
                        ) {
                            break Some(Move::Entered(callee));
                        }
                    }
                    InstructionRecord::Call { callee, floor, is_last, .. } => {
                        let (production, inner) =
                            match call(tables, frame, callee, floor, kind, decider) {
                                Ok(chosen) => chosen,
                                Err(failure) => break Some(failure),
                            };
                        if !is_last {
                            self.pushed
                                .push(ProductionFrame { position: frame.position + 1, ..frame });
                        }
                        frame = inner;
                        if matches!(pause, Pause::Expanding | Pause::EnteringOrExpanding) {
                            let is_empty = matches!(
                                tables.instruction(frame.position),
                                InstructionRecord::Return
                            );
                            let only_nests = matches!(floor, CallFloor::Operand(_))
                                || frame.floor > 0 && is_empty;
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

    /// The frames from the top down, as a token falls through them: repeats may be left out.
    pub fn into_frames(mut self, stack: &Stack) -> impl Iterator<Item = ProductionFrame> {
        let mut fall = Fall::default();
        core::iter::from_fn(move || self.pop(stack, &mut fall, Pause::Never))
    }

    /// Takes off the next frame to try the token on.
    #[inline]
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

/// Chooses the production for a call, and gives it with its frame; or else the move that fails.
#[inline]
fn call(
    tables: &Tables,
    caller: ProductionFrame,
    callee: NonterminalIndex,
    floor: CallFloor,
    kind: TokenKind,
    decider: &mut dyn Decider,
) -> Result<(ProductionIndex, ProductionFrame), Move> {
    let (floor, banned) = match floor {
        CallFloor::Lowest => (0, 0),
        CallFloor::Operand(floor) => (floor, 0),
        CallFloor::Inherited { banned } => (caller.floor, banned),
    };
    let follow = tables.follow_of_call(caller.position, caller.follow);
    let nonterminal = tables.nonterminal(callee);
    let chosen = match tables.choice(nonterminal.row, kind) {
        Some(CellChoice::Take(id)) => Some(id),
        Some(CellChoice::Peek(row)) => decider.decide(tables, row, follow),
        None => nonterminal.default,
    };
    let Some(mut id) = chosen else { return Err(Move::Stuck) };
    let mut production = tables.production(id);
    if production.level != 0 && production.level < floor {
        // The operator binds too loosely for this operand, which therefore ends here.
        id = nonterminal.default.ok_or(Move::Stuck)?;
        production = tables.production(id);
    } else if production.non_associative && production.level == banned {
        return Err(Move::Chained);
    }
    Ok((id, ProductionFrame { position: production.start, floor, follow }))
}
