//! The records of a syntax tree.
//!
//! An inner node, a *branch*, covers a range of leaves and links only to the branches below it. Its
//! other children are the leaves that those leave uncovered. So skipped text needs no place of its own:
//! it falls to the innermost branch that has tokens on both sides of it.
//!
//! Many nodes hold one token and nothing else, as that of a name or a number does. Such a node may be a
//! *wrapper*, which has no record: its kind is noted in the leaf.

use alloc::vec::Vec;
use core::num::NonZero;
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
    /// The innermost branch around it.
    pub parent: Index,
    pub kind: RawKind,
    /// The kind of its wrapper, if it has one. No node is of the kind 0.
    pub wrapper: Option<NonZero<RawKind>>,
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
    pub fn leaf(&self, index: Index) -> &Leaf {
        &self.leaves[index as usize]
    }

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

    /// Makes a node that has no branch in it a wrapper, if its `leaves` are one that has none yet. Says
    /// whether it did.
    #[inline(always)]
    pub fn wrap(&mut self, kind: RawKind, leaves: Range<Index>) -> bool {
        if leaves.end != leaves.start + 1 {
            return false;
        }
        match self.leaves.get_mut(leaves.start as usize) {
            Some(Leaf { wrapper: wrapper @ None, .. }) => {
                *wrapper = NonZero::new(kind);
                true
            }
            _ => false,
        }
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

    /// Makes a branch the parent of `children`, and of those of its `leaves` that they leave.
    #[inline(always)]
    pub fn adopt(&mut self, parent: Index, leaves: Range<Index>, children: Siblings) {
        // As slices they stay in registers. A vector's address and length are read again after each store.
        let (all_leaves, branches) = (&mut self.leaves[..], &mut self.branches[..]);
        let (mut uncovered, mut index) = (leaves.start, children.first);
        // The first test is known at compile time for most nodes. The second ends the loop at `NONE`.
        while children.first != NONE
            && let Some(child) = branches.get_mut(index as usize)
        {
            child.parent = parent;
            let Branch { first_leaf: start, end_leaf: end, next, .. } = *child;
            if start < uncovered {
                move_empty(branches, index, uncovered);
            } else {
                adopt_leaves(all_leaves, parent, uncovered..start);
                uncovered = end;
            }
            index = next;
        }
        adopt_leaves(all_leaves, parent, uncovered..leaves.end);
    }
}

/// There is mostly one leaf, so that is done before a loop is set up. There are seldom more than three,
/// too few to pay for the vectorised loop that a slice would get.
#[inline(always)]
fn adopt_leaves(leaves: &mut [Leaf], parent: Index, Range { mut start, end }: Range<Index>) {
    if start < end {
        leaves[start as usize].parent = parent;
        start += 1;
        while start < end
            && let Some(leaf) = leaves.get_mut(start as usize)
        {
            leaf.parent = parent;
            start += 1;
        }
    }
}

/// An empty branch stands at the end of the token before it. If that is outside its parent, it
/// moves to `leaf`, with all the empty branches in it.
#[cold]
#[inline(never)]
fn move_empty(branches: &mut [Branch], top: Index, leaf: Index) {
    let mut index = top;
    loop {
        let branch = &mut branches[index as usize];
        (branch.first_leaf, branch.end_leaf) = (leaf, leaf);
        let mut following = branch.first_branch;
        while following == NONE {
            if index == top {
                return;
            }
            let Branch { next, parent, .. } = branches[index as usize];
            (following, index) = (next, parent);
        }
        index = following;
    }
}
