//! Directed graphs, walked without recursion because their size is the user's to choose.

use crate::index::{Id, IdVec};
use crate::lean::sort;

/// The successors of each node.
pub type Graph<N> = IdVec<N, Vec<N>>;

/// The nodes that `roots` reach, each after everything it reaches (cycles aside).
pub fn postorder<N: Id>(graph: &Graph<N>, roots: impl IntoIterator<Item = N>) -> Vec<N> {
    let mut seen = IdVec::<N, bool>::repeat(false, graph.len());
    let mut order = Vec::new();
    let mut path = Vec::new();
    for root in roots {
        if !std::mem::replace(&mut seen[root], true) {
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

/// For each node, whether `roots` reach it. A root reaches itself.
pub fn reachable<N: Id>(graph: &Graph<N>, roots: impl IntoIterator<Item = N>) -> IdVec<N, bool> {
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

/// The strongly connected components of a graph.
pub struct Components<N> {
    /// The members of each component, in order of id. A component comes after all that it reaches.
    pub members: Vec<Vec<N>>,
    component: IdVec<N, usize>,
    cyclic: IdVec<N, bool>,
}

impl<N: Id> Components<N> {
    /// Finds the components, by Kosaraju's method.
    pub fn new(graph: &Graph<N>) -> Self {
        const UNSET: usize = usize::MAX;
        let mut component = IdVec::<N, usize>::repeat(UNSET, graph.len());
        let mut members = Vec::new();
        for root in postorder(&reversed(graph), graph.ids()).into_iter().rev() {
            let mut found = Vec::new();
            let mut pending = vec![root];
            while let Some(node) = pending.pop() {
                if component[node] == UNSET {
                    component[node] = members.len();
                    found.push(node);
                    pending.extend(&graph[node]);
                }
            }
            if !found.is_empty() {
                sort::by_key(&mut found, |node| node.position());
                members.push(found);
            }
        }
        let cyclic = graph
            .entries()
            .map(|(node, next)| next.iter().any(|&next| component[next] == component[node]))
            .collect();
        Self { members, component, cyclic }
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
