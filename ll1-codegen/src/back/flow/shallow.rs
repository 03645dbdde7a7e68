//! Spares a recursive call its frame where the callee will call nothing itself.
//!
//! In `Value -> NUMBER | "[" Value* "]"`, each number in a list would push a frame and pop it at once.
//! An arm of a procedure's first decision is *shallow* if it returns without using the stack of frames.
//! Each caller gets a copy of those arms, and calls only for the others:
//!
//! ```text
//! element(list): match next { NUMBER => take it and jump append(list, number), _ => push frame and call }
//! ```

use std::collections::{BTreeMap, BTreeSet};
use std::mem;

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use crate::back::regions;
use crate::ir::flow::{Block, BlockId, CallKind, Exit, Jump, Operation, Statement, Unit};

/// The unit with those copies, unless it has no shallow arm or cannot be one region. Its liveness is
/// out of date.
pub fn copy_to_callers(unit: &Unit) -> Option<Unit> {
    let room = regions::room_in_one(unit)?;
    let search = Search::new(unit);
    let calls = Vec::from_iter(unit.blocks.ids().filter_map(|caller| search.call_from(caller)));
    let copied = calls.iter().flat_map(|call| &call.shallow).map(|&id| unit.blocks[id].weight());
    if calls.is_empty() || copied.sum::<usize>() > room {
        return None;
    }
    let mut unit = unit.clone();
    for call in &calls {
        call.copy_arms(&mut unit);
    }
    for start in BTreeSet::from_iter(calls.iter().map(|call| call.callee.target)) {
        search.put_shallow_arms_last(start, &mut unit);
    }
    Some(unit)
}

struct Search<'a> {
    unit: &'a Unit,
    /// The unit's edges, but for those of returns.
    until_return: Graph<BlockId>,
    /// Whether the stack of frames may be used between a block and the return.
    needs_stack: IdVec<BlockId, bool>,
}

impl<'a> Search<'a> {
    fn new(unit: &'a Unit) -> Self {
        let until_return = unit.graph_until_return();
        let users = Vec::from_iter(unit.blocks.ids().filter(|&id| uses_stack(&unit.blocks[id])));
        let needs_stack = graph::reachable(&graph::reversed(&until_return), &users);
        Self { unit, until_return, needs_stack }
    }

    /// The call that ends this block, if it is recursive and the callee has a shallow arm.
    fn call_from(&self, caller: BlockId) -> Option<Call<'a>> {
        let blocks = &self.unit.blocks;
        let Exit::Call { callee, resume, kind: CallKind::Recursive } = &blocks[caller].exit else {
            return None;
        };
        let Block { statements, exit: decision @ Exit::Match { .. }, .. } = &blocks[callee.target]
        else {
            return None;
        };
        let mut arms = decision.targets();
        arms.retain(|&arm| !self.needs_stack[arm]);
        // For any other arm the callee begins again, so nothing else may come before its decision.
        let only_checks_depth =
            matches!(statements[..], [Statement { operation: Operation::CheckDepth { .. }, .. }]);
        (only_checks_depth && !arms.is_empty()).then(|| Call {
            caller,
            callee,
            shallow: graph::postorder(&self.until_return, &arms),
            resume: *resume,
        })
    }

    /// Splits the callee's decision in two, so that the arms that need a frame are tried first: recursive
    /// callers come only for those.
    ///
    /// These callers have checked the depth, and no other call adds to it. The callee's own check stays
    /// between the two parts only so that the optimiser cannot join them into one slower branch.
    fn put_shallow_arms_last(&self, start: BlockId, unit: &mut Unit) {
        let statements = mem::take(&mut unit.blocks[start].statements);
        let mut exit = unit.blocks[start].exit.clone();
        if let Exit::Match { arms, otherwise, .. } = &mut exit {
            arms.retain(|&(_, arm)| !self.needs_stack[arm]);
            otherwise.take_if(|arm| self.needs_stack[*arm]);
        }
        let last = unit.blocks.push(Block { statements, exit, ..Block::default() });
        let first = &mut unit.blocks[start].exit;
        first.redirect(|arm| if self.needs_stack[arm] { arm } else { last });
        leave_the_rest_to(last, first);
    }
}

fn uses_stack(block: &Block) -> bool {
    let is_use = |statement: &Statement| {
        matches!(
            statement.operation,
            Operation::CheckDepth { .. }
                | Operation::EndUncountedCall
                | Operation::OpenRecovery(_)
                | Operation::CloseRecovery
                | Operation::DiscardStandInFrame
        )
    };
    matches!(block.exit, Exit::Call { .. }) || block.statements.iter().any(is_use)
}

/// Makes `rest` the `otherwise` arm of a decision that has no other. That block decides again, so it
/// stops at a wrong token.
fn leave_the_rest_to(rest: BlockId, decision: &mut Exit) {
    if let Exit::Match { arms, otherwise, .. } = decision
        && *otherwise.get_or_insert(rest) == rest
    {
        arms.retain(|&(_, arm)| arm != rest);
    }
}

/// The call that ends the block `caller`.
struct Call<'a> {
    caller: BlockId,
    callee: &'a Jump,
    /// All blocks of the callee's shallow arms.
    shallow: Vec<BlockId>,
    resume: BlockId,
}

impl Call<'_> {
    /// Makes the caller decide, and run a copy of the arm if that is shallow.
    fn copy_arms(&self, unit: &mut Unit) {
        let Unit { blocks, variables, .. } = unit;
        // The shallow arms go on in a copy of `resume`, which itself expects a frame to have been popped.
        let after = blocks.push(blocks[self.resume].clone());
        let exit = blocks[self.caller].exit.clone();
        let with_frame = blocks.push(Block { exit, ..Block::default() });
        let originals = self.shallow.iter().chain([&self.callee.target]);
        let copies =
            BTreeMap::from_iter(originals.map(|&id| (id, blocks.push(blocks[id].clone()))));

        // The caller may be the same procedure, with values of its own in the callee's variables.
        let mut new_names = BTreeMap::new();
        for &copy in copies.values() {
            let block = &mut blocks[copy];
            block.rename(|old| {
                *new_names.entry(old).or_insert_with(|| variables.push(variables[old].clone()))
            });
            block.exit.redirect(|target| copies.get(&target).copied().unwrap_or(with_frame));
            if let Exit::Return { value, .. } = block.exit {
                block.exit = Exit::Jump(Jump { target: after, arguments: vec![value] });
            }
        }

        let start = copies[&self.callee.target];
        blocks[self.caller].exit = Exit::Jump(Jump { target: start, ..self.callee.clone() });
        blocks[start].statements = vec![Statement::effect(Operation::CheckDepth { unpushed: 1 })];
        leave_the_rest_to(with_frame, &mut blocks[start].exit);
    }
}
