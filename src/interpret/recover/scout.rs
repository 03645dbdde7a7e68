//! Runs ahead of the parser, reports each error, and edits the queue to get past it.
//!
//! A repair is a guess. A wrong one may leave a bracket too many or too few, which shows only much
//! later, at a stray closer or at the end of input. Such an error is an *echo*: it is repaired like
//! any other, but not reported.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{END, INVALID, TokenKind};

use super::queue::{Edit, Queue, QueueItem, QueueReader, QueueRole};
use super::repair::{ErrorSite, Repair};
use super::runner::{MAX_GROWTH, ROUND, Runner};
use super::survey::{Progress, Survey};
use crate::error::Error;
use crate::interpret::engine::{Interpreter, OpenBrackets, Probe, Stack, diagnose};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{ContextualTokens, PeekedToken, Tokens};

/// How many tokens the scout is ahead, and so how far before an error its cause can be repaired.
const LEAD: usize = 24;

pub(super) struct Scout {
    pub errors: Vec<Error>,
    pub max_errors: usize,
    /// The latest survey of the text ahead.
    pub survey: Survey,
    /// The state after the checked items. It overlays the interpreter's stack, but shares only
    /// frames that the interpreter has yet to come back to, so it stays valid as that moves on.
    probe: Probe,
    /// How many items of the queue it has passed.
    checked: usize,
    /// The index of the first item that a repair may change. Those before it belong to an earlier
    /// edit, or a decision of the parser may have peeked at them.
    editable: usize,
    /// For each kind of token, how many echoes are expected at such a token.
    echoes: Vec<usize>,
    /// Whether it has reached the end of input, or one error too many.
    is_done: bool,
}

impl Scout {
    pub fn new(stack: &Stack, max_errors: usize) -> Self {
        Self {
            errors: Vec::new(),
            max_errors,
            survey: Survey::default(),
            probe: Probe::new(stack),
            checked: 0,
            editable: 0,
            echoes: vec![0; stack.tables.kinds().len()],
            is_done: false,
        }
    }

    /// Checks and repairs items, until it is [`LEAD`] ahead of the interpreter.
    ///
    /// A repair replays the queue from the interpreter's stack. So unless the scout is far enough
    /// ahead already, the interpreter must have made no move yet for the head of the queue.
    #[inline]
    pub fn run(
        &mut self,
        interpreter: &mut Interpreter,
        queue: &mut Queue,
        tokens: &mut dyn Tokens,
    ) {
        if self.checked < LEAD {
            self.regain_lead(interpreter, QueueReader { queue, tokens });
        }
    }

    fn regain_lead(&mut self, interpreter: &mut Interpreter, mut reader: QueueReader<'_>) {
        while !self.is_done && self.checked < LEAD {
            let item = reader.item_in(self.checked, self.probe.context(&interpreter.stack));
            if reader.passes(item, &mut self.probe, &interpreter.stack, self.checked) {
                self.checked += 1;
                self.is_done = item.kind == END && item.role.is_real();
            } else {
                interpreter.stack.take_census();
                self.get_past_error(interpreter, &mut reader);
                self.probe.reset(&interpreter.stack);
                self.checked = 0;
            }
        }
    }

    /// Surveys the text from where it stands, up to the next error. No edit may be waiting in the queue.
    pub fn make_survey(&mut self, stack: &mut Stack, tokens: &mut dyn ContextualTokens) {
        if self.is_done {
            return;
        }
        stack.take_census();
        let mut position = tokens.read_from(self.checked);
        let mut runner = Runner::unedited(self.probe.clone(), position);
        while let Progress::Going(start) = runner.run_to(position + ROUND, &[], stack, tokens)
            && runner.probe.depth() < stack.depth() + MAX_GROWTH
        {
            position = start;
        }
        self.survey = runner.survey;
    }

    /// Stands where the interpreter does, which has gone past it.
    pub fn start_again(&mut self, stack: &Stack) {
        self.probe.reset(stack);
        (self.checked, self.editable) = (0, stack.tables.max_peek);
    }

    /// Notes that the interpreter has passed the head of the queue.
    #[inline]
    pub fn note_pop(&mut self, tables: &Tables) {
        self.checked = self.checked.saturating_sub(1);
        self.editable = self.editable.saturating_sub(1).max(tables.max_peek);
    }

