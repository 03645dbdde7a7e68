//! The tokens between the parser and the scout, with the edits made to them.

use alloc::collections::VecDeque;

use ll1_tables::{ANYWHERE, Context, END, INVALID, InstructionIndex, NonterminalIndex, TokenKind};

use crate::interpret::engine::{Decider, Move, Pause, PeekDecider, Probe, ProductionFrame, Stack};
use crate::interpret::tokens::Tokens;
use crate::values::Span;

/// How many rules that have a stand-in may be entered on the way to a hole.
pub(super) const HOLE_DEPTH: usize = 32;

/// The edited input, from the next token of the parser on.
#[derive(Default)]
pub(super) struct Queue {
    items: VecDeque<QueueItem>,
    /// How many items are *real*: tokens of the input. [`Tokens`] holds just those, in the same order.
    real: usize,
    /// Set while the token after some deleted ones has yet to be read again: where those began.
    gap_start: Option<usize>,
    /// The end of the last token that an edit has removed.
    pub removed_end: usize,
}

/// A token of the input, or something that an edit has put among them.
#[derive(Clone, Copy)]
pub(super) struct QueueItem {
    pub kind: TokenKind,
    pub role: QueueRole,
    pub start: usize,
    /// `None` if it stands for no text.
    pub end: Option<usize>,
}

/// What an item of the queue stands for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum QueueRole {
    /// A token that the parser may take.
    Intact,
    /// A token of the input that follows deleted ones. Its span includes them.
    AfterGap,
    /// A token that the input lacks.
    MadeUp,
    /// A *hole*: removed text that counts as one whole match of this rule, and so becomes its
    /// stand-in. The item's kind is that of some token that leads into the rule.
    Hole(NonterminalIndex),
    /// Removed text, after which the parse gives up some productions and goes on further down the
    /// stack.
    Unwind(Unwind),
    /// A copy of a token that stood where an unwind now does. Earlier decisions may have peeked at
    /// it, and must come out the same when they are made again. It is never read.
    Ghost,
    /// The place of the error that exceeds `max_errors`. The parse ends here.
    Halt,
}

/// A cut of the stack, to a production that can use the next token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Unwind {
    /// How many frames stay.
    pub depth: usize,
    /// Where the topmost of them goes on. Without it, only whole rules with stand-ins are given up.
    pub resume: Option<InstructionIndex>,
}

/// Replaces the items `at..at + removed` with at most one other.
#[derive(Clone, Copy)]
pub(super) struct Edit {
    pub at: usize,
    pub removed: usize,
    pub inserted: Option<(TokenKind, QueueRole)>,
}

/// The queue, with the tokens from which it is filled on demand.
pub(super) struct QueueReader<'a> {
    pub queue: &'a mut Queue,
    pub tokens: &'a mut dyn Tokens,
}

impl Queue {
    #[inline]
    pub fn head(&self) -> QueueItem {
        self.items[0]
    }

    /// The kind of an item. The scout has filled the queue further than any decision peeks, unless it
    /// has halted.
    #[inline]
    pub fn kind_at(&self, index: usize) -> TokenKind {
        self.items.get(index).map_or(END, |item| item.kind)
    }

    /// Removes the head. If that is real, the caller must remove it from the [`Tokens`] too.
    #[inline]
    pub fn pop(&mut self) -> QueueItem {
        let head = self.head();
        self.items.pop_front();
        self.real -= usize::from(head.role.is_real());
        head
    }

    /// Whether no edit is waiting in it.
    pub fn is_intact(&self) -> bool {
        self.gap_start.is_none() && self.items.iter().all(|item| item.role == QueueRole::Intact)
    }

    /// Forgets all items. The tokens that are left in the [`Tokens`] will be loaded again.
    pub fn clear(&mut self) {
        self.items.clear();
        self.real = 0;
    }

    /// The distance in the [`Tokens`] of the real item at `index`.
    pub fn distance_of(&self, index: usize) -> usize {
        self.items.range(..index).filter(|item| item.role.is_real()).count()
    }
}

