//! A mistake in a grammar, with the conflicts that it causes.

use std::collections::{BTreeMap, BTreeSet};

use crate::{Conflict, LeftRecursion, ProductionId, RuleId, TerminalId};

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

/// The cells of the table that `conflicts` lie in, each with the productions that clash there.
pub(super) fn clashing_cells(
    conflicts: &[Conflict],
) -> BTreeMap<(RuleId, TerminalId), BTreeSet<ProductionId>> {
    let mut cells = BTreeMap::<_, BTreeSet<_>>::new();
    for conflict in conflicts {
        for terminal in conflict.terminals.iter() {
            cells.entry((conflict.rule, terminal)).or_default().extend(&conflict.productions);
        }
    }
    cells
}
