//! What the lexers that read tables find in a text.

use ll1_tables::{Automaton, END, INVALID, Label, SKIP, TokenKind};

use crate::values::Span;

/// A token, the end of input, or invalid text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lexeme {
    /// What it is.
    pub kind: TokenKind,
    /// Whole characters, and empty only for `END`. Invalid text reaches as far as it could still have
    /// been the start of a token. If no token starts with its first character, it is just that one.
    pub span: Span,
    /// Whether it is invalid because the input ends inside it.
    pub unterminated: bool,
}

/// Why a lexeme is invalid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Flaw {
    /// The offset of the character that fits no pattern: the lexeme's start if nothing starts so,
    /// else its end. `None` if the input ended first, or a scan function failed.
    pub offending: Option<usize>,
    /// The token that was being read, if only one was possible.
    pub reading: Option<TokenKind>,
    /// Set if something matches there, but not in this place.
    pub refusal: Option<Refusal>,
}

/// Why a match does not count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    /// `#[except]` rules it out.
    Excepted,
    /// It is a keyword that runs into a longer word, or a `skip` where a raw token can come.
    Misplaced,
}

impl Lexeme {
    pub(super) fn end(at: usize) -> Self {
        Self { kind: END, span: Span { start: at, end: at }, unterminated: false }
    }

    /// A match, extended by its scan function if it has one.
    pub(super) fn scanned(automaton: &Automaton, input: &str, label: Label, span: Span) -> Self {
        let Some(scan) = automaton.scan(label) else {
            return Self { kind: label, span, unterminated: false };
        };
        let rest = &input[span.end..];
        match scan(&input[span.range()], rest) {
            Some(more) if rest.is_char_boundary(more) => Self {
                kind: label,
                span: Span { end: span.end + more, ..span },
                unterminated: false,
            },
            Some(_) => Self::invalid(span.start, span.end, false),
            None => Self::invalid(span.start, input.len(), true),
        }
    }

    /// The text at `start`, where nothing matches and no pattern could read past `stop`.
    pub(super) fn unmatched(input: &str, start: usize, stop: usize) -> Self {
        match input[start..].chars().next() {
            Some(first) if stop == start => Self::invalid(start, start + first.len_utf8(), false),
            _ => Self::invalid(start, stop, stop == input.len()),
        }
    }

    pub(super) fn invalid(start: usize, end: usize, unterminated: bool) -> Self {
        Self { kind: INVALID, span: Span { start, end }, unterminated }
    }

    pub(super) fn is_skipped(self) -> bool {
        (SKIP..INVALID).contains(&self.kind)
    }
}
