//! What an edit could put at one place.

use alloc::vec::Vec;

use ll1_tables::{CallFloor, END, InstructionRecord, TokenKind};

use super::queue::{HOLE_DEPTH, QueueRole};
use super::repair::ErrorSite;
use crate::interpret::engine::{Move, Pause, PeekDecider, Probe, Stack};
use crate::interpret::tables::{TableSymbol, Tables};

/// What could stand at an item.
pub(super) struct Openings {
    /// Each rule with a stand-in that could start there, with a kind of token that leads into it.
    pub holes: Vec<(TokenKind, QueueRole)>,
    /// The kinds of token to make up, less those that surely cannot come. Most cannot, and to leave
    /// them out is far cheaper than to start a runner for each.
    pub kinds: Vec<TokenKind>,
}

impl Openings {
    /// No hole, and every kind of token.
    pub fn unknown(tables: &'static Tables) -> Self {
        Self { holes: Vec::new(), kinds: candidates(tables).collect() }
    }
}

impl ErrorSite<'_, '_> {
    /// Tries each kind of token in place of the item at `at`.
    pub fn openings(&mut self, at: usize) -> Openings {
        let tables = self.stack.tables;
        let Some(state) = self.states.get(at) else { return Openings::unknown(tables) };
        let (mut holes, mut kinds) = (Vec::new(), Vec::new());
        let mut probe = state.clone();
        // Each rule that is entered, with the depth of the stack there.
        let mut entered = Vec::new();
        for kind in candidates(tables) {
            probe.reset_to(state);
            let mut decider = PeekDecider::new(|distance, _| self.reader.item(at + distance).kind);
            let mut is_stuck = false;
            for _ in 0..HOLE_DEPTH {
                let made = probe.advance(self.stack, kind, &mut decider, Pause::Entering);
                let Move::Entered(rule) = made else {
                    is_stuck = !matches!(made, Move::Shifted { .. });
                    break;
                };
                // A hole for a whole operator rule would cut off the operators that follow it.
                entered.pop_if(|&mut (_, depth)| has_entered_operand(&probe, self.stack, depth));
                entered.push((rule, probe.depth()));
            }
            // An edit may change the decisions that have peeked at its place.
            if !is_stuck || tables.max_peek > 0 {
                kinds.push(kind);
            }
            for (rule, _) in entered.drain(..) {
                let is_new = holes.iter().all(|&(_, role)| role != QueueRole::Hole(rule));
                if is_new && tables.can_start_with(TableSymbol::Nonterminal(rule), kind) {
                    holes.push((kind, QueueRole::Hole(rule)));
                }
            }
        }
        Openings { holes, kinds }
    }
}

/// The kinds of token that a repair may make up. They come by name, so that the order in which they
/// are declared breaks no tie.
fn candidates(tables: &'static Tables) -> impl Iterator<Item = TokenKind> {
    tables.kinds_by_name().filter(|&kind| kind != END)
}

/// Whether the rule that a probe has just entered is the first operand of the one that it entered at
/// `rule_depth`: all that then remains of that rule is its loop over operators.
fn has_entered_operand(probe: &Probe, stack: &Stack, rule_depth: usize) -> bool {
    probe.depth() == rule_depth + 2
        && matches!(
            stack.tables.instruction(probe.frame(stack, rule_depth - 1).position),
            InstructionRecord::Call { floor: CallFloor::Inherited { .. }, .. }
        )
}
