//! The errors that a generated parser reports itself. It leaves syntax errors to the interpreter.

use alloc::boxed::Box;

use crate::values::Span;

/// What `?` in an action converts to.
pub type ActionError = Box<dyn core::error::Error + Send + Sync>;

/// Why a generated parser stopped, if not for a syntax error.
#[derive(Debug)]
pub enum Interruption {
    /// An action failed, on the alternative with this span.
    Action(ActionError, Span),
    /// The stack was full when this token was next.
    TooDeep(Span),
}
