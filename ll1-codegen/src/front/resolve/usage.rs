//! Rules and tokens that no entry point leads to.

use ll1_core::graph::reachable;
use ll1_core::index::IdVec;

use super::Resolver;
use crate::diagnostic::Warning;
use crate::ir::model::{Pattern, TokenId};

impl Resolver<'_> {
    /// Warns of unreachable rules and unused tokens. A literal that only unreachable rules use is dropped
    /// from the lexer, where it would take text from the tokens that are used.
    pub(super) fn mark_usage(&mut self) {
        let reached = reachable(&self.calls, &self.model.entry_points());
        for id in self.model.rules.ids() {
            let rule = &mut self.model.rules[id];
            rule.reachable = reached[id];
            // An instance is unreachable only if the rules that use it are, and they get the warning.
            if !rule.reachable && rule.first_use.is_none() {
                let message = format!(
                    "the rule `{}` is unreachable; use it, remove it, or make it `pub`",
                    rule.name
                );
                self.warnings.push(Warning { place: rule.place, message });
            }
        }

        let mut mentioned = IdVec::<TokenId, bool>::repeat(false, self.model.tokens.len());
        let mut needed = mentioned.clone();
        for &(rule, token) in &self.token_uses {
            mentioned[token] = true;
            needed[token] |= reached[rule];
        }
        for id in self.model.tokens.ids() {
            let token = &mut self.model.tokens[id];
            if !mentioned[id] {
                let message = format!("the token `{}` is used by no rule", token.notation);
                self.warnings.push(Warning { place: token.place, message });
            } else if !needed[id] && matches!(token.pattern, Pattern::Literal { .. }) {
                token.pattern = Pattern::Dropped;
            }
        }
    }
}
