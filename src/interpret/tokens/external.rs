//! The tokens of the user's lexer.

use alloc::collections::VecDeque;
use alloc::string::String;
use core::convert::Infallible;
use core::fmt::Debug;
use core::iter::Fuse;
use core::ops::Range;

use ll1_tables::{Context, END, INVALID, TokenKind};

use super::{PeekedToken, TokenValues, Tokens};
use crate::error::{ErrorCause, one_line};
use crate::interpret::tables::Tables;
use crate::values::Span;

/// What the user's lexer yields: a token, or a `Result` of one, with its range.
#[diagnostic::on_unimplemented(
    message = "the parser cannot read `{Self}` as a token",
    note = "yield `({Tok}, Range<usize>)`, or `(Result<{Tok}, E>, Range<usize>)` with `E: Debug`"
)]
pub trait ExternItem<Tok> {
    /// The lexer's error.
    type Error: Debug;

    /// The token or the error, and the range.
    fn split(self) -> (Result<Tok, Self::Error>, Range<usize>);
}

impl<Tok> ExternItem<Tok> for (Tok, Range<usize>) {
    type Error = Infallible;

    #[inline]
    fn split(self) -> (Result<Tok, Infallible>, Range<usize>) {
        (Ok(self.0), self.1)
    }
}

impl<Tok, E: Debug> ExternItem<Tok> for (Result<Tok, E>, Range<usize>) {
    type Error = E;

    #[inline]
    fn split(self) -> Self {
        self
    }
}

/// The span of an item. A range that runs backwards is taken as empty.
#[inline]
pub(crate) fn span_of(Range { start, end }: Range<usize>) -> Span {
    if start <= end { Span { start, end } } else { empty_at(start) }
}

/// A cold function, so that the usual case costs one branch and nothing waits for its outcome.
#[cold]
#[inline]
fn empty_at(start: usize) -> Span {
    Span { start, end: start }
}

/// The tokens of an iterator.
pub struct ExternTokens<I, Tok> {
    items: Fuse<I>,
    kind_of: fn(&Tok) -> TokenKind,
    /// The next token. It is not in the `buffer`, so a parser that never peeks never touches that.
    next: BufferedToken<Tok>,
    /// The tokens after the next that have been peeked at.
    buffer: VecDeque<BufferedToken<Tok>>,
    /// Where the last item read ended, which is taken for the end of input.
    end: usize,
}

/// A token that has been read from the iterator.
pub(crate) struct BufferedToken<Tok> {
    pub token: PeekedToken,
    /// The user's token, or a description of their lexer's error.
    pub value: Result<Tok, String>,
}

impl<Tok> BufferedToken<Tok> {
    #[inline]
    pub fn new(kind: TokenKind, value: Result<Tok, impl Debug>, range: Range<usize>) -> Self {
        let token = PeekedToken { kind, span: span_of(range) };
        Self { token, value: value.map_err(|error| one_line(format_args!("{error:?}"))) }
    }

    pub fn end(at: usize) -> Self {
        let token = PeekedToken { kind: END, span: Span { start: at, end: at } };
        Self { token, value: Err(String::new()) }
    }

    /// The span and cause of an error at this token.
    pub fn describe(&self, tables: &Tables) -> (Span, ErrorCause) {
        let Self { token, value } = self;
        let cause = match (token.kind, value) {
            (END, _) => ErrorCause::End,
            (_, Err(description)) => ErrorCause::Lexer(description.clone()),
            (INVALID, _) => ErrorCause::Unexpected("a token that the grammar does not use".into()),
            (kind, _) => ErrorCause::Unexpected(tables.token_name(kind).into()),
        };
        (token.span, cause)
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> ExternTokens<I, Tok> {
    pub(crate) fn new(items: I, kind_of: fn(&Tok) -> TokenKind) -> Self {
        let (items, buffer) = (items.fuse(), VecDeque::new());
        let mut tokens = Self { items, kind_of, next: BufferedToken::end(0), buffer, end: 0 };
        tokens.next = tokens.read();
        tokens
    }

    #[inline]
    fn read(&mut self) -> BufferedToken<Tok> {
        let Some(item) = self.items.next() else { return BufferedToken::end(self.end) };
        let (value, range) = item.split();
        let read = BufferedToken::new(value.as_ref().map_or(INVALID, self.kind_of), value, range);
        self.end = read.token.span.end;
        read
    }

    fn buffered(&mut self, distance: usize) -> &BufferedToken<Tok> {
        while self.buffer.len() < distance {
            let buffered = self.read();
            self.buffer.push_back(buffered);
        }
        distance.checked_sub(1).map_or(&self.next, |index| &self.buffer[index])
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> Tokens for ExternTokens<I, Tok> {
    fn peek_in(&mut self, distance: usize, _: Context) -> PeekedToken {
        self.buffered(distance).token
    }

    fn remove(&mut self, distance: usize) {
        match distance.checked_sub(1) {
            Some(index) => drop(self.buffer.remove(index)),
            None => drop(self.take()),
        }
    }

    fn describe(
        &mut self,
        distance: usize,
        _: &[TokenKind],
        tables: &Tables,
    ) -> (Span, ErrorCause) {
        self.buffered(distance).describe(tables)
    }

    fn text(&self) -> Option<&str> {
        None
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> TokenValues for ExternTokens<I, Tok> {
    type Value = (Tok, Span);

    #[inline]
    fn take(&mut self) -> Option<(Tok, Span)> {
        let following = self.buffer.pop_front().unwrap_or_else(|| self.read());
        let BufferedToken { token, value } = core::mem::replace(&mut self.next, following);
        Some((value.ok()?, token.span))
    }
}
