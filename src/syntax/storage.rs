//! The records of a syntax tree.
//!
//! An inner node, a *branch*, covers a range of leaves and links only to the branches below it. Its
//! other children are the leaves that those leave uncovered. So skipped text needs no place of its own:
//! it falls to the innermost branch that has tokens on both sides of it.

use alloc::vec::Vec;
use core::ops::Range;

/// The position of a leaf or of a branch.
pub(super) type Index = u32;

/// In place of an [`Index`].
pub(super) const NONE: Index = Index::MAX;

/// The number of a variant of the grammar's `SyntaxKind`.
pub(super) type RawKind = u16;

/// A token, or skipped text. It ends where the next starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Leaf {
    pub start: u32,
    pub parent: Index,
    pub kind: RawKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Branch {
    pub first_leaf: Index,
    /// Just past its last leaf.
    pub end_leaf: Index,
    pub parent: Index,
    /// The first of the branches whose parent it is.
    pub first_branch: Index,
    /// The next branch with the same parent.
    pub next: Index,
    pub kind: RawKind,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Storage {
    /// In the order of the text.
    pub leaves: Vec<Leaf>,
    /// In no particular order.
    pub branches: Vec<Branch>,
}

/// Branches that are linked to each other, and have no parent yet. This is what a recogniser keeps
/// where a parser keeps a value.
#[derive(Clone, Copy)]
pub struct Siblings {
    pub(super) first: Index,
    pub(super) last: Index,
}

impl Siblings {
    /// No branches.
    pub const EMPTY: Self = Self { first: NONE, last: NONE };
}

impl Storage {
    #[inline]
    pub fn branch(&self, index: Index) -> &Branch {
        &self.branches[index as usize]
    }

    #[inline]
    pub fn branch_mut(&mut self, index: Index) -> &mut Branch {
        &mut self.branches[index as usize]
    }

    /// The index that the next leaf will get.
    #[inline]
    pub fn next_leaf(&self) -> Index {
        self.leaves.len() as Index
    }

    /// One row of siblings after another.
    #[inline]
    pub fn join(&mut self, left: Siblings, right: Siblings) -> Siblings {
        if left.first == NONE {
            return right;
        }
        if right.first == NONE {
            return left;
        }
        self.branch_mut(left.last).next = right.first;
        Siblings { first: left.first, last: right.last }
    }

    /// Makes a branch the parent of `children`, and of those of its `leaves` that they leave. The branch
    /// itself need not have been added yet.
    #[inline(always)]
    pub fn adopt(&mut self, parent: Index, leaves: Range<Index>, children: Siblings) {
        let (mut uncovered, mut index) = (leaves.start, children.first);
        while index != NONE {
            let child = self.branch_mut(index);
            child.parent = parent;
            let Branch { first_leaf: start, end_leaf: end, next, .. } = *child;
            if start < uncovered {
                self.move_empty(index, uncovered);
            } else {
                self.adopt_leaves(parent, uncovered, start);
                uncovered = end;
            }
            index = next;
        }
        self.adopt_leaves(parent, uncovered, leaves.end);
    }

    /// There are seldom more than three, too few to pay for the vectorised loop that a slice would get.
    #[inline(always)]
    fn adopt_leaves(&mut self, parent: Index, mut leaf: Index, end: Index) {
        while leaf < end
            && let Some(child) = self.leaves.get_mut(leaf as usize)
        {
            child.parent = parent;
            leaf += 1;
        }
    }

    /// An empty branch stands at the end of the token before it. If that is outside its parent, it
    /// moves to `leaf`, with all the empty branches in it.
    #[inline(never)]
    fn move_empty(&mut self, top: Index, leaf: Index) {
        let mut index = top;
        loop {
            let branch = self.branch_mut(index);
            (branch.first_leaf, branch.end_leaf) = (leaf, leaf);
            let mut following = branch.first_branch;
            while following == NONE {
                if index == top {
                    return;
                }
                (following, index) = (self.branch(index).next, self.branch(index).parent);
            }
            index = following;
        }
    }
}
