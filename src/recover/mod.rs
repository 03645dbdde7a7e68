//! Going on after an error.
//!
//! Tokens wait in a [`Queue`]. A [`Scout`] runs the interpreter some way ahead in it, and where it gets
//! stuck, edits the queue so that it is a sentence again. The generated parser follows the edited
//! kinds, with a second run of the interpreter in step. It is refused every token that an edit has
//! touched; the interpreter then finishes the innermost open rule alone, and that becomes a stand-in.

mod queue;
mod repair;
mod scout;
mod skip;

use alloc::vec::Vec;

use self::queue::{Queue, Role};
use self::scout::Scout;
use crate::__private::DEFAULT_MAX_DEPTH;
use crate::error::locate;
use crate::interpret::{Ahead, DepthGuard, Machine, Move, Pause, Probe};
use crate::source::{END, Fault, INVALID, TokenKind};
use crate::tables::Tables;
use crate::tokens::Tokens;
use crate::{Error, Span};

/// The result of a parse that goes on after errors.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recovered<T> {
    /// The value, with a stand-in for the nearest `#[recover]` rule around each error. It is `None` if
    /// some error has no such rule around it, or a limit stopped the parse.
    pub value: Option<T>,
    /// The errors, in order of position. It is empty exactly if the input is valid.
    pub errors: Vec<Error>,
}

/// Keeps a generated parser and the interpreter in step through a repaired input.
///
/// In this file a *rule* is one that has a stand-in.
pub(crate) struct Recovery {
    /// Stands at the head of the queue.
    machine: Machine,
    probe: Probe,
    queue: Queue,
    scout: Scout,
    /// The index of the marker frame of each rule that the machine has open.
    markers: Vec<usize>,
    /// Where each rule that the parser has open began.
    starts: Vec<usize>,
    /// How many of the parser's rules, from the outermost, the machine is still in. The parser is led
    /// out of the others by a token that fits nowhere.
    shared: usize,
    /// Set while the machine has skipped part of the rule that is open at this depth; 0 is the input as
    /// a whole. The parser cannot follow until that rule has ended.
    damaged: Option<usize>,
    /// What the parser sees while it is out of step.
    decoy: TokenKind,
    /// Where the text that the parser has not yet accounted for begins.
    next_start: usize,
    last_end: usize,
    /// The end of what the machine has read or skipped.
    read_end: usize,
    is_halted: bool,
}

impl Recovery {
    pub fn new(
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
        tokens: &mut dyn Tokens,
    ) -> Self {
        let machine = Machine::new(tables, entry);
        let mut recovery = Self {
            probe: Probe::new(&machine.stack),
            queue: Queue::default(),
            scout: Scout::new(&machine.stack, max_errors.max(1)),
            machine,
            markers: Vec::new(),
            starts: Vec::new(),
            shared: 0,
            damaged: None,
            decoy: INVALID,
            next_start: 0,
            last_end: 0,
            read_end: 0,
            is_halted: false,
        };
        recovery.refill(tokens);
        recovery
    }

    pub fn kind_at(&self, distance: usize) -> TokenKind {
        match distance {
            _ if self.is_in_step() => self.queue.kind_at(distance),
            0 => self.decoy,
            _ => INVALID,
        }
    }

    pub fn next_start(&self) -> usize {
        self.next_start
    }

    pub fn next_span(&self) -> Span {
        self.queue.head().span()
    }

    pub fn last_end(&self) -> usize {
        self.last_end
    }

    /// Reads the next token, if the parser may have it. The caller must take it from the tokens, and
    /// then [`refill`](Self::refill).
    pub fn shift(&mut self) -> Option<()> {
        let head = self.queue.head();
        if !self.is_in_step() || head.role != Role::Intact {
            return None;
        }
        while !matches!(self.advance(), Move::Shifted { .. }) {
            if self.is_halted {
                return None;
            }
        }
        self.pop_head();
        self.last_end = self.read_end;
        Some(())
    }

    /// Lets the scout go on, and follows any jump that comes next.
    pub fn refill(&mut self, tokens: &mut dyn Tokens) {
        self.scout.run(&mut self.machine, &mut self.queue, tokens);
        self.next_start = self.queue.head().start;
        self.follow_jumps(tokens);
    }

    pub fn open(&mut self, tokens: &mut dyn Tokens) {
        let is_in_step = self.is_in_step();
        self.starts.push(self.next_start);
        if !is_in_step {
            return;
        }
        match self.advance() {
            Move::Entered(rule) => {
                self.shared += 1;
                if self.queue.head().role == Role::Hole(rule) {
                    self.decoy = self.queue.head().kind;
                    self.fill_hole();
                    self.follow_jumps(tokens);
                }
            }
            _ => self.is_halted = true,
        }
    }

    pub fn close(&mut self, tokens: &mut dyn Tokens) {
        let damaged = self.damaged;
        self.leave(tokens);
        // The parser has completed a rule that has an error in it, so the next one out must fail.
        if damaged.is_some() && self.damaged.is_none() {
            self.damaged = Some(self.starts.len());
        }
        self.rejoin();
    }

