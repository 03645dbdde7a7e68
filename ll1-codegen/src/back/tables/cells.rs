//! Packs the sparse rows of the parse table into one array, each row in the gaps of the others.
//!
//! [`CellRecord`] says how a cell is found again.

use std::collections::{BTreeMap, HashSet};

use ll1_core::TerminalId;
use ll1_core::lookahead::Decision;
use ll1_tables::{CellChoice, CellRecord, ProductionIndex, RowStart};

use super::token_kind;
use crate::ir::lowered::NonterminalId;

/// How far back the search for a gap begins, from the last start at which a row would lie within the
/// array. Searching all of it would take quadratic time.
const TRIES: usize = 48;

/// The rows that have been packed so far.
#[derive(Default)]
pub struct Cells {
    /// `None` where no row has a cell.
    records: Vec<Option<CellRecord>>,
    row_starts: HashSet<usize>,
    /// For the start of each row that is peeked into: its nonterminal, and the tokens seen by then.
    pub peek_rows: BTreeMap<usize, (NonterminalId, Vec<TerminalId>)>,
}

impl Cells {
    /// Adds the row of a nonterminal for the token after those `seen`, and those that it peeks into.
    pub fn add_row(
        &mut self,
        nonterminal: NonterminalId,
        seen: &[TerminalId],
        choices: &[(TerminalId, Decision)],
    ) -> RowStart {
        let row: Vec<CellRecord> = choices
            .iter()
            .map(|(next, choice)| self.cell(nonterminal, seen, *next, choice))
            .collect();
        let width = row.iter().map(|cell| usize::from(cell.kind)).max().unwrap_or(0) + 1;
        let earliest = self.records.len().saturating_sub(width + TRIES);
        let start = (earliest..)
            .find(|&start| self.fits(start, &row))
            .expect("every row fits past the end of the array");

        self.records.resize(self.records.len().max(start + width), None);
        self.row_starts.insert(start);
        for cell in row {
            self.records[start + usize::from(cell.kind)] = Some(cell);
        }
        if !seen.is_empty() {
            self.peek_rows.insert(start, (nonterminal, seen.to_vec()));
        }
        RowStart(start)
    }

    pub fn into_records(self) -> Vec<Option<CellRecord>> {
        self.records
    }

    /// The cell for one token. If that peeks, the row that it peeks into is added here.
    fn cell(
        &mut self,
        nonterminal: NonterminalId,
        seen: &[TerminalId],
        next: TerminalId,
        choice: &Decision,
    ) -> CellRecord {
        let choice = match choice {
            Decision::Take(production) => CellChoice::Take(ProductionIndex(production.index())),
            Decision::Peek(choices) => {
                CellChoice::Peek(self.add_row(nonterminal, &[seen, &[next]].concat(), choices))
            }
        };
        CellRecord { kind: token_kind(next), choice }
    }

    fn fits(&self, start: usize, row: &[CellRecord]) -> bool {
        let is_free = |index: usize| self.records.get(index).is_none_or(Option::is_none);
        row.iter().all(|cell| is_free(start + usize::from(cell.kind)))
            && !self.row_starts.contains(&start)
    }
}
