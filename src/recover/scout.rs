//! Runs ahead of the parser, reports each error, and edits the queue to get past it.

use alloc::vec;
use alloc::vec::Vec;

use super::queue::{Edit, Item, Queue, Reader, Role};
use super::repair::{Repair, Site};
use crate::Error;
use crate::interpret::{Brackets, Machine, Probe, Stack, diagnose};
use crate::source::{END, INVALID, TokenKind};
use crate::tables::Tables;
use crate::tokens::{Lookahead, Tokens};

/// How many tokens the scout is ahead, and so how far before an error its cause can be repaired.
const LEAD: usize = 24;

pub(super) struct Scout {
    pub errors: Vec<Error>,
    pub max_errors: usize,
    /// It shares only frames that the machine has yet to reach, so it stays valid as that moves.
    probe: Probe,
    /// How many items it has passed.
    checked: usize,
    /// The first item that is not part of an edit, and that no decision of the parser has read.
    editable: usize,
    /// For each kind, how many errors at such a token would be echoes of earlier ones.
    echoes: Vec<usize>,
    is_done: bool,
}

impl Scout {
    pub fn new(stack: &Stack, max_errors: usize) -> Self {
        Self {
            errors: Vec::new(),
            max_errors,
            probe: Probe::new(stack),
            checked: 0,
            editable: 0,
            echoes: vec![0; stack.tables.kinds().len()],
            is_done: false,
        }
    }

    /// The machine must have made no move yet for the head of the queue, or the scout be far enough.
    pub fn run(&mut self, machine: &mut Machine, queue: &mut Queue, tokens: &mut dyn Tokens) {
        let mut reader = Reader { queue, tokens };
        while !self.is_done && self.checked < LEAD {
            let item = reader.item(self.checked);
            if reader.pass(&mut self.probe, &machine.stack, Edit::NONE, self.checked).is_some() {
                self.checked += 1;
                self.is_done = item.kind == END && item.role.is_real();
            } else {
                machine.stack.take_census();
                self.get_past_error(machine, &mut reader);
                self.probe.reset(&machine.stack);
                self.checked = 0;
            }
        }
    }

    /// Notes that the machine has passed the head of the queue.
    pub fn note_pop(&mut self, tables: &Tables) {
        self.checked = self.checked.saturating_sub(1);
        self.editable = self.editable.saturating_sub(1).max(tables.reach);
    }

    fn get_past_error(&mut self, machine: &Machine, reader: &mut Reader<'_>) {
        let (stack, stuck) = (&machine.stack, self.checked);
        let settled = stuck.saturating_sub(stack.tables.reach).max(self.editable).min(stuck);
        let (states, brackets) = retrace(machine, reader, stuck, settled);
        let diagnosis = diagnose(stack, &states[settled], &mut |distance| {
            let item = reader.item(settled + distance);
            Lookahead { kind: item.kind, span: item.span() }
        });
        let error = settled + diagnosis.distance();
        let distance = reader.queue.distance_of(error);
        let report = diagnosis.error(stack.tables, brackets.innermost(), reader.tokens, distance);

        let found = reader.item(error).kind;
        let editable = self.editable.min(stuck);
        let mut site = Site { stack, reader, states, editable, stuck, error: error.max(stuck) };
        let repair = site.best_repair();
        if !self.is_echo(found, repair.as_ref(), error) {
            if self.errors.len() >= self.max_errors {
                return self.halt(reader, stuck);
            }
            self.errors.push(report);
        }
        let echoes;
        (self.editable, echoes) = match repair {
            Some(Repair { edit, echoes }) => (site.reader.apply(edit, None), echoes),
            None => site.skip(brackets),
        };
        echoes.into_iter().for_each(|kind| self.echoes[kind as usize] += 1);
    }

    /// An earlier guess may have left a bracket too many or too few, which shows only at a stray closer
    /// or at the end. That is no new mistake.
    fn is_echo(&mut self, found: TokenKind, repair: Option<&Repair>, error: usize) -> bool {
        let is_stray = repair.is_some_and(|Repair { edit, .. }| {
            edit.at == error
                && edit.removed == 1
                && !matches!(edit.inserted, Some((_, Role::MadeUp)))
        });
        match self.echoes.get_mut(found as usize) {
            Some(count @ 1..) if found == END || is_stray => {
                *count -= 1;
                true
            }
            _ => false,
        }
    }

    fn halt(&mut self, reader: &mut Reader<'_>, at: usize) {
        let start = reader.item(at).start;
        reader.insert(at, Item { kind: INVALID, role: Role::Halt, start, end: None });
        self.is_done = true;
    }
}

/// The state before each item up to `stuck`, and the brackets that are open before item `settled`.
fn retrace(
    machine: &Machine,
    reader: &mut Reader<'_>,
    stuck: usize,
    settled: usize,
) -> (Vec<Probe>, Brackets) {
    let mut probe = Probe::new(&machine.stack);
    let mut states = vec![probe.clone()];
    let mut brackets = machine.brackets.innermost();
    for index in 0..stuck {
        let item = reader.item(index);
        let closer = reader.pass(&mut probe, &machine.stack, Edit::NONE, index).unwrap_or(END);
        match item.role {
            _ if index >= settled => {}
            Role::Jump(jump) => while brackets.pop_above(jump.depth).is_some() {},
            Role::Hole(_) | Role::Ghost | Role::Halt => {}
            _ => brackets.note(item.kind, closer, item.span(), probe.depth()),
        }
        states.push(probe.clone());
    }
    (states, brackets)
}
