//! Which regions of a large grammar are called directly, rather than through the dispatcher.
//!
//! A call is less code than a state that carries values, but it uses the call stack. So every cycle
//! of regions has one that is dispatched, and so has every long chain.

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;

use crate::back::nesting::Nesting;
use crate::ir::flow::{BlockId, Unit};

/// The most weight in a chain of regions that call one another, beneath a dispatched one.
const MAX_CHAIN: usize = 400;

/// For each root of a region, whether it is called. The first `entries` roots never are.
pub fn called_regions(unit: &Unit, nesting: &Nesting, entries: usize) -> IdVec<BlockId, bool> {
    // A state that carries nothing is as short as a call.
    let mut is_called = IdVec::<BlockId, bool>::repeat(false, unit.blocks.len());
    for &root in &nesting.roots[entries..] {
        is_called[root] = !unit.blocks[root].live.is_empty();
    }

    let mut calls = Graph::<BlockId>::repeat(Vec::new(), unit.blocks.len());
    let mut weights = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
    for &id in nesting.order() {
        let (block, region) = (&unit.blocks[id], nesting.region(id));
        weights[region] += block.weight();
        let is_call = |&target: &BlockId| nesting.region(target) != region && is_called[target];
        calls[region].extend(block.exit.targets().into_iter().filter(is_call));
    }

    // The weight of the heaviest chain of calls that each region begins. Callees are visited first,
    // so one that still has no weight is on a cycle: its chain is endless.
    let mut chains = IdVec::<BlockId, usize>::repeat(usize::MAX, unit.blocks.len());
    for region in graph::postorder(&calls, &nesting.roots) {
        let mut heaviest = 0;
        for &callee in &calls[region] {
            is_called[callee] &= chains[callee] <= MAX_CHAIN;
            if is_called[callee] {
                heaviest = heaviest.max(chains[callee]);
            }
        }
        chains[region] = weights[region] + heaviest;
    }
    is_called
}
