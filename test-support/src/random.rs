//! Seeded random grammars and sentences.

use fastrand::Rng;
use ll1_core::{Grammar, Symbol, TerminalId};

use crate::earley::usable_productions;

/// The greatest sizes of a random grammar.
#[derive(Clone, Copy, Debug)]
pub struct MaxSize {
    /// Rules in the grammar.
    pub rules: usize,
    /// Terminals in the grammar: at most 26.
    pub terminals: usize,
    /// Productions of one rule.
    pub alternatives: usize,
    /// Symbols in one production.
    pub symbols: usize,
}

impl MaxSize {
    /// Small enough to list all short strings.
    pub const SMALL: Self = Self { rules: 4, terminals: 3, alternatives: 3, symbols: 3 };
    /// With enough terminals that a fair share is LL(1).
    pub const MEDIUM: Self = Self { rules: 7, terminals: 8, alternatives: 3, symbols: 4 };
}

/// Any grammar: it may be ambiguous or left-recursive, and have useless rules. Rules are named `R0`,
/// `R1`, …, terminals `a`, `b`, …, and the productions are in order of rule.
pub fn grammar(seed: u64, size: MaxSize) -> Grammar {
    let mut rng = Rng::with_seed(seed);
    let mut grammar = Grammar::new();
    let letters = ('a'..='z').take(size.terminals);
    let terminals: Vec<_> = letters.map(|letter| grammar.add_terminal(letter)).collect();
    let rules: Vec<_> =
        (0..rng.usize(1..=size.rules)).map(|rule| grammar.add_rule(format!("R{rule}"))).collect();
    for &rule in &rules {
        for _ in 0..rng.usize(1..=size.alternatives) {
            let length = if rng.u8(..6) == 0 { 0 } else { rng.usize(1..=size.symbols) };
            let symbol = |_| match rng.u8(..5) {
                0..3 => Symbol::Terminal(terminals[rng.usize(..terminals.len())]),
                _ => Symbol::Rule(rules[rng.usize(..rules.len())]),
            };
            grammar.add_production(rule, (0..length).map(symbol).collect());
        }
    }
    grammar
}

/// Endless random grammars in which every rule is reachable and productive.
pub fn reduced_grammars(seed: u64, size: MaxSize) -> impl Iterator<Item = Grammar> {
    let mut rng = Rng::with_seed(seed);
    std::iter::repeat_with(move || grammar(rng.u64(..), size)).filter(is_reduced)
}

/// Whether every rule is reachable and productive.
pub fn is_reduced(grammar: &Grammar) -> bool {
    let mut reached = grammar.starts().to_vec();
    let mut done = 0;
    while let Some(&rule) = reached.get(done) {
        done += 1;
        let bodies = grammar.alternatives(rule).iter().map(|&id| &grammar.production(id).symbols);
        for callee in bodies.flatten().filter_map(|symbol| symbol.rule()) {
            if !reached.contains(&callee) {
                reached.push(callee);
            }
        }
    }
    reached.len() == grammar.rules().len()
        && usable_productions(grammar).iter().all(|usable| !usable.is_empty())
}

/// A sentence of the first rule, if it has any. After `choices` free choices it heads for the end.
pub fn sentence(grammar: &Grammar, rng: &mut Rng, mut choices: usize) -> Option<Vec<TerminalId>> {
    let usable = usable_productions(grammar);
    let mut sentence = Vec::new();
    let mut stack = vec![Symbol::Rule(grammar.starts()[0])];
    while let Some(symbol) = stack.pop() {
        match symbol {
            Symbol::Terminal(terminal) => sentence.push(terminal),
            Symbol::Rule(rule) => {
                // The production first found usable never leads back to its rule.
                let usable = &usable[rule.index()];
                let chosen = if choices == 0 { usable.first() } else { rng.choice(usable) };
                choices = choices.saturating_sub(1);
                stack.extend(grammar.production(*chosen?).symbols.iter().rev());
            }
        }
    }
    Some(sentence)
}

/// The input with one token inserted, deleted or replaced. It may still be a sentence.
pub fn mutated(grammar: &Grammar, rng: &mut Rng, input: &[TerminalId]) -> Vec<TerminalId> {
    let mut mutated = input.to_vec();
    let start = rng.usize(..=input.len());
    let removes = start < input.len() && rng.u8(..3) > 0;
    let inserted = rng.choice(grammar.terminals().skip(1)).filter(|_| !removes || rng.bool());
    mutated.splice(start..start + usize::from(removes), inserted);
    mutated
}
