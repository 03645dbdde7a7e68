//! Reads the user's lexer, and keeps all that is needed to describe an error.

use alloc::collections::VecDeque;
use core::ops::Range;

use ll1_tables::{END, INVALID, TokenKind};

use super::history::History;
use super::remainder::Remainder;
use crate::error::{Error, Interruption};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{BufferedToken, ExternItem};

/// What the lexer has yielded, as it came. To look into it only when it is taken lets the optimiser test
/// for the end, for an error and for the right kind all at once.
pub(super) struct ReadToken<Tok, E> {
    pub kind: TokenKind,
    /// `None` at the end of input.
    pub value: Option<Result<Tok, E>>,
    pub range: Range<usize>,
}

impl<Tok, E> ReadToken<Tok, E> {
    #[inline]
    pub fn end() -> Self {
        Self { kind: END, value: None, range: 0..0 }
    }
}

/// The error of the lexer `I`.
pub(super) type LexerError<I, Tok> = <<I as Iterator>::Item as ExternItem<Tok>>::Error;

/// The part of a [`CheckedSource`](super::CheckedSource) whose address is passed to other functions.
/// It lies apart, so that the rest can stay in registers.
pub struct ExternReader<I: Iterator<Item: ExternItem<Tok>>, Tok, K> {
    items: I,
    kind_of: K,
    /// The tokens after the next that have been peeked at.
    peeked: VecDeque<ReadToken<Tok, LexerError<I, Tok>>>,
    pub(super) history: History,
    pub(super) interruption: Option<Interruption>,
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind> ExternReader<I, Tok, K> {
    /// Nothing is read yet.
    #[inline]
    pub fn new(items: I, kind_of: K, tables: &'static Tables, entry: usize) -> Self {
        let (peeked, history) = (VecDeque::new(), History::new(tables, entry));
        Self { items, kind_of, peeked, history, interruption: None }
    }

    /// The lexer's next token. With `PEEKED_FIRST`, the tokens that have been peeked at come before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read<const PEEKED_FIRST: bool>(&mut self) -> ReadToken<Tok, LexerError<I, Tok>> {
        if PEEKED_FIRST && let Some(peeked) = self.peeked.pop_front() {
            return peeked;
        }
        let Some((value, range)) = self.items.next().map(ExternItem::split) else {
            return ReadToken::end();
        };
        ReadToken { kind: value.as_ref().map_or(INVALID, &self.kind_of), value: Some(value), range }
    }

    /// The same as a call.
    #[inline(never)]
    pub(super) fn read_apart(&mut self) -> ReadToken<Tok, LexerError<I, Tok>> {
        self.read::<true>()
    }

    /// The kind of the token `distance` after the next, which is of the kind `next`.
    pub(super) fn peek(&mut self, next: TokenKind, distance: usize) -> TokenKind {
        self.history.note_peek(distance);
        while self.peeked.len() < distance {
            // An iterator may yield more after its end.
            let has_ended = self.peeked.back().map_or(next, |last| last.kind) == END;
            let read = if has_ended { ReadToken::end() } else { self.read::<false>() };
            self.peeked.push_back(read);
        }
        self.peeked[distance - 1].kind
    }

    /// Why the parser has stopped. `next` is the token after those that it took, if that has been read.
    /// They ended at `last_end`.
    #[cold]
    pub(super) fn error(
        &mut self,
        mut next: Option<ReadToken<Tok, LexerError<I, Tok>>>,
        mut last_end: usize,
    ) -> Error {
        let tables = self.history.tables;
        let (interpreter, taken) = self.history.hand_over();
        let interruption = self.interruption.take();
        let mut read = || {
            let ReadToken { kind, value, range } = next.take().unwrap_or_else(|| self.read_apart());
            let Some(value) = value else {
                next = Some(ReadToken::end());
                return BufferedToken::end(last_end);
            };
            let read = BufferedToken::new(kind, value.map(drop), range);
            last_end = read.token.span.end;
            read
        };
        let remainder = Remainder::new(&taken, &mut read);
        match interruption {
            Some(interruption) if tables.max_peek == 0 => Error::interrupted(interruption),
            Some(interruption) => remainder
                .error_within(interpreter, taken.len())
                .unwrap_or_else(|| Error::interrupted(interruption)),
            None => remainder.error(interpreter),
        }
    }
}
