//! One mistake gives one problem, with a short example and a message that fits a screen.

use ll1_core::explain::{self, Explanation, Fault, Verdict};
use test_support::{grammar, names};

fn problems(text: &str) -> Vec<Explanation> {
    explain::problems(&grammar(text))
}

fn only(text: &str) -> Explanation {
    let [only] = problems(text).try_into().unwrap_or_else(|all| panic!("{all:#?}"));
    let message = only.to_string();
    assert!(message.lines().count() <= 40, "{message}");
    assert!(message.lines().all(|line| line.chars().count() <= 200), "{message}");
    only
}

fn verdict(text: &str) -> Option<Verdict> {
    only(text).evidence.unwrap().verdict
}

/// `L0` to `L{count}`, each with an operator of its own. The last is `atom`.
fn levels(count: usize, atom: &str) -> String {
    let level = |n| format!("L{n} -> L{m} R{n}; R{n} -> op{n} L{m} R{n} | ε;", m = n + 1);
    format!("{} L{count} -> {atom}", (0..count).map(level).collect::<String>())
}

#[test]
fn the_dangling_else_is_explained_in_full() {
    let expected = "\
LL(1) conflict in `Else`: it can be empty, and `else` can both start it and follow it (FIRST/FOLLOW)
  = note: after reading `if if go •`, with `else` next, both fit:
            Else -> else S   as in  if if go • else go
            Else -> ε        as in  if if go • else go
  = note: why `else` can follow `Else`:
            `Else` can end `S`             in  S -> if S Else
            `Else` can follow `S`          in  S -> if S Else
            `Else` can start with `else`   in  Else -> else S
  = note: the grammar is ambiguous: `if if go else go` has two parses:
            S⟨if S⟨if go else go⟩⟩
            S⟨if S⟨if go⟩ else go⟩
  = help: mark where `S` ends with a token of its own, such as a closing keyword";
    assert_eq!(only("S -> if S Else | go; Else -> else S | ε").to_string(), expected);
}

#[test]
fn the_example_is_the_shortest_with_the_terminal_really_next() {
    let text = "S -> d A x | b b b A a | c c A a a a; A -> a | ε";
    let example = only(text).evidence.unwrap().example.unwrap();
    let grammar = grammar(text);
    assert_eq!(names(&grammar, example.read), ["c", "c"]);
    assert_eq!(example.completions.iter().map(Vec::len).collect::<Vec<_>>(), [4, 3]);
}

#[test]
fn verdicts_count_the_tokens_that_decide() {
    assert_eq!(verdict("S -> a b | a c"), Some(Verdict::DecidedBy(2)));
    assert_eq!(verdict("S -> a a a b | a a a c"), Some(Verdict::DecidedBy(4)));
    assert!(matches!(verdict("S -> A b | A c; A -> a A | a2"), Some(Verdict::Undecided(_))));
    assert!(matches!(verdict("E -> E + E | n"), Some(Verdict::Ambiguous(_))));
}

#[test]
fn a_left_recursion_swallows_the_conflicts_it_causes() {
    for text in [
        "E -> E + T | E - T | T; T -> n | ( E )",
        "A -> B x | a; B -> A y | b",
        "A -> B A x | a; B -> b | ε",
        "L -> L x | ε",
        "A -> B; B -> A",
    ] {
        assert!(matches!(only(text).problem.fault, Fault::LeftRecursion(_)), "{text}");
    }
}

#[test]
fn separate_mistakes_are_separate_problems() {
    assert_eq!(problems("E -> E + n | a b | a c").len(), 2);
    assert_eq!(problems("S -> a x | a y | b x | b y").len(), 2);
    assert_eq!(problems("S -> A B; A -> X a | X b; B -> X c | X d; X -> x").len(), 2);
    assert_eq!(problems("S -> x A a | y B b; A -> a | ε; B -> b | ε").len(), 2);
}

#[test]
fn three_alternatives_with_one_start_are_one_problem() {
    assert!(only("S -> a x | a y | a z").headline.contains("three alternatives"));
}

#[test]
fn a_mistake_that_fills_forty_cells_is_one_problem() {
    let tokens = (0..40).map(|n| format!("t{n}")).collect::<Vec<_>>().join(" | ");
    only(&format!("S -> A x | A y; A -> {tokens}"));
    only(&format!("S -> A x | {tokens}; A -> {tokens}"));
    only(&format!("S -> A A; A -> {tokens} | ε"));
}

#[test]
fn a_mistake_that_shows_in_fifteen_rules_is_one_problem() {
    let prefix = only(&levels(15, "n | ( L0 ) | - L0"));
    assert_eq!(prefix.problem.conflicts.len(), 15);
    assert!(matches!(prefix.evidence.unwrap().verdict, Some(Verdict::Ambiguous(_))));

    assert_eq!(only(&levels(200, "n | - L0")).problem.conflicts.len(), 200);

    let calls: String = (0..15).map(|n| format!("t{n} R{n} ")).collect();
    let rules: String = (0..15).map(|n| format!("R{n} -> Type a{n} | Value b{n};")).collect();
    only(&format!("S -> {calls}; {rules} Type -> name t; Value -> name v"));
}

#[test]
fn only_the_root_of_unproductive_rules_is_blamed() {
    let text = "S -> a A; A -> b B; B -> c C; C -> d B";
    let grammar = grammar(text);
    let expected = ["B", "C"].map(|name| grammar.find_rule(name).unwrap());
    assert_eq!(only(text).problem.fault, Fault::Unproductive(expected.into()));
}

#[test]
fn a_conflict_that_no_input_reaches_has_a_cause_and_no_example() {
    let evidence = only("S -> s; U -> A a; A -> a | ε").evidence.unwrap();
    assert_eq!((evidence.choices.len(), evidence.example), (2, None));
}

#[test]
fn enormous_examples_and_long_chains_are_cut() {
    let doubling = |last: &str| {
        let rules: String = (0..100).map(|n| format!("D{n} -> D{m} D{m};", m = n + 1)).collect();
        format!("S -> D0 T; T -> a | a; {rules} D100 -> {last}")
    };
    assert_eq!(only(&doubling("d")).evidence.unwrap().example, None);
    assert!(only(&doubling("ε")).evidence.unwrap().example.is_some());

    let chain =
        |link: &str| (0..300).map(|n| format!("C{n} -> {link} C{};", n + 1)).collect::<String>();
    assert!(
        only(&format!("S -> C0 | a; {} C300 -> a b", chain(""))).to_string().contains("more …")
    );
    assert!(
        only(&format!("S -> C0 a; {} C300 -> a | ε", chain("c"))).to_string().contains("… c c")
    );
    assert!(only(&format!("{} C300 -> C0 a | b", chain(""))).to_string().contains("more …"));
}

#[test]
fn hundreds_of_problems_are_all_reported() {
    let rule = |n| format!("R{n} -> a{n} x | a{n} y R{};", n + 1);
    let text = format!("{} R600 -> end", (0..600).map(rule).collect::<String>());
    let problems = problems(&text);
    assert_eq!(problems.len(), 600);
    assert!(problems[0].fix.is_some() && problems[0].evidence.is_some());
}
