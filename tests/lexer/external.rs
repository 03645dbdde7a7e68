//! Tokens from logos, and from iterators that behave badly.

use std::ops::Range;

use ll1::ErrorKind;
use logos::Logos;

#[derive(Logos)]
#[logos(skip r"[ \n]+")]
enum Tok<'input> {
    #[regex("[0-9]+", |lexer| lexer.slice().parse().ok())]
    Number(u8),
    #[regex("[a-z]+")]
    Name(&'input str),
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("=")]
    Equals,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(";")]
    Semicolon,
    #[token("@")]
    Unused,
}

macro_rules! statements {
    ($($more:tt)*) => {
        ll1::grammar! {
            extern Tok<'input>;
            token NUMBER: u8 = Tok::Number(n) => { n };
            token NAME: &'input str = Tok::Name(name) => { name };
            token "+" = Tok::Plus;
            token "*" = Tok::Star;
            token "=" = Tok::Equals;
            token "(" = Tok::Open;
            token ")" = Tok::Close;
            token ";" = Tok::Semicolon;

            Program: Vec<String> -> Statement*;
            #[recover(|span| format!("{:?}", span.range()))]
            #[lookahead(2)]
            Statement: String ->
                | name:NAME "=" value:Expr ";" => { format!("{name}={value}") }
                | value:Expr ";" => { value.to_string() };
            Expr: u32 ->
                | #[left(1)] a:Expr "+" b:Expr => { a + b }
                | #[left(2)] a:Expr "*" b:Expr => { a * b }
                | n:NUMBER => { n.into() }
                | name:NAME => { name.strip_prefix("zero").map(|_| 0_u32).ok_or("unknown name")? }
                | "(" Expr ")";
            $($more)*
        }
    };
}

statements!();

/// The same with 512 more uses of a token, so that it gets the code of a large grammar.
mod large {
    use super::Tok;

    macro_rules! doubled {
        ([] $($tokens:tt)*) => { statements!(pub Padding: () -> $($tokens)*;); };
        ([$_:tt $($times:tt)*] $($tokens:tt)*) => { doubled!([$($times)*] $($tokens)* $($tokens)*); };
    }
    doubled!([1 2 3 4 5 6 7 8 9] "+");
}

fn error(input: &str) -> ll1::Error {
    parse(Tok::lexer(input).spanned()).unwrap_err()
}

#[test]
fn logos_works_as_it_is() {
    let values = parse(Tok::lexer("a = 1 + 2 * 3; zero + (4 + 5) * 2;").spanned());
    assert_eq!(values.unwrap(), ["a=7", "18"]);
}

#[test]
fn a_large_grammar_reads_tokens_as_a_small_one_does() {
    let words = ["a = 1;", "2 * (3 + zero);", "4", "a", "=", "+", "(", ")", ";", "@", "?"];
    let mut random = fastrand::Rng::with_seed(1);
    let mut valid = 0;
    for _ in 0..3_000 {
        let input: Vec<_> = (0..random.usize(1..6)).map(|_| words[random.usize(..11)]).collect();
        let input = input.join(" ");
        let tokens = || Tok::lexer(&input).spanned();
        assert_eq!(large::parse(tokens()), parse(tokens()), "{input}");
        let small = Parser::new(tokens()).recovering().parse();
        let large = large::Parser::new(tokens()).recovering().parse();
        valid += usize::from(small.errors.is_empty());
        assert_eq!((large.value, large.errors), (small.value, small.errors), "{input}");
    }
    assert!(valid > 100);
}

