//! The source of external tokens for a parser that stops at the first error.
//!
//! A token is read only when the parser asks about it, so that the user's lexer sees all that the
//! actions before it have done. It cannot be read again after an error, so it goes into a
//! [`History`](history::History).

mod history;
mod reader;
mod remainder;

use ll1_tables::{END, INVALID, TokenKind};

pub use self::reader::ExternReader;
use super::tokens::{ExternItem, PeekedToken};
use crate::error::{ActionError, Error, Interruption};
use crate::parser::Source;
use crate::values::Span;

/// Stands for the kind of a next token that has not been read. No grammar has so many kinds.
const UNREAD: TokenKind = INVALID - 1;

/// External tokens, up to the first error. A large grammar has so many decisions that they share
/// one copy of the code that reads a token.
pub struct CheckedSource<'a, I, Tok, K, const IS_LARGE: bool> {
    /// That of the next token.
    kind: TokenKind,
    /// While the kind is [`UNREAD`], that of the last token taken.
    span: Span,
    value: Option<Tok>,
    last_end: usize,
    reader: &'a mut ExternReader<I, Tok, K>,
}

impl<'a, I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, const IS_LARGE: bool>
    CheckedSource<'a, I, Tok, K, IS_LARGE>
{
    /// Stands in front of the first token.
    #[inline]
    pub fn new(reader: &'a mut ExternReader<I, Tok, K>) -> Self {
        Self { kind: UNREAD, span: Span::default(), value: None, last_end: 0, reader }
    }

    #[inline]
    fn next(&self) -> PeekedToken {
        PeekedToken { kind: self.kind, span: self.span }
    }

    /// The value, if the parser made one of all the tokens.
    #[inline]
    pub fn finish<T>(mut self, value: Option<T>) -> Result<T, Error> {
        match value {
            Some(value) if self.reader.interruption.is_none() && self.kind() == END => Ok(value),
            _ => Err(self.reader.error(self.next(), self.kind == UNREAD)),
        }
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, const IS_LARGE: bool> Source
    for CheckedSource<'_, I, Tok, K, IS_LARGE>
{
    type Value = (Tok, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&mut self) -> TokenKind {
        if self.kind == UNREAD {
            (self.kind, self.span, self.value) = if IS_LARGE {
                self.reader.read_apart(self.last_end)
            } else {
                self.reader.read(self.last_end)
            };
        }
        self.kind
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        self.kind();
        self.reader.peek(self.next(), distance)
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        self.kind();
        self.span.start
    }

    #[inline]
    fn last_end(&mut self) -> usize {
        self.last_end
    }

    #[inline]
    fn take_next(&mut self) -> Option<(Tok, Span)> {
        let value = self.value.take()?;
        self.kind = UNREAD;
        self.last_end = self.span.end;
        Some((value, self.span))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<(Tok, Span)> {
        if self.kind() == KIND { self.take_next() } else { None }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        self.take::<KIND>().map(drop)
    }

    #[inline]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.reader.interruption = Some(Interruption::Action(error, span));
    }

    #[inline]
    fn too_deep(&mut self) {
        if self.kind == UNREAD {
            (self.kind, self.span, self.value) = self.reader.read_apart(self.last_end);
        }
        self.reader.interruption = Some(Interruption::TooDeep(self.span));
    }
}
