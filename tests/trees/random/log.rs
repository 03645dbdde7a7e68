//! What the actions of a random grammar call.

use std::cell::RefCell;
use std::fmt::{self, Debug};

/// The numbers of the actions that have run.
#[derive(Default)]
pub struct Log(pub RefCell<Vec<usize>>);

/// The value of a typed rule: its action's number, operands and span.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Shown(&'static str);

impl Log {
    pub fn act(&self, number: usize, span: Option<ll1::Span>, values: &[&dyn Debug]) -> Shown {
        self.0.borrow_mut().push(number);
        let span = span.map(|span| format!("@{:?}", span.range())).unwrap_or_default();
        let values: String = values.iter().map(|value| format!("{value:?} ")).collect();
        // Leaked, because a tree in an arena holds only what is `Copy`.
        Shown(format!("Alt{number} {values}{span}").leak())
    }

    /// Gives an action a `?`, which changes the code around it.
    pub fn check(&self) -> fmt::Result {
        Ok(())
    }
}

impl Debug for Shown {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0)
    }
}
