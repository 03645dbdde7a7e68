//! Turns byte offsets into lines and columns.

use alloc::vec::Vec;
use core::ops::Range;

use super::Error;

/// Gives errors, which are in order of position, their lines and columns in one pass over the text.
/// All errors inside one unterminated token describe that token, so only the first is kept.
pub(crate) fn locate(errors: &mut Vec<Error>, text: Option<&str>) {
    errors.dedup_by(|later, earlier| earlier.is_incomplete() && later == earlier);
    set_locations(errors, text);
}

pub(super) fn set_locations(errors: &mut [Error], text: Option<&str>) {
    let Some(text) = text else { return };
    let mut location = Location::start_of(text);
    for error in errors {
        location.advance(text, error.span().start);
        (error.0.line, error.0.column) = (location.line, location.column);
    }
}

/// An offset in a text, with its line and column from 1.
#[derive(Clone, Copy)]
pub(super) struct Location {
    pub offset: usize,
    pub line: usize,
    pub column: usize,
    pub line_start: usize,
}

impl Location {
    /// The start of the first line, which comes after any byte-order mark.
    pub fn start_of(text: &str) -> Self {
        let offset = text.len() - text.strip_prefix('\u{feff}').unwrap_or(text).len();
        Self { offset, line: 1, column: 1, line_start: offset }
    }

    /// Moves forward to `offset`, or to the nearest character boundary before it.
    pub fn advance(&mut self, text: &str, offset: usize) {
        let offset = floor_boundary(text, offset);
        let (bytes, start) = (text.as_bytes(), self.offset.min(offset));
        let mut last_block = 0..0;
        for block in (start..offset).step_by(BLOCK).map(|from| from..offset.min(from + BLOCK)) {
            let breaks = count_breaks(bytes, block.clone());
            self.line += breaks;
            if breaks > 0 {
                last_block = block;
            }
        }
        if let Some(last) = last_block.rfind(|&at| count_breaks(bytes, at..at + 1) > 0) {
            (self.column, self.line_start) = (1, last + 1);
        }
        // The CR of a CRLF is part of the line break, and takes no column.
        let passed = text.get(start.max(self.line_start)..offset).unwrap_or_default();
        self.column += passed.strip_suffix('\r').unwrap_or(passed).chars().count();
        self.offset = self.offset.max(offset);
    }
}

/// So many line breaks can be counted in a byte, which lets a vector hold the most counts.
const BLOCK: usize = 128;

/// How many line breaks end in a block of the text, which is not empty.
fn count_breaks(bytes: &[u8], block: Range<usize>) -> usize {
    // Without short cuts, so that counting is vectorised.
    let ends_line = |byte, next| u8::from((byte == b'\n') | (byte == b'\r') & (next != b'\n'));
    let last = ends_line(bytes[block.end - 1], bytes.get(block.end).copied().unwrap_or(0));
    let block = &bytes[block];
    let others: u8 =
        block.iter().zip(&block[1..]).map(|(&byte, &next)| ends_line(byte, next)).sum();
    usize::from(others + last)
}

/// The last character boundary at or before `offset`.
pub(super) fn floor_boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rev().find(|&offset| text.is_char_boundary(offset)).unwrap_or(0)
}
