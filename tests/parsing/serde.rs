//! The feature `serde`.

use ll1::{Span, Token};
use serde_json::{json, to_string, to_value};

#[test]
fn a_token_is_its_text_and_a_span_its_two_ends() {
    let token = Token::new("é\"", 4);
    assert_eq!(to_string(&token).unwrap(), r#""é\"""#);
    assert_eq!(to_string(&token.span()).unwrap(), r#"{"start":4,"end":7}"#);
    assert_eq!(to_value(Span::default()).unwrap(), json!({"start": 0, "end": 0}));
}

#[test]
fn a_node_is_its_value() {
    ll1::grammar! {
        #![derive(Debug, serde::Serialize)]
        token WORD = "[a-z]+";
        Nest -> "(" Nest* ")" | WORD;
    }
    assert_eq!(
        to_value(parse("(a (b))").unwrap()).unwrap(),
        json!({"LParen": [{"Word": "a"}, {"LParen": [{"Word": "b"}]}]})
    );
}
