//! Directed graphs. A user's grammar decides how big they are, so nothing here recurses.

use std::mem;

use crate::index::{Id, IdVec};

/// The successors of each node.
pub type Graph<N> = IdVec<N, Vec<N>>;

/// The nodes that `roots` reach, each after everything it reaches (cycles aside).
pub fn postorder<N: Id>(graph: &Graph<N>, roots: &[N]) -> Vec<N> {
    let mut seen = IdVec::repeat(false, graph.len());
    let mut order = Vec::new();
    // The nodes from the root to the current one, each with the edges that it has yet to follow.
    let mut path = Vec::new();
    for &root in roots {
        if !mem::replace(&mut seen[root], true) {
            path.push((root, graph[root].iter()));
        }
        while let Some((node, successors)) = path.last_mut() {
            if let Some(&next) = successors.find(|&&next| !seen[next]) {
                seen[next] = true;
                path.push((next, graph[next].iter()));
            } else {
                order.push(*node);
                path.pop();
            }
        }
    }
    order
}

/// [`postorder`] with every node as a root.
pub fn postorder_of_all<N: Id>(graph: &Graph<N>) -> Vec<N> {
    postorder(graph, &graph.ids().collect::<Vec<_>>())
}

/// For each node, whether `roots` reach it. A root reaches itself.
pub fn reachable<N: Id>(graph: &Graph<N>, roots: &[N]) -> IdVec<N, bool> {
    let mut reached = IdVec::repeat(false, graph.len());
    for node in postorder(graph, roots) {
        reached[node] = true;
    }
    reached
}

/// The graph with every edge turned round.
pub fn reversed<N: Id>(graph: &Graph<N>) -> Graph<N> {
    let mut reversed = Graph::repeat(Vec::new(), graph.len());
    for (node, successors) in graph.entries() {
        for &next in successors {
            reversed[next].push(node);
        }
    }
    reversed
}

/// The graph with only its edges to `wanted` nodes.
pub fn edges_to<N: Id>(graph: &Graph<N>, wanted: impl Fn(N) -> bool) -> Graph<N> {
    graph.map(|targets| targets.iter().copied().filter(|&target| wanted(target)).collect())
}

/// The strongly connected components of a graph: the largest groups of nodes in which each reaches
/// every other. In a call graph, these are the groups of mutually recursive rules.
pub struct Components<N> {
    /// The members of each component, in order of id. A component comes after all that it reaches.
    pub members: Vec<Vec<N>>,
    /// For each node, the position of its component in `members`.
    component: IdVec<N, usize>,
    cyclic: IdVec<N, bool>,
}

impl<N: Id> Components<N> {
    /// Finds the components, by Kosaraju's method.
    pub fn new(graph: &Graph<N>) -> Self {
        const UNASSIGNED: usize = usize::MAX;
        let mut component = IdVec::<N, usize>::repeat(UNASSIGNED, graph.len());
        let mut count = 0;
        // In this order, the unassigned nodes that a root reaches are exactly its component.
        for root in postorder_of_all(&reversed(graph)).into_iter().rev() {
            if component[root] != UNASSIGNED {
                continue;
            }
            let mut pending = vec![root];
            while let Some(node) = pending.pop() {
                if component[node] == UNASSIGNED {
                    component[node] = count;
                    pending.extend(&graph[node]);
                }
            }
            count += 1;
        }
        let mut members = vec![Vec::new(); count];
        for node in graph.ids() {
            members[component[node]].push(node);
        }
        let cyclic = IdVec::from_fn(graph.len(), |node| {
            graph[node].iter().any(|&next| component[next] == component[node])
        });
        Self { members, component, cyclic }
    }

    /// Every node, with those of each component after all that they reach.
    pub fn callees_first(&self) -> Vec<N> {
        self.members.concat()
    }

    /// The members of the component that has this node.
    pub fn around(&self, node: N) -> &[N] {
        &self.members[self.component[node]]
    }

    /// Whether each of the two nodes reaches the other.
    pub fn together(&self, one: N, other: N) -> bool {
        self.component[one] == self.component[other]
    }

    /// Whether the node lies on a cycle.
    pub fn is_cyclic(&self, node: N) -> bool {
        self.cyclic[node]
    }
}
