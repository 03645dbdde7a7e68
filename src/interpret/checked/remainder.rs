//! The tokens that the interpreter has yet to read when the generated parser stops.

use alloc::collections::VecDeque;

use ll1_tables::{Context, TokenKind};

use crate::error::{Error, ErrorCause};
use crate::interpret::engine::Interpreter;
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{BufferedToken, PeekedToken, Tokens};
use crate::values::Span;

/// The logged tokens, and then those of the user's lexer. None has its value.
pub(super) struct Remainder<'a> {
    buffer: VecDeque<BufferedToken<()>>,
    read: &'a mut dyn FnMut() -> BufferedToken<()>,
}

impl<'a> Remainder<'a> {
    pub fn new(logged: &[PeekedToken], read: &'a mut dyn FnMut() -> BufferedToken<()>) -> Self {
        let buffer = logged.iter().map(|&token| BufferedToken { token, value: Ok(()) }).collect();
        Self { buffer, read }
    }

    /// The first syntax error. There must be one.
    pub fn error(mut self, mut interpreter: Interpreter) -> Error {
        interpreter.find_error(&mut self)
    }

    /// The error at a wrong token at which a decision on the first `count` tokens has peeked. Such a
    /// decision may have been wrong too, so this comes before the failure of an action.
    pub fn error_within(mut self, mut interpreter: Interpreter, count: usize) -> Option<Error> {
        for _ in 0..count {
            let next = self.peek(0);
            if !interpreter.shift(next.kind, next.span, &mut self) {
                return Some(interpreter.error(&mut self));
            }
            self.remove(0);
        }
        None
    }

    fn buffered(&mut self, distance: usize) -> &BufferedToken<()> {
        while self.buffer.len() <= distance {
            self.buffer.push_back((self.read)());
        }
        &self.buffer[distance]
    }
}

impl Tokens for Remainder<'_> {
    fn peek_in(&mut self, distance: usize, _: Context) -> PeekedToken {
        self.buffered(distance).token
    }

    fn remove(&mut self, distance: usize) {
        self.buffer.remove(distance);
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
