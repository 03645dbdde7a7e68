//! The `toml` example: its values, its errors, and its limits.

mod format;
mod toml_test;

use std::borrow::Cow;

use serde_json::json;

use crate::document::datetime::{Date, DateTime, Time};
use crate::document::{Table, Value};
use crate::grammar::{errors, read};

/// For documents without dates.
fn to_json(value: &Value) -> serde_json::Value {
    match value {
        Value::String(text) => json!(text),
        Value::Integer(integer) => json!(integer),
        Value::Float(float) => json!(float),
        Value::Boolean(boolean) => json!(boolean),
        Value::Array(array) => array.iter().map(to_json).collect(),
        Value::Table(table) => table.iter().map(|(key, value)| (key, to_json(value))).collect(),
        _ => panic!("JSON has no {value:?}"),
    }
}

fn json_of(text: &str) -> serde_json::Value {
    to_json(&Value::Table(read(text).unwrap()))
}

fn keys<'a>(table: &'a Table) -> Vec<&'a str> {
    table.iter().map(|(key, _)| key).collect()
}

fn messages(text: &str) -> Vec<String> {
    crate::errors(text).iter().map(ToString::to_string).collect()
}

#[test]
fn what_looks_like_a_value_is_a_key_where_a_key_can_come() {
    assert_eq!(
        json_of("true = false\n3.14 = 3.14\n1979-05-27 = 0x1F\ninf = { -1 = -1, 1e3 = 1e3 }"),
        json!({"true": false, "3": {"14": 314.0 / 100.0}, "1979-05-27": 31,
            "inf": {"-1": -1, "1e3": 1000.0}})
    );
}

#[test]
fn double_brackets_are_a_header_only_at_the_start_of_an_expression() {
    assert_eq!(
        json_of("[[a]]\nb = [[1], [ # one\r\n[2]\n,\n]]\n[a.c]\n[[ a ]] # two"),
        json!({"a": [{"b": [[1], [[2]]], "c": {}}, {}]})
    );
}

#[test]
fn tables_may_be_added_to_as_the_specification_allows() {
    assert_eq!(
        json_of("[a.b.c]\n[a]\nd.e = 1\nd.'f' = 2\n[a.d.g]\n[a.b]\nh = { i.j = 3, i.k = {} }"),
        json!({"a": {"b": {"c": {}, "h": {"i": {"j": 3, "k": {}}}},
            "d": {"e": 1, "f": 2, "g": {}}}})
    );
}

