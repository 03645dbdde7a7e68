//! ll1, building nothing.

ll1::grammar! {
    skip r"[ \t\n\r]+";
    token STRING = r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#;
    token NUMBER = r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?";

    Value: () ->
        | "null" | "true" | "false" | NUMBER | STRING
        | "[" Value* % "," "]"
        | "{" (STRING ":" Value)* % "," "}";
}
