//! Where no repair of one token will do: skips to a token that an open production can use.
//!
//! Tokens are removed one by one, and the text that they covered is the *gap*. After each, there
//! are three ways to go on: as if the gap had not been there, with the gap as a hole, or by an
//! unwind to a production further down the stack. The first gap for which one of them works is
//! taken.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{END, INVALID, TokenKind};

use super::queue::{Edit, QueueItem, QueueRole, Unwind, joined};
use super::repair::{ErrorSite, PROOF};
use super::runner::Runner;
use crate::interpret::engine::{OpenBrackets, PeekDecider, ProductionFrame};
use crate::values::Span;

/// How many unwinds are tried for one token, from the top of the stack down.
const LANDINGS: usize = 4;

impl ErrorSite<'_, '_> {
    /// Removes tokens until the parse can go on. Gives the first index after the edit, and the
    /// *orphans*: the closers of the brackets that were skipped or given up, at which echoes are to
    /// be expected.
    pub fn skip(&mut self, mut brackets: OpenBrackets) -> (usize, Vec<TokenKind>) {
        let (tables, at) = (self.stack.tables, self.stuck);
        let ghosts: Vec<QueueItem> =
            (0..tables.max_peek).map(|ahead| self.reader.item(at + ahead)).collect();
        let holes = self.openings(at).holes;
        // The unwinds for each kind of token, worked out when it first comes.
        let mut landings = vec![None; tables.kinds().len()];
        let mut orphans = Vec::new();
        let mut gap = None;
        for _ in at..self.error {
            self.discard(&mut gap, &mut orphans);
        }

        let edit = loop {
            let mut edits = gap.map_or(Vec::new(), |_| self.deletions(&holes));
            let kind = self.reader.item(at).kind;
            if let Some(known) = landings.get_mut(kind as usize) {
                let unwinds = known.get_or_insert_with(|| self.landings(kind));
                edits.extend(unwinds.iter().map(|&unwind| unwinding(at, unwind)));
            }
            if let Some(edit) = self.furthest(edits) {
                break edit;
            }
            self.discard(&mut gap, &mut orphans);
        };

        let mut end = self.reader.apply(edit, gap);
        if let Some((_, QueueRole::Unwind(unwind))) = edit.inserted {
            for &ghost in ghosts.iter().rev() {
                self.reader.insert(at, QueueItem { role: QueueRole::Ghost, end: None, ..ghost });
            }
            end += ghosts.len();
            while let Some(abandoned) = brackets.pop_above(unwind.depth) {
                orphans.push(abandoned.closer);
            }
        }
        // Brackets seldom span a terminator, so after one their closers are not to be awaited.
        if tables.token(self.reader.item(end).kind).is_terminator {
            orphans.clear();
        }
        self.reader.read_again_from(at);
        (end, orphans)
    }

    /// Moves one more token into the gap, and keeps count of the brackets that are open in there.
    fn discard(&mut self, gap: &mut Option<Span>, orphans: &mut Vec<TokenKind>) {
        let item = self.reader.remove(self.stuck);
        *gap = Some(joined(*gap, item.span()));
        if orphans.pop_if(|closer| *closer == item.kind).is_none() {
            orphans.extend(self.stack.tables.token(item.kind).closer);
        }
    }

    /// The edits that keep the stack: the gap becomes one of the `holes`, or is simply left out.
    fn deletions(&self, holes: &[(TokenKind, QueueRole)]) -> Vec<Edit> {
        let insertions = holes.iter().copied().map(Some).chain([None]);
        insertions.map(|inserted| Edit { at: self.stuck, removed: 0, inserted }).collect()
    }

    /// Races the edits, and gives the first of those that get furthest. `None` if none proves itself.
    fn furthest(&mut self, edits: Vec<Edit>) -> Option<Edit> {
        let mut runners: Vec<Runner> =
            edits.into_iter().filter_map(|edit| self.runner(edit)).collect();
        runners.retain(|runner| self.goes_on(runner.clone()));
        let mut leader = runners.first()?.edit;
        let window_end = self.stuck + self.window();
        for index in self.stuck..window_end {
            self.race_past(&mut runners, index);
            if index + 1 == window_end && self.reader.item(index).kind != END {
                self.overtime(&mut runners, window_end);
            }
            leader = runners.first().map_or(leader, |runner| runner.edit);
            if runners.len() <= 1 || self.reader.item(index).kind == END {
                break;
            }
        }
        match leader.inserted {
            Some((_, QueueRole::Unwind(unwind))) => {
                Some(unwinding(leader.at, self.gentlest(unwind)))
            }
            _ => Some(leader),
        }
    }

    /// Whether enough of the tokens after the gap can be read to prove an edit right.
    fn goes_on(&mut self, mut runner: Runner) -> bool {
        for index in self.stuck..self.stuck + PROOF {
            if !runner.passes(index, self.stack, self.reader) {
                return self.is_proof(self.stuck, index, true);
            }
            if self.reader.item(index).kind == END {
                break;
            }
        }
        true
    }

    /// The unwinds to the topmost open productions that could use a token at some later position.
    fn landings(&self, kind: TokenKind) -> Vec<Unwind> {
        let (state, tables) = (&self.states[self.stuck], self.stack.tables);
        let landings = state.distinct(self.stack).filter_map(|index| {
            let mut rest = tables.symbols_from(state.frame(self.stack, index).position);
            let (position, _) = rest.find(|&(_, symbol)| tables.can_start_with(symbol, kind))?;
            Some(Unwind { depth: index + 1, resume: Some(position) })
        });
        // The lowest frame can always use `END`, which ends every skip.
        landings.take(if kind == END { usize::MAX } else { LANDINGS }).collect()
    }

    /// A gentler unwind to the same effect, if there is one; otherwise `unwind` itself.
    ///
    /// Resuming in the middle of a production turns the rule around it into a stand-in. That rule
    /// is spared if it comes to the same to give up only whole rules above it that have stand-ins.
    /// Those must be unfinished, or no stand-in would tell of the error.
    fn gentlest(&mut self, unwind: Unwind) -> Unwind {
        let mut state = self.states[self.stuck].clone();
        let catch = (unwind.depth..state.depth())
            .find(|&index| state.frame(self.stack, index) == ProductionFrame::CATCH);
        let Some(depth) = catch else { return unwind };
        // This pops every frame whose rest can be empty, and so leaves only what is unfinished.
        state.shifts(self.stack, INVALID, &mut PeekDecider::new(|_, _| INVALID));

        let gentle = Unwind { depth, resume: None };
        let [rough_state, gentle_state] = [unwind, gentle].map(|unwind| {
            let mut runner = self.runner(unwinding(self.stuck, unwind))?;
            runner.passes(self.stuck, self.stack, self.reader).then_some(runner)
        });
        let is_same = rough_state.zip(gentle_state).is_some_and(|(a, b)| a.same_as(&b, self.stack));
        if is_same && state.depth() > depth { gentle } else { unwind }
    }
}

/// The edit that inserts an unwind.
fn unwinding(at: usize, unwind: Unwind) -> Edit {
    Edit { at, removed: 0, inserted: Some((INVALID, QueueRole::Unwind(unwind))) }
}
