//! The source of external tokens for a parser that stops at the first error.
//!
//! A token is read only when the parser asks about it, so that the user's lexer sees all that the
//! actions before it have done. It cannot be read again after an error, so it goes into a
//! [`History`].

mod follower;
mod history;
mod remainder;
mod steps;

use alloc::collections::VecDeque;
use alloc::string::String;
use core::fmt::Debug;

use ll1_tables::{END, INVALID, TokenKind};

use self::history::History;
use self::remainder::Remainder;
use super::tables::Tables;
use super::tokens::{BufferedToken, ExternItem, PeekedToken, description_of, span_of};
use crate::error::{ActionError, Error, Interruption};
use crate::parser::Source;
use crate::values::Span;

/// Stands for the kind of a next token that has not been read. No grammar has so many kinds.
const UNREAD: TokenKind = INVALID - 1;

/// External tokens, up to the first error. A large grammar has so many decisions that they share
/// one copy of the code that reads a token.
pub struct CheckedSource<I, Tok, K, const IS_LARGE: bool> {
    items: I,
    kind_of: K,
    /// While its kind is [`UNREAD`], its span is that of the last token taken.
    next: PeekedToken,
    value: Option<Tok>,
    /// Set if the next item is an error of the lexer. The parser never gets past one.
    lexer_error: Option<String>,
    /// The tokens after the next that have been peeked at.
    peeked: VecDeque<BufferedToken<Tok>>,
    last_end: usize,
    history: History,
    interruption: Option<Interruption>,
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, const IS_LARGE: bool>
    CheckedSource<I, Tok, K, IS_LARGE>
{
    #[inline]
    pub(super) fn new(items: I, kind_of: K, tables: &'static Tables, entry: usize) -> Self {
        Self {
            items,
            kind_of,
            next: PeekedToken { kind: UNREAD, span: Span::default() },
            value: None,
            lexer_error: None,
            peeked: VecDeque::new(),
            last_end: 0,
            history: History::new(tables, entry),
            interruption: None,
        }
    }

    /// The value, if the parser made one of all the tokens.
    #[inline]
    pub fn finish<T>(mut self, value: Option<T>) -> Result<T, Error> {
        match value {
            Some(value) if self.interruption.is_none() && self.kind() == END => Ok(value),
            _ => Err(self.error()),
        }
    }

    /// Makes the first token that has not been taken the next one. All that is rare is done
    /// elsewhere, so that the token can stay in registers.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn read_next(&mut self) {
        if !self.peeked.is_empty() {
            return self.read_peeked();
        }
        let Some(item) = self.items.next() else { return self.stand_at_end() };
        let (value, range) = item.split();
        let span = span_of(range);
        match value {
            Ok(value) => {
                let kind = (self.kind_of)(&value);
                self.value = Some(value);
                self.stand_at(PeekedToken { kind, span });
            }
            Err(error) => self.stand_at_error(error, span),
        }
    }

    #[inline(never)]
    fn read_next_apart(&mut self) {
        self.read_next();
    }

    #[cold]
    #[inline(never)]
    fn read_peeked(&mut self) {
        let Some(BufferedToken { token, value }) = self.peeked.pop_front() else { return };
        match value {
            Ok(value) => self.value = Some(value),
            Err(description) => self.lexer_error = Some(description),
        }
        self.stand_at(token);
    }

    #[cold]
    #[inline(never)]
    fn stand_at_end(&mut self) {
        let span = Span { start: self.last_end, end: self.last_end };
        self.stand_at(PeekedToken { kind: END, span });
    }

    #[cold]
    #[inline(never)]
    fn stand_at_error(&mut self, error: impl Debug, span: Span) {
        self.lexer_error = Some(description_of(error));
        self.stand_at(PeekedToken { kind: INVALID, span });
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn stand_at(&mut self, token: PeekedToken) {
        self.history.push(token);
        self.next = token;
    }

    /// Reads the token after `last`, which is the latest that has been read.
    fn read_after(&mut self, last: PeekedToken) -> BufferedToken<Tok> {
        match (last.kind != END).then(|| self.items.next()).flatten() {
            Some(item) => BufferedToken::new(item, &self.kind_of),
            None => BufferedToken::end(last.span.end),
        }
    }

    /// Why the parser has stopped.
    #[cold]
    fn error(&mut self) -> Error {
        let tables = self.history.tables;
        let (interpreter, logged) = self.history.hand_over();
        let taken = logged.len() - usize::from(self.next.kind != UNREAD);
        let (interruption, lexer_error) = (self.interruption.take(), self.lexer_error.take());
        let mut last = self.next;
        let mut read = || {
            let read = self.peeked.pop_front().unwrap_or_else(|| self.read_after(last));
            last = read.token;
            BufferedToken { token: read.token, value: read.value.map(drop) }
        };
        let remainder = Remainder::new(&logged, lexer_error, &mut read);
        match interruption {
            Some(interruption) if tables.max_peek == 0 => Error::interrupted(interruption),
            Some(interruption) => remainder
                .error_within(interpreter, taken)
                .unwrap_or_else(|| Error::interrupted(interruption)),
            None => remainder.error(interpreter),
        }
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, const IS_LARGE: bool> Source
    for CheckedSource<I, Tok, K, IS_LARGE>
{
    type Value = (Tok, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&mut self) -> TokenKind {
        if self.next.kind == UNREAD {
            if IS_LARGE { self.read_next_apart() } else { self.read_next() }
        }
        self.next.kind
    }

    fn peek(&mut self, distance: usize) -> TokenKind {
        self.kind();
        while self.peeked.len() < distance {
            let read = self.read_after(self.peeked.back().map_or(self.next, |last| last.token));
            self.peeked.push_back(read);
        }
        self.peeked[distance - 1].token.kind
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        self.kind();
        self.next.span.start
    }

    #[inline]
    fn last_end(&self) -> usize {
        self.last_end
    }

    #[inline]
    fn take_next(&mut self) -> Option<(Tok, Span)> {
        let value = self.value.take()?;
        self.next.kind = UNREAD;
        self.last_end = self.next.span.end;
        Some((value, self.next.span))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<(Tok, Span)> {
        if self.kind() == KIND { self.take_next() } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        self.take::<KIND>().map(drop)
    }

    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.interruption = Some(Interruption::Action(error, span));
    }

    #[cold]
    fn too_deep(&mut self) {
        self.kind();
        self.interruption = Some(Interruption::TooDeep(self.next.span));
    }
}
