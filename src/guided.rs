//! Sources in which the interpreter checks each token before the generated parser gets it. They serve
//! where the input cannot simply be read again after an error.

use crate::interpret::Machine;
use crate::lex::Lexer;
use crate::recover::Recovery;
use crate::source::{ActionError, END, Fault, Source, TokenKind};
use crate::tables::Tables;
use crate::tokens::{ExternItem, ExternTokens, TextTokens, Tokens, Values};
use crate::{Error, Recovered, Span};

/// Makes the guided sources.
pub enum Guided {}

impl Guided {
    /// A text, for a parser that recovers.
    pub fn text<'input, L: Lexer>(
        input: &'input str,
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
    ) -> Repaired<TextTokens<'input>> {
        Repaired::new(TextTokens::new(L::AUTOMATON, input), tables, entry, max_errors)
    }

    /// External tokens, for a parser that stops at the first error.
    pub fn external<I: Iterator<Item: ExternItem<Tok>>, Tok>(
        items: I,
        kind_of: fn(&Tok) -> TokenKind,
        tables: &'static Tables,
        entry: usize,
    ) -> Checked<I, Tok> {
        let tokens = ExternTokens::new(items, kind_of);
        Checked { tokens, machine: Machine::new(tables, entry), last_end: 0, fault: None }
    }

    /// External tokens, for a parser that recovers.
    pub fn external_recovering<I: Iterator<Item: ExternItem<Tok>>, Tok>(
        items: I,
        kind_of: fn(&Tok) -> TokenKind,
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
    ) -> Repaired<ExternTokens<I, Tok>> {
        Repaired::new(ExternTokens::new(items, kind_of), tables, entry, max_errors)
    }
}

/// External tokens, up to the first error.
pub struct Checked<I, Tok> {
    tokens: ExternTokens<I, Tok>,
    machine: Machine,
    last_end: usize,
    fault: Option<Fault>,
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> Checked<I, Tok> {
    /// The value, if the parser made one of all the tokens.
    pub fn finish<T>(mut self, value: Option<T>) -> Result<T, Error> {
        match (value, self.fault) {
            (_, Some(fault)) => Err(Error::fault(fault)),
            (Some(value), None) if self.tokens.next().kind == END => Ok(value),
            _ => Err(self.machine.find_error(&mut self.tokens)),
        }
    }
}

impl<I: Iterator<Item: ExternItem<Tok>>, Tok> Source for Checked<I, Tok> {
    type Value = (Tok, Span);

    #[inline]
    fn kind(&self) -> TokenKind {
        self.tokens.next().kind
    }

    fn peek(&mut self, distance: usize) -> TokenKind {
        self.tokens.peek(distance).kind
    }

    #[inline]
    fn next_start(&self) -> usize {
        self.tokens.next().span.start
    }

    #[inline]
    fn last_end(&self) -> usize {
        self.last_end
    }

    /// One copy serves every kind of token.
    #[inline(never)]
    fn take_next(&mut self) -> Option<(Tok, Span)> {
        let next = self.tokens.next();
        if !self.machine.shift(next.kind, next.span, &mut self.tokens) {
            return None;
        }
        self.last_end = next.span.end;
        self.tokens.take()
    }

    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.fault = Some(Fault::Action(error, span));
    }

    fn too_deep(&mut self) {
        self.fault = Some(Fault::TooDeep(self.tokens.next().span));
    }
}

/// Tokens with their errors repaired.
pub struct Repaired<Input> {
    tokens: Input,
    recovery: Recovery,
}

impl<Input: Values> Repaired<Input> {
    fn new(mut tokens: Input, tables: &'static Tables, entry: usize, max_errors: usize) -> Self {
        let recovery = Recovery::new(tables, entry, max_errors, &mut tokens);
        Self { tokens, recovery }
    }

    /// Reads what the parser has left, and gives every error. The value is kept if each of them has a
    /// stand-in in it.
    pub fn finish_recovering<T>(mut self, value: Option<T>) -> Recovered<T> {
        let value = value.filter(|_| self.recovery.is_complete());
        Recovered { value, errors: self.recovery.into_errors(&mut self.tokens) }
    }
}

impl<Input: Values> Source for Repaired<Input> {
    type Value = Input::Value;

    const RECOVERS: bool = true;

    fn kind(&self) -> TokenKind {
        self.recovery.kind_at(0)
    }

    fn peek(&mut self, distance: usize) -> TokenKind {
        self.recovery.kind_at(distance)
    }

    fn next_start(&self) -> usize {
        self.recovery.next_start()
    }

    fn last_end(&self) -> usize {
        self.recovery.last_end()
    }

    fn take_next(&mut self) -> Option<Input::Value> {
        self.recovery.shift()?;
        let value = self.tokens.take();
        self.recovery.refill(&mut self.tokens);
        value
    }

    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.recovery.note_fault(Fault::Action(error, span));
    }

    fn too_deep(&mut self) {
        self.recovery.note_fault(Fault::TooDeep(self.recovery.next_span()));
    }

    fn open(&mut self) {
        self.recovery.open(&mut self.tokens);
    }

    fn close(&mut self) {
        self.recovery.close(&mut self.tokens);
    }

    fn recover(&mut self) -> Option<Span> {
        self.recovery.recover(&mut self.tokens)
    }
}
