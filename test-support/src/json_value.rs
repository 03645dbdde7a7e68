//! The `json` example's values as `serde_json`'s, for its tests and its fuzz target.

/// Defines `fn to_serde(&Value) -> serde_json::Value`, given the example's `Value` and `Number`.
///
/// It is a macro because no crate can import an example's types: each caller compiles its own.
#[macro_export]
macro_rules! define_to_serde {
    ($Value:ident, $Number:ident) => {
        fn to_serde(value: &$Value<'_>) -> serde_json::Value {
            use serde_json::json;

            match value {
                $Value::Null => json!(null),
                $Value::True => json!(true),
                $Value::False => json!(false),
                $Value::Number($Number::Integer(integer)) => {
                    let exact = serde_json::Number::from_i128(*integer);
                    exact.map_or(json!(*integer as f64), Into::into)
                }
                $Value::Number($Number::Float(float)) => json!(float),
                $Value::String(text) => json!(text),
                $Value::Array(elements) => {
                    elements.iter().map(|element| to_serde(element)).collect()
                }
                $Value::Object(members) => {
                    members.iter().map(|member| (&*member.key, to_serde(&member.value))).collect()
                }
            }
        }
    };
}
