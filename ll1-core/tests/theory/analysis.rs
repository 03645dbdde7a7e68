//! Sets, tables, conflicts, left recursion and useless rules.

use std::collections::BTreeMap;

use ll1_core::{
    Analysis, ConflictKind, Grammar, LeftRecursionKind, RuleId, Sets, Symbol, TerminalId,
    TerminalSet,
};
use test_support::corpus::{self, NameSet};
use test_support::earley::{Earley, usable_productions};
use test_support::random::{self, MaxSize};
use test_support::{grammar, names, show, strings};

const EXPRESSION: &str = "E -> T X; X -> + E | ε; T -> int Y | ( E ); Y -> * T | ε";

fn sorted(grammar: &Grammar, set: &TerminalSet) -> NameSet {
    names(grammar, set.iter()).into_iter().map(String::from).collect()
}

fn joined(grammar: &Grammar, set: &TerminalSet) -> String {
    Vec::from_iter(sorted(grammar, set)).join(" ")
}

fn by_rule<T>(grammar: &Grammar, value: impl Fn(RuleId) -> T) -> BTreeMap<String, T> {
    grammar.rules().map(|rule| (grammar.rule_name(rule).to_owned(), value(rule))).collect()
}

fn row(grammar: &Grammar, analysis: &Analysis, rule: RuleId) -> BTreeMap<String, Vec<usize>> {
    let cells = analysis.table().row(rule).map(|(next, cell)| {
        (grammar.terminal_name(next).to_owned(), cell.iter().map(|id| id.number()).collect())
    });
    cells.collect()
}

#[test]
fn sets_of_the_expression_grammar() {
    let grammar = grammar(EXPRESSION);
    let sets = Sets::new(&grammar);
    let found: Vec<_> = grammar
        .rules()
        .map(|rule| {
            let (first, follow) = (sets.first(rule), sets.follow(rule));
            let (first, follow) = (joined(&grammar, first), joined(&grammar, follow));
            format!("{} / {first} / {follow}", sets.is_nullable(rule))
        })
        .collect();
    let expected =
        ["false / ( int / $ )", "true / + / $ )", "false / ( int / $ ) +", "true / * / $ ) +"];
    assert_eq!(found, expected);
}

