//! Rewriting grammars with markers keeps each parse, its value and the order of its actions.

mod evaluate;
mod lua;
mod notation;

use fastrand::Rng;
use ll1_core::marked::{MarkedGrammar, MarkedSymbol, Marker, Rewritten};
use ll1_core::transform::rewrite;
use ll1_core::{Analysis, Grammar, ProductionId, Symbol};
use test_support::random::{MaxSize, reduced_grammars};
use test_support::show;

use self::notation::{lower, production};

#[test]
fn natural_grammars_become_ll1() {
    for text in [
        "E -> E - T | T \n T -> T * F | F \n F -> ( E ) | id",
        "E -> T + E | T \n T -> int * T | int | ( E )",
        "S -> A a | b \n A -> S c | d",
        "L -> x Next* ,? \n Next -> , x",
        "L -> Item* x? \n Item -> x ,",
        "L -> Names ,? \n Names -> x+%,",
        "S -> x* a | x* b",
        "S -> x* a | x+ b | x? c",
        "S -> X+%, a | X+%, b | X c \n X -> ( X ) | x",
        "S -> S? x y",
        "S -> A b | c \n A -> S? a",
        "S -> a? b? a",
    ] {
        for is_action in [false, true] {
            let written = lower(text, || is_action);
            let rewritten = rewrite(&written);
            let plain = &rewritten.grammar.plain;
            assert!(Analysis::new(plain).is_ll1(), "{text}\nbecame {}", show(plain));
            assert!(assert_same_parses(&written, &rewritten, 8, 100_000));
        }
    }
}

#[test]
fn a_prefix_is_found_under_a_tall_ladder_of_precedence_rules() {
    for level in ["E# -> E# op# E@ | E@", "E# -> E@+%op#", "E# -> E@ op# E# | E@"] {
        let level =
            |n: usize| level.replace('#', &n.to_string()).replace('@', &(n + 1).to_string());
        let ladder: Vec<_> = (0..20).map(level).collect();
        let text = format!("S -> name = E0 | E0 \n {} \n E20 -> name | ( E0 )", ladder.join("\n"));
        assert_eq!(clashes(&rewrite(&lower(&text, || true))), [], "{}", ladder[0]);
    }
}

#[test]
fn left_recursion_goes_from_behind_loops_and_empty_rules() {
    for text in ["S -> S+%, end | x", "S -> Sign S x | y \n Sign -> - | ε"] {
        let written = lower(text, || false);
        let rewritten = rewrite(&written);
        assert!(Analysis::new(&rewritten.grammar.plain).left_recursions().is_empty(), "{text}");
        assert!(assert_same_parses(&written, &rewritten, 7, 100_000));
    }
}

#[test]
fn an_action_is_never_put_off_past_another() {
    let text = "S -> A N x | B N y \n A -> a \n B -> a \n N -> ( N ) | n";
    let is_cured = |is_action| clashes(&rewrite(&lower(text, || is_action))).is_empty();
    assert!(is_cured(false));
    assert!(!is_cured(true));
}

#[test]
fn only_rules_that_ask_are_restructured() {
    let mut written = lower("S -> A | a c \n A -> a b | B \n B -> x y | x z", || false);
    written.rules.iter_mut().skip(1).for_each(|rule| rule.rewrite = false);
    let rewritten = rewrite(&written);
    let tokens: Vec<_> = clashes(&rewritten).into_iter().map(|(token, _)| token).collect();
    assert_eq!(tokens, ["x"]);
}

#[test]
fn an_operator_loop_keeps_its_guard_first_and_its_call_last() {
    let written = lower("E -> x&_Loop \n _Loop -> [ E ] | [ E : E ] | ε", || true);
    let rewritten = rewrite(&written);
    assert!(clashes(&rewritten).is_empty());
    assert!(assert_same_parses(&written, &rewritten, 9, 100_000));

    let grammar = &rewritten.grammar;
    let MarkedSymbol::Marker { marker, .. } = grammar.bodies[production(grammar, "_Loop", 0)][0]
    else {
        panic!("the guard has moved");
    };
    assert_eq!(grammar.markers[marker], Marker::Pinned);
    let again = MarkedSymbol::Symbol(Symbol::Rule(grammar.plain.find_rule("_Loop").unwrap()));
    for position in 0..2 {
        assert_eq!(grammar.bodies[production(grammar, "_LoopRest", position)].last(), Some(&again));
    }
}

