//! Compiles a [`Program`] to the blocks, jumps and typed variables of [`crate::ir::flow`].
//!
//! 1. `placement` says which nonterminals are written inline, which are functions, and which are
//!    procedures of the machine that keeps its calls on the heap.
//! 2. `build` runs each production on a stack of slots at compile time, so no such stack is left.
//!    `laps` tells it which loops mark their laps.
//! 3. `simplify` removes parameters that never vary, and later separates calls from returns.
//! 4. `liveness` drops what nothing uses, and so finds what each frame must hold.
//! 5. In a unit that has one entrance and is light enough for one region, `shallow` lets calls do without a
//!    frame where they can, and `untangle` gives each loop one way in.
//! 6. In a large grammar, `fuse` joins decisions with the tokens that they take.

mod build;
mod fuse;
mod laps;
mod liveness;
mod placement;
mod shallow;
mod simplify;
mod untangle;

use self::placement::Placements;
use crate::ir::contexts::ContextPlan;
use crate::ir::flow::Unit;
use crate::ir::model::Model;
use crate::ir::program::Program;

/// The functions, then the machine if there is one.
pub fn compile(model: &Model, program: &Program, contexts: Option<&ContextPlan>) -> Vec<Unit> {
    let placements = Placements::new(program);
    let mut units = build::units(model, program, contexts, &placements);
    for unit in &mut units {
        simplify::remove_constant_parameters(unit);
        liveness::prune(unit, model, program);
        if let Some(faster) = without_needless_frames(unit, model, program) {
            *unit = faster;
        } else {
            simplify::separate_calls_from_returns(unit);
            if let Some(faster) = untangle::into_one_region(unit) {
                *unit = faster;
            }
        }
        if program.is_large() {
            fuse::pass_tokens_in_decisions(unit, model, program);
        }
    }
    units
}

/// The unit with its shallow arms copied to their callers, if it is then one region. A dispatcher would
/// cost more than the frames do.
fn without_needless_frames(unit: &Unit, model: &Model, program: &Program) -> Option<Unit> {
    let mut unit = shallow::copy_to_callers(unit)?;
    liveness::prune(&mut unit, model, program);
    // `untangle` could do without this step. But it copies as little as it can, and the blocks that would then
    // stay shared make the parser slower.
    simplify::separate_calls_from_returns(&mut unit);
    untangle::into_one_region(&unit)
}
