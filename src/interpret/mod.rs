//! The table interpreter: a second parser for the same grammar, which builds no values and knows why
//! it stops. It is compiled once, and serves errors, recovery, traces and external tokens.

mod brackets;
mod diagnosis;
mod probe;
mod stack;

pub(crate) use brackets::Brackets;
pub(crate) use diagnosis::diagnose;
pub(crate) use probe::{Ahead, Move, Pause, Probe};
pub(crate) use stack::{DepthGuard, Frame, Stack};

use self::probe::SHORT_FALL;
use crate::source::{END, INVALID, TokenKind};
use crate::tables::Tables;
use crate::tokens::Tokens;
use crate::{Error, Span};

/// A parse in progress.
pub(crate) struct Machine {
    pub stack: Stack,
    pub brackets: Brackets,
    /// Kept for its memory.
    scratch: Probe,
}

impl Machine {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let stack = Stack::new(tables, entry);
        Self { scratch: Probe::new(&stack), stack, brackets: Brackets::default() }
    }

    /// Reads the next token, which is a `kind` at `span`, but leaves it in `tokens`. If it is wrong, or
    /// one that a decision has read ahead, nothing changes and the result is `false`.
    #[inline]
    pub fn shift(&mut self, kind: TokenKind, span: Span, tokens: &mut dyn Tokens) -> bool {
        let mut ahead = Ahead::new(|distance| tokens.peek(distance).kind);
        self.scratch.reset(&self.stack);
        let Move::Shifted { closer } =
            self.scratch.advance(&self.stack, kind, &mut ahead, Pause::Never)
        else {
            return false;
        };
        let peeked = ahead.furthest;
        if peeked > 0 && !self.also_shifts(peeked, tokens) {
            return false;
        }
        self.stack.commit(&self.scratch);
        self.brackets.note(kind, closer, span, self.stack.depth());
        true
    }

    /// A decision may rest only on good tokens: otherwise it could have ruled out a production that
    /// gets further, or that expects something else.
    fn also_shifts(&self, count: usize, tokens: &mut dyn Tokens) -> bool {
        let mut probe = self.scratch.clone();
        for index in 1..=count {
            let kind = tokens.peek(index).kind;
            let mut ahead = Ahead::new(|distance| tokens.peek(index + distance).kind);
            if !probe.shifts(&self.stack, kind, &mut ahead) {
                return false;
            }
            if kind == END {
                break;
            }
        }
        true
    }

    /// Reads on through tokens that a generated parser has refused, to the error.
    pub fn find_error(&mut self, tokens: &mut dyn Tokens) -> Error {
        loop {
            let next = tokens.peek(0);
            if next.kind == END || !self.shift(next.kind, next.span, tokens) {
                return self.error(tokens);
            }
            tokens.remove(0);
        }
    }

    /// Why [`shift`](Self::shift) failed.
    pub fn error(&mut self, tokens: &mut dyn Tokens) -> Error {
        if self.may_fall_far() {
            self.stack.take_census();
        }
        let probe = Probe::new(&self.stack);
        let diagnosis = diagnose(&self.stack, &probe, &mut |distance| tokens.peek(distance));
        diagnosis.error(self.stack.tables, self.brackets.innermost(), tokens, diagnosis.distance())
    }

    /// Whether a token under test could pass through many frames. A census is otherwise wasted memory.
    fn may_fall_far(&self) -> bool {
        let mut probe = Probe::new(&self.stack);
        probe.shifts(&self.stack, INVALID, &mut Ahead::new(|_| INVALID));
        self.stack.tables.reach > 0 || probe.depth() + SHORT_FALL < self.stack.depth()
    }
}
