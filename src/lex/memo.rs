//! Longest match in linear time.
//!
//! With the tokens `"x"` and `x+y`, each `x` of a long row would read the rest of the row before it
//! fell back. So a run that fails leaves marks, and a later run that meets one in the same state knows
//! its fate (Reps, "Maximal-munch tokenization in linear time", 1998).

use alloc::vec::Vec;

use super::automaton::{DEAD, START, State};
use super::{Automaton, Label};

/// The distance between marks, in bytes.
pub(super) const STRIDE: usize = 64;

/// What the automaton did from some offset.
pub(super) struct Run {
    /// The longest match, and its end.
    pub matched: Option<(Label, usize)>,
    pub stop: Stop,
}

/// Where the automaton could read no further, and its last live state.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stop {
    pub offset: usize,
    pub state: State,
}

/// The failures so far, on one input.
#[derive(Clone, Debug, Default)]
pub(super) struct Memo {
    /// For each block of [`STRIDE`] bytes, the states in which entering it leads to no match.
    failures: Vec<Vec<(State, Stop)>>,
    /// The blocks that the current run has entered since its last match.
    trail: Vec<(usize, State)>,
    /// No run that fell far back has read beyond this offset.
    pub horizon: usize,
}

impl Memo {
    pub fn run(&mut self, automaton: &Automaton, input: &str, start: usize) -> Run {
        let mut matched = None;
        let mut stop = Stop { offset: start, state: START };
        for character in input[start..].chars() {
            let state = automaton.next(stop.state, character);
            if state == DEAD {
                break;
            }
            let previous_block = stop.offset / STRIDE;
            stop = Stop { offset: stop.offset + character.len_utf8(), state };
            let block = stop.offset / STRIDE;
            if let Some(label) = automaton.matched(state) {
                matched = Some((label, stop.offset));
                self.trail.clear();
            } else if block != previous_block {
                if let Some(known) = self.failure(block, state) {
                    stop = known;
                    break;
                }
                self.trail.push((block, state));
            }
        }
        self.remember(matched.map_or(start, |(_, end)| end), stop);
        Run { matched, stop }
    }

    fn failure(&self, block: usize, state: State) -> Option<Stop> {
        let failures = self.failures.get(block)?;
        failures.iter().find(|&&(failed, _)| failed == state).map(|&(_, stop)| stop)
    }

    /// Notes that reading from `end` to `stop` was in vain.
    fn remember(&mut self, end: usize, stop: Stop) {
        if stop.offset - end > STRIDE {
            self.horizon = self.horizon.max(stop.offset);
            for &(block, state) in &self.trail {
                if self.failures.len() <= block {
                    self.failures.resize_with(block + 1, Vec::new);
                }
                self.failures[block].push((state, stop));
            }
        }
        self.trail.clear();
    }
}
