//! What must be kept of the tokens that have been taken, to describe an error after them.
//!
//! They go into a short log. Each lap of a loop cuts the one before from it, so that it seldom fills.
//! When it does, the interpreter reads it away.

use alloc::vec::Vec;

use ll1_tables::{Context, END, TokenKind};

use crate::interpret::engine::{Course, Interpreter};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;
use crate::parser::NO_MARK;
use crate::values::Span;

/// How many tokens the log holds. Every parse clears it, so more would slow a short one.
const CAPACITY: usize = 256;

/// The latest tokens, and an interpreter that has read all before them.
///
/// A *mark* is a place in the log, counted so that it stays valid as the interpreter reads on.
/// The counters come first, as in the [`ExternReader`](super::ExternReader) that holds it.
#[repr(C)]
pub(super) struct History {
    length: usize,
    /// The mark of the log's first token. It is above [`NO_MARK`].
    first_mark: usize,
    /// The mark after the furthest token that a decision has peeked at.
    peeked_end: usize,
    kinds: [TokenKind; CAPACITY],
    /// Only those of opening brackets are set. No error shows another token that has been taken.
    spans: [Span; CAPACITY],
    pub tables: &'static Tables,
    entry: usize,
    interpreter: Option<Interpreter>,
}

impl History {
    #[inline]
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        Self {
            tables,
            entry,
            kinds: [END; CAPACITY],
            spans: [Span::default(); CAPACITY],
            length: 0,
            first_mark: NO_MARK + 1,
            peeked_end: NO_MARK,
            interpreter: None,
        }
    }

    /// Adds a token that the parser has taken, with its span if it can open a bracket.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, kind: TokenKind, span: Option<Span>) {
        let index = if self.length < CAPACITY { self.length } else { self.catch_up() % CAPACITY };
        self.kinds[index] = kind;
        if let Some(span) = span {
            self.spans[index] = span;
        }
        self.length = index + 1;
    }

    /// Notes that a decision has peeked at the token `distance` after the next.
    pub fn note_peek(&mut self, distance: usize) {
        self.peeked_end = self.peeked_end.max(self.next_mark() + distance + 1);
    }

    /// Whether a decision has peeked at the next token or beyond. It might go another way if other
    /// tokens stood there, so then no lap may be cut, nor marked to be cut later.
    #[inline]
    pub fn is_next_peeked(&self) -> bool {
        self.peeked_end > self.next_mark()
    }

    /// Forgets the tokens from `mark` on, unless the interpreter has read some of them. Gives the mark of
    /// the next token. `peeks` says whether the grammar has a decision that peeks.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn cut(&mut self, mark: usize, peeks: bool) -> usize {
        let Some(kept) = mark.checked_sub(self.first_mark) else { return self.next_mark() };
        self.length = kept;
        if peeks {
            self.peeked_end = NO_MARK;
        }
        mark
    }

    /// The interpreter, and the tokens that it has not read.
    pub fn hand_over(&mut self) -> (Interpreter, Vec<PeekedToken>) {
        let interpreter =
            self.interpreter.take().unwrap_or_else(|| Interpreter::new(self.tables, self.entry));
        let logged = self.kinds.iter().zip(&self.spans).take(self.length);
        (interpreter, logged.map(|(&kind, &span)| PeekedToken { kind, span }).collect())
    }

    #[inline]
    fn next_mark(&self) -> usize {
        self.first_mark + self.length
    }

    /// Empties the log, but for the tokens whose decisions may rest on one that proves wrong. Gives how
    /// many those are.
    #[cold]
    fn catch_up(&mut self) -> usize {
        let (spared, (mut interpreter, tokens)) = (2 * self.tables.max_peek, self.hand_over());
        interpreter.read_course(&mut Logged { tokens: &tokens, spared });
        self.interpreter = Some(interpreter);
        let read = self.length - spared;
        self.kinds.copy_within(read.., 0);
        self.spans.copy_within(read.., 0);
        self.first_mark += read;
        spared
    }
}

/// Tokens that the parser has taken. The last `spared` are there only for decisions to peek at.
struct Logged<'a> {
    tokens: &'a [PeekedToken],
    spared: usize,
}

impl Course for Logged<'_> {
    #[inline]
    fn next(&mut self, _: Context) -> Option<PeekedToken> {
        (self.tokens.len() > self.spared).then(|| self.tokens[0])
    }

    #[inline]
    fn pass(&mut self, _: PeekedToken) {
        self.tokens = &self.tokens[1..];
    }

    #[inline]
    fn ahead(&self) -> &[PeekedToken] {
        &self.tokens[1..]
    }
}
