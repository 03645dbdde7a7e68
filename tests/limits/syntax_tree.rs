//! Nothing about a syntax tree recurses, and past a limit it still holds all the text.

use std::fmt::{self, Write};

use ll1::{ErrorKind, SyntaxEvent, SyntaxTree};

use crate::depth::{MILLION, nested, on_a_small_stack};

ll1::grammar! {
    #![syntax_tree]

    Expr ->
        | #[left(1)] Expr "+" Expr
        | #[right(2)] Expr "^" Expr
        | "(" Expr ")"
        | "x";
}

/// Counts what is printed, and keeps none of it.
#[derive(Default)]
struct Sink {
    bytes: usize,
}

impl Write for Sink {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.bytes += text.len();
        Ok(())
    }
}

/// Builds, walks, clones, compares, prints and drops the tree of a text, which is a million deep.
fn exercise(text: String, errors: usize) {
    on_a_small_stack(move || {
        let tree = Parser::new(&text).syntax_tree();
        assert_eq!(tree.errors().len(), errors);

        let (mut depth, mut deepest, mut read_back) = (0, (0, tree.root()), String::new());
        for event in tree.events() {
            match event {
                SyntaxEvent::Open(_) => depth += 1,
                SyntaxEvent::Token(leaf) => {
                    read_back.push_str(leaf.text());
                    if depth > deepest.0 {
                        deepest = (depth, leaf);
                    }
                }
                SyntaxEvent::Close(_) => depth -= 1,
            }
        }
        assert!(depth == 0 && deepest.0 >= MILLION && read_back == text);
        let ancestors = std::iter::successors(deepest.1.parent(), |node| node.parent());
        assert_eq!(ancestors.count(), deepest.0);

        assert!(tree.clone() == tree);
        assert!(tree != Parser::new("x").syntax_tree());

        let mut sink = Sink::default();
        write!(sink, "{tree}").unwrap();
        assert!(sink.bytes > MILLION * "Expr 0..1".len());
    });
}

#[test]
fn a_million_parentheses() {
    exercise(nested("(", "x", ")", MILLION), 0);
}

#[test]
fn a_million_operators_that_lean_left_or_right() {
    exercise(nested("x+", "x", "", MILLION), 0);
    exercise(nested("x^", "x", "", MILLION), 0);
}

#[test]
fn an_error_at_the_deepest_point() {
    exercise(nested("(", "x ?", ")", MILLION), 1);
}

#[test]
fn a_million_parentheses_that_are_never_closed() {
    exercise(nested("(", "x", "", MILLION), 1);
}

/// The text of the `Error` node in which a tree ends.
fn rest<'input>(tree: &SyntaxTree<'input, SyntaxKind>, text: &str) -> &'input str {
    assert_eq!(tree.tokens().map(|leaf| leaf.text()).collect::<String>(), text);
    let last = tree.tokens().next_back().unwrap().parent().unwrap();
    assert_eq!(last.kind(), SyntaxKind::Error);
    assert!(last.children().all(|child| child.is_token()));
    last.text()
}

#[test]
fn past_max_depth_the_rest_is_one_error_node() {
    let text = nested("(", "x", ")", 1000);
    let tree = Parser::new(&text).max_depth(100).syntax_tree();
    let [error] = tree.errors() else { panic!("{:?}", tree.errors()) };
    assert_eq!(error.kind(), ErrorKind::TooDeep);
    assert!((100..110).contains(&error.span().start), "{error}");
    assert_eq!(rest(&tree, &text), &text[error.span().start..]);
    assert_eq!(tree.token_at(99).unwrap().parent().unwrap().kind(), SyntaxKind::Expr);
}

#[test]
fn past_max_errors_the_rest_is_one_error_node() {
    let part = "(x + x ? + x) + x + x + ";
    let text = part.repeat(200) + "x";
    let by_default = Parser::new(&text).syntax_tree();
    let limited = Parser::new(&text).recovering().max_errors(3).syntax_tree();
    for (tree, limit) in [(by_default, 100), (limited, 3)] {
        assert_eq!(tree.errors().len(), limit);
        let start = text.len() - rest(&tree, &text).len();
        let last_error = tree.errors()[limit - 1].span().start;
        assert!((last_error..=last_error + part.len()).contains(&start), "{start}");
    }
}
