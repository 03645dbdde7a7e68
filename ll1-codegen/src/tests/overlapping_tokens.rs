//! Picks the random grammars that `tests/context` compiles and runs, and checks which ties are errors.

use std::collections::VecDeque;

use ll1_core::{Analysis, Grammar, TerminalId};
use test_support::earley::Earley;
use test_support::overlapping::random::{self, Family};
use test_support::overlapping::{Overlapping, Pattern};

use super::errors;
use super::random_grammars::compiles;

/// How many grammars of each family to pick.
const COUNTS: [(Family, usize); 8] = [
    (Family::Plain, 6),
    (Family::Raw, 7),
    (Family::Preferring, 4),
    (Family::Lines, 4),
    (Family::Operators, 6),
    (Family::Rewritten, 6),
    (Family::Lookahead, 6),
    (Family::Padded, 1),
];

#[test]
fn each_family_has_grammars_that_compile() {
    let setting = |name, default| std::env::var(name).map_or(default, |n| n.parse().expect(name));
    let (first_seed, times) = (setting("LL1_SEED", 0), setting("LL1_TIMES", 1));
    let mut cases = Vec::new();
    for (family, count) in COUNTS {
        let seeds = (first_seed..first_seed + 2_000 * times).filter(|&seed| {
            let grammar = random::grammar(family, seed);
            is_typical(family, &grammar) && compiles(&grammar.to_string())
        });
        let wanted = cases.len() + count * times as usize;
        cases.extend(seeds.map(|seed| (family, seed)).take(wanted - cases.len()));
        assert_eq!(cases.len(), wanted, "too few of {family:?}");
    }
    if std::env::var_os("LL1_BLESS").is_some() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/context/random/compiled.rs");
        std::fs::write(path, random::source(&cases)).unwrap();
    }
}

#[test]
fn a_tie_is_an_error_exactly_when_some_input_lets_both_come_next() {
    let (mut refused, mut taken) = (0, 0);
    for seed in 0..400 {
        let grammar = random::grammar(Family::Tying, seed);
        let is_regex =
            |&token: &usize| matches!(grammar.tokens[token].pattern, Pattern::Regex { .. });
        let regexes: Vec<_> = (0..grammar.tokens.len()).filter(is_regex).collect();
        if regexes.len() < 2 || !is_ll1(&grammar) {
            continue;
        }
        let (written, errors) = (&grammar.written, errors(&grammar.to_string()));
        // A search that finds nothing runs to its end, so only one that should succeed may be long.
        let inputs = if errors.is_empty() { 300 } else { 20_000 };
        let meet =
            written.entries().any(|entry| come_together(&written.bnf(entry), &regexes, inputs));
        assert_eq!(errors.len(), usize::from(meet), "{errors:?}\n{grammar}");
        assert!(errors.iter().all(|error| error.contains("both match")), "{errors:?}\n{grammar}");
        *if meet { &mut refused } else { &mut taken } += 1;
    }
    println!("{refused} grammars with a tie were refused, and {taken} taken");
    assert!(refused >= 20 && taken >= 20);
}

/// Whether the grammar has what its family is there to test.
fn is_typical(family: Family, grammar: &Overlapping) -> bool {
    let has_raw = grammar.tokens.iter().any(|token| token.is_raw);
    let has_preference = grammar.tokens.iter().any(|token| token.is_preferred);
    match family {
        Family::Plain | Family::Tying => is_ll1(grammar),
        Family::Raw => has_raw && is_ll1(grammar),
        Family::Preferring | Family::Lines => has_preference && is_ll1(grammar),
        Family::Operators | Family::Rewritten | Family::Lookahead => !is_ll1(grammar),
        // There is only one of these, so it must not be one whose raw text swallows what follows.
        Family::Padded => has_raw && !grammar.to_string().contains("TEXT"),
    }
}

fn is_ll1(grammar: &Overlapping) -> bool {
    Analysis::new(&grammar.written.bnf(0)).is_ll1()
}

/// Whether all of `tokens` can come after one of the shortest `inputs`.
fn come_together(bnf: &Grammar, tokens: &[usize], inputs: usize) -> bool {
    let earley = Earley::new(bnf);
    let mut readers = VecDeque::from([earley.reader()]);
    for _ in 0..inputs {
        let Some(reader) = readers.pop_front() else { break };
        let expected = reader.expected();
        if tokens.iter().all(|token| expected.iter().any(|next| next.index() == token + 1)) {
            return true;
        }
        for next in expected.into_iter().filter(|&next| next != TerminalId::END) {
            let mut longer = reader.clone();
            longer.push(next);
            readers.push_back(longer);
        }
    }
    false
}
