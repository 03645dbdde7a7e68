//! Going on after an error.
//!
//! Three readers go through the same tokens:
//!
//! 1. The [`Scout`] runs some way ahead. Where it gets stuck it reports an error, and edits the tokens
//!    so that they are a sentence again. The tokens behind it wait in a [`Queue`].
//! 2. The interpreter reads the edited tokens from the head of the queue.
//! 3. The generated parser keeps in step with the interpreter, and builds values.
//!
//! No action may see a made-up token, so the parser is refused every token that an edit has touched,
//! and stops. The interpreter then reads alone to the end of the innermost open rule that has a
//! stand-in. The parser makes that stand-in, and the two are in step again.
//!
//! Far from any error in a text, the parser reads alone: see [`leap`].
//!
//! In `a = 1 b = 2;` the scout inserts a `;` before `b`. The parser is refused it, so the first
//! statement becomes a stand-in, and the second is built as usual.

mod leap;
mod openings;
mod overtime;
mod queue;
mod repair;
mod replay;
mod runner;
mod scout;
mod skip;
mod survey;

use alloc::vec::Vec;

use ll1_tables::{END, INVALID, InstructionRecord, TokenKind};

pub(crate) use self::leap::Leap;

use self::queue::{Queue, QueueRole, Unwind};
pub(crate) use self::replay::{Limits, Listener, replay};
use self::scout::Scout;
use super::engine::{DepthGuard, Interpreter, Move, Pause, PeekDecider, Probe};
use super::tables::Tables;
use super::tokens::Tokens;
use crate::error::{Error, ErrorKind, Interruption, locate};
use crate::parser::DEFAULT_MAX_DEPTH;
use crate::values::Span;

/// Keeps a generated parser and the interpreter in step through a repaired input.
///
/// In this file a *rule* is one that has a stand-in.
pub(crate) struct Recovery {
    /// Stands at the head of the queue.
    interpreter: Interpreter,
    /// For cutting the interpreter's stack. It is kept here to reuse its allocation.
    probe: Probe,
    queue: Queue,
    scout: Scout,

    /// The index on the stack of the catch frame of each rule that the interpreter has open.
    catches: Vec<usize>,
    /// How many rules the parser has open.
    open_rules: usize,
    /// How many of the parser's open rules, from the outermost, the interpreter has open too. If the
    /// parser has more, it is out of step, and is refused every token until it has left them.
    shared: usize,
    /// Set when the interpreter has skipped part of a rule, to the number of rules that were open
    /// then; 0 stands for the input as a whole. The parser is out of step until that rule has
    /// ended.
    damaged: Option<usize>,
    /// The kind of token that the parser sees while it is out of step. It is `INVALID`, which makes
    /// the parser stop, or else one that leads it into the rule that a hole stands for.
    decoy: TokenKind,
    /// Whether the start rule has a stand-in.
    start_recovers: bool,
    /// Where the first token begins.
    input_start: usize,
    /// Where the text that the parser has not yet accounted for begins.
    next_start: usize,
    /// The end of the last token or stand-in that the parser has had.
    last_end: usize,
    /// The end of what the interpreter has read or skipped.
    read_end: usize,
    /// Whether a limit has ended the parse.
    is_halted: bool,
}

impl Recovery {
    pub fn new(
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
        tokens: &mut dyn Tokens,
    ) -> Self {
        let mut recovery = Self::standing_at_start(tables, entry, max_errors);
        recovery.refill(tokens);
        recovery.input_start = recovery.next_start;
        recovery
    }

    /// With no token read yet.
    fn standing_at_start(tables: &'static Tables, entry: usize, max_errors: usize) -> Self {
        let interpreter = Interpreter::new(tables, entry);
        let first = tables.instruction(tables.entry_point(entry));
        Self {
            probe: Probe::new(&interpreter.stack),
            queue: Queue::default(),
            scout: Scout::new(&interpreter.stack, max_errors.max(1)),
            interpreter,
            catches: Vec::new(),
            open_rules: 0,

            shared: 0,
            damaged: None,
            decoy: INVALID,
            start_recovers: matches!(first, InstructionRecord::Enter { .. }),
            input_start: 0,
            next_start: 0,
            last_end: 0,
            read_end: 0,
            is_halted: false,
        }
    }

    /// The kind that the parser sees, `distance` tokens after the next.
    #[inline]
    pub fn kind_at(&self, distance: usize) -> TokenKind {
        match distance {
            _ if self.is_in_step() => self.queue.kind_at(distance),
            0 => self.decoy,
            _ => INVALID,
        }
    }

    #[inline]
    pub fn next_start(&self) -> usize {
        self.next_start
    }

