//! Keeps track of where the open brackets began, so that an error can point at an unclosed one.

use alloc::vec::Vec;

use ll1_tables::{END, TokenKind};

use crate::values::Span;

/// How many of the innermost brackets are sure to be kept. Keeping all would take more memory than the
/// stack itself.
const REMEMBERED: usize = 1 << 15;

/// How many are copied: more than the tokens between the interpreter and an error can close.
const COPIED: usize = 64;

/// A bracket that has been opened, at `span`, and not yet closed.
#[derive(Clone, Copy)]
pub(crate) struct Bracket {
    pub opener: TokenKind,
    pub closer: TokenKind,
    pub span: Span,
    /// The depth of the stack while its production is on top.
    depth: usize,
}

impl Bracket {
    /// Whether recovery has put it in, so that it has no text.
    pub fn is_made_up(self) -> bool {
        self.span.start == self.span.end
    }
}

/// The open brackets, outermost first.
#[derive(Default)]
pub(crate) struct OpenBrackets(Vec<Bracket>);

impl OpenBrackets {
    /// Notes a token that has been read, leaving the stack `depth` deep. `closer` is `END` unless the
    /// token opens a bracket.
    #[inline]
    pub fn note(&mut self, kind: TokenKind, closer: TokenKind, span: Span, depth: usize) {
        match self.0.last() {
            // The innermost bracket's production is gone, because recovery has skipped its closer.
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

    /// A copy of the innermost brackets, to describe an error with.
    pub fn innermost(&self) -> Self {
        Self(self.0[self.0.len().saturating_sub(COPIED)..].to_vec())
    }

    /// Notes a token that the interpreter has not read yet, going by its kind alone. `closer` is what
    /// closes that kind anywhere in the grammar.
    pub fn guess(&mut self, kind: TokenKind, closer: Option<TokenKind>, span: Span) {
        if self.0.pop_if(|open| open.closer == kind).is_none() {
            self.0.extend(closer.map(|closer| Bracket { opener: kind, closer, span, depth: 0 }));
        }
    }

    pub fn last(&self) -> Option<Bracket> {
        self.0.last().copied()
    }
}
