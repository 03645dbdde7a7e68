//! Traces and derivations.

use ll1::ErrorKind;

mod smallest {
    ll1::grammar! {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
}

mod operators {
    ll1::grammar! {
        #[recover]
        E: () ->
            | #[left(1)] E "+" E
            | #[left(2)] E "*" E
            | #[prefix(3)] "-" E
            | #[right(4)] E "^" E
            | #[postfix(5)] E "[" E "]"
            | "n" => { Err("a trace runs no action")? };
    }
}

fn trace(input: &str) -> ll1::Trace {
    smallest::Parser::new(input).trace()
}

#[test]
fn the_textbook_example() {
    let expected = r#"stack        input        move
E $          int * int $  E -> T X
T X $        int * int $  T -> "int" Y
"int" Y X $  int * int $  match "int"
Y X $        * int $      Y -> "*" T
"*" T X $    * int $      match "*"
T X $        int $        T -> "int" Y
"int" Y X $  int $        match "int"
Y X $        $            Y -> ε
X $          $            X -> ε
$            $            accept"#;
    let trace = trace("int * int");
    assert_eq!(trace.to_string(), expected);
    assert_eq!(trace.derivation(), [1, 4, 6, 4, 7, 3]);
    assert_eq!(trace.error(), None);
}

#[test]
fn an_error_ends_the_table() {
    let trace = trace("int int + int");
    let last =
        r#"Y X $        int + int $      error: expected "*", "+" or end of input, found "int""#;
    assert_eq!(trace.to_string().lines().last(), Some(last));
    assert_eq!(trace.error(), smallest::parse("int int + int").err().as_ref());
}

#[test]
fn empty_productions_are_taken_only_for_tokens_that_can_follow() {
    assert_eq!(trace("int (").derivation(), [1, 4]);
    assert_eq!(trace("int ?").derivation(), [1, 4]);
    assert_eq!(trace("int )").derivation(), [1, 4, 7, 3]);
    assert_eq!(trace("( int").derivation(), [1, 5, 1, 4, 7, 3]);
}

/// Applies a derivation to the leftmost nonterminal each time, and gives the tokens derived.
fn derive(grammar: &str, derivation: &[usize]) -> String {
    let mut productions = Vec::new();
    for rule in grammar.split(';').filter(|rule| !rule.trim().is_empty()) {
        let (head, alternatives) = rule.split_once("->").unwrap();
        productions.extend(alternatives.split('|').map(|body| (head.trim(), body)));
    }
    let mut form = vec![productions[0].0];
    for &number in derivation {
        let (head, body) = productions[number - 1];
        let leftmost = form.iter().position(|symbol| !symbol.starts_with('"')).unwrap();
        assert_eq!(form[leftmost], head);
        form.splice(leftmost..=leftmost, body.split_whitespace().filter(|&symbol| symbol != "ε"));
    }
    form.concat().replace('"', "")
}

#[test]
fn operators_are_derived_as_the_listed_grammar_has_them() {
    for input in ["n", "n+n*n+n", "-n^-n*n", "n*n[n+n^n]^n+--n[n]"] {
        let trace = operators::Parser::new(input).trace();
        assert_eq!(derive(operators::GRAMMAR, &trace.derivation()), input);
        assert!(trace.to_string().ends_with("accept"));
    }
}

#[test]
fn prefix_operators_alone_are_derived_so_too() {
    ll1::grammar! {
        E: () -> #[prefix(1)] "-" E | "n";
    }
    assert_eq!(derive(GRAMMAR, &Parser::new("--n").trace().derivation()), "--n");
}

#[test]
fn rows_stay_short_however_deep_the_input() {
    let input = format!("{}int{}", "(".repeat(1000), ")".repeat(1000));
    let table = trace(&input).to_string();
    assert_eq!(table.lines().count(), 5007);
    assert!(table.lines().all(|row| row.chars().count() < 130));
}

#[test]
fn the_depth_limit_refuses_nothing_that_a_parse_accepts() {
    for depth in 0..20 {
        let input = format!("{}int{}", "(".repeat(depth), ")".repeat(depth));
        let parser = || smallest::Parser::new(&input).max_depth(10);
        let refusal = parser().trace().error().map(ll1::Error::kind);
        assert!(parser().parse().is_err() || refusal.is_none(), "{depth}");
        assert!(depth < 12 || refusal == Some(ErrorKind::TooDeep), "{depth}");
    }
}
