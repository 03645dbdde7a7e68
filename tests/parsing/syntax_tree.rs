//! `#![syntax_tree]`: the shape of the tree, its kinds, and what becomes of errors.

use ll1::{SyntaxEvent, SyntaxTree};

/// The tree on one line: `Rule(…)` for a node, and its text for a leaf. `·` is a space.
macro_rules! brackets {
    ($tree:expr) => {{
        let mut out = String::new();
        for event in $tree.events() {
            match event {
                SyntaxEvent::Open(node) => out += &format!("{}[", node.name()),
                SyntaxEvent::Token(leaf) => out += &leaf.text().replace(' ', "·"),
                SyntaxEvent::Close(_) => out += "]",
            }
        }
        out
    }};
}

mod block {
    ll1::grammar! {
        #![syntax_tree]
        skip r"\s+";
        skip COMMENT = r"#.*";
        token NAME = r"[a-z]+";

        Block -> Stmt*;
        pub Stmt -> "let" Mutable NAME "=" Expr ";" | "{" Block "}";
        Mutable -> "mut"?;
        Expr ->
            | #[left(1)]    Expr "+" Expr
            | #[left(2)]    Expr "*" Expr
            | #[prefix(3)]  "-" Expr
            | #[postfix(4)] Expr "(" Expr* % "," ")"
            | NAME;
    }
}

fn block(text: &str) -> SyntaxTree<'_, block::SyntaxKind> {
    let tree = block::Parser::new(text).syntax_tree();
    assert_eq!(tree.tokens().map(|leaf| leaf.text()).collect::<String>(), text);
    tree
}

#[test]
fn a_node_is_one_use_of_a_rule() {
    assert_eq!(
        brackets!(block("let a=-b+c*d(e,f);")),
        "Block[Stmt[letMutable[]·a=Expr[Expr[-Expr[b]]+Expr[Expr[c]*Expr[Expr[d](Expr[e],Expr[f])]]];]]"
    );
}

#[test]
fn skipped_text_is_in_the_innermost_node_with_tokens_on_both_sides() {
    assert_eq!(
        brackets!(block("\u{feff} { let mut a = b ; } ")),
        "Block[\u{feff}·Stmt[{·Block[Stmt[let·Mutable[mut]·a·=·Expr[b]·;]]·}]·]"
    );
    assert_eq!(brackets!(block("  ")), "Block[··]");
    assert_eq!(brackets!(block("")), "Block[]");
    assert_eq!(brackets!(block("{ }")), "Block[Stmt[{Block[]·}]]");
}

#[test]
fn a_named_skip_has_its_own_kind() {
    use block::SyntaxKind::{CommentToken, LBraceToken, RBraceToken, Skipped};
    let tree = block("{ # a\n#b\n}");
    let kinds: Vec<_> = tree.tokens().map(|leaf| leaf.kind()).collect();
    assert_eq!(
        kinds,
        [LBraceToken, Skipped, CommentToken, Skipped, CommentToken, Skipped, RBraceToken]
    );
    let names: Vec<_> = tree.tokens().take(3).map(|leaf| leaf.name()).collect();
    assert_eq!(names, ["\"{\"", "Skipped", "COMMENT"]);
}

#[test]
fn a_leaf_is_found_by_its_offset() {
    let tree = block("let ab=c;");
    let text_at = |offset| tree.token_at(offset).map(|leaf| leaf.text());
    assert_eq!([3, 4, 5, 6, 9].map(text_at), [Some(" "), Some("ab"), Some("ab"), Some("="), None]);
    let above = std::iter::successors(tree.token_at(7), |node| node.parent());
    assert_eq!(
        above.map(|node| node.name()).collect::<Vec<_>>(),
        ["NAME", "Expr", "Stmt", "Block"]
    );
}

#[test]
fn a_pub_rule_has_a_method() {
    assert_eq!(brackets!(block::Parser::new("{}").syntax_tree_stmt()), "Stmt[{Block[]}]");
}

#[test]
fn what_recovery_passes_over_is_in_error_nodes_and_the_rest_keeps_its_shape() {
    for (text, expected) in [
        ("let a=b $;{}", "Block[Stmt[letMutable[]·a=Expr[b]·Error[$];]Stmt[{Block[]}]]"),
        ("let a b;{}", "Block[Stmt[letMutable[]·a·Expr[b];]Stmt[{Block[]}]]"),
        ("{let a=b", "Block[Stmt[{Block[Stmt[letMutable[]·a=Expr[b]]]]]"),
        ("{} ; ; {}", "Block[Stmt[{Block[]}]·Error[;·;]·Stmt[{Block[]}]]"),
    ] {
        let tree = block(text);
        assert_eq!(brackets!(tree), expected);
        assert_eq!(tree.errors(), block::Parser::new(text).recovering().parse().errors);
        assert_eq!(tree.errors().len(), 1);
    }
}

#[test]
fn rewrites_do_not_show_and_no_action_runs() {
    ll1::grammar! {
        #![syntax_tree]
        #![rewrite]
        params(runs: &mut usize);

        Path: () -> Path "." Name => { *runs += 1; } | Name "!" => { *runs += 1; } | Name => { *runs += 1; };
        Name: () -> "a";
    }
    let mut runs = 0;
    let tree = Parser::new("a!.a.a", &mut runs).syntax_tree();
    assert_eq!(brackets!(tree), "Path[Path[Path[Name[a]!].Name[a]].Name[a]]");
    assert_eq!(runs, 0);
}

#[test]
fn colliding_kinds_are_told_apart() {
    ll1::grammar! {
        #![syntax_tree]
        token STRING = r#""[^"]*""#;

        Error -> "string" STRING StringToken;
        StringToken -> "!";
    }
    let tree = Parser::new("string\"\"!").syntax_tree();
    let kinds: Vec<_> = tree.root().children().map(|child| child.kind()).collect();
    assert_eq!(
        kinds,
        [SyntaxKind::StringLiteral, SyntaxKind::StringToken, SyntaxKind::StringTokenRule]
    );
    assert_eq!(tree.root().kind(), SyntaxKind::ErrorRule);
    assert!(SyntaxKind::ALL.iter().enumerate().all(|(index, &kind)| kind as usize == index));
}

#[test]
fn tokens_in_context_keep_their_kinds() {
    ll1::grammar! {
        #![contextual]
        #![syntax_tree]
        skip SPACE = r" +";
        token NAME = r"[a-z]+";
        #[raw] token CHARS = r"[^'{]+";

        Text -> "'" (CHARS | "{" NAME "}")* "'";
    }
    let tree = Parser::new("' a{ b}'").syntax_tree();
    let names: Vec<_> = tree.tokens().map(|leaf| leaf.name()).collect();
    assert_eq!(names, ["\"'\"", "CHARS", "\"{\"", "SPACE", "NAME", "\"}\"", "\"'\""]);
}
