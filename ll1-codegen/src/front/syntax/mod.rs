//! The first pass: from the macro's tokens to a [`File`].
//!
//! It never fails. A mistake is reported once and then read as what was meant; where that cannot be
//! told, the part is marked as damaged, so that later passes keep quiet about it.

mod ast;
mod attribute;
mod body;
mod boundary;
mod cursor;
mod declaration;
mod ending;
mod foreign;
mod layout;
mod rule;
mod rust;
mod spelling;

use proc_macro2::TokenStream;

pub use self::ast::*;
use self::boundary::Keywords;
use self::cursor::{Cursor, Kind};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
pub use rust::KEYWORDS;
pub use spelling::closest;

/// Reads a grammar, reporting every syntax error in it.
pub fn parse(input: TokenStream, diagnostics: &mut Diagnostics) -> File {
    let lexemes = cursor::flatten(input);
    let mut cursor = Cursor::new(&lexemes);
    let mut parser = Parser {
        file: File::new(cursor.place()),
        keywords: Keywords::of(cursor),
        diagnostics,
        rule_is_typed: false,
        suspicion: None,
        angle_name_reported: false,
    };
    parser.file.uses_epsilon = lexemes.iter().any(|lexeme| lexeme.word().is_some_and(is_epsilon));
    while !cursor.is_empty() {
        parser.statement(&mut cursor);
    }
    parser.file
}

fn is_epsilon(word: &str) -> bool {
    matches!(word, "ε" | "ϵ")
}

struct Parser<'a> {
    file: File,
    keywords: Keywords,
    diagnostics: &'a mut Diagnostics,
    /// Whether the rule being read has a type, and so may be meant to have actions.
    rule_is_typed: bool,
    /// A note on the first thing in that rule that is valid, but may be a slip.
    suspicion: Option<String>,
    angle_name_reported: bool,
}

impl Parser<'_> {
    /// Reads one rule or declaration with its attributes. Always moves on.
    fn statement(&mut self, cursor: &mut Cursor) {
        let errors = self.diagnostics.errors.len();
        let mut attributes = Vec::new();
        for attribute in self.attributes(cursor) {
            if attribute.inner { &mut self.file.settings } else { &mut attributes }.push(attribute);
        }
        if cursor.is_empty() {
            if let Some(last) = attributes.last().filter(|_| self.is_clean_since(errors)) {
                let what = last.kind.description();
                self.error(last.place, format!("expected a rule or a token after {what}"));
            }
            return;
        }

        let public = self.visibility(cursor);
        let Some(keyword) = boundary::declaration_keyword(*cursor) else {
            return self.rule(cursor, attributes, public.is_some());
        };
        if let Some(public) = public {
            self.error(public, "only a rule can be `pub`")
                .note("`pub` makes a rule one more entry point");
        }
        self.declaration(keyword, cursor, attributes);
    }

    fn visibility(&mut self, cursor: &mut Cursor) -> Option<Place> {
        let mut inside = cursor.invisible().unwrap_or(*cursor);
        if inside.word() != Some("pub") || boundary::names_a_rule(*cursor) {
            return None;
        }
        let public = inside.place();
        inside.next();
        let restricted = inside.parenthesized().is_some();
        if restricted {
            self.error(public.to(inside.place()), "an entry point is marked with a plain `pub`")
                .help("everything generated is `pub`; to hide it, put the grammar in a module");
        }
        if cursor.next().is_some_and(|first| first.word().is_some()) && restricted {
            cursor.next();
        }
        Some(public)
    }

    /// Passes the `;` that ends a statement begun when there were `errors` errors. False if there is
    /// none.
    fn semicolon(&mut self, cursor: &mut Cursor, errors: usize) -> bool {
        let found = cursor.eat(";").is_some();
        if !found && self.is_clean_since(errors) {
            self.error(cursor.previous(), "expected `;` after this")
                .help("every rule and declaration ends with `;`");
        }
        found
    }

    /// Gives up on some tokens, any word of which may have been meant to define a name.
    fn lose(&mut self, tokens: Cursor) {
        for lexeme in tokens {
            if let Kind::Word(word) = &lexeme.kind {
                self.file.lost_names.insert(word.trim_start_matches("r#").to_owned());
            }
        }
    }

    fn is_clean_since(&self, errors: usize) -> bool {
        self.diagnostics.errors.len() == errors
    }

    fn error(&mut self, place: Place, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.error(place, message)
    }
}
