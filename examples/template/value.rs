//! What an expression gives, and the operations on it.

use std::collections::BTreeMap;
use std::fmt;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Boolean(bool),
    Number(i64),
    String(String),
    List(Vec<Value>),
    Map(BTreeMap<String, Value>),
}

impl Value {
    /// A command-line argument: a number or a boolean if it is written as one, else a string.
    pub fn from_argument(text: &str) -> Self {
        let typed = text.parse().map(Self::Number).or_else(|_| text.parse().map(Self::Boolean));
        // Otherwise `007` would be shown as `7`.
        let exact = typed.ok().filter(|value| value.to_string() == text);
        exact.unwrap_or_else(|| Self::String(text.to_owned()))
    }

    /// Zero and whatever is empty count as false.
    pub fn is_true(&self) -> bool {
        match self {
            Self::Boolean(boolean) => *boolean,
            Self::Number(number) => *number != 0,
            Self::String(string) => !string.is_empty(),
            Self::List(items) => !items.is_empty(),
            Self::Map(entries) => !entries.is_empty(),
        }
    }

    /// How many lists and maps lie inside each other.
    pub fn depth(&self) -> usize {
        match self {
            Self::List(items) => 1 + items.iter().map(Self::depth).max().unwrap_or(0),
            Self::Map(entries) => 1 + entries.values().map(Self::depth).max().unwrap_or(0),
            _ => 0,
        }
    }

    /// One for each value in it, and one for each byte of text.
    pub fn size(&self) -> usize {
        1 + match self {
            Self::Boolean(_) | Self::Number(_) => 0,
            Self::String(string) => string.len(),
            Self::List(items) => items.iter().map(Self::size).sum(),
            Self::Map(entries) => entries.iter().map(|(key, value)| key.len() + value.size()).sum(),
        }
    }

    /// What a loop visits: the items of a list, or the keys of a map.
    pub fn into_items(self) -> Result<Vec<Self>, String> {
        match self {
            Self::List(items) => Ok(items),
            Self::Map(entries) => Ok(entries.into_keys().map(Self::String).collect()),
            other => Err(format!("cannot loop over {}", other.kind())),
        }
    }

    pub fn index(self, index: Self) -> Result<Self, String> {
        match (self, index) {
            (Self::Map(mut entries), Self::String(key)) => {
                entries.remove(&key).ok_or_else(|| format!("the map has no key {key:?}"))
            }
            (Self::List(items), Self::Number(number)) => usize::try_from(number)
                .ok()
                .and_then(|position| items.into_iter().nth(position))
                .ok_or_else(|| format!("the list has no item {number}")),
            (whole, index) => Err(format!("cannot look up {} in {}", index.kind(), whole.kind())),
        }
    }

    pub fn negate(self) -> Result<Self, String> {
        match self {
            Self::Number(number) => in_range(number.checked_neg()),
            other => Err(format!("cannot negate {}", other.kind())),
        }
    }

    pub fn apply(self, operator: &str, right: Self) -> Result<Self, String> {
        use Value::{Boolean, List, Number, String};

        match (self, operator, right) {
            (a, "==", b) => Ok(Boolean(a == b)),
            (a, "!=", b) => Ok(Boolean(a != b)),
            (Number(a), "<", Number(b)) => Ok(Boolean(a < b)),
            (Number(a), "<=", Number(b)) => Ok(Boolean(a <= b)),
            (Number(a), ">", Number(b)) => Ok(Boolean(a > b)),
            (Number(a), ">=", Number(b)) => Ok(Boolean(a >= b)),
            (Number(_), "/" | "%", Number(0)) => Err("division by zero".to_owned()),
            (Number(a), "+", Number(b)) => in_range(a.checked_add(b)),
            (Number(a), "-", Number(b)) => in_range(a.checked_sub(b)),
            (Number(a), "*", Number(b)) => in_range(a.checked_mul(b)),
            (Number(a), "/", Number(b)) => in_range(a.checked_div(b)),
            (Number(a), "%", Number(b)) => in_range(a.checked_rem(b)),
            (String(a), "+", String(b)) => Ok(String(a + &b)),
            (List(a), "+", List(b)) => Ok(List([a, b].concat())),
            (a, _, b) => Err(format!("cannot apply `{operator}` to {} and {}", a.kind(), b.kind())),
        }
    }

    fn kind(&self) -> &'static str {
        match self {
            Self::Boolean(_) => "a boolean",
            Self::Number(_) => "a number",
            Self::String(_) => "a string",
            Self::List(_) => "a list",
            Self::Map(_) => "a map",
        }
    }
}

fn in_range(result: Option<i64>) -> Result<Value, String> {
    result.map(Value::Number).ok_or_else(|| "the result does not fit in 64 bits".to_owned())
}

impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(boolean) => boolean.fmt(formatter),
            Self::Number(number) => number.fmt(formatter),
            Self::String(string) => string.fmt(formatter),
            Self::List(items) => {
                let items: Vec<String> = items.iter().map(Self::to_string).collect();
                write!(formatter, "[{}]", items.join(", "))
            }
            Self::Map(entries) => {
                let entries: Vec<String> =
                    entries.iter().map(|(key, value)| format!("{key}: {value}")).collect();
                write!(formatter, "{{{}}}", entries.join(", "))
            }
        }
    }
}
