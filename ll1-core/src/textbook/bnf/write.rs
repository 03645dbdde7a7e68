//! Writes a grammar as text.

use std::collections::HashSet;

use super::scan::{is_angle_character, is_word_character};
use crate::index::IdVec;
use crate::textbook::spelling::{DistinctNames, quoted};
use crate::{Grammar, RuleId, Symbol, TerminalId, graph};

/// Writes a grammar so that [`read_bnf`](super::read_bnf) reads it back with no note: terminals in
/// double quotes, and a `;` after each rule.
///
/// Productions keep their numbers if the first belongs to the start symbol. A name that is taken or
/// cannot be read is changed, and a rule without productions is written `A -> A;` if it is used.
pub fn write_bnf(grammar: &Grammar) -> String {
    let mut taken = DistinctNames::default();
    let rules: IdVec<RuleId, _> =
        grammar.rules().map(|rule| taken.claim(&readable(grammar.rule_name(rule)))).collect();
    let mut taken = DistinctNames::default();
    let quote = |terminal| match terminal {
        TerminalId::END => "\"$\"".to_owned(),
        _ => quoted(&taken.claim(grammar.terminal_name(terminal))),
    };
    let terminals: IdVec<TerminalId, _> = grammar.terminals().map(quote).collect();
    let name = |symbol: &Symbol| match *symbol {
        Symbol::Rule(rule) => rules[rule].as_str(),
        Symbol::Terminal(terminal) => &terminals[terminal],
    };
    let alternative = |(_, symbols): &(_, Vec<Symbol>)| match symbols[..] {
        [] => "ε".to_owned(),
        _ => symbols.iter().map(name).collect::<Vec<_>>().join(" "),
    };

    let mut unmarked_starts: HashSet<_> = grammar.starts().iter().skip(1).collect();
    let line = |productions: &[(RuleId, Vec<Symbol>)]| {
        let rule = productions[0].0;
        let public = if unmarked_starts.remove(&rule) { "pub " } else { "" };
        let alternatives: Vec<_> = productions.iter().map(alternative).collect();
        format!("{public}{} -> {};\n", rules[rule], alternatives.join(" | "))
    };
    in_writing_order(grammar).chunk_by(|one, next| one.0 == next.0).map(line).collect()
}

/// The productions, beginning with one of the start symbol. A rule that is used but has none gets
/// `A -> A`, which derives nothing either.
fn in_writing_order(grammar: &Grammar) -> Vec<(RuleId, Vec<Symbol>)> {
    let written = grammar.productions().map(|id| grammar.production(id));
    let callers = graph::reversed(&grammar.call_graph());
    let is_used = |rule: &RuleId| !callers[*rule].is_empty() || grammar.starts().contains(rule);
    let undefined =
        grammar.rules().filter(|&rule| grammar.alternatives(rule).is_empty()).filter(is_used);
    let mut productions: Vec<_> = written
        .map(|production| (production.rule, production.symbols.clone()))
        .chain(undefined.map(|rule| (rule, vec![Symbol::Rule(rule)])))
        .collect();
    let start = grammar.starts().first();
    if productions.first().map(|(rule, _)| rule) != start {
        productions.sort_by_key(|(rule, _)| Some(rule) != start);
    }
    productions
}

/// The name itself if it can head a rule, or else the nearest `<angle name>`.
fn readable(name: &str) -> String {
    let is_word = name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.chars().all(is_word_character);
    if is_word && name != "ε" {
        return name.to_owned();
    }
    let stem = name.trim_end_matches('\'');
    let inside = stem.replace(['<', '>'], "").replace(|next| !is_angle_character(next), "_");
    let inside = inside.trim_start_matches(|next| !is_word_character(next));
    let words: Vec<_> = inside.trim_end_matches([' ', '-', '\u{A0}']).split_whitespace().collect();
    let inside = if words.is_empty() { "_".to_owned() } else { words.join(" ") };
    format!("<{}>{}", inside.replace(['’', '′'], "'"), &name[stem.len()..])
}
