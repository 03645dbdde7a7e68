//! Finds the rules that can begin with themselves.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, VecDeque};

use crate::graph::{Components, Graph};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol};

/// Rules that can reach themselves before any token is read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LeftRecursion {
    /// All the rules that can each begin with every other, in the grammar's order.
    pub rules: Vec<RuleId>,
    /// A shortest cycle from the first of those rules back to it.
    pub cycle: Vec<LeftCall>,
}

/// A place where a production can begin with a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LeftCall {
    /// The calling production.
    pub production: ProductionId,
    /// The position of the called rule in it. Every symbol before is nullable.
    pub position: usize,
    /// The rule called.
    pub callee: RuleId,
}

/// The shape of a left-recursive cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum LeftRecursionKind {
    /// `A -> A x`.
    Direct,
    /// `A -> B x` and `B -> A y`.
    Indirect,
    /// `A -> B A x`, where `B` can be empty.
    Hidden,
}

impl LeftRecursion {
    /// The shape of [`cycle`](Self::cycle).
    pub fn kind(&self) -> LeftRecursionKind {
        if self.cycle.iter().any(|call| call.position > 0) {
            LeftRecursionKind::Hidden
        } else if self.cycle.len() > 1 {
            LeftRecursionKind::Indirect
        } else {
            LeftRecursionKind::Direct
        }
    }

    pub(crate) fn find_all(grammar: &Grammar, sets: &Sets) -> Vec<Self> {
        let calls = left_calls(grammar, sets);
        let graph: Graph<RuleId> =
            calls.map(|calls| calls.iter().map(|call| call.callee).collect());
        let components = Components::new(&graph);
        graph
            .ids()
            .filter(|&rule| components.is_cyclic(rule) && components.around(rule)[0] == rule)
            .map(|first| Self {
                rules: components.around(first).to_vec(),
                cycle: shortest_cycle(grammar, &calls, first),
            })
            .collect()
    }
}

/// For each rule, the calls that it can make before it has read a token.
fn left_calls(grammar: &Grammar, sets: &Sets) -> IdVec<RuleId, Vec<LeftCall>> {
    let mut calls = IdVec::<RuleId, Vec<_>>::repeat(Vec::new(), grammar.rules().len());
    for id in grammar.productions() {
        let production = grammar.production(id);
        for (position, &symbol) in sets.leading(&production.symbols).iter().enumerate() {
            if let Symbol::Rule(callee) = symbol {
                calls[production.rule].push(LeftCall { production: id, position, callee });
            }
        }
    }
    calls
}

/// Searches breadth first from `start` until it comes back, then retraces the calls.
fn shortest_cycle(
    grammar: &Grammar,
    calls: &IdVec<RuleId, Vec<LeftCall>>,
    start: RuleId,
) -> Vec<LeftCall> {
    let mut reached_by = HashMap::new();
    let mut queue = VecDeque::from([start]);
    while let Some(rule) = queue.pop_front()
        && !reached_by.contains_key(&start)
    {
        for &call in &calls[rule] {
            if let Entry::Vacant(unreached) = reached_by.entry(call.callee) {
                unreached.insert(call);
                queue.push_back(call.callee);
            }
        }
    }
    let mut cycle = Vec::new();
    let mut rule = start;
    while let Some(call) = reached_by.remove(&rule) {
        cycle.push(call);
        rule = grammar.production(call.production).rule;
    }
    cycle.reverse();
    cycle
}
