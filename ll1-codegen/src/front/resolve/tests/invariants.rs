//! What `model` promises to the later passes.

use std::collections::BTreeSet;

use proc_macro2::Ident;

use crate::ir::model::{
    Alternative, Atom, Fixity, Group, GroupValue, Item, Model, Repeat, RuleId, Ty, Value,
};

pub fn check(model: &Model, has_errors: bool) {
    assert!(has_errors || !model.rules.is_empty());
    for (id, rule) in model.rules.entries() {
        assert!(has_errors || !rule.damaged && rule.ty != Ty::Unknown);
        assert_eq!(rule.tree.is_some(), rule.ty == Ty::Tree(id));
        let alternatives = || rule.alternatives.iter().map(|&id| &model.alternatives[id]);
        assert!(alternatives().all(|alternative| alternative.rule == id));
        assert!(alternatives().any(|alternative| alternative.operator.is_none()));
        assert_distinct(alternatives().filter_map(|alternative| match &alternative.value {
            Value::Variant(name) => Some(name),
            _ => None,
        }));
    }
    model.alternatives.iter().for_each(|alternative| check_alternative(model, alternative));
    model.groups.iter().for_each(|group| check_group(model, group));

    let trees = model.rules.iter().filter_map(|rule| Some(&rule.tree.as_ref()?.name));
    assert_distinct(trees.chain(model.groups.iter().filter_map(|group| match &group.value {
        GroupValue::Enum { name, .. } => Some(name),
        _ => None,
    })));
    assert_distinct(model.rules.iter().filter_map(|rule| rule.method.as_ref()));
}

fn check_alternative(model: &Model, alternative: &Alternative) {
    let items = &alternative.sequence.items;
    items.iter().for_each(|item| check_item(model, item, alternative.rule));
    assert_distinct(items.iter().filter_map(|item| Some(&item.binding.as_ref()?.name)));
    let is_tree = model.rules[alternative.rule].tree.is_some();
    assert_eq!(is_tree, matches!(alternative.value, Value::Variant(_)));
    match alternative.value {
        Value::Action { .. } => assert!(items.iter().all(|it| it.kept == it.binding.is_some())),
        Value::PassOn => assert_eq!(alternative.sequence.kept().len(), 1),
        Value::Nothing => assert_eq!(alternative.sequence.kept().len(), 0),
        Value::Variant(_) => {}
    }

    let Some(operator) = alternative.operator else { return };
    let operands = match (operator.fixity, items.as_slice()) {
        (Fixity::Prefix, [_, .., operand]) | (Fixity::Postfix, [operand, _, ..]) => vec![operand],
        (_, [left, _, .., right]) => vec![left, right],
        _ => panic!("an operator has too few items"),
    };
    for operand in operands {
        assert_eq!(operand.atom, Atom::Rule(alternative.rule));
        assert!(matches!(operand.repeat, Repeat::Once));
    }
}

fn check_group(model: &Model, group: &Group) {
    for item in group.alternatives.iter().flat_map(|sequence| &sequence.items) {
        assert!(item.binding.is_none());
        check_item(model, item, group.rule);
    }
    let mut kept = group.alternatives.iter().map(|sequence| sequence.kept().len());
    assert_eq!(matches!(group.value, GroupValue::KeptItems), kept.len() == 1);
    match &group.value {
        GroupValue::KeptItems => {}
        GroupValue::SameEnum(first) => {
            assert!(matches!(model.groups[*first].value, GroupValue::Enum { .. }))
        }
        GroupValue::OneToken => assert!(kept.all(|count| count == 1)),
        GroupValue::Unused => assert!(kept.len() > 1 && kept.all(|count| count == 0)),
        GroupValue::Enum { variants, .. } => {
            assert_eq!(variants.len(), kept.len());
            assert_distinct(variants);
        }
    }
}

fn check_item(model: &Model, item: &Item, rule: RuleId) {
    assert!(item.atom != Atom::Invalid || model.rules[rule].damaged);
    assert!(item.prefer.is_none() || !matches!(item.repeat, Repeat::Once));
    if let Ty::Node(held) = item.element {
        assert!(model.rules[rule].tree.is_some() && model.rules[held].tree.is_some());
    }
}

fn assert_distinct<'a>(names: impl IntoIterator<Item = &'a Ident>) {
    let mut seen = BTreeSet::new();
    for name in names {
        assert!(syn::parse_str::<Ident>(&name.to_string()).is_ok(), "`{name}` is no name");
        assert!(seen.insert(name), "`{name}` is generated twice");
    }
}
