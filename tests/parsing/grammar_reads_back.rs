//! `ll1-core` reads the macro's `GRAMMAR`, and its table-driven parser takes the same steps.

use ll1_core::Analysis;
use ll1_core::textbook::{Outcome, Reading, parse_ll1, read_bnf};

fn read(text: &str) -> Reading {
    let reading = read_bnf(text).unwrap_or_else(|error| panic!("{text}\n{error}"));
    assert_eq!(reading.notes, [], "{text}");
    assert_eq!(
        reading.grammar.productions().len(),
        text.lines().filter(|line| line.contains(" -> ")).count()
    );
    reading
}

fn derivation(text: &str, tokens: &str) -> Vec<usize> {
    let reading = read(text);
    let analysis = Analysis::new(&reading.grammar);
    let trace = parse_ll1(&reading.grammar, &analysis, &reading.tokens(tokens).unwrap());
    assert_eq!(trace.outcome(), &Outcome::Accepted, "{text}\n{trace}");
    trace.derivation()
}

#[test]
fn the_smallest_grammar() {
    ll1::grammar! {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
    assert_eq!(derivation(GRAMMAR, "int * int"), [1, 4, 6, 4, 7, 3]);
}

#[test]
fn names_that_look_like_notation() {
    ll1::grammar! {
        token AB = r"ab+";
        token eps = r"e+";
        token NUM = r"[0-9]+";
        skip r" ";

        S -> AB A B r#type token;
        A -> eps | NUM "NUM" "A";
        pub B -> "\"" "\n" "\u{7f}" ";" "|" "->" "ε" "//" '\'' "\\" "select"i;
        r#type -> größe | ε;
        größe -> "#" "$";
        token -> "<A>";
    }
    let text = "abb 1 NUM A \" \n \u{7f} ; | -> ε // ' \\ SELECT # $ <A>";
    let tokens = r#"AB NUM "NUM" A "\"" "\n" "\u{7f}" ; | -> ε // ' \ SELECT # $ <A>"#;
    assert!(parse(text).is_ok());
    assert_eq!(derivation(GRAMMAR, tokens), Parser::new(text).trace().derivation());
    assert_eq!(read(GRAMMAR).grammar.starts().len(), 2);
}

#[test]
fn repetition_groups_and_rewriting() {
    ll1::grammar! {
        #![rewrite]
        List -> "[" Sum* %% "," "]" ("!" | "?" "?")?;
        Sum -> Sum "+" "n" | "n";
    }
    for text in ["[ ]", "[ n + n , n , ] ? ?"] {
        assert_eq!(derivation(GRAMMAR, text), Parser::new(text).trace().derivation());
    }
}

#[test]
fn operators() {
    ll1::grammar! {
        E: () -> #[left(1)] E "+" E | #[prefix(2)] "-" E | #[postfix(3)] E "!" | "n";
    }
    assert_eq!(read(GRAMMAR).tokens("- n ! + n").unwrap().len(), 5);
}
