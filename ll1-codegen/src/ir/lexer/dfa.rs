//! A deterministic automaton over classes of characters, and what can be asked of it.

use ll1_core::graph::{self, Components, Graph};
use ll1_core::index::IdVec;
use ll1_core::index_type;

use super::alphabet::ClassId;
use super::label::Label;

index_type! { pub struct StateId; }

/// The edges out of each state. Reading stops at a character whose class is on none of them.
pub type Edges = IdVec<StateId, Vec<Edge>>;

/// A label, or none, for each state.
pub type Labels = IdVec<StateId, Option<Label>>;

/// A character of any of the `classes` leads to `target`.
pub struct Edge {
    pub classes: Vec<ClassId>,
    pub target: StateId,
}

/// A minimal automaton. A match can be reached from the target of every edge, and no two edges of a
/// state have the same target.
pub struct Dfa {
    /// Where reading may begin.
    pub starts: Vec<StateId>,
    pub edges: Edges,
    /// What has matched in each state.
    pub labels: Labels,
}

/// The edges as a plain graph, without their classes.
pub fn successors(edges: &Edges) -> Graph<StateId> {
    edges.map(|edges| edges.iter().map(|edge| edge.target).collect())
}

/// The states in which something has matched.
pub fn matching_states(labels: &Labels) -> Vec<StateId> {
    labels.ids().filter(|&state| labels[state].is_some()).collect()
}

impl Dfa {
    /// The state after a character of this class, unless reading stops there.
    pub fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        self.edges[state].iter().find(|edge| edge.classes.contains(&class)).map(|edge| edge.target)
    }

    /// For each state, the label of the only pattern that matches there or further on, if there is
    /// just one. After an opening `"`, for instance, that is usually the token for strings.
    pub fn sole_labels(&self) -> Labels {
        let predecessors = graph::reversed(&successors(&self.edges));
        // Labels spread backwards along the edges. Two are enough to show that a state has no sole
        // label, so each state passes on at most two.
        let mut seen = IdVec::<StateId, Vec<Label>>::repeat(Vec::new(), self.edges.len());
        let mut pending: Vec<_> =
            self.labels.entries().filter_map(|(state, &label)| Some((state, label?))).collect();
        while let Some((state, label)) = pending.pop() {
            if seen[state].len() < 2 && !seen[state].contains(&label) {
                seen[state].push(label);
                pending.extend(predecessors[state].iter().map(|&before| (before, label)));
            }
        }
        seen.map(|labels| if let [label] = labels[..] { Some(label) } else { None })
    }

    /// For each state, whether it is *far*: a match lies behind it, by a distance that has no
    /// bound.
    ///
    /// With the token `"/"` and comments `/* … */`, the states inside a comment are far. If the
    /// comment never ends, the lexer must go all the way back to the `/`.
    pub fn far_states(&self) -> IdVec<StateId, bool> {
        let unmatched = graph::edges_to(&successors(&self.edges), |to| self.labels[to].is_none());
        let components = Components::new(&unmatched);
        let mut in_loops = graph::postorder(&unmatched, &matching_states(&self.labels));
        in_loops.retain(|&state| components.is_cyclic(state));
        graph::reachable(&unmatched, &in_loops)
    }
}
