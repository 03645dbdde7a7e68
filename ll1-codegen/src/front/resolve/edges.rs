//! Whether an alternative can start or end with its own rule in a way that is no operand.

use std::collections::BTreeSet;

use crate::ir::model::{Atom, Item, Model, Repeat, RuleId, Sequence};

/// One end of a sequence.
#[derive(Clone, Copy)]
pub(super) enum Edge {
    Start,
    End,
}

/// Whether `rule` can stand at that edge of `sequence`: behind optional parts, with a suffix, in a
/// group or through other rules.
pub(super) fn can_stand_at(model: &Model, rule: RuleId, sequence: &Sequence, edge: Edge) -> bool {
    let (mut pending, mut entered) = (vec![sequence], BTreeSet::new());
    while let Some(sequence) = pending.pop() {
        let mut items: Vec<_> = sequence.items.iter().collect();
        if matches!(edge, Edge::End) {
            items.reverse();
        }
        for item in items {
            match item.atom {
                Atom::Rule(callee) if callee == rule => return true,
                Atom::Rule(callee) if !entered.insert(callee) => {}
                atom => pending.extend(alternatives(model, atom)),
            }
            let is_empty = |inner: &&Sequence| inner.items.iter().all(is_optional);
            if !is_optional(item) && !alternatives(model, item.atom).iter().any(is_empty) {
                break;
            }
        }
    }
    false
}

fn is_optional(item: &Item) -> bool {
    matches!(item.repeat, Repeat::Optional | Repeat::List { at_least_one: false, .. })
}

fn alternatives(model: &Model, atom: Atom) -> Vec<&Sequence> {
    match atom {
        Atom::Group(group) => model.groups[group].alternatives.iter().collect(),
        Atom::Rule(rule) => {
            let ids = model.rules[rule].alternatives.iter();
            ids.map(|&id| &model.alternatives[id].sequence).collect()
        }
        Atom::Token(_) | Atom::Invalid => Vec::new(),
    }
}
