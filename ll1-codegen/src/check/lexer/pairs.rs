//! Tells operators such as `<`, `<=` and `<<` apart by table, where branches would be mispredicted.
//!
//! A byte that is a literal by itself, and starts longer tokens too, gets a row. The bytes that can
//! come second get columns. The run time's `Pairs` reads the result.

use ll1_core::lean::PushAll;

use super::contender::{Contenders, Form};
use super::dfa::StateId;
use super::fused::{self, Fused, Others};
use super::label::Label;

/// A row and a column share a byte, and 0 stands for none.
const MOST: usize = 15;

pub struct Pairs {
    /// Each byte that has a row, with the literal that it is by itself.
    pub singles: Vec<(u8, Label)>,
    /// For each byte, its row in the high half and its column in the low.
    pub places: [u8; 256],
    /// By row and column, the bits in which the pair's label differs from its first byte's.
    pub changes: [u16; 256],
    /// The literals that a pair can announce, with their lengths.
    pub lengths: Vec<(Label, usize)>,
}

impl Pairs {
    /// `None` if no byte needs a row, or too many need columns.
    pub fn new(fused: &Fused, contenders: &Contenders) -> Option<Self> {
        let literal = |state: StateId| {
            let label = fused.labels[state]?;
            let contender = contenders.all.iter().find(|contender| contender.label == label)?;
            matches!(contender.form, Form::Literal { ignore_case: false, .. }).then_some(label)
        };
        let mut pairs =
            Self { singles: Vec::new(), places: [0; 256], changes: [0; 256], lengths: Vec::new() };
        let mut columns = [[0; MOST + 1]; 128];
        for &(first, state) in &fused.shared.ascii {
            let exits = &fused.states[state];
            let Some(single) = literal(state) else { continue };
            if pairs.singles.len() == MOST || !matches!(exits.others, Others::Nowhere) {
                continue;
            }
            pairs.singles.push((first.trailing_zeros() as u8, single));
            pairs.lengths.push((single, 1));
            let row = pairs.singles.len();
            pairs.places[first.trailing_zeros() as usize] = (row << 4) as u8;
            for &(seconds, target) in &exits.ascii {
                let double = literal(target).filter(|_| fused.states[target].targets().is_empty());
                pairs.lengths.push_some(double.map(|double| (double, 2)));
                for &second in &fused::members(seconds) {
                    columns[second][row] = single.0 ^ double.unwrap_or(Label::SHARED).0;
                }
            }
        }
        if pairs.singles.is_empty() { None } else { pairs.with_columns(&columns) }
    }

    /// Second bytes that change every row alike share a column.
    fn with_columns(mut self, columns: &[[u16; MOST + 1]]) -> Option<Self> {
        let mut distinct = vec![[0; MOST + 1]];
        for (second, column) in columns.iter().enumerate() {
            if !distinct.contains(column) {
                distinct.push(*column);
            }
            let number = distinct
                .iter()
                .position(|known| known == column)
                .filter(|&number| number <= MOST)?;
            self.places[second] |= number as u8;
            for (row, &change) in column.iter().enumerate() {
                self.changes[row << 4 | number] = change;
            }
        }
        Some(self)
    }
}
