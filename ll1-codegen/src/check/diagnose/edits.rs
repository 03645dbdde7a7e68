//! The changes to a model that may cure a conflict. Only what `lower` and `settle` read is kept right.

use ll1_core::ProductionId;
use ll1_core::lean::{PushAll, sort};

use super::written::Written;
use crate::ir::lowered::{Role, Source};
use crate::ir::model::{
    AlternativeId, Atom, Fixity, GroupId, Item, Model, Operator, Repeat, RuleId, Separator,
    Sequence, Value,
};

/// A sequence of any copy of one model.
#[derive(Clone, Copy)]
pub enum SequenceId {
    Alternative(AlternativeId),
    Group(GroupId, usize),
}

impl SequenceId {
    fn get(self, model: &Model) -> &Sequence {
        match self {
            Self::Alternative(id) => &model.alternatives[id].sequence,
            Self::Group(id, position) => &model.groups[id].alternatives[position],
        }
    }

    pub fn get_mut(self, model: &mut Model) -> &mut Sequence {
        match self {
            Self::Alternative(id) => &mut model.alternatives[id].sequence,
            Self::Group(id, position) => &mut model.groups[id].alternatives[position],
        }
    }
}

/// Where the option or list that `production` belongs to is written: its sequence and position.
pub fn locate_item(written: &Written<'_>, production: ProductionId) -> Option<(SequenceId, usize)> {
    let (Role::Optional(item) | Role::List(item, _)) = written.role(written.head(production))
    else {
        return None;
    };
    let mut pending = vec![SequenceId::Alternative(written.home(production)?)];
    while let Some(id) = pending.pop() {
        for (position, other) in id.get(written.model).items.iter().enumerate() {
            if std::ptr::eq(item, other) {
                return Some((id, position));
            }
            for &atom in &[Some(other.atom), separator(other).map(|it| it.atom)] {
                let Some(Atom::Group(group)) = atom else { continue };
                for position in 0..written.model.groups[group].alternatives.len() {
                    pending.push(SequenceId::Group(group, position));
                }
            }
        }
    }
    None
}

/// Puts `#[prefer]` on what `production` was lowered from.
pub fn prefer(written: &Written<'_>, model: &mut Model, production: ProductionId) -> Option<()> {
    let attribute = match written.source(production) {
        Source::Alternative(id) => &mut model.alternatives[id].sequence.prefer,
        Source::Group(id, position) => &mut model.groups[id].alternatives[position].prefer,
        Source::Enter => {
            let (sequence, position) = locate_item(written, production)?;
            &mut sequence.get_mut(model).items[position].prefer
        }
        Source::Leave | Source::Glue => return None,
    };
    attribute.replace(written.place(production)).is_none().then_some(())
}

/// Gives a precedence to each alternative of `rule` that has an operator's shape and none yet.
pub fn add_operators(model: &mut Model, rule: RuleId) -> Option<()> {
    let (mut level, mut added, mut has_operand) = (0, Vec::new(), false);
    for &id in &model.rules[rule].alternatives {
        match (model.alternatives[id].operator, fixity(model, id)) {
            (Some(operator), _) => level = operator.precedence.max(level),
            (None, Some(fixity)) => added.push((id, fixity)),
            (None, None) => has_operand = true,
        }
    }
    if added.is_empty() || !has_operand {
        return None;
    }
    sort::by_key(&mut added, |&(_, fixity)| match fixity {
        Fixity::Postfix => 2,
        Fixity::Prefix => 1,
        _ => 0_usize,
    });
    for &(id, fixity) in &added {
        let alternative = &mut model.alternatives[id];
        // One as long as `"if" E "then" E` is meant to take in all that follows.
        let is_loose = fixity == Fixity::Prefix && alternative.sequence.items.len() > 2;
        level = level.checked_add(u32::from(!is_loose))?;
        let (precedence, place) = (if is_loose { 0 } else { level }, alternative.sequence.place);
        alternative.operator = Some(Operator { fixity, precedence, place });
    }
    Some(())
}

/// The kind of operator that an alternative looks like.
pub fn fixity(model: &Model, id: AlternativeId) -> Option<Fixity> {
    let alternative = &model.alternatives[id];
    let is_operand = |item: &Item| {
        item.atom == Atom::Rule(alternative.rule) && matches!(item.repeat, Repeat::Once)
    };
    let [first, between @ .., last] = &alternative.sequence.items[..] else { return None };
    match (is_operand(first), is_operand(last)) {
        (true, true) => (!between.is_empty()).then_some(Fixity::Left),
        (true, false) => Some(Fixity::Postfix),
        (false, true) => Some(Fixity::Prefix),
        (false, false) => None,
    }
}

/// Items of one sequence that spell out a separated list.
pub struct SpelledList {
    sequence: SequenceId,
    items: std::ops::Range<usize>,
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

    pub fn is_trailing(&self) -> bool {
        self.separator.trailing
    }

    /// Puts one list in place of the items.
    pub fn apply(&self, model: &mut Model) {
        let repeat =
            Repeat::List { at_least_one: self.at_least_one, separator: Some(self.separator) };
        let list = Item { repeat, ..self.element.clone() };
        self.sequence.get_mut(model).items.replace_range(self.items.clone(), list);
        if let SequenceId::Alternative(id) = self.sequence {
            model.alternatives[id].value = Value::Nothing;
        }
    }
}

pub fn separator(item: &Item) -> Option<Separator> {
    match item.repeat {
        Repeat::List { separator, .. } => separator,
        Repeat::Once | Repeat::Optional => None,
    }
}
