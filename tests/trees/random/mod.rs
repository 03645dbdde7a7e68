//! The trees of random grammars, against a derivation in the grammar as written.
//!
//! Only the compiler knows which grammars it takes, so one of its own tests writes `compiled.rs`:
//!
//! ```text
//! LL1_BLESS=1 cargo test -p ll1-codegen --lib tests::trees
//! ```
//!
//! For a bigger hunt, add `LL1_TIMES=10` for ten times the grammars, and `LL1_SEED` for others.

mod case;
#[rustfmt::skip]
#[deny(warnings)]
mod compiled;
mod log;
mod lossless;
mod samples;
mod shape;
mod texts;
mod view;
mod words;

use test_support::trees;
use test_support::written::{Atom, WrittenRule};

use self::case::{Case, Mode, cases};
use self::log::Log;
use self::samples::{Sample, for_each_sentence, for_each_text};
use self::view::Event;

const ANY_DEPTH: usize = usize::MAX;

#[test]
fn the_compiled_grammars_are_those_of_the_generator() {
    let recipes: Vec<_> = compiled::CASES.iter().map(|case| case.recipe).collect();
    let source = trees::source(&recipes);
    assert!(source.lines().eq(include_str!("compiled.rs").lines()), "write `compiled.rs` again");
}

#[test]
fn the_grammars_use_all_of_the_notation() {
    let source = include_str!("compiled.rs");
    let operators = ["#[left", "#[right", "#[nonassoc", "#[prefix", "#[postfix"];
    let attributes = ["#[lookahead", "#[recover]", "#[prefer]", "#![contextual]", "#[raw]"];
    let items = ["ε", "? ", "* ", "+ ", " % ", " %% ", "|span|", ": () ->"];
    for form in [&operators[..], &attributes, &items].concat() {
        assert!(source.contains(form), "no grammar has `{form}`");
    }

    let (mut left_recursive, mut factored) = (0, 0);
    let grammars = compiled::CASES.iter().map(|case| case.recipe.grammar().written);
    for written in grammars.filter(|written| written.rewrite) {
        for (index, rule) in written.rules.iter().enumerate() {
            let starts = starts(rule);
            left_recursive += usize::from(starts.contains(&format!("R{index}")));
            factored += usize::from((1..starts.len()).any(|at| starts[..at].contains(&starts[at])));
        }
    }
    assert!(left_recursive >= 2 && factored >= 2, "{left_recursive} and {factored}");
}

/// The tokens and rules that its alternatives start with, operators aside.
fn starts(rule: &WrittenRule) -> Vec<String> {
    let plain = rule.alternatives.iter().filter(|alternative| alternative.operator.is_none());
    plain
        .filter_map(|alternative| match alternative.items.first()?.atom {
            Atom::Token(token) => Some(format!("t{token}")),
            Atom::Rule(rule) => Some(format!("R{rule}")),
            Atom::Group(_) => None,
        })
        .collect()
}

#[test]
fn each_span_runs_from_the_first_token_of_its_node_to_the_last() {
    for_each_sentence(|sample, input, derivation| {
        let wanted = words::expected(sample.grammar, input, derivation);
        for mode in [Mode::Strict, Mode::Recovering] {
            let (outcome, _) = sample.ordinary(mode);
            assert_eq!(outcome.errors, []);
            assert_eq!(words::read(&outcome.tree.unwrap()), wanted);
        }
        let span = (sample.case.span)(sample.entry, sample.text, &Log::default());
        assert_eq!(span.range(), input.span(&derivation.places));
    });
}

#[test]
fn the_arena_tree_is_the_ordinary_tree_also_after_errors() {
    let mut with_stand_in = 0;
    for_each_text(|sample| {
        let read = |tree: Option<String>| {
            let words = words::read(&tree?);
            Some(if sample.grammar.arena_has_spans { words } else { words::without_spans(words) })
        };
        for mode in [Mode::Strict, Mode::Recovering] {
            let ((arena, actions), (ordinary, wanted)) =
                (sample.arena(mode), sample.ordinary(mode));
            with_stand_in += usize::from(arena.tree.is_some() && !arena.errors.is_empty());
            assert_eq!(read(arena.tree), read(ordinary.tree));
            assert_eq!((arena.errors, actions), (ordinary.errors, wanted));
        }
    });
    assert!(with_stand_in >= 100, "only {with_stand_in} trees were recovered");
}

/// The test of spans holds the ordinary tree against the same derivations.
#[test]
fn the_syntax_tree_has_a_node_for_each_use_of_a_rule_as_written() {
    let mut with_empty_node = 0;
    for_each_sentence(|sample, input, derivation| {
        let view = sample.syntax_tree(ANY_DEPTH);
        let wanted = shape::expected(sample.grammar, input, derivation);
        assert_eq!(view.errors, []);
        assert!(
            view.events
                .iter()
                .all(|event| !matches!(event, Event::Open(node) if node.kind == "Error"))
        );
        assert_eq!(shape::read(&view.root), wanted);
        lossless::check(&view, sample.text);
        with_empty_node += usize::from(wanted.contains("( )"));
    });
    assert!(with_empty_node >= 30, "only {with_empty_node} trees have an empty node");
}

/// The tree of a text with an error is built by other code than that of a valid one.
#[test]
fn a_stray_character_after_a_sentence_leaves_the_shape_as_it_is() {
    for_each_sentence(|sample, input, derivation| {
        let wanted = shape::expected(sample.grammar, input, derivation);
        // Recovery may take the character for a rule that would else match nothing there.
        if wanted.trim_end_matches(") ").ends_with("( ") {
            return;
        }
        let sample = Sample { text: &format!("{}€", sample.text), ..*sample };
        let view = sample.syntax_tree(ANY_DEPTH);
        assert_eq!(view.errors.len(), 1);
        assert_eq!(shape::read(&view.root), wanted);
    });
}

#[test]
fn the_syntax_tree_of_any_text_is_lossless_and_has_the_errors_of_recovery() {
    let (mut valid, mut invalid) = (0, 0);
    for_each_text(|sample| {
        let view = sample.syntax_tree(ANY_DEPTH);
        lossless::check(&view, sample.text);
        assert_eq!(view.errors, sample.ordinary(Mode::Recovering).0.errors);
        *if view.errors.is_empty() { &mut valid } else { &mut invalid } += 1;
    });
    println!("{valid} valid and {invalid} invalid texts");
    assert!(valid >= 200 && invalid >= 500);
}

#[test]
fn the_syntax_tree_is_lossless_past_max_depth() {
    let mut too_deep = 0;
    for_each_text(|sample| {
        let view = sample.syntax_tree(sample.text.len() % 4);
        lossless::check(&view, sample.text);
        too_deep +=
            usize::from(view.errors.iter().any(|error| error.kind() == ll1::ErrorKind::TooDeep));
    });
    assert!(too_deep >= 100, "only {too_deep} texts were too deep");
}
