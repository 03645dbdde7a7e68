//! Looks for a rewrite that cures one problem, and checks it by analysing the result.

use std::collections::BTreeSet;

use super::problem::cells;
use super::{Explainer, Fault, Problem};
use crate::graph::{self, Graph};
use crate::index::IdVec;
use crate::lean::SliceExt;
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
        self.fix_around(problem, &|_| false)
    }

    /// The same, where calls of the `opaque` rules must stay calls.
    #[doc(hidden)]
    pub fn fix_around(
        &mut self,
        problem: &Problem,
        opaque: &dyn Fn(RuleId) -> bool,
    ) -> Option<Fix> {
        if matches!(problem.fault, Fault::Unproductive(_)) {
            return None;
        }
        self.fix_budget.spend(self.size).ok()?;
        let (old, chosen) = (self.grammar, self.rules_to_rewrite(problem));
        let alternatives =
            chosen.iter().cloned().collect::<Vec<_>>().total(|&rule| old.alternatives(rule).len());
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
    pub fn rules_to_rewrite(&self, problem: &Problem) -> BTreeSet<RuleId> {
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            return recursion.rules.iter().copied().collect();
        }
        let (mut rules, mut followed, mut terminals) =
            (BTreeSet::new(), Vec::new(), TerminalSet::new());
        for conflict in &problem.conflicts {
            if conflict.kind == ConflictKind::FirstFollow {
                followed.push(conflict.rule);
                terminals.insert_all(&conflict.terminals);
            } else {
                rules.insert(conflict.rule);
            }
        }
        rules.extend(&self.rules_that_follow(&followed, &terminals));
        rules
    }

    /// The rules in which one of `terminals` can come straight after one of `rules`.
    fn rules_that_follow(&self, rules: &[RuleId], terminals: &TerminalSet) -> Vec<RuleId> {
        let can_end_so = graph::reachable(&self.endings(), rules);
        let mut found = Vec::new();
        for production in self.grammar.all_productions() {
            let mut symbols = production.symbols.as_slice();
            while let [symbol, after @ ..] = symbols {
                if matches!(*symbol, Symbol::Rule(rule) if can_end_so[rule])
                    && !self.analysis.sets().first_of(after).is_disjoint(terminals)
                {
                    found.push(production.rule);
                    break;
                }
                symbols = after;
            }
        }
        found
    }

    /// An edge from each rule to those that it can end.
    pub(super) fn endings(&self) -> Graph<RuleId> {
        let mut ends = Graph::repeat(Vec::new(), self.grammar.rules().len());
        for production in self.grammar.all_productions() {
            for &symbol in production.symbols.iter().rev() {
                let Symbol::Rule(rule) = symbol else { break };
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
        let mut may_recurse: BTreeSet<RuleId> = BTreeSet::new();
        for recursion in self.analysis.left_recursions() {
            if !matches!(&problem.fault, Fault::LeftRecursion(own) if own == recursion) {
                may_recurse.extend(&recursion.rules);
            }
        }
        for recursion in after.left_recursions() {
            if !recursion.rules.iter().all(|&rule| may_recurse.contains(&fix.owners[rule])) {
                return false;
            }
        }
        let mut allowed = cells(self.analysis.conflicts());
        for (own, _) in &cells(&problem.conflicts) {
            allowed.remove(own);
        }
        for (&(rule, terminal), cell) in &cells(after.conflicts()) {
            match allowed.remove(&(fix.owners[rule], terminal)) {
                Some(old) if cell.len() <= old.len() => {}
                _ => return false,
            }
        }
        true
    }
}
