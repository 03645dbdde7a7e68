//! Groups conflicts by the mistake behind them, so that one mistake gives one error.

use std::collections::{BTreeMap, BTreeSet};

use super::{Cause, Explainer, Link};
use crate::budget::Budget;
use crate::graph::{self, Components, Graph, reachable, reversed};
use crate::lean::{PushAll, SliceExt, sort};
use crate::{
    Conflict, ConflictKind, LeftRecursion, ProductionId, RuleId, Symbol, TerminalId, index_type,
};

const STEPS_FOR_GROUPING: usize = 400_000;
const SUSPECTS_TRIED: usize = 8;

/// One mistake in a grammar.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem {
    /// The first rule at fault.
    pub rule: RuleId,
    /// What kind of mistake it is.
    pub fault: Fault,
    /// The conflicts that it causes, the most telling first.
    pub conflicts: Vec<Conflict>,
}

/// The kinds of [`Problem`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// One or more conflicts that share an alternative or a cause.
    Conflict,
    /// Rules that start with themselves.
    LeftRecursion(LeftRecursion),
    /// Rules that derive no string because each alternative needs one of them. Those that merely
    /// depend on these are not listed.
    Unproductive(Vec<RuleId>),
}

pub(super) type Cells = BTreeMap<(RuleId, TerminalId), BTreeSet<ProductionId>>;

/// The productions that clash in each cell.
pub(super) fn cells(conflicts: &[Conflict]) -> Cells {
    let mut cells = Cells::new();
    for conflict in conflicts {
        for terminal in conflict.terminals.iter() {
            cells.entry((conflict.rule, terminal)).or_default().extend(&conflict.productions);
        }
    }
    cells
}

index_type! { struct ConflictId; }

/// Conflicts that have one of these in common are one mistake.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Culprit {
    Alternative(ProductionId),
    /// A use of a rule that lets the wrong terminals follow it.
    Use(Link),
    /// Two other productions that start with the same terminal.
    SameStart(ProductionId, ProductionId),
}

