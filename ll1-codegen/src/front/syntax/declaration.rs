//! The declarations: `token`, `skip`, `extern` and `params`.

use super::boundary::Keyword;
use super::cursor::MacroCursor;
use super::{GrammarReader, rust};
use crate::diagnostic::Place;
use crate::front::ast::{Attribute, Extern, Name, Params, Pattern, Skip, Token, TokenName, Type};
use crate::ir::rust::{DeclaredGenerics, group_in_expression};

impl GrammarReader<'_> {
    /// Reads a declaration, from its keyword to its `;`.
    pub(super) fn declaration(
        &mut self,
        keyword: Keyword,
        cursor: &mut MacroCursor,
        attributes: Vec<Attribute>,
    ) {
        let errors = self.diagnostics.errors.len();
        let place = cursor.place();
        cursor.next();
        match keyword {
            Keyword::Token => self.token(cursor, attributes),
            Keyword::Skip => self.skip(cursor, attributes, place),
            Keyword::Params => self.params(cursor, attributes, place),
            Keyword::Extern => {
                let tokens = self.boundaries.take_statement(cursor, "->");
                let ty = self.ty(tokens);
                self.file.externs.push(Extern { attributes, keyword: place, ty });
            }
        }
        self.expect_semicolon(cursor, errors);
    }

    /// Reads a token's declaration from after the keyword to before the `;`.
    fn token(&mut self, cursor: &mut MacroCursor, attributes: Vec<Attribute>) {
        let name = cursor.eat_name().map(TokenName::Name);
        let Some(name) = name.or_else(|| self.literal(cursor).map(TokenName::Literal)) else {
            self.error(
                cursor.place(),
                format!("expected a token's name, found {}", cursor.describe_next()),
            )
            .help("write `token NAME = r\"regex\";`");
            let lost = self.boundaries.take_statement(cursor, "->");
            return self.record_lost_names(lost);
        };
        let mut token = Token { attributes, name, ty: None, pattern: None, value: None };

        let mut after_type = *cursor;
        if after_type.eat(":").is_some() {
            let ty = rust::take_outside_angles(&mut after_type, |at| at.is("="));
            if after_type.is("=") && !cursor.is("::=") && !cursor.is(":=") {
                token.ty = Some(self.ty(ty));
                *cursor = after_type;
            }
        }
        let mut rest = self.boundaries.take_statement(cursor, "->");
        if rest.is("=>") || rest.eat("=").is_none() {
            self.error(rest.place(), "expected `=` after the token's name")
                .help("write `token NAME = r\"regex\";`, with one token in each declaration");
            self.record_lost_names(rest);
        } else {
            self.token_definition(rest, &mut token);
        }
        self.file.tokens.push(token);
    }

    /// Reads all that follows a token's `=`: its pattern, and any `=> { value }`.
    fn token_definition(&mut self, mut cursor: MacroCursor, token: &mut Token) {
        let pattern = cursor.take_until(|at| at.is("=>"));
        if pattern.is_empty() {
            self.error(pattern.previous(), "expected a regex after this")
                .help("write `token NAME = r\"regex\";`");
            return;
        }
        if self.reject_regex_suffix(pattern) {
            return;
        }
        if let Some(arrow) = cursor.eat("=>") {
            let value = cursor.whole_place();
            let Some(block) = cursor.eat_block_or_fragment().filter(|_| cursor.is_empty()) else {
                self.error(arrow.to(value), "a token's value goes in braces")
                    .help("write `token NUMBER: i64 = Tok::Number(n) => { n };`");
                return;
            };
            token.value = Some((block, value));
        }
        let (string, place) = (pattern.sole_string(), pattern.whole_place());
        let tokens = group_in_expression(pattern.tokens());
        token.pattern = Some(Pattern { tokens, string, place });
    }

    fn skip(&mut self, cursor: &mut MacroCursor, attributes: Vec<Attribute>, keyword: Place) {
        let mut after = *cursor;
        let name =
            after.eat_name().filter(|_| after.eat("=").is_some()).inspect(|_| *cursor = after);
        let tokens = self.boundaries.take_statement(cursor, "->");
        let mut regex = None;
        if !self.reject_regex_suffix(tokens) {
            regex = tokens.sole_string().map(|source| (source, tokens.place()));
            if regex.is_none() {
                self.error(tokens.whole_place(), "expected one regex after `skip`")
                    .help("write `skip r\"regex\";`, once for each kind of text to skip");
            }
        }
        self.file.skips.push(Skip { name, attributes, keyword, regex });
    }

    /// Reports a regex such as `r"a"i`, and says whether it did.
    fn reject_regex_suffix(&mut self, tokens: MacroCursor) -> bool {
        let suffixed = tokens.text().filter(|text| !text.suffix.is_empty());
        if suffixed.is_some() {
            self.error(tokens.place(), "a regex takes no suffix")
                .help("flags go inside it: r\"(?i)…\" ignores case");
        }
        suffixed.is_some()
    }

    fn params(&mut self, cursor: &mut MacroCursor, attributes: Vec<Attribute>, keyword: Place) {
        let errors = self.diagnostics.errors.len();
        let tokens = rust::take_outside_angles(cursor, |at| !at.is("<"));
        let mut generics = DeclaredGenerics::default();
        let mut arguments = Vec::new();
        if let Some(list) = cursor.parenthesized() {
            if !tokens.is_empty() {
                let parameters =
                    self.read_rust(tokens, "generic parameters", rust::generics::parameters);
                generics.parameters = parameters.unwrap_or_default();
            }
            arguments =
                rust::split_at(",", list).filter_map(|tokens| self.argument(tokens)).collect();
            cursor.next();
        } else {
            self.error(keyword, "expected arguments in parentheses after `params`")
                .help("write `params<'a>(arena: &'a Arena, names: &mut Names);`");
        }
        if cursor.word() == Some("where") {
            let clause = cursor.take_until(|at| at.is(";"));
            let predicates = self.read_rust(clause, "a `where` clause", rust::generics::predicates);
            generics.predicates = predicates.unwrap_or_default();
        }
        let rest = self.boundaries.take_statement(cursor, "->");
        if !rest.is_empty() && self.no_errors_since(errors) {
            self.error(rest.place(), format!("expected `;`, found {}", rest.describe_next()));
        }
        let damaged = !self.no_errors_since(errors);
        self.file.params.push(Params { attributes, keyword, generics, arguments, damaged });
    }

    /// Reads all of `name: Type`.
    fn argument(&mut self, mut tokens: MacroCursor) -> Option<(Name, Type)> {
        let place = tokens.whole_place();
        if tokens.word() == Some("mut") && tokens.rest().word().is_some() {
            self.error(tokens.place(), "a parameter cannot be `mut`")
                .help("for state that actions change, take a `&mut` reference");
            tokens.next();
        }
        match tokens.eat_name().filter(|_| tokens.eat(":").is_some()) {
            Some(name) => Some((name, self.ty(tokens))),
            None => {
                self.error(place, "expected a parameter, written `name: Type`");
                None
            }
        }
    }
}
