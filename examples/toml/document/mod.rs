//! The values of a TOML document, and all that the grammar's actions need to make them.

mod builder;
pub mod datetime;
mod index;
pub mod numbers;
pub mod strings;
mod value;

pub use builder::{Builder, Key, KeyPart};
pub use value::{Table, Value};
