//! What the command `ll1` asks of the compiler. No Rust code is written for it.

pub mod load;
pub mod outline;
pub mod plain;

use proc_macro2::TokenStream;

use self::outline::Outline;
use crate::{Diagnostic, Warning};

/// What the checks make of a grammar.
pub struct Inspection {
    /// It is there in spite of errors, without the parts that could not be read.
    pub outline: Outline,
    /// The same as [`compile`](crate::compile) gives.
    pub errors: Vec<Diagnostic>,
    /// Likewise.
    pub warnings: Vec<Warning>,
}

/// Checks the tokens between the braces of `grammar! { … }`.
pub fn inspect(grammar: TokenStream) -> Inspection {
    let (outline, errors, warnings) = crate::check(grammar, |checked| Outline::new(checked.model));
    Inspection { outline, errors, warnings }
}
