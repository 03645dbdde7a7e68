//! What must be kept of the tokens that have been read, to describe an error after them.

use alloc::vec::Vec;
use core::mem;

use ll1_tables::{Context, TokenKind};

use crate::interpret::engine::{Course, Interpreter};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;
use crate::values::Span;

/// How many tokens are logged before the interpreter reads them. A shorter input never needs it.
const FIRST_BATCH: usize = 512;

/// The same from then on. It is more, as each batch has a sprint to start and to end.
const LATER_BATCH: usize = 2048;

/// The latest tokens, and an interpreter that has read all before them.
pub(super) struct History {
    pub tables: &'static Tables,
    entry: usize,
    log: Vec<PeekedToken>,
    interpreter: Option<Interpreter>,
}

impl History {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        Self { tables, entry, log: Vec::with_capacity(FIRST_BATCH), interpreter: None }
    }

    /// Adds a token. The parser must have taken all before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, kind: TokenKind, span: Span) {
        if self.log.len() == self.log.capacity() {
            self.catch_up(kind, span);
        } else {
            self.log.push(PeekedToken { kind, span });
        }
    }

    /// Empties the log, but for the tokens whose decisions may rest on one that proves wrong. Then
    /// adds a token.
    #[cold]
    fn catch_up(&mut self, kind: TokenKind, span: Span) {
        let spared = 2 * self.tables.max_peek;
        let interpreter =
            self.interpreter.get_or_insert_with(|| Interpreter::new(self.tables, self.entry));
        interpreter.read_course(&mut Logged { tokens: &self.log, spared });
        self.log.drain(..self.log.len() - spared);
        self.log.reserve_exact(LATER_BATCH - spared);
        self.log.push(PeekedToken { kind, span });
    }

    /// The interpreter, and the tokens that it has not read.
    pub fn hand_over(&mut self) -> (Interpreter, Vec<PeekedToken>) {
        let interpreter =
            self.interpreter.take().unwrap_or_else(|| Interpreter::new(self.tables, self.entry));
        (interpreter, mem::take(&mut self.log))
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
