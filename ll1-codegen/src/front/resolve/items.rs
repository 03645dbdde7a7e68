//! The bodies of rules, with every name looked up. Their values are left to `values`.

use super::attributes::{AttributeTarget, Attributes};
use super::bindings::BindingScope;
use super::rules::rule_name;
use super::{PendingValue, Resolver};
use crate::diagnostic::Place;
use crate::front::ast::{self, AttributeKind, Ending, Name};
use crate::front::typos::closest;
use crate::ir::model::{
    Alternative, Atom, Group, GroupId, GroupUse, GroupValue, Input, Item, Repeat, RuleId,
    Separator, Sequence, Skipping, Ty, Value,
};

impl Resolver<'_> {
    pub(super) fn alternatives(&mut self, definition: ast::Definition) {
        let Some(&Atom::Rule(rule)) = self.names.get(&definition.name.text) else { return };
        if let Some(instance) = definition.instance {
            self.resolve_type_arguments(rule, instance);
        }
        for written in definition.alternatives {
            self.alternative(written, rule);
        }
    }

    fn alternative(&mut self, mut written: ast::Alternative, rule: RuleId) {
        let mut ending = written.ending.take();
        let mut scope = BindingScope::new(ending.as_ref());
        let mut is_unclear = written.damaged;
        let mut bindings = Vec::new();
        for item in &written.items {
            if let Some(binding) = &item.binding {
                self.check_span_field(rule, &binding.name);
            }
            let binding = item.binding.as_ref().map(|binding| self.binding(binding, &mut scope));
            is_unclear |= matches!(binding, Some(None));
            bindings.push(binding.flatten());
        }
        if let Some(Ending::Action { span: Some(span), .. }) = &mut ending {
            match self.bind(span, &mut scope) {
                Some(ident) => span.ident = ident,
                None => is_unclear = true,
            }
        }

        let is_damaged = written.damaged;
        let is_alone = self.alternative_counts[rule] == 1;
        let (mut sequence, attributes) =
            self.sequence(written, AttributeTarget::Alternative, is_alone, rule);
        for (item, binding) in sequence.items.iter_mut().zip(bindings) {
            item.binding = binding;
        }
        let attrs = self.variant_attrs(rule, &attributes);
        let (docs, operator) = (attributes.docs, attributes.operator.filter(|_| !is_damaged));
        let alternative =
            Alternative { rule, docs, attrs, sequence, operator, value: Value::Nothing };
        let id = self.model.alternatives.push(alternative);
        self.model.rules[rule].alternatives.push(id);
        self.pending_values.push(PendingValue { ending, is_unclear });
    }

    /// `is_alone` says that this is the only alternative of its rule or group.
    fn sequence(
        &mut self,
        mut written: ast::Alternative,
        target: AttributeTarget,
        is_alone: bool,
        rule: RuleId,
    ) -> (Sequence, Attributes) {
        if is_alone {
            give_attributes_to_first_item(&mut written);
        }
        let attributes = self.attributes(written.attributes, target);
        self.model.rules[rule].damaged |= written.damaged || attributes.damaged;
        let items = written.items.into_iter().map(|item| self.item(item, rule)).collect();
        (Sequence { items, place: written.place, prefer: attributes.prefer }, attributes)
    }

    pub(super) fn item(&mut self, written: ast::Item, rule: RuleId) -> Item {
        let is_plain = matches!(written.repeat, ast::Repeat::Once);
        let target =
            if is_plain { AttributeTarget::PlainItem } else { AttributeTarget::RepeatedItem };
        let Attributes { docs, prefer, damaged, .. } = self.attributes(written.attributes, target);
        self.model.rules[rule].damaged |= damaged;
        let atom = self.atom(written.atom, rule);
        let repeat = match written.repeat {
            ast::Repeat::Once => Repeat::Once,
            ast::Repeat::Optional => Repeat::Optional,
            ast::Repeat::List { at_least_one, separator } => {
                let separator = separator.map(|ast::Separator { atom, trailing }| Separator {
                    atom: self.atom(atom, rule),
                    trailing,
                });
                Repeat::List { at_least_one, separator }
            }
        };
        let place = written.place;
        Item {
            binding: None,
            atom,
            repeat,
            place,
            prefer,
            docs,
            kept: false,
            in_arena: false,
            element: Ty::Unknown,
        }
    }

    fn atom(&mut self, written: ast::Atom, rule: RuleId) -> Atom {
        let atom = match written {
            ast::Atom::Name(name) => {
                self.names.get(&name.text).copied().unwrap_or_else(|| self.unknown_name(&name))
            }
            ast::Atom::Literal(literal) => self.literal(&literal),
            ast::Atom::Group(alternatives, place) => {
                Atom::Group(self.group(alternatives, place, rule))
            }
            ast::Atom::Expansion(ast::Expansion { name, alternatives }) => {
                let id = self.group(alternatives, name.place, rule);
                let body = self.model.spell_group(id);
                self.model.groups[id].used =
                    Some(Box::new(GroupUse { name: rule_name(&name), body }));
                Atom::Group(id)
            }
            ast::Atom::Use(_) | ast::Atom::Invalid => Atom::Invalid,
        };
        match atom {
            Atom::Rule(callee) => self.calls[rule].push(callee),
            Atom::Token(token) => self.token_uses.push((rule, token)),
            Atom::Invalid => self.model.rules[rule].damaged = true,
            Atom::Group(_) => {}
        }
        atom
    }

    fn group(
        &mut self,
        alternatives: Vec<ast::Alternative>,
        place: Place,
        rule: RuleId,
    ) -> GroupId {
        let (value, ty) = (GroupValue::Unused, Ty::Unit);
        let group = Group { rule, place, used: None, alternatives: Vec::new(), value, ty };
        let id = self.model.groups.push(group);
        let is_alone = alternatives.len() == 1;
        for written in alternatives {
            let (sequence, _) =
                self.sequence(written, AttributeTarget::GroupAlternative, is_alone, rule);
            self.model.groups[id].alternatives.push(sequence);
        }
        id
    }

    /// Reports a name at its first use only.
    fn unknown_name(&mut self, name: &Name) -> Atom {
        if self.silenced.insert(name.text.clone()) {
            let help = self.help_for_unknown(name);
            self.error(name.place, format!("there is no rule or token called `{name}`")).help(help);
        }
        Atom::Invalid
    }

    fn help_for_unknown(&mut self, name: &Name) -> String {
        let text = name.text.as_str();
        if let Input::Text(Skipping::Declared(skips)) = &self.model.input
            && skips
                .iter()
                .any(|skip| skip.skip_name.as_ref().is_some_and(|(name, _)| name == text))
        {
            return "it is a `skip`, which no rule sees; declare it with `token` to use it here"
                .to_owned();
        }
        if self.suggestions_left > 0 {
            self.suggestions_left -= 1;
            if let Some(meant) = closest(text, self.names.keys().map(String::as_str)) {
                let may_be_literal =
                    !text.contains(char::is_uppercase) && meant.contains(char::is_uppercase);
                return if may_be_literal {
                    format!("did you mean `{meant}`, or the literal {text:?}?")
                } else {
                    format!("did you mean `{meant}`?")
                };
            }
        }
        if let Some(parts) = self.split_into_names(text) {
            return format!("names are separated by spaces: `{parts}`");
        }
        match text.to_lowercase().as_str() {
            "epsilon" | "eps" | "λ" | "lambda" | "empty" | "ɛ" => {
                "the empty string is written `ε`, or as nothing at all".to_owned()
            }
            "eof" | "eoi" | "soi" => "remove it: the whole input must always match".to_owned(),
            "_" | "__" => "remove it: white space between tokens is skipped".to_owned(),
            _ if text.len() > 1 && !text.contains(char::is_lowercase) => {
                let pattern = if self.is_extern() { "…" } else { "r\"…\"" };
                format!("declare the token: `token {name} = {pattern};`")
            }
            _ if text.starts_with(char::is_uppercase) => {
                format!("define the rule, `{name} -> …;`, or quote a literal token: {text:?}")
            }
            _ => format!("to match this word, put it in quotes: {text:?}"),
        }
    }

    /// `T X` for `TX`, as books write it, if each letter is a name.
    fn split_into_names(&self, text: &str) -> Option<String> {
        let letters: Vec<_> = text.chars().map(String::from).collect();
        letters.iter().all(|letter| self.names.contains_key(letter)).then(|| letters.join(" "))
    }
}

/// In `A -> #[prefer] B? C`, the attribute could be the alternative's or the item's. An only alternative
/// has no rival to be preferred to, so there it goes to the item, if the item can have it.
fn give_attributes_to_first_item(alternative: &mut ast::Alternative) {
    let Some(first) = alternative.items.first_mut() else { return };
    let is_repeated = !matches!(first.repeat, ast::Repeat::Once);
    let suits_item = |attribute: &mut ast::Attribute| match attribute.kind {
        AttributeKind::Doc(_) => true,
        AttributeKind::Prefer => is_repeated,
        _ => false,
    };
    first.attributes.splice(..0, alternative.attributes.extract_if(.., suits_item));
}
