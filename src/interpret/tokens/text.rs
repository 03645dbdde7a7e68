//! The tokens of a text, and what can be wrong with them.

use alloc::collections::VecDeque;
use alloc::vec::Vec;
use core::ops::Range;

use ll1_tables::{ANYWHERE, Context, END, INVALID, TokenKind};

use super::overruns::{Overruns, Verdict};
use super::{ContextualTokens, PeekedToken, TokenValues, Tokens};
use crate::error::{ErrorCause, excerpt};
use crate::interpret::tables::Tables;
use crate::lex::{Flaw, Lexeme, Overrun, Refusal, TableLexer};
use crate::values::{Span, Token};

/// How far to look for the closing quote of a string that has a mistake in it.
const QUOTE_SEARCH: usize = 1024;

/// The tokens of a text.
pub struct TextTokens<'input> {
    lexer: TableLexer<'input>,
    /// The tokens that have been peeked at.
    buffer: VecDeque<Reading>,
    /// Where the token after those is read from.
    position: usize,
    overruns: Overruns,
}

/// A lexeme, and how it was read.
#[derive(Clone, Copy)]
struct Reading {
    lexeme: Lexeme,
    context: Context,
    /// The offset from which it was read.
    from: usize,
    /// The offset from which reading goes on. That is its own end, except after a string with a
    /// mistake in it.
    end: usize,
    overrun: Option<Overrun>,
}

impl Reading {
    fn token(self) -> PeekedToken {
        PeekedToken {
            kind: self.lexeme.kind,
            span: Span { start: self.lexeme.span.start, end: self.end },
        }
    }
}

impl<'input> TextTokens<'input> {
    pub(crate) fn new(lexer: TableLexer<'input>) -> Self {
        Self { lexer, buffer: VecDeque::new(), position: 0, overruns: Overruns::default() }
    }

    /// The next token, if none has been peeked at and there is nothing to explain about it. It is not
    /// kept: it is read again unless [`pass_ordinary`](Self::pass_ordinary) is called.
    #[inline]
    pub(crate) fn next_ordinary(&mut self, context: Context) -> Option<PeekedToken> {
        if !self.buffer.is_empty() {
            return None;
        }
        let Lexeme { kind, span, .. } = self.lexer.ordinary_token(self.position, context)?;
        Some(PeekedToken { kind, span })
    }

    /// Drops the token that [`next_ordinary`](Self::next_ordinary) gave.
    #[inline]
    pub(crate) fn pass_ordinary(&mut self, token: PeekedToken) {
        self.position = token.span.end;
    }

    /// Drops all the text before `offset`, and the tokens that have been peeked at.
    pub(crate) fn go_on_from(&mut self, offset: usize) {
        self.buffer.clear();
        self.position = offset;
    }

    #[inline]
    fn read(&mut self, from: usize, context: Context) -> Reading {
        match self.lexer.ordinary_token(from, context) {
            Some(lexeme) => Reading { lexeme, context, from, end: lexeme.span.end, overrun: None },
            None => self.read_by_tables(from, context),
        }
    }

    #[inline(never)]
    fn read_by_tables(&mut self, from: usize, context: Context) -> Reading {
        let lexeme = self.lexer.lexeme_from(from, context);
        let overrun = self.lexer.overrun(from, lexeme, context);
        let closed =
            if lexeme.kind == INVALID { self.closing_quote(lexeme, context) } else { None };
        Reading { lexeme, context, from, end: closed.unwrap_or(lexeme.span.end), overrun }
    }

    #[inline(never)]
    fn buffered(&mut self, distance: usize, context: Context) -> Reading {
        self.peek_in(distance, context);
        self.buffer[distance]
    }

