//! The source of external tokens for a parser that stops at the first error.
//!
//! A token is read only when the parser asks about it, so that the user's lexer sees all that the
//! actions before it have done. It cannot be read again after an error, so it goes into a
//! [`History`](history::History).

mod history;
mod reader;
mod remainder;

use ll1_tables::{END, TokenKind};

pub use self::reader::ExternReader;
use self::reader::{LexerError, ReadToken};
use super::tables::Tables;
use super::tokens::{ExternItem, span_of};
use crate::error::{ActionError, Error, Interruption};
use crate::parser::Source;
use crate::values::Span;

/// External tokens, up to the first error. A large grammar has so many decisions that they share
/// one copy of the code that reads a token. Unless the grammar `PEEKS`, there is no code for peeked ones.
pub struct CheckedSource<
    'a,
    I: Iterator<Item: ExternItem<Tok>>,
    Tok,
    K,
    const IS_LARGE: bool,
    const PEEKS: bool,
> {
    /// It means nothing unless it `is_read`.
    next: ReadToken<Tok, LexerError<I, Tok>>,
    is_read: bool,
    last_end: usize,
    /// The reader has them too, but here the optimiser knows what they hold.
    tables: &'static Tables,
    reader: &'a mut ExternReader<I, Tok, K>,
}

impl<
    'a,
    I: Iterator<Item: ExternItem<Tok>>,
    Tok,
    K: Fn(&Tok) -> TokenKind,
    const IS_LARGE: bool,
    const PEEKS: bool,
> CheckedSource<'a, I, Tok, K, IS_LARGE, PEEKS>
{
    /// Stands in front of the first token.
    #[inline]
    pub fn new(reader: &'a mut ExternReader<I, Tok, K>, tables: &'static Tables) -> Self {
        Self { next: ReadToken::end(), is_read: false, last_end: 0, tables, reader }
    }

    /// The span of the next token, which is read if need be.
    #[inline]
    fn next_span(&mut self) -> Span {
        let is_end = self.kind() == END;
        span_of(if is_end { self.last_end..self.last_end } else { self.next.range.clone() })
    }

    /// The value, if the parser made one of all the tokens.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish<T>(mut self, value: Option<T>) -> Result<T, Error> {
        match value {
            Some(value) if self.reader.interruption.is_none() && self.kind() == END => Ok(value),
            _ => Err(self.reader.error(self.is_read.then_some(self.next), self.last_end)),
        }
    }
}

impl<
    I: Iterator<Item: ExternItem<Tok>>,
    Tok,
    K: Fn(&Tok) -> TokenKind,
    const IS_LARGE: bool,
    const PEEKS: bool,
> Source for CheckedSource<'_, I, Tok, K, IS_LARGE, PEEKS>
{
    type Value = (Tok, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&mut self) -> TokenKind {
        if !self.is_read {
            self.next =
                if IS_LARGE { self.reader.read_apart() } else { self.reader.read::<PEEKS>() };
            self.is_read = true;
        }
        self.next.kind
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        let next = self.kind();
        self.reader.peek(next, distance)
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        self.next_span().start
    }

    #[inline]
    fn last_end(&mut self) -> usize {
        self.last_end
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_next(&mut self) -> Option<(Tok, Span)> {
        let ReadToken { kind, value: Some(Ok(value)), range } =
            core::mem::replace(&mut self.next, ReadToken::end())
        else {
            unreachable!("no grammar allows the end of input or an error to be taken")
        };
        let span = span_of(range);
        let opens_bracket = self.tables.token(kind).closer.is_some();
        self.reader.history.push(kind, opens_bracket.then_some(span));
        (self.is_read, self.last_end) = (false, span.end);
        Some((value, span))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<(Tok, Span)> {
        if self.kind() == KIND { self.take_next() } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        self.take::<KIND>().map(drop)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begin_lap(&mut self, mark: usize, barred: &[TokenKind]) -> usize {
        let history = &mut self.reader.history;
        if barred.contains(&self.next.kind) || PEEKS && history.is_next_peeked() {
            return mark;
        }
        history.cut::<PEEKS>(mark)
    }

    #[inline]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.reader.interruption = Some(Interruption::Action(error, span));
    }

    #[inline]
    fn too_deep(&mut self) {
        self.reader.interruption = Some(Interruption::TooDeep(self.next_span()));
    }
}
