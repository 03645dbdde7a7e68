//! The syntax tree of a grammar that has no generated code, and so no `SyntaxKind`.

use core::fmt;

use super::builder::{SyntaxGrammar, SyntaxKindOf, TreeBuilder};
use super::recorder::{MAX_LENGTH, too_long};
use super::replay;
use super::storage::RawKind;
use super::tree::SyntaxTree;
use crate::error::Error;
use crate::interpret::Limits;
use crate::lex::TableLexer;

/// It displays as a [`SyntaxTree`] does.
pub struct InterpretedTree<'input> {
    tree: SyntaxTree<'input, UnknownKind>,
    kind_names: &'static [&'static str],
}

/// No node is ever asked for its kind or its name.
#[derive(Clone, Copy)]
enum UnknownKind {}

impl SyntaxKindOf for UnknownKind {
    const VARIANTS: &'static [Self] = &[];
    const NAMES: &'static [&'static str] = &[];
}

impl<'input> InterpretedTree<'input> {
    /// `entry` is the position of an entry point, and the kind of its rule.
    #[inline]
    pub(crate) fn new(
        lexer: TableLexer<'input>,
        grammar: &'static SyntaxGrammar,
        kind_names: &'static [&'static str],
        (entry, kind): (usize, RawKind),
        limits: Limits,
    ) -> Self {
        let input = lexer.input;
        let tree = (input.len() <= MAX_LENGTH).then(|| {
            let mut builder = TreeBuilder::new(grammar, lexer.clone());
            let (root, errors) = replay::rebuild(&mut builder, lexer, entry, kind, limits);
            (!builder.has_overflowed).then(|| SyntaxTree::new(input, builder.storage, root, errors))
        });
        Self { tree: tree.flatten().unwrap_or_else(|| too_long(input, grammar, kind)), kind_names }
    }

    /// See [`SyntaxTree::errors`].
    #[inline]
    pub fn errors(&self) -> &[Error] {
        self.tree.errors()
    }
}

impl fmt::Display for InterpretedTree<'_> {
    #[inline]
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.tree.root().write_outline(out, |node, out| node.write_line(out, self.kind_names))
    }
}
