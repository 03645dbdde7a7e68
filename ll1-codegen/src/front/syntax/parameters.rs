//! What stands in angle brackets after the name of a rule: parameters in its head, arguments in a use.

use std::collections::BTreeSet;

use super::cursor::MacroCursor;
use super::item::binding;
use super::{GrammarReader, is_epsilon, rust};
use crate::front::ast::{Alternative, Atom, Item, MAX_GROUP_DEPTH, Name, Use};

impl GrammarReader<'_> {
    /// Reads the `<A, B>` of a rule's head, if that comes next.
    pub(super) fn parameters(&mut self, cursor: &mut MacroCursor) -> Vec<Name> {
        let Some(after) = after_parameters(*cursor) else { return Vec::new() };
        let mut list = cursor.up_to(after);
        *cursor = after;
        let mut parameters = Vec::new();
        while !list.is_empty() {
            match list.eat_name() {
                Some(name) => parameters.push(name),
                None => _ = list.next(),
            }
        }
        parameters
    }

    /// What `name` stands for in a body, with its arguments if any come next.
    pub(super) fn name_or_use(
        &mut self,
        name: Name,
        cursor: &mut MacroCursor,
        within: &mut Alternative,
        depth: usize,
    ) -> Atom {
        let mut after = *cursor;
        let Some(open) = after.eat("<") else { return Atom::Name(name) };
        let is_known = self.rules_with_parameters.contains(&name.text);
        // Otherwise this is more likely `A "<" B` without its quotes, or BNF's `a <b>`.
        if !is_known && super::layout::is_spaced(name.place.last, open.first) {
            return Atom::Name(name);
        }
        let list = rust::take_outside_angles(&mut after, |at| at.is(">"));
        let is_closed = after.eat(">").is_some();
        if !is_closed && !is_known {
            return Atom::Name(name);
        }
        *cursor = after;
        let place = name.place.to(after.previous());
        if !is_closed {
            self.error(open, format!("the arguments of `{name}` have no closing `>`"))
                .help("add `>` after the last; a token is written in quotes, as \"<\"");
        } else if depth >= MAX_GROUP_DEPTH {
            self.error(place, format!("arguments are nested more than {MAX_GROUP_DEPTH} deep"))
                .help("make a rule of this argument");
        } else {
            let parts = rust::split_at(",", list);
            let arguments = parts.map(|part| self.item_argument(part, within, depth + 1)).collect();
            return Atom::Use(Use { name, arguments, place });
        }
        self.file.lost_words.push(name);
        self.record_lost_words(list);
        within.damaged = true;
        Atom::Invalid
    }

    /// Reads all of `cursor` as one item.
    fn item_argument(
        &mut self,
        mut cursor: MacroCursor,
        within: &mut Alternative,
        depth: usize,
    ) -> Item {
        let (whole, place, errors) = (cursor, cursor.whole_place(), self.diagnostics.errors.len());
        let attributes = self.attributes(&mut cursor);
        if let Some(bound) = binding(&mut cursor) {
            self.error(bound.place(), "an argument has no binding")
                .help(format!("bind the whole use, as in `{}:Rule<…>`", bound.name));
            within.damaged = true;
        }
        if !cursor.is_empty() && !cursor.word().is_some_and(is_epsilon) {
            let item = self.item(&mut cursor, within, depth);
            if cursor.is_empty() {
                return Item { attributes, ..item };
            }
        }
        if self.no_errors_since(errors) {
            self.error(place, "an argument is one item").help(
                "put `,` between arguments, and anything else in parentheses: `(A B)`, `(ε)`",
            );
        }
        self.record_lost_words(whole);
        within.damaged = true;
        Item::plain(Atom::Invalid, place)
    }
}

/// The position after `<A, B>`, if that comes next.
fn after_parameters(mut cursor: MacroCursor) -> Option<MacroCursor> {
    cursor.eat("<")?;
    loop {
        cursor.word().filter(|word| !is_epsilon(word))?;
        cursor.next();
        let has_comma = cursor.eat(",").is_some();
        if cursor.eat(">").is_some() {
            return Some(cursor);
        }
        has_comma.then_some(())?;
    }
}

/// The position after `Name<A, B>`, if that comes next and a type or an arrow follows.
pub fn after_head(cursor: MacroCursor) -> Option<MacroCursor> {
    cursor.word()?;
    after_parameters(cursor.rest()).filter(|after| after.is("->") || after.is_colon())
}

/// The names that seem to be defined with parameters.
pub fn rules_with_parameters(mut cursor: MacroCursor) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    while !cursor.is_empty() {
        if after_head(cursor).is_some() {
            names.extend({ cursor }.eat_name().map(|name| name.text));
        }
        cursor.next();
    }
    names
}
