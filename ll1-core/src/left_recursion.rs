use std::collections::BTreeMap;

use crate::graph::{Components, Graph};
use crate::index::IdVec;
use crate::lean::SliceExt;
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
        let graph: Graph<RuleId> = calls.map(|calls| calls.map_vec(|call| call.callee));
        let components = Components::new(&graph);
        let mut found = Vec::new();
        for rule in graph.ids() {
            let rules = components.around(rule);
            if rules[0] == rule && components.is_cyclic(rule) {
                let cycle = shortest_cycle(grammar, &calls, rule);
                found.push(Self { cycle, rules: rules.to_vec() });
            }
        }
        found
    }
}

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

fn shortest_cycle(
    grammar: &Grammar,
    calls: &IdVec<RuleId, Vec<LeftCall>>,
    start: RuleId,
) -> Vec<LeftCall> {
    let mut reached_by = BTreeMap::new();
    let (mut queue, mut next) = (vec![start], 0);
    while next < queue.len() && !reached_by.contains_key(&start) {
        for &call in &calls[queue[next]] {
            if !reached_by.contains_key(&call.callee) {
                reached_by.insert(call.callee, call);
                queue.push(call.callee);
            }
        }
        next += 1;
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
