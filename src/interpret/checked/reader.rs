//! Reads the user's lexer, and keeps all that is needed to describe an error.

use alloc::collections::VecDeque;
use alloc::string::String;
use core::fmt::Debug;

use ll1_tables::{END, INVALID, TokenKind};

use super::history::History;
use super::remainder::Remainder;
use crate::error::{Error, Interruption};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{BufferedToken, ExternItem, PeekedToken, description_of, span_of};
use crate::values::Span;

/// A token, with its value unless it is the end or an error of the lexer. It is in parts because a
/// [`PeekedToken`] would be copied through memory, padding and all.
pub(super) type ReadToken<Tok> = (TokenKind, Span, Option<Tok>);

/// The part of a [`CheckedSource`](super::CheckedSource) whose address is passed to other functions.
/// It lies apart, so that the rest can stay in registers.
pub struct ExternReader<I, Tok, K> {
    items: I,
    kind_of: K,
    /// Set if the next item is an error of the lexer. The parser never gets past one.
    lexer_error: Option<String>,
    /// The tokens after the next that have been peeked at.
    peeked: VecDeque<BufferedToken<Tok>>,
    history: History,
    pub(super) interruption: Option<Interruption>,
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind> ExternReader<I, Tok, K> {
    /// Nothing is read yet.
    #[inline]
    pub fn new(items: I, kind_of: K, tables: &'static Tables, entry: usize) -> Self {
        let (peeked, history) = (VecDeque::new(), History::new(tables, entry));
        Self { items, kind_of, lexer_error: None, peeked, history, interruption: None }
    }

    /// The first token that has not been taken. The one before it ended at `last_end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(&mut self, last_end: usize) -> ReadToken<Tok> {
        let (kind, span, value) = if self.peeked.is_empty() {
            match self.items.next().map(ExternItem::split) {
                Some((Ok(value), range)) => ((self.kind_of)(&value), span_of(range), Some(value)),
                Some((Err(error), range)) => {
                    self.note_error(error);
                    (INVALID, span_of(range), None)
                }
                None => (END, Span { start: last_end, end: last_end }, None),
            }
        } else {
            let token = &self.peeked[0].token;
            (token.kind, token.span, self.take_peeked())
        };
        self.history.push(kind, span);
        (kind, span, value)
    }

    /// The same as a call.
    #[inline(never)]
    pub(super) fn read_apart(&mut self, last_end: usize) -> ReadToken<Tok> {
        self.read(last_end)
    }

    /// Removes the first of the tokens that have been peeked at, and gives its value.
    #[cold]
    #[inline(never)]
    fn take_peeked(&mut self) -> Option<Tok> {
        let value = self.peeked.pop_front()?.value;
        value.map_err(|description| self.lexer_error = Some(description)).ok()
    }

    #[cold]
    #[inline(never)]
    fn note_error(&mut self, error: impl Debug) {
        self.lexer_error = Some(description_of(error));
    }

    /// The kind of the token `distance` after `next`.
    pub(super) fn peek(&mut self, next: PeekedToken, distance: usize) -> TokenKind {
        while self.peeked.len() < distance {
            let read = self.read_after(self.peeked.back().map_or(next, |last| last.token));
            self.peeked.push_back(read);
        }
        self.peeked[distance - 1].token.kind
    }

    /// Reads the token after `last`, which is the latest that has been read.
    fn read_after(&mut self, last: PeekedToken) -> BufferedToken<Tok> {
        match (last.kind != END).then(|| self.items.next()).flatten() {
            Some(item) => BufferedToken::new(item, &self.kind_of),
            None => BufferedToken::end(last.span.end),
        }
    }

    /// Why the parser has stopped. `last` is the last token that it was given, and may have taken.
    #[cold]
    pub(super) fn error(&mut self, mut last: PeekedToken, is_taken: bool) -> Error {
        let tables = self.history.tables;
        let (interpreter, logged) = self.history.hand_over();
        let taken = logged.len() - usize::from(!is_taken);
        let (interruption, lexer_error) = (self.interruption.take(), self.lexer_error.take());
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
