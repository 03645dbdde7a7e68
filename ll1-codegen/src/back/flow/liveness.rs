//! Finds which variables are used, and removes the statements that only serve the others.
//!
//! A variable is *live* at a point if its value may still be used. This pass is why a rule typed
//! `()` builds no list, and why a frame holds no offset unless a span needs it.

use std::collections::BTreeSet;

use ll1_core::graph;

use crate::ir::builder::{Builder, Make};
use crate::ir::flow::{Block, BlockId, Exit, Operation, Statement, Unit, VariableId};
use crate::ir::model::{Model, Value};
use crate::ir::program::Program;

type LiveSet = BTreeSet<VariableId>;

/// Fills in [`Block::live`], and drops the statements and results that are not needed.
pub fn prune(unit: &mut Unit, model: &Model, program: &Program) {
    // Whether the operation must run even if nothing uses its result.
    let has_effect = |operation: &Operation| match *operation {
        Operation::NextStart
        | Operation::LastEnd
        | Operation::Level(_)
        | Operation::Select(_)
        | Operation::Leaf
        | Operation::NoMark => false,
        Operation::Build(builder) => matches!(
            program.builders[builder],
            Builder::Value { make: Make::Action(id), .. }
                if matches!(model.alternatives[id].value, Value::Action { .. })
        ),
        _ => true,
    };

    for block in unit.blocks.iter_mut() {
        block.live.clear();
    }
    // When more becomes live in a block, more may be live in the blocks that supply it.
    let suppliers = graph::reversed(&unit.blocks.map(supplied_blocks));
    let mut pending: BTreeSet<_> = unit.blocks.ids().collect();
    while let Some(id) = pending.pop_last() {
        let live = walk_back(unit, id, has_effect, |_, _| {});
        if live != unit.blocks[id].live {
            unit.blocks[id].live = live;
            pending.extend(&suppliers[id]);
        }
    }

    for id in unit.blocks.ids() {
        let mut needed = Vec::new();
        walk_back(unit, id, has_effect, |statement, result| {
            needed.push(Statement { result, ..statement.clone() });
        });
        needed.reverse();
        unit.blocks[id].statements = needed;
    }
}

/// The blocks whose live variables this one must supply.
///
/// These are its targets, except around a call. What is live at `resume` travels in the frame, so
/// the block that calls supplies it, and the block that returns does not.
fn supplied_blocks(block: &Block) -> Vec<BlockId> {
    match &block.exit {
        Exit::Call { callee, resume, .. } => vec![callee.target, *resume],
        Exit::Return { .. } => Vec::new(),
        exit => exit.targets(),
    }
}

/// Goes through a block from its exit to its start, and gives what is live there.
///
/// `on_needed` sees each statement that is needed, last first, with its result if that is used.
fn walk_back(
    unit: &Unit,
    id: BlockId,
    has_effect: impl Fn(&Operation) -> bool,
    mut on_needed: impl FnMut(&Statement, Option<VariableId>),
) -> LiveSet {
    let block = &unit.blocks[id];
    let mut live = live_at_exit(unit, block);
    for statement in block.statements.iter().rev() {
        let result =
            statement.result.filter(|result| live.remove(result) && unit.has_value(*result));
        if result.is_some() || has_effect(&statement.operation) {
            live.extend(&statement.arguments);
            on_needed(statement, result);
        }
    }
    live.retain(|&variable| unit.has_value(variable));
    live
}

/// What later blocks need, and what the exit itself reads.
fn live_at_exit(unit: &Unit, block: &Block) -> LiveSet {
    let mut live: LiveSet =
        supplied_blocks(block).into_iter().flat_map(|later| unit.blocks[later].saved()).collect();
    match &block.exit {
        Exit::Jump(jump) | Exit::Call { callee: jump, .. } => {
            let target = &unit.blocks[jump.target];
            for (&argument, parameter) in jump.arguments.iter().zip(&target.parameters) {
                if target.live.contains(parameter) {
                    live.insert(argument);
                }
            }
        }
        Exit::Guard { guard, floor, banned, .. } => {
            live.insert(*floor);
            if guard.non_associative {
                live.insert(*banned);
            }
        }
        Exit::Gate { floor: read, .. } | Exit::Return { value: read, .. } => {
            live.insert(*read);
        }
        Exit::Stop | Exit::Match { .. } => {}
    }
    live
}
