//! Keeps track of where the open brackets began.

use alloc::vec::Vec;

use crate::Span;
use crate::source::{END, TokenKind};

/// How many of the innermost brackets are sure to be kept. All would take more memory than the stack.
const REMEMBERED: usize = 1 << 15;

#[derive(Clone, Copy)]
pub(crate) struct Bracket {
    pub opener: TokenKind,
    pub closer: TokenKind,
    pub span: Span,
    /// The depth of the stack while its production is on top.
    depth: usize,
}

/// The open brackets, outermost first.
#[derive(Default)]
pub(crate) struct Brackets(Vec<Bracket>);

impl Brackets {
    /// Notes a token that has been read, leaving the stack `depth` deep.
    #[inline]
    pub fn note(&mut self, kind: TokenKind, closer: TokenKind, span: Span, depth: usize) {
        match self.0.last() {
            // Recovery has skipped its closer.
            Some(open) if open.depth > depth => self.note_after_skip(kind, closer, span, depth),
            Some(open) if open.depth == depth && open.closer == kind => _ = self.0.pop(),
            // The `do` of `while … do … end` opens nothing new.
            Some(open) if open.depth == depth && open.closer == closer => {}
            _ if closer != END => self.push(Bracket { opener: kind, closer, span, depth }),
            _ => {}
        }
    }

    fn push(&mut self, bracket: Bracket) {
        if self.0.len() == 2 * REMEMBERED {
            self.0.drain(..REMEMBERED);
        }
        self.0.push(bracket);
    }

    #[cold]
    fn note_after_skip(&mut self, kind: TokenKind, closer: TokenKind, span: Span, depth: usize) {
        while self.pop_above(depth).is_some() {}
        self.note(kind, closer, span, depth);
    }

    /// Removes the innermost bracket, if its production is gone from a stack cut to `depth`.
    pub fn pop_above(&mut self, depth: usize) -> Option<Bracket> {
        self.0.pop_if(|open| open.depth > depth)
    }

    /// A copy of enough brackets to outlast the tokens between a machine and an error.
    pub fn innermost(&self) -> Self {
        Self(self.0[self.0.len().saturating_sub(64)..].to_vec())
    }

    /// Notes a token that no production has been chosen for, going by its kind alone.
    pub fn guess(&mut self, kind: TokenKind, closer: Option<TokenKind>, span: Span) {
        if self.0.pop_if(|open| open.closer == kind).is_none() {
            self.0.extend(closer.map(|closer| Bracket { opener: kind, closer, span, depth: 0 }));
        }
    }

    pub fn last(&self) -> Option<Bracket> {
        self.0.last().copied()
    }
}
