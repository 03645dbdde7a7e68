//! The tokens of the user's lexer.

use alloc::collections::VecDeque;
use alloc::string::String;
use core::fmt::Debug;
use core::iter::Fuse;
use core::ops::Range;

use super::{Lookahead, Tokens, Values};
use crate::Span;
use crate::error::{Problem, one_line};
use crate::source::{END, INVALID, TokenKind};
use crate::tables::Tables;

/// What the user's lexer yields: a token, or a `Result` of one, with its range.
#[diagnostic::on_unimplemented(
    message = "the parser cannot read `{Self}` as a token",
    note = "yield `({Tok}, Range<usize>)`, or `(Result<{Tok}, E>, Range<usize>)` with `E: Debug`"
)]
pub trait ExternItem<Tok> {
    /// The token or a description of the lexer's error, and the range.
    fn split(self) -> (Result<Tok, String>, Range<usize>);
}

impl<Tok> ExternItem<Tok> for (Tok, Range<usize>) {
    #[inline]
    fn split(self) -> (Result<Tok, String>, Range<usize>) {
        (Ok(self.0), self.1)
    }
}

impl<Tok, E: Debug> ExternItem<Tok> for (Result<Tok, E>, Range<usize>) {
    #[inline]
    fn split(self) -> (Result<Tok, String>, Range<usize>) {
        (self.0.map_err(|error| one_line(format_args!("{error:?}"))), self.1)
    }
}

/// The tokens of an iterator.
pub struct ExternTokens<I, Tok> {
    items: Fuse<I>,
    kind_of: fn(&Tok) -> TokenKind,
    /// Apart from the `buffer`, so that a parser which does not look ahead never touches that.
    next: Entry<Tok>,
    buffer: VecDeque<Entry<Tok>>,
    /// Where the last item read ended, which is taken for the end of input.
    end: usize,
}

struct Entry<Tok> {
    token: Lookahead,
    value: Result<Tok, String>,
}

impl<Tok> Entry<Tok> {
    fn end(at: usize) -> Self {
        let token = Lookahead { kind: END, span: Span { start: at, end: at } };
        Self { token, value: Err(String::new()) }
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> ExternTokens<I, Tok> {
    pub(crate) fn new(items: I, kind_of: fn(&Tok) -> TokenKind) -> Self {
        let (items, buffer) = (items.fuse(), VecDeque::new());
        let mut tokens = Self { items, kind_of, next: Entry::end(0), buffer, end: 0 };
        tokens.next = tokens.read();
        tokens
    }

    #[inline]
    pub(crate) fn next(&self) -> Lookahead {
        self.next.token
    }

    #[inline]
    fn read(&mut self) -> Entry<Tok> {
        let Some(item) = self.items.next() else { return Entry::end(self.end) };
        let (value, range) = item.split();
        let kind = value.as_ref().map_or(INVALID, self.kind_of);
        self.end = range.end.max(range.start);
        Entry { token: Lookahead { kind, span: Span { start: range.start, end: self.end } }, value }
    }

    fn entry(&mut self, distance: usize) -> &Entry<Tok> {
        while self.buffer.len() < distance {
            let entry = self.read();
            self.buffer.push_back(entry);
        }
        distance.checked_sub(1).map_or(&self.next, |index| &self.buffer[index])
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> Tokens for ExternTokens<I, Tok> {
    fn peek(&mut self, distance: usize) -> Lookahead {
        self.entry(distance).token
    }

    fn remove(&mut self, distance: usize) {
        match distance.checked_sub(1) {
            Some(index) => drop(self.buffer.remove(index)),
            None => drop(self.take()),
        }
    }

    fn describe(&mut self, distance: usize, _: &[TokenKind], tables: &Tables) -> (Span, Problem) {
        let Entry { token, value } = self.entry(distance);
        let problem = match (token.kind, value) {
            (END, _) => Problem::End,
            (_, Err(description)) => Problem::Lexer(description.clone()),
            (INVALID, _) => Problem::Unexpected("a token that the grammar does not use".into()),
            (kind, _) => Problem::Unexpected(tables.name(kind).into()),
        };
        (token.span, problem)
    }

    fn text(&self) -> Option<&str> {
        None
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> Values for ExternTokens<I, Tok> {
    type Value = (Tok, Span);

    #[inline]
    fn take(&mut self) -> Option<(Tok, Span)> {
        let following = self.buffer.pop_front().unwrap_or_else(|| self.read());
        let Entry { token, value } = core::mem::replace(&mut self.next, following);
        Some((value.ok()?, token.span))
    }
}
