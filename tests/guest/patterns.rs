//! The patterns of `extern` tokens, and `return`, mean what the manual says.

#![deny(warnings)]

/// It is not `Copy`, so a pattern must not move from it while its kind is sought.
#[derive(Debug)]
pub enum Tok {
    /// Has a field that owns memory.
    Word(String),
    /// Has one that does not.
    Number(i8),
    /// Has none.
    Plus,
}

#[test]
fn a_typed_token_binds_values() {
    ll1::grammar! {
        extern Tok;
        token LONG: String = Tok::Word(s) if s == "long" || s.len() > 9 => { s };
        token WORD: String = Tok::Word(mut s) => { s.push('!'); s };
        token POSITIVE: String = Tok::Number(n) if n > 0 => { n.to_string() };
        token OTHER: String = Tok::Number(ref n) => { format!("({n})") };
        Start: String -> LONG | WORD | POSITIVE | OTHER;
    }
    let tokens = [Tok::Word("long".into()), Tok::Word("a".into()), Tok::Number(1), Tok::Number(0)];
    assert_eq!(tokens.map(|token| parse([(token, 0..1)]).unwrap()), ["long", "a!", "1", "(0)"]);
}

#[test]
fn an_untyped_token_sees_references() {
    ll1::grammar! {
        extern Tok;
        token BIG = Tok::Number(n) if *n > 9;
        token WORD = Tok::Word(mut _s);
        token "+" = &Tok::Plus;
        Start: u8 -> BIG => { 0 } | WORD => { 1 } | "+" => { 2 };
    }
    let tokens = [Tok::Number(10), Tok::Word("a".into()), Tok::Plus, Tok::Number(9)];
    assert_eq!(tokens.map(|token| parse([(token, 0..1)]).ok()), [Some(0), Some(1), Some(2), None]);
}

#[test]
fn tokens_may_be_strings() {
    const STAR: &str = "*";
    ll1::grammar! {
        extern &'input str;
        token "+" = "+" | "plus";
        token "-" = &"-";
        token "*" = STAR;
        token WORD: &'input str = word if word != "?" => { word };
        Start: Vec<&'input str> -> WORD+ % Operator;
        Operator: () -> "+" | "-" | "*";
    }
    let words = |text: &'static str| parse(text.split(' ').map(|word| (word, 0..1)));
    assert_eq!(words("a + b plus c - d * e"), Ok(vec!["a", "b", "c", "d", "e"]));
    assert_eq!(words("?").unwrap_err().kind(), ll1::ErrorKind::UnexpectedToken);
}

#[test]
fn return_leaves_an_action_with_a_result() {
    ll1::grammar! {
        token WORD = "[a-z]+";
        Start: usize -> word:WORD => {
            match word.text() {
                "none" => return Ok(0),
                "bad" => return Err("a bad word".into()),
                text => text.len(),
            }
        };
    }
    assert_eq!(["none", "ab"].map(parse), [Ok(0), Ok(2)]);
    assert_eq!(parse("bad").unwrap_err().to_string(), "1:1: a bad word");
}
