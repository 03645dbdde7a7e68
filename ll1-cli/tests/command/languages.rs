//! Grammars of the repository, each both compiled and as a file for the command.

// Only the parsers are wanted here, and not all that the examples do with them.
#![allow(dead_code)]

pub const JSON: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/json/grammar.rs");
pub const TOML: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/toml/grammar.rs");
pub const LUA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/lua/grammar.rs");
pub const TEMPLATE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/template/grammar.rs");
pub const GRAPHQL: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../tests/lexer/graphql/grammar.rs");

#[path = "../../../examples/json"]
pub mod json {
    pub mod grammar;
    pub mod scalars;
}

#[path = "../../../examples/toml"]
pub mod toml {
    pub mod document;
    pub mod grammar;
}

#[path = "../../../tests/lexer/graphql/grammar.rs"]
pub mod graphql;
