//! The `lua` example's parser.

#[path = "../../examples/common/mod.rs"]
pub mod common;
#[path = "../../examples/lua/grammar.rs"]
pub mod grammar;
#[path = "../../examples/lua/literals.rs"]
pub mod literals;
