//! Grammars that strain the limits on size.

use test_support::written::joined;

use super::{compile, errors};
use crate::check::{lower, settle};
use crate::diagnostic::Diagnostics;
use crate::front::{resolve, syntax};

/// Rules `R0` to `R{length}`. `link` writes each from its number and the next; `last` ends the last.
fn chain(length: usize, link: impl Fn(usize, usize) -> String, last: &str) -> String {
    format!("{} R{length}{last};", joined((0..length).map(|at| link(at, at + 1)), " "))
}

#[test]
fn an_alternative_keeps_at_most_256_values() {
    let keeping = |count| format!("token A = \"a\"; S -> {};", "A ".repeat(count));
    assert_eq!(errors(&keeping(256)), [""; 0]);
    assert_eq!(errors(&keeping(257)), ["this alternative keeps 257 values"]);
    let grouped = format!("token A = \"a\"; S -> A ({} | ε);", "A ".repeat(255));
    assert_eq!(errors(&grouped), ["this alternative keeps 257 values"]);
}

#[test]
fn trees_nested_past_what_rustc_takes_get_one_error() {
    let nested = |length| chain(length, |at, next| format!("R{at} -> 'a' R{next}?;"), " -> 'z'");
    assert_eq!(errors(&nested(49)), [""; 0]);
    assert_eq!(errors(&nested(200)), ["the tree type of `R150` is nested too deeply"]);
}

#[test]
fn a_huge_table_is_refused() {
    let options = joined((0..1500).map(|at| format!("\"t{at}\"?")), " ");
    let errors = errors(&format!("S: () -> {options};"));
    assert_eq!(errors, ["this grammar is too big: its table has 1128751 entries"]);
}

#[test]
fn code_grows_linearly_with_a_chain_of_rules_that_hold_values() {
    let size = |length| {
        let link = |at, next| format!("R{at}: u8 -> a:'a' b:R{next}? 'b' => {{ f(a, b) }};");
        let grammar = chain(length, link, ": u8 -> 'z' => { 0 }");
        let compiled = compile(&grammar);
        assert!(compiled.errors.is_empty());
        compiled.code.to_string().len()
    };
    assert!(size(450) < size(150) * 7 / 2);
}

#[test]
fn lookahead_stops_searching_in_a_grammar_that_is_lost() {
    let is_last_decided = |hopeless| {
        let clashes = "('a' | 'a') ".repeat(hopeless);
        let grammar = format!("#[lookahead(2)] S: () -> {clashes} ('b' 'c' | 'b' 'd');");
        let diagnostics = &mut Diagnostics::default();
        let file = syntax::parse(grammar.parse().unwrap(), diagnostics);
        let model = resolve::resolve(file, diagnostics);
        settle::settle(&model, &lower::lower(&model)).conflicts.len() == hopeless
    };
    assert!(is_last_decided(199) && !is_last_decided(200));
}
