//! Makes the automaton deterministic by the subset construction: each state stands for the set of
//! nodes in which the nondeterministic automaton could be.

use std::collections::{BTreeMap, HashMap, HashSet};

use ll1_core::index::{Id, IdVec};

use super::classify::Classification;
use super::contender::ContenderId;
use super::expression::CharSetId;
use super::nfa::{Nfa, NfaNode, NfaNodeId};
use super::too_large::{MAX_STATES, TooLarge};
use crate::ir::lexer::alphabet::ClassId;
use crate::ir::lexer::dfa::{Edge, Edges, StateId};

/// Bounds the time that the construction takes. Each state costs a step for each class, so this
/// bounds the size of the run time's table too.
const MAX_STEPS: usize = 4_000_000;

/// A deterministic automaton in which several patterns may still match at once. Its states are in
/// breadth-first order from the starts.
pub struct Subsets {
    pub starts: Vec<StateId>,
    pub edges: Edges,
    /// The patterns that match in each state, in order.
    pub matches: IdVec<StateId, Vec<ContenderId>>,
    /// For each state but the starts, the state from which it was first reached.
    parents: IdVec<StateId, Option<StateId>>,
}

impl Subsets {
    /// It gets a start for each list of patterns in `starts`.
    pub fn new(
        nfa: &Nfa,
        classification: &Classification,
        starts: &[Vec<ContenderId>],
    ) -> Result<Self, TooLarge> {
        let mut construction = Construction {
            nfa,
            classification,
            subsets: IdVec::default(),
            ids: HashMap::new(),
            last_search: IdVec::repeat(0, nfa.nodes.len()),
            steps: 0,
        };
        let first_nodes = |patterns: &Vec<_>| patterns.iter().map(|&id| nfa.starts[id]).collect();
        let starts =
            starts.iter().map(|patterns| construction.state_of(first_nodes(patterns))).collect();
        let mut edges = Edges::default();
        let mut parents = vec![None; construction.subsets.len()];
        // Working out the edges of one state discovers further states.
        while edges.len() < construction.subsets.len() {
            let state = StateId::at(edges.len());
            let Some(row) = construction.edges(state) else {
                return Err(TooLarge::blame(&construction.shares()));
            };
            edges.push(row);
            parents.resize(construction.subsets.len(), Some(state));
        }

        let matched = |&node: &NfaNodeId| match nfa.nodes[node] {
            NfaNode::Match(contender) => Some(contender),
            _ => None,
        };
        let matches = construction.subsets.map(|nodes| nodes.iter().filter_map(matched).collect());
        Ok(Self { starts, edges, matches, parents: parents.into() })
    }

    /// A shortest text that leads to `state`.
    pub fn example(&self, mut state: StateId, classification: &Classification) -> String {
        let mut backwards = Vec::new();
        while let Some(parent) = self.parents[state] {
            let edges = self.edges[parent].iter().filter(|edge| edge.target == state);
            backwards.extend(classification.sample(edges.flat_map(|edge| &edge.classes).copied()));
            state = parent;
        }
        backwards.into_iter().rev().collect()
    }
}

struct Construction<'a> {
    nfa: &'a Nfa,
    classification: &'a Classification,
    /// The nodes of each state, in order and without forks.
    subsets: IdVec<StateId, Vec<NfaNodeId>>,
    /// The inverse of `subsets`.
    ids: HashMap<Vec<NfaNodeId>, StateId>,
    /// For each node, the last search through the forks that reached it. A search is known by the
    /// value of `steps` at its start, so nothing has to be cleared between searches.
    last_search: IdVec<NfaNodeId, usize>,
    /// The work done so far.
    steps: usize,
}

impl Construction<'_> {
    /// The edges out of `state`, or `None` once a limit is passed.
    fn edges(&mut self, state: StateId) -> Option<Vec<Edge>> {
        let mut successors = BTreeMap::<CharSetId, Vec<NfaNodeId>>::new();
        for &node in &self.subsets[state] {
            if let NfaNode::Read(set, next) = self.nfa.nodes[node] {
                successors.entry(set).or_default().push(next);
            }
        }

        let mut edges = Vec::new();
        for (sets, classes) in self.group_classes(successors.keys().copied()) {
            let nodes = sets.iter().flat_map(|set| &successors[set]).copied().collect();
            edges.push(Edge { classes, target: self.state_of(nodes) });
            if self.subsets.len() > MAX_STATES || self.steps > MAX_STEPS {
                return None;
            }
        }
        Some(edges)
    }

    /// Groups the classes by which of `sets` hold them, leaving out those that none does.
    fn group_classes(
        &mut self,
        sets: impl Iterator<Item = CharSetId>,
    ) -> BTreeMap<Vec<CharSetId>, Vec<ClassId>> {
        let mut holders = BTreeMap::<ClassId, Vec<CharSetId>>::new();
        for set in sets {
            let members = &self.classification.members[set];
            self.steps += members.len();
            for &class in members {
                holders.entry(class).or_default().push(set);
            }
        }
        let mut groups = BTreeMap::<_, Vec<ClassId>>::new();
        for (class, sets) in holders {
            groups.entry(sets).or_default().push(class);
        }
        groups
    }

    /// The state for these nodes and all that they fork to. It is added if it is new.
    fn state_of(&mut self, mut pending: Vec<NfaNodeId>) -> StateId {
        self.steps += 1;
        let search = self.steps;
        let mut subset = Vec::new();
        while let Some(node) = pending.pop() {
            self.steps += 1;
            if std::mem::replace(&mut self.last_search[node], search) != search {
                match &self.nfa.nodes[node] {
                    NfaNode::Fork(targets) => pending.extend(targets),
                    _ => subset.push(node),
                }
            }
        }
        subset.sort();
        *self.ids.entry(subset).or_insert_with_key(|subset| {
            self.steps += self.classification.alphabet.classes.len();
            self.subsets.push(subset.clone())
        })
    }

    /// Each pattern's share of the size so far: how many nodes its states would hold if it were the
    /// only pattern.
    fn shares(&self) -> IdVec<ContenderId, usize> {
        let owners = &self.nfa.owners;
        let mut shares = IdVec::repeat(0, self.nfa.starts.len());
        let mut seen = HashSet::new();
        for nodes in self.subsets.iter() {
            for part in nodes.chunk_by(|&one, &other| owners[one] == owners[other]) {
                if seen.insert(part) {
                    shares[owners[part[0]]] += part.len();
                }
            }
        }
        shares
    }
}
