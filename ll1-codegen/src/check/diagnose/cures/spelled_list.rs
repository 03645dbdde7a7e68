//! Recognises a separated list that is spelled out with plainer items, and so has a conflict.
//!
//! In `X ("," X)* ","?`, a comma may go on with the repetition or be the last. `X+ %% ","` matches
//! the same inputs with no conflict.

use std::ops::Range;

use ll1_core::ProductionId;

use super::edits::{SequenceId, locate_item};
use crate::check::diagnose::written::Written;
use crate::ir::model::{Atom, Item, Model, Repeat, Separator, Value};

/// Items of one sequence that spell out a separated list.
pub struct SpelledList {
    sequence: SequenceId,
    items: Range<usize>,
    element: Item,
    at_least_one: bool,
    separator: Separator,
    /// Whether the items also match a separator alone, which `%%` does not.
    pub allows_lone_separator: bool,
}

impl SpelledList {
    /// Recognises `X+ % S S?`, `X (S X)* S?`, `(X S)* X?` and `(X S)* X` around the list that
    /// `production` belongs to.
    pub fn around(written: &Written<'_>, production: ProductionId) -> Option<Self> {
        let model = written.model;
        let (sequence, at) = locate_item(written, production)?;
        let items = &sequence.get(model).items;
        let (list, next) = (&items[at], items.get(at + 1)?);
        let Repeat::List { at_least_one, separator } = list.repeat else { return None };
        let same = |one: Atom, other: Atom| model.spell_atom(one) == model.spell_atom(other);
        let is_once = |item: &Item| matches!(item.repeat, Repeat::Once);
        let is_optional = matches!(next.repeat, Repeat::Optional);
        // The items from `from` up to `next`, as one list with `atom` for its separator.
        let found = |from, element: &Item, at_least_one, atom| Self {
            sequence,
            items: from..at + 2,
            element: element.clone(),
            at_least_one,
            separator: Separator { atom, trailing: is_optional },
            allows_lone_separator: separator.is_some() && !at_least_one,
        };

        if let Some(Separator { atom, trailing }) = separator {
            let fits = !trailing && is_optional && same(atom, next.atom);
            return fits.then(|| found(at, list, at_least_one, atom));
        }
        let Atom::Group(group) = list.atom else { return None };
        let [pair] = &model.groups[group].alternatives[..] else { return None };
        let [one, other] = &pair.items[..] else { return None };
        if at_least_one || !is_once(one) || !is_once(other) || !same(one.atom, next.atom) {
            return None;
        }
        match items[..at].last().filter(|first| is_once(first) && same(first.atom, other.atom)) {
            Some(first) if is_optional => Some(found(at - 1, first, true, one.atom)),
            _ => (is_optional || is_once(next)).then(|| found(at, one, !is_optional, other.atom)),
        }
    }

    /// Whether the list may end in a separator, and so needs `%%`.
    pub fn is_trailing(&self) -> bool {
        self.separator.trailing
    }

    /// Puts one list in place of the items.
    pub fn apply(&self, model: &mut Model) {
        let repeat =
            Repeat::List { at_least_one: self.at_least_one, separator: Some(self.separator) };
        let list = Item { repeat, ..self.element.clone() };
        self.sequence.get_mut(model).items.splice(self.items.clone(), [list]);
        if let SequenceId::Alternative(id) = self.sequence {
            model.alternatives[id].value = Value::Nothing;
        }
    }
}
