//! The table that tells operators apart by their first two bytes.

use super::label::Label;

/// Tells tokens such as `<`, `<=` and `<<` apart without a branch, which would often be mispredicted.
///
/// The first byte selects a row and the second a column. Their cell holds the bits in which the label
/// of the pair differs from that of the first byte alone. Row 0 and column 0 change nothing, and are
/// those of every byte that was given no other.
///
/// ```
/// let (less, less_or_equal) = (5, 6);
/// let mut pairs = ll1_tables::Pairs::EMPTY;
/// pairs.set_row(b'<', 1);
/// pairs.set_column(b'=', 1);
/// pairs.set_change(1, 1, less ^ less_or_equal);
///
/// assert_eq!(less ^ pairs.change(b'<', b'='), less_or_equal);
/// assert_eq!(less ^ pairs.change(b'<', b'x'), less);
/// ```
pub struct Pairs {
    /// For each byte, its row in the high four bits and its column in the low four.
    pub places: [u8; 256],
    /// At `row << 4 | column`, the bits to flip in the first byte's label.
    pub changes: [Label; 256],
}

impl Pairs {
    /// The highest row, and the highest column.
    pub const MAX_INDEX: usize = 15;

    /// The table that changes no label.
    pub const EMPTY: Self = Self { places: [0; 256], changes: [0; 256] };

    /// Gives a row to a byte that has none yet.
    pub fn set_row(&mut self, first: u8, row: usize) {
        self.places[usize::from(first)] |= (row << 4) as u8;
    }

    /// Gives a column to a byte that has none yet.
    pub fn set_column(&mut self, second: u8, column: usize) {
        self.places[usize::from(second)] |= column as u8;
    }

    /// Fills one cell.
    pub fn set_change(&mut self, row: usize, column: usize, change: Label) {
        self.changes[row << 4 | column] = change;
    }

    /// The bits to flip in the label of `first`, when `second` follows it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn change(&self, first: u8, second: u8) -> Label {
        self.changes
            [(self.places[first as usize] & 0xF0 | self.places[second as usize] & 0x0F) as usize]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_byte_can_have_both_a_row_and_a_column() {
        let mut pairs = Pairs::EMPTY;
        pairs.set_row(b'<', Pairs::MAX_INDEX);
        pairs.set_column(b'<', 2);
        pairs.set_column(b'=', Pairs::MAX_INDEX);
        pairs.set_change(Pairs::MAX_INDEX, 2, 7);
        pairs.set_change(Pairs::MAX_INDEX, Pairs::MAX_INDEX, 9);

        assert_eq!(pairs.change(b'<', b'<'), 7);
        assert_eq!(pairs.change(b'<', b'='), 9);
        assert_eq!(pairs.change(b'=', b'<'), 0);
    }
}
