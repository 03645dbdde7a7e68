//! Seeded random grammars for the tests of spans, arenas and syntax trees.
//!
//! They are those of [`crate::written::random`], with mostly tree rules. Their literals are spelled
//! `<0>`, `<1>`, …, so that they need no space between them.

use fastrand::Rng;

use crate::written::random::{self, Family};
use crate::written::{Ending, RuleKind, Written, joined, when};

/// What picks a grammar.
#[derive(Clone, Copy, Debug)]
pub struct Recipe {
    /// Which features of the notation it uses.
    pub family: Family,
    /// Whether it has `#![contextual]`, and with it the tokens `ANY` and `RAW`.
    pub is_contextual: bool,
    /// The same seed always gives the same grammar.
    pub seed: u64,
}

/// A grammar that is compiled twice: with spans and a syntax tree, and in an arena.
pub struct TreeGrammar {
    /// The rules. Every entry point is a tree rule.
    pub written: Written,
    /// The number of the token `ANY`, which matches the text of every literal.
    pub any: Option<usize>,
    /// The number of the token `RAW`, which matches spaces and comments too.
    pub raw: Option<usize>,
    /// Whether the trees in the arena have spans.
    pub arena_has_spans: bool,
}

/// The text of `tests/trees/random/compiled.rs`.
pub fn source(recipes: &[Recipe]) -> String {
    let mut source =
        "// Written by the tests of `ll1-codegen`: see `mod.rs`.\nsuper::cases! {\n".to_owned();
    for (index, recipe) in recipes.iter().enumerate() {
        let grammar = recipe.grammar();
        let entries = grammar.written.entries().map(|rule| match rule {
            0 => "0: parse syntax_tree".to_owned(),
            _ => format!("{rule}: parse_r{rule} syntax_tree_r{rule}"),
        });
        let Recipe { family, is_contextual, seed } = recipe;
        source += &format!(
            "case{index} {family:?} {is_contextual} {seed} [{}] {{\n{}}} {{\n{}}}\n",
            joined(entries, " "),
            grammar.ordinary_text(),
            grammar.arena_text(),
        );
    }
    source + "}\n"
}

impl Recipe {
    /// It may have conflicts: the tests of `ll1-codegen` pick those that have none.
    pub fn grammar(self) -> TreeGrammar {
        let mut written = random::grammar(self.family, self.seed);
        let rng = &mut Rng::with_seed(self.seed);
        favour_trees(&mut written, rng);
        let count = if self.is_contextual { 2 } else { 0 };
        let named = rng.choose_multiple(0..written.tokens, count);
        let (any, raw) = (named.first().copied(), named.get(1).copied());
        TreeGrammar { written, any, raw, arena_has_spans: rng.bool() }
    }
}

impl TreeGrammar {
    /// The text for the macro, with spans and a syntax tree.
    pub fn ordinary_text(&self) -> String {
        self.text("#![spans] #![syntax_tree]", "log: &Log")
    }

    /// The text for the macro, with an arena.
    pub fn arena_text(&self) -> String {
        let attributes = format!("#![arena(bump)]{}", when(self.arena_has_spans, " #![spans]"));
        self.text(&attributes, "log: &Log, bump: &'input bumpalo::Bump")
    }

    /// A token as the rules write it.
    pub fn token_name(&self, token: usize) -> String {
        match Some(token) {
            named if named == self.any => "ANY".into(),
            named if named == self.raw => "RAW".into(),
            _ => format!("\"<{token}>\""),
        }
    }

    /// Whether a token is written as its text.
    pub fn is_literal(&self, token: usize) -> bool {
        ![self.any, self.raw].contains(&Some(token))
    }

    fn text(&self, attributes: &str, params: &str) -> String {
        let mut rules = String::new();
        self.written.write_rules(&mut rules).expect("a string takes any text");
        for token in 0..self.written.tokens {
            rules = rules.replace(&format!("\"t{token}\""), &self.token_name(token));
        }
        let rewrite = when(self.written.rewrite, " #![rewrite]");
        let contextual = when(self.any.is_some(), " #![contextual]");
        let skips = r##"skip r"[ \n]+"; skip COMMENT = r"#[a-zé]*";"##;
        let any = when(self.any.is_some(), r#" token ANY = r"<[0-9]+>";"#);
        let raw = when(self.raw.is_some(), r#" #[raw] token RAW = r"[ #a-zé]+";"#);
        format!(
            "    {attributes}{rewrite}{contextual} params({params});\n    {skips}{any}{raw}\n{rules}"
        )
    }
}

/// A few rules stay typed or `()`: they have nodes in the syntax tree only.
fn favour_trees(written: &mut Written, rng: &mut Rng) {
    let mut number = 0;
    for rule in &mut written.rules {
        if rule.is_entry || rng.bool() {
            rule.kind = RuleKind::Tree;
        }
        let is_enum = rule.alternatives.len() > 1;
        for alternative in &mut rule.alternatives {
            number += 1;
            alternative.ending = match rule.kind {
                RuleKind::Tree if is_enum => Ending::Label(number),
                RuleKind::Tree | RuleKind::Unit => Ending::Nothing,
                RuleKind::Typed => {
                    Ending::Action { number, takes_span: rng.bool(), can_fail: rng.bool() }
                }
            };
        }
    }
}
