//! Tries an edit out on the tokens after it.
//!
//! Where tokens depend on their context, an edit changes what the text after it means. Each runner
//! then reads that text for itself, and the items of the queue only mark off the distance: a runner
//! has passed an item once it has read all of its own tokens that start before that item's end.

use alloc::collections::VecDeque;

use ll1_tables::{Context, END, TokenKind};

use super::queue::{Edit, QueueReader, QueueRole};
use crate::interpret::engine::{Move, Pause, PeekDecider, Probe, Stack};
use crate::interpret::tokens::ContextualTokens;

/// An edit, and the state that the parse has reached with it.
#[derive(Clone)]
pub(super) struct Runner {
    pub edit: Edit,
    pub probe: Probe,
    /// Set if tokens depend on their context.
    own: Option<OwnTokens>,
}

/// A runner's own reading of the text.
#[derive(Clone)]
struct OwnTokens {
    /// What it has yet to pass of all that it has read, each with its start.
    ahead: VecDeque<(TokenKind, QueueRole, usize)>,
    /// Where the token after those is read from.
    offset: usize,
    /// How many tokens of the text after the edit it has passed.
    passed: usize,
}

impl Runner {
    /// The runner that has made an edit, and read all up to its end. `probe` is the state before the
    /// item `from`, which is not after the edit. `None` if it gets stuck on the way.
    pub fn start(
        edit: Edit,
        mut probe: Probe,
        from: usize,
        stack: &Stack,
        reader: &mut QueueReader<'_>,
    ) -> Option<Self> {
        let after = edit.at + edit.removed;
        if reader.tokens.contextual().is_none() {
            for index in from..edit.new_index(after) {
                reader.pass(&mut probe, stack, edit, index)?;
            }
            return Some(Self { edit, probe, own: None });
        }

        reader.item(after);
        let unchanged =
            (from..edit.at).map(|index| reader.item(index)).map(|item| (item.kind, item.role));
        let ahead: VecDeque<_> =
            unchanged.chain(edit.inserted).map(|(kind, role)| (kind, role, 0)).collect();
        let distance = reader.queue.distance_of(after);
        let tokens = reader.tokens.contextual()?;
        let mut own = OwnTokens { ahead, offset: tokens.read_from(distance), passed: 0 };
        for _ in 0..own.ahead.len() {
            own.pass_next(&mut probe, stack, tokens)?;
        }
        Some(Self { edit, probe, own: Some(OwnTokens { passed: 0, ..own }) })
    }

    /// Moves past the item at `index`, which is after the edit, and says whether it could.
    pub fn passes(&mut self, index: usize, stack: &Stack, reader: &mut QueueReader<'_>) -> bool {
        let item = reader.item(index);
        let Some((own, tokens)) =
            self.own.as_mut().and_then(|own| Some((own, reader.tokens.contextual()?)))
        else {
            return reader.passes(item, &mut self.probe, stack, index);
        };
        loop {
            let (kind, _, start) = own.at(0, self.probe.context(stack), tokens);
            if item.kind != END && start >= item.span().end {
                return true;
            }
            let passes = own.pass_next(&mut self.probe, stack, tokens).is_some();
            if !passes || kind == END {
                return passes;
            }
        }
    }

    /// Makes it read the text for itself from `offset` on, unless it does so already.
    pub fn leave_queue(&mut self, offset: usize) {
        self.own.get_or_insert(OwnTokens { ahead: VecDeque::new(), offset, passed: 0 });
    }

    /// The kind and start of the next of its own tokens. `None` if it reads from the queue.
    pub fn next_own(
        &mut self,
        stack: &Stack,
        tokens: &mut dyn ContextualTokens,
    ) -> Option<(TokenKind, usize)> {
        let (kind, _, start) = self.own.as_mut()?.at(0, self.probe.context(stack), tokens);
        Some((kind, start))
    }

    /// Moves past the token that [`next_own`](Self::next_own) gave, and says whether it could.
    pub fn passes_own(&mut self, stack: &Stack, tokens: &mut dyn ContextualTokens) -> bool {
        self.own.as_mut().and_then(|own| own.pass_next(&mut self.probe, stack, tokens)).is_some()
    }

    /// Whether it has passed fewer than `count` tokens of its own. One long token, such as the rest
    /// of a string that the edit has opened, passes many items and proves nothing.
    pub fn has_read_fewer_than(&self, count: usize) -> bool {
        self.own.as_ref().is_some_and(|own| own.passed < count)
    }

    /// Whether both would go on to do the same.
    pub fn same_as(&self, other: &Self, stack: &Stack) -> bool {
        let reading = |runner: &Self| runner.own.as_ref().map(|own| (own.offset, own.ahead.len()));
        reading(self) == reading(other) && self.probe.same_as(&other.probe, stack)
    }
}

impl OwnTokens {
    fn at(
        &mut self,
        distance: usize,
        context: Context,
        tokens: &mut dyn ContextualTokens,
    ) -> (TokenKind, QueueRole, usize) {
        while self.ahead.len() <= distance {
            let token = tokens.read_at(self.offset, context);
            self.ahead.push_back((token.kind, QueueRole::Intact, token.span.start));
            self.offset = token.span.end;
        }
        self.ahead[distance]
    }

    /// The next token must have been read.
    fn pass_next(
        &mut self,
        probe: &mut Probe,
        stack: &Stack,
        tokens: &mut dyn ContextualTokens,
    ) -> Option<()> {
        let (kind, role, _) = self.ahead[0];
        let mut decider =
            PeekDecider::new(|distance, context| self.at(distance, context, tokens).0);
        if role.is_real() {
            let Move::Shifted { .. } =
                probe.advance_cached(stack, kind, &mut decider, Pause::Never)
            else {
                return None;
            };
        } else {
            role.pass(kind, probe, stack, &mut decider)?;
        }
        self.ahead.pop_front();
        self.passed += 1;
        Some(())
    }
}
