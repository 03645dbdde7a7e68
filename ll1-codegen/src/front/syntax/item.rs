//! One item: its binding, its atom, its suffix and its separator.
//!
//! Each function takes the alternative that the item stands `within`, to mark it as damaged, and the
//! `depth` of the groups around it.

use super::cursor::MacroCursor;
use super::layout::is_spaced;
use super::{GrammarReader, is_epsilon};
use crate::diagnostic::Place;
use crate::front::ast::{
    Alternative, Atom, Binding, Item, Literal, MAX_GROUP_DEPTH, Repeat, Separator,
};

impl GrammarReader<'_> {
    pub(super) fn item(
        &mut self,
        cursor: &mut MacroCursor,
        within: &mut Alternative,
        depth: usize,
    ) -> Item {
        let mut binding = binding(cursor);
        if let Some(Binding { name, .. }) = &binding {
            let nothing_follows = cursor.is_empty() || cursor.is("|") || cursor.is("=>");
            if nothing_follows || cursor.word().is_some_and(is_epsilon) || cursor.is("#") {
                let place = name.place.to(cursor.previous());
                let error = self.error(place, format!("expected an item to bind after `{name}:`"));
                if cursor.is("#") {
                    error.help("an item's attribute comes before its binding");
                }
                within.damaged = true;
                return Item::plain(Atom::Invalid, place);
            }
        }
        if let Some(bound) = binding.take_if(|_| depth > 0) {
            self.error(bound.place(), "a group holds no bindings").help(format!(
                "bind the whole group, as in `{}:( … )`, or make a rule of it",
                bound.name
            ));
            within.damaged = true;
        }

        let first = cursor.place();
        let (atom, repeat) = match self.atom(cursor, within, depth) {
            Some(atom) => {
                let repeat = self.repeat(cursor, &atom, within, depth);
                (atom, repeat)
            }
            None => self.foreign_item(cursor, within, depth),
        };
        Item { binding, repeat, ..Item::plain(atom, first.to(cursor.previous())) }
    }

    /// Reads a name, a literal or a group, if one comes next.
    fn atom(
        &mut self,
        cursor: &mut MacroCursor,
        within: &mut Alternative,
        depth: usize,
    ) -> Option<Atom> {
        if let Some(inside) = cursor.parenthesized().or_else(|| cursor.invisible()) {
            cursor.next();
            return Some(self.group(inside, cursor.previous(), within, depth));
        }
        within.damaged |= cursor.text().is_some_and(|text| !matches!(&*text.suffix, "" | "i"));
        if let Some(name) = cursor.eat_name() {
            return Some(self.name_or_use(name, cursor, within, depth));
        }
        let name = self.angle_name(cursor);
        name.map(Atom::Name).or_else(|| self.literal(cursor).map(Atom::Literal))
    }

    /// Reads all of `inside` as the alternatives of a group.
    pub(super) fn group(
        &mut self,
        inside: MacroCursor,
        place: Place,
        within: &mut Alternative,
        depth: usize,
    ) -> Atom {
        if depth == MAX_GROUP_DEPTH {
            self.error(place, format!("groups are nested more than {MAX_GROUP_DEPTH} deep"))
                .help("make a rule of this group");
            within.damaged = true;
            return Atom::Invalid;
        }
        let alternatives = self.alternatives(inside, depth + 1);
        within.damaged |= alternatives.iter().any(|alternative| alternative.damaged);
        Atom::Group(alternatives, place)
    }

    /// Reads a string or a character, if one comes next.
    pub(super) fn literal(&mut self, cursor: &mut MacroCursor) -> Option<Literal> {
        let text = cursor.text()?;
        let (place, suffix) = (cursor.place(), &text.suffix);
        cursor.next();
        let literal = Literal { text: text.value.clone(), ignore_case: suffix == "i", place };
        if !literal.ignore_case && !suffix.is_empty() {
            self.error(place, format!("a space is missing between {literal} and `{suffix}`"))
                .note("the only suffix of a literal is `i`, which ignores case")
                .help(format!("write `{literal} {suffix}`"));
            self.file.lost_names.insert(suffix.clone());
        }
        Some(literal)
    }

    /// Reads what follows `atom`: its suffix, and a separator.
    fn repeat(
        &mut self,
        cursor: &mut MacroCursor,
        atom: &Atom,
        within: &mut Alternative,
        depth: usize,
    ) -> Repeat {
        let start = cursor.place();
        let is_spaced = is_spaced(cursor.previous().last, start.first);
        // Other tools write a separated list as `X ** ","`.
        let doubled = cursor.is("**") || cursor.is("++");
        let mut repeat = suffix(cursor);
        let errors = self.diagnostics.errors.len();
        if doubled && begins_atom(cursor.rest()) {
            cursor.next();
            let place = start.to(cursor.previous());
            repeat = self.separated(cursor, &repeat, false, within, depth);
            self.error(place, "a separated list is written with `%`")
                .help(format!("write `{atom}{repeat}`"));
        } else if let Some(percent) = cursor.eat("%") {
            let trailing = cursor.eat("%").is_some();
            let is_list = matches!(repeat, Repeat::List { .. });
            repeat = self.separated(cursor, &repeat, trailing, within, depth);
            if !is_list && self.no_errors_since(errors) {
                self.error(percent, "a separator needs `*` or `+` before it")
                    .help(format!("write `{atom}{repeat}`; or, for the token, \"%\" in quotes"));
                within.damaged = true;
            }
        } else if is_spaced && !matches!(repeat, Repeat::Once) && begins_atom(*cursor) {
            self.suspicion.get_or_insert_with(|| {
                format!(
                    "`{atom} {repeat}` is read as `{atom}{repeat}`; \
                     the token is written \"{repeat}\""
                )
            });
        }
        self.reject_list_of_suffixed(cursor, atom, &repeat, within, depth);
        self.reject_second_suffix(cursor, atom, &repeat, within);
        repeat
    }

    /// Reads the separator after `%` or `%%`, and gives the list that `repeat` becomes with it.
    fn separated(
        &mut self,
        cursor: &mut MacroCursor,
        repeat: &Repeat,
        trailing: bool,
        within: &mut Alternative,
        depth: usize,
    ) -> Repeat {
        let is_plain =
            !cursor.word().is_some_and(is_epsilon) && binding(&mut { *cursor }).is_none();
        let atom = if is_plain { self.atom(cursor, within, depth) } else { None };
        let atom = atom.unwrap_or_else(|| {
            let place = if cursor.is_empty() { cursor.previous() } else { cursor.place() };
            self.error(place, "expected a separator: one literal, name or group")
                .help("write it as in `Item* % \",\"`");
            if cursor.is(",") {
                cursor.next();
            }
            within.damaged = true;
            Atom::Invalid
        });
        let at_least_one = !matches!(repeat, Repeat::List { at_least_one: false, .. });
        Repeat::List { at_least_one, separator: Some(Separator { atom, trailing }) }
    }

    /// Passes and reports a separated list of an item that has a suffix, as in `X?+ % ","`.
    fn reject_list_of_suffixed(
        &mut self,
        cursor: &mut MacroCursor,
        atom: &Atom,
        repeat: &Repeat,
        within: &mut Alternative,
        depth: usize,
    ) {
        let (place, mut after) = (cursor.place(), *cursor);
        let list = suffix(&mut after);
        if matches!(list, Repeat::List { .. }) && after.eat("%").is_some() {
            let trailing = after.eat("%").is_some();
            *cursor = after;
            let list = self.separated(cursor, &list, trailing, within, depth);
            self.error(place, "an item takes only one of `?`, `*` and `+`")
                .help(format!("put the element in parentheses: `({atom}{repeat}){list}`"));
            within.damaged = true;
        }
    }

    /// Passes and reports any suffix after the one that was read, as in `X*?`.
    fn reject_second_suffix(
        &mut self,
        cursor: &mut MacroCursor,
        atom: &Atom,
        repeat: &Repeat,
        within: &mut Alternative,
    ) {
        let (first, surplus) = (cursor.place(), suffix(&mut { *cursor }));
        if !skip_suffixes(cursor) {
            return;
        }
        within.damaged = true;
        let place = first.to(cursor.previous());
        if let Repeat::List { separator: Some(Separator { atom: separator, .. }), .. } = repeat {
            let help = match surplus {
                Repeat::Optional => format!(
                    "`%%` allows a trailing separator; for the whole list, write `({atom}{repeat}){surplus}`"
                ),
                _ => format!("to repeat the separator, write `({separator}{surplus})`"),
            };
            self.error(place, "a separator takes no `?`, `*` or `+`").help(help);
        } else {
            self.error(place, "an item takes only one of `?`, `*` and `+`")
                .help(format!("remove one; or, for the token, write \"{surplus}\" in quotes"));
        }
    }
}

