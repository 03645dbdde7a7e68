//! The `json` example, beside `serde_json`.

#![no_main]

#[path = "../../examples/json/grammar.rs"]
mod grammar;
mod invariants;
#[path = "../../examples/json/scalars.rs"]
mod scalars;

use grammar::{Parser, Value};
use scalars::Number;
use serde_json::json;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let text = &*String::from_utf8_lossy(bytes);
    let (plain, recovered) = (grammar::parse(text), Parser::new(text).recovering().parse());
    invariants::check(text, &plain, &recovered);

    // `serde_json` takes no byte-order mark, and at most 128 levels.
    let theirs = serde_json::from_str(text.strip_prefix('\u{feff}').unwrap_or(text));
    if !theirs.as_ref().is_err_and(|error| error.to_string().starts_with("recursion limit")) {
        assert_eq!(plain.as_ref().ok().map(to_serde), theirs.ok());
        assert!(plain.is_err() || plain.ok() == recovered.value);
    }
});

fn to_serde(value: &Value<'_>) -> serde_json::Value {
    match value {
        Value::Null => json!(null),
        Value::True => json!(true),
        Value::False => json!(false),
        Value::Number(Number::Integer(integer)) => {
            serde_json::Number::from_i128(*integer).map_or(json!(*integer as f64), Into::into)
        }
        Value::Number(Number::Float(float)) => json!(float),
        Value::String(text) => json!(text),
        Value::Array(elements) => elements.iter().map(|element| to_serde(element)).collect(),
        Value::Object(members) => {
            members.iter().map(|member| (&*member.key, to_serde(&member.value))).collect()
        }
        Value::Error(span) => panic!("a stand-in at {span:?}"),
    }
}
