//! Settles a race that is still open at the end of the window.
//!
//! A text can be read again, so the runners go on through it by themselves, and no token is kept.
//! Recovery stays linear: the winner gets as far as any runner does, so the next error, and the next
//! race, come only after all that this one has read.

use alloc::vec::Vec;

use ll1_tables::END;

use super::queue::QueueRole;
use super::repair::ErrorSite;
use super::runner::Runner;

/// By how many frames a runner may outgrow the stack. No limit on depth applies to it, so this one
/// bounds its memory.
const MAX_GROWTH: usize = 1 << 16;

impl ErrorSite<'_, '_> {
    /// Keeps the runners that get furthest, with the best guess first. All have passed the items
    /// before `next`.
    pub fn overtime(&mut self, runners: &mut Vec<Runner>, next: usize) {
        let stack = self.stack;
        // A bracket that is wrongly left open shows as an echo. One that is wrongly closed may show
        // at any token, so that is the worse guess.
        runners.sort_by_key(|runner| {
            matches!(runner.edit.inserted, Some((kind, QueueRole::MadeUp)) if stack.tables.token(kind).is_closer)
        });
        if runners.len() <= 1 {
            return;
        }
        let distance = self.reader.queue.distance_of(next);
        let Some(tokens) = self.reader.tokens.rereadable() else { return };
        for runner in runners.iter_mut() {
            runner.leave_queue(tokens.read_from(distance));
        }
        while runners.len() > 1
            && runners.iter().all(|runner| runner.probe.depth() < stack.depth() + MAX_GROWTH)
            && self.race_past_nearest(runners).is_some()
        {}
    }

    /// Moves on the runners whose next token starts first, and drops those that get stuck. `None` if
    /// the race is over: one has finished, or all are stuck, and then all are kept.
    fn race_past_nearest(&mut self, runners: &mut Vec<Runner>) -> Option<()> {
        let (stack, tokens) = (self.stack, self.reader.tokens.rereadable()?);
        let starts = runners.iter_mut().filter_map(|runner| runner.next_own(stack, tokens));
        let nearest = starts.map(|(_, start)| start).min()?;
        let mut kept = 0;
        for next in 0..runners.len() {
            let (kind, start) = runners[next].next_own(stack, tokens)?;
            if start == nearest && !runners[next].passes_own(stack, tokens) {
                continue;
            }
            if start == nearest && kind == END {
                runners.swap(0, next);
                runners.truncate(1);
                return None;
            }
            if !runners[..kept].iter().any(|other| other.same_as(&runners[next], stack)) {
                if kept != next {
                    runners.swap(kept, next);
                }
                kept += 1;
            }
        }
        (kept > 0).then(|| runners.truncate(kept))
    }
}
