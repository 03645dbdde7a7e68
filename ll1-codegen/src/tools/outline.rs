//! The shape of a grammar as it was written, without types, bindings or actions.

use ll1_core::index::IdVec;

use crate::ir::model::{self, Input, Model};
pub use crate::ir::model::{RuleId, TokenId};

/// The rules and tokens of a grammar. Rules with parameters have been expanded.
pub struct Outline {
    /// The first is the start symbol.
    pub rules: IdVec<RuleId, Rule>,
    /// Declared ones and literals.
    pub tokens: IdVec<TokenId, Token>,
    /// Whether the tokens come from the user's own lexer.
    pub is_extern: bool,
}

/// All the definitions of one name.
pub struct Rule {
    /// As a use of it is written.
    pub name: String,
    /// Never empty.
    pub alternatives: Vec<Vec<Item>>,
}

/// An atom with its suffix.
pub struct Item {
    /// What is matched.
    pub atom: Atom,
    /// How often.
    pub repeat: Repeat,
}

/// What an item matches once.
pub enum Atom {
    /// A literal or a declared token.
    Token(TokenId),
    /// A use of a rule.
    Rule(RuleId),
    /// Alternatives in parentheses. The compiler bounds how deeply they nest.
    Group(Vec<Vec<Item>>),
    /// A mistake, which has its error.
    Invalid,
}

/// How often an atom is matched.
pub enum Repeat {
    /// No suffix.
    Once,
    /// `X?`
    Optional,
    /// `X*` or `X+`
    List {
        /// `+` rather than `*`.
        at_least_one: bool,
        /// What follows `%` or `%%`.
        separator: Option<Atom>,
        /// `%%` rather than `%`.
        may_trail: bool,
    },
}

/// A literal or a declared token.
pub struct Token {
    /// As written in a rule: `"+"`, `"select"i`, `NUMBER`.
    pub notation: String,
    /// What it matches.
    pub pattern: Pattern,
}

/// What a token matches.
pub enum Pattern {
    /// This text.
    Literal {
        /// Without quotes or escapes.
        text: String,
        /// Whether it is written with `i`.
        ignore_case: bool,
    },
    /// A regex.
    Regex {
        /// As `regex-syntax` reads it.
        source: String,
        /// Whether a `#[scan]` function goes on from its match.
        is_scanned: bool,
    },
    /// It comes from the user's lexer, or is never read.
    Unknown,
}

impl Outline {
    pub(super) fn new(model: &Model) -> Self {
        let rules = model.rules.map(|rule| {
            let sequences = rule.alternatives.iter().map(|&id| &model.alternatives[id].sequence);
            Rule { name: rule.name.to_string(), alternatives: alternatives(model, sequences) }
        });
        Self {
            rules,
            tokens: model.tokens.map(token),
            is_extern: matches!(model.input, Input::Extern(_)),
        }
    }
}

fn alternatives<'a>(
    model: &Model,
    sequences: impl Iterator<Item = &'a model::Sequence>,
) -> Vec<Vec<Item>> {
    sequences.map(|sequence| sequence.items.iter().map(|it| item(model, it)).collect()).collect()
}

fn item(model: &Model, item: &model::Item) -> Item {
    let repeat = match item.repeat {
        model::Repeat::Once => Repeat::Once,
        model::Repeat::Optional => Repeat::Optional,
        model::Repeat::List { at_least_one, separator } => Repeat::List {
            at_least_one,
            separator: separator.map(|separator| atom(model, separator.atom)),
            may_trail: separator.is_some_and(|separator| separator.trailing),
        },
    };
    Item { atom: atom(model, item.atom), repeat }
}

fn atom(model: &Model, atom: model::Atom) -> Atom {
    match atom {
        model::Atom::Token(id) => Atom::Token(id),
        model::Atom::Rule(id) => Atom::Rule(id),
        model::Atom::Group(id) => {
            Atom::Group(alternatives(model, model.groups[id].alternatives.iter()))
        }
        model::Atom::Invalid => Atom::Invalid,
    }
}

fn token(token: &model::Token) -> Token {
    let pattern = match &token.pattern {
        model::Pattern::Literal { text, ignore_case } => {
            Pattern::Literal { text: text.clone(), ignore_case: *ignore_case }
        }
        model::Pattern::Regex(regex) => {
            Pattern::Regex { source: regex.source.clone(), is_scanned: regex.scan.is_some() }
        }
        model::Pattern::Extern { .. } | model::Pattern::Dropped => Pattern::Unknown,
    };
    Token { notation: token.notation.clone(), pattern }
}
