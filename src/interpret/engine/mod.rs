//! The interpreter itself: a stack of unfinished productions, moved on one token at a time.
//!
//! Errors and recovery ask "could this token come next?" of many tokens. So a move that may fail is
//! not made on the [`Stack`] itself, but on a [`Probe`]: a cheap overlay, which is then committed or
//! dropped.

mod brackets;
mod cache;
mod decider;
mod depth;
mod diagnosis;
mod moves;
mod naming;
mod overruns;
mod probe;
mod sprint;
mod stack;
mod transitions;

use ll1_tables::{Context, END, INVALID, TokenKind};

pub(crate) use self::brackets::OpenBrackets;

pub(crate) use self::decider::{Decider, PeekDecider};
pub(crate) use self::depth::DepthGuard;
pub(crate) use self::diagnosis::diagnose;
pub(crate) use self::moves::{Move, Pause};
pub(crate) use self::probe::Probe;
use self::probe::SHORT_FALL;
pub(crate) use self::sprint::Course;
pub(crate) use self::stack::{ProductionFrame, Stack};
use super::tables::Tables;
use super::tokens::{ContextualTokens, PeekedToken, TextTokens, Tokens};
use crate::error::Error;
use crate::lex::Cuts;
use crate::values::Span;

/// A shorter text repeats too little to pay for the transitions of a sprint.
const SHORT_TEXT: usize = 1024;

/// A parse in progress.
pub(crate) struct Interpreter {
    pub stack: Stack,
    pub brackets: OpenBrackets,
    /// The probe that [`shift`](Self::shift) uses. It is kept here to reuse its allocation.
    scratch: Probe,
}

impl Interpreter {
    pub fn new(tables: &'static Tables, entry: usize) -> Self {
        let stack = Stack::new(tables, entry);
        Self { scratch: Probe::new(&stack), stack, brackets: OpenBrackets::default() }
    }

    /// The next token, read in the context in which the interpreter stands.
    #[inline]
    pub fn next(&self, tokens: &mut dyn Tokens) -> PeekedToken {
        tokens.peek_in(0, Probe::new(&self.stack).context(&self.stack))
    }

    /// Reads the next token, which is a `kind` at `span`, but leaves it in `tokens`. If it is
    /// wrong, or if a decision on the way has peeked at a wrong token, nothing changes and the
    /// result is `false`.
    #[inline]
    pub fn shift(&mut self, kind: TokenKind, span: Span, tokens: &mut dyn Tokens) -> bool {
        let mut decider =
            PeekDecider::new(|distance, context| tokens.peek_in(distance, context).kind);
        self.scratch.reset(&self.stack);
        let Move::Shifted { closer } =
            self.scratch.advance(&self.stack, kind, &mut decider, Pause::Never)
        else {
            return false;
        };
        let peeked = decider.furthest;
        if peeked > 0 && !self.also_shifts(peeked, tokens) {
            return false;
        }
        self.scratch.commit(&mut self.stack);
        self.brackets.note(kind, closer, span, self.stack.depth());
        true
    }

    /// Whether the `count` tokens after the one just read can be read too.
    ///
    /// A decision that has peeked at a wrong token must not be committed. It could have ruled out a
    /// production that gets further, or that expects something else.
    fn also_shifts(&self, count: usize, tokens: &mut dyn Tokens) -> bool {
        let mut probe = self.scratch.clone();
        for index in 1..=count {
            let kind = tokens.peek_in(index, probe.context(&self.stack)).kind;
            let mut decider = PeekDecider::new(|distance, context| {
                tokens.peek_in(index + distance, context).kind
            });
            if !probe.shifts(&self.stack, kind, &mut decider) {
                return false;
            }
            if kind == END {
                break;
            }
        }
        true
    }

    /// Reads up to the first syntax error, and describes it. The tokens must have one.
    pub fn find_error(&mut self, tokens: &mut dyn Tokens) -> Error {
        loop {
            let next = self.next(tokens);
            if next.kind == END || !self.shift(next.kind, next.span, tokens) {
                return self.error(tokens);
            }
            tokens.remove(0);
        }
    }

    /// Reads a text up to the token at the offset `limit`, or else to its first error. A generated parser
    /// has read it already, and found the `cuts`. Gives how many frames, from the bottom, it has not touched.
    pub fn read_text(&mut self, tokens: &mut TextTokens<'_>, cuts: &Cuts, limit: usize) -> usize {
        let mut untouched = self.stack.depth();
        for cut in &cuts.found {
            untouched = untouched.min(self.read_all_before(tokens, cut.from));
            // The parser may have guessed the kind from a first byte, or have read it in another context.
            let token = tokens.read_at(cut.to, Probe::new(&self.stack).context(&self.stack));
            if (token.kind, token.span.start) == (cut.kind, cut.to) {
                tokens.go_on_from(cut.to);
            }
        }
        untouched.min(self.read_all_before(tokens, limit))
    }

    /// The same with no cuts.
    fn read_all_before(&mut self, tokens: &mut TextTokens<'_>, limit: usize) -> usize {
        let mut untouched = self.stack.depth();
        let is_long = tokens.text().is_some_and(|text| text.len() > SHORT_TEXT);
        loop {
            if is_long {
                self.sprint(&mut OrdinaryTokens { tokens, limit });
                untouched = untouched.min(self.scratch.kept());
            }
            let next = self.next(tokens);
            let is_done = next.kind == END || next.span.start >= limit;
            if is_done || !self.shift(next.kind, next.span, tokens) {
                return untouched;
            }
            untouched = untouched.min(self.scratch.kept());
            tokens.remove(0);
        }
    }

    /// Reads all of a course that is known to be right.
    pub fn read_course(&mut self, course: &mut impl Course) {
        loop {
            self.sprint(course);
            let Some(token) = course.next(0) else { return };
            let ahead = course.ahead();
            let mut decider = PeekDecider::new(|distance: usize, _| ahead[distance - 1].kind);
            if let Move::Shifted { closer } =
                self.stack.advance(token.kind, &mut decider, Pause::Never)
            {
                self.brackets.note(token.kind, closer, token.span, self.stack.depth());
            }
            course.pass(token);
        }
    }

    #[inline(never)]
    fn sprint(&mut self, course: &mut impl Course) {
        self.scratch.reset(&self.stack);
        self.scratch.sprint(&self.stack, Some(&mut self.brackets), course);
        self.scratch.commit(&mut self.stack);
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

    /// Whether trying a token here could pop more than [`SHORT_FALL`] frames. Only then is a census
    /// worth its memory.
    fn may_fall_far(&self) -> bool {
        let mut probe = Probe::new(&self.stack);
        // No row has this kind, so it falls through every frame whose rest can be empty.
        probe.shifts(&self.stack, INVALID, &mut PeekDecider::new(|_, _| INVALID));
        self.stack.tables.max_peek > 0 || probe.depth() + SHORT_FALL < self.stack.depth()
    }
}

/// The tokens of a text before the offset `limit`, for as long as there is nothing to explain.
struct OrdinaryTokens<'a, 'input> {
    tokens: &'a mut TextTokens<'input>,
    limit: usize,
}

impl Course for OrdinaryTokens<'_, '_> {
    #[inline]
    fn next(&mut self, context: Context) -> Option<PeekedToken> {
        let token = self.tokens.next_ordinary(context)?;
        (token.span.start < self.limit && token.kind != END).then_some(token)
    }

    #[inline]
    fn pass(&mut self, token: PeekedToken) {
        self.tokens.pass_ordinary(token);
    }
}
