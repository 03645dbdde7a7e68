//! Repairs of one token: an insertion, a deletion or a replacement, at the error or shortly before it.
//!
//! Every such edit that gets past the error becomes a *runner* in a race through the tokens after
//! it. A runner drops out where it gets stuck. The one that gets furthest wins, and among equals
//! the most plausible one.

use alloc::vec::Vec;

use ll1_tables::{END, INVALID, TokenKind};

use super::openings::Openings;
use super::queue::{Edit, QueueReader, QueueRole};
use super::runner::Runner;
use super::survey::Survey;
use crate::interpret::engine::{Probe, Stack};

/// After so many tokens a race is *long*, and one over external tokens ends. It is so many because two
/// repairs that differ by a bracket do equally well until that closes.
pub(super) const LONG_RACE: usize = 4096;

/// How many good tokens after an edit are taken as proof that the parse is on its way again.
pub(super) const PROOF: usize = 3;

/// How many runners stay in a race once it is [`PROOF`] tokens past the error.
const FINALISTS: usize = 16;

/// The surroundings of an error. All indices are into the queue.
pub(super) struct ErrorSite<'a, 'b> {
    pub stack: &'a Stack,
    pub reader: &'a mut QueueReader<'b>,
    /// The state before each item up to `stuck`.
    pub states: Vec<Probe>,
    /// The first item that may be edited.
    pub editable: usize,
    /// The item that the interpreter could not pass.
    pub stuck: usize,
    /// The wrong item. It comes after `stuck` if a decision there has peeked at it.
    pub error: usize,
}

/// The winner of a race.
pub(super) struct Repair {
    pub edit: Edit,
    /// The kinds of token at which the parse will fail again, if another runner was the right one.
    pub echoes: Vec<TokenKind>,
    /// How far it got in overtime.
    pub survey: Survey,
}

impl Repair {
    /// The winner of a race that needed no overtime.
    fn outright(edit: Edit) -> Self {
        Self { edit, echoes: Vec::new(), survey: Survey::default() }
    }
}

impl ErrorSite<'_, '_> {
    /// The edit that lets the parse go furthest. `None` if no edit passes enough tokens to prove
    /// itself.
    pub fn best_repair(&mut self) -> Option<Repair> {
        let mut runners = self.runners();
        if self.reader.item(self.error).kind == END {
            return runners.first().map(|runner| Repair::outright(runner.edit));
        }
        let mut best = None;
        let window_end = self.error + self.window();
        for index in self.error + 1..window_end {
            // The most plausible runner that has proved itself by now.
            let leader = runners.iter().find_map(|runner @ &Runner { edit, .. }| {
                let first = self.error.max(edit.at + edit.removed);
                let is_proved = self.is_proof(first, index, edit.at == self.error)
                    && !runner.has_read_fewer_than(PROOF.min(index - first));
                is_proved.then_some(edit)
            });
            best = leader.or(best);
            if index > self.error + PROOF {
                runners.truncate(FINALISTS);
            }
            if runners.is_empty() || runners.len() == 1 && leader.is_some() {
                return best.map(Repair::outright);
            }
            self.race_past(&mut runners, index);
            if let (END, Some(runner)) = (self.reader.item(index).kind, runners.first()) {
                return Some(Repair::outright(runner.edit));
            }
        }
        let is_long = self.overtime(&mut runners, window_end);
        let echoes = if is_long { self.echoes(&runners) } else { Vec::new() };
        let winner =
            runners.first().map(|&Runner { edit, survey, .. }| Repair { edit, echoes, survey });
        winner.or(best.map(Repair::outright))
    }

    /// Whether passing the items `first..end` shows that an edit was right. It takes [`PROOF`] of
    /// them.
    ///
    /// If `is_lenient`, fewer will do where a second mistake may well follow: they end at invalid
    /// text, or include a terminator such as `;`.
    pub fn is_proof(&mut self, first: usize, end: usize, is_lenient: bool) -> bool {
        if end >= first + PROOF || end <= first || !is_lenient {
            return end >= first + PROOF;
        }
        self.reader.item(end).kind == INVALID
            || (first..end).any(|index| {
                let kind = self.reader.item(index).kind;
                self.stack.tables.token(kind).is_terminator
                    && self.reader.item(index + 1).kind != kind
            })
    }

