//! Longest match in linear time.
//!
//! Take the tokens `"x"` and `x+y`, and the input `xxxx…x`. From each `x`, the automaton would read
//! all the rest in search of a `y`, and then fall back to `"x"`: quadratic time. So a run that
//! reads far in vain records the state in which it entered each block of the input. A later run
//! that enters a block in the same state would fail in the same way, and stops at once (Reps,
//! "Maximal-munch tokenization in linear time", 1998).

use alloc::vec::Vec;

use ll1_tables::{Automaton, DEAD_STATE, Label, LexerState};

/// The length of a block, in bytes. Falling back no further than this is not worth remembering.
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
    pub state: LexerState,
}

/// The failures so far, on one input.
#[derive(Clone, Debug, Default)]
pub(super) struct Memo {
    /// For each block of [`STRIDE`] bytes, the states in which entering it leads to no match.
    failures: Vec<Vec<(LexerState, Stop)>>,
    /// The blocks that the current run has entered since its last match.
    trail: Vec<(usize, LexerState)>,
    /// The furthest offset that a remembered failure reached. From here on the memo knows nothing, so
    /// the generated code may take over again.
    pub horizon: usize,
    /// Set when a run reads in vain to the end of the input.
    pub ran_out: bool,
}

impl Memo {
    /// Runs the automaton from `state` at the offset `start`, for as long as a longer match is possible.
    pub fn run(
        &mut self,
        automaton: &Automaton,
        state: LexerState,
        input: &str,
        start: usize,
    ) -> Run {
        let mut matched = None;
        let mut stop = Stop { offset: start, state };
        for character in input[start..].chars() {
            let state = automaton.next(stop.state, character);
            if state == DEAD_STATE {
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
        let end = matched.map_or(start, |(_, end)| end);
        self.ran_out |= end < stop.offset && stop.offset == input.len();
        self.remember(end, stop);
        Run { matched, stop }
    }

    /// Where an earlier run stopped, if it entered `block` in `state` and then matched nothing more.
    fn failure(&self, block: usize, state: LexerState) -> Option<Stop> {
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
