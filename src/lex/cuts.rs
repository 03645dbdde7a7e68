//! The stretches of a text that the interpreter need not read again.

use alloc::vec::Vec;

use ll1_tables::TokenKind;

use crate::parser::NO_MARK;

/// A shorter cut, in bytes, saves too little to be worth noting.
const SHORTEST_CUT: usize = 1024;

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

/// The cuts that lie in no other, in the order of the text.
#[derive(Default)]
pub(crate) struct Cuts(pub Vec<Cut>);

impl Cuts {
    /// Notes that a lap begins with a `kind` at `start`. A loop's mark is the start of its first lap, and
    /// the result is that.
    #[inline]
    pub fn note_lap(&mut self, mark: usize, start: usize, kind: TokenKind) -> usize {
        if mark == NO_MARK {
            return start;
        }
        if start - mark >= SHORTEST_CUT {
            self.add(mark, start, kind);
        }
        mark
    }

    #[inline(never)]
    fn add(&mut self, from: usize, to: usize, kind: TokenKind) {
        while self.0.pop_if(|inner| inner.from >= from).is_some() {}
        self.0.push(Cut { from, to, kind });
    }
}