/// Reads `name:` or `mut name:`, if that comes next.
pub fn binding(cursor: &mut MacroCursor) -> Option<Binding> {
    let mut after = *cursor;
    let mutable = (after.word() == Some("mut") && after.rest().word().is_some()).then(|| {
        after.next();
        after.previous()
    });
    let name = after.eat_name().filter(|_| after.is_colon() && !after.is(":="))?;
    *cursor = after.rest();
    Some(Binding { name, mutable })
}

fn begins_atom(cursor: MacroCursor) -> bool {
    cursor.word().is_some() || cursor.text().is_some() || cursor.parenthesized().is_some()
}

/// Reads one `?`, `*` or `+`, if that comes next.
fn suffix(cursor: &mut MacroCursor) -> Repeat {
    if cursor.eat("?").is_some() {
        Repeat::Optional
    } else if cursor.eat("*").is_some() {
        Repeat::List { at_least_one: false, separator: None }
    } else if cursor.eat("+").is_some() {
        Repeat::List { at_least_one: true, separator: None }
    } else {
        Repeat::Once
    }
}

/// Passes any `?`, `*` and `+`, and says whether there was one.
pub fn skip_suffixes(cursor: &mut MacroCursor) -> bool {
    !cursor.take_until(|at| !(at.is("?") || at.is("*") || at.is("+"))).is_empty()
}
