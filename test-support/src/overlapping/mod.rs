//! A `#![contextual]` grammar whose tokens overlap, as data and as text for the macro.

pub mod random;
mod vocabulary;

use std::fmt::{self, Display};

use crate::written::{Written, joined, when};

/// A whole grammar. It displays as the text inside `grammar! { … }`.
pub struct Overlapping {
    /// The rules. Their token `n` is `tokens[n]`.
    pub written: Written,
    /// Each is used by some rule.
    pub tokens: Vec<Token>,
    /// The regexes of its `skip`s. With `None` it declares none, and with none it has `#![no_skip]`.
    pub skips: Option<&'static [&'static str]>,
}

/// A literal, or a declared token with its attributes.
#[derive(Clone, Copy, PartialEq)]
pub struct Token {
    /// What it matches.
    pub pattern: Pattern,
    /// Whether it has `#[raw]`.
    pub is_raw: bool,
    /// Whether it has `#[prefer]`.
    pub is_preferred: bool,
    /// The list of its `#[except]`.
    pub exceptions: &'static [Exception],
}

/// What a token matches.
#[derive(Clone, Copy, PartialEq)]
pub enum Pattern {
    /// `"if"` or `"if"i`
    Literal(Literal),
    /// `token NAME = r"regex";`
    Regex {
        /// What the rules call it.
        name: &'static str,
        /// Its definition.
        regex: &'static str,
        /// Texts that it matches, many of which other tokens match too.
        samples: &'static [&'static str],
    },
}

/// An ASCII text in quotes.
#[derive(Clone, Copy, PartialEq)]
pub struct Literal {
    /// What is between the quotes.
    pub text: &'static str,
    /// Whether `i` follows.
    pub ignores_case: bool,
}

/// An entry in the list of `#[except]`.
#[derive(Clone, Copy, PartialEq)]
pub enum Exception {
    /// One word.
    Word(Literal),
    /// `keywords`
    Keywords,
}

impl Pattern {
    /// Some texts that it matches.
    pub fn samples(&self) -> &[&'static str] {
        match self {
            Self::Literal(literal) => std::slice::from_ref(&literal.text),
            Self::Regex { samples, .. } => samples,
        }
    }
}

impl Literal {
    /// Whether it matches all of `text`.
    pub fn matches(self, text: &str) -> bool {
        text == self.text || self.ignores_case && text.eq_ignore_ascii_case(self.text)
    }

    /// Whether it is spelled like a name.
    pub fn is_keyword(self) -> bool {
        self.text.chars().all(|character| character.is_ascii_alphabetic())
    }
}

impl Display for Overlapping {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rewrite = when(self.written.rewrite, " #![rewrite]");
        let no_skip = when(self.skips == Some(&[]), " #![no_skip]");
        writeln!(out, "    #![contextual]{rewrite}{no_skip}")?;
        for regex in self.skips.unwrap_or_default() {
            writeln!(out, "    skip r\"{regex}\";")?;
        }
        let mut rules = String::new();
        self.written.write_rules(&mut rules)?;
        for (index, token) in self.tokens.iter().enumerate() {
            rules = rules.replace(&format!("\"t{index}\""), &token.pattern.to_string());
            let Pattern::Regex { name, regex, .. } = token.pattern else { continue };
            let (raw, prefer) =
                (when(token.is_raw, "#[raw] "), when(token.is_preferred, "#[prefer] "));
            let except = format!("#[except({})] ", joined(token.exceptions, ", "));
            let except = when(!token.exceptions.is_empty(), &except);
            writeln!(out, "    {raw}{prefer}{except}token {name} = r\"{regex}\";")?;
        }
        out.write_str(&rules)
    }
}

/// As a rule names it.
impl Display for Pattern {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Literal(literal) => literal.fmt(out),
            Self::Regex { name, .. } => out.write_str(name),
        }
    }
}

impl Display for Literal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:?}{}", self.text, when(self.ignores_case, "i"))
    }
}

impl Display for Exception {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => word.fmt(out),
            Self::Keywords => out.write_str("keywords"),
        }
    }
}
