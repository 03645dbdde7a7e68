//! How far a runner has found a text right.

/// The fewest tokens between a landing and an error. The scout needs its lead again, and a decision
/// may peek beyond that.
const MARGIN: usize = 64;

/// How far a runner has got by itself.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Progress {
    /// It cannot pass the token that starts here.
    Stuck(usize),
    /// It stands in front of the token that starts here.
    Going(usize),
    /// It has passed the end of input.
    Finished,
}

/// What a runner has learnt of a text so far.
#[derive(Clone, Copy, Default)]
pub(super) struct Survey {
    /// The text is right up to this offset.
    pub end: usize,
    /// The start of a token that is at least [`MARGIN`] tokens before that, or else 0.
    pub landing: usize,
    /// The next such start, with the number of tokens before it.
    candidate: (usize, usize),
}

impl Survey {
    /// Notes how far the runner is, after so many tokens.
    pub fn note(&mut self, progress: Progress, passed: usize) {
        self.end = match progress {
            Progress::Stuck(start) | Progress::Going(start) => start,
            Progress::Finished => usize::MAX,
        };
        let (candidate, before) = self.candidate;
        if passed >= before + MARGIN {
            (self.landing, self.candidate) = (candidate, (self.end, passed));
        }
    }
}
