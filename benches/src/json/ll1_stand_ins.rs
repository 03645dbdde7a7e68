//! ll1, with a stand-in for values that hold an error.

use super::Json;

ll1::grammar! {
    skip r"[ \t\n\r]+";
    token STRING = r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    #[recover(Json::Null)]
    Value: Json<'input> ->
        | "null"                        => { Json::Null }
        | "true"                        => { Json::Bool(true) }
        | "false"                       => { Json::Bool(false) }
        | number:NUMBER                 => { Json::Number(number.text()) }
        | string:STRING                 => { Json::String(string.text()) }
        | "[" items:Value* % "," "]"    => { Json::Array(items) }
        | "{" members:Member* % "," "}" => { Json::Object(members) };

    Member: (&'input str, Json<'input>) -> key:STRING ":" value:Value => { (key.text(), value) };
}
