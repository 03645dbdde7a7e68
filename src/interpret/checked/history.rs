//! What must be kept of the tokens that have been read, to describe an error after them.

use alloc::vec::Vec;
use core::mem;

use ll1_tables::TokenKind;

use super::follower::Follower;
use crate::interpret::engine::Interpreter;
use crate::interpret::tables::Tables;
use crate::interpret::tokens::PeekedToken;
use crate::values::Span;

/// How many tokens are logged before the interpreter reads them. A shorter input never needs it.
const BATCH: usize = 512;

/// The latest tokens, and an interpreter that has read all before them.
pub(super) struct History {
    pub tables: &'static Tables,
    entry: usize,
    log: Vec<PeekedToken>,
    follower: Option<Follower>,
}

impl History {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        Self { tables, entry, log: Vec::with_capacity(BATCH), follower: None }
    }

    /// Adds a token. The parser must have taken all before it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn push(&mut self, token: PeekedToken) {
        if self.log.len() == self.log.capacity() {
            self.catch_up(token.kind, token.span);
        } else {
            self.log.push(token);
        }
    }

    /// Empties the log, but for the tokens whose decisions may rest on one that proves wrong. Then
    /// adds a token, which comes in parts so that the caller need not put it in memory.
    #[cold]
    fn catch_up(&mut self, kind: TokenKind, span: Span) {
        let count = self.log.len() - 2 * self.tables.max_peek;
        let follower = self.follower.get_or_insert_with(|| Follower::new(self.tables, self.entry));
        follower.read(&self.log, count);
        self.log.drain(..count);
        self.log.push(PeekedToken { kind, span });
    }

    /// The interpreter, and the tokens that it has not read.
    pub fn hand_over(&mut self) -> (Interpreter, Vec<PeekedToken>) {
        let mut interpreter = Interpreter::new(self.tables, self.entry);
        if let Some(follower) = self.follower.take() {
            follower.hand_over(&mut interpreter);
        }
        (interpreter, mem::take(&mut self.log))
    }
}
