//! Cuts a unit of the parser into regions.

use crate::back::nesting::Nesting;
use crate::ir::flow::{BlockId, Unit};

/// The most weight of blocks in one region. rustc's time, and the stack frame in a debug build,
/// both grow faster than a function does.
pub const MAX_REGION: usize = 400;

/// Where each block of the unit is written.
pub fn nest(unit: &Unit) -> Nesting {
    Nesting::new(&unit.graph(), &unit.ways_in(), |id: BlockId| unit.blocks[id].weight(), MAX_REGION)
}
