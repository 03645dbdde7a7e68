//! Plain grammars and their terminals, to and from text.

use ll1_core::{Grammar, TerminalId};

/// Reads `E -> T X; X -> + E | ε`. Symbols are separated by white space, and the first rule starts.
pub fn grammar(text: &str) -> Grammar {
    let rules = text.split(';').filter(|rule| !rule.trim().is_empty());
    Grammar::from_productions(rules.flat_map(|rule| {
        let (head, alternatives) = rule.split_once("->").expect("a rule has an arrow");
        alternatives
            .split('|')
            .map(move |body| (head.trim(), body.split_whitespace().filter(|&name| name != "ε")))
    }))
}

/// Writes a grammar the way [`grammar`] reads it, for the message of a failed assertion.
pub fn show(grammar: &Grammar) -> String {
    let production = |id| {
        let production = grammar.production(id);
        let body: Vec<_> = production.symbols.iter().map(|&s| grammar.symbol_name(s)).collect();
        format!("{} -> {};", grammar.rule_name(production.rule), body.join(" "))
    };
    grammar.productions().map(production).collect::<Vec<_>>().join(" ")
}

/// The terminals that the words of `text` name.
pub fn terminals(grammar: &Grammar, text: &str) -> Vec<TerminalId> {
    let find = |name| grammar.find_terminal(name).unwrap_or_else(|| panic!("no terminal {name}"));
    text.split_whitespace().map(find).collect()
}

/// The names of terminals, in the order given.
pub fn names(grammar: &Grammar, terminals: impl IntoIterator<Item = TerminalId>) -> Vec<&str> {
    terminals.into_iter().map(|terminal| grammar.terminal_name(terminal)).collect()
}
