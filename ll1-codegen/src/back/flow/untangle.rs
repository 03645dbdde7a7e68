//! Copies blocks until each loop has one way in, so that a unit needs no dispatcher.
//!
//! Rust enters a `loop` only at its top. A *tangle* is a loop that can be entered at several blocks, its
//! *doors*. One door is kept. Whatever comes in by another runs copies of the loop's blocks until it
//! reaches that one:
//!
//! ```text
//! x → a ⇄ b ← y    becomes    x → a ⇄ b,  y → copy of b → a
//! ```

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{self, Components, Graph};

use crate::back::dominators::Dominators;
use crate::back::regions;
use crate::ir::flow::{BlockId, Unit};

/// The unit as one region. `None` if it has several entrances, if the copies would make it too heavy, or if
/// a block that is needed cannot be copied.
pub fn into_one_region(unit: &Unit) -> Option<Unit> {
    regions::room_in_one(unit)?;
    let mut unit = unit.clone();
    while let Some(tangle) = Tangle::find(&unit) {
        tangle.copy(&tangle.least_to_copy(&unit)?, &mut unit);
        regions::room_in_one(&unit)?;
    }
    Some(unit)
}

struct Tangle {
    /// The blocks on the loop.
    members: BTreeSet<BlockId>,
    /// The unit's edges that lead to a member.
    edges: Graph<BlockId>,
    doors: BTreeSet<BlockId>,
}

impl Tangle {
    /// Some tangle of a unit with one entrance, if it has any.
    fn find(unit: &Unit) -> Option<Self> {
        let graph = unit.graph();
        let dominators = Dominators::new(&graph, &unit.entrances());
        let door = dominators.order.iter().find_map(|&from| {
            graph[from].iter().copied().find(|&to| dominators.closes_tangle(from, to))
        })?;
        // Among the blocks below the door's nearest dominator, those on a cycle with the door are the tangle.
        // A loop around the tangle leads through that dominator, and so is left out.
        let is_below = dominators.all_below(dominators.parent(door)?);
        let components = Components::new(&graph::edges_to(&graph, |id| is_below[id]));
        let members = BTreeSet::from_iter(components.around(door).iter().copied());
        let edges = graph::edges_to(&graph, |id| members.contains(&id));
        let outside = dominators.order.iter().filter(|id| !members.contains(id));
        let doors = outside.flat_map(|&id| &edges[id]).copied().collect();
        Some(Self { members, edges, doors })
    }

    /// The members to copy, keeping the door for which they weigh least. None may begin a procedure or return
    /// from one: calls always go to the original, and each frame is popped in one place only.
    fn least_to_copy(&self, unit: &Unit) -> Option<Vec<BlockId>> {
        let is_boundary = unit.boundaries();
        let to_copy = |&kept: &BlockId| {
            let others = Vec::from_iter(self.doors.iter().copied().filter(|&door| door != kept));
            graph::postorder(&graph::edges_to(&self.edges, |id| id != kept), &others)
        };
        self.doors
            .iter()
            .map(to_copy)
            .filter(|blocks| !blocks.iter().any(|&id| is_boundary[id]))
            .min_by_key(|blocks| blocks.iter().map(|&id| unit.blocks[id].weight()).sum::<usize>())
    }

    /// Copies these members, and sends every block outside the tangle to the copies.
    fn copy(&self, originals: &[BlockId], unit: &mut Unit) {
        let blocks = &mut unit.blocks;
        let copies =
            BTreeMap::from_iter(originals.iter().map(|&id| (id, blocks.push(blocks[id].clone()))));
        for id in blocks.ids().filter(|id| !self.members.contains(id)) {
            blocks[id].exit.redirect(|target| copies.get(&target).copied().unwrap_or(target));
        }
    }
}
