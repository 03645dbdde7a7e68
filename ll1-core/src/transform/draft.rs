//! The grammar while it is being rewritten.
//!
//! A draft starts with the *written* rules, which are those of the grammar that was given. The
//! passes change their alternatives and add *helpers*, such as `SumRest`. To *substitute* a rule is
//! to replace a call of it by each of its alternatives: with `B -> y | z`, `A -> B x` becomes
//! `A -> y x | z x`.

use std::collections::BTreeMap;
use std::ops::{Index, IndexMut};

use super::alternative::{DraftAlternative, callees, distinct, total_size};
use crate::graph::{self, Graph};
use crate::index::IdVec;
use crate::marked::{MarkedGrammar, MarkedRule, MarkedSymbol, Marker};
use crate::{RuleId, TerminalSet};

/// How many symbols longer than the longest written production a body may grow. Substituting a
/// ladder of precedence rules adds only a few for each level, whereas a substitution that never
/// ends passes any limit.
const MAX_EXTRA_LENGTH: usize = 160;
/// How many more times a symbol may occur in a body than any does in a written production. A
/// substitution that never ends mostly piles up one symbol, which shows long before the body is too
/// long.
const MAX_EXTRA_REPEATS: usize = 4;

/// A grammar that is being rewritten. Index it with a [`RuleId`] to get at a rule.
pub(super) struct Draft<'a> {
    /// The grammar that was given.
    pub written: &'a MarkedGrammar,
    /// The rules that must stay: the start symbols, and those that were never reachable.
    pub roots: Vec<RuleId>,
    /// The steps that the passes have spent.
    pub effort: usize,
    /// Whether a pass has spent all that it had.
    pub ran_out: bool,
    max_length: usize,
    max_repeats: usize,
    rules: IdVec<RuleId, DraftRule>,
}

/// A written rule or a helper.
pub(super) struct DraftRule {
    pub alternatives: Vec<DraftAlternative>,
    pub marked: MarkedRule,
    /// The written rule whose job it does or finishes. A written rule owns itself.
    pub owner: RuleId,
    pub kind: RuleKind,
    /// As of the last [`Draft::update_facts`], or of when the rule was added.
    pub facts: RuleFacts,
}

/// Where a rule of a draft comes from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RuleKind {
    Written,
    /// A helper made by factoring, which finishes the productions of its caller.
    Rest,
    /// A helper made by removing left recursion. Its productions enclose what its caller has built,
    /// so it climbs the parse tree.
    Ascent,
}

/// What the passes need to know of a rule.
#[derive(Clone, Default)]
pub(super) struct RuleFacts {
    pub nullable: bool,
    pub first: TerminalSet,
    /// The tokens that it can go on with at a point where it could also end: `y`, for
    /// `A -> x B; B -> y | ε`. Rules that cannot be substituted are not looked into.
    pub continues_with: TerminalSet,
    /// Whether it, or a rule that it leads to, has an action.
    pub runs_action: bool,
    pub left_recursive: bool,
}

impl<'a> Draft<'a> {
    pub fn new(written: &'a MarkedGrammar) -> Self {
        let plain = &written.plain;
        let alternative = |&id| DraftAlternative {
            body: written.bodies[id].clone(),
            origins: vec![id],
            own_origins: vec![id],
        };
        let rules = IdVec::from_fn(plain.rules().len(), |rule| DraftRule {
            alternatives: plain.alternatives(rule).iter().map(alternative).collect(),
            marked: written.rules[rule],
            owner: rule,
            kind: RuleKind::Written,
            facts: RuleFacts::default(),
        });
        let reached = graph::reachable(&plain.call_graph(), plain.starts());
        let unreached = plain.rules().filter(|&rule| !reached[rule]);
        let longest = written.bodies.iter().map(Vec::len).max().unwrap_or(0);
        let most_repeats = written.bodies.iter().map(|body| repeats(body)).max().unwrap_or(0);
        Self {
            written,
            roots: plain.starts().iter().copied().chain(unreached).collect(),
            effort: 0,
            ran_out: false,
            max_length: longest + MAX_EXTRA_LENGTH,
            max_repeats: most_repeats + MAX_EXTRA_REPEATS,
            rules,
        }
    }

