//! Turns byte offsets into lines and columns.

use alloc::vec::Vec;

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
        // Without short cuts, so that counting is vectorised.
        let ends_line = |byte, next| (byte == b'\n') | (byte == b'\r') & (next != b'\n');
        let is_break = |&at: &usize| ends_line(bytes[at], bytes.get(at + 1).copied().unwrap_or(0));
        if let Some(last) = (start..offset).rfind(is_break) {
            let pairs = bytes[start..last].iter().zip(&bytes[start + 1..]);
            self.line += 1 + pairs.filter(|&(&byte, &next)| ends_line(byte, next)).count();
            (self.column, self.line_start) = (1, last + 1);
        }
        // The CR of a CRLF is part of the line break, and takes no column.
        let passed = text.get(start.max(self.line_start)..offset).unwrap_or_default();
        self.column += passed.strip_suffix('\r').unwrap_or(passed).chars().count();
        self.offset = self.offset.max(offset);
    }
}

/// The last character boundary at or before `offset`.
pub(super) fn floor_boundary(text: &str, offset: usize) -> usize {
    (0..=offset.min(text.len())).rev().find(|&offset| text.is_char_boundary(offset)).unwrap_or(0)
}
