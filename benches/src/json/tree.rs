//! The tree that every contestant builds.

/// Numbers and strings are slices of the input: checked, but not decoded. Strings keep their quotes.
#[derive(Clone, Debug, PartialEq)]
pub enum Json<'a> {
    Null,
    Bool(bool),
    Number(&'a str),
    String(&'a str),
    Array(Vec<Json<'a>>),
    Object(Vec<(&'a str, Json<'a>)>),
}
