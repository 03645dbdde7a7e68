//! What `recovering()` gives.

use alloc::vec::Vec;

use super::Error;

/// The result of a parse that goes on after errors.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Recovered<T> {
    /// The value, with a stand-in for the nearest `#[recover]` rule around each error. It is `None` if
    /// some error has no such rule around it, or a limit stopped the parse.
    pub value: Option<T>,
    /// The errors, in order of position. It is empty exactly if the input is valid.
    pub errors: Vec<Error>,
}
