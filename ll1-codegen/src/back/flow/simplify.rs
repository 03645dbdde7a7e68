//! Changes that leave the parser's behaviour alone and make its code shorter or faster.

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::SliceExt;

use super::{BlockId, Exit, Unit, VariableId};

/// [`separate_calls_from_returns`] copies all that is shared if that is at most this many statements
/// and blocks.
const MAX_COPIED: usize = 120;

/// Otherwise it copies the last few before a call or a return, which cost no more than a dispatch.
const MAX_TAIL: usize = 12;

/// Replaces each parameter that only ever receives one variable with that variable.
///
/// The ways into and out of a routine keep theirs, since other activations set them too.
pub fn remove_constant_parameters(unit: &mut Unit) {
    let mut is_boundary = boundaries(unit);
    for &resume in &unit.resumes() {
        is_boundary[resume] = true;
    }
    let mut received = Graph::<VariableId>::repeat(Vec::new(), unit.variables.len());
    for block in unit.blocks.iter() {
        if let Exit::Jump(jump) = &block.exit
            && !is_boundary[jump.target]
        {
            let parameters = &unit.blocks[jump.target].parameters;
            for position in 0..jump.arguments.len() {
                received[parameters[position]].push(jump.arguments[position]);
            }
        }
    }

    let mut aliases = Aliases(unit.variables.ids().collect());
    let mut open = received.ids_where(|parameter| !received[parameter].is_empty());
    loop {
        let before = open.len();
        open = open.filter_vec(|&parameter| {
            let arguments = received[parameter].map_vec(|&argument| aliases.resolve(argument));
            let Some(&first) = arguments.iter().find(|&&it| it != parameter) else { return true };
            let varies = arguments.iter().any(|&other| other != parameter && other != first);
            if !varies {
                aliases.0[parameter] = first;
            }
            varies
        });
        if open.len() == before {
            break;
        }
    }
    aliases.apply(unit);
}

/// What each variable is replaced by: itself, if it stays.
struct Aliases(IdVec<VariableId, VariableId>);

impl Aliases {
    fn resolve(&mut self, mut variable: VariableId) -> VariableId {
        while self.0[variable] != variable {
            self.0[variable] = self.0[self.0[variable]];
            variable = self.0[variable];
        }
        variable
    }

    /// A replaced parameter stays in its list, unused, for liveness to ignore.
    fn apply(mut self, unit: &mut Unit) {
        let mut rename = |variable: &mut VariableId| *variable = self.resolve(*variable);
        for block in unit.blocks.iter_mut() {
            for statement in &mut block.statements {
                statement.arguments.iter_mut().for_each(&mut rename);
            }
            match &mut block.exit {
                Exit::Jump(jump) | Exit::Call { callee: jump, .. } => {
                    jump.arguments.iter_mut().for_each(&mut rename)
                }
                Exit::Guard { floor, banned, .. } => {
                    rename(floor);
                    rename(banned);
                }
                Exit::Gate { floor, .. } => rename(floor),
                Exit::Return { value, .. } => rename(value),
                Exit::Stop | Exit::Match { .. } => {}
            }
        }
    }
}

/// Copies the blocks that run both before a procedure's first call and after a return to it, such as
/// the `"]"` of a list that may be empty.
///
/// Shared, they are a second way into the loop that pops frames, which then cannot be a Rust loop and
/// must go through the dispatcher.
pub fn separate_calls_from_returns(unit: &mut Unit) {
    let is_boundary = boundaries(unit);
    let is_inside = |target: &BlockId| !is_boundary[*target];
    let inside = unit.blocks.map(|block| match block.exit {
        Exit::Return { .. } => Vec::new(),
        ref exit => exit.targets().filter_vec(is_inside),
    });
    let before_call = graph::reachable(&inside, &is_boundary.marked());
    let after_return = graph::postorder(&inside, &unit.resumes());
    let mut shared = after_return.filter_vec(|&id| before_call[id]);
    let weight = |&id: &BlockId| unit.blocks[id].weight();
    if shared.total(weight) > MAX_COPIED {
        // Successors come first, and one that has not is on a loop.
        let mut tails = IdVec::<BlockId, usize>::repeat(usize::MAX, inside.len());
        for id in &shared {
            tails[*id] = inside[*id].total(|&next| tails[next]).saturating_add(weight(id));
        }
        shared = shared.filter_vec(|&id| tails[id] <= MAX_TAIL);
    }

    let mut copies: IdVec<BlockId, BlockId> = inside.ids().collect();
    for &id in &shared {
        copies[id] = unit.blocks.push(unit.blocks[id].clone());
    }
    for &id in &after_return {
        match &mut unit.blocks[copies[id]].exit {
            Exit::Jump(jump) => jump.target = copies[jump.target],
            Exit::Match { arms, otherwise, .. } => {
                for (_, arm) in arms {
                    *arm = copies[*arm];
                }
                *otherwise = otherwise.map(|arm| copies[arm]);
            }
            Exit::Gate { admitted, refused, .. } | Exit::Guard { admitted, refused, .. } => {
                (*admitted, *refused) = (copies[*admitted], copies[*refused]);
            }
            Exit::Stop | Exit::Call { .. } | Exit::Return { .. } => {}
        }
    }
}

/// The blocks that begin a called procedure, or return from one.
fn boundaries(unit: &Unit) -> IdVec<BlockId, bool> {
    let mut is_boundary = IdVec::repeat(false, unit.blocks.len());
    for (id, block) in unit.blocks.entries() {
        match &block.exit {
            Exit::Call { callee, .. } => is_boundary[callee.target] = true,
            Exit::Return { .. } => is_boundary[id] = true,
            _ => {}
        }
    }
    is_boundary
}
