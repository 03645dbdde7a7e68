//! Finds the rules that no parse can use.

use crate::index::IdVec;
use crate::{Grammar, Production, ProductionId, RuleId, graph};

/// Which rules can take part in a parse.
#[derive(Clone, Debug)]
pub struct Usefulness {
    reachable: IdVec<RuleId, bool>,
    productive: IdVec<RuleId, bool>,
}

impl Usefulness {
    /// Finds the reachable and the productive rules.
    pub fn new(grammar: &Grammar) -> Self {
        Self {
            reachable: graph::reachable(&grammar.call_graph(), grammar.starts()),
            productive: rules_that_finish(grammar, |_| true),
        }
    }

    /// Whether a start symbol leads to the rule.
    pub fn is_reachable(&self, rule: RuleId) -> bool {
        self.reachable[rule]
    }

    /// Whether the rule derives some string of terminals.
    pub fn is_productive(&self, rule: RuleId) -> bool {
        self.productive[rule]
    }
}

/// For each rule, whether it has a finite derivation made of `allowed` productions only.
///
/// A production finishes once all the rules in it do. Counting those down takes linear time.
pub(crate) fn rules_that_finish(
    grammar: &Grammar,
    allowed: impl Fn(&Production) -> bool,
) -> IdVec<RuleId, bool> {
    let mut waiting_for = IdVec::<ProductionId, usize>::repeat(0, grammar.productions().len());
    let mut users = IdVec::<RuleId, Vec<ProductionId>>::repeat(Vec::new(), grammar.rules().len());
    let mut ready = Vec::new();
    for id in grammar.productions().filter(|&id| allowed(grammar.production(id))) {
        for rule in grammar.production(id).symbols.iter().filter_map(|symbol| symbol.rule()) {
            waiting_for[id] += 1;
            users[rule].push(id);
        }
        if waiting_for[id] == 0 {
            ready.push(id);
        }
    }

    let mut finishes = IdVec::repeat(false, grammar.rules().len());
    while let Some(production) = ready.pop() {
        let rule = grammar.production(production).rule;
        finishes[rule] = true;
        for user in std::mem::take(&mut users[rule]) {
            waiting_for[user] -= 1;
            if waiting_for[user] == 0 {
                ready.push(user);
            }
        }
    }
    finishes
}
