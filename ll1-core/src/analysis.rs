//! All the analyses of one grammar, run together.

use crate::{Conflict, Grammar, LeftRecursion, Sets, Table, Usefulness};

/// Everything that decides whether a grammar is LL(1), for the grammar as given: useless rules are
/// reported, not removed.
#[derive(Clone, Debug)]
pub struct Analysis {
    sets: Sets,
    table: Table,
    usefulness: Usefulness,
    conflicts: Vec<Conflict>,
    left_recursions: Vec<LeftRecursion>,
}

impl Analysis {
    /// Runs every analysis.
    pub fn new(grammar: &Grammar) -> Self {
        let sets = Sets::new(grammar);
        let table = Table::new(grammar, &sets);
        Self {
            usefulness: Usefulness::new(grammar),
            conflicts: Conflict::find_all(grammar, &sets, &table),
            left_recursions: LeftRecursion::find_all(grammar, &sets),
            sets,
            table,
        }
    }

    /// Whether the grammar has no conflict and no left recursion.
    pub fn is_ll1(&self) -> bool {
        self.conflicts.is_empty() && self.left_recursions.is_empty()
    }

    /// Nullable, FIRST and FOLLOW.
    pub fn sets(&self) -> &Sets {
        &self.sets
    }

    /// The predictive table.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// Which rules are reachable and productive.
    pub fn usefulness(&self) -> &Usefulness {
        &self.usefulness
    }

    /// The conflicts, in order of rule.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.conflicts
    }

    /// The left-recursive groups of rules, in order of rule.
    pub fn left_recursions(&self) -> &[LeftRecursion] {
        &self.left_recursions
    }
}
