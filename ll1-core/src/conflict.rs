//! Finds and classifies the cells of the table that hold several productions.

use std::collections::{BTreeMap, HashMap};

use crate::{Grammar, ProductionId, RuleId, Sets, Table, TerminalId, TerminalSet};

/// Two alternatives of a rule that one token of lookahead cannot tell apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Conflict {
    /// The rule whose decision fails.
    pub rule: RuleId,
    /// Why both alternatives fit.
    pub kind: ConflictKind,
    /// The two alternatives. For [`ConflictKind::FirstFollow`] the one that can be empty is second;
    /// otherwise they are in the grammar's order.
    pub productions: [ProductionId; 2],
    /// Every next terminal on which they clash in this way. Never empty.
    pub terminals: TerminalSet,
}

/// Why two alternatives share a cell of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum ConflictKind {
    /// Both can start with the terminal.
    FirstFirst,
    /// One can start with the terminal; the other can be empty, and the terminal can follow the rule.
    FirstFollow,
    /// Both can be empty.
    BothEmpty,
}

impl Conflict {
    /// Classifies the clashing `cells` of one rule. A cell of `n` productions gives `n - 1` pairs, each
    /// with the first, and cells with the same pair give one conflict.
    #[doc(hidden)]
    pub fn in_cells(
        grammar: &Grammar,
        sets: &Sets,
        rule: RuleId,
        cells: &BTreeMap<TerminalId, Vec<ProductionId>>,
    ) -> Vec<Self> {
        let row = cells.iter().map(|(&terminal, cell)| (terminal, cell.as_slice()));
        Self::in_row(grammar, sets, rule, row)
    }

    fn in_row<'a>(
        grammar: &Grammar,
        sets: &Sets,
        rule: RuleId,
        row: impl Iterator<Item = (TerminalId, &'a [ProductionId])>,
    ) -> Vec<Self> {
        let mut firsts = HashMap::new();
        let mut starts_with = |production: ProductionId, terminal| {
            let first = || sets.first_of(&grammar.production(production).symbols);
            firsts.entry(production).or_insert_with(first).contains(terminal)
        };
        let mut conflicts = BTreeMap::new();
        for (terminal, cell) in row {
            let Some((&one, others)) = cell.split_first() else { continue };
            for &other in others {
                let (productions, kind) =
                    match (starts_with(one, terminal), starts_with(other, terminal)) {
                        (true, true) => ([one, other], ConflictKind::FirstFirst),
                        (true, false) => ([one, other], ConflictKind::FirstFollow),
                        (false, true) => ([other, one], ConflictKind::FirstFollow),
                        (false, false) => ([one, other], ConflictKind::BothEmpty),
                    };
                let new = Self { rule, kind, productions, terminals: TerminalSet::new() };
                let key = (productions[0], productions[1], kind);
                conflicts.entry(key).or_insert(new).terminals.insert(terminal);
            }
        }
        conflicts.into_values().collect()
    }

    pub(crate) fn find_all(grammar: &Grammar, sets: &Sets, table: &Table) -> Vec<Self> {
        grammar
            .rules()
            .flat_map(|rule| Self::in_row(grammar, sets, rule, table.row(rule)))
            .collect()
    }
}
