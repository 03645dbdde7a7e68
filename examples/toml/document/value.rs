//! Values that borrow their text. Dropping one uses no call stack, however deep it is.

use std::borrow::Cow;
use std::ops::Deref;

use super::datetime::{Date, DateTime, Time};
use super::index::Index;

#[derive(Debug)]
pub enum Value<'input> {
    String(Cow<'input, str>),
    Integer(i64),
    Float(f64),
    Boolean(bool),
    DateTime(DateTime),
    Date(Date),
    Time(Time),
    Array(Array<'input>),
    Table(Table<'input>),
}

#[derive(Debug)]
pub struct Array<'input> {
    pub(super) values: Vec<Value<'input>>,
    /// Whether it was made by `[[headers]]`. Only then can it be added to.
    pub(super) has_headers: bool,
}

/// Keys and their values, in the order of the document.
#[derive(Debug, Default)]
pub struct Table<'input> {
    entries: Vec<(Cow<'input, str>, Value<'input>)>,
    /// Made once there are more than [`SCAN_LIMIT`] entries.
    index: Option<Box<Index>>,
    pub(super) origin: Origin,
}

/// What defined a table, which decides what may add to it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Origin {
    /// Nothing yet: it has only been passed through, like `a` in `[a.b]`.
    #[default]
    Implied,
    Header,
    DottedKey,
    Inline,
}

/// Comparing this many keys is cheaper than keeping an index of them.
const SCAN_LIMIT: usize = 16;

impl<'input> Table<'input> {
    pub fn get(&self, key: &str) -> Option<&Value<'input>> {
        let is_key = |&position: &usize| self.entries[position].0 == key;
        let position = match &self.index {
            Some(index) => index.candidates(index.hash(key)).find(is_key),
            None => (0..self.entries.len()).find(is_key),
        };
        Some(&self.entries[position?].1)
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = (&str, &Value<'input>)> {
        self.entries.iter().map(|(key, value)| (&**key, value))
    }

    pub(super) fn new(origin: Origin) -> Self {
        Self { entries: Vec::new(), index: None, origin }
    }

    /// The position of a key, and whether it is new. If so, it now has the value `initial()`.
    #[inline]
    pub(super) fn find_or_insert(
        &mut self,
        key: Cow<'input, str>,
        initial: impl FnOnce() -> Value<'input>,
    ) -> (usize, bool) {
        let end = self.entries.len();
        if end == SCAN_LIMIT && self.index.is_none() {
            self.index = Some(Box::new(Index::new(self.iter().map(|(key, _)| key))));
        }
        let is_key = |&position: &usize| self.entries[position].0 == key;
        let found = match &mut self.index {
            Some(index) => {
                let hash = index.hash(&key);
                let found = index.candidates(hash).find(is_key);
                if found.is_none() {
                    index.insert(hash, end);
                }
                found
            }
            None => (0..end).find(is_key),
        };
        if found.is_none() {
            self.entries.push((key, initial()));
        }
        (found.unwrap_or(end), found.is_none())
    }

    pub(super) fn entry_mut(&mut self, position: usize) -> (&str, &mut Value<'input>) {
        let (key, value) = &mut self.entries[position];
        (key, value)
    }

    pub(super) fn last_value_mut(&mut self) -> Option<&mut Value<'input>> {
        self.entries.last_mut().map(|(_, value)| value)
    }
}

impl<'input> From<Vec<Value<'input>>> for Array<'input> {
    fn from(values: Vec<Value<'input>>) -> Self {
        Self { values, has_headers: false }
    }
}

impl<'input> Deref for Array<'input> {
    type Target = [Value<'input>];

    fn deref(&self) -> &Self::Target {
        &self.values
    }
}

impl Drop for Array<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.values.is_empty() {
            dismantle(self.values.drain(..));
        }
    }
}

impl Drop for Table<'_> {
    #[inline]
    fn drop(&mut self) {
        if !self.entries.is_empty() {
            dismantle(self.entries.drain(..).map(|(_, value)| value));
        }
    }
}

/// Drops values, emptying each array and table first so that its own `drop` has nothing to do.
fn dismantle<'input>(values: impl Iterator<Item = Value<'input>>) {
    let has_children = |value: &Value| matches!(value, Value::Array(_) | Value::Table(_));
    let mut pending: Vec<Value> = values.filter(has_children).collect();
    while let Some(mut value) = pending.pop() {
        match &mut value {
            Value::Array(array) => pending.extend(array.values.drain(..).filter(has_children)),
            Value::Table(table) => {
                pending.extend(table.entries.drain(..).map(|(_, value)| value).filter(has_children))
            }
            _ => {}
        }
    }
}
