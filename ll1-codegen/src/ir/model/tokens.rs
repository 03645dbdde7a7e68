//! The tokens of a grammar, and where they come from.

use proc_macro2::TokenStream;

use super::types::Ty;
use crate::diagnostic::Place;
use crate::ir::except::Except;
use crate::ir::rust::Parsed;

/// What the parser reads.
#[derive(Clone)]
pub enum Input {
    /// A string, for which we generate the lexer.
    Text(Skipping),
    /// Tokens of this type, from the user's lexer.
    Extern(Box<Parsed<syn::Type>>),
}

/// What the lexer passes over between tokens.
#[derive(Clone)]
pub enum Skipping {
    /// No `skip` was declared.
    WhiteSpace,
    /// Empty under `#![no_skip]`.
    Declared(Vec<Regex>),
}

#[derive(Clone)]
pub struct Token {
    /// As written in a rule: `"+"`, `"select"i`, `NUMBER`. A `'c'` is `"c"`.
    pub notation: String,
    /// What run-time errors call it: `"+"`, `"select"`, `NUMBER`, or its `#[name]`.
    pub name: String,
    /// Its declaration, or the first use of a literal.
    pub place: Place,
    /// Whole `#[doc = …]` attributes.
    pub docs: Vec<TokenStream>,
    pub pattern: Pattern,
    pub ty: Ty,
}

/// What a token matches.
#[derive(Clone)]
pub enum Pattern {
    Literal {
        text: String,
        ignore_case: bool,
    },
    Regex(Regex),
    /// Under `extern`: the Rust pattern, and the block that gives a typed token its value.
    Extern {
        pattern: TokenStream,
        value: Option<proc_macro2::Group>,
    },
    /// Nothing. This is a literal that only unreachable rules use, or a declaration with an error.
    Dropped,
}

/// The regex of a `token` or a `skip`, with the attributes that bear on lexing.
#[derive(Clone)]
pub struct Regex {
    pub source: String,
    /// The string literal.
    pub place: Place,
    /// Its `#[prefer]`, if it has one.
    pub prefer: Option<Place>,
    /// The path in `#[scan(path)]`.
    pub scan: Option<TokenStream>,
    /// Set by `#[raw]`: nothing is skipped where this token can come next.
    pub is_raw: bool,
    /// The name of a `skip` that has one.
    pub skip_name: Option<(String, Place)>,
    pub except: Option<Except>,
}

impl Token {
    /// What a compile error calls it: a literal in its quotes, or a name in backticks.
    pub fn quoted(&self) -> String {
        if self.notation.starts_with('"') {
            self.notation.clone()
        } else {
            format!("`{}`", self.notation)
        }
    }

    /// What stands for it in an example: the text of a literal unless that could not be seen, else its
    /// name.
    pub fn sample(&self) -> &str {
        let name = &self.notation;
        let text = match &self.pattern {
            Pattern::Literal { text, .. } => text,
            _ => name.strip_prefix('"').and_then(|name| name.strip_suffix('"')).unwrap_or(name),
        };
        let is_hidden =
            text.is_empty() || text.contains(|c: char| c.is_whitespace() || c.is_control());
        if is_hidden { name } else { text }
    }
}
