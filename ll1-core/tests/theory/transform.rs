//! The transformations of plain grammars: what they give, and that the language stays.

use ll1_core::lookahead::{LeastK, least_k};
use ll1_core::transform::{Transformed, left_factor, remove_left_recursion, to_ll1};
use ll1_core::{Analysis, Grammar, RuleId};
use test_support::earley::Earley;
use test_support::random::{self, MaxSize};
use test_support::strings::sentences;
use test_support::{corpus, grammar, show};

#[test]
fn left_recursion_goes_as_in_the_textbook() {
    becomes_ll1(
        "E -> E + T | T; T -> T * F | F; F -> ( E ) | id",
        "E -> T ERest; ERest -> + T ERest | ε; T -> F TRest; TRest -> * F TRest | ε",
    );
    becomes_ll1("A -> A x | b | A y | c", "A -> b ARest | c ARest; ARest -> x ARest | y ARest | ε");
    becomes_ll1("List -> List item | ε", "List -> item List | ε");
    becomes_ll1(
        "S -> A a | b; A -> S c | d",
        "S -> b SRest | d a SRest; SRest -> c a SRest | ε; A -> ",
    );
}

#[test]
fn prefixes_are_factored_as_in_the_textbook() {
    becomes_ll1(
        "E -> T + E | T; T -> int * T | int | ( E )",
        "E -> T ERest; ERest -> + E | ε; T -> int TRest | ( E ); TRest -> * T | ε",
    );
    becomes_ll1(
        "S -> a b c | x | a b d | a e",
        "S -> a SRest | x; SRest -> b SRest2 | e; SRest2 -> c | d",
    );
}

#[test]
fn only_the_highest_leading_rule_is_substituted() {
    becomes_ll1(
        "S -> Call | Name = x; Call -> Name ( ); Name -> a | b",
        "S -> Name SRest; SRest -> ( ) | = x; Call -> ",
    );
}

#[test]
fn loops_close() {
    becomes_ll1("S -> A | B; A -> x A | a; B -> x B | b", "S -> x S | a | b; A -> ; B -> ");
    becomes_ll1(
        "L -> x More Comma; More -> , x More | ε; Comma -> , | ε",
        "L -> x LRest; LRest -> , LRest2 | ε; LRest2 -> x LRest | ε; More -> ; Comma -> ",
    );
}

#[test]
fn new_names_are_unique() {
    becomes_ll1("T -> a TRest | a TRest2; TRest -> b", "T -> a TRest3; TRest3 -> TRest | TRest2");
}

#[test]
fn each_transformation_keeps_to_its_rule_and_its_job() {
    let old = grammar("E -> E + T | T; T -> T * F | F; F -> a b | a c; G -> a | a a");
    let rule = |name| old.find_rule(name).unwrap();
    let removed = remove_left_recursion(&old, rule("T"));
    assert_eq!(changes(&removed), "T -> F TRest; TRest -> * F TRest | ε");
    assert_eq!(changes(&left_factor(&old, rule("F"))), "F -> a FRest; FRest -> b | c");
    assert_eq!(changes(&left_factor(&old, rule("G"))), "G -> a GRest; GRest -> ε | a");
    assert_eq!(remove_left_recursion(&old, rule("F")).grammar, old);
}

#[test]
fn progress_is_kept_where_the_rest_is_ambiguous() {
    let result = to_ll1(&grammar("S -> if c S else S | if c S | pass"));
    assert_eq!(changes(&result), "S -> if c S SRest | pass; SRest -> else S | ε");
    assert!(!Analysis::new(&result.grammar).is_ll1());
}

#[test]
fn what_cannot_be_cured_stays_as_written() {
    for text in [
        "S -> A | B; A -> a A b | x; B -> a B c | y",
        "S -> a X X b; X -> c | ε",
        "S -> S | a",
        "S -> E; E -> E a",
        "S -> S S a | ε",
    ] {
        let result = to_ll1(&grammar(text));
        assert_eq!((changes(&result), result.grammar), (String::new(), grammar(text)));
    }
}

