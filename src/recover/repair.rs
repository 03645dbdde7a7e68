//! Repairs of one token. All that get past the error run a race through the tokens after it.

use alloc::vec::Vec;

use super::queue::{Edit, HOLE_DEPTH, Reader, Role};
use crate::interpret::{Ahead, Move, Pause, Probe, Stack};
use crate::source::{END, INVALID, TokenKind};
use crate::tables::Symbol;

/// How many tokens a race may read. Repairs that differ by a bracket part only where that closes.
pub(super) const WINDOW: usize = 4096;

/// How many good tokens show that the parse is on its way again.
pub(super) const PROOF: usize = 3;

/// How many repairs stay in a race beyond the proof.
const FINALISTS: usize = 16;

/// The surroundings of an error. All indices are into the queue.
pub(super) struct Site<'a, 'b> {
    pub stack: &'a Stack,
    pub reader: &'a mut Reader<'b>,
    /// The state before each item up to `stuck`.
    pub states: Vec<Probe>,
    pub editable: usize,
    /// The item that the interpreter could not pass.
    pub stuck: usize,
    /// The wrong item. It comes later if a decision read ahead to it.
    pub error: usize,
}

pub(super) struct Repair {
    pub edit: Edit,
    /// The tokens at which the parse will fail again, if a rival was right.
    pub echoes: Vec<TokenKind>,
}

pub(super) struct Runner {
    pub edit: Edit,
    pub probe: Probe,
}

impl Site<'_, '_> {
    /// The edit that lets the parse go furthest, unless none gets it on its way.
    pub fn best_repair(&mut self) -> Option<Repair> {
        let mut runners = self.runners();
        if self.reader.item(self.error).kind == END {
            return runners.first().map(|runner| Repair { edit: runner.edit, echoes: Vec::new() });
        }
        let mut best = None;
        for index in self.error + 1..self.error + WINDOW {
            let leader = runners.iter().map(|runner| runner.edit).find(|&edit| {
                let first = self.error.max(edit.at + edit.removed);
                self.is_proof(first, index, edit.at == self.error)
            });
            best = leader.or(best);
            if index > self.error + PROOF {
                runners.truncate(FINALISTS);
            }
            if runners.is_empty() || runners.len() == 1 && leader.is_some() {
                return best.map(|edit| Repair { edit, echoes: Vec::new() });
            }
            self.run(&mut runners, index);
            if let (END, Some(runner)) = (self.reader.item(index).kind, runners.first()) {
                return Some(Repair { edit: runner.edit, echoes: Vec::new() });
            }
        }
        let echoes = self.echoes(&runners);
        runners.first().map(|runner| runner.edit).or(best).map(|edit| Repair { edit, echoes })
    }

    /// Whether passing the items `first..end` shows that an edit was right. If `is_lenient`, so does
    /// reaching a place where another mistake may well begin.
    pub fn is_proof(&mut self, first: usize, end: usize, is_lenient: bool) -> bool {
        if end >= first + PROOF || end <= first || !is_lenient {
            return end >= first + PROOF;
        }
        self.reader.item(end).kind == INVALID
            || (first..end).any(|index| {
                let kind = self.reader.item(index).kind;
                self.stack.tables.traits(kind).is_terminator
                    && self.reader.item(index + 1).kind != kind
            })
    }

    /// The edits that get past the error, the most plausible first: the nearest, and at one place
    /// those that spoil the least of what follows.
    fn runners(&mut self) -> Vec<Runner> {
        let mut runners = Vec::new();
        for at in (self.editable..=self.error).rev() {
            let is_removable = self.reader.item(at).kind != END;
            let made_up = self.stack.tables.kinds().skip(1).map(|kind| Some((kind, Role::MadeUp)));
            if is_removable {
                let holes = self.holes(at).into_iter().map(Some);
                self.enter(&mut runners, at, 1, holes);
            }
            self.enter(&mut runners, at, 0, made_up.clone());
            if is_removable {
                self.enter(&mut runners, at, 1, [None]);
                self.enter(&mut runners, at, 1, made_up);
            }
        }
        runners
    }

