//! Puts each value in its table, and refuses to define anything twice.
//!
//! A table that is being filled is *open*: it has been moved out of its parent onto a stack, and
//! goes back when it is closed. So a key costs the same however deep its table lies.

use std::borrow::Cow;
use std::mem;

use ll1::{Error, Span};

use super::value::{Array, Origin, Table, Value};

/// A key such as `a` or `a.b.c`. Only a dotted one allocates.
pub struct Key<'input> {
    pub first: KeyPart<'input>,
    pub rest: Vec<KeyPart<'input>>,
}

/// One name of a key, and where it is written, with any quotes.
pub struct KeyPart<'input> {
    name: Cow<'input, str>,
    span: Span,
}

impl<'input> KeyPart<'input> {
    pub fn new(name: impl Into<Cow<'input, str>>, span: Span) -> Self {
        Self { name: name.into(), span }
    }
}

#[derive(Default)]
pub struct Builder<'input> {
    /// The innermost open table.
    current: Table<'input>,
    /// The open tables around it, from the root.
    parents: Vec<Parent<'input>>,
}

struct Parent<'input> {
    table: Table<'input>,
    /// The entry that the next open table was taken from. An inline table has none.
    position: Option<usize>,
}

impl<'input> Builder<'input> {
    /// Opens the table of `[key]`.
    pub fn begin_table(&mut self, key: Key<'input>) -> Result<(), Error> {
        self.close_to(0);
        let KeyPart { name, span } = self.open_parents(key, Origin::Implied)?;
        let (position, _) = self.current.find_or_insert(name, implied_table);
        match self.current.entry_mut(position) {
            (_, Value::Table(table)) if table.origin == Origin::Implied => {
                table.origin = Origin::Header;
            }
            (name, value) => return Err(Error::at(span, already_defined(name, value))),
        }
        self.open(position);
        Ok(())
    }

    /// Opens a new table at the end of the array of `[[key]]`.
    pub fn begin_array_element(&mut self, key: Key<'input>) -> Result<(), Error> {
        self.close_to(0);
        let KeyPart { name, span } = self.open_parents(key, Origin::Implied)?;
        let empty_array = || Value::Array(Array { values: Vec::new(), has_headers: true });
        let (position, _) = self.current.find_or_insert(name, empty_array);
        match self.current.entry_mut(position) {
            (_, Value::Array(array)) if array.has_headers => {
                array.values.push(Value::Table(Table::new(Origin::Header)));
            }
            (name, value) => return Err(Error::at(span, already_defined(name, value))),
        }
        self.open(position);
        Ok(())
    }

    /// Makes the entry of `key = …`. Gives the depth to pass to [`assign`](Self::assign).
    #[inline]
    pub fn begin_value(&mut self, key: Key<'input>) -> Result<usize, Error> {
        let depth = self.parents.len();
        let KeyPart { name, span } = self.open_parents(key, Origin::DottedKey)?;
        let (position, is_new) = self.current.find_or_insert(name, || UNASSIGNED);
        if !is_new {
            let (name, value) = self.current.entry_mut(position);
            return Err(Error::at(span, already_defined(name, value)));
        }
        Ok(depth)
    }

    /// Gives the newest entry its value, and closes the tables that its key opened.
    #[inline]
    pub fn assign(&mut self, depth: usize, value: Value<'input>) {
        if let Some(unassigned) = self.current.last_value_mut() {
            *unassigned = value;
        }
        self.close_to(depth);
    }

    pub fn begin_inline_table(&mut self) {
        self.push(Table::new(Origin::Inline), None);
    }

    pub fn end_inline_table(&mut self) -> Table<'input> {
        let parent = self.parents.pop().expect("an inline table is open");
        mem::replace(&mut self.current, parent.table)
    }

    /// After an error, which may have been in a header, it is unknown where keys belong. So those
    /// up to the next header go to a table outside the document, and clash only with each other.
    pub fn abandon_section(&mut self) {
        self.close_to(0);
        self.push(Table::default(), None);
    }

    /// The root table.
    pub fn finish(&mut self) -> Table<'input> {
        self.close_to(0);
        mem::take(&mut self.current)
    }

    /// Opens the table that each part of a key but the last names, and gives the last.
    #[inline]
    fn open_parents(&mut self, key: Key<'input>, by: Origin) -> Result<KeyPart<'input>, Error> {
        let mut part = key.first;
        for next in key.rest {
            self.open_parent(mem::replace(&mut part, next), by)?;
        }
        Ok(part)
    }

    /// A header may pass through any table that is not inline. A dotted key defines the tables
    /// that it passes through, so nothing else may have done so.
    fn open_parent(&mut self, part: KeyPart<'input>, by: Origin) -> Result<(), Error> {
        let KeyPart { name, span } = part;
        let (position, _) = self.current.find_or_insert(name, implied_table);
        let is_header = by == Origin::Implied;
        match self.current.entry_mut(position) {
            (_, Value::Table(table)) if table.origin == Origin::Implied => table.origin = by,
            (_, Value::Table(table)) if table.origin == Origin::DottedKey => {}
            (_, Value::Table(table)) if table.origin == Origin::Header && is_header => {}
            (_, Value::Array(array)) if array.has_headers && is_header => {}
            (name, value) => {
                let message = already_defined(name, value) + ", so this key cannot add to it";
                return Err(Error::at(span, message));
            }
        }
        self.open(position);
        Ok(())
    }

    fn open(&mut self, position: usize) {
        let table = mem::take(self.table_at(position));
        self.push(table, Some(position));
    }

    fn push(&mut self, table: Table<'input>, position: Option<usize>) {
        self.parents.push(Parent { table: mem::replace(&mut self.current, table), position });
    }

    /// Closes tables until the current one has only `depth` parents.
    #[inline]
    fn close_to(&mut self, depth: usize) {
        while self.parents.len() > depth
            && let Some(parent) = self.parents.pop()
        {
            let closed = mem::replace(&mut self.current, parent.table);
            if let Some(position) = parent.position {
                *self.table_at(position) = closed;
            }
        }
    }

    /// The table that an entry stands for: itself, or the last of its array.
    fn table_at(&mut self, position: usize) -> &mut Table<'input> {
        let value = match self.current.entry_mut(position).1 {
            Value::Array(array) => array.values.last_mut(),
            value => Some(value),
        };
        match value {
            Some(Value::Table(table)) => table,
            _ => unreachable!("only tables and arrays of tables are opened"),
        }
    }
}

/// Holds a key's place while its value is read.
const UNASSIGNED: Value<'static> = Value::Boolean(false);

fn implied_table<'input>() -> Value<'input> {
    Value::Table(Table::new(Origin::Implied))
}

#[cold]
fn already_defined(name: &str, value: &Value) -> String {
    let kind = match value {
        Value::Table(table) if table.origin == Origin::Inline => " as an inline table",
        Value::Table(_) => " as a table",
        Value::Array(array) if array.has_headers => " as an array of tables",
        Value::Array(_) => " as an inline array",
        _ => "",
    };
    format!("{name:?} is already defined{kind}")
}
