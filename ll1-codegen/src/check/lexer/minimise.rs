//! Merges the states that no text tells apart, by Hopcroft's method with all classes taken at once.
//!
//! The states begin in one *cluster* for each label. A cluster is split whenever its states differ
//! in which classes lead from them into some cluster, the *splitter*. When nothing splits any more,
//! each cluster becomes one state.

use std::collections::BTreeMap;

use ll1_core::graph;
use ll1_core::index::IdVec;
use ll1_core::index_type;

use super::subsets::Subsets;
use crate::ir::lexer::alphabet::ClassId;
use crate::ir::lexer::dfa::{self, Dfa, Edge, Labels, StateId};

index_type! {
    /// States that have not been told apart yet.
    struct ClusterId;
}

/// For each state, the edges into it and where they come from.
type Incoming<'a> = IdVec<StateId, Vec<(StateId, &'a Edge)>>;

/// The smallest automaton that gives each text the same label as `subsets` does with these
/// labels.
pub fn minimise(Subsets { starts, edges, .. }: &Subsets, labels: &Labels) -> Dfa {
    // A state is live if a match can be reached from it. The others are dropped.
    let predecessors = graph::reversed(&dfa::successors(edges));
    let is_live = graph::reachable(&predecessors, &dfa::matching_states(labels));
    let live_edges = |state: StateId| edges[state].iter().filter(|edge| is_live[edge.target]);

    let mut incoming = Incoming::repeat(Vec::new(), edges.len());
    for state in edges.ids() {
        for edge in live_edges(state) {
            incoming[edge.target].push((state, edge));
        }
    }
    let mut partition = Partition::by_label(labels);
    partition.refine(&incoming);

    // The first state of each cluster stands for it, so the first start stays first.
    let mut representatives = IdVec::<StateId, StateId>::default();
    let mut merged = BTreeMap::new();
    for state in edges.ids().filter(|&state| is_live[state] || starts.contains(&state)) {
        merged.entry(partition.cluster[state]).or_insert_with(|| representatives.push(state));
    }
    let merged_edges = |&state: &StateId| {
        let mut by_target = BTreeMap::new();
        for edge in live_edges(state) {
            let target = merged[&partition.cluster[edge.target]];
            let merged_edge =
                by_target.entry(target).or_insert(Edge { classes: Vec::new(), target });
            merged_edge.classes.extend(&edge.classes);
        }
        by_target.into_values().collect()
    };
    Dfa {
        starts: starts.iter().map(|&start| merged[&partition.cluster[start]]).collect(),
        edges: representatives.map(merged_edges),
        labels: representatives.map(|&state| labels[state]),
    }
}

/// All states, divided into clusters.
#[derive(Default)]
struct Partition {
    members: IdVec<ClusterId, Vec<StateId>>,
    cluster: IdVec<StateId, ClusterId>,
    /// Where each state is among the members of its cluster.
    position: IdVec<StateId, usize>,
    /// The clusters that have yet to serve as the splitter.
    pending: Vec<ClusterId>,
    is_pending: IdVec<ClusterId, bool>,
}

impl Partition {
    fn by_label(labels: &Labels) -> Self {
        let mut partition = Self::default();
        let mut clusters = BTreeMap::new();
        for (state, &label) in labels.entries() {
            let cluster =
                *clusters.entry(label).or_insert_with(|| partition.members.push(Vec::new()));
            partition.cluster.push(cluster);
            partition.position.push(partition.members[cluster].len());
            partition.members[cluster].push(state);
        }
        partition.pending = partition.members.ids().collect();
        partition.is_pending = IdVec::repeat(true, partition.members.len());
        partition
    }

    /// Splits clusters until the states of each are equivalent.
    fn refine(&mut self, incoming: &Incoming) {
        while let Some(splitter) = self.pending.pop() {
            self.is_pending[splitter] = false;
            // For each state, the classes that lead from it into the splitter.
            let mut leading_in = BTreeMap::<StateId, Vec<ClassId>>::new();
            for &state in &self.members[splitter] {
                for &(from, edge) in &incoming[state] {
                    leading_in.entry(from).or_default().extend(&edge.classes);
                }
            }
            let mut alike = BTreeMap::<_, Vec<StateId>>::new();
            for (state, mut classes) in leading_in {
                classes.sort();
                alike.entry((self.cluster[state], classes)).or_default().push(state);
            }
            for ((cluster, _), states) in alike {
                if states.len() < self.members[cluster].len() {
                    self.split(cluster, states);
                }
            }
        }
    }

    /// Moves `states` from `old` to a new cluster, in time that does not depend on how many stay.
    fn split(&mut self, old: ClusterId, states: Vec<StateId>) {
        let new = self.is_pending.push(false);
        for (position, &state) in states.iter().enumerate() {
            let gap = std::mem::replace(&mut self.position[state], position);
            self.cluster[state] = new;
            self.members[old].swap_remove(gap);
            if let Some(&moved) = self.members[old].get(gap) {
                self.position[moved] = gap;
            }
        }
        let new_is_smaller = states.len() < self.members[old].len();
        self.members.push(states);
        // Unless the old cluster is pending anyway, either half will do, and the smaller is less
        // work.
        let splitter = if self.is_pending[old] || new_is_smaller { new } else { old };
        self.is_pending[splitter] = true;
        self.pending.push(splitter);
    }
}
