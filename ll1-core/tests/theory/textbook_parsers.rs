//! The table-driven LL(1) and SLR(1) parsers, and the class of a grammar.

use ll1_core::textbook::slr::{SlrTable, TooLarge};
use ll1_core::textbook::{Class, Outcome, Trace, parse_ll1};
use ll1_core::{Analysis, Grammar, Symbol, TerminalId};
use test_support::earley::Earley;
use test_support::random::{self, MaxSize};
use test_support::{grammar, names, terminals};

const SMALLEST: &str = "E -> T X; X -> + E | ε; T -> int Y | ( E ); Y -> * T | ε";
const LEFT_RECURSIVE: &str = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id";

fn both<'a>(grammar: &'a Grammar, input: &[TerminalId]) -> [Trace<'a>; 2] {
    [
        parse_ll1(grammar, &Analysis::new(grammar), input),
        SlrTable::new(grammar).unwrap().parse(input),
    ]
}

#[test]
fn the_predictive_parser_shows_its_steps_and_its_tree() {
    let grammar = grammar(SMALLEST);
    let [trace, bottom_up] = both(&grammar, &terminals(&grammar, "int * int"));
    assert_eq!(trace.derivation(), [1, 4, 6, 4, 7, 3]);
    assert_eq!(
        trace.to_string(),
        "\
Stack            Input  Move
E $        int * int $  1: E -> T X
T X $      int * int $  4: T -> int Y
int Y X $  int * int $  match int
Y X $          * int $  6: Y -> * T
* T X $        * int $  match *
T X $            int $  4: T -> int Y
int Y X $        int $  match int
Y X $                $  7: Y -> ε
X $                  $  3: X -> ε
$                    $  accept
"
    );
    let tree = "\
E
├─ T
│  ├─ int
│  └─ Y
│     ├─ *
│     └─ T
│        ├─ int
│        └─ Y ─ ε
└─ X ─ ε
";
    assert_eq!(trace.tree().unwrap().to_string(), tree);
    assert_eq!(bottom_up.tree().unwrap().to_string(), tree);
}

#[test]
fn the_shift_reduce_parser_numbers_its_states_as_books_do() {
    let grammar = grammar(LEFT_RECURSIVE);
    let table = SlrTable::new(&grammar).unwrap();
    assert_eq!(table.states().len(), 12);
    let kernel: Vec<_> = table.kernel(table.states().nth(2).unwrap()).collect();
    assert_eq!(kernel, ["E -> T •", "T -> T • * F"]);
    assert_eq!(
        table.parse(&terminals(&grammar, "id * id")).to_string(),
        "\
Stack               Input  Move
0               id * id $  shift 5
0 id 5             * id $  reduce 6: F -> id
0 F 3              * id $  reduce 4: T -> F
0 T 2              * id $  shift 7
0 T 2 * 7            id $  shift 5
0 T 2 * 7 id 5          $  reduce 6: F -> id
0 T 2 * 7 F 10          $  reduce 3: T -> T * F
0 T 2                   $  reduce 2: E -> T
0 E 1                   $  accept
"
    );
}

#[test]
fn conflicts_of_the_slr_table_have_a_kind_and_a_cell() {
    let conflicts = |text| {
        let grammar = grammar(text);
        let table = SlrTable::new(&grammar).unwrap();
        let conflicts = table.conflicts().map(|conflict| {
            format!("{} on {}", conflict.kind, grammar.terminal_name(conflict.terminal))
        });
        conflicts.collect::<Vec<_>>()
    };
    assert_eq!(conflicts("S -> L = R | R; L -> * R | id; R -> L"), ["shift/reduce on ="]);
    assert_eq!(conflicts("S -> S | a"), ["reduce/reduce on $"]);
    assert_eq!(
        conflicts("S -> A a | B a | a; A -> ε; B -> ε"),
        ["shift/reduce on a", "reduce/reduce on a"]
    );
}

#[test]
fn the_class_has_the_least_k_and_the_slr_verdict() {
    let class = |text| Class::of(&grammar(text)).to_string();
    assert_eq!(class("S -> A a A b | B b B a; A -> ε; B -> ε"), "LL(1); not SLR(1)");
    assert_eq!(class("S -> a a b | a a c"), "not LL(1), but strong LL(3); SLR(1)");
    assert_eq!(class(LEFT_RECURSIVE), "not LL(1), nor strong LL(k) for any k ≤ 4; SLR(1)");
}

#[test]
fn an_exponential_automaton_is_refused() {
    // A state must remember which of the letters have not been seen yet.
    let rule = |own| {
        let others =
            (0..14).filter(|&other| other != own).map(|other| format!("a{other} A{own} |"));
        format!("S -> A{own}; A{own} -> {} a{own};", others.collect::<String>())
    };
    let grammar = grammar(&(0..14).map(rule).collect::<String>());
    assert!(matches!(SlrTable::new(&grammar), Err(TooLarge { .. })));
}

#[test]
fn endless_parses_are_stopped() {
    let doubling: String = (0..40).map(|n| format!("A{n} -> A{0} A{0};", n + 1)).collect();
    let grammar = grammar(&format!("{doubling} A40 -> ε"));
    for trace in both(&grammar, &[]) {
        assert_eq!(trace.outcome(), &Outcome::TooLong);
    }
}

