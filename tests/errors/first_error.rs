//! What the first error says, and where.

use std::error::Error as _;
use std::num::ParseIntError;

use ll1::{Error, ErrorKind};

mod smallest {
    ll1::grammar! {
        E -> T X;
        X -> "+" E | ε;
        T -> "int" Y | "(" E ")";
        Y -> "*" T | ε;
    }
}

mod language {
    ll1::grammar! {
        token NAME = r"[a-z]+";
        token NUMBER = r"[0-9]+";
        #[name("a string")]
        token STRING = r#""([^"\\\n]|\\[n"\\])*""#;

        Program: () -> Statement*;
        Statement: () -> "let" "mut"? NAME (":" NAME)? "=" Expr ";" | "say" STRING ";";
        pub Expr: u8 ->
            | #[nonassoc(1)] a:Expr "<" b:Expr => { u8::from(a < b) }
            | #[nonassoc(1)] a:Expr "==" b:Expr => { u8::from(a == b) }
            | #[left(2)] a:Expr "+" b:Expr => { a.checked_add(b).ok_or("too big\nfor a byte")? }
            | #[right(3)] a:Expr "^" b:Expr => { a.max(b) }
            | n:NUMBER => { n.parse()? }
            | "(" Expr ")";
    }
}

fn error(input: &str) -> Error {
    language::parse(input).unwrap_err()
}

#[track_caller]
fn check(input: &str, kind: ErrorKind, message: &str) {
    let error = error(input);
    assert_eq!((error.kind(), error.to_string().as_str()), (kind, message));
}

