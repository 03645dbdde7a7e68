//! A deterministic automaton over classes of characters, and what can be asked of it.

use ll1_core::graph::{self, Components, Graph};
use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{PushAll, SliceExt};

use super::alphabet::ClassId;
use super::label::Label;

index_type! { pub struct StateId; }

impl StateId {
    pub const START: Self = Self(0);
}

/// The edges out of each state. A class that no edge has ends the match.
pub type Edges = IdVec<StateId, Vec<Edge>>;

/// What has matched in each state.
pub type Labels = IdVec<StateId, Option<Label>>;

pub struct Edge {
    pub classes: Vec<ClassId>,
    pub target: StateId,
}

/// A minimal automaton: a match can follow from every target, and no two edges of a state share one.
pub struct Dfa {
    pub edges: Edges,
    pub labels: Labels,
}

pub fn successors(edges: &Edges) -> Graph<StateId> {
    edges.map(|edges| edges.map_vec(|edge| edge.target))
}

/// The states in which something has matched.
pub fn matched(labels: &Labels) -> Vec<StateId> {
    labels.ids_where(|state| labels[state].is_some())
}

impl Dfa {
    /// For each state, the only label that it or any after it has, if there is just one.
    pub fn sole_labels(&self) -> Labels {
        let predecessors = graph::reversed(&successors(&self.edges));
        // Two labels are enough to tell, so each state is visited at most twice.
        let mut seen = IdVec::<StateId, Vec<Label>>::repeat(Vec::new(), self.edges.len());
        let mut pending = Vec::new();
        for (state, &label) in self.labels.entries() {
            pending.push_some(label.map(|label| (state, label)));
        }
        while let Some((state, label)) = pending.pop() {
            if seen[state].len() < 2 && !seen[state].contains(&label) {
                seen[state].push(label);
                for &before in &predecessors[state] {
                    pending.push((before, label));
                }
            }
        }
        seen.map(|labels| if let [label] = labels[..] { Some(label) } else { None })
    }

    /// The states that may be any distance past the last match.
    pub fn far_states(&self) -> IdVec<StateId, bool> {
        let unmatched = graph::edges_to(&successors(&self.edges), &|to| self.labels[to].is_none());
        let behind = graph::postorder(&unmatched, &matched(&self.labels));
        let components = Components::new(&unmatched);
        graph::reachable(&unmatched, &behind.filter_vec(|&state| components.is_cyclic(state)))
    }
}
