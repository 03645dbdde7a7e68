//! Operator rules, as an operand followed by a loop.
//!
//! ```text
//! E        -> EOperand ERest
//! EOperand -> "-" EOperand | atom
//! ERest    -> "+" EOperand ERest | "!" ERest | ε
//! ```
//!
//! Precedence changes the tree and not the language, so this flat form is all that analysis needs.

use std::collections::BTreeMap;

use ll1_core::lean::PushAll;
use ll1_core::marked::MarkedSymbol;

use super::{Lowering, call};
use crate::ir::builder::{Builder, Guard, Level};
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Origin, Role, Source};
use crate::ir::model::{AlternativeId, Fixity, Operator, RuleId};

pub(super) struct OperatorRule {
    operands: NonterminalId,
    operators: NonterminalId,
    /// Each precedence in use, lowest first, and whether it associates to the right.
    levels: Vec<(u32, bool)>,
    by_floor: BTreeMap<Level, NonterminalId>,
}

impl OperatorRule {
    /// The operator's level, and the floor of its last operand.
    fn levels_of(&self, operator: Operator) -> (Level, Level) {
        let rank = self.levels.partition_point(|&(precedence, _)| precedence < operator.precedence);
        let level = Level::try_from(rank + 1).expect("the size of a grammar is limited");
        let leans_right = self.levels[rank].1;
        (level, if leans_right { level } else { level + 1 })
    }
}

impl Lowering<'_> {
    /// Adds the helpers of `id`, if it has operators.
    pub(super) fn prepare_operators(&mut self, id: RuleId) {
        let rule = &self.model.rules[id];
        let mut levels = BTreeMap::new();
        for &alternative in &rule.alternatives {
            if let Some(Operator { precedence, fixity, .. }) =
                self.model.alternatives[alternative].operator
            {
                levels.entry(precedence).or_insert((precedence, false)).1 |=
                    fixity == Fixity::Right;
            }
        }
        if levels.is_empty() {
            return;
        }
        let operands = self.helper(id, "Operand", Role::Operands, rule.ty.clone());
        let operators = self.helper(id, "Rest", Role::Operators, rule.ty.clone());
        let origin = Origin { source: Source::Leave, place: rule.place, prefer: None };
        self.deferred.push((operators, Vec::new(), origin));
        let levels = levels.into_values().collect::<Vec<_>>();
        self.operator_rules
            .insert(id, OperatorRule { operands, operators, levels, by_floor: BTreeMap::new() });
    }

    /// An alternative of an operator rule, and the helper that it belongs to.
    pub(super) fn operator_alternative(
        &mut self,
        id: AlternativeId,
    ) -> (NonterminalId, Vec<MarkedSymbol>) {
        let alternative = &self.model.alternatives[id];
        let (rule, items) = (alternative.rule, &alternative.sequence.items[..]);
        let helpers = &self.operator_rules[&rule];
        let (operands, operators) = (helpers.operands, helpers.operators);
        // Here rather than among the helpers, so that `GRAMMAR` begins with the start symbol.
        if self.model.rules[rule].alternatives[0] == id {
            let origin =
                Origin { source: Source::Glue, place: self.model.rules[rule].place, prefer: None };
            self.add_production(self.rules[&rule], vec![call(operands), call(operators)], origin);
        }
        let Some(operator) = alternative.operator else {
            let mut body = self.items(rule, items);
            body.push_some(self.alternative_marker(id));
            return (operands, body);
        };

        let (level, floor) = self.operator_rules[&rule].levels_of(operator);
        let has_left = operator.fixity != Fixity::Prefix;
        let has_right = operator.fixity != Fixity::Postfix;
        let non_associative = operator.fixity == Fixity::NonAssoc;
        let mut body = Vec::new();
        if has_left {
            body.push(self.marker(Builder::Guard(Guard { level, non_associative })));
        }
        body.push_copies(
            &self.items(rule, &items[usize::from(has_left)..items.len() - usize::from(has_right)]),
        );
        if has_right {
            body.push(call(self.operand(rule, floor)));
        }
        body.push_some(self.alternative_marker(id));
        if non_associative {
            body.push(self.marker(Builder::Ban(level)));
        }
        if has_left {
            body.push(call(operators));
        }
        (if has_left { operators } else { operands }, body)
    }

    fn operand(&mut self, id: RuleId, floor: Level) -> NonterminalId {
        let helpers = &self.operator_rules[&id];
        if let Some(&operand) = helpers.by_floor.get(&floor) {
            return operand;
        }
        let (rule, operands) = (&self.model.rules[id], helpers.operands);
        let role = Role::Operand { whole: self.rules[&id], operands, floor };
        let operand = self.helper(id, "Operand", role, rule.ty.clone());
        let origin = Origin { source: Source::Glue, place: rule.place, prefer: None };
        self.deferred.push((operand, vec![call(operands)], origin));
        if let Some(helpers) = self.operator_rules.get_mut(&id) {
            helpers.by_floor.insert(floor, operand);
        }
        operand
    }
}
