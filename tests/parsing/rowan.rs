//! The events of a syntax tree are all that it takes to build the tree of `rowan`.

use ll1::{SyntaxEvent, SyntaxTree};
use rowan::{GreenNodeBuilder, Language, NodeOrToken};

ll1::grammar! {
    #![syntax_tree]
    skip r"\s+";
    skip COMMENT = r"#.*";
    token NAME = r"\p{Alphabetic}+";

    File -> Statement*;
    Statement -> "let" Modifier NAME "=" Expr ";";
    Modifier -> "mut" | ε;
    Expr -> #[left(1)] Expr "+" Expr | #[prefix(2)] "-" Expr | "(" Expr ")" | NAME;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Lets {}

impl Language for Lets {
    type Kind = SyntaxKind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> SyntaxKind {
        SyntaxKind::ALL[usize::from(raw.0)]
    }

    fn kind_to_raw(kind: SyntaxKind) -> rowan::SyntaxKind {
        rowan::SyntaxKind(kind as u16)
    }
}

fn to_rowan(tree: &SyntaxTree<SyntaxKind>) -> rowan::SyntaxNode<Lets> {
    let mut builder = GreenNodeBuilder::new();
    for event in tree.events() {
        match event {
            SyntaxEvent::Open(node) => builder.start_node(Lets::kind_to_raw(node.kind())),
            SyntaxEvent::Token(leaf) => builder.token(Lets::kind_to_raw(leaf.kind()), leaf.text()),
            SyntaxEvent::Close(_) => builder.finish_node(),
        }
    }
    rowan::SyntaxNode::new_root(builder.finish())
}

/// Ours is read through `children` and `span`, so the events are not compared with themselves.
fn assert_same_shape(ours: ll1::SyntaxNode<SyntaxKind>, theirs: rowan::SyntaxElement<Lets>) {
    assert_eq!((ours.kind(), ours.span().range()), (theirs.kind(), theirs.text_range().into()));
    match theirs {
        NodeOrToken::Token(token) => assert!(ours.is_token() && ours.text() == token.text()),
        NodeOrToken::Node(node) => {
            assert!(!ours.is_token());
            assert_eq!(ours.children().count(), node.children_with_tokens().count());
            for (ours, theirs) in ours.children().zip(node.children_with_tokens()) {
                assert_same_shape(ours, theirs);
            }
        }
    }
}

#[test]
fn rowan_gets_the_same_text_and_shape() {
    for (text, is_valid) in [
        ("", true),
        ("\u{feff} # only a comment", true),
        ("let é = a + -(b + c); # sum\r\nlet mut d = # inside\n é;\n", true),
        ("let a = b + ; let = ? c; let d = (e", false),
        (") ? let", false),
    ] {
        let tree = Parser::new(text).syntax_tree();
        assert_eq!(tree.errors().is_empty(), is_valid, "{text}");
        let root = to_rowan(&tree);
        assert_eq!(root.text(), text);
        assert_same_shape(tree.root(), root.into());
    }
}
