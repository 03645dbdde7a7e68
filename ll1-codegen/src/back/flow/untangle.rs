//! Copies blocks until each loop has one way in, so that a small machine needs no dispatcher.
//!
//! Rust enters a `loop` only at its top. A *tangle* is a loop that can be entered at several blocks, its
//! *doors*. One door stays, as the *head*. Whatever comes in by another runs copies until it reaches the head:
//!
//! ```text
//! x → a ⇄ b ← y    becomes    x → a ⇄ b,  y → copy of b → a
//! ```

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{self, Components, Graph};

use crate::back::dominators::Dominators;
use crate::back::regions;
use crate::ir::flow::{BlockId, Unit};

/// The unit as one region, unless that takes too many copies, or one that cannot be made.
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
    /// The unit's edges that lead to a member.
    edges: Graph<BlockId>,
    members: BTreeSet<BlockId>,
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
        // Every way to the doors leads through this block, and so does any loop around the tangle. Among
        // the blocks behind it, the door's component is therefore the tangle alone.
        let before_doors = dominators.parent(door)?;
        let is_behind = dominators.all_below(before_doors);
        let components = Components::new(&graph::edges_to(&graph, |id| is_behind[id]));
        let members = BTreeSet::from_iter(components.around(door).iter().copied());
        let edges = graph::edges_to(&graph, |id| members.contains(&id));
        let outside = dominators.order.iter().filter(|id| !members.contains(id));
        let doors = outside.flat_map(|&id| &edges[id]).copied().collect();
        Some(Self { edges, members, doors })
    }

    /// The blocks to copy, with the head chosen so that they weigh least. No boundary may be among them:
    /// calls are not redirected, and each frame is popped in one place only.
    fn least_to_copy(&self, unit: &Unit) -> Option<Vec<BlockId>> {
        let is_boundary = unit.boundaries();
        let to_copy = |&head: &BlockId| {
            let others = Vec::from_iter(self.doors.iter().copied().filter(|&door| door != head));
            graph::postorder(&graph::edges_to(&self.edges, |id| id != head), &others)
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
