//! Grammars from classrooms that are not LL(1), with the attributes that might save them.

use ll1_core::{Grammar, Symbol};
use test_support::corpus;
use test_support::written::joined;

use super::errors;

/// The grammar in the macro's notation, with `attribute` on each rule.
fn rewritten(grammar: &Grammar, attribute: &str) -> String {
    let symbol = |symbol: &Symbol| match *symbol {
        Symbol::Terminal(terminal) => format!("{:?}", grammar.terminal_name(terminal)),
        Symbol::Rule(rule) => format!("R{}", rule.index()),
    };
    let body = |&id| match &grammar.production(id).symbols[..] {
        [] => "ε".to_owned(),
        symbols => joined(symbols.iter().map(symbol), " "),
    };
    let rules = grammar.rules().map(|rule| {
        let alternatives = joined(grammar.alternatives(rule).iter().map(body), " | ");
        format!("{attribute} R{} -> {alternatives};", rule.index())
    });
    format!("#![rewrite] {}", joined(rules, "\n"))
}

#[test]
fn ambiguous_grammars_are_refused_however_they_are_rewritten() {
    for text in [
        "S -> A C B | C b B | B a; A -> d a | B C; B -> g | ε; C -> h | ε",
        "S -> i E t S S1 | a; S1 -> e S | ε; E -> b",
        "S -> a X X b; X -> c | d | ε",
        "S -> A B C; A -> a b A | a b; B -> b | B C; C -> c | c C",
        "E -> E + E | n",
    ] {
        for attribute in ["", "#[lookahead(4)]"] {
            let errors = errors(&rewritten(&test_support::grammar(text), attribute));
            let is_conflict =
                |error: &String| error.contains("LL(1) conflict") || error.contains("recursion");
            assert!(!errors.is_empty() && errors.iter().all(is_conflict), "{text}: {errors:?}");
        }
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_textbook_grammars_that_rewriting_saves() {
    let cases = corpus::textbook().into_iter().filter(|case| !case.ll1);
    let saved = cases.filter(|case| errors(&rewritten(&case.grammar, "")).is_empty());
    let names: Vec<_> = saved.map(|case| case.name).collect();
    assert_eq!(names, ["expression-unfactored", "left-recursive"]);
}

#[test]
#[ignore = "needs the shared corpora"]
fn how_many_calgary_grammars_the_attributes_save() {
    let cases: Vec<_> = corpus::calgary().into_iter().filter(|case| !case.ll1).collect();
    let saved = ["", "#[lookahead(4)]"].map(|attribute| {
        cases.iter().filter(|case| errors(&rewritten(&case.grammar, attribute)).is_empty()).count()
    });
    assert_eq!((cases.len(), saved), (41, [28, 31]));
}
