//! The tokens that are declared with `token`.

use std::mem::{replace, take};

use proc_macro2::TokenTree;

use super::attributes::{AttributeTarget, Attributes};
use super::types::TypeContents;
use super::{Resolver, TokenSpelling};
use crate::diagnostic::Place;
use crate::front::ast::{self, TokenName};
use crate::ir::model::{Atom, Input, Pattern, Token, TokenId, Ty};

impl Resolver<'_> {
    pub(super) fn declare_tokens(&mut self, declarations: Vec<ast::Token>) {
        for written in declarations {
            self.declare_token(written);
        }
    }

    fn declare_token(&mut self, mut written: ast::Token) {
        let target = if self.is_extern() {
            AttributeTarget::ExternToken
        } else {
            AttributeTarget::RegexToken
        };
        let mut attributes = self.attributes(take(&mut written.attributes), target);
        if let Some(place) = attributes.raw.filter(|_| self.model.contextual.is_none()) {
            self.error(place, "`#[raw]` needs `#![contextual]`")
                .note("it turns skipping off just where this token can come next")
                .help("put `#![contextual]` at the top of the grammar");
            attributes.damaged = true;
        }
        let Some(id) = self.new_declared_token(&written) else { return };
        let token = &mut self.model.tokens[id];
        token.docs = take(&mut attributes.docs);
        if let Some(name) = attributes.name.take() {
            token.name = name;
        }
        let (pattern, ty) = if self.is_extern() {
            self.extern_pattern(written)
        } else {
            self.regex_pattern(written, attributes)
        };
        self.model.tokens[id].pattern = pattern;
        self.model.tokens[id].ty = ty;
    }

    /// Adds the token that a declaration names. `None` if its name is taken or unusable, which is reported.
    fn new_declared_token(&mut self, written: &ast::Token) -> Option<TokenId> {
        let name = match &written.name {
            TokenName::Name(name) => name,
            TokenName::Literal(literal) => return self.declare_literal(literal),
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
                self.reject_reserved(name);
                let spelling = TokenSpelling { text: name.text.clone(), is_literal: false };
                let id = self.new_token(spelling, name.to_string(), name.text.clone(), name.place);
                self.names.insert(name.text.clone(), Atom::Token(id));
                return Some(id);
            }
        }
        None
    }

    /// The pattern and type of a declared token, in a grammar without `extern`.
    fn regex_pattern(&mut self, written: ast::Token, attributes: Attributes) -> (Pattern, Ty) {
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
                let regex = attributes.into_regex(source, pattern.place);
                return (regex.map_or(Pattern::Dropped, Pattern::Regex), ty);
            }
        };
        // With `extern` forgotten, every declaration is wrong in the same way, so only the first is
        // reported.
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

    /// The pattern and type of a declared token, in a grammar with `extern`.
    fn extern_pattern(&mut self, written: ast::Token) -> (Pattern, Ty) {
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

    /// Whether the `extern` type mentions `str`. Then a string may be a Rust pattern, and not a regex.
    fn tokens_may_be_strings(&self) -> bool {
        matches!(&self.model.input, Input::Extern(ty) if TypeContents::of(ty.syntax()).has_name("str"))
    }

    /// Adds a token that matches nothing yet.
    pub(super) fn new_token(
        &mut self,
        spelling: TokenSpelling,
        notation: String,
        name: String,
        place: Place,
    ) -> TokenId {
        self.spellings.push(spelling);
        let (docs, pattern, ty) = (Vec::new(), Pattern::Dropped, Ty::Token);
        self.model.tokens.push(Token { notation, name, place, docs, pattern, ty })
    }
}
