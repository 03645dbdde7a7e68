//! What holds for every syntax tree of every input.

use ll1::{Error, ErrorKind};

/// The default of `max_errors`.
const MAX_ERRORS: usize = 100;

/// A tree has the errors of `recovering()`, but for those of actions.
pub fn check_errors(of_tree: &[Error], recovered: &[Error]) {
    let syntax: Vec<Error> =
        recovered.iter().filter(|error| error.kind() != ErrorKind::Action).cloned().collect();
    if recovered.len() < MAX_ERRORS {
        assert_eq!(of_tree, syntax);
    } else {
        // Errors of actions count towards the limit, so the tree may have got further.
        assert!(of_tree.starts_with(&syntax) && of_tree.len() <= MAX_ERRORS);
    }
}

/// The leaves add up to the text, and `events`, `tokens`, `token_at`, `children`, `parent` and `span`
/// all describe the same tree. It is a macro because the bound on a tree's kind is not public.
macro_rules! check_structure {
    ($kind:ty, $text:expr, $tree:expr) => {{
        let (text, tree): (&str, &ll1::SyntaxTree<'_, $kind>) = ($text, $tree);
        assert_eq!(tree.tokens().map(|leaf| leaf.text()).collect::<String>(), text);
        assert_eq!(tree.root().span().range(), 0..text.len());
        assert_eq!(tree.token_at(text.len()), None);

        let mut leaves = tree.tokens();
        // Each open node, with those of its children that no event has named yet.
        let mut open = Vec::new();
        let mut offset = 0;
        for event in tree.events() {
            if let ll1::SyntaxEvent::Open(node) | ll1::SyntaxEvent::Token(node) = event {
                assert_eq!(node.span().start, offset);
                assert_eq!(node.parent(), open.last().map(|&(parent, _)| parent));
                let expected =
                    open.last_mut().map_or(Some(tree.root()), |(_, rest)| Iterator::next(rest));
                assert_eq!(Some(node), expected);
                assert!(node.kind() != <$kind>::Error || !tree.errors().is_empty());
            }
            match event {
                ll1::SyntaxEvent::Open(node) => {
                    assert!(!node.is_token());
                    open.push((node, node.children()));
                }
                ll1::SyntaxEvent::Token(leaf) => {
                    assert!(leaf.is_token() && leaf.children().next().is_none());
                    assert!(leaf.span().end > offset, "a token is made up");
                    assert_eq!(leaves.next(), Some(leaf));
                    assert_eq!(tree.token_at(offset), Some(leaf));
                    offset = leaf.span().end;
                    assert_eq!(tree.token_at(offset - 1), Some(leaf));
                }
                ll1::SyntaxEvent::Close(node) => {
                    let (opened, mut rest) = open.pop().expect("a node is open");
                    assert_eq!((opened, rest.next(), node.span().end), (node, None, offset));
                    let mut ends = node.children().next().into_iter().chain(node.children().last());
                    assert!(open.is_empty() || ends.all(|end| end.kind() != <$kind>::Skipped));
                }
            }
        }
        assert!(open.is_empty() && leaves.next().is_none());
        assert!(tree.clone() == *tree);
    }};
}
pub(crate) use check_structure;