impl QueueItem {
    /// Its span as a bracket. A made-up one has no text, even where it replaces a token.
    #[inline]
    pub fn bracket_span(self) -> Span {
        if self.role == QueueRole::MadeUp {
            Span { start: self.start, end: self.start }
        } else {
            self.span()
        }
    }

    #[inline]
    pub fn span(self) -> Span {
        Span { start: self.start, end: self.end.unwrap_or(self.start) }
    }
}

impl Unwind {
    pub fn apply(self, probe: &mut Probe, stack: &Stack) {
        probe.truncate(self.depth);
        if let Some(position) = self.resume {
            let frame = probe.frame(stack, self.depth - 1);
            probe.truncate(self.depth - 1);
            probe.push(ProductionFrame { position, ..frame });
        }
    }
}

impl Edit {
    /// The edit that changes nothing.
    pub const NONE: Self = Self { at: usize::MAX, removed: 0, inserted: None };

    /// The new index of the item at `index`, which lies after the edit.
    pub fn new_index(self, index: usize) -> usize {
        index - self.removed + usize::from(self.inserted.is_some())
    }
}

impl QueueReader<'_> {
    /// The item at `index`. If its token has not been read yet, that is read in `context`.
    #[inline]
    pub fn item_in(&mut self, index: usize, context: Context) -> QueueItem {
        while self.queue.items.len() <= index {
            self.load(if self.queue.items.len() == index { context } else { ANYWHERE });
        }
        self.queue.items[index]
    }

    /// The same, for an item that has been read already, or whose context is not known.
    #[inline]
    pub fn item(&mut self, index: usize) -> QueueItem {
        self.item_in(index, ANYWHERE)
    }

    /// Makes the wrong item at `index` the token that its error says was found. The context may have
    /// had a token for a part of that, and a repair of the part would leave the rest to fail again.
    pub fn read_as_found(&mut self, index: usize) {
        let (item, distance) = (self.item(index), self.queue.distance_of(index));
        if let Some(tokens) = self.tokens.contextual()
            && item.role == QueueRole::Intact
            && item.kind != INVALID
        {
            tokens.read_as_found(distance);
            self.queue.items.truncate(index);
            self.queue.real = distance;
        }
    }

    /// After an edit at `at`, forgets the tokens that follow it if their context may have changed.
    pub fn read_again_from(&mut self, at: usize) {
        let Some(tokens) = self.tokens.contextual() else { return };
        let Queue { items, real, gap_start, .. } = self.queue;
        let Some(first) = (at..items.len()).find(|&index| items[index].role.is_real()) else {
            return;
        };
        *gap_start = (items[first].role == QueueRole::AfterGap).then_some(items[first].start);
        *real -= items.drain(first..).count();
        tokens.forget_from(*real);
    }

    /// Appends the next token. A run of invalid tokens is one mistake, so it becomes one item.
    fn load(&mut self, context: Context) {
        let distance = self.queue.real;
        let token = self.tokens.peek_in(distance, context);
        let mut end = token.span.end;
        while token.kind == INVALID && self.tokens.peek(distance + 1).kind == INVALID {
            end = self.tokens.peek(distance + 1).span.end;
            self.tokens.remove(distance + 1);
        }
        let (role, start) = match self.queue.gap_start.take() {
            Some(start) => (QueueRole::AfterGap, start),
            None => (QueueRole::Intact, token.span.start),
        };
        self.queue.items.push_back(QueueItem { kind: token.kind, role, start, end: Some(end) });
        self.queue.real += 1;
    }

    pub fn insert(&mut self, index: usize, item: QueueItem) {
        self.queue.items.insert(index, item);
    }

    /// Removes a real item, and its token.
    pub fn remove(&mut self, index: usize) -> QueueItem {
        let item = self.item(index);
        self.tokens.remove(self.queue.distance_of(index));
        self.queue.items.remove(index);
        self.queue.real -= 1;
        self.queue.removed_end = self.queue.removed_end.max(item.span().end);
        item
    }

    /// Makes an edit, and gives the first index after the item that it has inserted or marked.
    /// `gap` is text that has already been removed at the same place.
    pub fn apply(&mut self, edit: Edit, mut gap: Option<Span>) -> usize {
        for _ in 0..edit.removed {
            gap = Some(joined(gap, self.remove(edit.at).span()));
        }
        let next = self.item(edit.at);
        let start = gap.map_or(next.start, |gap| gap.start);
        match edit.inserted {
            Some((kind, role)) => {
                self.insert(edit.at, QueueItem { kind, role, start, end: gap.map(|gap| gap.end) });
            }
            None => {
                self.queue.items[edit.at] = QueueItem { role: QueueRole::AfterGap, start, ..next }
            }
        }
        edit.at + 1
    }

    /// The kind and role that an item would have after an edit.
    fn edited(&mut self, edit: Edit, index: usize, context: Context) -> (TokenKind, QueueRole) {
        let unedited = match edit.inserted {
            _ if index < edit.at => index,
            Some(inserted) if index == edit.at => return inserted,
            Some(_) => index + edit.removed - 1,
            None => index + edit.removed,
        };
        let item = self.item_in(unedited, context);
        (item.kind, item.role)
    }

    /// Moves a probe past `item`, which is at `index`, and says whether it could. This is
    /// [`pass`](Self::pass) with no edit, for the loops that run for each token.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn passes(
        &mut self,
        item: QueueItem,
        probe: &mut Probe,
        stack: &Stack,
        index: usize,
    ) -> bool {
        if !item.role.is_real() {
            return self.pass(probe, stack, Edit::NONE, index).is_some();
        }
        let mut decider =
            PeekDecider::new(|distance, context| self.item_in(index + distance, context).kind);
        matches!(
            probe.advance_cached(stack, item.kind, &mut decider, Pause::Never),
            Move::Shifted { .. }
        )
    }

    /// Moves a probe past the item at `index` of the queue as it would be after `edit`.
    ///
    /// Gives `None` if the item cannot come there. Otherwise it gives the closer of the bracket
    /// that the item opens, or `END` if it opens none.
    pub fn pass(
        &mut self,
        probe: &mut Probe,
        stack: &Stack,
        edit: Edit,
        index: usize,
    ) -> Option<TokenKind> {
        let (kind, role) = self.edited(edit, index, probe.context(stack));
        let mut decider =
            PeekDecider::new(|distance, context| self.edited(edit, index + distance, context).0);
        role.pass(kind, probe, stack, &mut decider)
    }
}

