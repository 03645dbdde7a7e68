//! What the actions of a random grammar call.

use std::cell::RefCell;
use std::fmt::{self, Debug};
use std::ops::Range;

/// The numbers of the actions that have run.
#[derive(Default)]
pub struct Log(pub RefCell<Vec<usize>>);

/// The value of a typed rule: its action's number, span and operands.
#[derive(Clone, Default, PartialEq)]
pub struct Shown(String);

impl Log {
    pub fn act(&self, number: usize, span: Option<ll1::Span>, values: &[&dyn Debug]) -> Shown {
        self.0.borrow_mut().push(number);
        let span = span.map(|span| span_word(span.range())).unwrap_or_default();
        let values: String = values.iter().map(|value| format!(" {value:?}")).collect();
        Shown(format!("Alt{number} {span}{values}"))
    }

    /// Gives an action a `?`, which changes the code around it.
    pub fn check(&self) -> fmt::Result {
        Ok(())
    }
}

impl Debug for Shown {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(&self.0)
    }
}

/// An empty span may stand anywhere in its gap.
pub fn span_word(span: Range<usize>) -> String {
    if span.start == span.end { "@".into() } else { format!("@{span:?}") }
}

/// A value's labels, tokens, spans, options and lists, without the names of types and fields.
pub fn essence(value: &dyn Debug) -> Vec<String> {
    let text = format!("{value:?}").replace('[', " [ ").replace(']', " ] ");
    let starts = ["Alt", "t", "@", "Some", "None", "[", "]"];
    let words = text.split([' ', '(', ')', ',', '"']);
    words
        .filter(|word| starts.iter().any(|start| word.starts_with(start)))
        .map(Into::into)
        .collect()
}
