//! Builds the syntax tree of a valid text, as the source of tokens of a generated recogniser.

use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

use ll1_tables::{Context, TokenKind};

use super::builder::{SyntaxGrammar, SyntaxKindOf, TreeBuilder};
use super::replay;
use super::storage::{Branch, Index, Leaf, NONE, RawKind, Siblings, Storage};
use super::tree::SyntaxTree;
use crate::error::{ActionError, Error, ErrorCause};
use crate::interpret::Limits;
use crate::lex::{Aside, Cursor, Lexer, TableLexer};
use crate::parser::Source;
use crate::values::Span;

/// The longest text that gets a syntax tree, so that an offset or an index takes four bytes.
pub(super) const MAX_LENGTH: usize = u32::MAX as usize - 1;

/// A [`Cursor`] that adds a leaf for all that it passes. The offsets that it gives are indices of leaves.
pub struct Recorder<'input, 'a, L> {
    cursor: Cursor<'input, 'a, L>,
    builder: &'a mut TreeBuilder<'input>,
    /// Just past the leaf of the last token.
    last_end: Index,
}

impl<'input, 'a, L: Lexer> Recorder<'input, 'a, L> {
    /// Stands at the first token, which is read in this context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(
        builder: &'a mut TreeBuilder<'input>,
        aside: &'a mut Aside,
        context: Context,
    ) -> Self {
        let cursor = Cursor::in_context(builder.input(), aside, context);
        builder.skipped(0, cursor.start());
        Self { cursor, builder, last_end: 0 }
    }

    /// Whether every token has been taken.
    #[inline]
    pub fn is_at_end(&self) -> bool {
        self.cursor.is_at_end()
    }

    /// One row of siblings after another.
    #[inline]
    pub fn join(&mut self, left: Siblings, right: Siblings) -> Siblings {
        self.builder.storage.join(left, right)
    }

    /// A node over `children`, from the `next_start` before it to the `last_end` after it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn node(
        &mut self,
        kind: RawKind,
        children: Siblings,
        start: usize,
        end: usize,
    ) -> Siblings {
        let (start, end) = (start as Index, end as Index);
        if L::IS_SMALL {
            node(self.builder, kind, children, start..end)
        } else {
            node_apart(self.builder, kind, children, start..end)
        }
    }
}

/// [`node`] as a call, for grammars that make nodes in too many places to inline it.
#[inline(never)]
fn node_apart(
    builder: &mut TreeBuilder<'_>,
    kind: RawKind,
    children: Siblings,
    leaves: Range<Index>,
) -> Siblings {
    node(builder, kind, children, leaves)
}

/// Adds a wrapper, or else a branch.
#[cfg_attr(not(debug_assertions), inline(always))]
fn node(
    builder: &mut TreeBuilder<'_>,
    kind: RawKind,
    children: Siblings,
    leaves: Range<Index>,
) -> Siblings {
    if children.first == NONE && builder.storage.wrap(kind, leaves.clone()) {
        return Siblings::EMPTY;
    }
    builder.branch(kind, children, leaves.start, leaves.end)
}

/// Adds the leaves for a token and for the text up to the `next`. Gives the index past that of the token.
///
/// It is not a method, so that the cursor's address is not taken and it can stay in registers.
#[inline(never)]
fn record(
    builder: &mut TreeBuilder<'_>,
    kind: TokenKind,
    token: Range<usize>,
    next: usize,
) -> Index {
    builder.leaf(kind, token.start);
    let last_end = builder.storage.next_leaf();
    builder.skipped(token.end, next);
    last_end
}

impl<L: Lexer> Source for Recorder<'_, '_, L> {
    type Value = ();

    #[inline]
    fn kind(&mut self) -> TokenKind {
        self.cursor.kind()
    }

    #[inline]
    fn expect(&mut self, context: Context) {
        self.cursor.expect(context);
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        self.cursor.peek(distance)
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        self.builder.storage.leaves.len()
    }

    #[inline]
    fn last_end(&mut self) -> usize {
        self.last_end as usize
    }

