//! Looks for a rewrite that cures one problem, and checks it by analysing the result.

use super::problem::cells;
use super::{Explainer, Fault, Problem};
use crate::graph::{self, Graph};
use crate::index::IdVec;
use crate::lean::{CollectVec, SortedSet};
use crate::marked::MarkedRule;
use crate::transform::{Transformed, partly_to_ll1};
use crate::{Analysis, ConflictKind, Grammar, RuleId, Symbol, TerminalSet};

/// What a failure costs even in the smallest grammar, since a rewrite that diverges takes its time.
const STEPS_PER_FAILURE: usize = 5_000;
const PASSES_PER_FAILURE: usize = 8;
/// Nobody would paste a rewrite of more rules, or of more alternatives, than this.
const MOST_RULES: usize = 24;
const MOST_ALTERNATIVES: usize = 100;

/// A grammar for the same language that lacks one problem, and has no new one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// The whole grammar. Terminals and rules keep their ids, and new rules come after the old. A rule
    /// that is no longer called has no productions.
    pub grammar: Grammar,
    /// The old rules that differ, each followed by its new rules.
    pub changed: Vec<RuleId>,
    /// For each rule, the old rule whose job it does or finishes.
    #[doc(hidden)]
    pub owners: IdVec<RuleId, RuleId>,
}

impl Explainer<'_> {
    /// Left factoring or the removal of left recursion, if that cures the problem.
    pub fn fix(&mut self, problem: &Problem) -> Option<Fix> {
        self.fix_around(problem, |_| false)
    }

    /// The same, where calls of the `opaque` rules must stay calls.
    #[doc(hidden)]
    pub fn fix_around(
        &mut self,
        problem: &Problem,
        opaque: impl Fn(RuleId) -> bool,
    ) -> Option<Fix> {
        if matches!(problem.fault, Fault::Unproductive(_)) {
            return None;
        }
        self.fix_budget.spend(self.size).ok()?;
        let (old, chosen) = (self.grammar, self.rules_to_rewrite(problem));
        let alternatives: usize = chosen.iter().map(|&rule| old.alternatives(rule).len()).sum();
        if chosen.len() > MOST_RULES || alternatives > MOST_ALTERNATIVES {
            return None;
        }
        let marked =
            |rule| MarkedRule { inputs: 0, rewrite: chosen.contains(&rule), opaque: opaque(rule) };
        let (Transformed { grammar, changed }, owners) = partly_to_ll1(old, &marked);
        let fix = Fix { grammar, changed, owners };
        if fix.changed.is_empty() || !self.cures(&fix, problem) {
            _ = self.fix_budget.spend(STEPS_PER_FAILURE + PASSES_PER_FAILURE * self.size);
            return None;
        }
        Some(fix)
    }

    /// The rules that a cure must restructure. For a clash with what follows a rule, these are the
    /// ones that put it there.
    #[doc(hidden)]
    pub fn rules_to_rewrite(&self, problem: &Problem) -> SortedSet<RuleId> {
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            return recursion.rules.iter().copied().collect();
        }
        let (follow, first): (Vec<_>, Vec<_>) =
            problem.conflicts.iter().partition(|it| it.kind == ConflictKind::FirstFollow);
        let mut rules: SortedSet<_> = first.iter().map(|conflict| conflict.rule).collect();
        let terminals = follow.iter().flat_map(|conflict| conflict.terminals.iter()).collect();
        rules.extend(self.rules_that_follow(follow.iter().map(|it| it.rule), &terminals));
        rules
    }

    /// The rules in which one of `terminals` can come straight after one of `rules`.
    fn rules_that_follow(
        &self,
        rules: impl Iterator<Item = RuleId>,
        terminals: &TerminalSet,
    ) -> Vec<RuleId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let productions = || grammar.productions().map(|id| grammar.production(id));
        let can_end_so = graph::reachable(&self.endings(), rules);
        let is_followed = |symbols: &[Symbol], position: usize| {
            symbols[position].rule().is_some_and(|rule| can_end_so[rule])
                && !sets.first_of(&symbols[position + 1..]).is_disjoint(terminals)
        };
        productions()
            .filter(|it| (0..it.symbols.len()).any(|position| is_followed(&it.symbols, position)))
            .map(|production| production.rule)
            .collect_vec()
    }

    /// An edge from each rule to those that it can end.
    pub(super) fn endings(&self) -> Graph<RuleId> {
        let mut ends = Graph::repeat(Vec::new(), self.grammar.rules().len());
        for production in self.grammar.productions().map(|id| self.grammar.production(id)) {
            for rule in production.symbols.iter().rev().map_while(|symbol| symbol.rule()) {
                ends[rule].push(production.rule);
                if !self.analysis.sets().is_nullable(rule) {
                    break;
                }
            }
        }
        ends
    }

    /// Whether all that is wrong with the new grammar is the other problems of the old.
    fn cures(&self, fix: &Fix, problem: &Problem) -> bool {
        let after = Analysis::new(&fix.grammar);
        let recursive = self.analysis.left_recursions().iter();
        let others = recursive.filter(|it| problem.fault != Fault::LeftRecursion((*it).clone()));
        let may_recurse: SortedSet<_> = others.flat_map(|recursion| &recursion.rules).collect();
        let mut recursive = after.left_recursions().iter().flat_map(|recursion| &recursion.rules);
        if !recursive.all(|&rule| may_recurse.contains(&fix.owners[rule])) {
            return false;
        }

        let own = cells(&problem.conflicts);
        let mut allowed = cells(self.analysis.conflicts());
        allowed.retain(|cell, _| !own.contains_key(cell));
        cells(after.conflicts()).into_iter().all(|((rule, terminal), cell)| {
            allowed.remove(&(fix.owners[rule], terminal)).is_some_and(|old| cell.len() <= old.len())
        })
    }
}
