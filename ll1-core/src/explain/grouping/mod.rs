//! Groups conflicts by the mistake behind them, so that one mistake gives one error.
//!
//! Left recursions first take the conflicts that they cause (`recursions`). The other conflicts are
//! joined wherever they have a cause in common (`culprits`). Last come the rules that never finish.

mod culprits;
mod recursions;

use std::collections::BTreeSet;
use std::mem;

use super::explainer::Explainer;
use super::problem::{Fault, Problem};
use crate::budget::Budget;
use crate::graph::{self, Components};
use crate::{Conflict, LeftRecursion, RuleId};

const STEPS_FOR_GROUPING: usize = 400_000;

impl Explainer<'_> {
    /// The grammar's mistakes, in order of rule.
    pub fn problems(&mut self) -> Vec<Problem> {
        let analysis = self.analysis;
        self.problems_among(analysis.conflicts(), analysis.left_recursions())
    }

    /// As [`problems`](Self::problems), for a caller that has settled all conflicts and left
    /// recursions but these by other means.
    #[doc(hidden)]
    pub fn problems_among(
        &mut self,
        conflicts: &[Conflict],
        recursions: &[LeftRecursion],
    ) -> Vec<Problem> {
        let (mut problems, conflicts) = self.blame_left_recursions(conflicts, recursions);

        // Grouping looks for causes, which are charged to the budget for examples. It gets a budget
        // of its own, so that it cannot leave the examples with none.
        let saved = mem::replace(&mut self.example_budget, Budget::new(STEPS_FOR_GROUPING));
        problems.extend(self.group_by_culprit(&conflicts));
        self.example_budget = saved;

        // A left recursion with no way out is one mistake, not two.
        let recursive: BTreeSet<_> = recursions.iter().flat_map(|it| &it.rules).collect();
        for rules in self.endless_rules() {
            if !rules.iter().any(|rule| recursive.contains(rule)) {
                let rule = rules[0];
                problems.push(Problem {
                    rule,
                    fault: Fault::Unproductive(rules),
                    conflicts: Vec::new(),
                });
            }
        }
        problems.sort_by_key(|problem| problem.rule);
        problems
    }

    /// The groups of rules that would derive no string even if all other rules did. In
    /// `A -> x B; B -> y B` that is `B` alone: `A` merely depends on it.
    fn endless_rules(&self) -> Vec<Vec<RuleId>> {
        let (grammar, usefulness) = (self.grammar, self.analysis.usefulness());
        let needs = graph::edges_to(&grammar.call_graph(), |rule| !usefulness.is_productive(rule));
        let components = Components::new(&needs);
        let has_way_out = |&rule: &RuleId| {
            grammar.alternatives(rule).iter().any(|&production| {
                let symbols = grammar.production(production).symbols.iter();
                !symbols.filter_map(|it| it.rule()).any(|callee| components.together(callee, rule))
            })
        };
        let is_endless = |rules: &&Vec<RuleId>| {
            !usefulness.is_productive(rules[0]) && !rules.iter().any(has_way_out)
        };
        components.members.iter().filter(is_endless).cloned().collect()
    }
}
