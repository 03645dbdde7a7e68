//! Spells changed rules so that they can be pasted: with attributes, but no bindings or actions.

use std::collections::BTreeMap;

use ll1_core::Symbol;
use ll1_core::explain::Fix;
use ll1_core::explain::wording::layout::{block, rule_lines};
use ll1_core::lean::SliceExt;

use super::edits::separator;
use super::written::Written;
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{ListPart, Role, Source};
use crate::ir::model::{
    AlternativeId, Atom, Fixity, GroupId, Item, Model, Repeat, RuleId, Sequence, Ty, Value,
};

/// An operator rule with more alternatives than this shows only its operators.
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
    for &id in &rule.alternatives[..rule.alternatives.len().min(OPERATOR_LINES)] {
        lines.push(format!("    | {}", speller.alternative(id)));
    }
    if rule.alternatives.len() > OPERATOR_LINES {
        lines.push("    | …".to_owned());
    }
    block(&lines) + ";"
}

/// Whether a rule says more than is spelled here.
pub fn has_values(model: &Model, id: RuleId) -> bool {
    let rule = &model.rules[id];
    let has_value = |&id: &AlternativeId| {
        let alternative = &model.alternatives[id];
        matches!(alternative.value, Value::Action { .. })
            || alternative.sequence.items.iter().any(|item| item.binding.is_some())
    };
    rule.ty != Ty::Tree(id) || rule.alternatives.iter().any(has_value)
}

/// Whether a fix must leave calls of `nonterminal` alone, because its parts cannot be spelled
/// elsewhere without losing an attribute.
pub fn is_opaque(written: &Written<'_>, nonterminal: NonterminalId) -> bool {
    let rule = written.rule(nonterminal);
    let mut productions = written.grammar.alternatives(nonterminal).iter();
    rule.damaged
        || matches!(written.role(nonterminal), Role::Operands | Role::Operators)
        || productions.any(|&it| written.is_preferred(it) || written.source(it) == Source::Glue)
}

/// The rules that a fix changes, as a block. `None` if they cannot be spelled, or are too long.
pub fn fixed_rules(written: &Written<'_>, fix: &Fix) -> Option<String> {
    let is_new = |id: NonterminalId| fix.owners[id] != id;
    let is_used = |id| !fix.grammar.alternatives(id).is_empty();
    let mut fixed =
        Fixed { written, fix, names: BTreeMap::new(), speller: Speller::new(written.model) };
    let mut rules = BTreeMap::<RuleId, Vec<NonterminalId>>::new();
    for &id in &fix.changed {
        let owner = fix.owners[id];
        let rule = written.rule(owner);
        if rule.lookahead.is_some() && is_used(id) {
            return None;
        }
        let new_rules = rules.entry(written.rule_id(owner)).or_default();
        if is_new(id) {
            fixed.name(id);
            new_rules.push(id);
        }
    }
    // Inner groups come later, and are part of the outer ones' spelling.
    for &id in fix.changed.filter_vec(|&id| !is_new(id) && is_used(id)).iter().rev() {
        match written.role(id) {
            Role::Group(group) => {
                let spelling = format!("({})", fixed.alternatives(id)?.join(" | "));
                fixed.speller.groups.insert(group, spelling);
            }
            Role::Rule | Role::Operands => {}
            _ => return None,
        }
    }

    let mut spelled = Vec::new();
    for (&rule, new_rules) in &rules {
        spelled.push(fixed.user_rule(rule)?);
        for &id in new_rules {
            spelled.push((fixed.names[&id].clone(), fixed.alternatives(id)?));
        }
    }
    Some(block(&rule_lines(&spelled)?))
}

struct Fixed<'a> {
    written: &'a Written<'a>,
    fix: &'a Fix,
    /// Of the new rules.
    names: BTreeMap<NonterminalId, String>,
    speller: Speller<'a>,
}