    pub fn recover(&mut self, tokens: &mut dyn Tokens) -> Option<Span> {
        let start = self.leave(tokens).filter(|_| !self.is_halted)?;
        self.decoy = INVALID;
        self.last_end = self.read_end;
        self.next_start = self.queue.head().start;
        Some(Span { start, end: self.read_end.max(start) })
    }

    pub fn note_fault(&mut self, fault: Fault) {
        if let Fault::TooDeep(span) = fault {
            self.scout.errors.retain(|error| error.span().start <= span.start);
            self.is_halted = true;
        }
        self.scout.errors.push(Error::fault(fault));
        self.is_halted |= self.scout.errors.len() > self.scout.max_errors;
    }

    /// Whether the parser has accounted for the whole input.
    pub fn is_complete(&self) -> bool {
        let head = self.queue.head();
        self.is_in_step() && head.kind == END && head.role == Role::Intact
    }

    /// Reads the rest of the input.
    pub fn into_errors(mut self, tokens: &mut dyn Tokens) -> Vec<Error> {
        self.run_alone(None, tokens);
        let mut errors = self.scout.errors;
        errors.sort_by_key(|error| error.span().start);
        errors.truncate(self.scout.max_errors);
        locate(&mut errors, tokens.text());
        errors
    }

    fn is_in_step(&self) -> bool {
        self.starts.len() == self.shared && self.damaged.is_none() && !self.is_halted
    }

    fn rejoin(&mut self) {
        if self.is_in_step() {
            self.decoy = INVALID;
            self.next_start = self.queue.head().start;
        }
    }

    /// Takes both out of the parser's innermost rule, and gives its start.
    fn leave(&mut self, tokens: &mut dyn Tokens) -> Option<usize> {
        let start = self.starts.pop()?;
        if self.shared > self.starts.len() {
            self.run_alone(Some(self.starts.len()), tokens);
        }
        Some(start)
    }

    /// Runs the machine until only `rules` are open, or else to the end.
    fn run_alone(&mut self, rules: Option<usize>, tokens: &mut dyn Tokens) {
        let mut guard = DepthGuard::new(&self.machine.stack, DEFAULT_MAX_DEPTH);
        while !self.is_halted && rules.is_none_or(|rules| self.markers.len() > rules) {
            let head = self.queue.head();
            match self.advance() {
                Move::Shifted { .. } if head.kind == END => return,
                Move::Shifted { .. } => {
                    self.pop_head();
                    if head.role.is_real() {
                        tokens.remove(0);
                    }
                }
                Move::Entered(rule) if head.role == Role::Hole(rule) => self.fill_hole(),
                _ => continue,
            }
            self.follow_jumps(tokens);
            if self.scout.errors.is_empty() {
                // So far a generated parser has been here before, under the user's own limit.
                guard = DepthGuard::new(&self.machine.stack, DEFAULT_MAX_DEPTH);
            } else if guard.is_exceeded(&mut self.machine.stack) {
                self.note_fault(Fault::TooDeep(head.span()));
            }
        }
    }

    /// Moves the machine into or out of one rule, or else past the head of the queue.
    fn advance(&mut self) -> Move {
        let Machine { stack, brackets, .. } = &mut self.machine;
        let head = self.queue.head();
        let mut ahead = Ahead::new(|distance| self.queue.kind_at(distance));
        self.probe.reset(stack);
        let made = self.probe.advance(stack, head.kind, &mut ahead, Pause::EnteringOrLeaving);
        stack.commit(&self.probe);
        match made {
            Move::Shifted { closer } => {
                brackets.note(head.kind, closer, head.span(), stack.depth())
            }
            Move::Entered(_) => self.markers.push(stack.depth() - 2),
            Move::Left => self.forget_ended_rules(),
            // The scout has given up here.
            _ => self.is_halted = true,
        }
        made
    }

    /// Ends the rule that has just been entered, with the head of the queue for its text.
    fn fill_hole(&mut self) {
        self.probe.reset(&self.machine.stack);
        self.probe.leave_entered();
        self.machine.stack.commit(&self.probe);
        self.forget_ended_rules();
        self.pop_head();
    }

    /// Jumps are followed at once: the parser must not move the stack that they refer to.
    fn follow_jumps(&mut self, tokens: &mut dyn Tokens) {
        loop {
            self.scout.run(&mut self.machine, &mut self.queue, tokens);
            match self.queue.head().role {
                Role::Ghost => {}
                Role::Jump(jump) => {
                    self.probe.reset(&self.machine.stack);
                    jump.apply(&mut self.probe, &self.machine.stack);
                    self.machine.stack.commit(&self.probe);
                    while self.machine.brackets.pop_above(jump.depth).is_some() {}
                    self.forget_ended_rules();
                    if jump.resume.is_some() {
                        self.damaged.get_or_insert(self.markers.len());
                    }
                }
                _ => return,
            }
            self.pop_head();
        }
    }

    fn forget_ended_rules(&mut self) {
        let depth = self.machine.stack.depth();
        while self.markers.pop_if(|marker| *marker >= depth).is_some() {}
        self.shared = self.shared.min(self.markers.len());
        self.damaged = self.damaged.filter(|&rules| rules <= self.markers.len());
    }

    fn pop_head(&mut self) {
        self.read_end = self.queue.pop().end.unwrap_or(self.read_end);
        self.scout.note_pop(self.machine.stack.tables);
    }
}
