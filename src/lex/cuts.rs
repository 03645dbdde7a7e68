//! The stretches of a text that the interpreter need not read again.

use alloc::vec::Vec;

use ll1_tables::TokenKind;

/// A cut is noted only if it spares so many bytes more, so that most laps note nothing.
const LEAST_GAIN: usize = 1024;

/// Laps of one loop that the parser has finished. The interpreter is in the same state after them as
/// before, so it can go straight from `from` to `to`.
#[derive(Clone, Copy)]
pub(crate) struct Cut {
    /// The start of the first lap's first token.
    pub from: usize,
    /// The same for the lap after the last.
    pub to: usize,
    /// What the parser took the token at `to` for.
    pub kind: TokenKind,
}

/// The cuts that have been found so far.
#[derive(Default)]
pub(crate) struct Cuts {
    /// In the order of the text. A cut that lies within another is dropped.
    pub found: Vec<Cut>,
    /// A loop's mark is the start of its first lap. One that is not after this offset is void, as
    /// [`NO_MARK`](crate::parser::NO_MARK) always is.
    pub(super) void_until: usize,
    /// Where the latest cut ends.
    end: usize,
}

impl Cuts {
    /// None yet, and none may begin at `offset` or before.
    pub fn after(offset: usize) -> Self {
        Self { void_until: offset, ..Self::default() }
    }

    /// Whether a lap that begins at `start` ends a cut that is worth noting.
    #[inline]
    pub(super) fn is_due(&self, mark: usize, start: usize) -> bool {
        start >= self.end.max(mark) + LEAST_GAIN
    }

    #[cold]
    pub(super) fn add(&mut self, from: usize, to: usize, kind: TokenKind) {
        while self.found.pop_if(|inner| inner.from >= from).is_some() {}
        self.found.push(Cut { from, to, kind });
        self.end = to;
    }
}
