//! The tokens between the parser and the scout, with the edits made to them.

use alloc::collections::VecDeque;

use crate::Span;
use crate::interpret::{Ahead, Frame, Move, Pause, Probe, Stack};
use crate::source::{END, INVALID, TokenKind};
use crate::tables::{NonterminalId, Position};
use crate::tokens::Tokens;

/// How many rules that have a stand-in may be entered on the way to a hole.
pub(super) const HOLE_DEPTH: usize = 16;

#[derive(Default)]
pub(super) struct Queue {
    items: VecDeque<Item>,
    /// How many items are real. They are the tokens that are buffered, in the same order.
    real: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Item {
    pub kind: TokenKind,
    pub role: Role,
    pub start: usize,
    /// `None` if it stands for no text.
    pub end: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// A token that the parser may take.
    Intact,
    /// A token that includes the deleted ones before it.
    AfterGap,
    /// A token that the input lacks.
    MadeUp,
    /// Garbage that counts as this whole rule. Its kind is one that leads into the rule.
    Hole(NonterminalId),
    /// Garbage after which the parse goes on further down the stack.
    Jump(Jump),
    /// A token before a jump, seen only by the decisions that read ahead to it.
    Ghost,
    /// The place of one error too many.
    Halt,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Jump {
    /// How many frames stay.
    pub depth: usize,
    /// Where the topmost of them goes on. Without it, only whole rules with stand-ins are given up.
    pub resume: Option<Position>,
}

/// Replaces the items `at..at + removed`.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    pub at: usize,
    pub removed: usize,
    pub inserted: Option<(TokenKind, Role)>,
}

/// The queue, with the tokens that it grows from.
pub(super) struct Reader<'a> {
    pub queue: &'a mut Queue,
    pub tokens: &'a mut dyn Tokens,
}

impl Queue {
    pub fn head(&self) -> Item {
        self.items[0]
    }

    /// The scout has been further than any decision reads, unless it has halted.
    pub fn kind_at(&self, index: usize) -> TokenKind {
        self.items.get(index).map_or(END, |item| item.kind)
    }

    /// If the head is real, the caller must remove its token.
    pub fn pop(&mut self) -> Item {
        let head = self.head();
        self.items.pop_front();
        self.real -= usize::from(head.role.is_real());
        head
    }

    /// The distance in the tokens of a real item.
    pub fn distance_of(&self, index: usize) -> usize {
        self.items.range(..index).filter(|item| item.role.is_real()).count()
    }
}

impl Item {
    pub fn span(self) -> Span {
        Span { start: self.start, end: self.end.unwrap_or(self.start) }
    }
}

impl Role {
    pub fn is_real(self) -> bool {
        matches!(self, Self::Intact | Self::AfterGap)
    }
}

impl Jump {
    pub fn apply(self, probe: &mut Probe, stack: &Stack) {
        probe.truncate(self.depth);
        if let Some(position) = self.resume {
            let frame = probe.frame(stack, self.depth - 1);
            probe.truncate(self.depth - 1);
            probe.push(Frame { position, ..frame });
        }
    }
}

impl Edit {
    pub const NONE: Self = Self { at: usize::MAX, removed: 0, inserted: None };

    /// Where the item at `index`, which comes after the edit, is once that is made.
    pub fn shifted(self, index: usize) -> usize {
        index - self.removed + usize::from(self.inserted.is_some())
    }
}

impl Reader<'_> {
    pub fn item(&mut self, index: usize) -> Item {
        while self.queue.items.len() <= index {
            self.load();
        }
        self.queue.items[index]
    }

    /// A run of invalid tokens is one mistake, so it becomes one item.
    fn load(&mut self) {
        let distance = self.queue.real;
        let token = self.tokens.peek(distance);
        let mut end = token.span.end;
        while token.kind == INVALID && self.tokens.peek(distance + 1).kind == INVALID {
            end = self.tokens.peek(distance + 1).span.end;
            self.tokens.remove(distance + 1);
        }
        let (kind, start) = (token.kind, token.span.start);
        self.queue.items.push_back(Item { kind, role: Role::Intact, start, end: Some(end) });
        self.queue.real += 1;
    }

    pub fn insert(&mut self, index: usize, item: Item) {
        self.queue.items.insert(index, item);
    }

    /// Removes a real item, and its token.
    pub fn remove(&mut self, index: usize) -> Item {
        let item = self.item(index);
        self.tokens.remove(self.queue.distance_of(index));
        self.queue.items.remove(index);
        self.queue.real -= 1;
        item
    }

    /// Makes an edit. `gap` is text already removed at the same place. Gives the first index after it.
    pub fn apply(&mut self, edit: Edit, mut gap: Option<Span>) -> usize {
        for _ in 0..edit.removed {
            gap = Some(joined(gap, self.remove(edit.at).span()));
        }
        let next = self.item(edit.at);
        let start = gap.map_or(next.start, |gap| gap.start);
        match edit.inserted {
            Some((kind, role)) => {
                self.insert(edit.at, Item { kind, role, start, end: gap.map(|gap| gap.end) });
            }
            None => self.queue.items[edit.at] = Item { role: Role::AfterGap, start, ..next },
        }
        edit.at + 1
    }

    /// The kind and role that an item would have after an edit.
    fn edited(&mut self, edit: Edit, index: usize) -> (TokenKind, Role) {
        let item = match edit.inserted {
            _ if index < edit.at => self.item(index),
            Some(inserted) if index == edit.at => return inserted,
            Some(_) => self.item(index + edit.removed - 1),
            None => self.item(index + edit.removed),
        };
        (item.kind, item.role)
    }

    /// Moves a probe past an item of the edited queue. Gives what would close it, or else `END`.
    pub fn pass(
        &mut self,
        probe: &mut Probe,
        stack: &Stack,
        edit: Edit,
        index: usize,
    ) -> Option<TokenKind> {
        let (kind, role) = self.edited(edit, index);
        let mut ahead = Ahead::new(|distance| self.edited(edit, index + distance).0);
        match role {
            Role::Intact | Role::AfterGap | Role::MadeUp => {
                return match probe.advance(stack, kind, &mut ahead, Pause::Never) {
                    Move::Shifted { closer } => Some(closer),
                    _ => None,
                };
            }
            Role::Hole(rule) => {
                (0..HOLE_DEPTH)
                    .map(|_| probe.advance(stack, kind, &mut ahead, Pause::Entering))
                    .take_while(|made| matches!(made, Move::Entered(_)))
                    .find(|&made| made == Move::Entered(rule))?;
                probe.leave_entered();
            }
            Role::Jump(jump) => jump.apply(probe, stack),
            Role::Ghost => {}
            Role::Halt => return None,
        }
        Some(END)
    }
}

pub(super) fn joined(before: Option<Span>, span: Span) -> Span {
    Span { start: before.map_or(span.start, |before| before.start), end: span.end }
}
