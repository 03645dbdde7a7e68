//! The `toml` example's parser.

#[path = "../../examples/toml/document/mod.rs"]
pub mod document;
#[path = "../../examples/toml/grammar.rs"]
pub mod grammar;