    pub fn next_span(&self) -> Span {
        self.queue.head().span()
    }

    #[inline]
    pub fn last_end(&self) -> usize {
        self.last_end
    }

    /// Reads the next token, if the parser may have it. The caller must take it from the tokens, and
    /// then [`refill`](Self::refill).
    pub fn shift(&mut self) -> Option<()> {
        let head = self.queue.head();
        if !self.is_in_step() || head.role != QueueRole::Intact {
            return None;
        }
        while !matches!(self.advance(Pause::EnteringOrLeaving), Move::Shifted { .. }) {
            if self.is_halted {
                return None;
            }
        }
        self.pop_head();
        self.last_end = self.read_end;
        Some(())
    }

    /// Lets the scout go on, and follows any unwind that comes next.
    pub fn refill(&mut self, tokens: &mut dyn Tokens) {
        self.scout.run(&mut self.interpreter, &mut self.queue, tokens);
        self.next_start = self.queue.head().start;
        if self.queue.head().role != QueueRole::Intact {
            self.follow_unwinds(tokens);
        }
    }

    /// The parser enters a rule.
    pub fn open(&mut self, tokens: &mut dyn Tokens) {
        let is_in_step = self.is_in_step();
        self.open_rules += 1;
        if !is_in_step {
            return;
        }
        match self.advance(Pause::EnteringOrLeaving) {
            Move::Entered(rule) => {
                self.shared += 1;
                if self.queue.head().role == QueueRole::Hole(rule) {
                    self.decoy = self.queue.head().kind;
                    self.fill_hole();
                    self.follow_unwinds(tokens);
                }
            }
            _ => self.is_halted = true,
        }
    }

    /// The parser leaves its innermost rule, having built its value.
    pub fn close(&mut self, tokens: &mut dyn Tokens) {
        let damaged = self.damaged;
        self.leave(tokens);
        // The parser has completed a rule that has an error in it, so the next one out must fail.
        if damaged.is_some() && self.damaged.is_none() {
            self.damaged = Some(self.open_rules);
        }
        self.rejoin();
    }

    /// The parser has stopped. Ends its innermost rule, which began at `start`, and gives the span for
    /// the stand-in.
    pub fn recover(&mut self, start: usize, tokens: &mut dyn Tokens) -> Option<Span> {
        self.leave(tokens);
        if self.is_halted {
            return None;
        }
        if self.start_recovers && self.open_rules == 0 && !self.is_complete() {
            // The stand-in must cover what follows too, so it waits for `finish`.
            return None;
        }
        self.decoy = INVALID;
        self.last_end = self.read_end;
        self.next_start = self.queue.head().start;
        Some(Span { start, end: self.read_end.max(start) })
    }

    /// Reports a failed action or a full stack. The latter ends the parse, so any errors that the
    /// scout has found further on are dropped.
    pub fn note_interruption(&mut self, interruption: Interruption) {
        if let Interruption::TooDeep(span) = interruption {
            // An action that has failed did so earlier, wherever its error points.
            self.scout.errors.retain(|error| {
                error.span().start <= span.start || error.kind() == ErrorKind::Action
            });
            self.is_halted = true;
        }
        self.scout.errors.push(Error::interrupted(interruption));
        self.is_halted |= self.scout.errors.len() > self.scout.max_errors;
    }

    /// Whether the parser has accounted for the whole input.
    pub fn is_complete(&self) -> bool {
        let head = self.queue.head();
        self.is_in_step() && head.kind == END && head.role == QueueRole::Intact
    }

    /// Reads the rest of the input, and gives all its errors in order.
    pub fn into_errors(self, tokens: &mut dyn Tokens) -> Vec<Error> {
        self.finish(tokens).1
    }

    /// The same, with the span of the whole input unless a limit has ended the parse.
    pub fn finish(mut self, tokens: &mut dyn Tokens) -> (Option<Span>, Vec<Error>) {
        self.run_alone(None, tokens);
        let start = self.input_start;
        let end = self.read_end.max(self.queue.removed_end).max(start);
        ((!self.is_halted).then_some(Span { start, end }), self.sorted_errors(tokens))
    }

    fn sorted_errors(self, tokens: &dyn Tokens) -> Vec<Error> {
        let mut errors = self.scout.errors;
        errors.sort_by_key(|error| error.span().start);
        errors.truncate(self.scout.max_errors);
        locate(&mut errors, tokens.text());
        errors
    }

    /// Whether the parser and the interpreter are at the same point of the grammar.
    #[inline]
    fn is_in_step(&self) -> bool {
        self.open_rules == self.shared && self.damaged.is_none() && !self.is_halted
    }

