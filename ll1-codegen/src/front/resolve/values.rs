//! Which items are kept, the type of each, and how alternatives and groups make their values.
//!
//! An item is *kept* if its value goes into that of its alternative. If some items have bindings, those
//! are kept. If none has, all are but for the bare literals: `"(" Expr ")"` keeps just `Expr`.

use std::mem::take;
use std::slice;

use ll1_core::graph::Components;

use super::{PendingValue, Resolver, naming};
use crate::diagnostic::Warning;
use crate::front::ast::Ending;
use crate::ir::model::{
    AlternativeId, Atom, GroupId, GroupValue, Item, Repeat, Rule, RuleId, Separator, Sequence, Ty,
    Value,
};

/// The rule whose items are being typed.
struct EnclosingRule<'a> {
    rule: RuleId,
    /// The sets of rules that reach each other.
    cycles: &'a Components<RuleId>,
}

/// Where a value ends up, as far as that decides its type.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Storage {
    /// In an action, or in a tree that owns its parts.
    Owned,
    /// In a generated type under `#![arena]`.
    Arena,
    /// It is a whole element of a slice there, so a tree needs no pointer of its own.
    SliceElement,
}

/// Which items of a sequence are kept.
#[derive(Clone, Copy, PartialEq, Eq)]
enum KeepPolicy {
    None,
    Bound,
    /// A literal is bare if it has no `?`, `*` or `+`. Its value would say nothing.
    AllButBareLiterals,
    All,
}