    /// The end of a string that has a mistake in it, as `"a\qb"` may have. Reading on from the mistake
    /// instead would take the closing quote for the start of another string.
    fn closing_quote(&mut self, broken: Lexeme, context: Context) -> Option<usize> {
        let bytes = self.lexer.input.as_bytes();
        let quote = *bytes.get(broken.span.start).filter(|byte| b"\"'`".contains(byte))?;
        let mut position = broken.span.end;
        if self.lexer.found(broken, context).1.offending != Some(position) {
            return None;
        }
        while position < broken.span.end + QUOTE_SEARCH {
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
    fn invalid(&self, lexeme: Lexeme, flaw: Flaw, tables: &Tables) -> ErrorCause {
        let text = excerpt(&self.lexer.input[lexeme.span.range()]);
        let name = flaw.reading.map(|kind| tables.token_name(kind));
        match flaw.refusal {
            Some(Refusal::Excepted) => return ErrorCause::Keyword(text),
            Some(Refusal::Misplaced) => return ErrorCause::Misplaced(text),
            None => {}
        }
        if flaw.offending == Some(lexeme.span.start) {
            return ErrorCause::InvalidCharacter(text);
        }
        match flaw.offending.and_then(|offset| self.lexer.input[offset..].chars().next()) {
            _ if lexeme.unterminated => ErrorCause::Unterminated { name, text, by_end: true },
            Some('\n' | '\r') => ErrorCause::Unterminated { name, text, by_end: false },
            offending => ErrorCause::Malformed { name, text, offending },
        }
    }
}

impl Tokens for TextTokens<'_> {
    #[inline(never)]
    fn peek_in(&mut self, distance: usize, context: Context) -> PeekedToken {
        if let Some(reading) = self.buffer.get(distance) {
            return reading.token();
        }
        loop {
            let is_wanted = self.buffer.len() == distance;
            let reading = self.read(self.position, if is_wanted { context } else { ANYWHERE });
            self.overruns.note(reading.from, reading.overrun);
            self.position = reading.end;
            self.buffer.push_back(reading);
            if is_wanted {
                return reading.token();
            }
        }
    }

    fn remove(&mut self, distance: usize) {
        match distance {
            0 => self.buffer.pop_front(),
            _ => self.buffer.remove(distance),
        };
    }

    fn describe(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
    ) -> (Span, ErrorCause) {
        let Reading { lexeme, context, .. } = self.buffered(distance, ANYWHERE);
        let (lexeme, flaw) = self.lexer.found(lexeme, context);
        let text = &self.lexer.input[lexeme.span.range()];
        let cause = match lexeme.kind {
            END => ErrorCause::End,
            INVALID => self.invalid(lexeme, flaw, tables),
            kind if text.contains(char::is_alphabetic)
                && expected.iter().any(|&regex| self.lexer.automaton.is_keyword(kind, regex)) =>
            {
                ErrorCause::Keyword(excerpt(text))
            }
            _ => ErrorCause::Unexpected(excerpt(text)),
        };
        (lexeme.span, cause)
    }

    fn overrun(&mut self, distance: usize) -> Option<Overrun> {
        self.buffered(distance, ANYWHERE).overrun
    }

    fn unterminated(
        &mut self,
        distance: usize,
        expected: &[TokenKind],
        tables: &Tables,
        judge: &dyn Fn(&mut dyn Tokens) -> Verdict,
    ) -> Option<(Span, ErrorCause, Vec<TokenKind>)> {
        let error = self.buffered(distance, ANYWHERE).lexeme.span.start;
        let lexer = &self.lexer;
        let (Overrun { start, token }, expected) =
            self.overruns.blame(error, expected, || judge(&mut Self::new(lexer.clone())))?;
        let name = token.map(|kind| tables.token_name(kind));
        let text = excerpt(&lexer.input[start..]);
        let span = Span { start, end: lexer.input.len() };
        Some((span, ErrorCause::Unterminated { name, text, by_end: true }, expected))
    }

    fn text(&self) -> Option<&str> {
        Some(self.lexer.input)
    }

    fn rereadable(&mut self) -> Option<&mut dyn ContextualTokens> {
        Some(self)
    }

    fn contextual(&mut self) -> Option<&mut dyn ContextualTokens> {
        if self.lexer.is_contextual() { Some(self) } else { None }
    }
}

impl ContextualTokens for TextTokens<'_> {
    fn read_from(&self, distance: usize) -> usize {
        self.buffer.get(distance).map_or(self.position, |reading| reading.from)
    }

    fn read_at(&mut self, offset: usize, context: Context) -> PeekedToken {
        self.read(offset, context).token()
    }

    fn read_stretch(
        &mut self,
        Range { mut start, end }: Range<usize>,
        tokens: &mut Vec<PeekedToken>,
    ) {
        tokens.clear();
        loop {
            let token = self.read(start, 0).token();
            if token.span.start >= end || matches!(token.kind, END | INVALID) {
                return;
            }
            tokens.push(token);
            start = token.span.end;
        }
    }

    fn read_as_found(&mut self, distance: usize) {
        let reading = self.buffered(distance, ANYWHERE);
        let (lexeme, _) = self.lexer.found(reading.lexeme, reading.context);
        if lexeme.kind != INVALID {
            self.buffer[distance] = Reading { lexeme, end: lexeme.span.end, ..reading };
        }
        self.position = self.buffer[distance].end;
        self.buffer.truncate(distance + 1);
    }

    fn forget_from(&mut self, distance: usize) {
        self.position = self.read_from(distance);
        self.buffer.truncate(distance);
    }
}

impl<'input> TokenValues for TextTokens<'input> {
    type Value = Token<'input>;

    #[inline]
    fn take(&mut self) -> Option<Token<'input>> {
        let Lexeme { kind, span, .. } = self.buffer.pop_front()?.lexeme;
        (kind != END && kind != INVALID)
            .then(|| Token::new(&self.lexer.input[span.range()], span.start))
    }
}
