//! The limits on contexts. A grammar of modest length can have exponentially many.

use crate::diagnostic::{Diagnostics, Place};

/// The most contexts, and the most follows.
pub const MAX_CONTEXTS: usize = 10_000;

/// The most modes. Each has tables of about 2 KiB.
pub const MAX_MODES: usize = 256;

/// The most entries in the rows that turn a follow into a context.
pub const MAX_ROW_ENTRIES: usize = 1_000_000;

/// Bounds the time of all searches together. A step is about one operation on a set of tokens.
const MAX_STEPS: usize = 3_000_000;

/// One of these limits was passed.
pub struct TooManyContexts;

/// The steps that are left.
pub struct Budget(usize);

impl Budget {
    pub fn new() -> Self {
        Self(MAX_STEPS)
    }

    pub fn spend(&mut self, steps: usize) -> Result<(), TooManyContexts> {
        self.0 = self.0.checked_sub(steps).ok_or(TooManyContexts)?;
        Ok(())
    }
}

impl TooManyContexts {
    /// `setting` is the place of `#![contextual]`.
    pub fn report(self, setting: Place, diagnostics: &mut Diagnostics) {
        diagnostics
            .error(setting, "this grammar has too many contexts")
            .note("a context is a set of tokens that can come next, where some of them overlap")
            .note(format!(
                "the limits are {MAX_CONTEXTS} contexts and {MAX_MODES} modes of the lexer,\n\
                 and fewer if they are costly to work out"
            ))
            .help("make fewer tokens overlap, or let fewer recursive rules end in optional parts");
    }
}
