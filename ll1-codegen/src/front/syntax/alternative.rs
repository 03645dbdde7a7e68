//! The alternatives of a rule or a group, and the `|` between them.

use std::mem::take;

use super::cursor::MacroCursor;
use super::item::skip_suffixes;
use super::{GrammarReader, is_epsilon};
use crate::front::ast::{Alternative, Attribute, Binding, Item};

impl GrammarReader<'_> {
    /// Reads all of `cursor` as alternatives inside `depth` groups. There is at least one.
    pub(super) fn alternatives(
        &mut self,
        mut cursor: MacroCursor,
        depth: usize,
    ) -> Vec<Alternative> {
        let mut attributes = self.attributes(&mut cursor);
        if cursor.eat("|").is_some() {
            self.reject_attributes_before_bar(&attributes);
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

    /// Passes the `|` after the alternative `before`, and says whether another alternative follows.
    /// `attributes` are those that stood just before this point, where none belongs.
    fn bar(
        &mut self,
        cursor: &mut MacroCursor,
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
            self.reject_attributes_before_bar(attributes);
            return true;
        }
        self.foreign_bar(cursor, before)
    }

    fn reject_attributes_before_bar(&mut self, attributes: &[Attribute]) {
        if let Some(last) = attributes.last() {
            let what = last.kind.description();
            self.error(last.place, format!("{what} goes after the `|` of its alternative"));
        }
    }

    /// Reads the items of one alternative. On entry `attributes` holds those already read for it; on
    /// return, any that follow its last item.
    fn sequence(
        &mut self,
        cursor: &mut MacroCursor,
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

    fn ends_sequence(&self, cursor: MacroCursor, so_far: &Alternative, depth: usize) -> bool {
        // PEG tools write `/` for `|`.
        let is_choice = cursor.is("/") && !so_far.items.is_empty() && !cursor.rest().is_empty();
        cursor.is_empty()
            || cursor.is("|")
            || cursor.is("=>")
            || is_choice
            || depth == 0 && self.is_action_without_arrow(cursor)
    }

    fn epsilon(&mut self, cursor: &mut MacroCursor, alternative: &mut Alternative) {
        alternative.place = cursor.place();
        cursor.next();
        if skip_suffixes(cursor) {
            self.error(alternative.place.to(cursor.previous()), "`ε` takes no `?`, `*` or `+`")
                .help("remove the suffix");
        }
    }
}
