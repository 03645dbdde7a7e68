//! Checks that alternatives with a precedence have the shape of operators.

use std::collections::BTreeMap;
use std::mem::replace;

use super::Resolver;
use super::edges::{Edge, can_stand_at};
use crate::ir::model::{AlternativeId, Atom, Fixity, Item, Operator, Repeat, RuleId};

impl Resolver<'_> {
    /// Reports each operator that the later passes could not handle, and makes a plain alternative of it.
    pub(super) fn check_operators(&mut self) {
        for rule in self.model.rules.ids() {
            let alternatives = self.model.rules[rule].alternatives.clone();
            let mut valid = Vec::new();
            for &id in &alternatives {
                let Some(operator) = self.model.alternatives[id].operator.take() else { continue };
                if self.check_operands(id, operator) {
                    valid.push((id, operator));
                } else {
                    self.model.rules[rule].damaged = true;
                }
            }
            self.check_levels(rule, &valid);
            if valid.len() == alternatives.len() {
                self.report_only_operators(rule);
                continue;
            }
            for (id, operator) in valid {
                self.model.alternatives[id].operator = Some(operator);
            }
        }
    }

    /// Whether the alternative has an operand at just those ends that its fixity asks for, and some other
    /// item. If not, that is reported.
    fn check_operands(&mut self, id: AlternativeId, operator: Operator) -> bool {
        let alternative = &self.model.alternatives[id];
        let items = &alternative.sequence.items;
        let is_operand = |item: &Item| {
            item.atom == Atom::Rule(alternative.rule) && matches!(item.repeat, Repeat::Once)
        };
        let found = (items.first().is_some_and(is_operand), items.last().is_some_and(is_operand));
        let name = &self.model.rules[alternative.rule].name;
        let (wanted, demand, example) = match operator.fixity {
            Fixity::Prefix => ((false, true), "end, and not start,", format!("\"-\" {name}")),
            Fixity::Postfix => ((true, false), "start, and not end,", format!("{name} \"!\"")),
            _ => ((true, true), "start and end", format!("{name} \"+\" {name}")),
        };
        if found == wanted && items.len() > usize::from(found.0) + usize::from(found.1) {
            return true;
        }
        if items.iter().any(|item| item.atom == Atom::Invalid) {
            return false;
        }

        let what = operator.fixity.description();
        let place = operator.place.to(alternative.sequence.place);
        if items.len() <= 2 && !items.is_empty() && items.iter().all(is_operand) {
            self.diagnostics
                .error(place, format!("this {what} alternative has no operator"))
                .help(format!("add the token that stands for it, as in `{example}`"));
            return false;
        }
        let is_at = |edge| can_stand_at(&self.model, alternative.rule, &alternative.sequence, edge);
        let is_open = !found.0 && is_at(Edge::Start) || !found.1 && is_at(Edge::End);
        let help = match found {
            _ if is_open => {
                "the rule can stand at an end here without being an operand, so no precedence \
                 fits as written; put a rule that binds tighter in that place, as in \
                 docs/conflicts/long-operators.md"
            }
            (true, true) => {
                "with an operand on each side, use `#[left]`, `#[right]` or `#[nonassoc]`"
            }
            (true, false) => "with an operand only before the operator, use `#[postfix]`",
            (false, true) => "with an operand only after the operator, use `#[prefix]`",
            (false, false) => "an alternative with no operand at either end needs no attribute",
        };
        self.diagnostics
            .error(place, format!("a {what} alternative must {demand} with `{name}`"))
            .note(format!("an operand is the rule's own name, with no suffix, as in `{example}`"))
            .help(help);
        false
    }

    /// Binary operators on one level must associate alike, or `a + b - c` would have no reading.
    fn check_levels(&mut self, rule: RuleId, operators: &[(AlternativeId, Operator)]) {
        let mut levels = BTreeMap::new();
        for &(_, operator) in operators {
            if matches!(operator.fixity, Fixity::Prefix | Fixity::Postfix) {
                continue;
            }
            let level = operator.precedence;
            let (first, is_reported) = levels.entry(level).or_insert((operator, false));
            if first.fixity != operator.fixity && !replace(is_reported, true) {
                let (one, other) = (first.fixity.description(), operator.fixity.description());
                self.error(
                    operator.place,
                    format!("level {level} has both {one} and {other} operators"),
                )
                .note("a chain that mixes them could be grouped in two ways")
                .help("give them the same associativity, or different levels")
                .related(first.place, format!("level {level} is {one} here"));
                self.model.rules[rule].damaged = true;
            }
        }
    }

    fn report_only_operators(&mut self, rule: RuleId) {
        let rule = &mut self.model.rules[rule];
        if !replace(&mut rule.damaged, true) {
            self.diagnostics
                .error(rule.place, format!("every alternative of `{}` is an operator", rule.name))
                .help("add one with no precedence for them to work on, such as a number or a name");
        }
    }
}
