//! Settles a race that is still open at the end of the queue's window.
//!
//! A text can be read again, so the runners go on through it by themselves, and no token is kept.
//! Recovery stays linear: the winner gets as far as any runner does, so the next error, and the next
//! race, come only after all that this one has read.

use alloc::vec::Vec;
use core::mem;

use super::queue::QueueRole;
use super::repair::{ErrorSite, LONG_RACE};
use super::runner::{MAX_GROWTH, ROUND, Runner};
use super::survey::Progress;

/// How many tokens of a text a race reads into the queue. Runners are quicker by themselves, so they
/// need only have proved their edits.
const TEXT_WINDOW: usize = 128;

impl ErrorSite<'_, '_> {
    /// How many tokens a race may read into the queue.
    pub fn window(&mut self) -> usize {
        if self.reader.tokens.rereadable().is_some() { TEXT_WINDOW } else { LONG_RACE }
    }

    /// Keeps the runners that get furthest, with the best guess first. All have passed the items
    /// before `next`. Says whether the race has been a long one, so that the winner is only a guess.
    pub fn overtime(&mut self, runners: &mut Vec<Runner>, next: usize) -> bool {
        let (stack, left) = (self.stack, LONG_RACE - self.window());
        let distance = self.reader.queue.distance_of(next);
        let mut position = self.reader.tokens.rereadable().map(|tokens| tokens.read_from(distance));
        if let Some(offset) = position {
            runners.iter_mut().for_each(|runner| runner.leave_queue(offset));
            position = self.race_alone(runners, offset, |runner| runner.passed() >= left);
            if position.is_none() {
                return false;
            }
        }
        // A bracket that is wrongly left open shows as an echo. One that is wrongly closed may show
        // at any token, so that is the worse guess.
        runners.sort_by_key(|runner| {
            matches!(runner.edit.inserted, Some((kind, QueueRole::MadeUp)) if stack.tables.token(kind).is_closer)
        });
        if let Some(position) = position {
            self.race_alone(runners, position, |runner| {
                runner.probe.depth() >= stack.depth() + MAX_GROWTH
            });
        }
        true
    }

    /// Races round by round from `position`, until some runner `has_had_enough`, and gives the position
    /// then. `None` if the race is over sooner: one is left or has finished, or all are stuck.
    fn race_alone(
        &mut self,
        runners: &mut Vec<Runner>,
        mut position: usize,
        has_had_enough: impl Fn(&Runner) -> bool,
    ) -> Option<usize> {
        let is_contextual = self.reader.tokens.contextual().is_some();
        let mut known = Vec::new();
        let (stack, tokens) = (self.stack, self.reader.tokens.rereadable()?);
        while runners.len() > 1 {
            if runners.iter().any(&has_had_enough) {
                return Some(position);
            }
            let goal = position + ROUND;
            if let Some(start) = Runner::run_together(runners, goal, stack, tokens) {
                position = start;
                continue;
            }
            if !is_contextual {
                tokens.read_stretch(position..goal, &mut known);
            }
            let run = |runner: &mut Runner| runner.run_to(goal, &known, stack, tokens);
            let progress: Vec<_> = runners.iter_mut().map(run).collect();
            let best = *progress.iter().max()?;
            position = usize::MAX;
            for (runner, own) in mem::take(runners).into_iter().zip(progress) {
                match (own, best) {
                    (Progress::Going(start), Progress::Going(_)) => position = position.min(start),
                    _ if own == best => {}
                    _ => continue,
                }
                runner.join(runners, stack);
            }
            match best {
                Progress::Going(_) => {}
                Progress::Stuck(_) => break,
                Progress::Finished => runners.truncate(1),
            }
        }
        None
    }
}
