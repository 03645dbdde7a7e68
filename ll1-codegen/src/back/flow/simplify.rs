//! Changes that leave the parser's behaviour alone and make its code shorter or faster.

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use crate::ir::flow::{BlockId, Exit, Unit, VariableId};

/// [`separate_calls_from_returns`] copies all the shared blocks if they weigh at most this much.
const MAX_COPIED: usize = 120;

/// Otherwise it copies only each block whose *tail*, the code from it to the next call or return,
/// weighs at most this much. Such a copy is no more code than a dispatch would be.
const MAX_TAIL: usize = 12;

/// Replaces each parameter that only ever receives one variable with that variable. For example,
/// the loop of a list hands its floor back to itself unchanged, and need not carry it.
///
/// The blocks that begin a procedure, return from one or resume a caller keep their parameters,
/// since every call that is in progress sets them anew.
pub fn remove_constant_parameters(unit: &mut Unit) {
    let mut is_boundary = unit.boundaries();
    for resume in unit.resumes() {
        is_boundary[resume] = true;
    }
    // For each parameter, the arguments that jumps give it.
    let mut received = Graph::<VariableId>::repeat(Vec::new(), unit.variables.len());
    for block in unit.blocks.iter() {
        if let Exit::Jump(jump) = &block.exit
            && !is_boundary[jump.target]
        {
            let parameters = &unit.blocks[jump.target].parameters;
            for (&parameter, &argument) in parameters.iter().zip(&jump.arguments) {
                received[parameter].push(argument);
            }
        }
    }

    // Replacing one parameter may leave another with only one argument, so this goes in rounds.
    let mut aliases = Aliases(unit.variables.ids().collect());
    let mut remaining: Vec<_> = received.ids().filter(|&id| !received[id].is_empty()).collect();
    loop {
        let before = remaining.len();
        remaining
            .retain(|&parameter| !aliases.replace_if_constant(parameter, &received[parameter]));
        if remaining.len() == before {
            break;
        }
    }
    aliases.apply(unit);
}

/// What each variable is replaced by: itself, if it stays.
struct Aliases(IdVec<VariableId, VariableId>);

impl Aliases {
    /// Follows a chain of replacements to its end, and shortens it on the way.
    fn resolve(&mut self, mut variable: VariableId) -> VariableId {
        while self.0[variable] != variable {
            self.0[variable] = self.0[self.0[variable]];
            variable = self.0[variable];
        }
        variable
    }

    /// Replaces the parameter if, apart from itself, all its arguments are one variable. Gives
    /// whether it did.
    fn replace_if_constant(&mut self, parameter: VariableId, arguments: &[VariableId]) -> bool {
        let mut others = arguments
            .iter()
            .map(|&argument| self.resolve(argument))
            .filter(|&argument| argument != parameter);
        let Some(first) = others.next() else { return false };
        let is_constant = others.all(|other| other == first);
        if is_constant {
            self.0[parameter] = first;
        }
        is_constant
    }

    /// Renames every use. A replaced parameter stays in its block's list, where liveness will find
    /// it unused.
    fn apply(mut self, unit: &mut Unit) {
        for block in unit.blocks.iter_mut() {
            block.rename_uses(|variable| self.resolve(variable));
        }
    }
}

/// Copies the blocks that run both before a procedure's first call and after a return to it, such
/// as the `"]"` of a list that may be empty.
///
/// While they are shared, they are a second way into the loop that pops frames. That loop then
/// cannot be a Rust `loop`, and each round must go through the dispatcher, which is slower.
pub fn separate_calls_from_returns(unit: &mut Unit) {
    let is_boundary = unit.boundaries();
    // The edges that neither call nor return.
    let inside = graph::edges_to(&unit.graph_until_return(), |target| !is_boundary[target]);
    let boundaries: Vec<_> = inside.ids().filter(|&id| is_boundary[id]).collect();
    let resumes: Vec<_> = unit.resumes().collect();
    let is_before_call = graph::reachable(&inside, &boundaries);
    let after_return = graph::postorder(&inside, &resumes);

    let mut shared: Vec<_> =
        after_return.iter().copied().filter(|&id| is_before_call[id]).collect();
    let weight = |id: BlockId| unit.blocks[id].weight();
    if shared.iter().copied().map(weight).sum::<usize>() > MAX_COPIED {
        // `shared` is in postorder, so a successor with no tail yet is on a loop, and stays endless.
        let mut tails = IdVec::<BlockId, usize>::repeat(usize::MAX, inside.len());
        for &id in &shared {
            let later = inside[id].iter().map(|&next| tails[next]);
            tails[id] = later.fold(weight(id), usize::saturating_add);
        }
        shared.retain(|&id| tails[id] <= MAX_TAIL);
    }

    // The code after a return gets the copies. A block with no copy stands for itself.
    let mut copies: IdVec<BlockId, BlockId> = inside.ids().collect();
    for id in shared {
        copies[id] = unit.blocks.push(unit.blocks[id].clone());
    }
    for id in after_return {
        unit.blocks[copies[id]].exit.redirect(|target| copies[target]);
    }
}
