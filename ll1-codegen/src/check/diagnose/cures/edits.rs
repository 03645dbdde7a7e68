//! The changes to a model that may cure a conflict.
//!
//! They are made to a copy that is only ever lowered and settled, so they keep just those parts of
//! it consistent that the two passes read. An edit gives `None` where it does not apply.

use ll1_core::ProductionId;

use crate::check::diagnose::written::Written;
use crate::ir::lowered::{ProductionSource, Role};
use crate::ir::model::{
    AlternativeId, Atom, Fixity, GroupId, Item, Model, Operator, Repeat, RuleId, Separator,
    Sequence,
};

/// Names an alternative of a rule or of a group, in a way that holds for every copy of the model.
#[derive(Clone, Copy)]
pub enum SequenceId {
    Alternative(AlternativeId),
    Group(GroupId, usize),
}

impl SequenceId {
    pub fn get(self, model: &Model) -> &Sequence {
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
            for atom in [Some(other.atom), separator(other).map(|it| it.atom)] {
                let Some(Atom::Group(group)) = atom else { continue };
                let count = written.model.groups[group].alternatives.len();
                pending.extend((0..count).map(|position| SequenceId::Group(group, position)));
            }
        }
    }
    None
}

/// Puts `#[prefer]` on what `production` was lowered from, unless that has it already.
pub fn add_prefer(
    written: &Written<'_>,
    model: &mut Model,
    production: ProductionId,
) -> Option<()> {
    let attribute = match written.source(production) {
        ProductionSource::Alternative(id) => &mut model.alternatives[id].sequence.prefer,
        ProductionSource::Group(id, position) => {
            &mut model.groups[id].alternatives[position].prefer
        }
        ProductionSource::Enter => {
            let (sequence, position) = locate_item(written, production)?;
            &mut sequence.get_mut(model).items[position].prefer
        }
        ProductionSource::Leave | ProductionSource::Glue => return None,
    };
    attribute.replace(written.place(production)).is_none().then_some(())
}

/// Gives a precedence to each alternative of `rule` that has an operator's shape and none yet.
pub fn add_operators(model: &mut Model, rule: RuleId) -> Option<()> {
    let (mut level, mut added, mut has_operand) = (0, Vec::new(), false);
    for &id in &model.rules[rule].alternatives {
        match (model.alternatives[id].operator, apparent_fixity(model, id)) {
            (Some(operator), _) => level = operator.precedence.max(level),
            (None, Some(fixity)) => added.push((id, fixity)),
            (None, None) => has_operand = true,
        }
    }
    if added.is_empty() || !has_operand {
        return None;
    }
    // As in most languages, postfix operators bind tightest, and then prefix ones.
    added.sort_by_key(|&(_, fixity)| match fixity {
        Fixity::Postfix => 2,
        Fixity::Prefix => 1,
        _ => 0,
    });
    for (id, fixity) in added {
        let alternative = &mut model.alternatives[id];
        // A prefix as long as that of `"if" E "then" E` is meant to take in all that follows, so it
        // gets the lowest precedence.
        let is_loose = fixity == Fixity::Prefix && alternative.sequence.items.len() > 2;
        level = level.checked_add(u32::from(!is_loose))?;
        let (precedence, place) = (if is_loose { 0 } else { level }, alternative.sequence.place);
        alternative.operator = Some(Operator { fixity, precedence, place });
    }
    Some(())
}

/// The kind of operator that an alternative looks like. Any binary one is taken for `Left`.
pub fn apparent_fixity(model: &Model, id: AlternativeId) -> Option<Fixity> {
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

/// The item's separator, if it is a list that has one.
pub fn separator(item: &Item) -> Option<Separator> {
    match item.repeat {
        Repeat::List { separator, .. } => separator,
        Repeat::Once | Repeat::Optional => None,
    }
}

/// Given an item whose body can be empty, a simpler one that matches the same inputs: `X*` for
/// `(X?)*`, or `A` for `A?`.
pub fn simplified(model: &Model, item: &Item) -> Option<Item> {
    let inner = match item.atom {
        Atom::Group(group) => match &model.groups[group].alternatives[..] {
            [only] if only.items.len() == 1 => only.items.first(),
            _ => None,
        },
        _ => None,
    };
    let simpler = match (item.repeat, inner) {
        (Repeat::Optional, Some(inner)) => inner.clone(),
        (Repeat::Optional, None) => Item { repeat: Repeat::Once, prefer: None, ..item.clone() },
        (Repeat::List { separator: None, .. }, Some(inner)) if separator(inner).is_none() => {
            let repeat = Repeat::List { at_least_one: false, separator: None };
            Item { repeat, prefer: None, ..inner.clone() }
        }
        // An empty element does the work of an empty list, and of a separator at the end.
        (Repeat::List { separator: Some(separator), .. }, _) => {
            let separator = Some(Separator { trailing: false, ..separator });
            Item {
                repeat: Repeat::List { at_least_one: true, separator },
                prefer: None,
                ..item.clone()
            }
        }
        _ => return None,
    };
    Some(simpler)
}
