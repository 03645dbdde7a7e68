//! Merges the states that no text tells apart, by Hopcroft's method with all classes taken at once.

use std::collections::BTreeMap;

use ll1_core::graph;
use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, PushAll, SliceExt, sort};

use super::alphabet::ClassId;
use super::dfa::{self, Dfa, Edge, Edges, Labels, StateId};

index_type! {
    /// States that have not been told apart yet.
    struct BlockId;
}

/// For each state, the edges into it and where they come from.
type Incoming<'a> = IdVec<StateId, Vec<(StateId, &'a Edge)>>;

pub fn minimise(edges: &Edges, labels: &Labels) -> Dfa {
    let is_live =
        graph::reachable(&graph::reversed(&dfa::successors(edges)), &dfa::matched(labels));
    let live_edges = edges.map(|edges| edges.filter_map_vec(|it| is_live[it.target].then_some(it)));

    let mut incoming = Incoming::repeat(Vec::new(), edges.len());
    for state in edges.ids() {
        for &edge in &live_edges[state] {
            incoming[edge.target].push((state, edge));
        }
    }
    let mut partition = Partition::by_label(labels);
    partition.refine(&incoming);

    // The first state of each block stands for it, so the start stays first.
    let mut originals = IdVec::<StateId, StateId>::default();
    let mut merged = BTreeMap::new();
    for &state in &edges.ids_where(|state| is_live[state] || state == StateId::START) {
        merged.entry(partition.block[state]).or_insert_with(|| originals.push(state));
    }
    let merged_edges = |&state: &StateId| {
        let mut by_target = BTreeMap::new();
        for edge in &live_edges[state] {
            let target = merged[&partition.block[edge.target]];
            let merged_edge =
                by_target.entry(target).or_insert(Edge { classes: Vec::new(), target });
            merged_edge.classes.push_copies(&edge.classes);
        }
        by_target.into_values().collect::<Vec<_>>()
    };
    Dfa { edges: originals.map(merged_edges), labels: originals.map(|&state| labels[state]) }
}

#[derive(Default)]
struct Partition {
    members: IdVec<BlockId, Vec<StateId>>,
    block: IdVec<StateId, BlockId>,
    /// Where each state is among the members of its block.
    position: IdVec<StateId, usize>,
    /// The blocks whose incoming edges may still split others.
    pending: Vec<BlockId>,
    is_pending: IdVec<BlockId, bool>,
}

impl Partition {
    fn by_label(labels: &Labels) -> Self {
        let mut partition = Self::default();
        let mut blocks = BTreeMap::new();
        for (state, &label) in labels.entries() {
            let block = *blocks.entry(label).or_insert_with(|| partition.members.push(Vec::new()));
            partition.block.push(block);
            partition.position.push(partition.members[block].len());
            partition.members[block].push(state);
        }
        partition.pending = partition.members.ids().collect_vec();
        partition.is_pending = IdVec::repeat(true, partition.members.len());
        partition
    }

    fn refine(&mut self, incoming: &Incoming) {
        while let Some(splitter) = self.pending.pop() {
            self.is_pending[splitter] = false;
            let mut leading_in = BTreeMap::<StateId, Vec<ClassId>>::new();
            for &state in &self.members[splitter] {
                for &(from, edge) in &incoming[state] {
                    leading_in.entry(from).or_default().push_copies(&edge.classes);
                }
            }
            let mut alike = BTreeMap::<_, Vec<StateId>>::new();
            for (&state, classes) in &leading_in {
                let mut classes = classes.clone();
                sort::ascending(&mut classes);
                alike.entry((self.block[state], classes)).or_default().push(state);
            }
            for (&(block, _), states) in &alike {
                if states.len() < self.members[block].len() {
                    self.split(block, states.clone());
                }
            }
        }
    }

    /// Moves `states` out of `old`, in time that does not depend on how many stay.
    fn split(&mut self, old: BlockId, states: Vec<StateId>) {
        let new = self.is_pending.push(false);
        for (position, &state) in states.iter().enumerate() {
            let gap = std::mem::replace(&mut self.position[state], position);
            self.block[state] = new;
            self.members[old].swap_remove(gap);
            if let Some(&moved) = self.members[old].get(gap) {
                self.position[moved] = gap;
            }
        }
        let new_is_smaller = states.len() < self.members[old].len();
        self.members.push(states);
        let splitter = if self.is_pending[old] || new_is_smaller { new } else { old };
        self.is_pending[splitter] = true;
        self.pending.push(splitter);
    }
}
