//! Longest match, straight from the tables.

use ll1_tables::{Automaton, END, INVALID, Label, SKIP, TokenKind};

use super::memo::{Memo, Run};
use super::text_start;
use crate::values::Span;

/// The lexer for errors, recovery and traces, and the reference for the generated one. It takes linear
/// time on any input, also when read on past invalid text.
#[derive(Clone, Debug)]
pub struct PlainLexer<'input> {
    automaton: &'static Automaton,
    input: &'input str,
    position: usize,
    memo: Memo,
}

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flaw {
    /// The offset of the character that fits no pattern: the lexeme's start if nothing starts so,
    /// else its end. `None` if the input ended first, or a scan function failed.
    pub offending: Option<usize>,
    /// The token that was being read, if only one was possible.
    pub reading: Option<TokenKind>,
}

impl<'input> PlainLexer<'input> {
    /// Starts at the beginning of `input`.
    pub fn new(automaton: &'static Automaton, input: &'input str) -> Self {
        Self { automaton, input, position: text_start(input), memo: Memo::default() }
    }

    /// The next lexeme after any skipped text. At the end it is `END`, again and again.
    pub fn next_lexeme(&mut self) -> Lexeme {
        let lexeme = lexeme_from(self.automaton, self.input, self.position, &mut self.memo);
        self.position = lexeme.span.end;
        lexeme
    }

    /// Goes on from `offset`, a character boundary.
    pub fn seek(&mut self, offset: usize) {
        self.position = offset.max(text_start(self.input));
    }

    /// Explains the invalid lexeme that starts at `start`.
    pub fn flaw(&self, start: usize) -> Flaw {
        let Run { matched, stop } = Memo::default().run(self.automaton, self.input, start);
        let reading = match matched {
            Some((label, _)) => Some(label),
            None => self.automaton.reading(stop.state).filter(|_| stop.offset > start),
        };
        Flaw {
            offending: (matched.is_none() && stop.offset < self.input.len()).then_some(stop.offset),
            reading: reading.filter(|&label| label < SKIP),
        }
    }
}

/// The first lexeme at or after `position` that is not skipped.
pub(super) fn lexeme_from(
    automaton: &Automaton,
    input: &str,
    mut position: usize,
    memo: &mut Memo,
) -> Lexeme {
    while let Some(first) = input[position..].chars().next() {
        let Run { matched, stop } = memo.run(automaton, input, position);
        let lexeme = match matched {
            Some((label, end)) => scanned(automaton, input, label, Span { start: position, end }),
            None if stop.offset == position => {
                invalid(position, position + first.len_utf8(), false)
            }
            None => invalid(position, stop.offset, stop.offset == input.len()),
        };
        if !(SKIP..INVALID).contains(&lexeme.kind) {
            return lexeme;
        }
        position = lexeme.span.end;
    }
    Lexeme { kind: END, span: Span { start: position, end: position }, unterminated: false }
}

/// A match, extended by its scan function if it has one.
fn scanned(automaton: &Automaton, input: &str, label: Label, span: Span) -> Lexeme {
    let Some(scan) = automaton.scan(label) else {
        return Lexeme { kind: label, span, unterminated: false };
    };
    let rest = &input[span.end..];
    match scan(&input[span.range()], rest) {
        Some(more) if rest.is_char_boundary(more) => {
            Lexeme { kind: label, span: Span { end: span.end + more, ..span }, unterminated: false }
        }
        Some(_) => invalid(span.start, span.end, false),
        None => invalid(span.start, input.len(), true),
    }
}

fn invalid(start: usize, end: usize, unterminated: bool) -> Lexeme {
    Lexeme { kind: INVALID, span: Span { start, end }, unterminated }
}
