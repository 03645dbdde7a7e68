//! The errors and notes of the BNF reader.

use std::collections::BTreeMap;
use std::fmt;

/// An error or a note about a place in a text. Displays as `line:column: message`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Remark {
    /// From 1. LF, CRLF and CR each end a line.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// The cause, and what to write instead.
    pub message: String,
}

/// A [`Remark`] that has a byte offset, and as yet no line and column.
pub(super) struct RawRemark {
    offset: usize,
    message: String,
}

impl RawRemark {
    pub(super) fn new(offset: usize, message: impl Into<String>) -> Self {
        Self { offset, message: message.into() }
    }

    pub(super) fn located_in(self, text: &str) -> Remark {
        let before = &text[..self.offset];
        let line_ends = before.matches(['\n', '\r']).count() - before.matches("\r\n").count();
        let in_line = before.chars().rev().take_while(|next| !matches!(next, '\n' | '\r')).count();
        Remark { line: line_ends + 1, column: in_line + 1, message: self.message }
    }
}

/// The notes so far, by message. Each is given once, at its first offset, and lists the cases that
/// it covers, as in "read as a terminal, for want of a rule: `X`, `Y`".
#[derive(Default)]
pub(super) struct Notes(BTreeMap<&'static str, (usize, Vec<String>)>);

const LISTED_CASES: usize = 8;

impl Notes {
    pub(super) fn add(&mut self, offset: usize, message: &'static str) {
        self.0.entry(message).or_insert((offset, Vec::new()));
    }

    pub(super) fn add_case(&mut self, offset: usize, message: &'static str, case: String) {
        let (_, cases) = self.0.entry(message).or_insert((offset, Vec::new()));
        if cases.len() <= LISTED_CASES && !cases.contains(&case) {
            cases.push(if cases.len() < LISTED_CASES { case } else { "…".to_owned() });
        }
    }

    pub(super) fn located_in(self, text: &str) -> Vec<Remark> {
        let locate = |(message, (offset, cases)): (&str, (usize, Vec<String>))| {
            let colon = if cases.is_empty() { "" } else { ": " };
            RawRemark::new(offset, format!("{message}{colon}{}", cases.join(", "))).located_in(text)
        };
        let mut notes: Vec<_> = self.0.into_iter().map(locate).collect();
        notes.sort_by_key(|note| (note.line, note.column));
        notes
    }
}

impl fmt::Display for Remark {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}:{}: {}", self.line, self.column, self.message)
    }
}

impl std::error::Error for Remark {}
