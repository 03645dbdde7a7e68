//! The source in which the interpreter runs alongside the generated parser.
//!
//! It serves where it is not enough to read the input again after an error: a parser that builds
//! stand-ins must itself go on past the error, and external tokens can be read only once.

use ll1_tables::TokenKind;

use super::recover::{Leap, Recovery};
use super::tables::Tables;
use super::tokens::{ExternItem, ExternTokens, TextTokens, TokenValues};
use crate::error::{ActionError, Interruption, Recovered};
use crate::lex::Cuts;
use crate::parser::Source;
use crate::values::Span;

/// External tokens, for a parser that recovers.
pub fn recovering_external<I: Iterator<Item: ExternItem<Tok>>, Tok>(
    items: I,
    kind_of: fn(&Tok) -> TokenKind,
    tables: &'static Tables,
    entry: usize,
    max_errors: usize,
) -> RepairedSource<ExternTokens<I, Tok>> {
    RepairedSource::new(ExternTokens::new(items, kind_of), tables, entry, max_errors)
}

/// Tokens with their errors repaired.
pub struct RepairedSource<Input> {
    tokens: Input,
    recovery: Recovery,
}

impl<Input: TokenValues> RepairedSource<Input> {
    pub(super) fn new(
        mut tokens: Input,
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
    ) -> Self {
        let recovery = Recovery::new(tables, entry, max_errors, &mut tokens);
        Self { tokens, recovery }
    }

    /// Reads the input that the parser has left, and gives every error. The value is kept only if
    /// it has a stand-in for each of them.
    pub fn finish_recovering<T>(mut self, value: Option<T>) -> Recovered<T> {
        let value = value.filter(|_| self.recovery.is_complete());
        Recovered { value, errors: self.recovery.into_errors(&mut self.tokens) }
    }

    /// The same, for a start rule that has a stand-in. That covers the whole input if an error lies
    /// outside every other, as one does that comes after the rule has ended.
    pub fn finish_recovering_or<T>(
        mut self,
        value: Option<T>,
        stand_in: impl FnOnce(Span) -> T,
    ) -> Recovered<T> {
        let value = value.filter(|_| self.recovery.is_complete());
        let (whole, errors) = self.recovery.finish(&mut self.tokens);
        Recovered { value: value.or_else(|| whole.map(stand_in)), errors }
    }
}

impl RepairedSource<TextTokens<'_>> {
    /// See [`Recovery::leap`].
    pub(super) fn leap(&mut self) -> Option<Leap> {
        self.recovery.leap(&mut self.tokens)
    }

    /// See [`Recovery::land`].
    pub(super) fn land(&mut self, cuts: &Cuts) {
        self.recovery.land(&mut self.tokens, cuts);
    }

    /// See [`Recovery::catch_up`].
    pub(super) fn catch_up(&mut self, offset: usize, crossings: usize) {
        self.recovery.catch_up(offset, crossings, &mut self.tokens);
    }
}

impl<Input: TokenValues> Source for RepairedSource<Input> {
    type Value = Input::Value;

    const RECOVERS: bool = true;

    fn kind(&mut self) -> TokenKind {
        self.recovery.kind_at(0)
    }

    fn peek(&mut self, distance: usize) -> TokenKind {
        self.recovery.kind_at(distance)
    }

    fn next_start(&mut self) -> usize {
        self.recovery.next_start()
    }

    fn last_end(&mut self) -> usize {
        self.recovery.last_end()
    }

    fn take_next(&mut self) -> Option<Input::Value> {
        self.recovery.shift()?;
        let value = self.tokens.take();
        self.recovery.refill(&mut self.tokens);
        value
    }

    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.recovery.note_interruption(Interruption::Action(error, span));
    }

    fn too_deep(&mut self) {
        self.recovery.note_interruption(Interruption::TooDeep(self.recovery.next_span()));
    }

    fn open(&mut self) -> usize {
        let start = self.recovery.next_start();
        self.recovery.open(&mut self.tokens);
        start
    }

    fn close(&mut self) {
        self.recovery.close(&mut self.tokens);
    }

    fn recover(&mut self, start: usize) -> Option<Span> {
        self.recovery.recover(start, &mut self.tokens)
    }
}
