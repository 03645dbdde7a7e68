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

impl<N: Id> Dominators<N> {
    pub fn new(graph: &Graph<N>, roots: &[N]) -> Self {
        const UNSET: usize = usize::MAX;
        let mut order = graph::postorder(graph, roots.iter().copied());
        order.reverse();
        let mut rank = IdVec::<N, usize>::repeat(UNSET, graph.len());
        for (index, &node) in order.iter().enumerate() {
            rank[node] = index + 1;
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

        let mut parents = vec![UNSET; order.len() + 1];
        parents[TOP] = TOP;
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for node in 1..parents.len() {
                let known =
                    predecessors[node].iter().copied().filter(|&before| parents[before] != UNSET);
                let parent = known
                    .reduce(|one, other| common_ancestor(&parents, one, other))
                    .unwrap_or(UNSET);
                changed |= std::mem::replace(&mut parents[node], parent) != parent;
            }
        }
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
