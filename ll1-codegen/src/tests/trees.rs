//! Picks the random grammars that `tests/trees` compiles and runs.

use ll1_core::Analysis;
use test_support::trees::{self, Recipe};
use test_support::written::random::Family;

use super::errors;
use super::random_grammars::compiles;

/// How many grammars of each family to pick: without `#![contextual]`, and with it.
const COUNTS: [(Family, usize, usize); 6] = [
    (Family::Ebnf, 2, 1),
    (Family::Rewritten, 5, 1),
    (Family::Lookahead, 2, 1),
    (Family::Operators, 2, 1),
    (Family::Mixed, 3, 1),
    (Family::Padded, 1, 0),
];

#[test]
fn each_family_has_grammars_that_compile() {
    let setting = |name, default| std::env::var(name).map_or(default, |n| n.parse().expect(name));
    let (first_seed, times) = (setting("LL1_SEED", 0), setting("LL1_TIMES", 1));
    let mut seeds = first_seed..first_seed + 20_000 * times;
    let mut recipes = Vec::new();
    for (family, plain, contextual) in COUNTS {
        for (is_contextual, count) in [(false, plain), (true, contextual)] {
            let candidates = seeds.by_ref().map(|seed| Recipe { family, is_contextual, seed });
            let wanted = recipes.len() + count * times as usize;
            recipes.extend(candidates.filter(is_fit).take(wanted - recipes.len()));
            assert_eq!(recipes.len(), wanted, "too few of {family:?}");
        }
    }
    for recipe in &recipes {
        let grammar = recipe.grammar();
        for text in [grammar.ordinary_text(), grammar.arena_text()] {
            assert_eq!(errors(&text), [""; 0], "{text}");
        }
    }
    if std::env::var_os("LL1_BLESS").is_some() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/trees/random/compiled.rs");
        std::fs::write(path, trees::source(&recipes)).unwrap();
    }
}

/// Whether the grammar has what its family is there to test, and compiles without those for trees.
fn is_fit(recipe: &Recipe) -> bool {
    let grammar = recipe.grammar();
    let is_ll1 = Analysis::new(&grammar.written.bnf(0)).is_ll1();
    let text = grammar.ordinary_text().replace("#![spans] #![syntax_tree]", "");
    let is_typical = match recipe.family {
        Family::Ebnf => is_ll1 && text.contains('ε'),
        Family::Operators => text.contains("#[right") && text.contains("fix("),
        Family::Mixed => !is_ll1 && text.contains("#[recover") && text.contains("#[prefer]"),
        _ => !is_ll1,
    };
    is_typical && compiles(&text)
}
