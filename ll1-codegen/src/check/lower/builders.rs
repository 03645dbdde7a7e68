//! The markers that build values.

use ll1_core::marked::{MarkedSymbol, Marker};

use super::Lowering;
use crate::ir::builder::{Builder, Conversion, Make, Operand};
use crate::ir::model::{
    AlternativeId, Atom, GroupId, GroupValue, Item, Repeat, RuleId, Sequence, Ty, Value,
};

impl Lowering<'_> {
    /// The marker that ends an alternative of a rule, if it needs one.
    pub(super) fn alternative_marker(&mut self, id: AlternativeId) -> Option<MarkedSymbol> {
        let alternative = &self.model.alternatives[id];
        let ty = &self.model.rules[alternative.rule].ty;
        let sequence = &alternative.sequence;
        let make = match alternative.value {
            Value::Variant(_) => Make::Tree(id),
            Value::Nothing => Make::Tuple,
            Value::PassOn if sequence.kept_types().iter().all(|kept| kept == ty) => Make::Tuple,
            // A value that is passed on under another spelling of its type is treated like an
            // action, since only rustc can check that the two types are one.
            Value::PassOn | Value::Action { .. } => Make::Action(id),
        };
        // Only its markers show where a rule lies, once a rewrite has written it out.
        let is_named = self.model.rules[alternative.rule].message_name.is_some();
        let node = (is_named || self.model.syntax_kinds.is_some()).then_some(alternative.rule);
        self.sequence_marker(sequence, make, ty, node)
    }

    /// The marker that ends the group's alternative at `position`, if it needs one.
    pub(super) fn group_marker(&mut self, id: GroupId, position: usize) -> Option<MarkedSymbol> {
        let group = &self.model.groups[id];
        let make = match group.value {
            GroupValue::OneToken => return None,
            GroupValue::KeptItems | GroupValue::Unused => Make::Tuple,
            GroupValue::SameEnum(first) => Make::GroupVariant(first, position),
            GroupValue::Enum { .. } => Make::GroupVariant(id, position),
        };
        self.sequence_marker(&group.alternatives[position], make, &group.ty, None)
    }

    /// `None` where the sequence's one slot is its value already.
    fn sequence_marker(
        &mut self,
        sequence: &Sequence,
        make: Make,
        ty: &Ty,
        node: Option<RuleId>,
    ) -> Option<MarkedSymbol> {
        if let [item] = &sequence.items[..]
            && node.is_none()
            && make == Make::Tuple
            && item.ty() == *ty
            && conversion(item).is_none()
        {
            return None;
        }
        let keeps_items = make != Make::Tuple || *ty != Ty::Unit;
        let kept = (sequence.items.iter().enumerate())
            .filter(|(_, item)| item.kept && keeps_items)
            .map(|(position, item)| Operand { position, conversion: conversion(item) })
            .collect();
        let operands = sequence.items.len();
        Some(self.marker(Builder::Value { operands, kept, make, ty: ty.clone(), node }))
    }

    pub(super) fn none_marker(&mut self, item: &Item) -> MarkedSymbol {
        self.item_marker(item, Make::None, 0, Vec::new())
    }

    pub(super) fn some_marker(&mut self, item: &Item) -> MarkedSymbol {
        self.item_marker(item, Make::Some, 1, vec![element(item, 0)])
    }

    pub(super) fn empty_list_marker(&mut self, item: &Item) -> MarkedSymbol {
        self.item_marker(item, Make::EmptyList, 0, Vec::new())
    }

    pub(super) fn push_marker(&mut self, item: &Item) -> MarkedSymbol {
        self.item_marker(item, Make::Push, 2, vec![LIST, element(item, 1)])
    }

    /// Drops the separator that has just been read, and leaves the list.
    pub(super) fn separator_marker(&mut self, item: &Item) -> MarkedSymbol {
        self.item_marker(item, Make::Tuple, 2, vec![LIST])
    }

    fn item_marker(
        &mut self,
        item: &Item,
        make: Make,
        operands: usize,
        kept: Vec<Operand>,
    ) -> MarkedSymbol {
        self.marker(Builder::Value { operands, kept, make, ty: item.slot_ty(), node: None })
    }

    /// The marker for `builder`. Equal builders share one, so that a rewrite can factor it out of
    /// alternatives that start alike.
    pub(super) fn marker(&mut self, builder: Builder) -> MarkedSymbol {
        let marker = *self.markers.entry(builder).or_insert_with_key(|builder| {
            self.lowered.builders.push(builder.clone());
            self.lowered.grammar.markers.push(match *builder {
                Builder::Value { operands, make: Make::Action(id), .. }
                    if matches!(self.model.alternatives[id].value, Value::Action { .. }) =>
                {
                    Marker::Action { operands }
                }
                Builder::Value { operands, .. } => Marker::Pure { operands },
                Builder::Guard(_) | Builder::Ban(_) => Marker::Pinned,
            })
        });
        MarkedSymbol::Marker { marker, beneath: 0 }
    }
}

/// The list so far, which lies beneath the element or separator that has just been read.
const LIST: Operand = Operand { position: 0, conversion: None };

/// One value of the item's atom, as an operand. A rule gives its tree unboxed, so whatever holds
/// that tree in a `Node` must box it.
fn element(item: &Item, position: usize) -> Operand {
    let is_boxed = matches!((item.atom, &item.element), (Atom::Rule(_), Ty::Node(_)));
    Operand { position, conversion: is_boxed.then_some(Conversion::Box) }
}

/// What turns the value in the item's slot into one of the item's type.
fn conversion(item: &Item) -> Option<Conversion> {
    match item.repeat {
        Repeat::Once => element(item, 0).conversion,
        Repeat::Optional => None,
        Repeat::List { .. } if item.in_arena => Some(Conversion::FinishInArena),
        Repeat::List { .. } => Some(Conversion::Finish),
    }
}
