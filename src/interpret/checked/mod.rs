//! The source of external tokens for a parser that stops at the first error.
//!
//! A token is read only when the parser asks about it, so that the user's lexer sees all that the
//! actions before it have done. It cannot be read again after an error, so it goes into a
//! [`History`](history::History).

mod history;
mod reader;
mod remainder;

use core::marker::PhantomData;
use core::mem;

use ll1_tables::{END, TokenKind};

pub use self::reader::ExternReader;
use self::reader::{LexerError, ReadToken};
use super::tables::Tables;
use super::tokens::{ExternItem, span_of};
use crate::error::{ActionError, Error};
use crate::parser::Source;
use crate::values::Span;

/// What a [`CheckedSource`] knows of its grammar at compile time.
pub trait ExternGrammar {
    /// Its tables.
    const TABLES: &'static Tables;

    /// Whether it has so many decisions that they share one copy of the code that reads a token.
    const IS_LARGE: bool;
}

/// External tokens, up to the first error.
pub struct CheckedSource<'a, I: Iterator<Item: ExternItem<Tok>>, Tok, K, G> {
    /// It means nothing unless it `is_read`.
    next: ReadToken<Tok, LexerError<I, Tok>>,
    is_read: bool,
    reader: &'a mut ExternReader<I, Tok, K>,
    grammar: PhantomData<G>,
}

impl<'a, I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, G: ExternGrammar>
    CheckedSource<'a, I, Tok, K, G>
{
    /// Unless a decision peeks, there is no code for peeked tokens.
    const PEEKS: bool = G::TABLES.max_peek > 0;

    /// Stands in front of the first token.
    #[inline]
    pub fn new(reader: &'a mut ExternReader<I, Tok, K>) -> Self {
        Self { next: ReadToken::end(), is_read: false, reader, grammar: PhantomData }
    }

    /// The value, if the parser made one of all the tokens.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn finish<T>(mut self, value: Option<T>) -> Result<T, Error> {
        match value {
            Some(value) if self.kind() == END => Ok(value),
            _ => {
                self.put_back();
                Err(self.reader.error())
            }
        }
    }

    /// Moves past the next token, which has been read and is a `kind`. No grammar takes the end of
    /// input or a lexer's error, so the result is never `None`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self, kind: TokenKind) -> Option<(Tok, Span)> {
        let ReadToken { value, range, .. } = mem::replace(&mut self.next, ReadToken::end());
        let span = span_of(range);
        let opens_bracket = G::TABLES.token(kind).closer.is_some();
        self.reader.history.push(kind, opens_bracket.then_some(span));
        (self.is_read, self.reader.last_end) = (false, span.end);
        Some((value?.ok()?, span))
    }

    /// Goes on if the next token is a `kind`. Any other is put back, and the parser must stop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn insist_on(&mut self, kind: TokenKind) -> Option<()> {
        if self.kind() != kind {
            self.put_back();
            return None;
        }
        Some(())
    }

    /// Leaves the next token with the reader, once the parser is stopping. If only [`finish`](Self::finish)
    /// did so, each token would be kept in registers or on the stack in case the parser stopped.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn put_back(&mut self) {
        if mem::take(&mut self.is_read) {
            self.reader.put_back(mem::replace(&mut self.next, ReadToken::end()));
        }
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok, K: Fn(&Tok) -> TokenKind, G: ExternGrammar> Source
    for CheckedSource<'_, I, Tok, K, G>
{
    type Value = (Tok, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn kind(&mut self) -> TokenKind {
        if !self.is_read {
            self.next =
                if G::IS_LARGE { self.reader.read_apart() } else { self.reader.read(Self::PEEKS) };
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
        if self.kind() == END { self.reader.last_end } else { self.next.range.start }
    }

    #[inline]
    fn last_end(&mut self) -> usize {
        self.reader.last_end
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take_next(&mut self) -> Option<(Tok, Span)> {
        self.advance(self.next.kind)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<(Tok, Span)> {
        self.insist_on(KIND)?;
        self.advance(KIND)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        self.insist_on(KIND)?;
        self.advance(KIND);
        Some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn begin_lap(&mut self, mark: usize, barred: &[TokenKind]) -> usize {
        let history = &mut self.reader.history;
        if barred.contains(&self.next.kind) || Self::PEEKS && history.is_next_peeked() {
            return mark;
        }
        history.cut(mark, Self::PEEKS)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.put_back();
        self.reader.action_failed(error, span);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn too_deep(&mut self) {
        self.put_back();
        self.reader.too_deep();
    }
}