#[test]
fn an_error_has_its_place_and_the_expected_tokens() {
    let error = smallest::parse("int + + int").unwrap_err();
    assert_eq!(error.to_string(), r#"1:7: expected "(" or "int", found "+""#);
    assert_eq!(error.kind(), ErrorKind::UnexpectedToken);
    assert_eq!(error.span().range(), 6..7);
    assert_eq!(error.expected(), [r#""(""#, r#""int""#]);
    assert!(!error.is_incomplete());
}

#[test]
fn the_end_of_input_is_empty_and_incomplete() {
    let error = smallest::parse("(int  ").unwrap_err();
    assert_eq!(error.to_string(), r#"1:7: expected ")", "*" or "+", found end of input"#);
    assert_eq!((error.kind(), error.span().range()), (ErrorKind::UnexpectedEnd, 6..6));
    assert!(error.is_incomplete());
}

#[test]
fn optional_parts_passed_over_are_expected_and_other_followers_are_not() {
    let expected = |input| smallest::parse(input).unwrap_err().expected().join(" ");
    assert_eq!(expected("int )"), r#""*" "+" end of input"#);
    assert_eq!(expected("(int int"), r#"")" "*" "+""#);
    assert_eq!(error("let 1").expected(), [r#""mut""#, "NAME"]);
    assert_eq!(error("let a 1").expected(), [r#"":""#, r#""=""#]);
}

#[test]
fn a_keyword_is_called_one_only_where_a_name_could_come() {
    let keyword = r#"1:9: expected NAME, found "say", which is a keyword"#;
    check("let mut say = 1;", ErrorKind::UnexpectedToken, keyword);
    let token = r#"1:9: expected "(" or NUMBER, found "say""#;
    check("let a = say;", ErrorKind::UnexpectedToken, token);
}

#[test]
fn the_longest_token_is_found_whatever_was_expected() {
    check("let a == 1;", ErrorKind::UnexpectedToken, r#"1:7: expected ":" or "=", found "==""#);
}

#[test]
fn a_chained_operator_is_named_and_not_expected() {
    let message = r#"1:19: "==" is non-associative, so it cannot be chained; expected "+", ";" or "^", found "==""#;
    check("let a = 1 < 2 + 3 == 4;", ErrorKind::UnexpectedToken, message);
    assert_eq!(language::parse("let a = (1 < 2) == 1;"), Ok(()));
}

#[test]
fn an_invalid_character_is_covered_whole() {
    check(
        "say 🦀;",
        ErrorKind::InvalidToken,
        r#"1:5: expected a string, found invalid character "🦀""#,
    );
    assert_eq!(error("say 🦀;").span().range(), 4..8);
    assert!(!error("say 🦀").is_incomplete());
}

#[test]
fn broken_tokens_are_reported_where_they_start() {
    let unterminated = r#"1:5: unterminated string, starting with "\"ab""#;
    check("say \"ab", ErrorKind::InvalidToken, unterminated);
    check("say \"ab\n;", ErrorKind::InvalidToken, unterminated);
    assert!(error("say \"ab").is_incomplete());
    assert!(!error("say \"ab\n;").is_incomplete());
    let malformed = r#"1:5: invalid string: unexpected "q" after "\"a\\""#;
    check(r#"say "a\q";"#, ErrorKind::InvalidToken, malformed);
}

#[test]
fn found_text_is_short_and_harmless() {
    let long = error(&"x".repeat(10_000)).to_string();
    assert!(long.ends_with(&format!("found \"{}…\"", "x".repeat(32))), "{long}");
    let hostile = error("\"\u{1b}[2J\t\u{202e}\"").to_string();
    assert!(hostile.ends_with(r#"found "\"\u{1b}[2J\t\u{202e}\"""#), "{hostile}");
}

#[test]
fn lines_end_three_ways_and_columns_count_characters() {
    let place = |input| (error(input).line(), error(input).column());
    assert_eq!(place("\n\r\n\r  ;"), (4, 3));
    assert_eq!(place("say \"é日🦀\" 1"), (1, 11));
    assert_eq!(place("\u{feff};"), (1, 1));
    assert_eq!(place("let\r\n"), (2, 1));
}

#[test]
fn an_action_fails_at_its_alternative_with_its_own_error() {
    let overflow = error("let a = 1 + 256;");
    assert_eq!((overflow.kind(), overflow.span().range()), (ErrorKind::Action, 12..15));
    assert!(overflow.clone().source().unwrap().is::<ParseIntError>());
    assert!(overflow.expected().is_empty());
    check("let a = 200 + 100;", ErrorKind::Action, r"1:9: too big\nfor a byte");
}

#[test]
fn each_entry_point_expects_its_own_tokens() {
    let error = language::Parser::new("1 ;").parse_expr().unwrap_err();
    assert_eq!(error.expected(), [r#""+""#, r#""<""#, r#""==""#, r#""^""#, "end of input"]);
}

#[test]
fn deep_nesting_is_its_own_kind() {
    let input = "(".repeat(100) + "int";
    let error = smallest::Parser::new(&input).max_depth(10).parse().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooDeep);
    assert!(error.to_string().ends_with("the input is nested too deeply"));
}

#[test]
fn expected_tokens_are_found_under_a_long_run_of_optional_parts() {
    let input = format!("let a = ({}1 let", "1^".repeat(200_000));
    assert_eq!(error(&input).expected().join(" "), r#"")" "+" "<" "==" "^""#);
}

#[test]
fn errors_are_small_shareable_and_comparable() {
    fn assert_traits<T: std::error::Error + Send + Sync + Clone + Eq + 'static>() {}
    assert_traits::<Error>();
    assert_eq!(size_of::<Result<(), Error>>(), size_of::<usize>());
    assert_eq!(error("let 1"), error("let ;"));
    assert_ne!(error("let 1"), error("say 1"));
    assert_ne!(error("let 1"), error("let  1"));
}

#[test]
fn a_line_break_has_one_column_however_it_is_spelled() {
    ll1::grammar! {
        skip r"[ \r]+";
        Line -> "a" "b" "\n";
    }
    for input in ["a\n", "a\r\n"] {
        let error = parse(input).unwrap_err();
        assert_eq!((error.line(), error.column()), (1, 2));
        assert!(error.render("in", input).contains("in:1:2"));
    }
}
