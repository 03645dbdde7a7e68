//! Tells operators such as `<`, `<=` and `<<` apart by table, where branches would be mispredicted.
//!
//! A shared byte that is a literal by itself gets a row, and is then treated as if it announced
//! that literal. The bytes that can come second get columns, and the cell corrects the label:
//!
//! | First | Any other | `=`    | `<`                                |
//! | ----- | --------- | ------ | ---------------------------------- |
//! | `<`   | `"<"`     | `"<="` | shared, if there is also a `"<<="` |
//! | `!`   | `"!"`     | `"!="` | `"!"`                              |

use ll1_tables::Pairs;

use super::exits::{NonAscii, bytes_in};
use super::plan::{LexerPlan, ModePlan};
use crate::ir::lexer::Lexer;
use crate::ir::lexer::dfa::StateId;
use crate::ir::lexer::label::Label;

/// For each row, the change that one second byte makes.
type Column = [u16; Pairs::MAX_INDEX + 1];

pub struct PairTable {
    /// Each byte that has a row, with the literal that it is by itself.
    pub singles: Vec<(u8, Label)>,
    pub pairs: Pairs,
    /// The literals that the table can announce, with their lengths.
    pub lengths: Vec<(Label, usize)>,
}

impl PairTable {
    /// `None` if no byte needs a row, or too many need columns.
    pub fn new(lexer: &Lexer, plan: &LexerPlan, mode: &ModePlan) -> Option<Self> {
        let literal_in = |state: StateId| {
            plan.labels[state].filter(|label| {
                lexer.exact_literals.contains_key(label) && !lexer.is_whole_word(*label)
            })
        };
        let mut table = Self { singles: Vec::new(), pairs: Pairs::EMPTY, lengths: Vec::new() };
        let mut columns = [Column::default(); 128];
        for &(firsts, state) in &mode.shared.ascii {
            let exits = &plan.states[state];
            let Some(single) = literal_in(state) else { continue };
            if table.singles.len() == Pairs::MAX_INDEX
                || !matches!(exits.non_ascii, NonAscii::Nowhere)
            {
                continue;
            }
            // The literal has one spelling, so the set has one byte.
            let first = firsts.trailing_zeros() as u8;
            table.singles.push((first, single));
            table.lengths.push((single, 1));
            let row = table.singles.len();
            table.pairs.set_row(first, row);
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
        for (second, column) in (0..).zip(columns) {
            let number = distinct.iter().position(|known| known == column).unwrap_or_else(|| {
                distinct.push(*column);
                distinct.len() - 1
            });
            if number > Pairs::MAX_INDEX {
                return None;
            }
            self.pairs.set_column(second, number);
            for (row, &change) in column.iter().enumerate() {
                self.pairs.set_change(row, number, change);
            }
        }
        Some(self)
    }
}
