//! All that a syntax tree tells, as plain data. Each grammar has a type of its own for its trees.

use std::ops::Range;

/// What a node or a leaf says of itself.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    pub kind: String,
    pub name: &'static str,
    pub span: Range<usize>,
    pub text: String,
    pub is_token: bool,
    /// The name and span of its `parent()`, of the parent of that, and so on.
    pub ancestors: Vec<(&'static str, Range<usize>)>,
}

/// An element with its `children()`.
pub struct Subtree {
    pub element: Element,
    pub children: Vec<Subtree>,
}

#[derive(Debug, PartialEq)]
pub enum Event {
    Open(Element),
    Token(Element),
    Close(Element),
}

pub struct View {
    pub root: Subtree,
    pub events: Vec<Event>,
    pub tokens: Vec<Element>,
    /// The span of `token_at` for each offset, up to one past the end.
    pub spans_at: Vec<Option<Range<usize>>>,
    pub errors: Vec<ll1::Error>,
}

impl Element {
    pub fn is_skipped(&self) -> bool {
        matches!(self.kind.as_str(), "Skipped" | "CommentToken")
    }
}

/// Defines `view` for the `SyntaxKind` that is in scope. Plain loops compile faster than adapters.
macro_rules! define_view {
    () => {
        fn view(tree: &ll1::SyntaxTree<'_, SyntaxKind>, length: usize) -> View {
            let (mut events, mut tokens, mut spans_at) = (Vec::new(), Vec::new(), Vec::new());
            for event in tree.events() {
                events.push(match event {
                    ll1::SyntaxEvent::Open(node) => Event::Open(element(node)),
                    ll1::SyntaxEvent::Token(node) => Event::Token(element(node)),
                    ll1::SyntaxEvent::Close(node) => Event::Close(element(node)),
                });
            }
            for token in tree.tokens() {
                tokens.push(element(token));
            }
            for offset in 0..=length + 1 {
                spans_at.push(tree.token_at(offset).map(|token| token.span().range()));
            }
            let errors = tree.errors().to_vec();
            View { root: subtree(tree.root()), events, tokens, spans_at, errors }
        }

        fn subtree(node: ll1::SyntaxNode<'_, '_, SyntaxKind>) -> Subtree {
            let mut children = Vec::new();
            for child in node.children() {
                children.push(subtree(child));
            }
            Subtree { element: element(node), children }
        }

        fn element(node: ll1::SyntaxNode<'_, '_, SyntaxKind>) -> Element {
            let (mut ancestors, mut inner) = (Vec::new(), node);
            while let Some(parent) = inner.parent() {
                ancestors.push((parent.name(), parent.span().range()));
                inner = parent;
            }
            Element {
                kind: format!("{:?}", node.kind()),
                name: node.name(),
                span: node.span().range(),
                text: node.text().to_owned(),
                is_token: node.is_token(),
                ancestors,
            }
        }
    };
}
pub(super) use define_view;
