//! Cuts a unit of the parser into regions.

use crate::back::nesting::Nesting;
use crate::ir::flow::{Block, BlockId, Unit};

/// The most weight of blocks in one region. rustc's time, and the stack frame in a debug build,
/// both grow faster than a function does.
const MAX_REGION: usize = 400;

/// Where each block of the unit is written.
pub fn nest(unit: &Unit) -> Nesting {
    Nesting::new(
        &unit.graph(),
        &unit.entrances(),
        |id: BlockId| unit.blocks[id].weight(),
        MAX_REGION,
    )
}

/// How much weight the unit could gain and still fit in one region. `None` if it needs several anyway.
pub fn room_in_one(unit: &Unit) -> Option<usize> {
    let room = MAX_REGION.checked_sub(unit.blocks.iter().map(Block::weight).sum())?;
    (unit.entrances().len() == 1).then_some(room)
}