#[test]
fn scalars_have_their_values() {
    for (text, value) in [
        ("-9_223_372_036_854_775_808", json!(i64::MIN)),
        ("0x7fff_FFFF_ffff_ffff", json!(i64::MAX)),
        ("[+0, 0o17, 0b1_01]", json!([0, 15, 5])),
        ("+1_0.2_5e0_1", json!(102.5)),
        (r#""\t\"\\\u00e9\U0001D11E""#, json!("\t\"\\é𝄞")),
        (r"'\n'", json!(r"\n")),
        ("\"\"\"\r\na \\ \r\n\n b\"\"\"\"\"", json!("a b\"\"")),
        ("'''\n'a'\n''''", json!("'a'\n'")),
    ] {
        assert_eq!(json_of(&format!("x = {text}"))["x"], value, "{text}");
    }
}

#[test]
fn a_date_time_keeps_its_offset_and_its_nanoseconds() {
    let table = read("x = 2000-02-29 23:59:60.1234567899-07:30").unwrap();
    let Some(&Value::DateTime(found)) = table.get("x") else { panic!("{table:?}") };
    let date = Date { year: 2000, month: 2, day: 29 };
    let time = Time { hour: 23, minute: 59, second: 60, nanosecond: 123_456_789 };
    assert_eq!(found, DateTime { date, time, offset: Some(-450) });
}

#[test]
fn text_without_escapes_is_borrowed() {
    let text = "a = \"x\"\n'b' = '''\ny'''";
    let table = read(text).unwrap();
    assert_eq!(keys(&table), ["a", "b"]);
    for (key, value) in table.iter() {
        assert!(text.as_bytes().as_ptr_range().contains(&key.as_ptr()));
        assert!(matches!(value, Value::String(Cow::Borrowed(_))));
    }
}

#[test]
fn near_misses_are_refused() {
    let values = ["", "01", "1_", "1.", ".5", "+0x1", "True", "truer", "07:32", "'a", "\"\n\""];
    let lists = ["\n1", "[,]", "[1 2]", "{a = 1,}", "{\n}", "1 y = 2", "1\r", "1 # \u{7f}"];
    let pairs = values.into_iter().chain(lists).map(|value| format!("x = {value}"));
    let others = ["[]", "[a]]", "[[a] ]", "[ [a]]", "[a\n]", "[a] b = 1", "a. = 1", "'''a''' = 1"];
    for text in pairs.chain(others.map(String::from)) {
        assert!(read(&text).is_err() && !errors(&text).is_empty(), "{text}");
    }
}

#[test]
fn an_error_of_meaning_is_at_its_own_place() {
    for (text, place, message) in [
        ("a = 1\n'a' = [2]", "'a'", r#"2:1: "a" is already defined"#),
        ("x = { a = 1, a = 2 }", "a", r#"1:14: "a" is already defined"#),
        ("[a]\n[ a ]", "a", r#"2:3: "a" is already defined as a table"#),
        ("a.b.c = 1\n[a.b]", "b", r#"2:4: "b" is already defined as a table"#),
        ("[[a]]\n[a]", "a", r#"2:2: "a" is already defined as an array of tables"#),
        ("a = []\n[[a]]", "a", r#"2:3: "a" is already defined as an inline array"#),
        ("a = {}\n[a.b]", "a", r#"2:2: "a" is already defined as an inline table, so"#),
        ("[a.b]\n[a]\nb.c = 1", "b", r#"3:1: "b" is already defined as a table, so"#),
        ("a.b = 1\na . 'b' . c = 2", "'b'", r#"2:5: "b" is already defined, so"#),
        ("'é'.b = 1\n'é'.\"\\u0062\" = 2", r#""\u0062""#, r#"2:5: "b" is already defined"#),
        ("[a.b]\n[[a.b]]", "b", r#"2:5: "b" is already defined as a table"#),
        ("x = { a.b = 1, a.b = 2 }", "b", r#"1:18: "b" is already defined"#),
        ("a = [1, 1900-02-29]", "1900-02-29", "1:9: the day must be from 01 to 28, not 29"),
        ("a = 24:00:00", "24:00:00", "1:5: the hour must be from 00 to 23, not 24"),
        ("a = 0x8000000000000000", "0x8000000000000000", "1:5: the integer does not fit"),
        ("a = 1e999", "1e999", "1:5: the float is too large"),
        (r#"a."\q" = 1"#, r#""\q""#, "1:3: a backslash before 'q' is not an escape"),
        (r#"a = "\u+123""#, r#""\u+123""#, r"1:5: \u needs 4 hexadecimal digits"),
        (r#"a = "\uD800""#, r#""\uD800""#, r"1:5: \uD800 is not a Unicode scalar value"),
    ] {
        let error = read(text).unwrap_err();
        assert_eq!(&text[error.span().range()], place, "{text}");
        assert!(error.to_string().starts_with(message), "{error}");
        assert_eq!(errors(text), [error]);
    }
}

#[test]
fn every_error_is_reported() {
    assert_eq!(
        messages("a = 1\n[b\na = 2\nc = 2023-13-01\nd =\n[e]\nf = 1\nf = 2"),
        [
            r#"2:3: expected "." or "]", found "\n""#,
            "4:5: the month must be from 01 to 12, not 13",
            r#"5:4: expected a value, found "\n""#,
            r#"8:1: "f" is already defined"#,
        ]
    );
}

#[test]
fn a_large_table_keeps_its_order_and_finds_each_key() {
    let names: Vec<String> = (0..50_000).rev().map(|number| format!("key-{number}")).collect();
    let text: String = names.iter().map(|name| format!("{name} = '{name}'\n")).collect();
    let table = read(&text).unwrap();
    assert_eq!(keys(&table), names);
    for name in &names {
        assert!(matches!(table.get(name), Some(Value::String(found)) if found == name));
    }
    assert!(table.get("key-50000").is_none());
    assert_eq!(read(&format!("{text}key-49999 = 1")).unwrap_err().line(), 50_001);
}

#[test]
fn deep_values_are_read_and_dropped_without_recursion() {
    const DEPTH: usize = 30_000;
    let nested = |open: &str, close: &str| open.repeat(DEPTH) + "1" + &close.repeat(DEPTH);
    for text in [
        format!("a = {}", nested("[", "]")),
        format!("a = {}", nested("{a.b = [", "]}")),
        format!("{} = 1", nested("a.", "")),
        format!("[[{}]]\n{}", nested("a.", ""), "[[b]]\n".repeat(DEPTH)),
    ] {
        assert!(read(&text).is_ok());
        assert_eq!(crate::errors(&(text + " ?")).len(), 1);
    }
}
