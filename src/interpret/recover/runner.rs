//! Tries an edit out on the tokens after it.
//!
//! Where tokens depend on their context, an edit changes what the text after it means. Each runner
//! then reads that text for itself, and the items of the queue only mark off the distance: a runner
//! has passed an item once it has read all of its own tokens that start before that item's end.

use alloc::collections::VecDeque;
use alloc::vec::Vec;

use ll1_tables::{Context, END, INVALID, TokenKind};

use super::queue::{Edit, QueueReader, QueueRole};
use super::survey::{Progress, Survey};
use crate::interpret::engine::{Course, Move, Pause, PeekDecider, Probe, Stack};
use crate::interpret::tokens::{ContextualTokens, PeekedToken};

/// How many bytes a runner reads by itself before it is looked at again.
pub(super) const ROUND: usize = 1024;

/// By how many frames a runner may outgrow the stack. No limit on depth applies to it, so this one
/// bounds its memory.
pub(super) const MAX_GROWTH: usize = 1 << 16;

/// How many frames runners share at most, so that a round's cost does not grow with the depth.
const MAX_COMMON_FRAMES: usize = 128;

/// An edit, and the state that the parse has reached with it.
#[derive(Clone)]
pub(super) struct Runner {
    pub edit: Edit,
    pub probe: Probe,
    /// Set if tokens depend on their context, and once it has left the queue.
    own: Option<OwnTokens>,
    /// How far it has found the text right, by itself.
    pub survey: Survey,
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
    /// A runner that has changed nothing, and reads the text for itself from `offset` on.
    pub fn unedited(probe: Probe, offset: usize) -> Self {
        Self::new(Edit::NONE, probe, Some(OwnTokens::starting_at(offset)))
    }

    fn new(edit: Edit, probe: Probe, own: Option<OwnTokens>) -> Self {
        Self { edit, probe, own, survey: Survey::default() }
    }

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
            return Some(Self::new(edit, probe, None));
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
        Some(Self::new(edit, probe, Some(OwnTokens { passed: 0, ..own })))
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

    /// Reads up to the first token that starts at `goal` or later. It must have left the queue. `known`
    /// are tokens that have been read for all runners.
    pub fn run_to(
        &mut self,
        goal: usize,
        known: &[PeekedToken],
        stack: &Stack,
        tokens: &mut dyn ContextualTokens,
    ) -> Progress {
        let own = self.own.as_mut().expect("the runner has left the queue");
        let progress = loop {
            if own.ahead.is_empty() {
                let known = &known[known.partition_point(|token| token.span.start < own.offset)..];
                self.probe.sprint(stack, None, &mut OwnCourse { own, known, tokens, goal });
            }
            let (kind, _, start) = own.at(0, self.probe.context(stack), tokens);
            if start >= goal {
                break Progress::Going(start);
            }
            match own.pass_next(&mut self.probe, stack, tokens) {
                None => break Progress::Stuck(start),
                Some(()) if kind == END => break Progress::Finished,
                Some(()) => {}
            }
        };
        self.survey.note(progress, own.passed);
        progress
    }

    /// Does [`run_to`](Self::run_to) once for all, on the frames that they have in common at the top.
    /// Rivals mostly differ only deep down, where the mistake was. Gives the start of the token reached, or
    /// `None` with nothing changed if the common frames do not get that far.
    pub fn run_together(
        runners: &mut [Self],
        goal: usize,
        stack: &Stack,
        tokens: &mut dyn ContextualTokens,
    ) -> Option<usize> {
        let (first, others) = runners.split_first()?;
        let mut common = MAX_COMMON_FRAMES;
        for other in others {
            let (own, others_own) = first.own.as_ref().zip(other.own.as_ref())?;
            if (own.offset, &own.ahead) != (others_own.offset, &others_own.ahead) {
                return None;
            }
            common = first.probe.common_top(&other.probe, common, stack);
        }
        let own = OwnTokens { passed: 0, ..first.own.clone()? };
        let mut joint = Self::new(Edit::NONE, first.probe.top(common, stack), Some(own));
        let progress @ Progress::Going(start) = joint.run_to(goal, &[], stack, tokens) else {
            return None;
        };
        // Until a token has been passed, the context of the next may lie beneath the common frames.
        let read = joint.own.filter(|read| read.passed > 0)?;
        for runner in runners {
            let passed = runner.passed() + read.passed;
            runner.probe.replace_top(common, &joint.probe);
            runner.own = Some(OwnTokens { passed, ..read.clone() });
            runner.survey.note(progress, passed);
        }
        Some(start)
    }

    /// Makes it read the text for itself from `offset` on, unless it does so already.
    pub fn leave_queue(&mut self, offset: usize) {
        self.own.get_or_insert(OwnTokens::starting_at(offset));
    }

    /// How many tokens of its own it has passed.
    pub fn passed(&self) -> usize {
        self.own.as_ref().map_or(0, |own| own.passed)
    }

    /// Whether it has passed fewer than `count` tokens of its own. One long token, such as the rest
    /// of a string that the edit has opened, passes many items and proves nothing.
    pub fn has_read_fewer_than(&self, count: usize) -> bool {
        self.own.as_ref().is_some_and(|own| own.passed < count)
    }

    /// Joins `runners`, unless a more plausible one is in the same state: it could never beat that.
    pub fn join(self, runners: &mut Vec<Self>, stack: &Stack) {
        if !runners.iter().any(|other| other.same_as(&self, stack)) {
            runners.push(self);
        }
    }

    /// Whether it is in this state, and reads the tokens of the queue.
    pub fn is_at(&self, state: &Probe, stack: &Stack) -> bool {
        self.own.is_none() && self.probe.same_as(state, stack)
    }

    /// Whether both would go on to do the same.
    pub fn same_as(&self, other: &Self, stack: &Stack) -> bool {
        let reading = |runner: &Self| runner.own.as_ref().map(|own| (own.offset, own.ahead.len()));
        reading(self) == reading(other) && self.probe.same_as(&other.probe, stack)
    }
}

impl OwnTokens {
    fn starting_at(offset: usize) -> Self {
        Self { ahead: VecDeque::new(), offset, passed: 0 }
    }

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

/// A runner's own tokens, up to the offset `goal`.
struct OwnCourse<'a, 'b> {
    own: &'a mut OwnTokens,
    /// The first of them, if they need not be read again.
    known: &'a [PeekedToken],
    tokens: &'a mut (dyn ContextualTokens + 'b),
    goal: usize,
}

impl Course for OwnCourse<'_, '_> {
    #[inline]
    fn next(&mut self, context: Context) -> Option<PeekedToken> {
        if let Some(&token) = self.known.first() {
            return Some(token);
        }
        let token = self.tokens.read_at(self.own.offset, context);
        (token.span.start < self.goal && !matches!(token.kind, END | INVALID)).then_some(token)
    }

    #[inline]
    fn pass(&mut self, token: PeekedToken) {
        self.own.offset = token.span.end;
        self.own.passed += 1;
        self.known.split_off_first();
    }
}
