//! Copies of a grammar in which rules and terminals keep their ids.

use ll1_core::{Grammar, RuleId, TerminalId};

/// The grammar under these names, with the productions of only the rules that it `keeps`.
pub fn copy<Name: Into<String>>(
    grammar: &Grammar,
    terminal_name: impl Fn(TerminalId) -> Name,
    rule_name: impl Fn(RuleId) -> Name,
    keeps: impl Fn(RuleId) -> bool,
) -> Grammar {
    let mut copy = Grammar::new();
    for terminal in grammar.terminals().skip(1) {
        copy.add_terminal(terminal_name(terminal));
    }
    for rule in grammar.rules() {
        copy.add_rule(rule_name(rule));
    }
    for production in grammar.all_productions().iter().filter(|it| keeps(it.rule)) {
        copy.add_production(production.rule, production.symbols.clone());
    }
    grammar.starts().iter().for_each(|&start| copy.add_start(start));
    copy
}
