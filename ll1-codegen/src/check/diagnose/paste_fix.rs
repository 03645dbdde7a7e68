//! Spells a *fix* so that it can be pasted. A fix is the BNF after `ll1-core` has factored it or
//! removed a left recursion, so its helpers must be turned back into groups, options and lists.

use std::collections::BTreeMap;

use ll1_core::Symbol;
use ll1_core::explain::Fix;
use ll1_core::explain::wording::layout::{block, rule_lines};

use super::paste::{Speller, join};
use super::written::Written;
use crate::ir::lowered::{NonterminalId, ProductionSource, Role};
use crate::ir::model::{Atom, Fixity, RuleId};

/// Whether a fix must leave calls of `nonterminal` alone, because its parts cannot be spelled
/// elsewhere without losing an attribute.
pub fn is_opaque(written: &Written<'_>, nonterminal: NonterminalId) -> bool {
    let rule = written.rule(nonterminal);
    let mut productions = written.grammar.alternatives(nonterminal).iter();
    rule.damaged
        || matches!(written.role(nonterminal), Role::Operands | Role::Operators)
        || productions
            .any(|&it| written.is_preferred(it) || written.source(it) == ProductionSource::Glue)
}

/// The rules that a fix changes, as a block. `None` if they cannot be spelled, or are too long.
pub fn changed_rules(written: &Written<'_>, fix: &Fix) -> Option<String> {
    let is_new = |id: NonterminalId| fix.owners[id] != id;
    let is_used = |id| !fix.grammar.alternatives(id).is_empty();
    let mut fixed =
        FixSpeller { written, fix, names: BTreeMap::new(), speller: Speller::new(written.model) };
    // Each rule that changes, with the new rules that are split off from it.
    let mut rules = BTreeMap::<RuleId, Vec<NonterminalId>>::new();
    for &id in &fix.changed {
        let owner = fix.owners[id];
        let rule = written.rule(owner);
        if rule.lookahead.is_some() && is_used(id) {
            return None;
        }
        let new_rules = rules.entry(written.rule_id(owner)).or_default();
        if is_new(id) {
            fixed.choose_name(id);
            new_rules.push(id);
        }
    }
    // Backwards, because an inner group comes after the outer one whose spelling it is part of.
    for &id in fix.changed.iter().rev().filter(|&&id| !is_new(id) && is_used(id)) {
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

struct FixSpeller<'a> {
    written: &'a Written<'a>,
    fix: &'a Fix,
    /// The names chosen for the rules that the fix adds.
    names: BTreeMap<NonterminalId, String>,
    speller: Speller<'a>,
}

impl FixSpeller<'_> {
    /// Names a new rule after the one that it is split from: `ExprRest`, or `expr_rest`.
    fn choose_name(&mut self, id: NonterminalId) {
        let mut taken = self.written.model.names();
        taken.extend(self.names.values().cloned());
        let owner = self.written.rule(self.fix.owners[id]).name.word();
        let suffix = if owner.starts_with(char::is_lowercase) { "_rest" } else { "Rest" };
        let stem = format!("{owner}{suffix}");
        let (mut name, mut number) = (stem.clone(), 1);
        while taken.contains(&name) {
            number += 1;
            name = format!("{stem}{number}");
        }
        self.names.insert(id, name);
    }

    /// The head and the alternatives of one of the user's rules, after the fix.
    fn user_rule(&self, id: RuleId) -> Option<(String, Vec<String>)> {
        let (model, written) = (self.written.model, self.written);
        let rule = &model.rules[id];
        // A fix leaves binary and postfix operators as they are. The other alternatives are the
        // productions of the rule's `Operands` if it has operators, and else of the rule itself.
        let holder = written.lowered.nonterminals.ids().rfind(|&part| {
            written.rule_id(part) == id && matches!(written.role(part), Role::Rule | Role::Operands)
        })?;
        let operators = rule.alternatives.iter().filter_map(|&id| {
            let has_left_operand = model.alternatives[id].operator?.fixity != Fixity::Prefix;
            has_left_operand.then(|| self.speller.alternative(id))
        });
        let alternatives = operators.chain(self.alternatives(holder)?).collect();
        let visibility = if rule.method.is_some() { "pub " } else { "" };
        Some((format!("{visibility}{}", rule.name), alternatives))
    }

    /// The productions of `id` after the fix. One that is unchanged is spelled as it was written,
    /// with its attributes. `None` if an attribute would be lost.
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
                Some(ProductionSource::Alternative(id)) => self.speller.alternative(id),
                Some(ProductionSource::Group(id, position)) => {
                    self.speller.sequence(&written.model.groups[id].alternatives[position], true)
                }
                _ => {
                    let items = symbols.iter().map(|&symbol| self.symbol(symbol));
                    join(items.collect::<Option<_>>()?, true)
                }
            });
        }
        (spelled.is_empty() || !old.iter().any(|&it| written.is_preferred(it))).then_some(spelled)
    }

    /// `None` if the user's notation has no way to say it.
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
