//! The grammar while it is being rewritten.

use std::ops::{Index, IndexMut};

use super::alternative::{Alternative, callee, distinct};
use super::facts::Facts;
use crate::RuleId;
use crate::graph::{self, Graph};
use crate::index::Id;
use crate::lean::{CollectVec, SortedSet, sort};
use crate::marked::{MarkedGrammar, MarkedRule, Step};

/// How many steps longer than the longest written production a sequence may grow. Substituting a
/// ladder of precedence rules adds a few for each level; a sequence that diverges passes any bound.
const GROWTH: usize = 160;
/// How many more times a symbol may come in a sequence than any does in a written production. Most
/// divergence piles up one symbol, and this catches it long before the sequence is too long.
const REPEATS: usize = 4;

pub(super) struct Draft<'a> {
    pub written: &'a MarkedGrammar,
    /// The rules that must stay: the start symbols, and those that were never reachable.
    pub roots: Vec<RuleId>,
    /// The steps that the passes have spent.
    pub effort: usize,
    max_length: usize,
    max_repeats: usize,
    rules: Vec<Rule>,
}

pub(super) struct Rule {
    pub alternatives: Vec<Alternative>,
    pub marked: MarkedRule,
    pub owner: RuleId,
    pub role: Role,
    pub facts: Facts,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Written,
    /// A helper that finishes the productions of its caller.
    Rest,
    /// A helper whose productions enclose what its caller has built: a removed left recursion.
    Ascent,
}

impl<'a> Draft<'a> {
    pub fn new(written: &'a MarkedGrammar) -> Self {
        let plain = &written.plain;
        let alternative = |&id| Alternative {
            steps: written.bodies[id].clone(),
            origins: vec![id],
            own: vec![id],
        };
        let rule = |rule| Rule {
            alternatives: plain.alternatives(rule).iter().map(alternative).collect_vec(),
            marked: written.rules[rule],
            owner: rule,
            role: Role::Written,
            facts: Facts::default(),
        };
        let reached = graph::reachable(&plain.call_graph(), plain.starts().iter().copied());
        let unreached = plain.rules().filter(|&rule| !reached[rule]);
        Self {
            written,
            roots: plain.starts().iter().copied().chain(unreached).collect_vec(),
            effort: 0,
            max_length: written.bodies.iter().map(Vec::len).max().unwrap_or(0) + GROWTH,
            max_repeats: written.bodies.iter().map(|body| repeats(body)).max().unwrap_or(0)
                + REPEATS,
            rules: plain.rules().map(rule).collect_vec(),
        }
    }

    pub fn rules(&self) -> impl ExactSizeIterator<Item = RuleId> + use<> {
        (0..self.rules.len()).map(RuleId::at)
    }

    /// The number of steps and productions, which budgets grow with.
    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| size(&rule.alternatives)).sum()
    }

    /// Adds a helper, as yet without alternatives or facts.
    pub fn add_helper(&mut self, owner: RuleId, role: Role, inputs: usize) -> RuleId {
        let marked = MarkedRule { inputs, rewrite: true, opaque: false };
        let facts = Facts::default();
        self.rules.push(Rule { alternatives: Vec::new(), marked, owner, role, facts });
        RuleId::at(self.rules.len() - 1)
    }

    /// Drops the helpers added since there were `count` rules.
    pub fn truncate(&mut self, count: usize) {
        self.rules.truncate(count);
    }

    pub fn call_graph(&self) -> Graph<RuleId> {
        let calls = |rule: &Rule| {
            let steps = rule.alternatives.iter().flat_map(|alternative| &alternative.steps);
            steps.filter_map(|&step| callee(step)).collect_vec()
        };
        self.rules.iter().map(calls).collect()
    }

    /// The rules still in use, callees first.
    pub fn live_rules(&self) -> Vec<RuleId> {
        graph::postorder(&self.call_graph(), self.roots.iter().copied())
    }

    /// Whether a call of the rule may give way to its alternatives. Left recursion would never end.
    pub fn can_substitute(&self, rule: RuleId) -> bool {
        !self[rule].marked.opaque && !self[rule].facts.left_recursive
    }

    /// Whether substitution has made the sequence so long that it is unlikely ever to stop.
    pub fn diverges(&self, steps: &[Step]) -> bool {
        steps.len() > self.max_length
            || steps.len() > self.max_repeats && repeats(steps) > self.max_repeats
    }

    /// `outer` with each alternative of `rule` in place of the call of it at `index`.
    pub fn substitute(&self, outer: &Alternative, index: usize, rule: RuleId) -> Vec<Alternative> {
        let Rule { alternatives, role, .. } = &self[rule];
        // `outer` may stand for all the choices of `rule`, but each result makes just one of them.
        let choices: SortedSet<_> = alternatives.iter().flat_map(|inner| &inner.origins).collect();
        let settled = |origin: &&_| !choices.contains(origin) || outer.own.contains(origin);
        let kept = outer.origins.iter().filter(settled).copied().collect_vec();
        let fill = |inner: &Alternative| Alternative {
            steps: [&outer.steps[..index], &inner.steps, &outer.steps[index + 1..]].concat(),
            origins: match role {
                Role::Ascent => distinct(inner.origins.iter().chain(&kept)),
                Role::Written | Role::Rest => distinct(kept.iter().chain(&inner.origins)),
            },
            own: outer.own.clone(),
        };
        alternatives.iter().map(fill).collect_vec()
    }
}

/// What it costs to copy the alternatives.
pub(super) fn size<'a>(alternatives: impl IntoIterator<Item = &'a Alternative>) -> usize {
    alternatives.into_iter().map(|one| 1 + one.steps.len() + one.origins.len()).sum()
}

/// How often the commonest symbol comes.
fn repeats(steps: &[Step]) -> usize {
    let mut symbols = steps.iter().filter_map(|step| step.symbol()).collect_vec();
    sort::ascending(&mut symbols);
    symbols.chunk_by(PartialEq::eq).map(<[_]>::len).max().unwrap_or(0)
}

impl Index<RuleId> for Draft<'_> {
    type Output = Rule;
    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}

impl IndexMut<RuleId> for Draft<'_> {
    fn index_mut(&mut self, rule: RuleId) -> &mut Rule {
        &mut self.rules[rule.index()]
    }
}
