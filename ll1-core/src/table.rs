//! The LL(1) table.

use std::collections::BTreeMap;

use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Sets, TerminalId};

/// The predictive parsing table: which productions fit a rule when a terminal comes next.
#[derive(Clone, Debug)]
pub struct Table {
    rows: IdVec<RuleId, BTreeMap<TerminalId, Vec<ProductionId>>>,
}

impl Table {
    /// Fills the table. A cell may get several productions: that is a conflict.
    pub fn new(grammar: &Grammar, sets: &Sets) -> Self {
        let mut rows =
            IdVec::<RuleId, BTreeMap<_, Vec<_>>>::repeat(BTreeMap::new(), grammar.rules().len());
        for id in grammar.productions() {
            let production = grammar.production(id);
            let mut predicted_by = sets.first_of(&production.symbols);
            if sets.all_nullable(&production.symbols) {
                predicted_by.insert_all(sets.follow(production.rule));
            }
            for terminal in predicted_by.iter() {
                rows[production.rule].entry(terminal).or_default().push(id);
            }
        }
        Self { rows }
    }

    /// The productions in one cell, in order; none where the input is in error.
    pub fn cell(&self, rule: RuleId, next: TerminalId) -> &[ProductionId] {
        self.rows[rule].get(&next).map_or(&[], Vec::as_slice)
    }

    /// The filled cells of a rule, in order of terminal.
    pub fn row(&self, rule: RuleId) -> impl Iterator<Item = (TerminalId, &[ProductionId])> {
        self.rows[rule].iter().map(|(&terminal, cell)| (terminal, cell.as_slice()))
    }
}