    /// Reports the error at which the scout is stuck, and repairs it.
    #[cold]
    fn get_past_error(&mut self, interpreter: &Interpreter, reader: &mut QueueReader<'_>) {
        let (stack, stuck) = (&interpreter.stack, self.checked);
        // The decisions for the last few items may have peeked at the wrong one, so the diagnosis
        // starts before them.
        let settled = stuck.saturating_sub(stack.tables.max_peek).max(self.editable).min(stuck);
        let (states, brackets) = retrace(interpreter, reader, stuck, settled);
        let diagnosis = diagnose(stack, &states[settled], &mut |distance| {
            let item = reader.item(settled + distance);
            PeekedToken { kind: item.kind, span: item.span() }
        });
        let error = settled + diagnosis.distance();
        let distance = reader.queue.distance_of(error);
        let report = diagnosis.error(stack.tables, brackets.innermost(), reader.tokens, distance);

        if error == stuck {
            reader.read_as_found(error);
        }
        let found = reader.item(error).kind;
        let editable = self.editable.min(stuck);
        let mut site =
            ErrorSite { stack, reader, states, editable, stuck, error: error.max(stuck) };
        let repair = site.best_repair();
        let completes_guess = stack.tables.token(found).is_closer
            && repair.as_ref().is_some_and(|repair| closes_made_up(&brackets, repair.edit, error));
        if !completes_guess && !self.take_echo(found, repair.as_ref(), error) {
            if self.errors.len() >= self.max_errors {
                return self.halt(reader, stuck);
            }
            self.errors.push(report);
        }
        let (editable, echoes) = match repair {
            Some(Repair { edit, echoes, survey }) => {
                self.survey = survey;
                let editable = site.reader.apply(edit, None);
                site.reader.read_again_from(edit.at);
                (editable, echoes)
            }
            None => site.skip(brackets),
        };
        self.editable = editable;
        for kind in echoes {
            self.echoes[usize::from(kind)] += 1;
        }
    }

    /// Whether the error at the index `error`, on a token of the kind `found`, is an expected echo.
    /// If so, that echo is no longer expected.
    fn take_echo(&mut self, found: TokenKind, repair: Option<&Repair>, error: usize) -> bool {
        let is_stray = repair.is_some_and(|Repair { edit, .. }| {
            edit.at == error
                && edit.removed == 1
                && !matches!(edit.inserted, Some((_, QueueRole::MadeUp)))
        });
        match self.echoes.get_mut(found as usize) {
            Some(count @ 1..) if found == END || is_stray => {
                *count -= 1;
                true
            }
            _ => false,
        }
    }

    /// Makes the parse end at the index `at`.
    fn halt(&mut self, reader: &mut QueueReader<'_>, at: usize) {
        let start = reader.item(at).start;
        reader.insert(at, QueueItem { kind: INVALID, role: QueueRole::Halt, start, end: None });
        self.is_done = true;
    }
}

/// Whether an edit replaces the item at `error` by the closer of a bracket that an earlier repair made up.
/// Both then mend one mistake, as when `(1, 2)` is written for `[1, 2]`.
fn closes_made_up(brackets: &OpenBrackets, edit: Edit, error: usize) -> bool {
    brackets.last().filter(|open| open.is_made_up()).is_some_and(|open| {
        edit.at == error
            && edit.removed == 1
            && edit.inserted == Some((open.closer, QueueRole::MadeUp))
    })
}

/// Replays the queue from its head. Gives the state before each item up to `stuck`, and the brackets
/// that are open before the item `settled`.
fn retrace(
    interpreter: &Interpreter,
    reader: &mut QueueReader<'_>,
    stuck: usize,
    settled: usize,
) -> (Vec<Probe>, OpenBrackets) {
    let mut probe = Probe::new(&interpreter.stack);
    let mut states = vec![probe.clone()];
    let mut brackets = interpreter.brackets.innermost();
    for index in 0..stuck {
        let item = reader.item(index);
        let closer = reader.pass(&mut probe, &interpreter.stack, Edit::NONE, index).unwrap_or(END);
        match item.role {
            _ if index >= settled => {}
            QueueRole::Unwind(unwind) => while brackets.pop_above(unwind.depth).is_some() {},
            QueueRole::Hole(_) | QueueRole::Ghost | QueueRole::Halt => {}
            _ => brackets.note(item.kind, closer, item.bracket_span(), probe.depth()),
        }
        states.push(probe.clone());
    }
    (states, brackets)
}
