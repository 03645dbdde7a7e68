//! The first pass: from the macro's tokens to a [`File`].
//!
//! A grammar is a list of *statements*, each ended by `;`: the definition of a rule, or a *declaration*
//! (`token`, `skip`, `extern` or `params`).
//!
//! This pass never fails. A mistake is reported once and then read as what was meant; where that cannot
//! be told, the part is marked as damaged, so that later passes keep quiet about it.

mod alternative;
mod attribute;
mod boundary;
mod cursor;
mod declaration;
mod ending;
mod flatten;
mod foreign;
mod item;
mod layout;
mod parameters;
mod rule;
mod rust;

use std::collections::BTreeSet;

use proc_macro2::{TokenStream, TokenTree};

use self::boundary::Boundaries;
use self::cursor::MacroCursor;
use self::flatten::{MacroToken, flatten};
use crate::diagnostic::{Diagnostic, Diagnostics, Place};
use crate::front::ast::File;

/// Reads a grammar, reporting every syntax error in it.
pub fn parse(input: TokenStream, diagnostics: &mut Diagnostics) -> File {
    let tokens = flatten(input);
    let mut cursor = MacroCursor::new(&tokens);
    let mut reader = GrammarReader {
        file: File::new(cursor.place()),
        boundaries: Boundaries::of(cursor),
        rules_with_parameters: parameters::rules_with_parameters(cursor),
        diagnostics,
        rule_is_typed: false,
        suspicion: None,
        angle_name_reported: false,
    };
    reader.file.uses_epsilon = tokens.iter().filter_map(MacroToken::word).any(is_epsilon);
    while !cursor.is_empty() {
        reader.statement(&mut cursor);
    }
    reader.file
}

/// All tokens, also those in groups, each at the order that a [`Place`] has for it.
pub fn in_order(input: TokenStream) -> impl Iterator<Item = TokenTree> {
    flatten(input).into_iter().map(|token| token.tree)
}

fn is_epsilon(word: &str) -> bool {
    matches!(word, "ε" | "ϵ")
}

/// The file so far, and what is remembered while reading it. Its methods are spread over the modules
/// below, and each reads from the cursor that it is given.
struct GrammarReader<'a> {
    file: File,
    boundaries: Boundaries,
    /// After one of these names, `<` begins arguments however it is spaced.
    rules_with_parameters: BTreeSet<String>,
    diagnostics: &'a mut Diagnostics,
    /// Whether the rule being read has a type, and so may be meant to have actions.
    rule_is_typed: bool,
    /// A note on the first thing in that rule that is valid but may be a slip, such as `A * B` for
    /// `A "*" B`. It is shown only if the rule has an error.
    suspicion: Option<String>,
    /// Whether a name like `<expr>` was reported. The first error covers all the others.
    angle_name_reported: bool,
}

impl GrammarReader<'_> {
    /// Reads one rule or declaration with its attributes. It always passes at least one token.
    fn statement(&mut self, cursor: &mut MacroCursor) {
        let errors = self.diagnostics.errors.len();
        let (settings, attributes): (Vec<_>, Vec<_>) =
            self.attributes(cursor).into_iter().partition(|attribute| attribute.inner);
        self.file.settings.extend(settings);
        if cursor.is_empty() {
            if let Some(last) = attributes.last().filter(|_| self.no_errors_since(errors)) {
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

    /// Passes a `pub`, which may be a `$vis` fragment, and gives its place.
    fn visibility(&mut self, cursor: &mut MacroCursor) -> Option<Place> {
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
        // A fragment is one token with its restriction inside. A plain `pub(crate)` is two.
        if cursor.next().is_some_and(|first| first.word().is_some()) && restricted {
            cursor.next();
        }
        Some(public)
    }

    /// Passes the `;` that ends a statement. A missing one is reported only if the statement, which began
    /// when there were `errors` errors, has no other.
    fn expect_semicolon(&mut self, cursor: &mut MacroCursor, errors: usize) {
        if cursor.eat(";").is_none() && self.no_errors_since(errors) {
            self.error(cursor.previous(), "expected `;` after this")
                .help("every rule and declaration ends with `;`");
        }
    }

    /// Notes the words in tokens that are being skipped, since any may have been meant to define a name.
    fn record_lost_names(&mut self, tokens: MacroCursor) {
        let words = tokens.filter_map(MacroToken::word);
        self.file.lost_names.extend(words.map(|word| word.trim_start_matches("r#").to_owned()));
        self.record_lost_words(tokens);
    }

    /// Notes the words in tokens that are being skipped, so that an editor can still follow them.
    fn record_lost_words(&mut self, tokens: MacroCursor) {
        let mut pending = vec![tokens];
        while let Some(mut tokens) = pending.pop() {
            while !tokens.is_empty() {
                pending.extend(tokens.parenthesized());
                // What follows `=>` is a label, and what comes before `:` is a binding.
                let is_label = tokens.eat("=>").is_some();
                match tokens.eat_name() {
                    Some(name) if !is_label && !tokens.is_colon() => {
                        self.file.lost_words.push(name)
                    }
                    Some(_) => {}
                    None => _ = tokens.next(),
                }
            }
        }
    }

    /// Whether nothing was reported since there were `errors` errors.
    fn no_errors_since(&self, errors: usize) -> bool {
        self.diagnostics.errors.len() == errors
    }

    fn error(&mut self, place: Place, message: impl Into<String>) -> &mut Diagnostic {
        self.diagnostics.error(place, message)
    }
}
