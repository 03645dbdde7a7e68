//! Tells operators such as `<`, `<=` and `<<` apart by table, where branches would be mispredicted.
//!
//! A shared byte that is a literal by itself gets a row, and is then treated as if it announced
//! that literal. The bytes that can come second get columns, and the cell corrects the label:
//!
//! | First | Any other | `=`    | `<`                                |
//! | ----- | --------- | ------ | ---------------------------------- |
//! | `<`   | `"<"`     | `"<="` | shared, if there is also a `"<<="` |
//! | `!`   | `"!"`     | `"!="` | `"!"`                              |
//!
//! The run time's `Pairs` reads the result.

use super::exits::{NonAscii, bytes_in};
use super::plan::LexerPlan;
use crate::ir::lexer::Lexer;
use crate::ir::lexer::dfa::StateId;
use crate::ir::lexer::label::Label;

/// The highest number of a row or a column. Each has half a byte, in which 0 stands for none.
const MAX_NUMBER: usize = 15;

/// For each row, the change that one second byte makes.
type Column = [u16; MAX_NUMBER + 1];

pub struct PairTable {
    /// Each byte that has a row, with the literal that it is by itself.
    pub singles: Vec<(u8, Label)>,
    /// For each byte, its row in the high half and its column in the low.
    pub coordinates: [u8; 256],
    /// By row and column, the bits in which the pair's label differs from its first byte's.
    pub changes: [u16; 256],
    /// The literals that the table can announce, with their lengths.
    pub lengths: Vec<(Label, usize)>,
}

impl PairTable {
    /// `None` if no byte needs a row, or too many need columns.
    pub fn new(lexer: &Lexer, plan: &LexerPlan) -> Option<Self> {
        let literal_in = |state: StateId| {
            plan.labels[state].filter(|label| lexer.exact_literals.contains_key(label))
        };
        let mut table = Self {
            singles: Vec::new(),
            coordinates: [0; 256],
            changes: [0; 256],
            lengths: Vec::new(),
        };
        let mut columns = [Column::default(); 128];
        for &(firsts, state) in &plan.shared.ascii {
            let exits = &plan.states[state];
            let Some(single) = literal_in(state) else { continue };
            if table.singles.len() == MAX_NUMBER || !matches!(exits.non_ascii, NonAscii::Nowhere) {
                continue;
            }
            // The literal has one spelling, so the set has one byte.
            let first = firsts.trailing_zeros() as u8;
            table.singles.push((first, single));
            table.lengths.push((single, 1));
            let row = table.singles.len();
            table.coordinates[usize::from(first)] = (row << 4) as u8;
            for &(seconds, target) in &exits.ascii {
                let can_go_on = plan.states[target].targets().next().is_some();
                let double = literal_in(target).filter(|_| !can_go_on);
                table.lengths.extend(double.map(|double| (double, 2)));
                for second in bytes_in(seconds) {
                    columns[second][row] = single.0 ^ double.unwrap_or(Label::SHARED).0;
                }
            }
        }
        if table.singles.is_empty() { None } else { table.with_columns(&columns) }
    }

    /// Adds the column of each ASCII byte. Bytes whose columns are equal share one.
    fn with_columns(mut self, columns: &[Column]) -> Option<Self> {
        let mut distinct = vec![Column::default()];
        for (second, column) in columns.iter().enumerate() {
            let number = distinct.iter().position(|known| known == column).unwrap_or_else(|| {
                distinct.push(*column);
                distinct.len() - 1
            });
            if number > MAX_NUMBER {
                return None;
            }
            self.coordinates[second] |= number as u8;
            for (row, &change) in column.iter().enumerate() {
                self.changes[row << 4 | number] = change;
            }
        }
        Some(self)
    }
}
