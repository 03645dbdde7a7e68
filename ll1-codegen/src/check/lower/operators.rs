//! Operator rules, as an operand followed by a loop.
//!
//! ```text
//! E        -> EOperand ERest
//! EOperand -> "-" EOperand | atom
//! ERest    -> "+" EOperand ERest | "!" ERest | ε
//! ```
//!
//! Precedence changes the tree and not the language, so this flat form is all that analysis needs.
//! What the parser needs besides is kept in markers (see [`Level`]) and in [`Role::Operand`].

use std::collections::BTreeMap;

use ll1_core::marked::MarkedSymbol;

use super::{Lowering, call};
use crate::ir::builder::{Builder, Guard, Level};
use crate::ir::lowered::{NonterminalId, Origin, ProductionSource, Role};
use crate::ir::model::{AlternativeId, Fixity, Operator, RuleId};

/// The helpers and the precedences of a rule that has operators.
pub(super) struct OperatorRule {
    /// `EOperand` above.
    operands: NonterminalId,
    /// `ERest` above.
    operators: NonterminalId,
    /// Each precedence in use, lowest first, and whether it associates to the right.
    levels: Vec<(u32, bool)>,
    /// The [`Role::Operand`] helper for each floor that has been needed.
    by_floor: BTreeMap<Level, NonterminalId>,
}

impl OperatorRule {
    /// The operator's level, and the floor of its right operand. An operator that associates to the
    /// right lets that operand take operators of its own level; any other lets it take only higher
    /// ones.
    fn levels_of(&self, operator: Operator) -> (Level, Level) {
        let rank = self.levels.partition_point(|&(precedence, _)| precedence < operator.precedence);
        let level = Level::try_from(rank + 1).expect("the size of a grammar is limited");
        let associates_right = self.levels[rank].1;
        (level, if associates_right { level } else { level + 1 })
    }
}

impl Lowering<'_> {
    /// Adds the helpers of `id`, if it has operators.
    pub(super) fn prepare_operators(&mut self, id: RuleId) {
        let rule = &self.model.rules[id];
        let mut levels = BTreeMap::<u32, bool>::new();
        for operator in
            rule.alternatives.iter().filter_map(|&id| self.model.alternatives[id].operator)
        {
            *levels.entry(operator.precedence).or_default() |= operator.fixity == Fixity::Right;
        }
        if levels.is_empty() {
            return;
        }
        let operands = self.helper(id, "Operand", Role::Operands, rule.ty.clone());
        let operators = self.helper(id, "Rest", Role::Operators, rule.ty.clone());
        let origin = Origin::at(rule.place, ProductionSource::Leave);
        self.deferred.push((operators, Vec::new(), origin));
        let levels = levels.into_iter().collect();
        self.operator_rules
            .insert(id, OperatorRule { operands, operators, levels, by_floor: BTreeMap::new() });
    }

    /// Lowers an alternative of an operator rule: gives the helper that it belongs to, and its
    /// body.
    pub(super) fn operator_alternative(
        &mut self,
        id: AlternativeId,
    ) -> (NonterminalId, Vec<MarkedSymbol>) {
        let alternative = &self.model.alternatives[id];
        let (rule, items) = (alternative.rule, &alternative.sequence.items[..]);
        let helpers = &self.operator_rules[&rule];
        let (operands, operators) = (helpers.operands, helpers.operators);
        // The rule's own production is added with its first alternative, and not deferred like
        // those of the helpers, so that `GRAMMAR` begins with the start symbol.
        if self.model.rules[rule].alternatives[0] == id {
            let origin = Origin::at(self.model.rules[rule].place, ProductionSource::Glue);
            self.add_production(self.rules[&rule], vec![call(operands), call(operators)], origin);
        }
        let Some(operator) = alternative.operator else {
            let mut body = self.items(rule, items);
            body.extend(self.alternative_marker(id));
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
        let between_operands = &items[usize::from(has_left)..items.len() - usize::from(has_right)];
        body.extend(self.items(rule, between_operands));
        if has_right {
            body.push(call(self.operand(rule, floor)));
        }
        body.extend(self.alternative_marker(id));
        if non_associative {
            body.push(self.marker(Builder::Ban(level)));
        }
        if has_left {
            body.push(call(operators));
        }
        (if has_left { operators } else { operands }, body)
    }

    /// The helper for a right operand with this floor, which is added if it is new.
    fn operand(&mut self, id: RuleId, floor: Level) -> NonterminalId {
        let helpers = &self.operator_rules[&id];
        if let Some(&operand) = helpers.by_floor.get(&floor) {
            return operand;
        }
        let (rule, operands) = (&self.model.rules[id], helpers.operands);
        let role = Role::Operand { whole: self.rules[&id], operands, floor };
        let operand = self.helper(id, "Operand", role, rule.ty.clone());
        let origin = Origin::at(rule.place, ProductionSource::Glue);
        self.deferred.push((operand, vec![call(operands)], origin));
        let helpers = self.operator_rules.get_mut(&id).expect("the rule has operators");
        helpers.by_floor.insert(floor, operand);
        operand
    }
}
