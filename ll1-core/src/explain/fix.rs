//! Looks for a rewrite that cures one problem, and checks it by analysing the result.

use std::collections::BTreeSet;

use super::explainer::Explainer;
use super::problem::{Fault, Problem, clashing_cells};
use crate::graph;
use crate::index::IdVec;
use crate::marked::MarkedRule;
use crate::transform::{Transformed, partly_to_ll1};
use crate::{Analysis, ConflictKind, Grammar, Production, RuleId, TerminalSet};

/// What a failed fix costs even in the smallest grammar, since a rewrite can grow for a long time
/// before it gives up.
const STEPS_PER_FAILURE: usize = 5_000;
/// What it costs on top of that, in passes over the grammar.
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

    /// As [`fix`](Self::fix), but calls of the `opaque` rules must stay calls.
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
        let (Transformed { grammar, changed }, owners) = partly_to_ll1(old, marked);
        let fix = Fix { grammar, changed, owners };
        if fix.changed.is_empty() || !self.cures(&fix, problem) {
            _ = self.fix_budget.spend(STEPS_PER_FAILURE + PASSES_PER_FAILURE * self.size);
            return None;
        }
        Some(fix)
    }

    /// The rules that a cure must restructure. For a FIRST/FOLLOW conflict these are not the rule
    /// that has it, but those that put the clashing terminal after that rule.
    #[doc(hidden)]
    pub fn rules_to_rewrite(&self, problem: &Problem) -> BTreeSet<RuleId> {
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            return recursion.rules.iter().copied().collect();
        }
        let mut rules = BTreeSet::new();
        let mut followed = Vec::new();
        let mut terminals = TerminalSet::new();
        for conflict in &problem.conflicts {
            if conflict.kind == ConflictKind::FirstFollow {
                followed.push(conflict.rule);
                terminals.insert_all(&conflict.terminals);
            } else {
                rules.insert(conflict.rule);
            }
        }
        rules.extend(self.rules_that_put_after(&followed, &terminals));
        rules
    }

    /// The rules in which one of `terminals` can come straight after one of `rules`.
    fn rules_that_put_after(
        &self,
        rules: &[RuleId],
        terminals: &TerminalSet,
    ) -> impl Iterator<Item = RuleId> {
        let ends_in_one = graph::reachable(&self.endings(), rules);
        let puts_after = move |Production { symbols, .. }: &&Production| {
            symbols.iter().enumerate().any(|(position, symbol)| {
                let after = &symbols[position + 1..];
                symbol.rule().is_some_and(|rule| ends_in_one[rule])
                    && !self.analysis.sets().first_of(after).is_disjoint(terminals)
            })
        };
        self.grammar.all_productions().iter().filter(puts_after).map(|production| production.rule)
    }

    /// Whether all that is wrong with the new grammar is the other problems of the old.
    fn cures(&self, fix: &Fix, problem: &Problem) -> bool {
        let (old, new) = (self.analysis, Analysis::new(&fix.grammar));
        let may_recurse: BTreeSet<_> = old
            .left_recursions()
            .iter()
            .filter(|&other| !matches!(&problem.fault, Fault::LeftRecursion(own) if own == other))
            .flat_map(|other| &other.rules)
            .collect();
        let mut recursive = new.left_recursions().iter().flat_map(|recursion| &recursion.rules);
        if !recursive.all(|&rule| may_recurse.contains(&fix.owners[rule])) {
            return false;
        }

        // Each clashing cell of another problem excuses one new cell, if that is no fuller.
        let mut excuses = clashing_cells(old.conflicts());
        for own in clashing_cells(&problem.conflicts).keys() {
            excuses.remove(own);
        }
        clashing_cells(new.conflicts()).into_iter().all(|((rule, terminal), cell)| {
            excuses.remove(&(fix.owners[rule], terminal)).is_some_and(|old| cell.len() <= old.len())
        })
    }
}
