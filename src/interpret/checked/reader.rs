//! Reads the user's lexer, and keeps all that is needed to describe an error.

use alloc::collections::VecDeque;
use core::ops::Range;

use ll1_tables::{END, INVALID, TokenKind};

use super::history::History;
use super::remainder::Remainder;
use crate::error::{ActionError, Error, Interruption};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{BufferedToken, ExternItem, span_of};
use crate::values::Span;

/// What the lexer has yielded, as it came. Unlike a [`BufferedToken`] it costs nothing to make: no error
/// is worded, and no range is checked.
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
///
/// The lexer comes first, and then what else changes with each token. Some processors hand a stored value
/// straight to the next load only if both use the same pointer and a small offset.
#[repr(C)]
pub struct ExternReader<I: Iterator<Item: ExternItem<Tok>>, Tok, K> {
    items: I,
    kind_of: K,
    /// Where the last token taken ended.
    pub(super) last_end: usize,
    pub(super) history: History,
    /// The tokens after the next that have been peeked at. When the parser stops, it puts the next one back
    /// in front of them.
    peeked: VecDeque<ReadToken<Tok, LexerError<I, Tok>>>,
    interruption: Option<Interruption>,
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind> ExternReader<I, Tok, K> {
    /// Nothing is read yet.
    #[inline]
    pub fn new(items: I, kind_of: K, tables: &'static Tables, entry: usize) -> Self {
        let (peeked, history) = (VecDeque::new(), History::new(tables, entry));
        Self { items, kind_of, peeked, history, last_end: 0, interruption: None }
    }

    /// The lexer's next token. With `peeked_first`, the tokens that have been peeked at come before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn read(&mut self, peeked_first: bool) -> ReadToken<Tok, LexerError<I, Tok>> {
        if peeked_first && let Some(peeked) = self.peeked.pop_front() {
            return peeked;
        }
        let Some((value, range)) = self.items.next().map(ExternItem::split) else {
            return ReadToken::end();
        };
        ReadToken { kind: value.as_ref().map_or(INVALID, &self.kind_of), value: Some(value), range }
    }

    /// The same, but never inlined.
    #[inline(never)]
    pub(super) fn read_apart(&mut self) -> ReadToken<Tok, LexerError<I, Tok>> {
        self.read(true)
    }

    /// The kind of the token `distance` after the next, which is of the kind `next`.
    pub(super) fn peek(&mut self, next: TokenKind, distance: usize) -> TokenKind {
        self.history.note_peek(distance);
        while self.peeked.len() < distance {
            // An iterator may yield more after its end.
            let has_ended = self.peeked.back().map_or(next, |last| last.kind) == END;
            let read = if has_ended { ReadToken::end() } else { self.read(false) };
            self.peeked.push_back(read);
        }
        self.peeked[distance - 1].kind
    }

    /// Takes back the next token, which the parser has stopped at.
    #[cold]
    #[inline(never)]
    pub(super) fn put_back(&mut self, next: ReadToken<Tok, LexerError<I, Tok>>) {
        self.peeked.push_front(next);
    }

    /// Notes that the parser stops because an action has failed.
    #[cold]
    pub(super) fn action_failed(&mut self, error: ActionError, span: Span) {
        self.interruption = Some(Interruption::Action(error, span));
    }

    /// Notes that the parser stops because the next token lies too deep.
    #[cold]
    pub(super) fn too_deep(&mut self) {
        let next = self.read_apart();
        let range =
            if next.kind == END { self.last_end..self.last_end } else { next.range.clone() };
        self.interruption = Some(Interruption::TooDeep(span_of(range)));
        self.put_back(next);
    }

    /// Why the parser has stopped.
    #[cold]
    pub(super) fn error(&mut self) -> Error {
        let tables = self.history.tables;
        let (interpreter, taken) = self.history.hand_over();
        let interruption = self.interruption.take();
        let mut read = || {
            let ReadToken { kind, value, range } = self.read_apart();
            let Some(value) = value else {
                self.put_back(ReadToken::end());
                return BufferedToken::end(self.last_end);
            };
            let read = BufferedToken::new(kind, value.map(drop), range);
            self.last_end = read.token.span.end;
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