    /// The edits that get past the error, the most plausible first: the nearest, and at one place
    /// those that spoil the least of what follows.
    fn runners(&mut self) -> Vec<Runner> {
        let mut runners = Vec::new();
        for at in (self.editable..=self.error).rev() {
            let is_removable = self.reader.item(at).kind != END;
            let Openings { holes, kinds } = if is_removable || self.stack.tables.max_peek == 0 {
                self.openings(at)
            } else {
                Openings::unknown(self.stack.tables)
            };
            let made_up = kinds.iter().map(|&kind| Some((kind, QueueRole::MadeUp)));
            if is_removable {
                self.add_runners(&mut runners, at, 1, holes.into_iter().map(Some));
            }
            self.add_runners(&mut runners, at, 0, made_up.clone());
            if is_removable {
                self.add_runners(&mut runners, at, 1, [None]);
                self.add_runners(&mut runners, at, 1, made_up);
            }
        }
        runners
    }

    /// Adds a runner for each of the `insertions` that gets past the error, when put in place of
    /// `removed` items at `at`. They are ranked by whether they insert a terminator, and then by
    /// least nesting.
    ///
    /// Where a token is missing, a terminator ranks first: any other token would draw the next
    /// statement into the error. Where a token is replaced, a terminator ranks first at the end of
    /// a line, and last elsewhere: the rest of the statement would pass for a new one.
    fn add_runners(
        &mut self,
        runners: &mut Vec<Runner>,
        at: usize,
        removed: usize,
        insertions: impl IntoIterator<Item = Option<(TokenKind, QueueRole)>>,
    ) {
        let mut entrants = Vec::new();
        let should_end = removed == 0 || self.ends_line(at);
        for inserted in insertions {
            let edit = Edit { at, removed, inserted };
            let Some(mut runner) = self.runner(edit) else { continue };
            let ends = inserted.is_some_and(|(kind, role)| {
                role == QueueRole::MadeUp && self.stack.tables.token(kind).is_terminator
            });
            let rank = (ends != should_end, runner.probe.depth());
            let gets_past = (at + removed..=self.error).all(|index| {
                // Most edits soon lead back to the state without them, which is known to get stuck.
                let is_futile =
                    self.states.get(index).is_some_and(|state| runner.is_at(state, self.stack));
                !is_futile && runner.passes(index, self.stack, self.reader)
            });
            if gets_past {
                entrants.push((rank, runner));
            }
        }
        entrants.sort_by_key(|&(rank, _)| rank);
        for (_, entrant) in entrants {
            entrant.join(runners, self.stack);
        }
    }

    /// Whether a line break follows the item at `index`.
    fn ends_line(&mut self, index: usize) -> bool {
        let space = self.reader.item(index).span().end..self.reader.item(index + 1).start;
        let space = self.reader.tokens.text().and_then(|text| text.get(space));
        space.is_some_and(|space| space.contains(['\n', '\r']))
    }

    /// The runner for an edit, once that and all before it have been read.
    pub fn runner(&mut self, edit: Edit) -> Option<Runner> {
        let from = match edit.inserted {
            // The decisions before an unwind stay as they were made.
            Some((_, QueueRole::Unwind(_))) => edit.at,
            // Those just before any other edit may peek at it, so they are made again.
            _ => edit.at.saturating_sub(self.stack.tables.max_peek).min(self.stuck),
        };
        Runner::start(edit, self.states[from].clone(), from, self.stack, self.reader)
    }

    /// Keeps the runners that pass an item, and of those in one state the most plausible.
    pub fn race_past(&mut self, runners: &mut Vec<Runner>, index: usize) {
        let mut kept = 0;
        for next in 0..runners.len() {
            if runners[next].passes(index, self.stack, self.reader)
                && !runners[..kept].iter().any(|other| other.same_as(&runners[next], self.stack))
            {
                if kept != next {
                    runners.swap(kept, next);
                }
                kept += 1;
            }
        }
        runners.truncate(kept);
    }

    /// The echoes to expect after a race that even overtime has left open.
    ///
    /// If a rival is nested less deeply than the winner, the winner may have a bracket too many,
    /// and will fail at the end of input. If a rival has inserted an opener, the winner may fail at
    /// its closer.
    fn echoes(&self, runners: &[Runner]) -> Vec<TokenKind> {
        let tables = self.stack.tables;
        let Some((winner, rivals)) = runners.split_first() else { return Vec::new() };
        let mut echoes = Vec::new();
        for rival in rivals {
            let echo = match rival.edit.inserted {
                _ if rival.probe.depth() < winner.probe.depth() => Some(END),
                Some((kind, QueueRole::MadeUp)) => tables.token(kind).closer,
                _ => None,
            };
            echoes.extend(echo.filter(|echo| !echoes.contains(echo)));
        }
        echoes
    }
}
