//! Sorts what is wrong with a grammar into *cases*, each of which gets one error.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::explain::{Explainer, Fault, Problem};
use ll1_core::graph::{self, Components, Graph};
use ll1_core::index_type;
use ll1_core::{Conflict, ConflictKind, ProductionId};

use super::Reporter;
use super::cures::{Reshaped, Rewrite, Troubles};
use super::remaining::Remaining;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::RuleId;
use crate::ir::settled::Settled;

/// A problem in more rules than this has one cause, and stays one error.
const MAX_RULES_SPLIT: usize = 40;

/// The written productions on the two sides of a conflict. A side is `None` if it is the empty
/// production that a rewrite adds to end a left recursion, for which the user wrote nothing.
pub type Sides = [Option<ProductionId>; 2];

/// One mistake, and what the trials that all cases share have shown of it.
pub struct Case {
    /// In the written grammar; or in the rewritten one, if the case `is_moved`.
    pub problem: Problem,
    pub is_moved: bool,
    /// The written nonterminal that it is about.
    pub nonterminal: NonterminalId,
    /// Each of its conflicts in terms of the written grammar.
    pub choices: Vec<(ConflictKind, Sides)>,
    /// What a cure must remove.
    pub target: Troubles,
    pub reshaped: Option<Reshaped>,
    pub rewrite: Rewrite,
}

index_type! {
    /// One of the conflicts of a problem.
    struct ConflictId;
}

impl Reporter<'_> {
    /// In the order of the rules.
    pub(super) fn cases(&mut self, remaining: &Remaining) -> Vec<Case> {
        let mut problems =
            self.explainer.problems_among(&remaining.conflicts, &remaining.recursions);
        problems.retain(|problem| remaining.is_certain(problem));
        let mut cases: Vec<_> =
            problems.into_iter().flat_map(|problem| self.split(problem, false)).collect();

        if let Some(explainer) = &mut self.moved_explainer {
            let problems =
                explainer.problems_among(&remaining.moved, self.settled.analysis.left_recursions());
            // A rewrite may copy one mistake to several places.
            let mut copies = BTreeMap::<Sides, Case>::new();
            for problem in problems.into_iter().filter(|problem| problem.fault == Fault::Conflict) {
                for case in self.split(problem, true) {
                    match copies.get_mut(&case.choices[0].1) {
                        Some(first) => {
                            first.problem.conflicts.extend(case.problem.conflicts);
                            *first = self.case(first.problem.clone(), true);
                        }
                        None => _ = copies.insert(case.choices[0].1, case),
                    }
                }
            }
            cases.extend(copies.into_values());
        }
        cases.sort_by_key(|case| self.written.rule_id(case.nonterminal));
        cases
    }

    /// One list such as `Definition+` can put a token after many rules, and so cause a conflict in each.
    /// They are mended one by one, so they stay together only where one of those rules can end another.
    fn split(&self, problem: Problem, is_moved: bool) -> Vec<Case> {
        let homes: Vec<_> = problem.conflicts.iter().map(|it| self.home_of(it, is_moved)).collect();
        let rules: BTreeSet<_> = homes.iter().map(|&home| self.written.rule_id(home)).collect();
        let is_by_follower =
            problem.conflicts.iter().all(|it| it.kind == ConflictKind::FirstFollow);
        if problem.fault != Fault::Conflict
            || !is_by_follower
            || !(2..=MAX_RULES_SPLIT).contains(&rules.len())
        {
            return vec![self.case(problem, is_moved)];
        }

        let endings = self.explainer.endings();
        let mut related = Graph::<ConflictId>::repeat(Vec::new(), homes.len());
        for rule in rules {
            let is_own = |&home: &_| self.written.rule_id(home) == rule;
            let own: Vec<_> = homes.iter().copied().filter(is_own).collect();
            let ended = graph::reachable(&endings, &own);
            let ended_rules: BTreeSet<_> =
                ended.ids().filter(|&id| ended[id]).map(|id| self.written.rule_id(id)).collect();
            let members = related
                .ids()
                .zip(&homes)
                .filter(|&(_, &home)| ended_rules.contains(&self.written.rule_id(home)));
            let members: Vec<_> = members.map(|(id, _)| id).collect();
            for pair in members.windows(2) {
                related[pair[0]].push(pair[1]);
                related[pair[1]].push(pair[0]);
            }
        }
        let parts = Components::new(&related).members.into_iter().map(|members| {
            let mut part = problem.clone();
            part.conflicts =
                members.iter().map(|id| problem.conflicts[id.index()].clone()).collect();
            part.rule = part.conflicts[0].rule;
            self.case(part, is_moved)
        });
        parts.collect()
    }

    fn case(&self, problem: Problem, is_moved: bool) -> Case {
        let (lowered, conflicts) = (self.written.lowered, &problem.conflicts);
        let (nonterminal, choices, target) = if is_moved {
            let choices =
                conflicts.iter().map(|it| (it.kind, self.sides(self.settled, it))).collect();
            (
                self.home_of(&conflicts[0], true),
                choices,
                Troubles::of_conflicts(lowered, self.settled, conflicts),
            )
        } else {
            let choices = conflicts.iter().map(|it| (it.kind, it.productions.map(Some))).collect();
            (problem.rule, choices, Troubles::of_problem(lowered, &problem))
        };
        Case {
            problem,
            is_moved,
            nonterminal,
            choices,
            target,
            reshaped: None,
            rewrite: Rewrite::default(),
        }
    }

    /// The written nonterminal whose choice a conflict is about.
    fn home_of(&self, conflict: &Conflict, is_moved: bool) -> NonterminalId {
        if !is_moved {
            return conflict.rule;
        }
        match self.sides(self.settled, conflict) {
            [Some(one), Some(other)] if self.written.head(one) == self.written.head(other) => {
                self.written.head(one)
            }
            _ => self.settled.rewritten.owners[conflict.rule],
        }
    }

    /// For a conflict of `settled`, the outermost written productions in which the two sides differ, of
    /// one rule if possible.
    pub(super) fn sides(&self, settled: &Settled, conflict: &Conflict) -> Sides {
        let [ones, others] = settled.own_origins(conflict).map(|mut origins| {
            origins.retain(|&it| self.written.home(it).is_some());
            origins
        });
        let rivals = ones.iter().find_map(|&one| {
            let is_rival = |&&other: &&_| self.written.head(other) == self.written.head(one);
            Some([Some(one), Some(*others.iter().find(is_rival)?)])
        });
        rivals.unwrap_or([ones.first().copied(), others.first().copied()])
    }

    /// The rules whose `#[lookahead]` would bear on the conflicts of a case.
    pub(super) fn deciding_rules(&self, case: &Case) -> Vec<RuleId> {
        self.user_rules(case.problem.conflicts.iter().map(|it| self.home_of(it, case.is_moved)))
    }

    /// The rules that these nonterminals are or are part of, in order and each once.
    pub(super) fn user_rules(&self, parts: impl IntoIterator<Item = NonterminalId>) -> Vec<RuleId> {
        BTreeSet::from_iter(parts.into_iter().map(|part| self.written.rule_id(part)))
            .into_iter()
            .collect()
    }
}

impl<'a> Reporter<'a> {
    /// The explainer of the grammar that the problem of a case is in.
    pub(super) fn explainer_of(&mut self, case: &Case) -> &mut Explainer<'a> {
        self.moved_explainer.as_mut().filter(|_| case.is_moved).unwrap_or(&mut self.explainer)
    }
}
