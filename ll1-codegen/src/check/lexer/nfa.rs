//! All the patterns as one nondeterministic automaton, by Thompson's construction.

use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::SliceExt;

use super::contender::{ContenderId, Contenders};
use super::expression::{Expression, SetId};
use super::subsets::TooLarge;

/// The most parts that the patterns may have together, with counted repetitions written out.
const SIZE_LIMIT: usize = 200_000;

index_type! { pub struct NodeId; }

pub enum Node {
    Read(SetId, NodeId),
    Fork(Vec<NodeId>),
    Match(ContenderId),
}

pub struct Nfa {
    pub nodes: IdVec<NodeId, Node>,
    /// The pattern that each node is part of. The nodes of one are consecutive.
    pub owners: IdVec<NodeId, ContenderId>,
    pub starts: IdVec<ContenderId, NodeId>,
}

impl Nfa {
    pub fn new(contenders: &Contenders) -> Result<Self, TooLarge> {
        let sizes = contenders.sizes();
        if sizes.total(|&size| size) > SIZE_LIMIT {
            return Err(TooLarge::blame(&sizes));
        }

        let mut nfa =
            Self { nodes: IdVec::default(), owners: IdVec::default(), starts: IdVec::default() };
        for (id, contender) in contenders.all.entries() {
            let end = nfa.nodes.push(Node::Match(id));
            let start = nfa.add(&contender.expression, end);
            nfa.starts.push(start);
            for _ in nfa.owners.len()..nfa.nodes.len() {
                nfa.owners.push(id);
            }
        }
        Ok(nfa)
    }

    /// Gives a node that matches `expression` and goes on to `next`.
    fn add(&mut self, expression: &Expression, next: NodeId) -> NodeId {
        match *expression {
            Expression::Character(set) => self.nodes.push(Node::Read(set, next)),
            Expression::Sequence(ref parts) => {
                parts.iter().rfold(next, |next, part| self.add(part, next))
            }
            Expression::Choice(ref options) => {
                let starts = options.map_vec(|option| self.add(option, next));
                self.nodes.push(Node::Fork(starts))
            }
            Expression::Repeat { ref body, min, max: None } => {
                let again = self.nodes.push(Node::Fork(Vec::new()));
                let last_copy = self.add(body, again);
                self.nodes[again] = Node::Fork(vec![last_copy, next]);
                if min == 0 { again } else { self.add_copies(body, min - 1, last_copy) }
            }
            Expression::Repeat { ref body, min, max: Some(max) } => {
                let optional = (min..max).fold(next, |rest, _| {
                    let copy = self.add(body, rest);
                    self.nodes.push(Node::Fork(vec![copy, next]))
                });
                self.add_copies(body, min, optional)
            }
        }
    }

    fn add_copies(&mut self, body: &Expression, count: usize, mut next: NodeId) -> NodeId {
        for _ in 0..count {
            next = self.add(body, next);
        }
        next
    }
}