#[test]
fn an_error_has_a_span_and_no_line() {
    let error = error("1 +\n* 2;");
    assert_eq!(error.to_string(), r#"at byte 4: expected "(", NAME or NUMBER, found "*""#);
    assert_eq!((error.span().range(), error.line(), error.column()), (4..5, 0, 0));
}

#[test]
fn expected_tokens_are_exact_under_lookahead() {
    assert_eq!(error("a )").expected().join(" "), r#""*" "+" ";" "=""#);
    assert_eq!(error("1 )").expected().join(" "), r#""*" "+" ";""#);
    assert_eq!(error("1; )").expected().join(" "), r#""(" NAME NUMBER end of input"#);
}

#[test]
fn the_input_ends_with_its_last_token() {
    let error = error("(1 + 2  ");
    assert_eq!((error.span().range(), error.is_incomplete()), (6..6, true));
    let snippet = error.render("sum", "(1 + 2  ");
    assert!(snippet.contains("--> sum:1:7") && snippet.contains("opened here"), "{snippet}");
}

#[test]
fn the_lexers_error_is_shown() {
    assert_eq!(
        (error("1 + 256;").kind(), error("1 + 256;").span().range()),
        (ErrorKind::InvalidToken, 4..7)
    );
    let tokens = [(Ok(Tok::Number(1)), 0..1), (Err("odd\u{1b}"), 1..2)];
    let message = parse(tokens).unwrap_err().to_string();
    assert!(message.ends_with(r#"found an invalid token: "odd\u{1b}""#), "{message}");
    let message = parse([(Err::<Tok, ()>(()), 0..1)]).unwrap_err().to_string();
    assert!(message.ends_with("found an invalid token"), "{message}");
}

#[test]
fn a_token_that_the_grammar_lacks_is_unexpected() {
    assert_eq!(error("1 @").kind(), ErrorKind::UnexpectedToken);
}

#[test]
fn an_action_can_fail() {
    assert_eq!(error("1 + one;").to_string(), "at byte 4: unknown name");
}

#[test]
fn recovery_keeps_the_other_statements() {
    let input = "a = 1 +; 2; ?? b = 3; c ) 4; one; d = (5 + = = ; 6;";
    let recovered = Parser::new(Tok::lexer(input).spanned()).recovering().parse();
    let values = ["0..8", "2", "12..14", "b=3", "22..28", "29..33", "34..48", "6"];
    assert_eq!(recovered.value.unwrap(), values);
    let starts: Vec<_> = recovered.errors.iter().map(|error| error.span().start).collect();
    assert_eq!(starts, [7, 12, 24, 29, 43]);
}

#[test]
fn a_trace_shows_the_names_of_tokens() {
    let trace = Parser::new(Tok::lexer("1 + 2;").spanned()).trace().to_string();
    assert!(trace.contains(r#"NUMBER "+" NUMBER ";" $"#) && trace.ends_with("accept"), "{trace}");
}

#[test]
fn endless_input_is_read_only_as_far_as_needed() {
    let endless = || (0..).map(|index| (Tok::Number(1), index..index + 1));
    assert_eq!(parse(endless()).unwrap_err().span().range(), 1..2);
    assert!(Parser::new(endless()).trace().error().is_some());
    let broken = (0..)
        .map(|index| (if index % 2 == 0 { Tok::Plus } else { Tok::Semicolon }, index..index + 1));
    assert_eq!(Parser::new(broken).recovering().parse().errors.len(), 100);
}

#[test]
fn nothing_is_read_after_the_end() {
    let mut items = [Some(Tok::Name("a")), None, Some(Tok::Semicolon)].into_iter();
    let tokens = std::iter::from_fn(|| Some((items.next()??, 0..1)));
    assert_eq!(parse(tokens).unwrap_err().kind(), ErrorKind::UnexpectedEnd);
}

#[test]
fn odd_ranges_change_no_verdict() {
    let mut random = fastrand::Rng::with_seed(4);
    for input in ["a = (1 + 2);", "a = (1 + ; ? ) 2", "one; ((("] {
        for _ in 0..200 {
            let mut offset = || [0, 1, 3, 70, usize::MAX][random.usize(..5)];
            let ranges: Vec<Range<usize>> = (0..20).map(|_| offset()..offset()).collect();
            let tokens = || Tok::lexer(input).zip(ranges.clone());
            let usual = Parser::new(Tok::lexer(input).spanned()).recovering().parse();
            let odd = Parser::new(tokens()).recovering().parse();
            assert_eq!(odd.errors.len(), usual.errors.len());
            assert_eq!(parse(tokens()).is_ok(), usual.errors.is_empty());
            assert!(odd.errors.iter().all(|error| error.render("odd", "é\né").ends_with('^')));
        }
    }
}
