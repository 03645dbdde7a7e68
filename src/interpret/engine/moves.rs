//! The interpreter's moves.
//!
//! A token *falls through* a frame if the rest of that production can be empty, and has no use for the
//! token. The frame is then popped, and the token is tried on the one below. With
//! `S -> "if" S ("else" S)? | "x"`, the end of `if if if x` falls through a frame for each `if`.

use alloc::vec::Vec;

use ll1_tables::{
    CallFloor, CellChoice, InstructionRecord, NonterminalIndex, ProductionIndex, TokenKind,
};

use super::decider::Decider;
use super::stack::ProductionFrame;
use crate::interpret::tables::Tables;

/// Where [`make_moves`] stops, short of reading the token.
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

/// How a call of [`make_moves`] ended.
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

/// Makes the moves for the next token on a frame that has been popped, exactly as the generated parser
/// does, and pushes on `frames` what takes its place. `None` if the token falls through.
pub(super) fn make_moves(
    mut frame: ProductionFrame,
    frames: &mut Vec<ProductionFrame>,
    tables: &Tables,
    kind: TokenKind,
    decider: &mut dyn Decider,
    pause: Pause,
) -> Option<Move> {
    let base = frames.len();
    loop {
        // `None` if the production ends, so that the token falls through to the frame below.
        let made = loop {
            match tables.instruction(frame.position) {
                InstructionRecord::Return => break None,
                InstructionRecord::Leave if pause == Pause::EnteringOrLeaving => {
                    return Some(Move::Left);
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
                        frames.push(ProductionFrame { position: frame.position + 2, ..frame });
                    }
                    frames.push(ProductionFrame::CATCH);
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
                        frames.push(ProductionFrame { position: frame.position + 1, ..frame });
                    }
                    frame = inner;
                    if matches!(pause, Pause::Expanding | Pause::EnteringOrExpanding) {
                        let is_empty =
                            matches!(tables.instruction(frame.position), InstructionRecord::Return);
                        let only_nests =
                            matches!(floor, CallFloor::Operand(_)) || frame.floor > 0 && is_empty;
                        break Some(Move::Expanded { production, only_nests });
                    }
                }
            }
        };
        if let Some(made) = made {
            frames.push(frame);
            return Some(made);
        }
        if frames.len() == base {
            return None;
        }
        frame = frames.pop()?;
    }
}

/// Chooses the production for a call, and gives it with its frame; or else the move that fails.
#[cfg_attr(not(debug_assertions), inline(always))]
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