#[test]
fn reductions_that_would_never_end_reject_the_input() {
    for text in ["S -> A S | b A c; A -> ε", "S -> A d | b A c; A -> A | ε"] {
        let grammar = grammar(text);
        let trace = SlrTable::new(&grammar).unwrap().parse(&terminals(&grammar, "c"));
        assert!(matches!(trace.outcome(), Outcome::Rejected { position: 0, .. }));
        assert!(trace.steps().len() < 20);
    }
}

#[test]
fn the_end_marker_is_no_token_and_an_empty_grammar_has_no_sentence() {
    let (optional, empty) = (grammar("S -> a | ε"), Grammar::new());
    for trace in both(&optional, &[TerminalId::END]).into_iter().chain(both(&empty, &[])) {
        assert!(matches!(trace.outcome(), Outcome::Rejected { position: 0, .. }), "{trace}");
    }
}

#[test]
fn deep_trees_need_no_call_stack() {
    const DEPTH: usize = 50_000;
    let work = || {
        let grammar = grammar("S -> ( S ) | ε");
        let input = terminals(&grammar, &("( ".repeat(DEPTH) + &") ".repeat(DEPTH)));
        for trace in both(&grammar, &input) {
            let tree = trace.tree().unwrap().clone();
            assert_eq!(tree.nodes().last().unwrap().depth, DEPTH);
            assert!(tree.to_string().len() < 60 * DEPTH);
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}

/// Checks a trace against the recogniser, and says whether it reached a verdict.
fn agrees(grammar: &Grammar, input: &[TerminalId], trace: &Trace<'_>) -> bool {
    let context = || format!("{}\n{trace}", test_support::show(grammar));
    let verdict = Earley::new(grammar).check(input);
    match trace.outcome() {
        Outcome::Accepted => {
            assert_eq!(verdict, Ok(()), "{}", context());
            check_tree(grammar, input, trace);
        }
        Outcome::Rejected { position, expected } => {
            let Err(rejection) = verdict else { panic!("a sentence of {}", context()) };
            if random::is_reduced(grammar) {
                assert_eq!(*position, rejection.position, "{}", context());
                assert!(expected.iter().eq(rejection.expected), "{}", context());
            }
        }
        Outcome::Conflict { .. } => return false,
        other => panic!("{other:?} in {}", test_support::show(grammar)),
    }
    true
}

fn check_tree(grammar: &Grammar, input: &[TerminalId], trace: &Trace<'_>) {
    let tree = trace.tree().unwrap();
    let mut leaves = Vec::new();
    for node in tree.preorder().map(|position| &tree.nodes()[position]) {
        match node.symbol {
            Symbol::Terminal(terminal) => leaves.push(terminal),
            Symbol::Rule(rule) => {
                let production = grammar.production(node.production.unwrap());
                let children =
                    tree.nodes()[node.children.clone()].iter().map(|child| &child.symbol);
                assert!(production.rule == rule && children.eq(&production.symbols));
            }
        }
    }
    assert_eq!(leaves, input);
}

#[test]
fn both_parsers_agree_with_earley_on_random_grammars() {
    let rng = &mut fastrand::Rng::with_seed(1);
    let any = (0..500).map(|seed| random::grammar(seed, MaxSize::SMALL));
    let mut in_class = [0, 0];
    for grammar in random::reduced_grammars(2, MaxSize::MEDIUM).take(300).chain(any) {
        let analysis = Analysis::new(&grammar);
        let table = SlrTable::new(&grammar).unwrap();
        for _ in 0..6 {
            let sentence = random::sentence(&grammar, rng, 6).unwrap_or_default();
            for input in [random::mutated(&grammar, rng, &sentence), sentence] {
                let top_down = agrees(&grammar, &input, &parse_ll1(&grammar, &analysis, &input));
                let bottom_up = agrees(&grammar, &input, &table.parse(&input));
                assert!(top_down || !analysis.is_ll1(), "{}", test_support::show(&grammar));
                assert!(bottom_up || !table.is_slr1(), "{}", test_support::show(&grammar));
            }
        }
        in_class[0] += usize::from(analysis.is_ll1());
        in_class[1] += usize::from(table.is_slr1());
    }
    assert!(in_class.iter().all(|count| (100..750).contains(count)), "{in_class:?}");
}

#[test]
#[ignore = "needs the shared corpora"]
fn derivations_and_errors_are_those_of_the_textbook() {
    let mut checked = 0;
    for case in test_support::corpus::textbook().iter().filter(|case| case.ll1) {
        let grammar = &case.grammar;
        for input in &case.inputs {
            let trace =
                parse_ll1(grammar, &Analysis::new(grammar), &terminals(grammar, &input.text));
            if let Outcome::Rejected { position, expected } = trace.outcome() {
                let expected = names(grammar, expected.iter()).into_iter().map(String::from);
                assert_eq!(Some(*position), input.error_at_token, "{trace}");
                assert_eq!(Some(expected.collect()), input.expected, "{trace}");
            } else {
                assert_eq!(trace.outcome(), &Outcome::Accepted);
                assert_eq!(Some(trace.derivation()), input.derivation, "{trace}");
            }
            checked += 1;
        }
    }
    assert_eq!(checked, 26);
}

#[test]
#[ignore = "needs the shared corpora"]
fn slr_verdicts_are_those_of_calgary() {
    let cases = test_support::corpus::calgary();
    assert_eq!(cases.len(), 56);
    for case in cases {
        assert_eq!(Class::of(&case.grammar).slr1, case.slr1, "{}", case.name);
    }
}
