//! Tells whether a text is valid and which tokens it has, without wording an error.

use alloc::vec::Vec;

use ll1_tables::{END, TokenKind};

use super::engine::Interpreter;
use super::tables::Tables;
use super::tokens::{TextTokens, Tokens};
use crate::lex::TableLexer;
use crate::values::Span;

/// How the interpreter read a text.
pub struct Acceptance {
    /// Whether the text is valid.
    pub is_accepted: bool,
    /// The last is the end of input, or else what was refused.
    pub tokens: Vec<(TokenKind, Span)>,
}

impl Acceptance {
    #[inline]
    pub(crate) fn of(lexer: TableLexer<'_>, tables: &'static Tables, entry: usize) -> Self {
        let (mut interpreter, mut input) =
            (Interpreter::new(tables, entry), TextTokens::new(lexer));
        let mut tokens = Vec::new();
        loop {
            let next = interpreter.next(&mut input);
            tokens.push((next.kind, next.span));
            let is_accepted = interpreter.shift(next.kind, next.span, &mut input);
            if !is_accepted || next.kind == END {
                return Self { is_accepted, tokens };
            }
            input.remove(0);
        }
    }
}