impl QueueRole {
    #[inline]
    pub fn is_real(self) -> bool {
        matches!(self, Self::Intact | Self::AfterGap)
    }

    /// Moves a probe past an item with this role, as [`QueueReader::pass`] does.
    pub fn pass(
        self,
        kind: TokenKind,
        probe: &mut Probe,
        stack: &Stack,
        decider: &mut dyn Decider,
    ) -> Option<TokenKind> {
        match self {
            QueueRole::Intact | QueueRole::AfterGap | QueueRole::MadeUp => {
                return match probe.advance_cached(stack, kind, decider, Pause::Never) {
                    Move::Shifted { closer } => Some(closer),
                    _ => None,
                };
            }
            QueueRole::Hole(rule) => {
                (0..HOLE_DEPTH)
                    .map(|_| probe.advance(stack, kind, decider, Pause::Entering))
                    .take_while(|made| matches!(made, Move::Entered(_)))
                    .find(|&made| made == Move::Entered(rule))?;
                probe.leave_entered();
            }
            QueueRole::Unwind(unwind) => unwind.apply(probe, stack),
            QueueRole::Ghost => {}
            QueueRole::Halt => return None,
        }
        Some(END)
    }
}

/// The span from the start of `before`, if there is one, to the end of `span`.
pub(super) fn joined(before: Option<Span>, span: Span) -> Span {
    Span { start: before.map_or(span.start, |before| before.start), end: span.end }
}
