//! A box for trees of any depth.
//!
//! A `Box` drops its children recursively, so a deep tree would overflow the stack. A [`Node`] first
//! moves its children to a list on the heap, and then drops them one by one.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt;
use core::mem::ManuallyDrop;
use core::ops::{Deref, DerefMut};
use core::panic::{RefUnwindSafe, UnwindSafe};

/// The type of a tree rule.
#[diagnostic::on_unimplemented(
    message = "`ll1::Node` holds only the types that `grammar!` generates for rules",
    note = "use a `Box<{Self}>` instead"
)]
pub trait Tree {
    /// Moves the nodes that it holds to `pending`, so that its own drop finds them empty.
    #[inline]
    fn detach_nodes<'a>(&mut self, _pending: &mut Pending<'a>)
    where
        Self: 'a,
    {
    }
}

/// The trees that are still to be dropped.
pub type Pending<'a> = Vec<Box<dyn Tree + 'a>>;

/// A box for a generated tree, whose drop uses no call stack however deep the tree is.
///
/// `Debug`, `Clone`, comparison, hashing and serialising go straight to the value, and do recurse.
///
/// ```
/// ll1::grammar! { Nest -> "(" Nest ")" | "x"; }
///
/// let tree = parse("(x)").unwrap();
/// assert_eq!(tree, Nest::LParen(ll1::Node::new(Nest::X)));
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Node<T: Tree>(
    // `drop` empties it. Without the wrapper, rustc's drop check would walk the whole cycle of rules,
    // and give up on a long one.
    ManuallyDrop<Option<Box<T>>>,
);

// These five say only what rustc would infer. But to infer it, rustc spends a level of its recursion
// limit on each wrapper around `T`, for every rule of a cycle, and gives up on a long one. Any field
// that owns a box is deeper than the box, so fewer wrappers could not match `Box`.

// SAFETY: a node holds nothing but a `Box<T>`, which is `Send` if `T` is.
unsafe impl<T: Tree + Send> Send for Node<T> {}

// SAFETY: a node holds nothing but a `Box<T>`, which is `Sync` if `T` is.
unsafe impl<T: Tree + Sync> Sync for Node<T> {}

impl<T: Tree> Unpin for Node<T> {}

impl<T: Tree + UnwindSafe> UnwindSafe for Node<T> {}

impl<T: Tree + RefUnwindSafe> RefUnwindSafe for Node<T> {}

const EMPTIED: &str = "only a node that is being dropped is empty";

impl<T: Tree> Node<T> {
    /// Moves `value` to the heap.
    #[inline]
    pub fn new(value: T) -> Self {
        Self(ManuallyDrop::new(Some(Box::new(value))))
    }

    /// Takes the value out.
    #[inline]
    pub fn into_inner(mut self) -> T {
        *self.0.take().expect(EMPTIED)
    }
}

/// Empties a node whose parent is being dropped.
#[inline]
pub fn detach<'a, T: Tree + 'a>(node: &mut Node<T>, pending: &mut Pending<'a>) {
    if let Some(tree) = node.0.take() {
        pending.push(tree);
    }
}

/// Empties a list of nodes whose parent is being dropped.
#[inline]
pub fn detach_all<'a, T: Tree + 'a>(nodes: &mut Vec<Node<T>>, pending: &mut Pending<'a>) {
    // Not an iterator, whose code would be compiled again for each type of tree in each grammar.
    let mut rest = nodes.as_mut_slice();
    while let [node, after @ ..] = rest {
        rest = after;
        detach(node, pending);
    }
}

impl<T: Tree> Drop for Node<T> {
    #[inline]
    fn drop(&mut self) {
        if let Some(tree) = self.0.take() {
            dismantle(tree);
        }
    }
}

/// Drops a tree, one node at a time.
///
/// A parent goes first, and then its children from the last to the first. That is the reverse of the
/// order in which a parser makes them, so memory is visited in one sweep, and an allocator can reuse it
/// in one.
fn dismantle(tree: Box<dyn Tree + '_>) {
    let mut pending = Pending::new();
    let mut next = Some(tree);
    while let Some(mut tree) = next {
        tree.detach_nodes(&mut pending);
        next = pending.pop();
    }
}

impl<T: Tree> Deref for Node<T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        self.0.as_deref().expect(EMPTIED)
    }
}

impl<T: Tree> DerefMut for Node<T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        self.0.as_deref_mut().expect(EMPTIED)
    }
}

impl<T: Tree> AsRef<T> for Node<T> {
    #[inline]
    fn as_ref(&self) -> &T {
        self
    }
}

impl<T: Tree + fmt::Debug> fmt::Debug for Node<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, formatter)
    }
}

impl<T: Tree + fmt::Display> fmt::Display for Node<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        T::fmt(self, formatter)
    }
}

#[cfg(feature = "serde")]
impl<T: Tree + serde::Serialize> serde::Serialize for Node<T> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        T::serialize(self, serializer)
    }
}
