//! The `json` example, beside `serde_json`.

use std::fs;

use regex_automata::meta::Regex;
use test_support::{corpus, mutation};

use crate::grammar::{self, Value, parse};
use crate::scalars::Number;

test_support::define_to_serde!(Value, Number);

const SAMPLE: &str = r#"{"list": [1, -0, 2.5e-3, 18446744073709551615, 1E+2, [], {}, null],
    "esc\u00e4pes": "\" \\ \/ \b \f \n \r \t \uD834\uDD1E \u0041\u0042", "é": true, "": false}"#;

/// Gives whether the text is valid.
fn check(text: &str) -> bool {
    let ours = parse(text).ok();
    assert!(ours.as_ref().map(to_serde) == serde_json::from_str(text).ok(), "{text:.200}");
    assert!(
        ours.is_none() || grammar::Parser::new(text).recovering().parse().value == ours,
        "{text:.200}"
    );
    ours.is_some()
}

#[test]
fn values_equal_those_of_serde_json() {
    assert!(check(SAMPLE));
}

#[test]
fn near_misses_are_refused() {
    let scalars =
        ["", "01", "1.", "-", "+1", "1e999", "nul", "'a'", "\"\n\"", r#""\x""#, r#""\u12""#];
    let surrogates = [r#""\uD834""#, r#""\uDD1E""#, r#""\uD834\u0041""#];
    let structures = ["[1,]", "[,]", "{1:2}", r#"{"a"}"#, "[] []", "[\u{a0}]"];
    for text in scalars.into_iter().chain(surrogates).chain(structures) {
        assert!(!check(text), "{text}");
    }
}

#[test]
fn mutations_get_the_verdict_of_serde_json() {
    let mut rng = fastrand::Rng::with_seed(8259);
    let characters: Vec<char> = SAMPLE.chars().collect();
    let verdicts = (0..3000).map(|_| {
        let mut mutated = characters.clone();
        let at = rng.usize(..mutated.len());
        let inserted: Vec<_> =
            (0..rng.usize(..2)).map(|_| characters[rng.usize(..characters.len())]).collect();
        mutated.splice(at..at + rng.usize(..2), inserted);
        check(&String::from_iter(mutated))
    });
    assert!((500..2500).contains(&verdicts.filter(|&is_valid| is_valid).count()));
}

fn corpus(name: &str) -> Vec<String> {
    let files = corpus::files(name, "json");
    files.into_iter().map(|path| fs::read_to_string(path).unwrap()).collect()
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpora_have_the_values_of_serde_json() {
    let texts = [corpus("json-valid"), corpus("json-large")].concat();
    assert_eq!(texts.len(), 98);
    for text in texts {
        assert!(check(&text), "{text:.200}");
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn one_mistake_gives_one_error() {
    let token = Regex::new(r#""(\\.|[^"])*"|[-+.\w]+|\S"#).unwrap();
    let vocabulary = ["{", "}", "[", "]", ",", ":", "true", "false", "null", "1", "\"text\""];
    let mut rng = fastrand::Rng::with_seed(6);
    let mut tally = mutation::Tally::default();
    for text in corpus("json-valid") {
        let tokens: Vec<_> = token.find_iter(&text).map(|found| found.range()).collect();
        for _ in 0..30 {
            let mutated = mutation::mutate(&text, &tokens, &vocabulary, &mut rng);
            let errors = grammar::Parser::new(&mutated).recovering().parse().errors;
            assert_eq!(errors.is_empty(), check(&mutated), "{mutated}");
            tally.add(errors.len());
        }
    }
    tally.assert_nine_in_ten("JSON");
}
