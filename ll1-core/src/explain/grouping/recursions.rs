//! Blames left recursions for the conflicts that they cause.
//!
//! `A -> A x | y` is left-recursive, and so its two alternatives also clash on `y`. That conflict
//! is reported as part of the left recursion, not as a mistake of its own.

use std::collections::{BTreeMap, HashMap, HashSet};

use crate::explain::explainer::Explainer;
use crate::explain::problem::{Fault, Problem, clashing_cells};
use crate::{Conflict, LeftRecursion, ProductionId, RuleId};

impl Explainer<'_> {
    /// A problem for each left recursion, and the conflicts that would be left without them.
    pub(super) fn blame_left_recursions(
        &self,
        conflicts: &[Conflict],
        recursions: &[LeftRecursion],
    ) -> (Vec<Problem>, Vec<Conflict>) {
        // For each production that a left recursion makes clash, the first such recursion.
        let mut blamed = HashMap::new();
        for (index, recursion) in recursions.iter().enumerate() {
            for production in self.productions_made_to_clash(recursion) {
                blamed.entry(production).or_insert(index);
            }
        }
        let mut caused = vec![Vec::new(); recursions.len()];
        for conflict in conflicts {
            if let Some(&index) = conflict.productions.iter().find_map(|it| blamed.get(it)) {
                caused[index].push(conflict.clone());
            }
        }
        let problems =
            recursions.iter().zip(caused).map(|(it, caused)| problem(it, caused)).collect();

        // A cell of three productions still clashes when one is taken out, so the cells are
        // classified again without the blamed ones.
        let mut rows = BTreeMap::<RuleId, BTreeMap<_, _>>::new();
        for ((rule, terminal), cell) in clashing_cells(conflicts) {
            let unblamed = cell.into_iter().filter(|it| !blamed.contains_key(it)).collect();
            rows.entry(rule).or_default().insert(terminal, unblamed);
        }
        let left = rows
            .iter()
            .flat_map(|(&rule, row)| {
                Conflict::in_cells(self.grammar, self.analysis.sets(), rule, row)
            })
            .collect();
        (problems, left)
    }

    /// The left-recursive productions, and the empty ones that hide a recursive call.
    ///
    /// In `A -> B A x; B -> b | ε`, the `ε` is bound to clash: whatever `B` can start with can also
    /// follow it, at the start of the inner `A`.
    fn productions_made_to_clash(&self, recursion: &LeftRecursion) -> Vec<ProductionId> {
        let (grammar, sets) = (self.grammar, self.analysis.sets());
        let is_member = |rule| recursion.rules.binary_search(&rule).is_ok();
        let symbols = |production| &grammar.production(production).symbols[..];
        let mut clashing = Vec::new();
        let mut hiding = Vec::new();
        for &production in recursion.rules.iter().flat_map(|&rule| grammar.alternatives(rule)) {
            let leading = sets.leading(symbols(production));
            if let Some(call) = leading.iter().rposition(|it| it.rule().is_some_and(is_member)) {
                clashing.push(production);
                hiding.extend_from_slice(&leading[..call]);
            }
        }
        let mut seen = HashSet::new();
        while let Some(symbol) = hiding.pop() {
            let Some(rule) = symbol.rule().filter(|&rule| seen.insert(rule)) else { continue };
            for &production in grammar.alternatives(rule) {
                if sets.all_nullable(symbols(production)) {
                    clashing.push(production);
                    hiding.extend_from_slice(symbols(production));
                }
            }
        }
        clashing
    }
}

/// The problem for a left recursion. The conflicts on the cycle that is shown come first.
fn problem(recursion: &LeftRecursion, mut conflicts: Vec<Conflict>) -> Problem {
    let is_on_cycle = |conflict: &Conflict| {
        recursion.cycle.iter().any(|call| conflict.productions.contains(&call.production))
    };
    conflicts.sort_by_cached_key(|conflict| !is_on_cycle(conflict));
    Problem { rule: recursion.rules[0], fault: Fault::LeftRecursion(recursion.clone()), conflicts }
}
