/// The steps that a search may still take.
pub(crate) struct Budget(usize);

/// A search has run out of steps.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Spent;

impl Budget {
    pub(crate) fn new(steps: usize) -> Self {
        Self(steps)
    }

    pub(crate) fn left(&self) -> usize {
        self.0
    }

    pub(crate) fn spend(&mut self, steps: usize) -> Result<(), Spent> {
        let enough = steps <= self.0;
        self.0 = self.0.saturating_sub(steps);
        if enough { Ok(()) } else { Err(Spent) }
    }

    /// Runs `search` on at most `limit` of these steps, so that it cannot starve those after it.
    pub(crate) fn lend<T>(&mut self, limit: usize, search: impl FnOnce(&mut Self) -> T) -> T {
        let mut share = Self(self.0.min(limit));
        self.0 -= share.0;
        let found = search(&mut share);
        self.0 += share.0;
        found
    }
}
