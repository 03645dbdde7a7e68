//! The tokens that are written as their text, such as `"+"` or `"select"i`.

use std::collections::BTreeMap;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::{Resolver, TokenSpelling};
use crate::front::ast::Literal;
use crate::ir::model::{Atom, Pattern, Token, TokenId};

/// The literal tokens so far.
#[derive(Default)]
pub struct Literals {
    /// Those that do not ignore case, by their text.
    exact: BTreeMap<String, TokenId>,
    /// By the result of [`fold_case`]: the first literal that gives it, and whether that one ignores case.
    folded: BTreeMap<String, (TokenId, bool)>,
}

impl Resolver<'_> {
    /// Adds the token of `token "+" = …;`. `None` if it is empty or not new, which is reported.
    pub(super) fn declare_literal(&mut self, literal: &Literal) -> Option<TokenId> {
        if self.reject_empty_literal(literal) {
            return None;
        }
        if self.known_literal(literal).is_some() {
            if self.silenced.insert(literal.to_string()) {
                self.error(literal.place, format!("the token {literal} is declared twice"))
                    .help("keep one; a Rust pattern may have several cases, joined by `|`");
            }
            return None;
        }
        Some(self.new_literal(literal))
    }

    /// The token for a literal in a rule.
    pub(super) fn literal(&mut self, literal: &Literal) -> Atom {
        if self.reject_empty_literal(literal) {
            return Atom::Invalid;
        }
        if let Some(known) = self.known_literal(literal) {
            return known;
        }
        if !self.is_extern() {
            return Atom::Token(self.new_literal(literal));
        }
        if self.silenced.insert(literal.to_string()) {
            self.error(literal.place, format!("the token {literal} is not declared"))
                .note("with `extern`, literals too come from your lexer")
                .help(format!("give its pattern: `token {literal} = …;`"));
        }
        Atom::Invalid
    }

    /// Reports `""`, and says whether it did.
    fn reject_empty_literal(&mut self, literal: &Literal) -> bool {
        if literal.text.is_empty() {
            self.error(literal.place, "a literal token cannot be empty")
                .help("the empty string is written `ε`, or as nothing at all");
        }
        literal.text.is_empty()
    }

    /// The earlier token that `literal` is, if any. If it clashes with one, as `"if"` does with `"IF"i`,
    /// that is reported and gives [`Atom::Invalid`].
    fn known_literal(&mut self, literal: &Literal) -> Option<Atom> {
        if let Some(&id) = self.literals.exact.get(&literal.text).filter(|_| !literal.ignore_case) {
            return Some(Atom::Token(id));
        }
        let &(id, ignores_case) = self.literals.folded.get(&fold_case(&literal.text))?;
        if ignores_case == literal.ignore_case {
            return ignores_case.then_some(Atom::Token(id));
        }
        if self.silenced.insert(literal.to_string()) {
            let Token { notation, place, .. } = self.model.tokens[id].clone();
            self.error(literal.place, format!("{literal} and {notation} can match the same text"))
                .help("write both with `i`, or both without")
                .related(place, format!("{notation} is first written here"));
        }
        Some(Atom::Invalid)
    }

    fn new_literal(&mut self, literal: &Literal) -> TokenId {
        let Literal { text, ignore_case, place } = literal.clone();
        let spelling = TokenSpelling { text: text.clone(), is_literal: true };
        let id = self.new_token(spelling, literal.to_string(), format!("{text:?}"), place);
        self.literals.folded.entry(fold_case(&text)).or_insert((id, ignore_case));
        if !ignore_case {
            self.literals.exact.insert(text.clone(), id);
        }
        self.model.tokens[id].pattern = Pattern::Literal { text, ignore_case };
        id
    }
}

/// The same text for all texts that differ only in case, by the rules of a regex's `(?i)`.
fn fold_case(text: &str) -> String {
    let fold = |character: char| {
        if character.is_ascii() {
            return character.to_ascii_uppercase();
        }
        let mut cases = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
        cases.case_fold_simple();
        cases.ranges().first().map_or(character, ClassUnicodeRange::start)
    };
    text.chars().map(fold).collect()
}