#[test]
fn table_of_the_expression_grammar() {
    let grammar = grammar(EXPRESSION);
    let analysis = Analysis::new(&grammar);
    assert!(analysis.is_ll1());
    let row = row(&grammar, &analysis, grammar.find_rule("Y").unwrap());
    assert_eq!(format!("{row:?}"), r#"{"$": [7], ")": [7], "*": [6], "+": [7]}"#);
}

#[test]
fn first_and_follow_see_past_nullable_rules() {
    let grammar = grammar("S -> A B c; A -> a | ε; B -> b | ε");
    let sets = Sets::new(&grammar);
    assert_eq!(joined(&grammar, sets.follow(grammar.find_rule("A").unwrap())), "b c");
    let body = &grammar.production(grammar.productions().next().unwrap()).symbols;
    assert_eq!(joined(&grammar, &sets.first_of(body)), "a b c");
    assert!(sets.all_nullable(&body[..2]) && !sets.all_nullable(body));
}

#[test]
fn the_end_of_input_follows_every_start() {
    let mut grammar = grammar("S -> A x; A -> a");
    let second = grammar.find_rule("A").unwrap();
    grammar.add_start(second);
    assert_eq!(joined(&grammar, Sets::new(&grammar).follow(second)), "$ x");
}

#[test]
fn conflicts_are_classified() {
    let check = |text, kind, numbers: [usize; 2], terminals| {
        let grammar = grammar(text);
        let analysis = Analysis::new(&grammar);
        let [conflict] = analysis.conflicts() else { panic!("{text} has one conflict") };
        assert_eq!((conflict.kind, conflict.productions.map(|id| id.number())), (kind, numbers));
        assert_eq!(joined(&grammar, &conflict.terminals), terminals);
    };
    check("S -> A x | A y; A -> a | b", ConflictKind::FirstFirst, [1, 2], "a b");
    check("S -> A a; A -> ε | a", ConflictKind::FirstFollow, [3, 2], "a");
    check("S -> A | ε; A -> a | ε", ConflictKind::BothEmpty, [1, 2], "$");
}

#[test]
fn left_recursion_is_classified_with_its_cycle() {
    let check = |text, kind, cycle: &[&str]| {
        let grammar = grammar(text);
        let analysis = Analysis::new(&grammar);
        let [recursion] = analysis.left_recursions() else { panic!("{text} has one cycle") };
        let callees = recursion.cycle.iter().map(|call| grammar.rule_name(call.callee));
        assert_eq!((recursion.kind(), &callees.collect::<Vec<_>>()[..]), (kind, cycle));
        assert!(!analysis.is_ll1());
    };
    check("E -> E + n | n", LeftRecursionKind::Direct, &["E"]);
    check("A -> B x | a; B -> C; C -> A y", LeftRecursionKind::Indirect, &["B", "C", "A"]);
    check("A -> B; B -> A", LeftRecursionKind::Indirect, &["B", "A"]);
    check("A -> B A x | a; B -> b | ε", LeftRecursionKind::Hidden, &["A"]);
}

#[test]
fn useless_rules_are_found() {
    let grammar = grammar("S -> a | Endless; Endless -> a Endless; Unused -> S");
    let analysis = Analysis::new(&grammar);
    let useful = analysis.usefulness();
    let found = grammar.rules().map(|rule| (useful.is_reachable(rule), useful.is_productive(rule)));
    assert_eq!(found.collect::<Vec<_>>(), [(true, true), (true, false), (false, true)]);
}

#[test]
fn a_long_chain_of_rules_needs_no_call_stack() {
    let mut grammar = Grammar::new();
    let token = grammar.add_terminal("x");
    let rules: Vec<_> = (0..50_000).map(|rule| grammar.add_rule(format!("R{rule}"))).collect();
    for pair in rules.windows(2) {
        grammar.add_production(pair[0], vec![Symbol::Rule(pair[1])]);
    }
    grammar.add_production(rules[rules.len() - 1], vec![Symbol::Terminal(token)]);
    let analysis = Analysis::new(&grammar);
    assert!(analysis.is_ll1() && analysis.sets().first(rules[0]).contains(token));
}

#[test]
fn random_grammars_agree_with_the_recogniser() {
    for grammar in random::reduced_grammars(2, MaxSize::SMALL).take(300) {
        let analysis = Analysis::new(&grammar);
        for rule in grammar.rules() {
            let mut first = analysis.sets().first(rule).clone();
            if analysis.sets().is_nullable(rule) {
                first.insert(TerminalId::END);
            }
            let expected = Earley::starting_at(&grammar, rule).expected_after(&[]);
            assert_eq!(first, expected.into_iter().collect(), "{}", show(&grammar));
        }
        if analysis.is_ll1() {
            let earley = Earley::new(&grammar);
            for sentence in strings::sentences(&grammar, 5) {
                assert_eq!(earley.count_parses(&sentence), 1, "{}", show(&grammar));
            }
        }
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn sets_tables_and_verdicts_agree_with_the_corpora() {
    for case in corpus::all() {
        let (name, grammar) = (&case.name, &case.grammar);
        let analysis = Analysis::new(grammar);
        let sets = analysis.sets();
        let nullable = grammar.rules().filter(|&rule| sets.is_nullable(rule));
        let nullable: NameSet = nullable.map(|rule| grammar.rule_name(rule).to_owned()).collect();
        assert_eq!(nullable, case.nullable, "{name}");
        assert_eq!(
            by_rule(grammar, |rule| sorted(grammar, sets.first(rule))),
            case.first,
            "{name}"
        );
        let follow = by_rule(grammar, |rule| sorted(grammar, sets.follow(rule)));
        assert_eq!(follow, case.follow, "{name}");
        assert_eq!(analysis.is_ll1(), case.ll1, "{name}");
        if let Some(table) = case.table {
            assert_eq!(by_rule(grammar, |rule| row(grammar, &analysis, rule)), table, "{name}");
        }
        for (rule, usable) in grammar.rules().zip(usable_productions(grammar)) {
            assert_eq!(analysis.usefulness().is_productive(rule), !usable.is_empty(), "{name}");
        }
    }
}
