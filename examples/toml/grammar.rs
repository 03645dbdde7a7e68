//! TOML 1.0, as the ABNF of its specification has it.
//!
//! Tokens overlap freely: `1979-05-27`, `3.14` and `true` are keys where a key can come, and `[[` is
//! two brackets where a value can.

use std::borrow::Cow;

use super::document::{Builder, Key, KeyPart, Table, Value, datetime, numbers, strings};

ll1::grammar! {
    #![contextual]
    #![syntax_tree]
    params(builder: &mut Builder<'input>);

    skip r"[ \t]+";
    skip COMMENT = r"#[^\x00-\x08\n-\x1F\x7F]*";

    #[name("a line break")]
    token NEWLINE = r"\r?\n";

    #[name("a key")]
    token BARE_KEY = r"[A-Za-z0-9_-]+";

    // Escapes are checked as they are decoded, since no regex should have to know the surrogates.
    #[name("a string")]
    token BASIC_STRING = r#""([^"\\\x00-\x08\n-\x1F\x7F]|\\[^\r\n])*""#;
    #[name("a string")]
    token LITERAL_STRING = r"'[^'\x00-\x08\n-\x1F\x7F]*'";
    #[name("a string")]
    token MULTILINE_BASIC_STRING =
        r#""""("{0,2}([^"\\\x00-\x08\x0B-\x1F\x7F]|\\[^\r]|\\?\r\n))*"{3,5}"#;
    #[name("a string")]
    token MULTILINE_LITERAL_STRING = r"'''('{0,2}([^'\x00-\x08\x0B-\x1F\x7F]|\r\n))*'{3,5}";

    #[name("a number")]
    token INTEGER = r"(?x) [+-]? (0 | [1-9](_?[0-9])*)
        | 0x [0-9A-Fa-f](_?[0-9A-Fa-f])*
        | 0o [0-7](_?[0-7])*
        | 0b [01](_?[01])*";
    #[name("a number")]
    token FLOAT = r"(?x) [+-]? (inf | nan | (0 | [1-9](_?[0-9])*)
        (\. [0-9](_?[0-9])* | (\. [0-9](_?[0-9])*)? [eE] [+-]? [0-9](_?[0-9])*))";

    #[name("a date")]
    token DATE_TIME = r"(?x) [0-9]{4}-[0-9]{2}-[0-9]{2}
        [Tt\x20] [0-9]{2}:[0-9]{2}:[0-9]{2} (\.[0-9]+)? ([Zz] | [+-][0-9]{2}:[0-9]{2})?";
    #[name("a date")]
    token DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}";
    #[name("a time")]
    token TIME = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?";

    Toml: Table<'input> -> Expression? (NEWLINE Expression?)* => { builder.finish() };

    #[recover(builder.abandon_section())]
    Expression: () -> KeyValue | "[" TableKey "]" | "[[" ArrayKey "]]";

    KeyValue: () -> depth:ValueKey "=" value:Value => { builder.assign(depth, value) };

    // Each use of a key has a rule of its own, so that it takes effect before what follows is read.
    TableKey: ()    -> key:Key => { builder.begin_table(key)? };
    ArrayKey: ()    -> key:Key => { builder.begin_array_element(key)? };
    ValueKey: usize -> key:Key => { builder.begin_value(key)? };

    #[name("a key")]
    Key: Key<'input> -> first:SimpleKey rest:("." SimpleKey)* => { Key { first, rest } };
    SimpleKey: KeyPart<'input> ->
        | key:BARE_KEY       => { KeyPart::new(key.text(), key.span()) }
        | key:LITERAL_STRING => { KeyPart::new(strings::one_line(key.text()), key.span()) }
        | key:BASIC_STRING   => {
            KeyPart::new(strings::unescape(strings::one_line(key.text()))?, key.span())
        };

    #[name("a value")]
    Value: Value<'input> ->
        | text:OneLineString   => { Value::String(text) }
        | text:MultilineString => { Value::String(text) }
        | "true"               => { Value::Boolean(true) }
        | "false"              => { Value::Boolean(false) }
        | digits:INTEGER       => { Value::Integer(numbers::integer(&digits)?) }
        | digits:FLOAT         => { Value::Float(numbers::float(&digits)?) }
        | text:DATE_TIME       => { datetime::date_time(&text).map(Value::DateTime)? }
        | text:DATE            => { datetime::date(&text).map(Value::Date)? }
        | text:TIME            => { datetime::time(&text).map(Value::Time)? }
        | Array
        | InlineTable;

    OneLineString: Cow<'input, str> ->
        | quoted:BASIC_STRING   => { strings::unescape(strings::one_line(quoted.text()))? }
        | quoted:LITERAL_STRING => { Cow::Borrowed(strings::one_line(quoted.text())) };
    MultilineString: Cow<'input, str> ->
        | quoted:MULTILINE_BASIC_STRING   => { strings::unescape(strings::multiline(quoted.text()))? }
        | quoted:MULTILINE_LITERAL_STRING => { Cow::Borrowed(strings::multiline(quoted.text())) };

    Array: Value<'input> ->
        "[" NEWLINE* values:Element* %% ("," NEWLINE*) "]" => { Value::Array(values.into()) };
    Element: Value<'input> -> value:Value NEWLINE*;

    InlineTable: Value<'input> ->
        InlineTableOpen KeyValue* % "," "}" => { Value::Table(builder.end_inline_table()) };
    InlineTableOpen: () -> "{" => { builder.begin_inline_table() };
}

/// The root table of a document, or its first error.
pub fn read(text: &str) -> Result<Table<'_>, ll1::Error> {
    parse(text, &mut Builder::default())
}

/// Every error of a document.
pub fn errors(text: &str) -> Vec<ll1::Error> {
    Parser::new(text, &mut Builder::default()).recovering().parse().errors
}
