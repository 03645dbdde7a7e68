//! Where no repair of one token will do: skips to a token that an open rule can use.

use alloc::vec;
use alloc::vec::Vec;

use super::queue::{Edit, Item, Jump, Role, joined};
use super::repair::{PROOF, Site};
use crate::Span;
use crate::interpret::{Ahead, Brackets, Frame, Move, Pause, Probe};
use crate::source::{END, INVALID, Kind};
use crate::tables::Position;

/// How many places on the stack are tried for one token.
const LANDINGS: usize = 4;

/// Where a token could be used: in the frame at an index, from a position on.
type Landing = (usize, Position);

impl Site<'_, '_> {
    /// Removes tokens until the parse can go on. Gives the first index after the edit, and the closers
    /// that have lost their openers.
    pub fn skip(&mut self, mut brackets: Brackets) -> (usize, Vec<Kind>) {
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

        let (end, depth) = loop {
            if let Some(edit) = gap.and_then(|_| self.deletion(&holes)) {
                break (self.reader.apply(edit, gap), usize::MAX);
            }
            let kind = self.reader.item(at).kind;
            if let Some(known) = landings.get_mut(kind as usize) {
                let landings = known.get_or_insert_with(|| self.landings(kind));
                if let Some(jump) = self.jump(landings) {
                    break (self.insert_jump(jump, &ghosts, gap), jump.depth);
                }
            }
            self.discard(&mut gap, &mut orphans);
        };

        while let Some(abandoned) = brackets.pop_above(depth) {
            orphans.push(abandoned.closer);
        }
        // Brackets seldom span a terminator, so after one their closers are not to be awaited.
        if tables.traits(self.reader.item(end).kind).is_terminator {
            orphans.clear();
        }
        (end, orphans)
    }

    fn discard(&mut self, gap: &mut Option<Span>, orphans: &mut Vec<Kind>) {
        let item = self.reader.remove(self.stuck);
        *gap = Some(joined(*gap, item.span()));
        if orphans.pop_if(|closer| *closer == item.kind).is_none() {
            orphans.extend(self.stack.tables.traits(item.kind).closer);
        }
    }

    /// An edit, if what has been removed was all that was wrong.
    fn deletion(&mut self, holes: &[(Kind, Role)]) -> Option<Edit> {
        let at = self.stuck;
        let insertions = holes.iter().copied().map(Some).chain([None]);
        insertions
            .map(|inserted| Edit { at, removed: 0, inserted })
            .find(|&edit| self.state_after(edit).is_some_and(|probe| self.goes_on(probe)))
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

    /// The topmost places where an open production could use a token. `END` always has one.
    fn landings(&self, kind: Kind) -> Vec<Landing> {
        let (state, tables) = (&self.states[self.stuck], self.stack.tables);
        let mut landings = Vec::new();
        for index in state.distinct(self.stack) {
            let start = state.frame(self.stack, index).position;
            let usable = tables
                .symbols_from(start)
                .find(|&position| tables.starts(tables.symbol(position), kind));
            landings.extend(usable.map(|position| (index, position)));
        }
        landings.truncate(LANDINGS);
        landings
    }

    fn jump(&mut self, landings: &[Landing]) -> Option<Jump> {
        let mut jumps = landings
            .iter()
            .map(|&(index, position)| Jump { depth: index + 1, resume: Some(position) });
        let jump = jumps.find(|&jump| self.goes_on_after(jump))?;
        Some(self.out_of_rules(jump).filter(|&jump| self.goes_on_after(jump)).unwrap_or(jump))
    }

    fn goes_on_after(&mut self, jump: Jump) -> bool {
        let mut probe = self.states[self.stuck].clone();
        jump.apply(&mut probe, self.stack);
        self.goes_on(probe)
    }

    /// A jump that gives up only the rules with stand-ins that `jump` would, and so spares the rule
    /// around them. They must be unfinished, or no stand-in would tell of the error.
    fn out_of_rules(&self, jump: Jump) -> Option<Jump> {
        let state = &self.states[self.stuck];
        let depth = (jump.depth..state.depth())
            .find(|&index| state.frame(self.stack, index) == Frame::MARKER)?;
        let mut probe = state.clone();
        let made = probe.advance(self.stack, INVALID, &mut Ahead::new(|_| INVALID), Pause::Never);
        (made == Move::Stuck && probe.depth() > depth).then_some(Jump { depth, resume: None })
    }

    fn insert_jump(&mut self, jump: Jump, ghosts: &[Item], gap: Option<Span>) -> usize {
        let edit = Edit { at: self.stuck, removed: 0, inserted: Some((INVALID, Role::Jump(jump))) };
        let end = self.reader.apply(edit, gap);
        for &ghost in ghosts.iter().rev() {
            self.reader.insert(self.stuck, Item { role: Role::Ghost, end: None, ..ghost });
        }
        end + ghosts.len()
    }
}