    /// Adds the edits of one sort. A missing token is first taken for one that ends something: any other
    /// would draw the next statement into the error. A wrong token is so only at the end of a line,
    /// or the rest of its statement would pass for a new one.
    fn enter(
        &mut self,
        runners: &mut Vec<Runner>,
        at: usize,
        removed: usize,
        insertions: impl IntoIterator<Item = Option<(TokenKind, Role)>>,
    ) {
        let mut entrants = Vec::new();
        let should_end = removed == 0 || self.ends_line(at);
        for inserted in insertions {
            let edit = Edit { at, removed, inserted };
            let Some(mut probe) = self.state_after(edit) else { continue };
            let ends = inserted.is_some_and(|(kind, role)| {
                role == Role::MadeUp && self.stack.tables.traits(kind).is_terminator
            });
            let rank = (ends != should_end, probe.depth());
            if (at + removed..=self.error)
                .all(|index| self.reader.pass(&mut probe, self.stack, Edit::NONE, index).is_some())
            {
                let place = entrants.partition_point(|(other, _)| *other <= rank);
                entrants.insert(place, (rank, Runner { edit, probe }));
            }
        }
        for (_, entrant) in entrants {
            self.admit(runners, entrant);
        }
    }

    fn ends_line(&mut self, index: usize) -> bool {
        let space = self.reader.item(index).span().end..self.reader.item(index + 1).start;
        let space = self.reader.tokens.text().and_then(|text| text.get(space));
        space.is_some_and(|space| space.contains(['\n', '\r']))
    }

    /// The state once an edit and all before it have been read.
    pub fn state_after(&mut self, edit: Edit) -> Option<Probe> {
        // The decisions just before an edit read ahead to it.
        let from = edit.at.saturating_sub(self.stack.tables.reach).min(self.stuck);
        let mut probe = self.states[from].clone();
        for index in from..edit.shifted(edit.at + edit.removed) {
            self.reader.pass(&mut probe, self.stack, edit, index)?;
        }
        Some(probe)
    }

    /// The rules with a stand-in that could start at an item, each with a token that leads there.
    pub fn holes(&mut self, at: usize) -> Vec<(TokenKind, Role)> {
        let mut holes: Vec<(TokenKind, Role)> = Vec::new();
        let Some(state) = self.states.get(at) else { return holes };
        let tables = self.stack.tables;
        for kind in tables.kinds().skip(1) {
            let mut probe = state.clone();
            let mut ahead = Ahead::new(|distance| self.reader.item(at + distance).kind);
            for _ in 0..HOLE_DEPTH {
                let made = probe.advance(self.stack, kind, &mut ahead, Pause::Entering);
                let Move::Entered(rule) = made else { break };
                let starts_rule = tables.starts(Symbol::Nonterminal(rule), kind);
                if starts_rule && holes.iter().all(|&(_, role)| role != Role::Hole(rule)) {
                    holes.push((kind, Role::Hole(rule)));
                }
            }
        }
        holes
    }

    /// Keeps the runners that pass an item.
    pub fn run(&mut self, runners: &mut Vec<Runner>, index: usize) {
        for mut runner in core::mem::take(runners) {
            if self.reader.pass(&mut runner.probe, self.stack, Edit::NONE, index).is_some() {
                self.admit(runners, runner);
            }
        }
    }

    /// A runner in the same state as a more plausible one can never beat it.
    fn admit(&self, runners: &mut Vec<Runner>, runner: Runner) {
        if !runners.iter().any(|other| other.probe.same_as(&runner.probe, self.stack)) {
            runners.push(runner);
        }
    }

    /// After a race that the window did not decide: where the first runner will fail, if it has a
    /// bracket more or less than it should.
    fn echoes(&self, runners: &[Runner]) -> Vec<TokenKind> {
        let tables = self.stack.tables;
        let Some((winner, rivals)) = runners.split_first() else { return Vec::new() };
        let mut echoes = Vec::new();
        for rival in rivals {
            let echo = match rival.edit.inserted {
                _ if rival.probe.depth() < winner.probe.depth() => Some(END),
                Some((kind, Role::MadeUp)) => tables.traits(kind).closer,
                _ => None,
            };
            echoes.extend(echo.filter(|echo| !echoes.contains(echo)));
        }
        echoes
    }
}
