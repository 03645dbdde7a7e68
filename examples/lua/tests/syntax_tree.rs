//! The syntax trees of real files, whole and with one token wrong.

use std::ops::Range;
use std::{fs, iter, slice};

use test_support::mutation;

use super::{SYMBOLS, WORDS, corpus, tokens};
use crate::grammar::{Parser, SyntaxKind, without_shebang};

type Tree<'input> = ll1::SyntaxTree<'input, SyntaxKind>;
type Node<'tree, 'input> = ll1::SyntaxNode<'tree, 'input, SyntaxKind>;

fn text_of(tree: &Tree) -> String {
    tree.tokens().map(|leaf| leaf.text()).collect()
}

#[test]
#[ignore = "needs the shared corpora"]
fn every_file_reads_back() {
    let files = test_support::corpus::files("lua", "lua");
    let sources: Vec<_> = files.iter().filter_map(|path| fs::read_to_string(path).ok()).collect();
    for source in &sources {
        // A shebang is an error to the grammar, and must come back all the same.
        let tree = Parser::new(source).syntax_tree();
        assert!(text_of(&tree) == *source);
        assert_eq!(tree.errors().is_empty(), without_shebang(source) == source);
    }
    println!("Lua: {} of {} files are UTF-8, and read back", sources.len(), files.len());
    assert!(sources.len() > 60);
}

fn top_level_statements<'tree, 'input>(tree: &'tree Tree<'input>) -> Vec<Node<'tree, 'input>> {
    let block = tree.root().children().find(|child| child.kind() == SyntaxKind::Block).unwrap();
    let is_statement = |node: &Node| matches!(node.kind(), SyntaxKind::Stat | SyntaxKind::RetStat);
    block.children().filter(is_statement).collect()
}

/// Whether two nodes have the same kinds and lengths all the way down.
fn are_alike(left: Node, right: Node) -> bool {
    let key = |node: Node| (node.kind(), node.text().len());
    let (mut lefts, mut rights) = (vec![left], vec![right]);
    while let (Some(left), Some(right)) = (lefts.pop(), rights.pop()) {
        lefts.extend(left.children());
        rights.extend(right.children());
        if key(left) != key(right) || lefts.len() != rights.len() {
            return false;
        }
    }
    true
}

/// The node of `tree` at `start` that is just like `statement`.
fn counterpart<'tree, 'input>(
    statement: Node,
    tree: &'tree Tree<'input>,
    start: usize,
) -> Option<Node<'tree, 'input>> {
    iter::successors(tree.token_at(start), Node::parent)
        .take_while(|node| node.span().start == start)
        .find(|node| node.kind() == statement.kind())
        .filter(|&node| are_alike(statement, node))
}

/// Whether the mistake is a valid way to go on with the statement before it, as `+` is after `x = 1`.
/// No parser could then know where the statement was meant to end.
fn is_continued(statement: Node, tree: &Tree) -> bool {
    let Range { start, end } = statement.span().range();
    let next = iter::successors(tree.token_at(end), |leaf| tree.token_at(leaf.span().end))
        .find(|leaf| leaf.kind() != SyntaxKind::Skipped);
    next.is_some_and(|next| {
        let mut around = iter::successors(Some(next), Node::parent);
        tree.errors().iter().all(|error| next.span().end <= error.span().start)
            && around.any(|node| node.kind() == statement.kind() && node.span().start == start)
    })
}

/// Whether the text is also one in which the statement goes on, with a token too many. `f(a) # (b)` is
/// as near to `f(a)(b)` as to `f(a) g(b)`.
fn is_continued_past(statement: Node, text: &str, error: &ll1::Error) -> bool {
    let without = format!("{} {}", &text[..error.span().start], &text[error.span().end..]);
    let tree = Parser::new(&without).syntax_tree();
    tree.errors().is_empty() && is_continued(statement, &tree)
}

#[derive(Default)]
struct Share {
    kept: usize,
    all: usize,
}

impl Share {
    fn add(&mut self, is_kept: bool) {
        self.kept += usize::from(is_kept);
        self.all += 1;
    }

    fn print(&self, what: &str) {
        let Self { kept, all } = *self;
        println!("Lua: {kept} of {all} {what} ({:.3}%)", 100.0 * kept as f64 / all as f64);
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn one_mistake_leaves_the_other_statements_their_nodes() {
    let vocabulary: Vec<_> = SYMBOLS.split(' ').chain(WORDS.split(' ')).collect();
    let mut rng = fastrand::Rng::with_seed(6);
    let [mut before, mut after, mut at_top]: [Share; 3] = Default::default();
    let (mut broken, mut continued, mut ambiguous) = (0, 0, 0);
    for source in corpus() {
        let (tokens, original) = (tokens(&source), Parser::new(&source).syntax_tree());
        let statements = top_level_statements(&original);
        for _ in 0..30 {
            let wrong = &tokens[rng.usize(..tokens.len())];
            let mutated = mutation::mutate(&source, slice::from_ref(wrong), &vocabulary, &mut rng);
            let tree = Parser::new(&mutated).syntax_tree();
            assert!(text_of(&tree) == mutated);
            let Some(error) = tree.errors().first() else { continue };
            broken += 1;
            for &statement in &statements {
                let Range { start, end } = statement.span().range();
                if start >= wrong.end {
                    let kept = counterpart(statement, &tree, start + mutated.len() - source.len());
                    after.add(kept.is_some());
                    let block = kept.and_then(|node| node.parent());
                    at_top.add(block.and_then(|block| block.parent()) == Some(tree.root()));
                } else if end <= wrong.start {
                    let is_kept = counterpart(statement, &tree, start).is_some();
                    if !is_kept && is_continued(statement, &tree) {
                        continued += 1;
                    } else if !is_kept && is_continued_past(statement, &mutated, error) {
                        ambiguous += 1;
                    } else {
                        assert!(is_kept, "{:?} is lost to {error}", statement.text());
                        before.add(is_kept);
                    }
                }
            }
        }
    }
    println!("Lua: {broken} broken files; {continued} mistakes validly continue a statement");
    println!("Lua: {ambiguous} more are as well a stray token in a statement that goes on");
    before.print("other top-level statements before the mistake keep their nodes");
    after.print("after it keep their nodes");
    at_top.print("after it also stay at the top level");
    assert!(broken >= 1000 && (continued + ambiguous) * 100 <= broken);
    assert!(after.kept * 10 >= after.all * 9);
}