#[test]
fn random_grammars_keep_their_sentences_and_their_ambiguity() {
    let mut cured = 0;
    for seed in 0..400 {
        let old = random::grammar(seed, MaxSize::SMALL);
        let new = to_ll1(&old).grammar;
        assert_equivalent(&old, &new, 5);
        match (Analysis::new(&old).is_ll1(), Analysis::new(&new).is_ll1()) {
            (true, _) => assert_eq!(old, new),
            (false, is_ll1) => cured += usize::from(is_ll1),
        }
        assert_equivalent(&old, &left_factor(&old, old.starts()[0]).grammar, 4);
        assert_equivalent(&old, &remove_left_recursion(&old, old.starts()[0]).grammar, 4);
    }
    assert!(cured >= 50, "only {cured} grammars became LL(1)");
}

#[test]
fn large_grammars_need_no_stack() {
    let chain: String = (0..3000).map(|n| format!("R{n} -> R{} x;", n + 1)).collect();
    let ladder: String =
        (0..300).map(|n| format!("E{n} -> E{n} o{n} E{0} | E{0};", n + 1)).collect();
    let words: Vec<_> =
        (0..1000).map(|n| format!("a{} b{} c{}", n / 100, n / 10 % 10, n % 10)).collect();
    let texts =
        [format!("{chain} R3000 -> R0 y | z"), ladder, format!("W -> {}", words.join(" | "))];
    let run = move || {
        for text in texts {
            assert!(Analysis::new(&to_ll1(&grammar(&text)).grammar).is_ll1(), "{text:.40}");
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpora_keep_their_languages() {
    for case in corpus::all() {
        assert_equivalent(&case.grammar, &to_ll1(&case.grammar).grammar, 6);
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn most_of_the_calgary_grammars_become_ll1() {
    let mut cases = corpus::calgary();
    cases.retain(|case| !case.ll1);
    let (mut rewritten, mut with_lookahead) = (0, 0);
    for case in &cases {
        let result = to_ll1(&case.grammar);
        let class = least_k(&result.grammar);
        println!("{}: {:?} to {class:?}: {}", case.name, least_k(&case.grammar), changes(&result));
        rewritten += usize::from(class == LeastK::Is(1));
        with_lookahead += usize::from(matches!(class, LeastK::Is(2..)));
    }
    // The other eight are ambiguous or cyclic, or must count tokens before they can choose.
    assert_eq!((cases.len(), rewritten, with_lookahead), (41, 33, 0));
}

#[track_caller]
fn becomes_ll1(text: &str, expected: &str) {
    let old = grammar(text);
    let result = to_ll1(&old);
    assert_eq!(changes(&result), expected);
    assert!(Analysis::new(&result.grammar).is_ll1());
    assert_equivalent(&old, &result.grammar, 6);
}

#[track_caller]
fn assert_equivalent(old: &Grammar, new: &Grammar, max_length: usize) {
    if old == new {
        return;
    }
    let context = format!("{}\nbecame {}", show(old), show(new));
    let language = sentences(old, max_length);
    assert_eq!(language, sentences(new, max_length), "{context}");
    let (old, new) = (Earley::new(old), Earley::new(new));
    for sentence in language.iter().step_by(1 + language.len() / 10) {
        assert_eq!(old.count_parses(sentence), new.count_parses(sentence), "{context}");
    }
}

/// The changed rules; one that is gone has nothing after its arrow.
fn changes(Transformed { grammar, changed, .. }: &Transformed) -> String {
    let body = |&id| {
        let symbols = grammar.production(id).symbols.iter();
        let names: Vec<_> = symbols.map(|&symbol| grammar.symbol_name(symbol)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
    };
    let rule = |&rule: &RuleId| {
        let bodies: Vec<_> = grammar.alternatives(rule).iter().map(body).collect();
        format!("{} -> {}", grammar.rule_name(rule), bodies.join(" | "))
    };
    changed.iter().map(rule).collect::<Vec<_>>().join("; ")
}