impl Explainer<'_> {
    /// The grammar's mistakes, in order of rule.
    pub fn problems(&mut self) -> Vec<Problem> {
        let analysis = self.analysis;
        self.problems_among(analysis.conflicts(), analysis.left_recursions())
    }

    /// The same, where only these conflicts and left recursions are not settled by other means.
    #[doc(hidden)]
    pub fn problems_among(
        &mut self,
        conflicts: &[Conflict],
        recursions: &[LeftRecursion],
    ) -> Vec<Problem> {
        let (mut problems, conflicts) = self.swallow(conflicts, recursions);
        // Grouping follows causes too, and must leave steps for the examples.
        let saved = std::mem::replace(&mut self.example_budget, Budget::new(STEPS_FOR_GROUPING));
        problems.append(&mut self.group(&conflicts));
        self.example_budget = saved;
        // A left recursion with no way out is one mistake, not two.
        let mut recursive: BTreeSet<RuleId> = BTreeSet::new();
        for recursion in recursions {
            recursive.extend(&recursion.rules);
        }
        for rules in &self.endless_rules() {
            if !rules.iter().any(|rule| recursive.contains(rule)) {
                let fault = Fault::Unproductive(rules.clone());
                problems.push(Problem { rule: rules[0], fault, conflicts: Vec::new() });
            }
        }
        sort::by_key(&mut problems, |problem| problem.rule);
        problems
    }

    /// A problem for each left recursion, and the conflicts that would be left without them.
    fn swallow(
        &self,
        conflicts: &[Conflict],
        recursions: &[LeftRecursion],
    ) -> (Vec<Problem>, Vec<Conflict>) {
        let mut blamed = BTreeMap::new();
        let mut problems = Vec::new();
        for recursion in recursions {
            for &production in &self.productions_upset_by(recursion) {
                blamed.entry(production).or_insert(problems.len());
            }
            let fault = Fault::LeftRecursion(recursion.clone());
            problems.push(Problem { rule: recursion.rules[0], fault, conflicts: Vec::new() });
        }
        for conflict in conflicts {
            if let Some(&index) = conflict.productions.iter().find_map(|it| blamed.get(it)) {
                problems[index].conflicts.push(conflict.clone());
            }
        }
        for Problem { fault, conflicts, .. } in &mut problems {
            let Fault::LeftRecursion(recursion) = fault else { continue };
            let on_cycle = |it: &Conflict| {
                recursion.cycle.iter().any(|call| it.productions.contains(&call.production))
            };
            sort::by_key(conflicts, |conflict| !on_cycle(conflict));
        }

        let mut rows = BTreeMap::<RuleId, BTreeMap<_, _>>::new();
        for (&(rule, terminal), cell) in &cells(conflicts) {
            let unblamed = cell
                .iter()
                .cloned()
                .collect::<Vec<_>>()
                .filter_vec(|production| !blamed.contains_key(production));
            rows.entry(rule).or_default().insert(terminal, unblamed);
        }
        let mut left = Vec::new();
        for (&rule, row) in &rows {
            left.append(&mut Conflict::in_cells(self.grammar, self.analysis.sets(), rule, row));
        }
        (problems, left)
    }

    /// The left-recursive productions, and the empty ones that hide a recursive call: what they skip
    /// is bound to come again after them.
    fn productions_upset_by(&self, recursion: &LeftRecursion) -> Vec<ProductionId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let is_member = |rule| recursion.rules.binary_search(&rule).is_ok();
        let symbols = |production| &grammar.production(production).symbols[..];
        let mut upset = Vec::new();
        let mut hiding = Vec::<Symbol>::new();
        for &rule in &recursion.rules {
            for &production in grammar.alternatives(rule) {
                let leading = sets.leading(symbols(production));
                if let Some(call) = leading.iter().rposition(|it| it.rule().is_some_and(is_member))
                {
                    upset.push(production);
                    hiding.push_copies(&leading[..call]);
                }
            }
        }
        let mut seen = BTreeSet::new();
        while let Some(symbol) = hiding.pop() {
            let Some(rule) = symbol.rule().filter(|&rule| seen.insert(rule)) else { continue };
            for &production in grammar.alternatives(rule) {
                if sets.all_nullable(symbols(production)) {
                    upset.push(production);
                    hiding.push_copies(symbols(production));
                }
            }
        }
        upset
    }

    fn group(&mut self, conflicts: &[Conflict]) -> Vec<Problem> {
        let recursion = Components::new(&self.grammar.call_graph());
        let mut related = Graph::<ConflictId>::repeat(Vec::new(), conflicts.len());
        let mut first_with = BTreeMap::new();
        let mut repeated = BTreeSet::new();
        let mut unexplained = Vec::new();
        for id in related.ids() {
            let conflict = &conflicts[id.index()];
            let culprits = self.culprits(conflict, &recursion);
            let has_use = culprits.iter().any(|culprit| matches!(culprit, Culprit::Use(_)));
            if conflict.kind == ConflictKind::FirstFollow && !has_use {
                unexplained.push(id);
            }
            for &culprit in &culprits {
                let first = *first_with.entry(culprit).or_insert(id);
                if let Culprit::Use(link) = culprit
                    && first != id
                {
                    repeated.insert((first, link));
                }
                related[first].push(id);
                related[id].push(first);
            }
        }
        // Past the budget, a use that has caused several conflicts is still quick to test on the rest.
        for &(first, link) in repeated.iter().take(SUSPECTS_TRIED) {
            for &id in &self.explained_by(link, conflicts, &unexplained) {
                related[first].push(id);
                related[id].push(first);
            }
        }
        let (groups, mut problems) = (Components::new(&related), Vec::new());
        for id in related.ids() {
            let group = groups.around(id);
            if group[0] == id {
                let conflicts = group.map_vec(|id| conflicts[id.index()].clone());
                problems.push(Problem {
                    rule: conflicts[0].rule,
                    fault: Fault::Conflict,
                    conflicts,
                });
            }
        }
        problems
    }

    /// Those of `among` whose rule can end the one used at `link`, with a clashing terminal next.
    fn explained_by(
        &self,
        link: Link,
        conflicts: &[Conflict],
        among: &[ConflictId],
    ) -> Vec<ConflictId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let mut next = sets.first_of(link.after(grammar));
        if sets.all_nullable(link.after(grammar)) {
            next.insert_all(sets.follow(link.rule(grammar)));
        }
        let can_end = reachable(&reversed(&self.endings()), link.symbol(grammar).rule().as_slice());
        among.filter_vec(|id| {
            let conflict = &conflicts[id.index()];
            can_end[conflict.rule] && !next.is_disjoint(&conflict.terminals)
        })
    }

    fn culprits(&mut self, conflict: &Conflict, recursion: &Components<RuleId>) -> Vec<Culprit> {
        let grammar = self.grammar;
        let mut culprits = conflict.productions.map_vec(|&it| Culprit::Alternative(it));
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
                for &link in &uses {
                    // Such as a prefix operator whose operand takes in all the levels above it.
                    if let Symbol::Rule(callee) = link.symbol(grammar)
                        && link.position > 0
                        && recursion.together(callee, link.rule(grammar))
                    {
                        culprits.push(Culprit::Use(link));
                    }
                }
                if let Some(&outermost) = uses.last() {
                    culprits.push(Culprit::Use(outermost));
                }
            }
            _ => {}
        }
        culprits
    }

    /// The groups of rules that would derive no string even if all other rules did.
    fn endless_rules(&self) -> Vec<Vec<RuleId>> {
        let (grammar, usefulness) = (self.grammar, self.analysis.usefulness());
        let needs = graph::edges_to(&grammar.call_graph(), &|rule| !usefulness.is_productive(rule));
        let components = Components::new(&needs);
        let has_way_out = |&rule: &RuleId| {
            grammar.alternatives(rule).iter().any(|&production| {
                let mut callees = grammar.production(production).symbols.iter();
                !callees.any(|it| it.rule().is_some_and(|it| components.together(it, rule)))
            })
        };
        let is_endless = |rules: &Vec<RuleId>| {
            !usefulness.is_productive(rules[0]) && !rules.iter().any(has_way_out)
        };
        components.members.filter_vec(is_endless)
    }
}
