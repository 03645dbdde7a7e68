//! Finds which variables are used, and removes the statements that only serve the others.
//!
//! This is why a rule typed `()` builds no list, and why a frame holds no offset unless a span needs it.

use std::collections::BTreeSet;

use ll1_core::graph;

use super::{Block, BlockId, Exit, Operation, Statement, Unit, VariableId};
use crate::ir::builder::{Builder, Make};
use crate::ir::model::{Model, Value};
use crate::ir::program::Program;

type Live = BTreeSet<VariableId>;

pub fn prune(unit: &mut Unit, model: &Model, program: &Program) {
    let has_effect = |operation| match operation {
        Operation::NextStart | Operation::LastEnd | Operation::Level(_) => false,
        Operation::Build(builder) => matches!(
            program.builders[builder],
            Builder::Value { make: Make::Action(id), .. }
                if matches!(model.alternatives[id].value, Value::Action { .. })
        ),
        _ => true,
    };

    let dependants = graph::reversed(&unit.blocks.map(sources));
    let mut pending: BTreeSet<_> = unit.blocks.ids().collect();
    while let Some(id) = pending.pop_last() {
        let live = walk_back(unit, id, &has_effect, &mut |_, _| {});
        if live != unit.blocks[id].live {
            unit.blocks[id].live = live;
            pending.extend(&dependants[id]);
        }
    }

    for id in unit.blocks.ids() {
        let mut needed = Vec::new();
        walk_back(unit, id, &has_effect, &mut |statement, result| {
            needed.push(Statement { result, ..statement.clone() });
        });
        needed.reverse();
        unit.blocks[id].statements = needed;
    }
}

/// The blocks whose live variables this one must supply. A frame supplies those of a resumed block.
fn sources(block: &Block) -> Vec<BlockId> {
    match &block.exit {
        Exit::Call { callee, resume, .. } => vec![callee.target, *resume],
        Exit::Return { .. } => Vec::new(),
        exit => exit.targets(),
    }
}

/// Gives what is live on entry. `keep` sees each needed statement, last first, and its result if used.
fn walk_back(
    unit: &Unit,
    id: BlockId,
    has_effect: &dyn Fn(Operation) -> bool,
    keep: &mut dyn FnMut(&Statement, Option<VariableId>),
) -> Live {
    let block = &unit.blocks[id];
    let mut live = live_at_exit(unit, block);
    for statement in block.statements.iter().rev() {
        let result =
            statement.result.filter(|result| live.remove(result) && unit.has_value(*result));
        if result.is_some() || has_effect(statement.operation) {
            live.extend(&statement.arguments);
            keep(statement, result);
        }
    }
    live.retain(|&variable| unit.has_value(variable));
    live
}

fn live_at_exit(unit: &Unit, block: &Block) -> Live {
    let mut live = Live::new();
    for &source in &sources(block) {
        live.extend(&unit.blocks[source].saved());
    }
    match &block.exit {
        Exit::Jump(jump) | Exit::Call { callee: jump, .. } => {
            let target = &unit.blocks[jump.target];
            for position in 0..jump.arguments.len() {
                if target.live.contains(&target.parameters[position]) {
                    live.insert(jump.arguments[position]);
                }
            }
        }
        Exit::Guard { guard, floor, banned, .. } => {
            live.insert(*floor);
            if guard.non_associative {
                live.insert(*banned);
            }
        }
        Exit::Gate { floor, .. } => _ = live.insert(*floor),
        Exit::Return { value, .. } => _ = live.insert(*value),
        Exit::Stop | Exit::Match { .. } => {}
    }
    live
}
