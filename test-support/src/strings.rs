//! All the short strings of a grammar.

use std::collections::BTreeSet;

use ll1_core::{Grammar, RuleId, Symbol, TerminalId};

use crate::notation::names;

/// A set of strings of terminals.
pub type Strings = BTreeSet<Vec<TerminalId>>;

/// Every sentence of the first rule with at most `max_length` tokens.
pub fn sentences(grammar: &Grammar, max_length: usize) -> Strings {
    sentences_of(grammar, grammar.starts()[0], max_length)
}

/// The same by the names of terminals, to compare grammars that number them differently.
pub fn named_sentences(grammar: &Grammar, max_length: usize) -> BTreeSet<String> {
    let name = |sentence| names(grammar, sentence).join(" ");
    sentences(grammar, max_length).into_iter().map(name).collect()
}

/// Every string of at most `max_length` tokens that `rule` derives.
pub fn sentences_of(grammar: &Grammar, rule: RuleId, max_length: usize) -> Strings {
    // By rule, then by length. Shorter strings are settled first, so little is derived twice.
    let mut derived = vec![vec![Strings::new(); max_length + 1]; grammar.rules().len()];
    for length in 0..=max_length {
        let mut changed = true;
        while changed {
            changed = false;
            for production in grammar.productions().rev().map(|id| grammar.production(id)) {
                for string in of_length(&production.symbols, length, &derived) {
                    changed |= derived[production.rule.index()][length].insert(string);
                }
            }
        }
    }
    derived.swap_remove(rule.index()).into_iter().flatten().collect()
}

/// Every string over the grammar's terminals with at most `max_length` tokens, sentence or not.
pub fn all_inputs(grammar: &Grammar, max_length: usize) -> Vec<Vec<TerminalId>> {
    let mut inputs = vec![Vec::new()];
    let mut done = 0;
    while let Some(input) = inputs.get(done).filter(|input| input.len() < max_length).cloned() {
        done += 1;
        inputs.extend(grammar.terminals().skip(1).map(|next| [&input[..], &[next]].concat()));
    }
    inputs
}

fn of_length(symbols: &[Symbol], length: usize, derived: &[Vec<Strings>]) -> Strings {
    let mut strings = Strings::from([Vec::new()]);
    for &symbol in symbols {
        let mut longer = Strings::new();
        for start in &strings {
            let room = length - start.len();
            match symbol {
                Symbol::Terminal(_) if room == 0 => {}
                Symbol::Terminal(terminal) => longer.extend([[&start[..], &[terminal]].concat()]),
                Symbol::Rule(rule) => {
                    let ends = derived[rule.index()][..=room].iter().flatten();
                    longer.extend(ends.map(|end| [&start[..], end].concat()));
                }
            }
        }
        strings = longer;
    }
    strings.retain(|string| string.len() == length);
    strings
}
