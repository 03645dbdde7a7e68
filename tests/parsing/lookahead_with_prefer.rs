//! `#[lookahead]` decides what it can before a `#[prefer]` does.

#[test]
fn a_second_token_that_rules_out_the_preferred_alternative_decides() {
    ll1::grammar! {
        #[lookahead(2)]
        S -> #[prefer] "m" "(" "a" => Preferred | W ("(" "b" | "=") => Word | "t" "x" => Other;
        W -> "m" | "t";
    }
    assert!(matches!(parse("m ="), Ok(S::Word(..))));
    assert!(matches!(parse("t ( b"), Ok(S::Word(..))));
    assert!(matches!(parse("t x"), Ok(S::Other)));
    assert!(matches!(parse("m ( a"), Ok(S::Preferred)));
    // Two tokens leave the preferred alternative in the running, so it has this input.
    assert_eq!(parse("m ( b").unwrap_err().to_string(), r#"1:5: expected "a", found "b""#);
    assert_eq!(parse("m x").unwrap_err().expected(), [r#""(""#, r#""=""#]);
}

#[test]
fn an_alternative_that_only_lookahead_reaches_is_not_starved() {
    ll1::grammar! {
        #[lookahead(2)]
        E -> "1" => One | "(" Q ")" => Query | #[prefer] "(" E ")" => Nested;
        Q -> "select" E | "(" Q ")";
    }
    assert!(matches!(parse("(select 1)"), Ok(E::Query(_))));
    assert!(matches!(parse("((1))"), Ok(E::Nested(_))));
    assert!(matches!(parse("((select 1))"), Ok(E::Nested(_))));
}

#[test]
fn a_preferred_option_is_skipped_where_the_second_token_rules_it_out() {
    ll1::grammar! {
        #[lookahead(2)]
        S -> pair:(#[prefer] ("a" "b")?) "a" last:("b" | "c");
    }
    assert!(parse("a c").unwrap().pair.is_none());
    assert!(parse("a b a c").unwrap().pair.is_some());
    assert!(parse("a b").unwrap_err().is_incomplete());
}

#[test]
fn where_only_the_others_tie_the_preference_still_wins() {
    ll1::grammar! {
        #[lookahead(2)]
        S -> #[prefer] "a" "p" | B | C;
        B -> "a" ("x" "b" | "y") | "b";
        C -> "a" "x" "c" | "c";
    }
    assert!(parse("a p").is_ok() && parse("a y").is_ok());
    assert_eq!(parse("a x b").unwrap_err().span().range(), 2..3);
}
