//! Builds the syntax tree of a text with errors, from the moves of the interpreter.
//!
//! A generated recogniser runs the markers of its productions at compile time. Here they run on a real
//! stack of *slots*, each the branches and leaves of one symbol. Where recovery gives up a production,
//! the symbols that it lacks get empty slots and its markers still run, so the node keeps what it has.

use alloc::vec::Vec;
use core::ops::Range;

use ll1_tables::{InstructionIndex, InstructionRecord, MarkerRecord, NonterminalIndex, TokenKind};

use super::builder::TreeBuilder;
use super::storage::{Index, NONE, RawKind, Siblings, Storage};
use crate::error::Error;
use crate::interpret::{Limits, Listener, replay};
use crate::lex::TableLexer;
use crate::values::Span;

/// Starts the tree again, and gives its root and the errors.
#[cold]
pub(super) fn rebuild<'input>(
    builder: &mut TreeBuilder<'input>,
    lexer: TableLexer<'input>,
    entry: usize,
    kind: RawKind,
    limits: Limits,
) -> (Index, Vec<Error>) {
    let (tables, length) = (builder.grammar.tables, lexer.input.len());
    builder.storage.leaves.clear();
    builder.storage.branches.clear();
    let mut replayer = Replayer {
        builder,
        frames: Vec::new(),
        slots: Vec::new(),
        loose: Vec::new(),
        offset: 0,
        last_end: 0,
    };
    replayer.enter(tables.entry_point(entry), 1);
    let errors = replay(tables, entry, limits, lexer, &mut replayer);

    replayer.unwind(0, None);
    replayer.merge(0..replayer.slots.len(), None);
    let Replayer { builder, slots, loose, offset, .. } = replayer;
    builder.skipped(offset, length);
    (
        builder.root(kind, slots[0].branches, |storage, children| {
            interleave(storage, children, &loose)
        }),
        errors,
    )
}

struct Replayer<'a, 'input> {
    builder: &'a mut TreeBuilder<'input>,
    frames: Vec<OpenProduction>,
    slots: Vec<Slot>,
    /// The `Error` nodes that stand for no symbol, in order. Like skipped text, each goes to the
    /// innermost node that has tokens on both sides of it.
    loose: Vec<Index>,
    /// How much of the text has leaves.
    offset: usize,
    /// Just past the last leaf that is in a slot.
    last_end: Index,
}

/// A production that has not ended.
struct OpenProduction {
    /// Its next instruction, and its next marker.
    position: InstructionIndex,
    marker: usize,
    /// How deep the interpreter's stack is while this is on top.
    depth: usize,
}

#[derive(Clone)]
struct Slot {
    branches: Siblings,
    /// From its first token to its last. If it has none, it is empty at the end of the token before.
    leaves: Range<Index>,
}

impl Listener for Replayer<'_, '_> {
    fn expand(&mut self, start: InstructionIndex, depth: usize) {
        self.reach_symbol();
        self.pass_symbol();
        // A list would otherwise leave a frame for each element.
        if self.next_marker().is_none() && self.symbol() == InstructionRecord::Return {
            self.frames.pop();
        }
        self.enter(start, depth);
    }

    fn token(&mut self, kind: TokenKind, span: Span) {
        self.reach_symbol();
        self.pass_symbol();
        self.builder.skipped(self.offset, span.start);
        let first = self.builder.storage.next_leaf();
        self.builder.leaf(kind, span.start);
        (self.offset, self.last_end) = (span.end, first + 1);
        self.slots.push(Slot { branches: Siblings::EMPTY, leaves: first..first + 1 });
    }

    fn substitute(&mut self, text: Span) {
        self.reach_symbol();
        self.pass_symbol();
        let slot = self.error(text).unwrap_or(self.empty_slot());
        self.last_end = slot.leaves.end;
        self.slots.push(slot);
    }

    fn pass_over(&mut self, text: Span) {
        if let Some(slot) = self.error(text) {
            self.loose.push(slot.branches.first);
        }
    }

    fn unwind(&mut self, depth: usize, resume: Option<InstructionIndex>) {
        while let Some(top) = self.frames.last()
            && (top.depth > depth || resume.is_some_and(|resume| top.position < resume))
        {
            self.run_markers();
            match self.symbol() {
                InstructionRecord::Return => _ = self.frames.pop(),
                missing => {
                    let inputs = match missing {
                        InstructionRecord::Call { callee: NonterminalIndex(callee), .. } => {
                            self.builder.grammar.inputs[callee]
                        }
                        _ => 0,
                    };
                    self.merge(self.slots.len() - usize::from(inputs)..self.slots.len(), None);
                    self.pass_symbol();
                }
            }
        }
    }
}

