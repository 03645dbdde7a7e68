//! Limits on searches.
//!
//! Several searches in this crate can take exponential time, or never end. Each counts its work in
//! *steps*, not in seconds, so that it gives up at the same point on every machine.

/// The steps that a search may still take.
pub(crate) struct Budget(usize);

/// A search has run out of steps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OutOfSteps;

impl Budget {
    pub(crate) fn new(steps: usize) -> Self {
        Self(steps)
    }

    pub(crate) fn left(&self) -> usize {
        self.0
    }

    /// Adds steps until there are at least this many.
    pub(crate) fn raise_to(&mut self, steps: usize) {
        self.0 = self.0.max(steps);
    }

    /// Takes `steps` from the budget. If there are too few, it takes them all and fails.
    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), OutOfSteps> {
        let enough = steps <= self.0;
        self.0 = self.0.saturating_sub(steps);
        if enough { Ok(()) } else { Err(OutOfSteps) }
    }

    /// Runs `search` with at most `limit` of these steps, so that one hard search leaves some for
    /// those after it. What it does not use comes back.
    pub(crate) fn lend<T>(&mut self, limit: usize, search: impl FnOnce(&mut Self) -> T) -> T {
        let mut share = Self(self.0.min(limit));
        self.0 -= share.0;
        let found = search(&mut share);
        self.0 += share.0;
        found
    }
}
