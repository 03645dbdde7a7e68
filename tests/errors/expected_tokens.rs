//! The place of an error and its expected tokens, against the sentences that the generated parser
//! accepts. That parser shares no code with the interpreter that describes errors.

use std::collections::BTreeSet;

/// Checks every input of up to `length` one-letter tokens. Each of their viable prefixes must be
/// within `slack` tokens of a sentence.
fn check(alphabet: &str, length: usize, slack: usize, parse: fn(&str) -> Result<(), ll1::Error>) {
    let mut inputs = vec![String::new()];
    let mut start = 0;
    for _ in 0..length + slack {
        let end = inputs.len();
        for index in start..end {
            let longer: Vec<_> =
                alphabet.chars().map(|c| format!("{}{c}", inputs[index])).collect();
            inputs.extend(longer);
        }
        start = end;
    }
    let sentences = inputs.iter().filter(|input| parse(input).is_ok());
    let viable: BTreeSet<String> = sentences
        .map(|sentence| format!("{sentence}$"))
        .flat_map(|ended| (0..=ended.len()).map(move |end| ended[..end].to_owned()))
        .collect();

    let mut errors = 0;
    for input in inputs.iter().filter(|input| input.len() < length) {
        let Err(error) = parse(input) else { continue };
        let place = (0..=input.len()).rfind(|&end| viable.contains(&input[..end])).unwrap();
        let mut expected: Vec<String> = (alphabet.chars().chain(['$']))
            .filter(|next| viable.contains(&format!("{}{next}", &input[..place])))
            .map(|next| if next == '$' { "end of input".into() } else { format!("\"{next}\"") })
            .collect();
        expected.sort();
        assert_eq!(error.span().start, place, "{input}");
        assert_eq!(error.expected(), expected, "{input}");
        errors += 1;
    }
    assert!(errors > 100);
}

#[test]
fn lookahead_in_one_rule() {
    ll1::grammar! {
        S: () -> Item*;
        #[lookahead(4)]
        Item: () -> "a" "a" "a" "b" | "a" "a" "a" "c" | "a" "b" | "c" "a";
    }
    check("abc", 6, 3, parse);
}

#[test]
fn lookahead_into_what_follows_in_each_context() {
    ll1::grammar! {
        S: () -> ("b" A "a" "b" | "c" A "a" "c")*;
        #[lookahead(3)]
        A: () -> "a" "a" | ε;
    }
    check("abc", 6, 4, parse);
}

#[test]
fn lookahead_within_lookahead() {
    ll1::grammar! {
        S: () -> Outer*;
        #[lookahead(3)]
        Outer: () -> "a" Inner | "a" "c" "c";
        #[lookahead(3)]
        Inner: () -> "c" "b" "a" | "c" "b" "b" | "b";
    }
    check("abc", 7, 3, parse);
}

#[test]
fn a_preferred_alternative() {
    ll1::grammar! {
        S: () -> "i" S #[prefer] ("e" S)? | "p";
    }
    check("iep", 8, 1, parse);
}

#[test]
fn operators_that_do_not_chain() {
    ll1::grammar! {
        E: () ->
            | #[left(1)] E "|" E
            | #[nonassoc(2)] E "<" E
            | #[postfix(3)] E "!"
            | "n";
    }
    check("|<!n", 7, 1, parse);
}