    /// Every rule: the written ones, then the helpers.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = RuleId> + use<> {
        self.rules.ids()
    }

    /// The size of all its alternatives. The budgets of the passes grow with this.
    pub fn size(&self) -> usize {
        self.rules.iter().map(|rule| total_size(&rule.alternatives)).sum()
    }

    /// Adds a helper, as yet without alternatives or facts.
    pub fn add_helper(&mut self, owner: RuleId, kind: RuleKind, inputs: usize) -> RuleId {
        let marked = MarkedRule { inputs, rewrite: true, opaque: false };
        let facts = RuleFacts::default();
        self.rules.push(DraftRule { alternatives: Vec::new(), marked, owner, kind, facts })
    }

    /// Drops the helpers added since there were `count` rules.
    pub fn truncate(&mut self, count: usize) {
        self.rules.truncate(count);
    }

    /// An edge from each rule for every call in its alternatives.
    pub fn call_graph(&self) -> Graph<RuleId> {
        self.rules.map(|rule| rule.alternatives.iter().flat_map(|it| callees(&it.body)).collect())
    }

    /// The rules still in use, callees first.
    pub fn live_rules(&self) -> Vec<RuleId> {
        graph::postorder(&self.call_graph(), &self.roots)
    }

    /// The marker that `symbol` stands for, if it is one.
    pub fn marker(&self, symbol: MarkedSymbol) -> Option<Marker> {
        match symbol {
            MarkedSymbol::Marker { marker, .. } => Some(self.written.markers[marker]),
            MarkedSymbol::Symbol(_) => None,
        }
    }

    /// Whether `symbol` is a marker that nothing may move across.
    pub fn is_pinned(&self, symbol: MarkedSymbol) -> bool {
        self.marker(symbol) == Some(Marker::Pinned)
    }

    /// Whether the rule may be substituted. For a left-recursive one that would never end.
    pub fn can_substitute(&self, rule: RuleId) -> bool {
        !self[rule].marked.opaque && !self[rule].facts.left_recursive
    }

    /// Whether substitution has made `body` so long that it is unlikely ever to stop.
    pub fn diverges(&self, body: &[MarkedSymbol]) -> bool {
        body.len() > self.max_length
            || body.len() > self.max_repeats && repeats(body) > self.max_repeats
    }

    /// `outer` with each alternative of `rule` in place of the call of it at `index`.
    pub fn substitute(
        &self,
        outer: &DraftAlternative,
        index: usize,
        rule: RuleId,
    ) -> Vec<DraftAlternative> {
        let DraftRule { alternatives, kind, .. } = &self[rule];
        // If `outer` came from factoring, it has the origins of all the alternatives of `rule`.
        // Each result takes only one of those, so it must not keep the origins of the others.
        let of_all = alternatives.iter().flat_map(|inner| &inner.origins).copied().collect();
        let kept = outer.origins_without(&of_all);
        let fill = |inner: &DraftAlternative| DraftAlternative {
            body: [&outer.body[..index], &inner.body, &outer.body[index + 1..]].concat(),
            origins: match kind {
                RuleKind::Ascent => distinct(inner.origins.iter().chain(&kept)),
                RuleKind::Written | RuleKind::Rest => distinct(kept.iter().chain(&inner.origins)),
            },
            own_origins: outer.own_origins.clone(),
        };
        alternatives.iter().map(fill).collect()
    }
}

/// How often the commonest terminal or rule occurs in `body`.
fn repeats(body: &[MarkedSymbol]) -> usize {
    let mut counts = BTreeMap::new();
    for symbol in body.iter().filter_map(|marked| marked.symbol()) {
        *counts.entry(symbol).or_insert(0) += 1;
    }
    counts.into_values().max().unwrap_or(0)
}

impl Index<RuleId> for Draft<'_> {
    type Output = DraftRule;
    fn index(&self, rule: RuleId) -> &DraftRule {
        &self.rules[rule]
    }
}

impl IndexMut<RuleId> for Draft<'_> {
    fn index_mut(&mut self, rule: RuleId) -> &mut DraftRule {
        &mut self.rules[rule]
    }
}
