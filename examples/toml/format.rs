//! A formatter on the syntax tree.
//!
//! It changes only white space: one space around `=`, after a comma, inside braces and before a
//! comment; at most one blank line in a row; and no indentation, except in an array of several lines.
//! An entry with a syntax error in it is copied as it is.

use ll1::{SyntaxNode, SyntaxTree};

use crate::document::Builder;
use crate::grammar::{Parser, SyntaxKind};

type Leaf<'tree, 'input> = SyntaxNode<'tree, 'input, SyntaxKind>;

const INDENT: &str = "    ";

/// Without a bound, the output for deeply nested arrays would be quadratic in the input.
const MAX_INDENTS: usize = 16;

const BYTE_ORDER_MARK: &str = "\u{feff}";

/// The document, laid out anew.
pub fn format(text: &str) -> String {
    let tree = Parser::new(text, &mut Builder::default()).syntax_tree();
    let leaves: Vec<Leaf> = tree.tokens().collect();
    let mut printer = Printer::default();
    // An entry is a line, or several if a value spans them.
    for entry in leaves.split_inclusive(|leaf| is_line_break(leaf) && is_in(leaf, SyntaxKind::Toml))
    {
        if is_broken(entry, &tree) {
            printer.copy(entry);
        } else {
            entry.iter().for_each(|&leaf| printer.lay_out(leaf));
        }
    }
    printer.finish()
}

/// A missing token leaves no `Error` node, and an `Error` node need not be where its error is. So
/// both are looked for.
fn is_broken(entry: &[Leaf], tree: &SyntaxTree<SyntaxKind>) -> bool {
    let (first, last) = (entry[0], entry[entry.len() - 1]);
    let is_last = last.span().end == tree.root().span().end;
    let mut places = tree.errors().iter().map(|error| error.span().start);
    places.any(|place| first.span().start <= place && (place < last.span().end || is_last))
        || entry.iter().any(|leaf| is_in(leaf, SyntaxKind::Error))
}

fn is_line_break(leaf: &Leaf) -> bool {
    leaf.kind() == SyntaxKind::NewlineToken
}

fn is_in(leaf: &Leaf, kind: SyntaxKind) -> bool {
    leaf.parent().is_some_and(|parent| parent.kind() == kind)
}

/// Whether a space goes between two neighbours on a line.
fn are_spaced(left: SyntaxKind, right: SyntaxKind) -> bool {
    use SyntaxKind::{CommaToken, CommentToken, EqToken, LBraceToken, RBraceToken, RBracketToken};
    match (left, right) {
        (LBraceToken, RBraceToken) | (CommaToken, RBracketToken) => false,
        (EqToken | CommaToken | LBraceToken, _) | (_, EqToken | CommentToken | RBraceToken) => true,
        _ => false,
    }
}

#[derive(Default)]
struct Printer<'input> {
    output: String,
    /// The last token of the current line, if it has one.
    previous: Option<SyntaxKind>,
    /// How many times the current line is indented.
    indents: usize,
    /// The same, for the line on which each open array began.
    open_arrays: Vec<usize>,
    /// The last line break, which tells how this file writes them.
    line_break: Option<&'input str>,
    /// A blank line, held back until something follows it.
    blank_line: Option<&'input str>,
}

impl<'input> Printer<'input> {
    fn copy(&mut self, entry: &[Leaf]) {
        self.output.extend(self.blank_line.take());
        self.output.extend(entry.iter().map(Leaf::text));
    }

    fn lay_out(&mut self, leaf: Leaf<'_, 'input>) {
        match leaf.kind() {
            SyntaxKind::Skipped if leaf.text().starts_with(BYTE_ORDER_MARK) => {
                self.output.push_str(BYTE_ORDER_MARK);
            }
            SyntaxKind::Skipped => {}
            SyntaxKind::NewlineToken => self.end_line(leaf.text()),
            _ => self.token(leaf),
        }
    }

    fn token(&mut self, leaf: Leaf) {
        let (kind, is_in_array) = (leaf.kind(), is_in(&leaf, SyntaxKind::Array));
        let closed = self.open_arrays.pop_if(|_| is_in_array && kind == SyntaxKind::RBracketToken);
        match self.previous.replace(kind) {
            Some(previous) if are_spaced(previous, kind) => self.output.push(' '),
            Some(_) => {}
            None => {
                let inside = self.open_arrays.last().map_or(0, |indents| indents + 1);
                self.indents = closed.unwrap_or(inside).min(MAX_INDENTS);
                self.output.extend(self.blank_line.take());
                self.output.extend(std::iter::repeat_n(INDENT, self.indents));
            }
        }
        self.output.push_str(leaf.text());
        if is_in_array && kind == SyntaxKind::LBracketToken {
            self.open_arrays.push(self.indents);
        }
    }

    fn end_line(&mut self, line_break: &'input str) {
        self.line_break = Some(line_break);
        if self.previous.take().is_some() {
            self.output.push_str(line_break);
        } else if self.output.ends_with('\n') {
            self.blank_line = Some(line_break);
        }
    }

    fn finish(mut self) -> String {
        self.end_line(self.line_break.unwrap_or("\n"));
        self.output
    }
}