#[test]
fn origins_tell_the_sides_of_a_dangling_else_apart() {
    for (text, long) in [
        ("S -> if S | if S else S | pass", ("S", 1)),
        ("S -> Short | Long | pass \n Short -> if S \n Long -> if S else S", ("Long", 0)),
        ("S -> If | if ! | pass \n If -> if S | if S else S", ("If", 1)),
    ] {
        let written = lower(text, || false);
        let rewritten = rewrite(&written);
        let [(token, cell)] = &clashes(&rewritten)[..] else { panic!("one clash in {text}") };
        assert_eq!(*token, "else");
        let long = production(&written, long.0, long.1);
        let is_long: Vec<_> =
            cell.iter().map(|&id| rewritten.origins[id].contains(&long)).collect();
        assert_eq!(is_long, [false, true], "{text}");
    }
}

#[test]
fn random_grammars_keep_every_parse() {
    let mut rng = Rng::with_seed(1);
    let (mut compared, mut cured) = (0, 0);
    for plain in reduced_grammars(2, MaxSize { terminals: 4, ..MaxSize::SMALL }).take(500) {
        let text = with_suffixes(&plain, &mut rng);
        let mut written = lower(&text, || rng.bool());
        for rule in written.rules.iter_mut() {
            (rule.rewrite, rule.opaque) = (rng.u8(..12) > 0, rng.u8(..20) == 0);
        }
        let rewritten = rewrite(&written);
        if Analysis::new(&written.plain).is_ll1() {
            assert_eq!(rewritten.grammar.bodies, written.bodies);
        } else if rewritten.grammar.bodies != written.bodies {
            compared += usize::from(assert_same_parses(&written, &rewritten, 5, 3000));
            cured += usize::from(Analysis::new(&rewritten.grammar.plain).is_ll1());
        }
    }
    assert!(compared >= 100 && cured >= 40, "compared {compared}, cured {cured}");
}

/// The grammar as text, with some of its symbols made optional or repeated.
fn with_suffixes(plain: &Grammar, rng: &mut Rng) -> String {
    let mut text = String::new();
    for production in plain.productions().map(|id| plain.production(id)) {
        text += &format!("\n{} ->", plain.rule_name(production.rule));
        for &symbol in &production.symbols {
            let suffix = ["?", "*", "+", "+%a"].get(rng.usize(..24)).unwrap_or(&"");
            text += &format!(" {}{suffix}", plain.symbol_name(symbol));
        }
    }
    text
}

/// False if the grammar as written has too many parses to compare.
#[track_caller]
fn assert_same_parses(
    written: &MarkedGrammar,
    rewritten: &Rewritten,
    max_length: usize,
    steps: usize,
) -> bool {
    let Some(expected) = evaluate::parses(written, max_length, steps) else { return false };
    let context = format!("{}\nbecame {}", show(&written.plain), show(&rewritten.grammar.plain));
    let found = evaluate::parses(&rewritten.grammar, max_length, 100 * steps).expect(&context);
    assert_eq!(found.len(), expected.len(), "{context}");
    for (found, expected) in found.iter().zip(&expected) {
        assert_eq!(found, expected, "{context}");
    }
    true
}

/// Each cell with several productions, and the name of its token.
fn clashes(rewritten: &Rewritten) -> Vec<(&str, Vec<ProductionId>)> {
    let plain = &rewritten.grammar.plain;
    let analysis = Analysis::new(plain);
    let cells = plain.rules().flat_map(|rule| analysis.table().row(rule));
    let clashing = cells.filter(|(_, cell)| cell.len() > 1);
    clashing.map(|(token, cell)| (plain.terminal_name(token), cell.to_vec())).collect()
}
