//! Groups conflicts by the mistake behind them, so that one mistake gives one error.

use super::{Cause, Explainer, Link};
use crate::budget::Budget;
use crate::graph::{Components, Graph, reachable, reversed};
use crate::index::Id;
use crate::lean::{CollectVec, PushAll, SortedMap, SortedSet, sort};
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

pub(super) type Cells = SortedMap<(RuleId, TerminalId), SortedSet<ProductionId>>;

/// The productions that clash in each cell.
pub(super) fn cells<'a>(conflicts: impl IntoIterator<Item = &'a Conflict>) -> Cells {
    let mut cells = Cells::new();
    for conflict in conflicts {
        for terminal in conflict.terminals.iter() {
            cells.entry((conflict.rule, terminal)).or_default().extend(conflict.productions);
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
    SameStart([ProductionId; 2]),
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
        problems.extend(self.group(&conflicts));
        self.example_budget = saved;
        // A left recursion with no way out is one mistake, not two.
        let recursive: SortedSet<_> = recursions.iter().flat_map(|it| &it.rules).collect();
        let endless = self.endless_rules().into_iter();
        for rules in endless.filter(|rules| !rules.iter().any(|rule| recursive.contains(rule))) {
            let (rule, fault) = (rules[0], Fault::Unproductive(rules));
            problems.push(Problem { rule, fault, conflicts: Vec::new() });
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
        let mut blamed = SortedMap::new();
        let mut problems = Vec::new();
        for (index, recursion) in recursions.iter().enumerate() {
            for production in self.productions_upset_by(recursion) {
                blamed.entry(production).or_insert(index);
            }
            let fault = Fault::LeftRecursion(recursion.clone());
            problems.push(Problem { rule: recursion.rules[0], fault, conflicts: Vec::new() });
        }
        for conflict in conflicts {
            if let Some(&index) = conflict.productions.iter().find_map(|it| blamed.get(it)) {
                problems[index].conflicts.push(conflict.clone());
            }
        }
        for (problem, recursion) in problems.iter_mut().zip(recursions) {
            let on_cycle = |it: &Conflict| {
                recursion.cycle.iter().any(|call| it.productions.contains(&call.production))
            };
            sort::by_key(&mut problem.conflicts, |conflict| !on_cycle(conflict));
        }

        let mut rows = SortedMap::<RuleId, Vec<(TerminalId, Vec<_>)>>::new();
        for ((rule, terminal), mut cell) in cells(conflicts) {
            cell.retain(|production| !blamed.contains_key(production));
            rows.entry(rule).or_default().push((terminal, Vec::from_iter(cell)));
        }
        let left = rows.iter().flat_map(|(&rule, row)| {
            let cells = row.iter().map(|(terminal, cell)| (*terminal, &cell[..]));
            Conflict::in_cells(self.grammar, self.analysis.sets(), rule, cells)
        });
        (problems, left.collect_vec())
    }

    /// The left-recursive productions, and the empty ones that hide a recursive call: what they skip
    /// is bound to come again after them.
    fn productions_upset_by(&self, recursion: &LeftRecursion) -> Vec<ProductionId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let is_member = |rule| recursion.rules.binary_search(&rule).is_ok();
        let symbols = |production| &grammar.production(production).symbols[..];
        let mut upset = Vec::new();
        let mut hiding = Vec::<Symbol>::new();
        for &production in recursion.rules.iter().flat_map(|&rule| grammar.alternatives(rule)) {
            let leading = sets.leading(symbols(production));
            if let Some(call) = leading.iter().rposition(|it| it.rule().is_some_and(is_member)) {
                upset.push(production);
                hiding.extend(&leading[..call]);
            }
        }
        let mut seen = SortedSet::new();
        while let Some(symbol) = hiding.pop() {
            let Some(rule) = symbol.rule().filter(|&rule| seen.insert(rule)) else { continue };
            for &production in grammar.alternatives(rule) {
                if sets.all_nullable(symbols(production)) {
                    upset.push(production);
                    hiding.extend(symbols(production));
                }
            }
        }
        upset
    }

    fn group(&mut self, conflicts: &[Conflict]) -> Vec<Problem> {
        let recursion = Components::new(&self.grammar.call_graph());
        let mut related = Graph::<ConflictId>::repeat(Vec::new(), conflicts.len());
        let mut first_with = SortedMap::new();
        let mut repeated = SortedSet::new();
        let mut unexplained = Vec::new();
        for (id, conflict) in related.ids().zip(conflicts) {
            let culprits = self.culprits(conflict, &recursion);
            let has_use = culprits.iter().any(|culprit| matches!(culprit, Culprit::Use(_)));
            if conflict.kind == ConflictKind::FirstFollow && !has_use {
                unexplained.push((id, conflict));
            }
            for culprit in culprits {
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
        for (first, link) in repeated.into_iter().take(SUSPECTS_TRIED) {
            for id in self.explained_by(link, &unexplained) {
                related[first].push(id);
                related[id].push(first);
            }
        }
        let mut groups = Components::new(&related).members;
        sort::ascending(&mut groups);
        let problem = |group: Vec<ConflictId>| {
            let conflicts = group.iter().map(|id| conflicts[id.position()].clone()).collect_vec();
            Problem { rule: conflicts[0].rule, fault: Fault::Conflict, conflicts }
        };
        groups.into_iter().map(problem).collect_vec()
    }

    /// Those of `conflicts` whose rule can end the one used at `link`, with a clashing terminal next.
    fn explained_by(&self, link: Link, conflicts: &[(ConflictId, &Conflict)]) -> Vec<ConflictId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let mut next = sets.first_of(link.after(grammar));
        if sets.all_nullable(link.after(grammar)) {
            next.insert_all(sets.follow(link.rule(grammar)));
        }
        let can_end = reachable(&reversed(&self.endings()), link.symbol(grammar).rule());
        let fits =
            |conflict: &Conflict| can_end[conflict.rule] && !next.is_disjoint(&conflict.terminals);
        conflicts.iter().filter(|(_, conflict)| fits(conflict)).map(|&(id, _)| id).collect_vec()
    }

    fn culprits(&mut self, conflict: &Conflict, recursion: &Components<RuleId>) -> Vec<Culprit> {
        let grammar = self.grammar;
        let mut culprits = Vec::from(conflict.productions.map(Culprit::Alternative));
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
        match conflict.productions.map(|production| self.cause(production, terminal)) {
            [Some(Cause::First(one)), Some(Cause::First(other))] => {
                if let ([_, .., one], [_, .., other]) = (&one[..], &other[..])
                    && one != other
                {
                    let mut pair = [one.production, other.production];
                    sort::ascending(&mut pair);
                    culprits.push(Culprit::SameStart(pair));
                }
            }
            [_, Some(Cause::Follow { uses, .. })] => {
                // Such as a prefix operator whose operand takes in all the levels above it.
                let is_right_recursive = |link: &&Link| {
                    let together = |callee| recursion.together(callee, link.rule(grammar));
                    link.position > 0 && link.symbol(grammar).rule().is_some_and(together)
                };
                let suspects = uses.iter().filter(is_right_recursive).chain(uses.last());
                culprits.push_all(suspects.copied().map(Culprit::Use));
            }
            _ => {}
        }
        culprits
    }

    /// The groups of rules that would derive no string even if all other rules did.
    fn endless_rules(&self) -> Vec<Vec<RuleId>> {
        let (grammar, usefulness) = (self.grammar, self.analysis.usefulness());
        let mut needs = grammar.call_graph();
        needs.iter_mut().for_each(|rules| rules.retain(|&rule| !usefulness.is_productive(rule)));
        let components = Components::new(&needs);
        let has_way_out = |&rule: &RuleId| {
            grammar.alternatives(rule).iter().any(|&production| {
                let mut callees = grammar.production(production).symbols.iter();
                !callees.any(|it| it.rule().is_some_and(|it| components.together(it, rule)))
            })
        };
        let unproductive = components.members.iter().filter(|it| !usefulness.is_productive(it[0]));
        unproductive.filter(|rules| !rules.iter().any(has_way_out)).cloned().collect_vec()
    }
}
