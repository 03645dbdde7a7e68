//! Where tokens come from, and each token: declared, or written as a literal.

use std::collections::BTreeMap;
use std::mem::replace;

use ll1_core::lean::{PushAll, SliceExt};
use proc_macro2::TokenTree;
use quote::quote;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::Resolver;
use super::attributes::{Attributes, Target};
use super::lifetimes::Words;
use crate::diagnostic::Place;
use crate::front::syntax::{self, Literal, TokenName};
use crate::ir::model::{Atom, Input, Pattern, Regex, Skipping, Token, TokenId, Ty};

/// How a token is written in rules.
pub struct Spelling {
    /// Its name, or the text of its literal.
    pub text: String,
    pub is_literal: bool,
}

/// The literal tokens so far.
#[derive(Default)]
pub struct Literals {
    exact: BTreeMap<String, TokenId>,
    /// By folded text, the first literal that folds to it and whether that one ignores case.
    folded: BTreeMap<String, (TokenId, bool)>,
}

impl Resolver<'_> {
    pub(super) fn input(
        &mut self,
        externs: Vec<syntax::Extern>,
        skips: Vec<syntax::Skip>,
        settings: &Attributes,
    ) {
        if externs.is_empty() {
            self.model.input = Input::Text(self.skipping(skips, settings));
            return;
        }
        for written in externs {
            self.attributes(written.attributes, Target::OtherDeclaration);
            if !self.is_extern() {
                let ty = self.explicit_type(&written.ty);
                self.extern_is_unclear = ty.is_none();
                self.model.input = Input::Extern(ty.unwrap_or_else(|| quote!(())));
            } else {
                self.error(written.keyword, "`extern` is declared twice")
                    .note("all tokens have one type");
            }
        }
        let mut places = skips.map_vec(|skip| (skip.keyword, "`skip`"));
        places.push_some(settings.no_skip.map(|place| (place, "`#![no_skip]`")));
        for &(place, what) in &places {
            self.error(place, format!("{what} cannot be used with `extern`"))
                .help("remove it: what is skipped is up to your lexer");
        }
    }

    fn skipping(&mut self, skips: Vec<syntax::Skip>, settings: &Attributes) -> Skipping {
        match (skips.first(), settings.no_skip) {
            (None, None) if !settings.damaged => return Skipping::WhiteSpace,
            (Some(skip), Some(_)) => {
                self.error(skip.keyword, "`skip` cannot be used with `#![no_skip]`")
                    .help("remove `#![no_skip]`: any `skip` already replaces the default");
            }
            _ => {}
        }
        let mut declared = Vec::new();
        for skip in skips {
            let attributes = self.attributes(skip.attributes, Target::Skip);
            if let Some((source, place)) = skip.regex {
                declared.push_some(regex(source, place, attributes));
            }
        }
        Skipping::Declared(declared)
    }

    pub(super) fn declare_tokens(&mut self, declarations: Vec<syntax::Token>) {
        for written in declarations {
            self.declare_token(written);
        }
    }

    fn declare_token(&mut self, mut written: syntax::Token) {
        let target = if self.is_extern() { Target::ExternToken } else { Target::RegexToken };
        let mut attributes = self.attributes(std::mem::take(&mut written.attributes), target);
        let Some(id) = self.new_declared_token(&written) else { return };
        let token = &mut self.model.tokens[id];
        token.docs = std::mem::take(&mut attributes.docs);
        if let Some(name) = attributes.name.take() {
            token.name = name;
        }
        let (pattern, ty) = match self.is_extern() {
            true => self.extern_pattern(written),
            false => self.regex_pattern(written, attributes),
        };
        self.model.tokens[id].pattern = pattern;
        self.model.tokens[id].ty = ty;
    }

    fn new_declared_token(&mut self, written: &syntax::Token) -> Option<TokenId> {
        let name = match &written.name {
            TokenName::Name(name) => name,
            TokenName::Literal(literal) => {
                if self.is_empty_literal(literal) {
                    return None;
                }
                if self.known_literal(literal).is_some() {
                    if self.excused.insert(literal.to_string()) {
                        self.error(literal.place, format!("the token {literal} is declared twice"))
                            .help("keep one; a Rust pattern may have several cases, joined by `|`");
                    }
                    return None;
                }
                return Some(self.new_literal(literal));
            }
        };
        match self.names.get(&name.text) {
            Some(&Atom::Rule(rule)) => {
                let rule = self.model.rules[rule].place;
                self.error(name.place, format!("`{name}` is both a token and a rule"))
                    .help("rename one of them")
                    .related(rule, format!("the rule `{name}` is defined here"));
            }
            Some(_) => {
                self.error(name.place, format!("the token `{name}` is declared twice"))
                    .help("rename one of them, or join their patterns with `|`");
            }
            None => {
                self.is_reserved(name);
                let spelling = Spelling { text: name.text.clone(), is_literal: false };
                let id = self.new_token(spelling, name.to_string(), name.text.clone(), name.place);
                self.names.insert(name.text.clone(), Atom::Token(id));
                return Some(id);
            }
        }
        None
    }

    fn regex_pattern(&mut self, written: syntax::Token, attributes: Attributes) -> (Pattern, Ty) {
        let has_value = written.ty.is_some() || written.value.is_some();
        let ty = if has_value { Ty::Unknown } else { Ty::Token };
        let Some(pattern) = written.pattern else { return (Pattern::Dropped, ty) };
        let extern_help = "for tokens from your own lexer, declare their type: `extern Tok;`";
        let (place, message, help) = match (&written.name, pattern.string) {
            (TokenName::Literal(literal), _) => (
                literal.place,
                "a literal token needs no declaration",
                "write it in a rule, and it is a token",
            ),
            (_, None) => {
                (pattern.place, "expected a regex, in a string", "write `token NAME = r\"regex\";`")
            }
            (TokenName::Name(name), Some(_)) if has_value => (
                name.place,
                "a regex token takes no type and no value",
                "convert it in a rule, as in `Number: i64 -> n:NUMBER => { n.parse()? };`",
            ),
            (_, Some(source)) => {
                let regex = regex(source, pattern.place, attributes);
                return (regex.map_or(Pattern::Dropped, Pattern::Regex), ty);
            }
        };
        // With `extern` forgotten, every declaration is wrong in the same way.
        let is_rust_pattern =
            pattern.tokens.into_iter().any(|tree| matches!(tree, TokenTree::Ident(_)));
        if !is_rust_pattern {
            self.error(place, message).help(help);
        } else if !replace(&mut self.extern_is_unclear, true) {
            self.error(pattern.place, "a token with a Rust pattern needs `extern`")
                .help(extern_help)
                .help("for a regex, write `token NAME = r\"regex\";`");
        }
        (Pattern::Dropped, ty)
    }

    fn extern_pattern(&mut self, written: syntax::Token) -> (Pattern, Ty) {
        let ty = written.ty.as_ref().map_or(Ty::Span, |ty| self.value_type(ty));
        let Some(pattern) = written.pattern else { return (Pattern::Dropped, ty) };
        if pattern.string.is_some() && !self.tokens_may_be_strings() {
            self.error(pattern.place, "a regex cannot be used with `extern`")
                .help("give the Rust pattern that matches your lexer's token, such as `Tok::Plus`");
            return (Pattern::Dropped, ty);
        }
        let example = "`token NUMBER: i64 = Tok::Number(n) => { n };`";
        match (written.ty, written.value) {
            (Some(_), None) => {
                self.error(pattern.place, "a token with a type needs a value")
                    .help(format!("add one after the pattern, as in {example}"));
                (Pattern::Dropped, ty)
            }
            (None, Some((_, place))) => {
                self.error(place, "a token with a value needs a type")
                    .help(format!("add one after the name, as in {example}"));
                (Pattern::Dropped, Ty::Unknown)
            }
            _ if self.extern_is_unclear => (Pattern::Dropped, ty),
            (_, value) => {
                let value = value.map(|(block, _)| block);
                (Pattern::Extern { pattern: pattern.tokens, value }, ty)
            }
        }
    }

    fn tokens_may_be_strings(&self) -> bool {
        matches!(&self.model.input, Input::Extern(ty) if Words::of(ty.clone()).has("str"))
    }

    /// The token for a literal in a rule.
    pub(super) fn literal(&mut self, literal: &Literal) -> Atom {
        if self.is_empty_literal(literal) {
            return Atom::Invalid;
        }
        if let Some(known) = self.known_literal(literal) {
            return known;
        }
        if !self.is_extern() {
            return Atom::Token(self.new_literal(literal));
        }
        if self.excused.insert(literal.to_string()) {
            self.error(literal.place, format!("the token {literal} is not declared"))
                .note("with `extern`, literals too come from your lexer")
                .help(format!("give its pattern: `token {literal} = …;`"));
        }
        Atom::Invalid
    }

    fn is_empty_literal(&mut self, literal: &Literal) -> bool {
        if literal.text.is_empty() {
            self.error(literal.place, "a literal token cannot be empty")
                .help("the empty string is written `ε`, or as nothing at all");
        }
        literal.text.is_empty()
    }

    /// The earlier token that `literal` is, or [`Atom::Invalid`] if it clashes with one.
    fn known_literal(&mut self, literal: &Literal) -> Option<Atom> {
        if let Some(&id) = self.literals.exact.get(&literal.text).filter(|_| !literal.ignore_case) {
            return Some(Atom::Token(id));
        }
        let &(id, ignores_case) = self.literals.folded.get(&fold_case(&literal.text))?;
        if ignores_case == literal.ignore_case {
            return ignores_case.then_some(Atom::Token(id));
        }
        if self.excused.insert(literal.to_string()) {
            let Token { notation, place, .. } = self.model.tokens[id].clone();
            self.error(literal.place, format!("{literal} and {notation} can match the same text"))
                .help("write both with `i`, or both without")
                .related(place, format!("{notation} is first written here"));
        }
        Some(Atom::Invalid)
    }

    fn new_literal(&mut self, literal: &Literal) -> TokenId {
        let Literal { text, ignore_case, place } = literal.clone();
        let spelling = Spelling { text: text.clone(), is_literal: true };
        let id = self.new_token(spelling, literal.to_string(), format!("{text:?}"), place);
        self.literals.folded.entry(fold_case(&text)).or_insert((id, ignore_case));
        if !ignore_case {
            self.literals.exact.insert(text.clone(), id);
        }
        self.model.tokens[id].pattern = Pattern::Literal { text, ignore_case };
        id
    }

    fn new_token(
        &mut self,
        spelling: Spelling,
        notation: String,
        name: String,
        place: Place,
    ) -> TokenId {
        self.spellings.push(spelling);
        let (docs, pattern, ty) = (Vec::new(), Pattern::Dropped, Ty::Token);
        self.model.tokens.push(Token { notation, name, place, docs, pattern, ty })
    }
}

/// `None` if an attribute was lost, without which the regex might seem to tie with another.
fn regex(source: String, place: Place, attributes: Attributes) -> Option<Regex> {
    let Attributes { prefer, scan, damaged, .. } = attributes;
    (!damaged).then_some(Regex { source, place, prefer, scan })
}

/// One text for all that match each other when case is ignored, as a regex's `(?i)` has it.
fn fold_case(text: &str) -> String {
    let fold = |character: char| {
        if character.is_ascii() {
            return character.to_ascii_uppercase();
        }
        let mut cases = ClassUnicode::new([ClassUnicodeRange::new(character, character)]);
        cases.case_fold_simple();
        cases.ranges().first().map_or(character, ClassUnicodeRange::start)
    };
    let mut folded = String::new();
    for character in text.chars() {
        folded.push(fold(character));
    }
    folded
}
