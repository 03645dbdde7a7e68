//! A deterministic automaton over classes of characters, and what can be asked of it.

use ll1_core::graph::{self, Components, Graph};
use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, PushAll};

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
    edges.iter().map(|edges| edges.iter().map(|edge| edge.target).collect_vec()).collect()
}

impl Dfa {
    /// For each state, the only label that it or any after it has, if there is just one.
    pub fn sole_labels(&self) -> Labels {
        let predecessors = graph::reversed(&successors(&self.edges));
        // Two labels are enough to tell, so each state is visited at most twice.
        let mut seen = IdVec::<StateId, Vec<Label>>::repeat(Vec::new(), self.edges.len());
        let mut pending =
            self.labels.entries().filter_map(|(state, &label)| Some((state, label?))).collect_vec();
        while let Some((state, label)) = pending.pop() {
            if seen[state].len() < 2 && !seen[state].contains(&label) {
                seen[state].push(label);
                pending.push_all(predecessors[state].iter().map(|&before| (before, label)));
            }
        }
        seen.iter()
            .map(|labels| if let [label] = labels[..] { Some(label) } else { None })
            .collect()
    }

    /// The states that may be any distance past the last match.
    pub fn far_states(&self) -> IdVec<StateId, bool> {
        let mut unmatched = successors(&self.edges);
        for targets in unmatched.iter_mut() {
            targets.retain(|&target| self.labels[target].is_none());
        }
        let matched = self.labels.ids().filter(|&state| self.labels[state].is_some());
        let behind = graph::postorder(&unmatched, matched);
        let components = Components::new(&unmatched);
        graph::reachable(
            &unmatched,
            behind.into_iter().filter(|&state| components.is_cyclic(state)),
        )
    }
}
