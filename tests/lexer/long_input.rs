//! Inputs on which a careless lexer overflows its stack or takes quadratic time and so seems to hang.

use ll1::ErrorKind;

const MILLION: usize = 1_000_000;

fn on_a_small_stack(test: fn()) {
    std::thread::Builder::new().stack_size(64 << 10).spawn(test).unwrap().join().unwrap();
}

#[test]
fn a_huge_string_and_a_million_comments_need_no_stack() {
    ll1::grammar! {
        skip r"\s+";
        skip r"//.*";
        token STRING = r#""([^"\\]|\\.)*""#;
        Length: usize -> string:STRING => { string.len() };
    }
    on_a_small_stack(|| {
        let string = format!("\"{}\"", "sömething \\n and \\\"".repeat(MILLION / 2));
        assert_eq!(parse(&string), Ok(string.len()));
        assert!(parse(&string[..string.len() - 1]).unwrap_err().is_incomplete());
        assert_eq!(parse(&("// a\n".repeat(MILLION) + "\"\"")), Ok(2));
    });
}

mod rows {
    ll1::grammar! {
        token ROW = r"x+y";
        Counts: (usize, usize) -> xs:X* rows:ROW* => { (xs.len(), rows.len()) };
        X: () -> "x";
    }
}

#[test]
fn falling_back_again_and_again_takes_linear_time() {
    let row = "x".repeat(MILLION);
    assert_eq!(rows::parse(&row), Ok((MILLION, 0)));
    assert_eq!(rows::parse(&format!("{0} {0}y xy", &row[..200])), Ok((200, 2)));

    let error = rows::parse(&format!("{}?", &row[..MILLION / 10])).unwrap_err();
    assert_eq!((error.kind(), error.span().start), (ErrorKind::InvalidToken, MILLION / 10));
}

#[test]
fn unclosed_comments_take_linear_time_also_under_lookahead() {
    ll1::grammar! {
        skip r"/\*([^*]|\*+[^*/])*\*+/";
        Count: usize -> items:Item* => { items.len() };
        #[lookahead(3)]
        Item: () -> "/" "*" "é" | "/" "*" "a";
    }
    assert_eq!(parse(&"/*é/*a".repeat(MILLION / 8)), Ok(MILLION / 4));
    assert_eq!(parse(&format!("/*{}*//*a", "/*a".repeat(100))), Ok(1));
}
