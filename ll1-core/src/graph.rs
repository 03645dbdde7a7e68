//! Directed graphs, walked without recursion because their size is the user's to choose.

use crate::index::{Id, IdVec};
use crate::lean::{CollectVec, PushAll, SliceExt};

/// The successors of each node.
pub type Graph<N> = IdVec<N, Vec<N>>;

const UNSET: usize = usize::MAX;

/// The nodes that `roots` reach, each after everything it reaches (cycles aside).
pub fn postorder<N: Id>(graph: &Graph<N>, roots: &[N]) -> Vec<N> {
    // For each node that has been reached, how many of its edges have been followed.
    let mut followed = IdVec::<N, usize>::repeat(UNSET, graph.len());
    let (mut order, mut path) = (Vec::new(), Vec::new());
    for &root in roots {
        if followed[root] == UNSET {
            followed[root] = 0;
            path.push(root);
        }
        while let &[.., node] = path.as_slice() {
            if followed[node] == graph[node].len() {
                order.push(node);
                path.pop();
                continue;
            }
            let next = graph[node].as_slice()[followed[node]];
            followed[node] += 1;
            if followed[next] == UNSET {
                followed[next] = 0;
                path.push(next);
            }
        }
    }
    order
}

/// [`postorder`] with every node as a root.
pub fn postorder_of_all<N: Id>(graph: &Graph<N>) -> Vec<N> {
    postorder(graph, &graph.ids().collect_vec())
}

/// For each node, whether `roots` reach it. A root reaches itself.
pub fn reachable<N: Id>(graph: &Graph<N>, roots: &[N]) -> IdVec<N, bool> {
    let mut reached = IdVec::repeat(false, graph.len());
    for &node in &postorder(graph, roots) {
        reached[node] = true;
    }
    reached
}

/// The graph with every edge turned round.
pub fn reversed<N: Id>(graph: &Graph<N>) -> Graph<N> {
    let mut reversed = Graph::repeat(Vec::new(), graph.len());
    for node in graph.ids() {
        for &next in &graph[node] {
            reversed[next].push(node);
        }
    }
    reversed
}

/// The graph with only its edges to `wanted` nodes.
pub fn edges_to<N: Id>(graph: &Graph<N>, wanted: &dyn Fn(N) -> bool) -> Graph<N> {
    graph.map(|targets| targets.filter_vec(|&target| wanted(target)))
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
        let mut component = IdVec::<N, usize>::repeat(UNSET, graph.len());
        let mut members = Vec::new();
        let (mut roots, mut pending) = (postorder_of_all(&reversed(graph)), Vec::new());
        while let Some(root) = roots.pop() {
            if component[root] != UNSET {
                continue;
            }
            pending.push(root);
            while let Some(node) = pending.pop() {
                if component[node] == UNSET {
                    component[node] = members.len();
                    pending.push_copies(&graph[node]);
                }
            }
            members.push(Vec::new());
        }
        let mut cyclic = IdVec::repeat(false, graph.len());
        for node in graph.ids() {
            members.as_mut_slice()[component[node]].push(node);
            for &next in &graph[node] {
                cyclic[node] |= component[next] == component[node];
            }
        }
        Self { members, component, cyclic }
    }

    /// Every node, with those of each component after all that they reach.
    pub fn callees_first(&self) -> Vec<N> {
        let mut nodes = Vec::new();
        for members in &self.members {
            nodes.push_copies(members);
        }
        nodes
    }

    /// The members of the component that has this node.
    pub fn around(&self, node: N) -> &[N] {
        &self.members.as_slice()[self.component[node]]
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
