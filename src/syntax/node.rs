//! One node or leaf of a syntax tree.

use core::num::NonZero;
use core::{fmt, ptr};

use super::builder::SyntaxKindOf;
use super::storage::{Branch, Index, NONE};
use super::tree::SyntaxTree;
use crate::values::Span;

/// A node of a [`SyntaxTree`], or one of its leaves. Two are equal if they are the same one.
///
/// It displays as the outline of all that is in it.
pub struct SyntaxNode<'tree, 'input, Kind> {
    pub(super) tree: &'tree SyntaxTree<'input, Kind>,
    pub(super) element: Element,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Element {
    Leaf(Index),
    /// The wrapper of this leaf.
    Wrapper(Index),
    Branch(Index),
}

impl<'tree, 'input, Kind: SyntaxKindOf> SyntaxNode<'tree, 'input, Kind> {
    /// The rule, token or `skip` that it is; or `Skipped`, or `Error`.
    pub fn kind(&self) -> Kind {
        Kind::VARIANTS[self.number()]
    }

    /// What the grammar calls its kind. A literal is in double quotes.
    pub fn name(&self) -> &'static str {
        Kind::NAMES[self.number()]
    }

    /// Where it stands. That is from its first token to its last, except that the root covers all.
    pub fn span(&self) -> Span {
        let (first, end) = match self.element {
            Element::Leaf(leaf) | Element::Wrapper(leaf) => (leaf, leaf + 1),
            Element::Branch(index) => {
                let branch = self.tree.storage.branch(index);
                (branch.first_leaf, branch.end_leaf)
            }
        };
        Span { start: self.tree.offset_of(first), end: self.tree.offset_of(end) }
    }

    /// The text of its span.
    pub fn text(&self) -> &'input str {
        &self.tree.input[self.span().range()]
    }

    /// Whether it is a leaf: a token, skipped text, or invalid text in an `Error` node.
    pub fn is_token(&self) -> bool {
        matches!(self.element, Element::Leaf(_))
    }

    /// The nodes and leaves directly in it, in order.
    pub fn children(&self) -> impl Iterator<Item = Self> + Clone + use<'tree, 'input, Kind> {
        let (tree, mut rest, mut wrapped) = (self.tree, Rest::NONE, None);
        match self.element {
            Element::Leaf(_) => {}
            Element::Wrapper(leaf) => wrapped = Some(Element::Leaf(leaf)),
            Element::Branch(index) => rest = Rest::of(tree.storage.branch(index)),
        }
        core::iter::from_fn(move || {
            Some(Self { tree, element: wrapped.take().or_else(|| rest.next(tree))? })
        })
    }

    /// The node that it is directly in. The root has none.
    pub fn parent(&self) -> Option<Self> {
        let parent = match self.element {
            Element::Leaf(leaf) if self.tree.storage.leaf(leaf).wrapper.is_some() => {
                return Some(Self { tree: self.tree, element: Element::Wrapper(leaf) });
            }
            Element::Leaf(leaf) | Element::Wrapper(leaf) => self.tree.storage.leaf(leaf).parent,
            Element::Branch(index) => self.tree.storage.branch(index).parent,
        };
        (parent != NONE).then_some(Self { tree: self.tree, element: Element::Branch(parent) })
    }

    /// Writes its line of the outline. `names` has the name of each kind.
    #[inline(always)]
    pub(super) fn write_line(&self, out: &mut fmt::Formatter<'_>, names: &[&str]) -> fmt::Result {
        write!(out, "{} {:?}", names[self.number()], self.span().range())?;
        if self.is_token() { write!(out, " {:?}", self.text()) } else { Ok(()) }
    }

    fn number(&self) -> usize {
        usize::from(match self.element {
            Element::Leaf(leaf) => self.tree.storage.leaf(leaf).kind,
            Element::Wrapper(leaf) => self.tree.storage.leaf(leaf).wrapper.map_or(0, NonZero::get),
            Element::Branch(index) => self.tree.storage.branch(index).kind,
        })
    }
}

/// The children of a branch that are still to come.
#[derive(Clone, Copy)]
pub(super) struct Rest {
    pub leaf: Index,
    pub end_leaf: Index,
    pub branch: Index,
}

impl Rest {
    pub const NONE: Self = Self { leaf: 0, end_leaf: 0, branch: NONE };

    pub fn of(branch: &Branch) -> Self {
        Self { leaf: branch.first_leaf, end_leaf: branch.end_leaf, branch: branch.first_branch }
    }

    pub fn next<Kind>(&mut self, tree: &SyntaxTree<'_, Kind>) -> Option<Element> {
        match tree.storage.branches.get(self.branch as usize) {
            Some(branch) if branch.first_leaf == self.leaf => {
                self.leaf = branch.end_leaf;
                Some(Element::Branch(core::mem::replace(&mut self.branch, branch.next)))
            }
            _ if self.leaf < self.end_leaf => {
                let leaf = self.leaf;
                self.leaf += 1;
                let is_wrapped = tree.storage.leaf(leaf).wrapper.is_some();
                Some(if is_wrapped { Element::Wrapper(leaf) } else { Element::Leaf(leaf) })
            }
            _ => None,
        }
    }
}

impl<Kind> Clone for SyntaxNode<'_, '_, Kind> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Kind> Copy for SyntaxNode<'_, '_, Kind> {}

impl<Kind> PartialEq for SyntaxNode<'_, '_, Kind> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.tree, other.tree) && self.element == other.element
    }
}

impl<Kind> Eq for SyntaxNode<'_, '_, Kind> {}

/// Its line of the outline, such as `NAME 0..1 "f"`.
impl<Kind: SyntaxKindOf> fmt::Debug for SyntaxNode<'_, '_, Kind> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_line(out, Kind::NAMES)
    }
}
