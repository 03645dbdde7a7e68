//! The definition of a rule: its name, its type and its arrow, and where its body ends.

use std::mem::replace;

use proc_macro2::{Delimiter, Ident};

use super::boundary::{self, Keyword};
use super::cursor::MacroCursor;
use super::flatten::MacroToken;
use super::layout::is_spaced;
use super::{GrammarReader, is_epsilon, rust};
use crate::front::ast::{Alternative, Attribute, Definition, Name, Type};
use crate::front::typos::closest;

/// What may stand between a rule's name and its body: our arrow, then those of other notations. The first
/// that matches is taken, so `=>` comes before `=`.
const ARROWS: [&str; 8] = ["->", "::=", ":=", "=>", "=", "<-", ":-", "-->"];

impl GrammarReader<'_> {
    /// Reads a rule, or whatever else stands where one should. It always passes at least one token.
    pub(super) fn rule(
        &mut self,
        cursor: &mut MacroCursor,
        attributes: Vec<Attribute>,
        public: bool,
    ) {
        let Some(name) = cursor.eat_name().or_else(|| self.angle_name(cursor)) else {
            return self.stray_tokens(cursor);
        };
        let parameters = self.parameters(cursor);
        if self.reject_misspelled_keyword(&name, *cursor) {
            let rest = self.boundaries.take_statement(cursor, "->");
            self.record_lost_names(rest);
            cursor.eat(";");
            return;
        }
        if cursor.is("=") && is_regex_statement(cursor.rest()) {
            self.error(name.place, "a regex is declared with `token`")
                .help(format!("write `token {name} = …;`"));
            self.file.lost_names.insert(name.text);
            cursor.take_until(|at| at.is(";"));
            cursor.next();
            return;
        }

        let mut definition = Definition {
            attributes,
            public,
            name,
            parameters,
            instance: None,
            ty: None,
            alternatives: Vec::new(),
            damaged: false,
        };
        match self.type_and_arrow(cursor, &mut definition) {
            Some(arrow) => self.rule_body(cursor, arrow, &mut definition),
            None => self.skip_body_without_arrow(cursor, &mut definition),
        }
        if is_epsilon(&definition.name.text) {
            self.error(definition.name.place, "`ε` is the empty string, and cannot name a rule");
        } else {
            self.file.definitions.push(definition);
        }
    }

    fn rule_body(&mut self, cursor: &mut MacroCursor, arrow: &str, definition: &mut Definition) {
        let body = self.boundaries.take_statement(cursor, arrow);
        self.rule_is_typed = definition.ty.is_some();
        definition.alternatives = match body.inside(Delimiter::Brace) {
            Some(_) if arrow != "->" && body.rest().is_empty() => {
                self.error(body.place(), "the body of a rule has no braces around it")
                    .help("remove them; or, for a repetition, write `( … )*`");
                vec![Alternative::unreadable(body.place())]
            }
            _ => self.alternatives(body, 0),
        };
        if let Some(note) = self.suspicion.take() {
            self.diagnostics
                .suspicions
                .push((definition.name.place.order..cursor.previous().order + 1, note));
        }
        if cursor.eat(";").is_some() {
            return;
        }
        // The `;` is missing. What looks like the arrow of the next rule may instead be a token of this
        // one that lacks its quotes, so this rule may have been cut short.
        definition.damaged |= !cursor.is_empty();
        if definition.alternatives.last().is_some_and(|last| !last.damaged) {
            let message = format!("expected `;` to end the rule `{}`", definition.name);
            let error = self.error(cursor.previous(), message).help("add `;` after this");
            if cursor.rest().is("->") && is_spaced(cursor.previous().last, cursor.place().first) {
                error.note("the next `->` begins a rule; the token is written \"->\"");
            }
        }
    }

    /// Passes the body of a rule with no arrow, in which nothing can be trusted.
    fn skip_body_without_arrow(&mut self, cursor: &mut MacroCursor, definition: &mut Definition) {
        // Parameters in angle brackets would look like the name of the next rule.
        rust::take_outside_angles(cursor, |at| !at.is("<"));
        let mut body = self.boundaries.take_statement(cursor, "->");
        cursor.eat(";");
        self.record_lost_names(body);
        let place = definition.name.place;
        // Braces suggest an action, so this was not meant to be a tree rule.
        body.take_until(|at| at.inside(Delimiter::Brace).is_some());
        if !body.is_empty() {
            definition.ty = Some(Type { parsed: None, place });
        }
        definition.alternatives.push(Alternative::unreadable(place));
    }

    /// Reads from after the name to after the arrow, and gives the arrow as it was written. `None` if
    /// there is none, which is reported.
    fn type_and_arrow(
        &mut self,
        cursor: &mut MacroCursor,
        definition: &mut Definition,
    ) -> Option<&'static str> {
        if arrow_at(*cursor).is_none() && cursor.is(":") {
            let colon = cursor.place();
            cursor.next();
            if let Some(ty) = self.rule_type(cursor) {
                definition.ty = Some(ty);
            } else if has_action(*cursor) {
                let name = &definition.name;
                self.error(colon, format!("expected a type and `->` after `{name}:`"))
                    .help(format!("write `{name}: Type -> …;`"));
                return None;
            } else {
                self.error(colon, "a rule is written with `->`, not `:`")
                    .help(format!("write `{} -> …;`", definition.name));
                return Some("->");
            }
        }

        let name = &definition.name;
        let Some(arrow) = arrow_at(*cursor) else {
            let message = format!("expected `->` after `{name}`, found {}", cursor.describe_next());
            if cursor.is("<") {
                self.file.lost_names.insert(name.text.clone());
            }
            let error = self.error(cursor.place(), message);
            if cursor.is("<") || cursor.parenthesized().is_some() {
                error.note(format!("parameters are plain names in angle brackets: `{name}<A, B>`"));
            }
            error.help(format!("a rule is written `{name} -> …;` or `{name}: Type -> …;`"));
            return None;
        };
        let place = cursor.eat(arrow)?;
        if arrow != "->" {
            let ty = if definition.ty.is_some() { ": Type" } else { "" };
            self.error(place, format!("a rule is written with `->`, not `{arrow}`"))
                .help(format!("write `{name}{ty} -> …;`"));
        }
        Some(arrow)
    }

    /// Reads the type before an arrow. `None`, without moving, if there is no arrow.
    fn rule_type(&mut self, cursor: &mut MacroCursor) -> Option<Type> {
        let is_arrow = |at: MacroCursor| ["->", "::=", "="].iter().any(|arrow| at.is(arrow));
        let mut after = *cursor;
        let mut tokens = rust::take_outside_angles(&mut after, is_arrow);
        if !is_arrow(after) {
            // A `<` may be unclosed.
            after = *cursor;
            tokens = after.take_until(|at| at.is("->") || at.is(";"));
        }
        if !(after.is("->") || is_arrow(after) && !after.is("=>") && rust::is_type(tokens)) {
            return None;
        }

        // In `Name: fn(A) -> B -> …`, the first arrow belongs to the type.
        let mut after_result = after;
        after_result.eat("->");
        rust::take_outside_angles(&mut after_result, |at| at.is("->"));
        let function = cursor.up_to(after_result);
        let mut words = tokens.filter_map(MacroToken::word);
        let is_function = words.any(|word| word == "fn" || word.starts_with("Fn"));
        if is_function && after_result.is("->") && rust::is_type(function) {
            self.error(function.whole_place(), "a function type goes in parentheses")
                .help("write `Name: (fn(A) -> B) -> …;`, so that the rule's own arrow stands out");
            (tokens, after) = (function, after_result);
        }
        *cursor = after;
        Some(self.ty(tokens))
    }

    /// Reports a word that is followed by no arrow and is nearly a keyword, and says whether it did.
    fn reject_misspelled_keyword(&mut self, name: &Name, after: MacroCursor) -> bool {
        if arrow_at(after).is_some() || after.is(":") {
            return false;
        }
        let declares = after.word().is_some() && after.rest().is("=");
        let Some(meant) = closest(&name.text, Keyword::WORDS).or(declares.then_some("token"))
        else {
            return false;
        };
        self.error(name.place, format!("expected a rule or a declaration, found `{name}`"))
            .help(format!("did you mean `{meant}`?"));
        true
    }

    /// Passes and reports a statement that does not even begin with a name.
    fn stray_tokens(&mut self, cursor: &mut MacroCursor) {
        let (place, found) = (cursor.place(), cursor.describe_next());
        let start = *cursor;
        if !cursor.is(";") {
            cursor.next();
        }
        self.boundaries.take_statement(cursor, "->");
        self.record_lost_names(start.up_to(*cursor));
        while cursor.eat(";").is_some() {}

        let message = format!("expected a rule or a declaration, found {found}");
        let error = self.diagnostics.error(place, message);
        match self.file.definitions.last_mut() {
            Some(before) if start.is("|") || start.is(";") || start.text().is_some() => {
                before.damaged = true;
                error.note("the `;` before this ended a rule; as a token it is written \";\"")
            }
            _ => error.help("a rule is written `Name -> …;`"),
        };
    }

    /// Reads `<name>` as `name`, with an error.
    pub(super) fn angle_name(&mut self, cursor: &mut MacroCursor) -> Option<Name> {
        let after = boundary::after_angle_name(*cursor)?;
        let tokens = cursor.up_to(after);
        *cursor = after;
        let words: Vec<_> = tokens.filter_map(MacroToken::word).collect();
        let text = words.join("_").replace("r#", "").replace('$', "");
        let place = tokens.whole_place();
        if !replace(&mut self.angle_name_reported, true) {
            self.error(place, "a name is written without angle brackets")
                .help(format!("write `{text}`, and likewise any other such name"));
        }
        Some(Name { ident: Ident::new(&text, place.first), text, place })
    }
}

fn arrow_at(cursor: MacroCursor) -> Option<&'static str> {
    ARROWS.into_iter().find(|arrow| cursor.is(arrow))
}

/// Whether there is a `=>` in the rest of the statement.
fn has_action(mut cursor: MacroCursor) -> bool {
    cursor.take_until(|at| at.is("=>") || at.is(";"));
    cursor.is("=>")
}

/// Whether the rest of the statement is one raw string.
fn is_regex_statement(mut cursor: MacroCursor) -> bool {
    let is_raw = cursor
        .text()
        .and(cursor.peek())
        .is_some_and(|token| token.tree.to_string().starts_with('r'));
    is_raw && cursor.take_until(|at| at.is(";")).sole_string().is_some()
}
