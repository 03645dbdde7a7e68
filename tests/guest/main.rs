//! Generated code is a guest in the user's crate, and must work whatever its edition, lints, macros
//! and names.
//!
//! The modules are `pub` because some lints look only at what a crate exports.

pub mod editions;
#[cfg(unix)]
mod editor;
pub mod generics;
pub mod grouping;
pub mod lints;
pub mod macros;
pub mod names;
pub mod patterns;
