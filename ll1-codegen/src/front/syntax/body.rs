//! Alternatives, and the items in them.

use std::mem::take;

use super::cursor::Cursor;
use super::layout::is_spaced;
use super::{
    Alternative, Atom, Attribute, Binding, Item, Literal, Parser, Repeat, Separator, is_epsilon,
};
use crate::diagnostic::Place;

/// How deeply groups may nest. Every pass recurses over them.
pub const MAX_GROUP_DEPTH: usize = 32;

impl Alternative {
    fn empty(place: Place) -> Self {
        Self { attributes: Vec::new(), items: Vec::new(), place, ending: None, damaged: false }
    }

    /// Stands for text that was reported and not read.
    pub fn unreadable(place: Place) -> Self {
        Self { items: vec![Item::plain(Atom::Invalid, place)], damaged: true, ..Self::empty(place) }
    }
}

impl Item {
    pub(super) fn plain(atom: Atom, place: Place) -> Self {
        Self { attributes: Vec::new(), binding: None, atom, repeat: Repeat::Once, place }
    }
}

impl Parser<'_> {
    /// Reads all of `cursor` as alternatives inside `depth` groups. There is at least one.
    pub(super) fn alternatives(&mut self, mut cursor: Cursor, depth: usize) -> Vec<Alternative> {
        let mut attributes = self.attributes(&mut cursor);
        if cursor.eat("|").is_some() {
            self.attributes_before_bar(&attributes);
        }
        let mut alternatives = Vec::new();
        loop {
            let mut alternative = self.sequence(&mut cursor, &mut attributes, depth);
            let has_ending = self.ending(&mut cursor, &mut alternative, depth);
            if has_ending {
                attributes = self.attributes(&mut cursor);
            }
            let goes_on = self.bar(&mut cursor, &mut alternative, &mut attributes);
            alternatives.push(alternative);
            if !goes_on {
                return alternatives;
            }
        }
    }

    /// Passes what parts two alternatives, and says whether another follows. `attributes` came just
    /// before.
    fn bar(
        &mut self,
        cursor: &mut Cursor,
        before: &mut Alternative,
        attributes: &mut Vec<Attribute>,
    ) -> bool {
        if cursor.is_empty() {
            if let Some(last) = take(attributes).last() {
                let what = last.kind.description();
                self.error(last.place, format!("expected an item after {what}"))
                    .help("it goes before the item or the alternative that it belongs to");
                before.damaged = true;
            }
            return false;
        }
        if cursor.eat("|").is_some() {
            self.attributes_before_bar(attributes);
            return true;
        }
        self.foreign_bar(cursor, before)
    }

    fn attributes_before_bar(&mut self, attributes: &[Attribute]) {
        if let Some(last) = attributes.last() {
            let what = last.kind.description();
            self.error(last.place, format!("{what} goes after the `|` of its alternative"));
        }
    }

    /// Reads items. `attributes` holds those already read, and is left with any that end the sequence.
    fn sequence(
        &mut self,
        cursor: &mut Cursor,
        attributes: &mut Vec<Attribute>,
        depth: usize,
    ) -> Alternative {
        attributes.extend(self.attributes(cursor));
        let mut alternative = Alternative::empty(cursor.previous());
        alternative.attributes = take(attributes);
        while !self.ends_sequence(*cursor, &alternative, depth) {
            if cursor.word().is_some_and(is_epsilon) {
                self.epsilon(cursor, &mut alternative);
            } else {
                let item = self.item(cursor, &mut alternative, depth);
                alternative.items.push(Item { attributes: take(attributes), ..item });
            }
            attributes.extend(self.attributes(cursor));
        }
        if let (Some(first), Some(last)) = (alternative.items.first(), alternative.items.last()) {
            let start = first.binding.as_ref().map_or(first.place, Binding::place);
            alternative.place = start.to(last.place);
        }
        alternative
    }

    fn ends_sequence(&self, cursor: Cursor, so_far: &Alternative, depth: usize) -> bool {
        let is_choice = cursor.is("/") && !so_far.items.is_empty() && !cursor.rest().is_empty();
        cursor.is_empty()
            || cursor.is("|")
            || cursor.is("=>")
            || is_choice
            || depth == 0 && self.is_action_without_arrow(cursor)
    }

    fn epsilon(&mut self, cursor: &mut Cursor, alternative: &mut Alternative) {
        alternative.place = cursor.place();
        cursor.next();
        if skip_suffixes(cursor) {
            self.error(alternative.place.to(cursor.previous()), "`ε` takes no `?`, `*` or `+`")
                .help("remove the suffix");
        }
    }

    fn item(&mut self, cursor: &mut Cursor, within: &mut Alternative, depth: usize) -> Item {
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
        cursor: &mut Cursor,
        within: &mut Alternative,
        depth: usize,
    ) -> Option<Atom> {
        if let Some(inside) = cursor.parenthesized().or_else(|| cursor.invisible()) {
            cursor.next();
            return Some(self.group(inside, cursor.previous(), within, depth));
        }
        within.damaged |= cursor.text().is_some_and(|text| !matches!(&*text.suffix, "" | "i"));
        let name = cursor.eat_name().or_else(|| self.angle_name(cursor));
        name.map(Atom::Name).or_else(|| self.literal(cursor).map(Atom::Literal))
    }

    pub(super) fn group(
        &mut self,
        inside: Cursor,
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

    pub(super) fn literal(&mut self, cursor: &mut Cursor) -> Option<Literal> {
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
        cursor: &mut Cursor,
        atom: &Atom,
        within: &mut Alternative,
        depth: usize,
    ) -> Repeat {
        let start = cursor.place();
        let is_spaced = is_spaced(cursor.previous().last, start.first);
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
            if !is_list && self.is_clean_since(errors) {
                self.error(percent, "a separator needs `*` or `+` before it")
                    .help(format!("write `{atom}{repeat}`; or, for the token, \"%\" in quotes"));
                within.damaged = true;
            }
        } else if is_spaced && !matches!(repeat, Repeat::Once) && begins_atom(*cursor) {
            self.suspicion.get_or_insert_with(|| format!("`{atom} {repeat}` is read as `{atom}{repeat}`; the token is written \"{repeat}\""));
        }
        self.surplus_suffix(cursor, atom, &repeat, within);
        repeat
    }

    fn separated(
        &mut self,
        cursor: &mut Cursor,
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

    fn surplus_suffix(
        &mut self,
        cursor: &mut Cursor,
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

impl Binding {
    fn place(&self) -> Place {
        self.mutable.map_or(self.name.place, |keyword| keyword.to(self.name.place))
    }
}

fn binding(cursor: &mut Cursor) -> Option<Binding> {
    let mut after = *cursor;
    let mutable = (after.word() == Some("mut") && after.rest().word().is_some()).then(|| {
        after.next();
        after.previous()
    });
    let name = after.eat_name().filter(|_| after.is_colon() && !after.is(":="))?;
    *cursor = after.rest();
    Some(Binding { name, mutable })
}

fn begins_atom(cursor: Cursor) -> bool {
    cursor.word().is_some() || cursor.text().is_some() || cursor.parenthesized().is_some()
}

fn suffix(cursor: &mut Cursor) -> Repeat {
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
pub fn skip_suffixes(cursor: &mut Cursor) -> bool {
    !cursor.take_until(|at| !(at.is("?") || at.is("*") || at.is("+"))).is_empty()
}
