//! What rust-analyzer makes of a grammar. These tests need one, so they are ignored by default.

mod completion;
mod document;
mod hover;
mod navigation;
mod server;

/// Has every kind of name, in every kind of place. `/*other*/` follows a word that only looks like one.
const LANGUAGE: &str = r#"
#![deny(warnings)]
#![forbid(unexpected_cfgs)]

#[derive(Debug, Clone, PartialEq)]
pub struct Amount/*other*/(pub i64);

ll1::grammar! {
    #![syntax_tree]
    #![visit]
    #![spans]
    skip r"\s+";
    /// Up to the end of the line.
    skip COMMENT = "//.*";
    /// Some digits.
    token NUMBER = r"[0-9]+";
    token NAME = r"[a-z]+";
    token COMMA = ",";

    Program -> Statement* "end";
    /// A single step.
    #[recover]
    Statement -> Block | "program" ";" | NAME "=" Amount ";" | "do" (Block | NUMBER) => Do;
    pub Block -> "{" body:Statement* "}";
    Statement -> "list" Listed<Block> "." | "count" total:Many<NAME> ";" | if_part;
    if_part -> "if" Listed<(NUMBER | Block)> "then";

    /// Terms, added up.
    pub Amount: Amount/*other*/ -> terms:Term+ % COMMA => { Amount/*other*/(terms.iter().sum()) };
    Term: i64 -> n:NUMBER => { n.parse()? } | "(" Small ")" | sign:("+" Small | "-") => {
        match sign { TermGroup1::Plus(value) => value, TermGroup1::Minus => 0 }
    };
    Small: core::primitive::i64 -> "0" => { 0 };

    /// With commas between.
    Listed<Element> -> Element* %% COMMA;
    Many<One>: Vec<One> -> "[" all:One* "]" => { all };
    /// For later.
    Spare: u8 -> NAME Term => { 1 };
}

pub fn inner<'a, 'input>(statement: &'a Statement<'input>) -> Option<&'a Block<'input>> {
    match statement {
        Statement::Block(block, _) => Some(block),
        Statement::Program/*other*/(_) => unreachable!(),
        _ => None,
    }
}

pub const KINDS: [SyntaxKind; 2] = [SyntaxKind::Block, SyntaxKind::Term];
"#;

/// Has tokens from elsewhere and generics, and stands in a function.
const EXTERNAL: &str = r#"
#[derive(Debug)]
pub enum Tok { Digit(u8), Dot }

pub fn read() {
    ll1::grammar! {
        extern Tok;
        params<T: Default>(_seed: &T);
        /// From 0 to 9.
        token DIGIT: u8 = Tok::Digit(value) => { value };
        token DOT = Tok::Dot;

        Version -> DIGIT Rest?;
        Rest -> DOT Made;
        Made: T -> DIGIT => { T::default() };
    }
    let _: Option<Rest<u8>> = None;
}
"#;

/// A small grammar with `rules` in the middle, which may have any error.
fn small_grammar(rules: &str) -> String {
    format!(
        r#"
ll1::grammar! {{
    token WORD = r"[a-z]+";
    skip BLANK = " ";
    Start -> Pair Count Twice<WORD>;
    {rules}
    Pair -> "(" WORD ")";
    Count: usize -> words:WORD* "." => {{ words.len() }};
    Twice<Part> -> Part Part;
}}
pub fn first(_: Pair<'_>) {{}}
"#
    )
}
