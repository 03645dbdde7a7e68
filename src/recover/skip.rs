//! Where no repair of one token will do: skips to a token that an open rule can use.

use alloc::vec;
use alloc::vec::Vec;

use super::queue::{Edit, Item, Jump, Role, joined};
use super::repair::{PROOF, Runner, Site, WINDOW};
use crate::Span;
use crate::interpret::{Ahead, Brackets, Frame, Probe};
use crate::source::{END, INVALID, TokenKind};

/// How many places on the stack are tried for one token.
const LANDINGS: usize = 4;

impl Site<'_, '_> {
    /// Removes tokens until the parse can go on. Gives the first index after the edit, and the closers
    /// that have lost their openers.
    pub fn skip(&mut self, mut brackets: Brackets) -> (usize, Vec<TokenKind>) {
        let (tables, at) = (self.stack.tables, self.stuck);
        let ghosts: Vec<Item> =
            (0..tables.reach).map(|ahead| self.reader.item(at + ahead)).collect();
        let holes = self.holes(at);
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
                let jumps = known.get_or_insert_with(|| self.landings(kind));
                edits.extend(jumps.iter().map(|&jump| jumping(at, jump)));
            }
            if let Some(edit) = self.furthest(edits) {
                break edit;
            }
            self.discard(&mut gap, &mut orphans);
        };

        let mut end = self.reader.apply(edit, gap);
        if let Some((_, Role::Jump(jump))) = edit.inserted {
            for &ghost in ghosts.iter().rev() {
                self.reader.insert(at, Item { role: Role::Ghost, end: None, ..ghost });
            }
            end += ghosts.len();
            while let Some(abandoned) = brackets.pop_above(jump.depth) {
                orphans.push(abandoned.closer);
            }
        }
        // Brackets seldom span a terminator, so after one their closers are not to be awaited.
        if tables.traits(self.reader.item(end).kind).is_terminator {
            orphans.clear();
        }
        (end, orphans)
    }

    fn discard(&mut self, gap: &mut Option<Span>, orphans: &mut Vec<TokenKind>) {
        let item = self.reader.remove(self.stuck);
        *gap = Some(joined(*gap, item.span()));
        if orphans.pop_if(|closer| *closer == item.kind).is_none() {
            orphans.extend(self.stack.tables.traits(item.kind).closer);
        }
    }

    /// The edits that would do, if what has been removed was all that was wrong.
    fn deletions(&self, holes: &[(TokenKind, Role)]) -> Vec<Edit> {
        let insertions = holes.iter().copied().map(Some).chain([None]);
        insertions.map(|inserted| Edit { at: self.stuck, removed: 0, inserted }).collect()
    }

    /// The first of the edits that let the parse go furthest, if any gets it on its way.
    fn furthest(&mut self, edits: Vec<Edit>) -> Option<Edit> {
        let mut runners = Vec::new();
        for edit in edits {
            let state = match edit.inserted {
                Some((_, Role::Jump(jump))) => Some(self.state_after_jump(jump)),
                _ => self.state_after(edit),
            };
            if let Some(probe) = state.filter(|probe| self.goes_on(probe.clone())) {
                runners.push(Runner { edit, probe });
            }
        }
        let mut leader = runners.first()?.edit;
        for index in self.stuck..self.stuck + WINDOW {
            self.run(&mut runners, index);
            leader = runners.first().map_or(leader, |runner| runner.edit);
            if runners.len() <= 1 || self.reader.item(index).kind == END {
                break;
            }
        }
        match leader.inserted {
            Some((_, Role::Jump(jump))) => Some(jumping(leader.at, self.gentlest(jump))),
            _ => Some(leader),
        }
    }

    /// Whether the tokens after the gap make sense in a state.
    fn goes_on(&mut self, mut probe: Probe) -> bool {
        for index in self.stuck..self.stuck + PROOF {
            if self.reader.pass(&mut probe, self.stack, Edit::NONE, index).is_none() {
                return self.is_proof(self.stuck, index, true);
            }
            if self.reader.item(index).kind == END {
                break;
            }
        }
        true
    }

    /// The jumps to the topmost places where an open production could use a token.
    fn landings(&self, kind: TokenKind) -> Vec<Jump> {
        let (state, tables) = (&self.states[self.stuck], self.stack.tables);
        let landings = state.distinct(self.stack).filter_map(|index| {
            let mut rest = tables.symbols_from(state.frame(self.stack, index).position);
            let position = rest.find(|&position| tables.starts(tables.symbol(position), kind))?;
            Some(Jump { depth: index + 1, resume: Some(position) })
        });
        // The lowest frame can always use `END`, which ends every skip.
        landings.take(if kind == END { usize::MAX } else { LANDINGS }).collect()
    }

    fn state_after_jump(&self, jump: Jump) -> Probe {
        let mut probe = self.states[self.stuck].clone();
        jump.apply(&mut probe, self.stack);
        probe
    }

    /// If it comes to the same, a jump that only gives up whole rules with stand-ins, and so spares the
    /// rule around them. They must be unfinished, or no stand-in would tell of the error.
    fn gentlest(&mut self, jump: Jump) -> Jump {
        let mut state = self.states[self.stuck].clone();
        let marker = (jump.depth..state.depth())
            .find(|&index| state.frame(self.stack, index) == Frame::MARKER);
        let Some(depth) = marker else { return jump };
        state.shifts(self.stack, INVALID, &mut Ahead::new(|_| INVALID));

        let gentle = Jump { depth, resume: None };
        let [rough_state, gentle_state] = [jump, gentle].map(|jump| {
            let mut probe = self.state_after_jump(jump);
            self.reader.pass(&mut probe, self.stack, Edit::NONE, self.stuck).map(|_| probe)
        });
        let is_same = rough_state.zip(gentle_state).is_some_and(|(a, b)| a.same_as(&b, self.stack));
        if is_same && state.depth() > depth { gentle } else { jump }
    }
}

fn jumping(at: usize, jump: Jump) -> Edit {
    Edit { at, removed: 0, inserted: Some((INVALID, Role::Jump(jump))) }
}
