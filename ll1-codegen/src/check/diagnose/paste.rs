//! Spells changed rules so that they can be pasted: with attributes, but no bindings or actions.

use std::collections::BTreeMap;

use ll1_core::explain::wording::layout::block;

use super::cures::edits::separator;
use crate::ir::lowered::ListPart;
use crate::ir::model::{
    AlternativeId, Atom, Fixity, GroupId, Item, Model, Repeat, RuleId, Sequence, Ty, Value,
};

/// The most alternatives of an operator rule that are shown.
const OPERATOR_LINES: usize = 12;

/// `Rule -> …` for one alternative, with `…` for any others.
pub fn alternative(model: &Model, id: AlternativeId) -> String {
    let rule = &model.rules[model.alternatives[id].rule];
    let before = if rule.alternatives.first() == Some(&id) { "" } else { "… | " };
    let after = if rule.alternatives.last() == Some(&id) { "" } else { " | …" };
    format!("{} -> {before}{}{after};", rule.name, Speller::new(model).alternative(id))
}

/// A rule with a line for each alternative, as a block.
pub fn operator_rule(model: &Model, id: RuleId) -> String {
    let (rule, speller) = (&model.rules[id], Speller::new(model));
    let mut lines = vec![format!("{} ->", rule.name)];
    let shown = rule.alternatives.iter().take(OPERATOR_LINES);
    lines.extend(shown.map(|&id| format!("    | {}", speller.alternative(id))));
    if rule.alternatives.len() > OPERATOR_LINES {
        lines.push("    | …".to_owned());
    }
    block(&lines) + ";"
}

/// Whether a rule has a type, a binding or an action, none of which is spelled here.
pub fn has_values(model: &Model, id: RuleId) -> bool {
    let rule = &model.rules[id];
    let has_value = |&id: &AlternativeId| {
        let alternative = &model.alternatives[id];
        matches!(alternative.value, Value::Action { .. })
            || alternative.sequence.items.iter().any(|item| item.binding.is_some())
    };
    rule.ty != Ty::Tree(id) || rule.alternatives.iter().any(has_value)
}

/// Spells parts of a model with their attributes, which [`Model::spell_item`] and its kin leave
/// out.
pub struct Speller<'a> {
    model: &'a Model,
    /// Spellings to use for some groups in place of what is written.
    pub groups: BTreeMap<GroupId, String>,
}

impl<'a> Speller<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self { model, groups: BTreeMap::new() }
    }

    pub fn alternative(&self, id: AlternativeId) -> String {
        let alternative = &self.model.alternatives[id];
        let has_rivals = self.model.rules[alternative.rule].alternatives.len() > 1;
        let sequence = self.sequence(&alternative.sequence, has_rivals);
        let Some(operator) = alternative.operator else { return sequence };
        let name = match operator.fixity {
            Fixity::Left => "left",
            Fixity::Right => "right",
            Fixity::NonAssoc => "nonassoc",
            Fixity::Prefix => "prefix",
            Fixity::Postfix => "postfix",
        };
        format!("#[{name}({})] {sequence}", operator.precedence)
    }

    /// `has_rivals` says whether it is one of several alternatives.
    pub fn sequence(&self, sequence: &Sequence, has_rivals: bool) -> String {
        let items = sequence.items.iter().map(|item| self.item(item)).collect();
        preferred(sequence.prefer.is_some(), join(items, has_rivals))
    }

    pub fn item(&self, item: &Item) -> String {
        match item.repeat {
            Repeat::Once => self.atom(item.atom),
            Repeat::Optional => preferred(item.prefer.is_some(), self.atom(item.atom) + "?"),
            Repeat::List { at_least_one: true, .. } => self.list_part(item, ListPart::Element),
            Repeat::List { .. } => self.list_part(item, ListPart::MaybeElement),
        }
    }

    /// What is left of a list when its `part` comes next.
    pub fn list_part(&self, item: &Item, part: ListPart) -> String {
        let element = self.atom(item.atom);
        let suffix = if part == ListPart::Element { '+' } else { '*' };
        let spelling = match separator(item).map(|it| (self.atom(it.atom), it.trailing)) {
            None => format!("{element}{suffix}"),
            Some((between, false)) if part == ListPart::MaybeSeparator => {
                format!("({between} {element})*")
            }
            Some((between, true)) if part == ListPart::MaybeSeparator => {
                format!("({between} {})?", self.list_part(item, ListPart::MaybeElement))
            }
            Some((between, false)) => format!("{element}{suffix} % {between}"),
            Some((between, true)) => format!("{element}{suffix} %% {between}"),
        };
        preferred(item.prefer.is_some(), spelling)
    }

    pub fn atom(&self, atom: Atom) -> String {
        let Atom::Group(id) = atom else { return self.model.spell_atom(atom) };
        self.groups.get(&id).cloned().unwrap_or_else(|| {
            let alternatives = &self.model.groups[id].alternatives;
            let has_rivals = alternatives.len() > 1;
            let spelled: Vec<_> =
                alternatives.iter().map(|it| self.sequence(it, has_rivals)).collect();
            let spelled = format!("({})", spelled.join(" | "));
            // A use is written out only where that shows a change or an attribute.
            let used = self.model.groups[id].used.as_ref().filter(|used| used.body == spelled);
            used.map_or(spelled, |used| used.name.to_string())
        })
    }
}

fn preferred(is_preferred: bool, spelling: String) -> String {
    if is_preferred { format!("#[prefer] {spelling}") } else { spelling }
}

/// Joins items into a sequence. At the start of one of several alternatives, an item's attribute
/// would be read as the alternative's, so there the item is put in parentheses.
pub fn join(mut items: Vec<String>, has_rivals: bool) -> String {
    match items.first_mut() {
        None => return "ε".to_owned(),
        Some(first) if has_rivals && first.starts_with('#') => *first = format!("({first})"),
        Some(_) => {}
    }
    items.join(" ")
}
