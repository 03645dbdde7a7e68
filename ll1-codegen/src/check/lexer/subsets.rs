//! Makes the automaton deterministic: each state is a set of the nondeterministic one's nodes.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::{Id, IdVec};
use ll1_core::lean::{PushAll, SliceExt, sort};

use super::alphabet::{Alphabet, ClassId};
use super::contender::ContenderId;
use super::dfa::{Edge, Edges, StateId};
use super::expression::SetId;
use super::nfa::{Nfa, Node, NodeId};

/// The most states that a lexer may have, before equal ones are merged.
pub const STATE_LIMIT: usize = 10_000;

/// Bounds the time that the construction takes, and the cells of the tables.
const STEP_LIMIT: usize = 4_000_000;

/// The states are in breadth-first order from the start.
pub struct Subsets {
    pub edges: Edges,
    /// The patterns that match in each state, in order.
    pub matches: IdVec<StateId, Vec<ContenderId>>,
    /// The state from which each was first reached.
    finders: IdVec<StateId, Option<StateId>>,
}

pub struct TooLarge {
    /// The pattern with the largest share.
    pub culprit: ContenderId,
    /// Whether its share is so large that the fault is its own.
    pub alone: bool,
}

impl TooLarge {
    pub fn blame(shares: &IdVec<ContenderId, usize>) -> Self {
        let largest = shares.greatest(|&share| share);
        let culprit = ContenderId::at(shares.iter().position(|&it| it == largest).unwrap_or(0));
        let total = shares.total(|&share| share);
        Self { culprit, alone: shares[culprit] > total / 4 }
    }
}

impl Subsets {
    pub fn new(nfa: &Nfa, alphabet: &Alphabet) -> Result<Self, TooLarge> {
        let mut builder = Builder {
            nfa,
            alphabet,
            subsets: IdVec::default(),
            ids: BTreeMap::new(),
            visits: IdVec::repeat(0, nfa.nodes.len()),
            steps: 0,
        };
        builder.state(nfa.starts.to_vec());
        let mut edges = Edges::default();
        let mut finders = IdVec::repeat(None, 1);
        while edges.len() < builder.subsets.len() {
            let Some(row) = builder.edges(StateId::at(edges.len())) else {
                return Err(TooLarge::blame(&builder.shares()));
            };
            let state = edges.push(row);
            for _ in finders.len()..builder.subsets.len() {
                finders.push(Some(state));
            }
        }

        let matched = |&node: &NodeId| match nfa.nodes[node] {
            Node::Match(contender) => Some(contender),
            _ => None,
        };
        let matches = builder.subsets.map(|nodes| nodes.filter_map_vec(matched));
        Ok(Self { edges, matches, finders })
    }

    /// A shortest text that leads to `state`.
    pub fn example(&self, mut state: StateId, alphabet: &Alphabet) -> String {
        let mut letters = Vec::new();
        while let Some(from) = self.finders[state] {
            let mut classes = Vec::new();
            for edge in &self.edges[from] {
                if edge.target == state {
                    classes.push_copies(&edge.classes);
                }
            }
            letters.push_some(alphabet.sample(&classes));
            state = from;
        }
        letters.reverse();
        String::from_iter(&letters)
    }
}

struct Builder<'a> {
    nfa: &'a Nfa,
    alphabet: &'a Alphabet,
    /// The nodes of each state, in order and without forks.
    subsets: IdVec<StateId, Vec<NodeId>>,
    ids: BTreeMap<Vec<NodeId>, StateId>,
    /// For each node, the value of `steps` at the start of the last search that reached it.
    visits: IdVec<NodeId, usize>,
    steps: usize,
}

impl Builder<'_> {
    /// `None` once a limit is passed.
    fn edges(&mut self, state: StateId) -> Option<Vec<Edge>> {
        let mut successors = BTreeMap::<SetId, Vec<NodeId>>::new();
        for &node in &self.subsets[state] {
            if let Node::Read(set, next) = self.nfa.nodes[node] {
                successors.entry(set).or_default().push(next);
            }
        }

        let mut edges = Vec::new();
        for (sets, classes) in &self.group_classes(&successors.keys().copied().collect()) {
            let mut nodes = Vec::new();
            for set in sets {
                nodes.push_copies(&successors[set]);
            }
            edges.push(Edge { classes: classes.clone(), target: self.state(nodes) });
            if self.subsets.len() > STATE_LIMIT || self.steps > STEP_LIMIT {
                return None;
            }
        }
        Some(edges)
    }

    /// Groups the classes by which of `sets` hold them, leaving out those that none does.
    fn group_classes(&mut self, sets: &BTreeSet<SetId>) -> BTreeMap<Vec<SetId>, Vec<ClassId>> {
        let mut holders = BTreeMap::<ClassId, Vec<SetId>>::new();
        for &set in sets {
            self.steps += self.alphabet.members[set].len();
            for &class in &self.alphabet.members[set] {
                holders.entry(class).or_default().push(set);
            }
        }
        let mut groups = BTreeMap::<_, Vec<ClassId>>::new();
        for (&class, sets) in &holders {
            groups.entry(sets.clone()).or_default().push(class);
        }
        groups
    }

    /// The state of these nodes and all that they fork to.
    fn state(&mut self, mut pending: Vec<NodeId>) -> StateId {
        self.steps += 1;
        let search = self.steps;
        let mut subset = Vec::new();
        while let Some(node) = pending.pop() {
            self.steps += 1;
            if std::mem::replace(&mut self.visits[node], search) != search {
                match &self.nfa.nodes[node] {
                    Node::Fork(targets) => pending.push_copies(targets),
                    _ => subset.push(node),
                }
            }
        }
        sort::ascending(&mut subset);
        *self.ids.entry(subset.clone()).or_insert_with(|| {
            self.steps += self.alphabet.classes.len();
            self.subsets.push(subset)
        })
    }

    /// For each pattern, the total size of the states that it would have had by itself so far.
    fn shares(&self) -> IdVec<ContenderId, usize> {
        let owners = &self.nfa.owners;
        let (mut shares, mut seen) = (IdVec::repeat(0, self.nfa.starts.len()), BTreeSet::new());
        for nodes in self.subsets.iter() {
            for part in nodes.chunk_by(|&one, &other| owners[one] == owners[other]) {
                if seen.insert(part.to_vec()) {
                    shares[owners[part[0]]] += part.len();
                }
            }
        }
        shares
    }
}
