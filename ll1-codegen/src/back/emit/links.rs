//! How each region of a unit is reached: through the dispatcher, or by a call.
//!
//! A call is less code than a state that carries values, but it uses the call stack. So every cycle of
//! regions has one that is dispatched, and so has every long chain.

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use crate::back::flow::{BlockId, Unit};
use crate::back::nesting::Nesting;

/// The most weight of regions that may be called, one from another, beneath a dispatched one.
const MAX_CALLED: usize = 400;

/// For each root of a region, whether it is called. The first `entries` are not.
pub fn called_regions(unit: &Unit, nesting: &Nesting, entries: usize) -> IdVec<BlockId, bool> {
    let mut is_called = IdVec::<BlockId, bool>::repeat(false, unit.blocks.len());
    for &root in &nesting.roots[entries..] {
        is_called[root] = !unit.blocks[root].live.is_empty();
    }

    let mut calls = Graph::<BlockId>::repeat(Vec::new(), unit.blocks.len());
    let mut weights = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
    for &id in nesting.order() {
        let region = nesting.region(id);
        weights[region] += unit.blocks[id].weight();
        for &target in &unit.blocks[id].exit.targets() {
            if nesting.region(target) != region && is_called[target] {
                calls[region].push(target);
            }
        }
    }

    // For each region that is done, the heaviest chain of calls that it begins.
    let mut chains = IdVec::<BlockId, usize>::repeat(usize::MAX, unit.blocks.len());
    for &region in &graph::postorder(&calls, &nesting.roots) {
        let mut heaviest = 0;
        for &next in &calls[region] {
            // One that is not done yet leads back here.
            is_called[next] &= chains[next] <= MAX_CALLED;
            if is_called[next] {
                heaviest = heaviest.max(chains[next]);
            }
        }
        chains[region] = weights[region] + heaviest;
    }
    is_called
}