impl Replayer<'_, '_> {
    fn enter(&mut self, position: InstructionIndex, depth: usize) {
        let marker =
            self.builder.grammar.markers.partition_point(|marker| marker.position < position);
        self.frames.push(OpenProduction { position, marker, depth });
    }

    fn top(&mut self) -> &mut OpenProduction {
        self.frames.last_mut().expect("the entry point's frame stays until the input ends")
    }

    /// The next instruction of the topmost production.
    fn symbol(&mut self) -> InstructionRecord {
        let tables = self.builder.grammar.tables;
        tables.instruction(self.top().position)
    }

    /// Moves past a token or a call. An `Enter` and the call after it are one symbol.
    fn pass_symbol(&mut self) {
        let length = if let InstructionRecord::Enter { .. } = self.symbol() { 2 } else { 1 };
        self.top().position += length;
    }

    /// Ends productions until a token or a call comes next.
    fn reach_symbol(&mut self) {
        self.run_markers();
        while self.symbol() == InstructionRecord::Return {
            self.frames.pop();
            self.run_markers();
        }
    }

    /// The marker that comes before the next instruction, if there is one.
    fn next_marker(&mut self) -> Option<MarkerRecord> {
        let (markers, top) = (self.builder.grammar.markers, self.top());
        markers.get(top.marker).copied().filter(|marker| marker.position == top.position)
    }

    fn run_markers(&mut self) {
        while let Some(MarkerRecord { operands, beneath, node, .. }) = self.next_marker() {
            self.top().marker += 1;
            let end = self.slots.len() - usize::from(beneath);
            self.merge(end - usize::from(operands)..end, node);
        }
    }

    /// Replaces some slots with one, which is a node of this kind if there is one.
    fn merge(&mut self, range: Range<usize>, node: Option<RawKind>) {
        let operands = &self.slots[range.clone()];
        let storage = &mut self.builder.storage;
        let mut branches =
            operands.iter().fold(Siblings::EMPTY, |all, slot| storage.join(all, slot.branches));
        // With no operand, it is empty at the end of the slot beneath.
        let end = self.slots[..range.end].last().map_or(0, |slot| slot.leaves.end);
        let start = operands
            .iter()
            .find(|slot| !slot.leaves.is_empty())
            .map_or(end, |slot| slot.leaves.start);

        if let Some(kind) = node {
            let before =
                |leaf| self.loose.partition_point(|&error| storage.branch(error).first_leaf < leaf);
            let inside: Vec<_> = self.loose.drain(before(start)..before(end)).collect();
            let children = interleave(storage, branches, &inside);
            branches = self.builder.branch(kind, children, start, end);
        }
        self.slots.splice(range, [Slot { branches, leaves: start..end }]);
    }

    /// An `Error` node for some text, unless that is empty.
    fn error(&mut self, text: Span) -> Option<Slot> {
        let start = text.start.max(self.offset);
        if start >= text.end {
            return None;
        }
        self.builder.skipped(self.offset, start);
        let first = self.builder.storage.next_leaf();
        self.offset = self.builder.passed_over(Span { start, ..text });
        let leaves = first..self.builder.storage.next_leaf();
        let branches = self.builder.branch(
            self.builder.grammar.error_kind(),
            Siblings::EMPTY,
            first,
            leaves.end,
        );
        (branches.first != NONE).then_some(Slot { branches, leaves })
    }

    fn empty_slot(&self) -> Slot {
        Slot { branches: Siblings::EMPTY, leaves: self.last_end..self.last_end }
    }
}

/// Puts `errors`, which are in order, in their places among some siblings.
fn interleave(storage: &mut Storage, siblings: Siblings, mut errors: &[Index]) -> Siblings {
    if errors.is_empty() {
        return siblings;
    }
    let (mut all, mut sibling) = (Siblings::EMPTY, siblings.first);
    loop {
        let index = match errors {
            [error, ..]
                if sibling == NONE
                    || storage.branch(*error).first_leaf < storage.branch(sibling).first_leaf =>
            {
                errors = &errors[1..];
                *error
            }
            _ if sibling == NONE => return all,
            _ => core::mem::replace(&mut sibling, NONE),
        };
        let next = core::mem::replace(&mut storage.branch_mut(index).next, NONE);
        if next != NONE {
            sibling = next;
        }
        all = storage.join(all, Siblings { first: index, last: index });
    }
}