    /// If the parser is in step again, lets it see the head of the queue.
    #[inline]
    fn rejoin(&mut self) {
        if self.is_in_step() {
            self.decoy = INVALID;
            self.next_start = self.queue.head().start;
        }
    }

    /// Takes the parser and the interpreter out of the parser's innermost rule.
    fn leave(&mut self, tokens: &mut dyn Tokens) {
        self.open_rules = self.open_rules.saturating_sub(1);
        if self.shared > self.open_rules {
            self.run_alone(Some(self.open_rules), tokens);
        }
    }

    /// Runs the interpreter without the parser, until only so many `rules` are open, or else to the
    /// end.
    fn run_alone(&mut self, rules: Option<usize>, tokens: &mut dyn Tokens) {
        let mut guard = DepthGuard::new(&self.interpreter.stack, DEFAULT_MAX_DEPTH);
        while !self.is_halted && rules.is_none_or(|rules| self.catches.len() > rules) {
            let head = self.queue.head();
            match self.advance(Pause::EnteringOrLeaving) {
                Move::Shifted { .. } if head.kind == END => return,
                Move::Shifted { .. } => {
                    self.pop_head();
                    if head.role.is_real() {
                        tokens.remove(0);
                    }
                }
                Move::Entered(rule) if head.role == QueueRole::Hole(rule) => self.fill_hole(),
                _ => continue,
            }
            self.follow_unwinds(tokens);
            if self.scout.errors.is_empty() {
                // Up to the first error, a generated parser has already read the input within the
                // user's own limit, which may be higher than the default. So count from here.
                guard = DepthGuard::new(&self.interpreter.stack, DEFAULT_MAX_DEPTH);
            } else if guard.is_exceeded(&mut self.interpreter.stack) {
                self.note_interruption(Interruption::TooDeep(head.span()));
            }
        }
    }

    /// Moves the interpreter to the next pause, or else past the head of the queue.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn advance(&mut self, pause: Pause) -> Move {
        let Interpreter { stack, brackets, .. } = &mut self.interpreter;
        let head = self.queue.head();
        let mut decider = PeekDecider::new(|distance, _| self.queue.kind_at(distance));
        let made = stack.advance(head.kind, &mut decider, pause);
        match made {
            Move::Shifted { closer } => {
                brackets.note(head.kind, closer, head.bracket_span(), stack.depth())
            }
            // The catch frame lies under the frame that makes the call.
            Move::Entered(_) if pause == Pause::EnteringOrLeaving => {
                self.catches.push(stack.depth() - 2)
            }
            Move::Entered(_) | Move::Expanded { .. } => {}
            Move::Left => self.forget_ended_rules(),
            // The scout has given up here.
            _ => self.is_halted = true,
        }
        made
    }

    /// Ends the rule that has just been entered, with the head of the queue for its text.
    fn fill_hole(&mut self) {
        self.leave_entered();
        self.pop_head();
    }

    fn leave_entered(&mut self) {
        self.probe.reset(&self.interpreter.stack);
        self.probe.leave_entered();
        self.probe.commit(&mut self.interpreter.stack);
        self.forget_ended_rules();
    }

    fn unwind(&mut self, unwind: Unwind) {
        self.probe.reset(&self.interpreter.stack);
        unwind.apply(&mut self.probe, &self.interpreter.stack);
        self.probe.commit(&mut self.interpreter.stack);
        while self.interpreter.brackets.pop_above(unwind.depth).is_some() {}
        self.forget_ended_rules();
    }

    /// Carries out the unwinds at the head of the queue. That cannot wait: an unwind refers to
    /// frames by their index, so the parser must not change the stack first.
    fn follow_unwinds(&mut self, tokens: &mut dyn Tokens) {
        loop {
            self.scout.run(&mut self.interpreter, &mut self.queue, tokens);
            match self.queue.head().role {
                QueueRole::Ghost => {}
                QueueRole::Unwind(unwind) => {
                    self.unwind(unwind);
                    if unwind.resume.is_some() {
                        self.damaged.get_or_insert(self.catches.len());
                    }
                }
                _ => return,
            }
            self.pop_head();
        }
    }

    /// Forgets the rules whose catch frames are no longer on the stack.
    #[inline]
    fn forget_ended_rules(&mut self) {
        let depth = self.interpreter.stack.depth();
        while self.catches.pop_if(|catch| *catch >= depth).is_some() {}
        self.shared = self.shared.min(self.catches.len());
        self.damaged = self.damaged.filter(|&rules| rules <= self.catches.len());
    }

    #[inline]
    fn pop_head(&mut self) {
        self.read_end = self.queue.pop().end.unwrap_or(self.read_end);
        self.scout.note_pop(self.interpreter.stack.tables);
    }
}
