//! Joins the conflicts that have a cause in common.
//!
//! One mistake can show in many rules. With `Atom -> "-" Expr` at the bottom of a ladder of
//! precedence rules, every operator can both continue its own level and follow it. All those
//! conflicts have one *culprit*, that use of `Expr`, and so they make one problem.

use std::collections::{BTreeSet, HashMap};

use crate::explain::evidence::{Cause, Link};
use crate::explain::explainer::Explainer;
use crate::explain::problem::{Fault, Problem};
use crate::graph::{self, Components, Graph};
use crate::{Conflict, ConflictKind, ProductionId, RuleId, Symbol, index_type};

/// How many uses that caused several conflicts are tested on the conflicts with no known cause.
const SUSPECTS_TRIED: usize = 8;

index_type! {
    /// One of the conflicts being grouped.
    struct ConflictId;
}

/// A part of the grammar that a conflict is due to. Conflicts that share one are one mistake.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Culprit {
    /// One of the two clashing productions.
    Production(ProductionId),
    /// A use of a rule that lets the wrong terminals follow it.
    Use(Link),
    /// Two productions further down, which start with the same terminal.
    SameStart(ProductionId, ProductionId),
}

impl Explainer<'_> {
    /// A problem for each group of `conflicts` that are connected through their culprits.
    pub(super) fn group_by_culprit(&mut self, conflicts: &[Conflict]) -> Vec<Problem> {
        let recursion = Components::new(&self.grammar.call_graph());
        let mut related = Graph::<ConflictId>::repeat(Vec::new(), conflicts.len());
        let mut first_with = HashMap::new();
        // The uses that have caused several conflicts, each with the first of those.
        let mut suspects = BTreeSet::new();
        // The FIRST/FOLLOW conflicts whose cause was not found, as when the budget has run out.
        let mut unexplained = Vec::new();
        for (id, conflict) in related.ids().zip(conflicts) {
            let culprits = self.culprits(conflict, &recursion);
            let has_use = culprits.iter().any(|culprit| matches!(culprit, Culprit::Use(_)));
            if conflict.kind == ConflictKind::FirstFollow && !has_use {
                unexplained.push(id);
            }
            for culprit in culprits {
                let first = *first_with.entry(culprit).or_insert(id);
                if let Culprit::Use(link) = culprit
                    && first != id
                {
                    suspects.insert((first, link));
                }
                related[first].push(id);
                related[id].push(first);
            }
        }
        // Testing a known suspect is much quicker than searching for a cause.
        for &(first, link) in suspects.iter().take(SUSPECTS_TRIED) {
            let explains = self.explained_by(link);
            for &id in unexplained.iter().filter(|id| explains(&conflicts[id.index()])) {
                related[first].push(id);
                related[id].push(first);
            }
        }

        let mut groups = Components::new(&related).members;
        groups.sort_by_key(|group| group[0]);
        let problem = |group: &Vec<ConflictId>| {
            let conflicts: Vec<_> = group.iter().map(|id| conflicts[id.index()].clone()).collect();
            Problem { rule: conflicts[0].rule, fault: Fault::Conflict, conflicts }
        };
        groups.iter().map(problem).collect()
    }

    /// A test of whether the use at `link` explains a conflict: the conflict's rule can end the
    /// rule used there, and one of its terminals can come next.
    fn explained_by(&self, link: Link) -> impl Fn(&Conflict) -> bool {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let mut next = sets.first_of(link.after(grammar));
        if sets.all_nullable(link.after(grammar)) {
            next.insert_all(sets.follow(link.rule(grammar)));
        }
        let used = link.symbol(grammar).rule();
        let can_end = graph::reachable(&graph::reversed(&self.endings()), used.as_slice());
        move |conflict| can_end[conflict.rule] && !next.is_disjoint(&conflict.terminals)
    }

    /// The culprits of `conflict`. `recursion` has the groups of mutually recursive rules.
    fn culprits(&mut self, conflict: &Conflict, recursion: &Components<RuleId>) -> Vec<Culprit> {
        let grammar = self.grammar;
        let mut culprits = Vec::from(conflict.productions.map(Culprit::Production));
        let starts_with_rule = |&production: &ProductionId| {
            matches!(grammar.production(production).symbols[..], [Symbol::Rule(_), ..])
        };
        let may_lie_elsewhere = match conflict.kind {
            ConflictKind::FirstFirst => conflict.productions.iter().all(starts_with_rule),
            ConflictKind::FirstFollow => true,
            ConflictKind::BothEmpty => false,
        };
        let Some(terminal) = conflict.terminals.iter().next().filter(|_| may_lie_elsewhere) else {
            return culprits;
        };
        let [one, other] = conflict.productions;
        match [self.cause(one, terminal), self.cause(other, terminal)] {
            [Some(Cause::First(one)), Some(Cause::First(other))] => {
                if let ([_, .., one], [_, .., other]) = (&one[..], &other[..])
                    && one != other
                {
                    let (one, other) = (one.production, other.production);
                    culprits.push(Culprit::SameStart(one.min(other), one.max(other)));
                }
            }
            [_, Some(Cause::Follow { uses, .. })] => {
                // Such as the operand of a prefix operator, which leads back to the looser levels.
                let recurses = |link: &&Link| {
                    let callee = link.symbol(grammar).rule();
                    link.position > 0
                        && callee.is_some_and(|it| recursion.together(it, link.rule(grammar)))
                };
                let outermost = uses.last();
                culprits.extend(
                    uses.iter().filter(recurses).chain(outermost).map(|&link| Culprit::Use(link)),
                );
            }
            _ => {}
        }
        culprits
    }
}
