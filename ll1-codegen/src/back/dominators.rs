//! The dominators of a graph, by the method of Cooper, Harvey and Kennedy.
//!
//! One node *dominates* another if every path from the roots to the other goes through it. With
//! the edges `a → b → d` and `a → c → d`, `a` dominates `d`, but neither `b` nor `c` does. Linking
//! each node to its nearest dominator, its *parent*, makes a forest.

use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};

pub struct Dominators<N> {
    /// The reachable nodes in reverse postorder: each comes after all that dominate it.
    pub order: Vec<N>,
    /// Each node's position in `order`, counted from 1.
    rank: IdVec<N, usize>,
    /// For each rank, the rank of the parent.
    parents: Vec<usize>,
}

/// The rank of an imaginary node with an edge to each root, which makes one tree of the forest.
const TOP: usize = 0;

/// In place of a rank: the node is unreachable, or its parent is not known yet.
const UNSET: usize = usize::MAX;

impl<N: Id> Dominators<N> {
    pub fn new(graph: &Graph<N>, roots: &[N]) -> Self {
        let mut order = graph::postorder(graph, roots);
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

        let parents = find_parents(&predecessors);
        Self { order, rank, parents }
    }

    /// The nearest other node that dominates this one, which must be reachable. A root has none,
    /// and neither has a node that two roots reach by separate paths.
    pub fn parent(&self, node: N) -> Option<N> {
        self.parents[self.rank[node]].checked_sub(1).map(|index| self.order[index])
    }

    /// Whether the edge goes forward in [`order`](Self::order). Any other edge closes a cycle.
    pub fn is_forward(&self, from: N, to: N) -> bool {
        self.rank[from] < self.rank[to]
    }

    /// Whether the edge closes a *tangle*: a cycle that can also be entered elsewhere than at `to`.
    pub fn closes_tangle(&self, from: N, to: N) -> bool {
        !self.is_forward(from, to) && !self.dominates(to, from)
    }

    /// For each node, whether `above` dominates it. `above` itself is left out.
    pub fn all_below(&self, above: N) -> IdVec<N, bool> {
        let mut is_below = IdVec::repeat(false, self.rank.len());
        for &node in &self.order {
            is_below[node] = self
                .parent(node)
                .is_some_and(|parent| self.rank[parent] == self.rank[above] || is_below[parent]);
        }
        is_below
    }

    /// Whether `above` dominates `node`. Each node dominates itself.
    fn dominates(&self, above: N, node: N) -> bool {
        common_ancestor(&self.parents, self.rank[above], self.rank[node]) == self.rank[above]
    }
}

/// A node's parent is the common ancestor of its predecessors. Around a cycle that depends on the
/// node itself, so the guesses are improved until none changes. Nodes are given by rank.
fn find_parents(predecessors: &[Vec<usize>]) -> Vec<usize> {
    let mut parents = vec![UNSET; predecessors.len()];
    parents[TOP] = TOP;
    loop {
        let mut changed = false;
        for node in 1..parents.len() {
            let parent = predecessors[node]
                .iter()
                .copied()
                .filter(|&before| parents[before] != UNSET)
                .reduce(|one, other| common_ancestor(&parents, one, other))
                .unwrap_or(UNSET);
            changed |= parents[node] != parent;
            parents[node] = parent;
        }
        if !changed {
            return parents;
        }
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
