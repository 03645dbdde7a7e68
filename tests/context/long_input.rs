//! Inputs on which a careless lexer overflows its stack or takes quadratic time and so seems to hang.

use crate::failure;

const LONG: usize = 100_000;

fn on_a_small_stack(test: fn()) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(test).unwrap().join().unwrap();
}

mod tags {
    ll1::grammar! {
        #![contextual]
        #[raw] token TEXT = r"[^{]+";
        token NAME = r"[a-z]+";
        Names: usize -> parts:Part* => { parts.iter().sum() };
        #[recover(0)]
        Part: usize -> TEXT => { 0 } | "{" names:NAME+ % "," "}" => { names.len() };
    }
}

#[test]
fn a_raw_token_costs_nothing_where_it_cannot_come() {
    let text = format!("{{{}a}}", "a, ".repeat(LONG));
    assert_eq!(tags::parse(&text), Ok(LONG + 1));
    assert_eq!(tags::Parser::new(&text).recovering().parse().value, Some(LONG + 1));
    assert_eq!(failure(tags::parse(&text[..text.len() - 1])).0, text.len() - 1);
}

#[test]
fn recovery_inside_a_long_raw_text() {
    let text = format!("a {{ b {} }} c {{d}}", "some words, and 1 more. ".repeat(LONG / 10));
    let errors = tags::Parser::new(&text).recovering().max_errors(usize::MAX).parse().errors;
    assert_eq!(errors[0].span().start, 6);
}

/// Each trial that closes the tag early would read all the rest as text.
#[test]
fn many_repairs_before_a_long_text() {
    let errors = 1_000;
    let text = format!("{{{}a}}{}", "a, a, a, a, a, a,, ".repeat(errors), "text ".repeat(LONG * 2));
    let recovered = tags::Parser::new(&text).recovering().max_errors(usize::MAX).parse();
    assert_eq!(recovered.errors[0].span().start, 18);
    assert!(recovered.errors.len() <= errors);
}

#[test]
fn falling_back_again_and_again_in_changing_contexts() {
    ll1::grammar! {
        #![contextual]
        token ROW = r"[xy]+!";
        token LINE = r"[xy]+\?";
        Pairs: usize -> pairs:Pair* => { pairs.len() };
        Pair: () -> (X | ROW) (Y | LINE);
        token X = r"x";
        token Y = r"y";
    }
    let text = "xy".repeat(LONG);
    assert_eq!(parse(&text), Ok(LONG));
    assert_eq!(failure(parse(&format!("{text}€"))).0, text.len());
}

mod nesting {
    ll1::grammar! {
        #![contextual]
        #[raw] token CHARS = r#"[^"{]+"#;
        token NAME = r"[a-z]+";
        Start: () -> Value ">>" NAME;
        Value: () -> NAME ("<" Value ">")? | '"' (CHARS | "{" Value "}")* '"' | "-" Value #[prefer] "!"?;
    }
}

#[test]
fn deep_nesting_needs_no_stack() {
    on_a_small_stack(|| {
        for (open, close) in [("a<", ">"), ("\" {", "} \""), ("-", "")] {
            let value = format!("{}a{}", open.repeat(LONG), close.repeat(LONG));
            assert_eq!(nesting::parse(&format!("{value}>>b")), Ok(()));
            assert_eq!(
                failure(nesting::parse(&format!("{value}>>"))),
                (value.len() + 2, "NAME".into())
            );
        }
    });
}

/// After each `!`, what can come next depends on the caller below all the rules that may end there.
#[test]
fn a_deep_stack_of_optional_ends_is_not_searched_for_each_token() {
    on_a_small_stack(|| {
        let value = format!("{}a{}", "-".repeat(LONG), "!".repeat(LONG));
        assert_eq!(nesting::parse(&format!("{value}>>b")), Ok(()));
        let text = format!("{value}> b");
        assert_eq!(failure(nesting::parse(&text)), (value.len(), r#"">>""#.into()));
        assert_eq!(nesting::Parser::new(&text).recovering().parse().errors.len(), 1);
    });
}
