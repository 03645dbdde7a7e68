//! A walk through a syntax tree that needs no stack.

use core::fmt;

use super::builder::SyntaxKindOf;
use super::node::{Element, Rest, SyntaxNode};

/// One step of [`SyntaxTree::events`](crate::SyntaxTree::events).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SyntaxEvent<'tree, 'input, Kind> {
    /// A node begins. Its children come next.
    Open(SyntaxNode<'tree, 'input, Kind>),
    /// A leaf.
    Token(SyntaxNode<'tree, 'input, Kind>),
    /// A node ends.
    Close(SyntaxNode<'tree, 'input, Kind>),
}

impl<Kind: SyntaxKindOf> fmt::Debug for SyntaxEvent<'_, '_, Kind> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (name, node) = match self {
            Self::Open(node) => ("Open", node),
            Self::Token(node) => ("Token", node),
            Self::Close(node) => ("Close", node),
        };
        out.debug_tuple(name).field(node).finish()
    }
}

/// The events of one node and all that is in it.
#[derive(Clone)]
pub(super) struct Events<'tree, 'input, Kind> {
    top: SyntaxNode<'tree, 'input, Kind>,
    has_begun: bool,
    /// The innermost branch that is open, and its children that are still to come.
    open: Option<SyntaxNode<'tree, 'input, Kind>>,
    rest: Rest,
    /// The events that are left of a wrapper that has been opened.
    queued: [Option<SyntaxEvent<'tree, 'input, Kind>>; 2],
}

impl<'tree, 'input, Kind> Events<'tree, 'input, Kind> {
    pub fn new(top: SyntaxNode<'tree, 'input, Kind>) -> Self {
        Self { top, has_begun: false, open: None, rest: Rest::NONE, queued: [None, None] }
    }
}

impl<'tree, 'input, Kind: SyntaxKindOf> Iterator for Events<'tree, 'input, Kind> {
    type Item = SyntaxEvent<'tree, 'input, Kind>;

    fn next(&mut self) -> Option<Self::Item> {
        if let Some(event) = self.queued.iter_mut().find_map(Option::take) {
            return Some(event);
        }
        let tree = self.top.tree;
        let next = if core::mem::replace(&mut self.has_begun, true) {
            self.rest.next(tree)
        } else {
            Some(self.top.element)
        };
        match next {
            Some(element @ Element::Leaf(_)) => {
                Some(SyntaxEvent::Token(SyntaxNode { tree, element }))
            }
            Some(element @ Element::Wrapper(leaf)) => {
                let (wrapper, leaf) = (
                    SyntaxNode { tree, element },
                    SyntaxNode { tree, element: Element::Leaf(leaf) },
                );
                self.queued = [Some(SyntaxEvent::Token(leaf)), Some(SyntaxEvent::Close(wrapper))];
                Some(SyntaxEvent::Open(wrapper))
            }
            Some(element @ Element::Branch(index)) => {
                self.rest = Rest::of(tree.storage.branch(index));
                Some(SyntaxEvent::Open(*self.open.insert(SyntaxNode { tree, element })))
            }
            None => {
                let closed = self.open?;
                self.open = closed.parent().filter(|_| closed != self.top);
                if let (Element::Branch(closed), Some(Element::Branch(parent))) =
                    (closed.element, self.open.map(|open| open.element))
                {
                    self.rest.branch = tree.storage.branch(closed).next;
                    self.rest.end_leaf = tree.storage.branch(parent).end_leaf;
                }
                Some(SyntaxEvent::Close(closed))
            }
        }
    }
}
