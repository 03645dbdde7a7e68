//! Lookahead on demand, against whole sets built the textbook's way.

use std::collections::BTreeSet;

use ll1_core::lookahead::{Decision, LeastK, Lookahead, MAX_LOOKAHEAD, Undecided, least_k};
use ll1_core::{Analysis, Grammar, ProductionId, Sets, Symbol, TerminalId};
use test_support::random::{MaxSize, reduced_grammars};
use test_support::strings::Strings;
use test_support::{corpus, grammar, show, terminals};

#[test]
fn sets_and_decisions_agree_with_whole_sets() {
    let mut deeper_than_one = 0;
    for grammar in reduced_grammars(1, MaxSize::SMALL).take(300) {
        let mut least = LeastK::None;
        for k in (1..=MAX_LOOKAHEAD).rev() {
            if check(&grammar, k) {
                least = LeastK::Is(k);
            }
        }
        assert_eq!(least_k(&grammar), least, "{}", show(&grammar));
        deeper_than_one += usize::from(matches!(least, LeastK::Is(2..)));
    }
    assert!(deeper_than_one >= 20, "only {deeper_than_one} grammars needed lookahead");
}

#[test]
fn least_k_of_known_grammars() {
    let cases = [
        ("S -> a | b", LeastK::Is(1)),
        ("S -> X a; X -> a | ε", LeastK::Is(2)),
        ("S -> a a a b | a a a c", LeastK::Is(4)),
        ("S -> a a a a b | a a a a c", LeastK::None),
        // LL(2), but strong LL(k) only for k = 3.
        ("S -> a A a a | b A b a; A -> b | ε", LeastK::Is(3)),
        ("S -> S a | b", LeastK::None),
        ("S -> E; E -> E", LeastK::None),
        ("S -> a; Unreachable -> b | b", LeastK::None),
    ];
    for (text, expected) in cases {
        assert_eq!(least_k(&grammar(text)), expected, "{text}");
    }
}

#[test]
fn a_decision_reads_on_only_while_candidates_remain() {
    let grammar = grammar("S -> a b c | a b d | a");
    let [a, b, c, d] = terminals(&grammar, "a b c d")[..] else { unreachable!() };
    let all: Vec<_> = grammar.productions().collect();
    let sets = Sets::new(&grammar);
    let lookahead = Lookahead::new(&grammar, &sets);

    let after_b = Decision::Peek(vec![(c, Decision::Take(all[0])), (d, Decision::Take(all[1]))]);
    let expected = Decision::Peek(vec![(TerminalId::END, Decision::Take(all[2])), (b, after_b)]);
    assert_eq!(expected.depth(), 3);
    assert_eq!(lookahead.decide(&all, a, usize::MAX), Ok(expected));
    assert_eq!(lookahead.decide(&all, a, 2), Err(Undecided::Shared(vec![a, b])));
}

#[test]
fn searches_that_would_explode_give_up() {
    let any: Vec<_> = (0..300).map(|token| format!("t{token}")).collect();
    let grammar = grammar(&format!("S -> a T T x | a T T y; T -> {}", any.join(" | ")));
    assert_eq!(least_k(&grammar), LeastK::GaveUp);

    let sets = Sets::new(&grammar);
    let lookahead = Lookahead::new(&grammar, &sets);
    let start = grammar.starts()[0];
    assert_eq!(lookahead.first_k(start, 2, 300).map(|strings| strings.len()), Some(300));
    assert_eq!(lookahead.first_k(start, 2, 299), None);
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpora_agree_with_whole_sets() {
    for case in corpus::all() {
        assert_eq!(least_k(&case.grammar) == LeastK::Is(1), case.ll1, "{}", case.name);
        if test_support::random::is_reduced(&case.grammar) {
            check(&case.grammar, 3);
        }
    }
}

/// Compares every set and decision, and says whether the grammar is strong LL(k).
fn check(grammar: &Grammar, k: usize) -> bool {
    let analysis = Analysis::new(grammar);
    let lookahead = Lookahead::new(grammar, analysis.sets());
    let whole = WholeSets::new(grammar, k);
    let context = format!("k = {k} in {}", show(grammar));
    let mut decided = true;
    for rule in grammar.rules() {
        let listed = |sets: &[Strings]| Some(sets[rule.index()].iter().cloned().collect());
        assert_eq!(lookahead.first_k(rule, k, usize::MAX), listed(&whole.first), "{context}");
        assert_eq!(lookahead.follow_k(rule, k, usize::MAX), listed(&whole.follow), "{context}");
        for (first, cell) in analysis.table().row(rule) {
            let predicted = |&production: &ProductionId| {
                let symbols = &grammar.production(production).symbols;
                let mut strings = whole.before(symbols, &whole.follow[rule.index()]);
                strings.retain(|string| string[0] == first);
                strings
            };
            match lookahead.decide(cell, first, k) {
                Ok(decision) => {
                    assert!(decision.depth() <= k, "{context}");
                    for production in cell {
                        for string in predicted(production) {
                            assert_eq!(follow(&decision, &string[1..]), *production, "{context}");
                        }
                    }
                }
                Err(Undecided::Shared(string)) => {
                    let fitting = cell.iter().filter(|&one| predicted(one).contains(&string));
                    assert!(fitting.count() > 1, "{context}");
                    decided = false;
                }
                Err(other) => panic!("{other:?} for {context}"),
            }
        }
    }
    decided
}

fn follow(decision: &Decision, tokens: &[TerminalId]) -> ProductionId {
    match decision {
        Decision::Take(production) => *production,
        Decision::Peek(branches) => {
            let branch = branches.iter().find(|(token, _)| *token == tokens[0]);
            follow(&branch.expect("a branch for each token that fits").1, &tokens[1..])
        }
    }
}

struct WholeSets {
    k: usize,
    first: Vec<Strings>,
    follow: Vec<Strings>,
}

impl WholeSets {
    fn new(grammar: &Grammar, k: usize) -> Self {
        let empty = vec![Strings::new(); grammar.rules().len()];
        let mut sets = Self { k, first: empty.clone(), follow: empty };
        sets.follow[grammar.starts()[0].index()].insert(vec![TerminalId::END]);
        let size = |sets: &Self| sets.first.iter().chain(&sets.follow).map(BTreeSet::len).sum();
        let mut before = 0_usize;
        while std::mem::replace(&mut before, size(&sets)) != before {
            for production in grammar.productions().map(|id| grammar.production(id)) {
                let (rule, symbols) = (production.rule.index(), &production.symbols);
                let first = sets.before(symbols, &Strings::from([Vec::new()]));
                sets.first[rule].extend(first);
                for (index, symbol) in symbols.iter().enumerate() {
                    if let Some(callee) = symbol.rule() {
                        let follow = sets.before(&symbols[index + 1..], &sets.follow[rule]);
                        sets.follow[callee.index()].extend(follow);
                    }
                }
            }
        }
        sets
    }

    /// The first `k` tokens of `symbols` followed by any of `ends`.
    fn before(&self, symbols: &[Symbol], ends: &Strings) -> Strings {
        symbols.iter().rev().fold(ends.clone(), |ends, &symbol| {
            let starts = match symbol {
                Symbol::Terminal(terminal) => &Strings::from([vec![terminal]]),
                Symbol::Rule(rule) => &self.first[rule.index()],
            };
            let mut joined = Strings::new();
            for start in starts {
                let ends = ends.iter().take(if start.len() == self.k { 1 } else { usize::MAX });
                joined.extend(
                    ends.map(|end| start.iter().chain(end).take(self.k).copied().collect()),
                );
            }
            joined
        })
    }
}
