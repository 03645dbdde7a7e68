//! All the patterns as one nondeterministic automaton, by Thompson's construction.

use ll1_core::index::IdVec;
use ll1_core::index_type;

use super::contender::{ContenderId, Contenders};
use super::expression::{CharSetId, Expression};
use super::too_large::TooLarge;

/// The most parts that the patterns may have together, with counted repetitions written out.
const MAX_SIZE: usize = 200_000;

index_type! { pub struct NfaNodeId; }

pub enum NfaNode {
    /// Reads one character of the set, and goes on to the node.
    Read(CharSetId, NfaNodeId),
    /// Goes on to all of these nodes, without reading.
    Fork(Vec<NfaNodeId>),
    /// The pattern has matched.
    Match(ContenderId),
}

pub struct Nfa {
    pub nodes: IdVec<NfaNodeId, NfaNode>,
    /// The pattern that each node is part of. The nodes of one pattern are consecutive.
    pub owners: IdVec<NfaNodeId, ContenderId>,
    /// The first node of each pattern.
    pub starts: IdVec<ContenderId, NfaNodeId>,
}

impl Nfa {
    pub fn new(contenders: &Contenders) -> Result<Self, TooLarge> {
        let sizes = contenders.sizes();
        if sizes.iter().copied().fold(0, usize::saturating_add) > MAX_SIZE {
            return Err(TooLarge::blame(&sizes));
        }

        let mut nfa =
            Self { nodes: IdVec::default(), owners: IdVec::default(), starts: IdVec::default() };
        for (id, contender) in contenders.all.entries() {
            let end = nfa.nodes.push(NfaNode::Match(id));
            let start = nfa.add(&contender.expression, end);
            nfa.starts.push(start);
            for _ in nfa.owners.len()..nfa.nodes.len() {
                nfa.owners.push(id);
            }
        }
        Ok(nfa)
    }

    /// Adds nodes that match `expression` and then go on to `next`, and gives the first of them. So
    /// an automaton is built from its end backwards.
    fn add(&mut self, expression: &Expression, next: NfaNodeId) -> NfaNodeId {
        match *expression {
            Expression::Character(set) => self.nodes.push(NfaNode::Read(set, next)),
            Expression::Sequence(ref parts) => {
                parts.iter().rfold(next, |next, part| self.add(part, next))
            }
            Expression::Choice(ref options) => {
                let starts = options.iter().map(|option| self.add(option, next)).collect();
                self.nodes.push(NfaNode::Fork(starts))
            }
            Expression::Repeat { ref body, min, max: None } => {
                let again = self.nodes.push(NfaNode::Fork(Vec::new()));
                let last_copy = self.add(body, again);
                self.nodes[again] = NfaNode::Fork(vec![last_copy, next]);
                if min == 0 { again } else { self.add_copies(body, min - 1, last_copy) }
            }
            Expression::Repeat { ref body, min, max: Some(max) } => {
                let optional = (min..max).fold(next, |rest, _| {
                    let copy = self.add(body, rest);
                    self.nodes.push(NfaNode::Fork(vec![copy, next]))
                });
                self.add_copies(body, min, optional)
            }
        }
    }

    /// The same as [`add`](Self::add), for `count` copies of `body` in a row.
    fn add_copies(&mut self, body: &Expression, count: usize, next: NfaNodeId) -> NfaNodeId {
        (0..count).fold(next, |next, _| self.add(body, next))
    }
}
