//! The tokens of a text, and what can be wrong with them.

use alloc::collections::VecDeque;

use super::{Lookahead, Tokens, Values};
use crate::error::{Problem, excerpt};
use crate::lex::{Automaton, Lexeme, PlainLexer};
use crate::source::{END, INVALID, TokenKind};
use crate::tables::Tables;
use crate::{Span, Token};

/// How far to look for the closing quote of a string that has a mistake in it.
const QUOTE_SEARCH: usize = 1024;

/// The tokens of a text.
pub struct TextTokens<'input> {
    automaton: &'static Automaton,
    input: &'input str,
    lexer: PlainLexer<'input>,
    /// Each lexeme, and the end of what was passed over with it.
    buffer: VecDeque<(Lexeme, usize)>,
}

impl<'input> TextTokens<'input> {
    pub(crate) fn new(automaton: &'static Automaton, input: &'input str) -> Self {
        let lexer = PlainLexer::new(automaton, input);
        Self { automaton, input, lexer, buffer: VecDeque::new() }
    }

    fn read(&mut self) {
        let lexeme = self.lexer.next_lexeme();
        let mut end = lexeme.span.end;
        if lexeme.kind == INVALID {
            end = self.closing_quote(lexeme.span).unwrap_or(end);
            self.lexer.seek(end);
        }
        self.buffer.push_back((lexeme, end));
    }

    /// The end of a string that went wrong midway. Reading on from the mistake instead would turn the
    /// rest of the line inside out.
    fn closing_quote(&self, broken: Span) -> Option<usize> {
        let bytes = self.input.as_bytes();
        let quote = *bytes.get(broken.start).filter(|byte| b"\"'`".contains(byte))?;
        if self.lexer.flaw(broken.start).offending != Some(broken.end) {
            return None;
        }
        let mut position = broken.end;
        while position < broken.end + QUOTE_SEARCH {
            match *bytes.get(position)? {
                b'\n' | b'\r' => break,
                b'\\' => position += 2,
                byte if byte == quote => return Some(position + 1),
                _ => position += 1,
            }
        }
        None
    }

    fn invalid(&self, lexeme: Lexeme, tables: &Tables) -> Problem {
        let text = excerpt(&self.input[lexeme.span.range()]);
        let flaw = self.lexer.flaw(lexeme.span.start);
        let name = flaw.reading.map(|kind| tables.name(kind));
        if flaw.offending == Some(lexeme.span.start) {
            return Problem::InvalidCharacter(text);
        }
        match flaw.offending.and_then(|offset| self.input[offset..].chars().next()) {
            _ if lexeme.unterminated => Problem::Unterminated { name, text, by_end: true },
            Some('\n' | '\r') => Problem::Unterminated { name, text, by_end: false },
            offending => Problem::Malformed { name, text, offending },
        }
    }
}

impl Tokens for TextTokens<'_> {
    fn peek(&mut self, distance: usize) -> Lookahead {
        while self.buffer.len() <= distance {
            self.read();
        }
        let (lexeme, end) = self.buffer[distance];
        Lookahead { kind: lexeme.kind, span: Span { start: lexeme.span.start, end } }
    }

    fn remove(&mut self, distance: usize) {
        self.buffer.remove(distance);
    }

    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, Problem) {
        self.peek(distance);
        let (lexeme, _) = self.buffer[distance];
        let text = &self.input[lexeme.span.range()];
        let problem = match lexeme.kind {
            END => Problem::End,
            INVALID => self.invalid(lexeme, tables),
            kind if text.contains(char::is_alphabetic)
                && expected.iter().any(|&name| self.automaton.is_keyword(kind, name)) =>
            {
                Problem::Keyword(excerpt(text))
            }
            _ => Problem::Unexpected(excerpt(text)),
        };
        (lexeme.span, problem)
    }

    fn text(&self) -> Option<&str> {
        Some(self.input)
    }
}

impl<'input> Values for TextTokens<'input> {
    type Value = Token<'input>;

    fn take(&mut self) -> Option<Token<'input>> {
        let (Lexeme { kind, span, .. }, _) = self.buffer.pop_front()?;
        (kind != END && kind != INVALID).then(|| Token::new(&self.input[span.range()], span.start))
    }
}
