//! Unreachable rules add to the FOLLOW sets and have conflicts of their own, though no input meets them.

use ll1_core::explain::{Fault, Problem};
use ll1_core::textbook::slr::SlrTable;
use ll1_core::{Analysis, Conflict, Grammar};

use super::{Subject, some_names};
use crate::explain::copy::copy;

/// A grammar without the productions of its unreachable rules. Rules and terminals keep their ids.
pub(super) struct Pruned {
    pub(super) grammar: Grammar,
    analysis: Analysis,
    /// As in "the unreachable `U`".
    pub(super) culprits: String,
}

impl Pruned {
    /// `None` if every rule is reachable.
    pub(super) fn new(
        Subject { grammar: whole, analysis, spelling }: &Subject<'_>,
    ) -> Option<Self> {
        let is_reachable = |rule| analysis.usefulness().is_reachable(rule);
        let unreachable = whole.rules().filter(|&rule| !is_reachable(rule));
        let names: Vec<_> = unreachable.map(|rule| spelling.rule(rule)).collect();
        if names.is_empty() {
            return None;
        }
        let grammar =
            copy(whole, |id| whole.terminal_name(id), |id| whole.rule_name(id), is_reachable);
        let culprits = format!("the unreachable {}", some_names(&names));
        Some(Self { analysis: Analysis::new(&grammar), grammar, culprits })
    }

    pub(super) fn is_ll1(&self) -> bool {
        self.analysis.is_ll1()
    }

    pub(super) fn is_slr1(&self) -> bool {
        SlrTable::new(&self.grammar).is_ok_and(|table| table.is_slr1())
    }

    /// The advice for a problem of the whole grammar, if this one does not have it.
    pub(super) fn cure(&self, problem: &Problem) -> Option<String> {
        let remains = |conflict: &Conflict| {
            let mut terminals = conflict.terminals.iter();
            terminals.any(|next| self.analysis.table().cell(conflict.rule, next).len() > 1)
        };
        let is_gone = match problem.fault {
            Fault::Conflict => !problem.conflicts.iter().any(remains),
            Fault::LeftRecursion(_) => !self.analysis.usefulness().is_reachable(problem.rule),
            _ => false,
        };
        is_gone
            .then(|| format!("no input meets this; it goes away if you remove {}", self.culprits))
    }
}
