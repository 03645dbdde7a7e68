//! lelwel, whose tree is lossless. Its grammar makes the same nodes as ll1's.

use logos::Logos;

#[derive(logos::Logos, Clone, Copy, Debug, PartialEq)]
#[allow(clippy::upper_case_acronyms, reason = "lelwel needs the name `EOF`")]
pub enum Token {
    EOF,
    Error,
    #[regex(r"[ \t\n\r]+")]
    Whitespace,
    #[token("null")]
    Null,
    #[token("true")]
    True,
    #[token("false")]
    False,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
}

include!(concat!(env!("OUT_DIR"), "/generated.rs"));

impl<'a> ParserCallbacks<'a> for Parser<'a> {
    type Diagnostic = Span;
    type Context = ();

    fn create_tokens(_: &mut (), text: &'a str, errors: &mut Vec<Span>) -> (Vec<Token>, Vec<Span>) {
        let (mut tokens, mut spans) = (Vec::new(), Vec::new());
        for (token, span) in Token::lexer(text).spanned() {
            if token.is_err() {
                errors.push(span.clone());
            }
            tokens.push(token.unwrap_or(Token::Error));
            spans.push(span);
        }
        (tokens, spans)
    }

    fn create_diagnostic(&self, span: Span, _message: String) -> Span {
        span
    }
}

pub fn parse(text: &str) -> Option<Cst<'_>> {
    let mut errors = Vec::new();
    let tree = Parser::new(text, &mut errors).parse(&mut errors);
    errors.is_empty().then_some(tree)
}

/// The texts of a tree's leaves, in order.
pub fn leaves(tree: Cst<'_>) -> Vec<&str> {
    let text = |node: &Node| match *node {
        Node::Token(_, index) => Some(tree.span_text(index)),
        Node::Rule(..) => None,
    };
    tree.data.nodes.iter().filter_map(text).collect()
}
