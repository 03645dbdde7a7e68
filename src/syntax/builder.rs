//! Adds leaves and branches to a tree as the text is read.

use alloc::vec::Vec;

use ll1_tables::{ANYWHERE, INVALID, Label, MarkerRecord, TokenKind};

use super::storage::{Branch, Index, Leaf, NONE, RawKind, Siblings, Storage};
use crate::interpret::Tables;
use crate::lex::TableLexer;
use crate::values::Span;

/// The kind of skipped text that has no name. A token's kind is its own number.
const SKIPPED: RawKind = 0;

/// A generated `SyntaxKind`.
pub trait SyntaxKindOf: Copy + 'static {
    /// Every variant, in the order of their numbers.
    const VARIANTS: &'static [Self];
    /// What the grammar calls each.
    const NAMES: &'static [&'static str];
}

/// What the run time must know of a grammar, besides its tables, to build a syntax tree.
pub struct SyntaxGrammar {
    /// The tables.
    pub tables: &'static Tables,
    /// The label of each `skip` that has a name, with its kind.
    pub named_skips: &'static [(Label, RawKind)],
    /// For each byte, whether such a `skip` can start with it.
    pub starts_named_skip: &'static [u8; 256],
    /// The markers of all productions, in order.
    pub markers: &'static [MarkerRecord],
    /// For each nonterminal, how many slots it takes over from its caller.
    pub inputs: &'static [u16],
}

impl SyntaxGrammar {
    /// The kind `Error`, which follows those of the tokens.
    pub(super) fn error_kind(&self) -> RawKind {
        self.tables.kinds().end
    }
}

/// A tree in the making.
pub struct TreeBuilder<'input> {
    pub(super) grammar: &'static SyntaxGrammar,
    pub(super) storage: Storage,
    /// Whether there were more branches than an [`Index`] can count.
    pub(super) has_overflowed: bool,
    lexer: TableLexer<'input>,
}

impl<'input> TreeBuilder<'input> {
    pub(super) fn new(grammar: &'static SyntaxGrammar, lexer: TableLexer<'input>) -> Self {
        // Most texts have no more than a leaf and a branch for every four bytes.
        let expected = lexer.input.len() / 4;
        let storage = Storage {
            leaves: Vec::with_capacity(expected),
            branches: Vec::with_capacity(expected),
        };
        Self { grammar, storage, has_overflowed: false, lexer }
    }

    #[inline]
    pub(super) fn input(&self) -> &'input str {
        self.lexer.input
    }

    #[inline]
    pub(super) fn leaf(&mut self, kind: TokenKind, start: usize) {
        self.storage.leaves.push(Leaf { start: start as u32, parent: NONE, kind, wrapper: None });
    }

    /// Adds the leaves for the text between two tokens.
    #[inline(always)]
    pub(super) fn skipped(&mut self, start: usize, end: usize) {
        if start == end {
            return;
        }
        if self.grammar.named_skips.is_empty() {
            self.leaf(SKIPPED, start)
        } else {
            self.split_skipped(start, end)
        }
    }

    /// The parser passes skipped text without noting which `skip` matched, so it is read again. What
    /// has no name runs together.
    #[inline(never)]
    fn split_skipped(&mut self, mut start: usize, end: usize) {
        let may_be_named = |&byte: &u8| self.grammar.starts_named_skip[usize::from(byte)] != 0;
        if !self.lexer.input.as_bytes()[start..end].iter().any(may_be_named) {
            return self.leaf(SKIPPED, start);
        }
        let mut follows_nameless = false;
        while start < end {
            let (label, next) = self.lexer.skip_at(start).unwrap_or((INVALID, end));
            let named = self.grammar.named_skips.iter().find(|&&(named, _)| named == label);
            if named.is_some() || !follows_nameless {
                self.leaf(named.map_or(SKIPPED, |&(_, kind)| kind), start);
            }
            (start, follows_nameless) = (next, named.is_none());
        }
    }

    /// Adds a branch over `children` and the leaves `first..end`. If it has no token, `end` is the
    /// smaller. Most of this falls away where there are known to be no `children`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn branch(
        &mut self,
        kind: RawKind,
        children: Siblings,
        first: Index,
        end: Index,
    ) -> Siblings {
        let index = self.storage.branches.len() as Index;
        if index == NONE {
            self.has_overflowed = true;
            return Siblings::EMPTY;
        }
        let first_leaf = first.min(end);
        self.storage.branches.push(Branch {
            first_leaf,
            end_leaf: end,
            parent: NONE,
            first_branch: children.first,
            next: NONE,
            kind,
        });
        self.storage.adopt(index, first_leaf..end, children);
        Siblings { first: index, last: index }
    }

    /// Adds the leaves for text that was passed over, and gives where the last of them ends. That is
    /// before the end of `text` if the rest is skipped.
    pub(super) fn passed_over(&mut self, text: Span) -> usize {
        let mut position = text.start;
        loop {
            let token = self.lexer.lexeme_from(position, ANYWHERE);
            // Text that is skipped in other places may be the mistake in this one.
            let start = if position == text.start { position } else { token.span.start };
            if start >= text.end {
                return position;
            }
            self.skipped(position, start);
            let is_whole =
                token.kind != INVALID && token.span.start == start && token.span.end <= text.end;
            self.leaf(if is_whole { token.kind } else { self.grammar.error_kind() }, start);
            position = if start < token.span.start { token.span.start } else { token.span.end }
                .min(text.end);
        }
    }

    /// Makes the root of the tree: the one branch of `top` if that is of this kind, or else a new one
    /// around them. It covers every leaf. `with_errors` adds further children.
    pub(super) fn root(
        &mut self,
        kind: RawKind,
        top: Siblings,
        with_errors: impl FnOnce(&mut Storage, Siblings) -> Siblings,
    ) -> Index {
        let is_root = top.first != NONE
            && top.first == top.last
            && self.storage.branch(top.first).kind == kind;
        let (root, children) = if is_root {
            let first = self.storage.branch(top.first).first_branch;
            // Nothing is joined after these, so their last one need not be found.
            (top.first, Siblings { first, last: NONE })
        } else {
            (self.branch(kind, Siblings::EMPTY, 0, 0).first, top)
        };
        if !self.has_overflowed {
            let end = self.storage.next_leaf();
            let branch = self.storage.branch_mut(root);
            (branch.first_leaf, branch.end_leaf) = (0, end);
            let children = with_errors(&mut self.storage, children);
            self.storage.branch_mut(root).first_branch = children.first;
            self.storage.adopt(root, 0..end, children);
        }
        root
    }
}
