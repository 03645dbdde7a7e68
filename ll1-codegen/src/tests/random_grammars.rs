//! Picks the random grammars that `tests/random_grammars` compiles and runs.

use ll1_core::Analysis;
use test_support::written::random::{self, Family};

use super::{compile, errors};
use crate::check::{lower, settle};
use crate::diagnostic::Diagnostics;
use crate::front::{resolve, syntax};

/// How many grammars of each family to pick.
const COUNTS: [(Family, usize); 9] = [
    (Family::Bnf, 5),
    (Family::Ebnf, 8),
    (Family::Rewritten, 12),
    (Family::Lookahead, 5),
    (Family::Operators, 8),
    (Family::Mixed, 10),
    (Family::Padded, 8),
    (Family::Large, 1),
    (Family::External, 12),
];

#[test]
fn a_grammar_without_attributes_compiles_exactly_when_it_is_ll1() {
    let mut compiled = 0;
    for (family, seed) in (0..150).flat_map(|seed| [(Family::Bnf, seed), (Family::Ebnf, seed)]) {
        let (text, is_ll1) = candidate(family, seed);
        assert_eq!(compiles(&text), is_ll1, "{text}");
        compiled += usize::from(is_ll1);
    }
    assert!((20..280).contains(&compiled), "{compiled}");
}

#[test]
fn each_family_has_grammars_that_compile() {
    let setting = |name, default| std::env::var(name).map_or(default, |n| n.parse().expect(name));
    let (first_seed, times) = (setting("LL1_SEED", 0), setting("LL1_TIMES", 1));
    let mut cases = vec![(Family::Huge, first_seed)];
    for (family, count) in COUNTS {
        let needs_attribute = !matches!(family, Family::Bnf | Family::Ebnf | Family::Large);
        let seeds = (first_seed..first_seed + 2_000 * times).filter(|&seed| {
            let (text, is_ll1) = candidate(family, seed);
            let suits = if family == Family::External {
                has_lists(&text)
            } else {
                is_ll1 != needs_attribute
            };
            suits && compiles(&text)
        });
        let wanted = cases.len() + count * times as usize;
        cases.extend(seeds.map(|seed| (family, seed)).take(wanted - cases.len()));
        assert_eq!(cases.len(), wanted, "too few of {family:?}");
    }
    if std::env::var_os("LL1_BLESS").is_some() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/random_grammars/compiled.rs");
        std::fs::write(path, random::source(&cases)).unwrap();
    }
}

/// Large grammars get code of their own. If the threshold for it rose, that code would go untested.
#[test]
fn the_families_reach_the_code_of_large_grammars() {
    let code = |family, seed| {
        let text = random::grammar(family, seed).to_string();
        compiles(&text).then(|| compile(&text).code)
    };
    let padded = (0..2_000).find_map(|seed| code(Family::Padded, seed)).unwrap().to_string();
    assert!(padded.contains("__ll1_source . fails_to_pass"));
    let huge = code(Family::Huge, 0).unwrap().to_string();
    assert!(huge.contains("return self . __ll1_region"));
}

/// Only the laps of a loop are cut from the log of `extern` tokens.
fn has_lists(text: &str) -> bool {
    text.matches(['*', '+']).count() >= 2
}

/// A grammar's text, and whether its plain BNF is LL(1).
fn candidate(family: Family, seed: u64) -> (String, bool) {
    let written = random::grammar(family, seed);
    (written.to_string(), Analysis::new(&written.bnf(0)).is_ll1())
}

/// Explaining conflicts takes far longer than finding them, so that is left out.
pub(super) fn compiles(text: &str) -> bool {
    let diagnostics = &mut Diagnostics::default();
    let model = resolve::resolve(syntax::parse(text.parse().unwrap(), diagnostics), diagnostics);
    let settled = settle::settle(&model, &lower::lower(&model));
    settled.conflicts.is_empty() && errors(text).is_empty()
}
