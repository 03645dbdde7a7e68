//! JSON, as RFC 8259 has it.

use std::borrow::Cow;

use super::scalars::{Number, unescape};

ll1::grammar! {
    skip r"[ \t\n\r]+";

    #[name("a string")]
    token STRING = r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;

    #[name("a number")]
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    #[name("a value")]
    Value ->
        | "null"
        | "true"
        | "false"
        | Numeral               => Number
        | Text                  => String
        | "[" Value* % "," "]"  => Array
        | "{" Member* % "," "}" => Object;

    Member -> key:Text ":" value:Value;

    Numeral: Number -> digits:NUMBER => { digits.parse()? };
    Text: Cow<'input, str> -> quoted:STRING => { unescape(quoted.text())? };
}