    #[inline]
    fn take_next(&mut self) -> Option<()> {
        let (kind, start) = (self.cursor.kind(), self.cursor.next_start());
        self.cursor.pass_next()?;
        let token = start..self.cursor.last_end();
        self.last_end = record(self.builder, kind, token, self.cursor.start());
        Some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        let start = self.cursor.start();
        let end = self.cursor.read::<KIND>()?;
        if L::IS_SMALL {
            // The same as `record`, but skipped text is looked for only where the cursor has met some.
            self.builder.leaf(KIND, start);
            self.last_end = self.builder.storage.next_leaf();
            self.cursor.move_to_and_tell(end, |next| self.builder.skipped(end, next));
        } else {
            self.cursor.move_to(end);
            self.last_end = record(self.builder, KIND, start..end, self.cursor.start());
        }
        Some(())
    }

    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.cursor.action_failed(error, span);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn too_deep(&mut self) {
        self.cursor.too_deep();
    }
}

/// The syntax tree of `input`. `entry` is the position of an entry point, and `kind` that of its rule.
/// `recognise` runs the recogniser for it on a [`Recorder`], and fails unless that reaches the end.
#[inline]
pub fn syntax_tree<'input, L: Lexer, K: SyntaxKindOf>(
    input: &'input str,
    grammar: &'static SyntaxGrammar,
    (entry, kind): (usize, RawKind),
    (max_depth, max_errors): (usize, usize),
    recognise: impl FnOnce(&mut TreeBuilder<'input>, &mut Aside) -> Option<Siblings>,
) -> SyntaxTree<'input, K> {
    if input.len() > MAX_LENGTH {
        return too_long(input, grammar, kind);
    }
    let (mut builder, mut aside) =
        (TreeBuilder::new(grammar, TableLexer::new::<L>(input)), Aside::new());
    let (root, errors) = match recognise(&mut builder, &mut aside) {
        Some(top) => {
            if top.first == NONE {
                // The start rule's node is a wrapper, but the root must cover skipped text too.
                builder.storage.leaves.iter_mut().for_each(|leaf| leaf.wrapper = None);
            }
            (builder.root(kind, top, |_, children| children), Vec::new())
        }
        None => {
            let mut lexer = TableLexer::new::<L>(input);
            let limits =
                Limits { max_depth, max_errors, interruption: aside.into_interruption(&mut lexer) };
            replay::rebuild(&mut builder, lexer, entry, kind, limits)
        }
    };
    if builder.has_overflowed {
        return too_long(input, grammar, kind);
    }
    SyntaxTree::new(input, builder.storage, root, errors)
}

/// A root, an `Error` node in it, and in that one leaf for the whole text.
#[cold]
pub(super) fn too_long<'input, K>(
    input: &'input str,
    grammar: &SyntaxGrammar,
    kind: RawKind,
) -> SyntaxTree<'input, K> {
    let root =
        Branch { first_leaf: 0, end_leaf: 1, parent: NONE, first_branch: 1, next: NONE, kind };
    let kind = grammar.error_kind();
    let branches = vec![root, Branch { parent: 0, first_branch: NONE, kind, ..root }];
    let storage =
        Storage { leaves: vec![Leaf { start: 0, parent: 1, kind, wrapper: None }], branches };
    let error = Error::new(ErrorCause::TooLong, Span::default(), Vec::new(), None);
    SyntaxTree::new(input, storage, 0, vec![error.located(Some(input))])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ErrorKind;
    use crate::interpret::Tables;

    #[derive(Clone, Copy)]
    struct Any;

    impl SyntaxKindOf for Any {
        const VARIANTS: &'static [Self] = &[Self; 3];
        const NAMES: &'static [&'static str] = &["Skipped", "Error", "Start"];
    }

    /// No test can afford the 4 GiB that lead here.
    #[test]
    fn a_text_that_is_too_long_is_one_error() {
        static TABLES: Tables = Tables::new([&[], &[], &[], &[], &[], &[0; 8]], &[], 0);
        let grammar = SyntaxGrammar {
            tables: &TABLES,
            named_skips: &[],
            starts_named_skip: &[0; 256],
            markers: &[],
            inputs: &[],
        };
        let tree = too_long::<Any>("a b", &grammar, 2);
        assert_eq!(alloc::format!("{tree}"), "Start 0..3\n  Error 0..3\n    Error 0..3 \"a b\"");
        assert_eq!(tree.errors()[0].kind(), ErrorKind::TooLong);
    }
}