impl Resolver<'_> {
    pub(super) fn assign_values(&mut self) {
        let cycles = Components::new(&self.calls);
        self.type_instances(&cycles);
        for rule in self.model.rules.ids() {
            let enclosing = EnclosingRule { rule, cycles: &cycles };
            let is_tree = self.model.rules[rule].tree.is_some();
            if is_tree {
                self.name_variants(rule);
            } else {
                self.reject_bare_choice_of_tokens(rule);
            }
            for id in self.model.rules[rule].alternatives.clone() {
                if !is_tree {
                    self.model.alternatives[id].value = self.typed_value(id);
                }
                let alternative = &mut self.model.alternatives[id];
                let keep = match alternative.value {
                    Value::Nothing => KeepPolicy::None,
                    Value::Action { .. } => KeepPolicy::Bound,
                    Value::Variant(_) | Value::PassOn => {
                        KeepPolicy::without_action(&alternative.sequence)
                    }
                };
                let mut items = take(&mut alternative.sequence.items);
                let storage = if is_tree { self.storage_of_fields() } else { Storage::Owned };
                self.type_items(&mut items, keep, storage, &enclosing);
                self.model.alternatives[id].sequence.items = items;
            }
        }
    }

    /// The type of the value of an argument of the instance `rule`.
    pub(super) fn argument_type(
        &mut self,
        item: &mut Item,
        rule: RuleId,
        cycles: &Components<RuleId>,
    ) -> Ty {
        let enclosing = EnclosingRule { rule, cycles };
        self.type_items(slice::from_mut(item), KeepPolicy::All, Storage::Owned, &enclosing);
        item.ty()
    }

    fn name_variants(&mut self, rule: RuleId) {
        let ids = self.model.rules[rule].alternatives.clone();
        let recovers = self.model.rules[rule].recover.is_some();
        let label = |&id: &AlternativeId| match self.pending_values[id].ending.take() {
            Some(Ending::Label(label)) => Some(label),
            _ => None,
        };
        let labels: Vec<_> = ids.iter().map(label).collect();
        if !recovers && let [Some(label)] = &labels[..] {
            let name = &self.model.rules[rule].name;
            let message = format!(
                "the label `{label}` names nothing: with one alternative, `{name}` is a struct"
            );
            self.warnings.push(Warning { place: label.place, message });
        }
        let labels = self.labels(&labels, recovers);
        let sequences = ids.iter().map(|&id| &self.model.alternatives[id].sequence);
        let labelled: Vec<_> = sequences.zip(labels).collect();
        for (id, variant) in ids.into_iter().zip(self.variants(&labelled, recovers)) {
            self.model.alternatives[id].value = Value::Variant(variant);
        }
    }

    /// Reports `Word: Token<'input> -> NAME | "type";` as one mistake. A group would keep the literals.
    fn reject_bare_choice_of_tokens(&mut self, id: RuleId) {
        let rule = &self.model.rules[id];
        let (mut names, mut literals) = (Vec::new(), Vec::new());
        for &alternative in &rule.alternatives {
            let sequence = &self.model.alternatives[alternative].sequence;
            let PendingValue { ending: None, is_unclear: false } = self.pending_values[alternative]
            else {
                return;
            };
            let [Item { atom: Atom::Token(token), binding: None, .. }] = sequence.items[..] else {
                return;
            };
            if !self.is_one_untyped_token(sequence) {
                return;
            }
            names.push(self.model.tokens[token].name.as_str());
            literals.extend(self.spellings[token].is_literal.then_some(sequence.place));
        }
        let Ty::User(ty) = rule.ty else { return };
        let written = self.model.user_types[ty].to_string();
        let is_token = literals.len() < names.len()
            || written.split([' ', ':', '<']).any(|word| matches!(word, "Token" | "Span"));
        let Some(&place) = literals.first().filter(|_| is_token && names.len() > 1) else { return };
        self.diagnostics
            .error(place, format!("`{}` does not keep its literals", rule.name))
            .note("an alternative drops a bare literal, but a group of single tokens is that token")
            .help(format!("put the alternatives in parentheses: `({})`", names.join(" | ")));
        for &alternative in &rule.alternatives {
            self.pending_values[alternative].is_unclear = true;
        }
    }

    /// The value of an alternative of a typed rule. If an error may have cost an action one of its
    /// bindings, the action is left out, or rustc would report the name as unknown.
    fn typed_value(&mut self, id: AlternativeId) -> Value {
        let PendingValue { ending, is_unclear } = take(&mut self.pending_values[id]);
        let rule = &self.model.rules[self.model.alternatives[id].rule];
        match ending {
            _ if is_unclear || rule.ty == Ty::Unknown => Value::Nothing,
            Some(Ending::Action { .. }) if self.params_are_unclear => Value::Nothing,
            Some(Ending::Action { span, block, .. }) => {
                Value::Action { span: span.map(|name| name.ident), block }
            }
            Some(Ending::Label(label)) => {
                let message =
                    format!("`{}` has a type, so it takes actions and no labels", rule.name);
                self.error(label.place, message)
                    .help(format!("an action goes in braces: `=> {{ {label} }}`"));
                Value::Nothing
            }
            None if rule.ty == Ty::Unit => Value::Nothing,
            None => self.passed_on(id),
        }
    }

    /// The value of an alternative with no action, which must keep exactly one item.
    fn passed_on(&mut self, id: AlternativeId) -> Value {
        let alternative = &self.model.alternatives[id];
        let sequence = &alternative.sequence;
        let keep = KeepPolicy::without_action(sequence);
        let kept = sequence.items.iter().filter(|item| self.is_kept(item, keep)).count();
        if kept == 1 {
            return Value::PassOn;
        }
        // An unknown name may be a literal that lacks its quotes.
        if sequence.items.iter().all(|item| item.atom != Atom::Invalid) {
            let Rule { name, first_use, .. } = &self.model.rules[alternative.rule];
            let (has, help) = match kept {
                0 => ("none".to_owned(), "add `=> { … }`"),
                _ => (kept.to_string(), "add `=> { … }`, or bind just the item to pass on"),
            };
            let error = self
                .diagnostics
                .error(sequence.place, format!("this alternative of `{name}` needs an action"))
                .note(format!("without one it passes on its one kept item, but it keeps {has}"))
                .help(help);
            error.related.extend(first_use.map(|place| (place, format!("`{name}` is used here"))));
        }
        Value::Nothing
    }

    fn is_kept(&self, item: &Item, keep: KeepPolicy) -> bool {
        let is_literal = matches!(item.atom, Atom::Token(id) if self.spellings[id].is_literal);
        match keep {
            KeepPolicy::None => false,
            KeepPolicy::Bound => item.binding.is_some(),
            KeepPolicy::AllButBareLiterals => !(is_literal && matches!(item.repeat, Repeat::Once)),
            KeepPolicy::All => true,
        }
    }

    fn storage_of_fields(&self) -> Storage {
        if self.model.arena.is_some() { Storage::Arena } else { Storage::Owned }
    }

    fn type_items(
        &mut self,
        items: &mut [Item],
        keep: KeepPolicy,
        storage: Storage,
        enclosing: &EnclosingRule,
    ) {
        let keeps_one = items.iter().filter(|item| self.is_kept(item, keep)).count() == 1;
        for item in items {
            item.kept = self.is_kept(item, keep);
            item.in_arena = storage != Storage::Owned;
            let of_atom = match (storage, item.repeat) {
                (Storage::Owned, _) => Storage::Owned,
                (_, Repeat::List { .. }) => Storage::SliceElement,
                (_, Repeat::Once) if keeps_one => storage,
                _ => Storage::Arena,
            };
            item.element = self.atom_type(item.atom, item.kept, of_atom, enclosing);
            if let Repeat::List { separator: Some(Separator { atom, .. }), .. } = item.repeat {
                self.atom_type(atom, false, Storage::Owned, enclosing);
            }
        }
    }

    /// The type of an atom. A group is typed on the way; `is_used` says whether anything keeps its value.
    fn atom_type(
        &mut self,
        atom: Atom,
        is_used: bool,
        storage: Storage,
        enclosing: &EnclosingRule,
    ) -> Ty {
        match atom {
            Atom::Token(token) => self.model.tokens[token].ty.clone(),
            Atom::Rule(callee) => {
                let is_tree = |rule: RuleId| self.model.rules[rule].tree.is_some();
                let is_recursive = enclosing.cycles.together(enclosing.rule, callee);
                let needs_pointer = is_recursive && storage != Storage::SliceElement;
                if is_tree(enclosing.rule) && is_tree(callee) && needs_pointer {
                    Ty::Node(callee)
                } else {
                    self.model.rules[callee].ty.clone()
                }
            }
            Atom::Group(group) => self.type_group(group, is_used, storage, enclosing),
            Atom::Invalid => Ty::Unknown,
        }
    }

    fn type_group(
        &mut self,
        id: GroupId,
        is_used: bool,
        storage: Storage,
        enclosing: &EnclosingRule,
    ) -> Ty {
        let mut alternatives = take(&mut self.model.groups[id].alternatives);
        let value = self.group_value(id, &alternatives, is_used, enclosing);
        let keep = match value {
            _ if !is_used => KeepPolicy::None,
            GroupValue::OneToken => KeepPolicy::All,
            _ => KeepPolicy::AllButBareLiterals,
        };
        let is_enum = matches!(value, GroupValue::Enum { .. } | GroupValue::SameEnum(_));
        let storage = if is_enum { self.storage_of_fields() } else { storage };
        for sequence in &mut alternatives {
            self.type_items(&mut sequence.items, keep, storage, enclosing);
        }
        let ty = match value {
            GroupValue::Enum { .. } => Ty::Group(id),
            GroupValue::SameEnum(first) => Ty::Group(first),
            GroupValue::Unused => Ty::Unit,
            GroupValue::KeptItems | GroupValue::OneToken => kept_type(&alternatives[0]),
        };
        let group = &mut self.model.groups[id];
        (group.alternatives, group.value, group.ty) = (alternatives, value, ty.clone());
        ty
    }

    fn group_value(
        &mut self,
        id: GroupId,
        alternatives: &[Sequence],
        is_used: bool,
        enclosing: &EnclosingRule,
    ) -> GroupValue {
        if alternatives.len() == 1 {
            return GroupValue::KeptItems;
        }
        if !is_used {
            return GroupValue::Unused;
        }
        if alternatives.iter().all(|sequence| self.is_one_untyped_token(sequence)) {
            return GroupValue::OneToken;
        }
        // Every copy of an argument must have the same type.
        if self.model.rules[enclosing.rule].first_use.is_some() {
            let spelling: Vec<_> =
                alternatives.iter().map(|it| self.model.spell_sequence(it)).collect();
            let first = *self.instance_enums.entry(spelling.join(" | ")).or_insert(id);
            if first != id {
                return GroupValue::SameEnum(first);
            }
        }
        let rule = self.model.rules[enclosing.rule].name.word();
        let count = self.enum_counts.entry(rule.clone()).or_default();
        *count += 1;
        let name = format!("{}Group{count}", naming::of_rule(&rule));
        let unlabelled: Vec<_> = alternatives.iter().map(|sequence| (sequence, None)).collect();
        GroupValue::Enum {
            name: naming::generated(&name, self.model.groups[id].place.first),
            variants: self.variants(&unlabelled, false),
        }
    }

    fn is_one_untyped_token(&self, sequence: &Sequence) -> bool {
        matches!(
            sequence.items[..],
            [Item { atom: Atom::Token(token), repeat: Repeat::Once, .. }]
                if matches!(self.model.tokens[token].ty, Ty::Token | Ty::Span)
        )
    }
}

impl KeepPolicy {
    fn without_action(sequence: &Sequence) -> Self {
        let has_binding = sequence.items.iter().any(|item| item.binding.is_some());
        if has_binding { Self::Bound } else { Self::AllButBareLiterals }
    }
}

/// `()`, the type of the one kept item, or a tuple of them.
fn kept_type(sequence: &Sequence) -> Ty {
    let mut types = sequence.kept_types();
    if types.len() > 1 { Ty::Tuple(types) } else { types.pop().unwrap_or(Ty::Unit) }
}
