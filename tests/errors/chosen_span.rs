//! `Error::at`: errors at a span that the user chooses.

use std::error::Error as _;
use std::num::ParseIntError;

use ll1::{Error, ErrorKind, Span};

fn fail_at(span: Span) -> Result<(), Error> {
    Err(Error::at(span, "no"))
}

/// Fails at the span that it is given, after any words.
mod anywhere {
    ll1::grammar! {
        params(place: ll1::Span);
        token WORD = r"\p{L}+";
        pub Words: () -> WORD* "!" => { super::fail_at(place)? };
    }
}

mod settings {
    ll1::grammar! {
        token NAME = "[a-z]+";
        token NUMBER = "[0-9]+";
        pub Settings: Vec<u8> -> Setting*;
        #[recover(0)]
        Setting: u8 -> NAME "=" n:NUMBER ";" => {
            n.parse::<u8>().map_err(|error| ll1::Error::at(n.span(), error))?
        };
    }
}

fn places(errors: &[Error]) -> Vec<(usize, usize)> {
    errors.iter().map(|error| (error.line(), error.column())).collect()
}

#[test]
fn an_action_keeps_its_span_and_its_source() {
    let text = "a = 1;\nb =\n  300;";
    let error = settings::parse(text).unwrap_err();
    assert_eq!((error.kind(), &text[error.span().range()]), (ErrorKind::Action, "300"));
    assert_eq!(error.to_string(), "3:3: number too large to fit in target type");
    assert!(error.source().unwrap().is::<ParseIntError>());
    assert!(error.render("f", text).ends_with("--> f:3:3\n  |\n3 |   300;\n  |   ^^^"));
}

#[test]
fn recovery_keeps_each_span() {
    let result = settings::Parser::new("a = 300;\nb 2;\nc = 3; d = 400;").recovering().parse();
    assert_eq!(result.value.unwrap(), [0, 0, 3, 0]);
    assert_eq!(places(&result.errors), [(1, 5), (2, 3), (3, 12)]);
}

#[test]
fn errors_are_in_the_order_of_their_chosen_spans() {
    ll1::grammar! {
        Lines: () -> Line*;
        #[recover(())]
        Line: () -> "ok" ";"
            | "back" ";" => { fail_at(Span::from(0..2))? }
            | "on" ";" => { fail_at(Span::from(99..100))? };
    }
    let errors = Parser::new("ok;\non;\nok ok;\nback;\n").recovering().parse().errors;
    assert_eq!(places(&errors), [(1, 1), (3, 4), (5, 1)]);
}

#[test]
fn external_tokens_keep_the_span() {
    ll1::grammar! {
        extern char;
        token "a" = 'a';
        token "b" = 'b';
        Pair: () -> "a" "b" => { fail_at(Span::from(1..2))? };
    }
    let tokens = || [('a', 0..1), ('b', 1..2)];
    let error = parse(tokens()).unwrap_err();
    assert_eq!(error.to_string(), "at byte 1: no");
    assert!(error.render("f", "ab").ends_with("1 | ab\n  |  ^"));
    assert_eq!(Parser::new(tokens()).recovering().parse().errors, [error]);
}

#[test]
fn the_error_of_another_parse_gets_the_alternatives_span() {
    ll1::grammar! {
        token QUOTED = "'[^']*'";
        Outer: Vec<u8> -> "run" Quoted;
        Quoted: Vec<u8> -> text:QUOTED => { settings::parse(text.trim_matches('\''))? };
    }
    for text in ["run 'a = 300;'", "run 'a = ;'"] {
        let error = parse(text).unwrap_err();
        assert_eq!(error.span().range(), 4..text.len());
        assert_eq!(error.source().unwrap().downcast_ref::<Error>().unwrap().column(), 5);
    }
}

#[test]
fn it_renders_outside_a_parse() {
    let error = Error::at(Span::from(2..4), "unused");
    assert_eq!(error.to_string(), "at byte 2: unused");
    assert_eq!(error.render("f", "a\nbc"), "error: unused\n --> f:2:1\n  |\n2 | bc\n  | ^^");
}

#[test]
fn any_span_has_a_place_and_a_snippet() {
    let long = format!("é\n{}!", "語".repeat(60));
    for text in ["\u{feff}é\r\n語 a\r!\n", &long] {
        let offsets = || (0..16).chain([text.len(), text.len() + 1, usize::MAX]);
        for span in offsets().flat_map(|start| offsets().map(move |end| Span { start, end })) {
            let error = anywhere::parse(text, span).unwrap_err();
            assert_eq!(error.span().range(), span.start..span.end.max(span.start));
            let place = format!("--> f:{}:{}\n", error.line(), error.column());
            assert!(error.render("f", text).contains(&place), "{span:?}");
            let errors = anywhere::Parser::new(text, span).recovering().parse().errors;
            assert_eq!(places(&errors), places(&[error]));
        }
    }
    let place_of = |start| anywhere::parse("a\né語!", Span::from(start..99)).unwrap_err();
    assert_eq!(places(&[3, 5, 50].map(place_of)), [(2, 1), (2, 2), (2, 4)]);
}

#[test]
fn an_error_that_points_ahead_outlasts_a_full_stack() {
    ll1::grammar! {
        Text: () -> First Nest;
        #[recover(())]
        First: () -> "a" => { fail_at(Span::from(12..13))? };
        Nest: () -> "(" Nest ")" | "x";
    }
    let errors = Parser::new("a((((((x))))))").max_depth(2).recovering().parse().errors;
    let kinds: Vec<_> = errors.iter().map(Error::kind).collect();
    assert_eq!(kinds, [ErrorKind::TooDeep, ErrorKind::Action]);
}
