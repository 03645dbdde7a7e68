//! The independent recogniser must itself be right.

use fastrand::Rng;
use test_support::earley::Earley;
use test_support::random::{self, MaxSize};
use test_support::{corpus, grammar, names, show, strings, terminals};

#[test]
fn accepts_exactly_the_enumerated_sentences() {
    for seed in 0..200 {
        let grammar = random::grammar(seed, MaxSize::SMALL);
        let earley = Earley::new(&grammar);
        let sentences = strings::sentences(&grammar, 4);
        for input in strings::all_inputs(&grammar, 4) {
            assert_eq!(earley.accepts(&input), sentences.contains(&input), "{}", show(&grammar));
            assert_eq!(earley.count_parses(&input) > 0, sentences.contains(&input));
        }
    }
}

#[test]
fn accepts_random_sentences_and_rejects_some_mutations() {
    let mut rng = Rng::with_seed(1);
    let mut rejected = 0;
    for grammar in random::reduced_grammars(1, MaxSize::MEDIUM).take(100) {
        let earley = Earley::new(&grammar);
        let sentence = random::sentence(&grammar, &mut rng, 10).unwrap();
        assert!(earley.accepts(&sentence), "{}", show(&grammar));
        rejected += usize::from(!earley.accepts(&random::mutated(&grammar, &mut rng, &sentence)));
    }
    assert!(rejected > 50);
}

#[test]
fn counts_parses_up_to_two() {
    let count = |text, input| {
        let grammar = grammar(text);
        Earley::new(&grammar).count_parses(&terminals(&grammar, input))
    };
    assert_eq!(count("E -> E + E | n", "n +"), 0);
    assert_eq!(count("E -> E + E | n", "n + n"), 1);
    assert_eq!(count("E -> E + E | n", "n + n + n"), 2);
    assert_eq!(count("S -> X X; X -> a | ε", ""), 1);
    assert_eq!(count("S -> X X; X -> a | ε", "a"), 2);
    assert_eq!(count("S -> S | a", "a"), 2);
}

#[test]
fn a_prefix_that_cannot_be_finished_is_not_viable() {
    let grammar = grammar("S -> a Endless | b c; Endless -> a Endless");
    let earley = Earley::new(&grammar);
    assert!(!earley.is_viable(&terminals(&grammar, "a")));
    assert!(earley.is_viable(&terminals(&grammar, "b")));
    let rejection = earley.check(&terminals(&grammar, "b c c")).unwrap_err();
    assert_eq!((rejection.position, names(&grammar, rejection.expected)), (2, vec!["$"]));
}

#[test]
#[ignore = "needs the shared corpora"]
fn agrees_with_the_textbook_inputs() {
    for case in corpus::textbook() {
        for input in case.inputs {
            let result = Earley::new(&case.grammar).check(&terminals(&case.grammar, &input.text));
            assert_eq!(result.is_ok(), input.accepted, "{}: {}", case.name, input.text);
            if let (Err(rejection), Some(expected)) = (result, input.expected) {
                assert_eq!(Some(rejection.position), input.error_at_token);
                let found = names(&case.grammar, rejection.expected).into_iter().map(String::from);
                assert_eq!(found.collect::<corpus::NameSet>(), expected);
            }
        }
    }
}
