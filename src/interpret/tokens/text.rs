//! The tokens of a text, and what can be wrong with them.

use alloc::collections::VecDeque;

use ll1_tables::{Automaton, END, INVALID, TokenKind};

use super::{PeekedToken, TokenValues, Tokens};
use crate::error::{ErrorCause, excerpt};
use crate::interpret::tables::Tables;
use crate::lex::{Lexeme, PlainLexer};
use crate::values::{Span, Token};

/// How far to look for the closing quote of a string that has a mistake in it.
const QUOTE_SEARCH: usize = 1024;

/// The tokens of a text.
pub struct TextTokens<'input> {
    automaton: &'static Automaton,
    input: &'input str,
    lexer: PlainLexer<'input>,
    /// Each lexeme that has been peeked at, and the offset from which reading went on. That is its own
    /// end, except after a string with a mistake in it.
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

    /// The end of a string that has a mistake in it, as `"a\qb"` may have. Reading on from the mistake
    /// instead would take the closing quote for the start of another string.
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

    /// What is wrong with an `INVALID` lexeme.
    fn invalid(&self, lexeme: Lexeme, tables: &Tables) -> ErrorCause {
        let text = excerpt(&self.input[lexeme.span.range()]);
        let flaw = self.lexer.flaw(lexeme.span.start);
        let name = flaw.reading.map(|kind| tables.token_name(kind));
        if flaw.offending == Some(lexeme.span.start) {
            return ErrorCause::InvalidCharacter(text);
        }
        match flaw.offending.and_then(|offset| self.input[offset..].chars().next()) {
            _ if lexeme.unterminated => ErrorCause::Unterminated { name, text, by_end: true },
            Some('\n' | '\r') => ErrorCause::Unterminated { name, text, by_end: false },
            offending => ErrorCause::Malformed { name, text, offending },
        }
    }
}

impl Tokens for TextTokens<'_> {
    fn peek(&mut self, distance: usize) -> PeekedToken {
        while self.buffer.len() <= distance {
            self.read();
        }
        let (lexeme, end) = self.buffer[distance];
        PeekedToken { kind: lexeme.kind, span: Span { start: lexeme.span.start, end } }
    }

    fn remove(&mut self, distance: usize) {
        self.buffer.remove(distance);
    }

    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, ErrorCause) {
        self.peek(distance);
        let (lexeme, _) = self.buffer[distance];
        let text = &self.input[lexeme.span.range()];
        let cause = match lexeme.kind {
            END => ErrorCause::End,
            INVALID => self.invalid(lexeme, tables),
            kind if text.contains(char::is_alphabetic)
                && expected.iter().any(|&regex| self.automaton.is_keyword(kind, regex)) =>
            {
                ErrorCause::Keyword(excerpt(text))
            }
            _ => ErrorCause::Unexpected(excerpt(text)),
        };
        (lexeme.span, cause)
    }

    fn text(&self) -> Option<&str> {
        Some(self.input)
    }
}

impl<'input> TokenValues for TextTokens<'input> {
    type Value = Token<'input>;

    fn take(&mut self) -> Option<Token<'input>> {
        let (Lexeme { kind, span, .. }, _) = self.buffer.pop_front()?;
        (kind != END && kind != INVALID).then(|| Token::new(&self.input[span.range()], span.start))
    }
}
