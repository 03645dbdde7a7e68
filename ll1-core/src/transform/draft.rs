//! The grammar while it is being rewritten.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::{Index, IndexMut};

use super::alternative::{Alternative, callees, distinct};
use super::facts::Facts;
use crate::RuleId;
use crate::graph::{self, Graph};
use crate::index::{Id, Ids};
use crate::lean::{PushAll, SliceExt};
use crate::marked::{MarkedGrammar, MarkedRule, MarkedSymbol};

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
        let reached = graph::reachable(&plain.call_graph(), plain.starts());
        let (mut rules, mut roots) = (Vec::new(), plain.starts().to_vec());
        for rule in plain.rules() {
            rules.push(Rule {
                alternatives: plain.alternatives(rule).map_vec(alternative),
                marked: written.rules[rule],
                owner: rule,
                role: Role::Written,
                facts: Facts::default(),
            });
            if !reached[rule] {
                roots.push(rule);
            }
        }
        let max_length = written.bodies.greatest(Vec::len) + GROWTH;
        let max_repeats = written.bodies.greatest(|body| repeats(body)) + REPEATS;
        Self { written, roots, effort: 0, max_length, max_repeats, rules }
    }

    pub fn rules(&self) -> Ids<RuleId> {
        Ids::below(self.rules.len())
    }

    /// The number of steps and productions, which budgets grow with.
    pub fn size(&self) -> usize {
        self.rules.total(|rule| size(&rule.alternatives))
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
        let mut calls = Graph::repeat(Vec::new(), self.rules.len());
        for rule in self.rules() {
            for alternative in &self[rule].alternatives {
                calls[rule].push_copies(&callees(&alternative.steps));
            }
        }
        calls
    }

    /// The rules still in use, callees first.
    pub fn live_rules(&self) -> Vec<RuleId> {
        graph::postorder(&self.call_graph(), &self.roots)
    }

    /// Whether a call of the rule may give way to its alternatives. Left recursion would never end.
    pub fn can_substitute(&self, rule: RuleId) -> bool {
        !self[rule].marked.opaque && !self[rule].facts.left_recursive
    }

    /// Whether substitution has made the sequence so long that it is unlikely ever to stop.
    pub fn diverges(&self, steps: &[MarkedSymbol]) -> bool {
        steps.len() > self.max_length
            || steps.len() > self.max_repeats && repeats(steps) > self.max_repeats
    }

    /// `outer` with each alternative of `rule` in place of the call of it at `index`.
    pub fn substitute(&self, outer: &Alternative, index: usize, rule: RuleId) -> Vec<Alternative> {
        let Rule { alternatives, role, .. } = &self[rule];
        // `outer` may stand for all the choices of `rule`, but each result makes just one of them.
        let mut choices = BTreeSet::new();
        for inner in alternatives {
            choices.extend(&inner.origins);
        }
        let kept = outer.origins_but(&choices);
        let fill = |inner: &Alternative| Alternative {
            steps: [&outer.steps[..index], &inner.steps, &outer.steps[index + 1..]].concat(),
            origins: match role {
                Role::Ascent => distinct(&[&inner.origins, &kept]),
                Role::Written | Role::Rest => distinct(&[&kept, &inner.origins]),
            },
            own: outer.own.clone(),
        };
        alternatives.map_vec(fill)
    }
}

/// What it costs to copy the alternatives.
pub(super) fn size(alternatives: &[Alternative]) -> usize {
    alternatives.total(Alternative::size)
}

/// How often the commonest symbol comes.
fn repeats(steps: &[MarkedSymbol]) -> usize {
    let (mut counts, mut most) = (BTreeMap::<MarkedSymbol, usize>::new(), 0);
    for &step in steps {
        if step.symbol().is_some() {
            let count = counts.entry(step).or_default();
            *count += 1;
            most = most.max(*count);
        }
    }
    most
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
