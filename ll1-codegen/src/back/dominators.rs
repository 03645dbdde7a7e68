//! Which node every path to another must pass, by the method of Cooper, Harvey and Kennedy.

use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};

pub struct Dominators<N> {
    /// The reachable nodes in reverse postorder: each comes after all that dominate it.
    pub order: Vec<N>,
    rank: IdVec<N, usize>,
    /// By rank, where rank 0 is a node above all the roots.
    parents: Vec<usize>,
}

const TOP: usize = 0;
const UNSET: usize = usize::MAX;

impl<N: Id> Dominators<N> {
    pub fn new(graph: &Graph<N>, roots: &[N]) -> Self {
        let mut order = graph::postorder(graph, roots);
        order.reverse();
        let mut rank = IdVec::<N, usize>::repeat(UNSET, graph.len());
        for index in 0..order.len() {
            rank[order[index]] = index + 1;
        }
        let mut predecessors = vec![Vec::new(); order.len() + 1];
        for &root in roots {
            predecessors[rank[root]].push(TOP);
        }
        for &node in &order {
            for &next in &graph[node] {
                predecessors[rank[next]].push(rank[node]);
            }
        }

        let parents = parents(&predecessors);
        Self { order, rank, parents }
    }

    /// The nearest other node on every path from the roots to this reachable one.
    pub fn parent(&self, node: N) -> Option<N> {
        self.parents[self.rank[node]].checked_sub(1).map(|index| self.order[index])
    }

    /// Whether the edge goes forward in [`order`](Self::order).
    pub fn is_forward(&self, from: N, to: N) -> bool {
        self.rank[from] < self.rank[to]
    }

    pub fn dominates(&self, above: N, node: N) -> bool {
        common_ancestor(&self.parents, self.rank[above], self.rank[node]) == self.rank[above]
    }
}

/// By rank.
fn parents(predecessors: &[Vec<usize>]) -> Vec<usize> {
    let mut parents = vec![UNSET; predecessors.len()];
    parents[TOP] = TOP;
    let mut changed = true;
    while std::mem::take(&mut changed) {
        for node in 1..parents.len() {
            let mut parent = UNSET;
            for &before in &predecessors[node] {
                if parents[before] != UNSET {
                    let is_first = parent == UNSET;
                    parent =
                        if is_first { before } else { common_ancestor(&parents, parent, before) };
                }
            }
            changed |= std::mem::replace(&mut parents[node], parent) != parent;
        }
    }
    parents
}

fn common_ancestor(parents: &[usize], mut one: usize, mut other: usize) -> usize {
    while one != other {
        if one > other {
            one = parents[one];
        } else {
            other = parents[other];
        }
    }
    one
}