impl Fixed<'_> {
    fn name(&mut self, id: NonterminalId) {
        let mut taken = self.written.model.names();
        for (_, name) in &self.names {
            taken.insert(name.clone());
        }
        let owner = self.written.rule(self.fix.owners[id]).name.to_string();
        let owner = owner.trim_start_matches("r#");
        let stem = format!(
            "{owner}{}",
            if owner.starts_with(char::is_lowercase) { "_rest" } else { "Rest" }
        );
        let (mut name, mut number) = (stem.clone(), 1);
        while taken.contains(&name) {
            number += 1;
            name = format!("{stem}{number}");
        }
        self.names.insert(id, name);
    }

    fn user_rule(&self, id: RuleId) -> Option<(String, Vec<String>)> {
        let (model, written) = (self.written.model, self.written);
        let rule = &model.rules[id];
        let parts = written.lowered.nonterminals.ids_where(|part| {
            written.rule_id(part) == id && matches!(written.role(part), Role::Rule | Role::Operands)
        });
        let mut alternatives = rule.alternatives.filter_map_vec(|&id| {
            let has_left_operand = model.alternatives[id].operator?.fixity != Fixity::Prefix;
            has_left_operand.then(|| self.speller.alternative(id))
        });
        alternatives.append(&mut self.alternatives(*parts.last()?)?);
        Some((
            format!("{}{}", if rule.method.is_some() { "pub " } else { "" }, rule.name),
            alternatives,
        ))
    }

    /// `None` if an attribute would be lost.
    fn alternatives(&self, id: NonterminalId) -> Option<Vec<String>> {
        let (written, grammar) = (self.written, &self.fix.grammar);
        let is_old = self.fix.owners[id] == id;
        let mut old = if is_old { written.grammar.alternatives(id).to_vec() } else { Vec::new() };
        let mut spelled = Vec::new();
        for &production in grammar.alternatives(id) {
            let symbols = &grammar.production(production).symbols;
            let same =
                old.iter().position(|&it| written.grammar.production(it).symbols == *symbols);
            spelled.push(match same.map(|position| written.source(old.remove(position))) {
                Some(Source::Alternative(id)) => self.speller.alternative(id),
                Some(Source::Group(id, position)) => {
                    self.speller.sequence(&written.model.groups[id].alternatives[position], true)
                }
                _ => {
                    let mut items = Vec::new();
                    for &symbol in symbols {
                        items.push(self.symbol(symbol)?);
                    }
                    join(items, true)
                }
            });
        }
        (spelled.is_empty() || !old.iter().any(|&it| written.is_preferred(it))).then_some(spelled)
    }

    fn symbol(&self, symbol: Symbol) -> Option<String> {
        let id = match symbol {
            Symbol::Terminal(terminal) => {
                return Some(self.written.token(terminal)?.notation.clone());
            }
            Symbol::Rule(id) if self.names.contains_key(&id) => {
                return Some(self.names[&id].clone());
            }
            Symbol::Rule(id) => id,
        };
        match self.written.role(id) {
            Role::Rule => Some(self.written.rule(id).name.to_string()),
            Role::Group(group) => {
                let is_pending =
                    self.fix.changed.contains(&id) && !self.speller.groups.contains_key(&group);
                (!is_pending).then(|| self.speller.atom(Atom::Group(group)))
            }
            Role::Optional(item) => Some(self.speller.item(item)),
            Role::List(item, part) => Some(self.speller.list_part(item, part)),
            Role::Operands | Role::Operators | Role::Operand { .. } => None,
        }
    }
}

struct Speller<'a> {
    model: &'a Model,
    /// The groups that are not spelled as written.
    groups: BTreeMap<GroupId, String>,
}

impl<'a> Speller<'a> {
    fn new(model: &'a Model) -> Self {
        Self { model, groups: BTreeMap::new() }
    }

    fn alternative(&self, id: AlternativeId) -> String {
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

    fn sequence(&self, sequence: &Sequence, has_rivals: bool) -> String {
        let items = sequence.items.map_vec(|item| self.item(item));
        preferred(sequence.prefer.is_some(), join(items, has_rivals))
    }

    fn item(&self, item: &Item) -> String {
        match item.repeat {
            Repeat::Once => self.atom(item.atom),
            Repeat::Optional => preferred(item.prefer.is_some(), self.atom(item.atom) + "?"),
            Repeat::List { at_least_one: true, .. } => self.list_part(item, ListPart::Element),
            Repeat::List { .. } => self.list_part(item, ListPart::MaybeElement),
        }
    }

    /// What is left of a list when its `part` comes next.
    fn list_part(&self, item: &Item, part: ListPart) -> String {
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

    fn atom(&self, atom: Atom) -> String {
        let Atom::Group(id) = atom else { return self.model.spell_atom(atom) };
        self.groups.get(&id).cloned().unwrap_or_else(|| {
            let alternatives = &self.model.groups[id].alternatives;
            let spelled = alternatives.map_vec(|it| self.sequence(it, alternatives.len() > 1));
            format!("({})", spelled.join(" | "))
        })
    }
}

fn preferred(is_preferred: bool, spelling: String) -> String {
    if is_preferred { format!("#[prefer] {spelling}") } else { spelling }
}

/// An attribute that opens one of several alternatives would be the alternative's.
fn join(mut items: Vec<String>, has_rivals: bool) -> String {
    match items.first_mut() {
        None => return "ε".to_owned(),
        Some(first) if has_rivals && first.starts_with('#') => *first = format!("({first})"),
        Some(_) => {}
    }
    items.join(" ")
}
