//! The `json` example's values as `serde_json`'s, for its tests and its fuzz target.

use serde_json::json;

use super::grammar::Value;
use super::scalars::Number;

pub fn to_serde(value: &Value<'_>) -> serde_json::Value {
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
    }
}
