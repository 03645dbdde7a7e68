//! The syntax tree as a whole.

use alloc::vec::Vec;
use core::marker::PhantomData;

use super::builder::SyntaxKindOf;
use super::node::{Element, SyntaxNode};
use super::storage::{Index, Storage};
use super::walk::{Events, SyntaxEvent};
use crate::error::Error;

/// A lossless, untyped tree of a text, which `#![syntax_tree]` gives for any input. `Kind` is the
/// grammar's `SyntaxKind`.
///
/// It is flat, so nothing about it recurses. It displays as an indented outline.
///
/// ```
/// ll1::grammar! {
///     #![syntax_tree]
///     token NAME = r"[a-z]+";
///
///     Call -> NAME "(" Call* ")";
/// }
///
/// let tree = Parser::new("f (").syntax_tree();
/// assert_eq!(tree.errors().len(), 1);
/// assert_eq!(tree.to_string(), r#"Call 0..3
///   NAME 0..1 "f"
///   Skipped 1..2 " "
///   "(" 2..3 "(""#);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct SyntaxTree<'input, Kind> {
    pub(super) input: &'input str,
    pub(super) storage: Storage,
    root: Index,
    errors: Vec<Error>,
    kind: PhantomData<Kind>,
}

impl<'input, Kind> SyntaxTree<'input, Kind> {
    pub(super) fn new(
        input: &'input str,
        storage: Storage,
        root: Index,
        errors: Vec<Error>,
    ) -> Self {
        Self { input, storage, root, errors, kind: PhantomData }
    }

    /// Where a leaf starts; after the last, the end of the text.
    pub(super) fn offset_of(&self, leaf: Index) -> usize {
        self.storage.leaves.get(leaf as usize).map_or(self.input.len(), |leaf| leaf.start as usize)
    }
}

impl<'input, Kind: SyntaxKindOf> SyntaxTree<'input, Kind> {
    /// The syntax errors, in order of position. It is empty exactly if the text is valid.
    pub fn errors(&self) -> &[Error] {
        &self.errors
    }

    /// The node of the start rule. It covers the whole text.
    pub fn root(&self) -> SyntaxNode<'_, 'input, Kind> {
        SyntaxNode { tree: self, element: Element::Branch(self.root) }
    }

    /// The leaves in order, skipped text included. Their texts add up to the input.
    pub fn tokens(
        &self,
    ) -> impl DoubleEndedIterator<Item = SyntaxNode<'_, 'input, Kind>> + ExactSizeIterator + Clone
    {
        (0..self.storage.next_leaf())
            .map(|leaf| SyntaxNode { tree: self, element: Element::Leaf(leaf) })
    }

    /// The leaf that holds the byte at `offset`. There is none at the end of the text, or past it.
    pub fn token_at(&self, offset: usize) -> Option<SyntaxNode<'_, 'input, Kind>> {
        let after = self.storage.leaves.partition_point(|leaf| leaf.start as usize <= offset);
        (offset < self.input.len())
            .then(|| SyntaxNode { tree: self, element: Element::Leaf(after as Index - 1) })
    }

    /// Every node and leaf in the order of the text, for a walk that needs no recursion.
    pub fn events(&self) -> impl Iterator<Item = SyntaxEvent<'_, 'input, Kind>> + Clone {
        Events::new(self.root())
    }
}
