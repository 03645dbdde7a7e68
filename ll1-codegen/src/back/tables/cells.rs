//! Packs the sparse rows of the parse table into one array, each row in the gaps of the others.

use ll1_core::TerminalId;
use ll1_core::lean::SliceExt;

use crate::ir::program::Choice;

/// How many places a row tries before it goes at the end. This keeps packing linear.
const TRIES: usize = 48;

const TAKE: u64 = 1 << 16;
const PEEK: u64 = 2 << 16;

/// The cell for a token lies that far after the start of its row. It holds the token, and no two rows
/// start at one place, so a cell of another row is never mistaken for it.
#[derive(Default)]
pub struct Cells {
    /// 0 where free.
    records: Vec<u64>,
    starts_row: Vec<bool>,
}

impl Cells {
    /// Adds a row, and those for the tokens that it peeks at. Gives its start.
    pub fn add_row(&mut self, choices: &[(TerminalId, Choice)]) -> usize {
        let cells: Vec<(usize, u64)> =
            choices.map_vec(|(next, choice)| (next.index(), self.value(choice)));
        let width = cells.greatest(|&(kind, _)| kind) + 1;
        let mut start = self.records.len().saturating_sub(width + TRIES);
        while !self.fits(start, &cells) {
            start += 1;
        }

        while self.records.len() < start + width {
            self.records.push(0);
            self.starts_row.push(false);
        }
        self.starts_row[start] = true;
        for &(kind, value) in &cells {
            self.records[start + kind] = kind as u64 | value;
        }
        start
    }

    pub fn into_records(self) -> Vec<u64> {
        self.records
    }

    fn value(&mut self, choice: &Choice) -> u64 {
        match choice {
            Choice::Take(production) => TAKE | (production.index() as u64) << 32,
            Choice::Peek(choices) => PEEK | (self.add_row(choices) as u64) << 32,
        }
    }

    fn fits(&self, start: usize, cells: &[(usize, u64)]) -> bool {
        self.starts_row.get(start) != Some(&true)
            && cells.iter().all(|&(kind, _)| self.records.get(start + kind).is_none_or(|&r| r == 0))
    }
}
