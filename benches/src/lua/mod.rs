//! The `lua` example's parser, and its variants.

mod arena_strings;
// An example cannot be a dependency, and this must run exactly its grammar: hence `#[path]`.
#[path = "../../../examples/common/mod.rs"]
pub mod common;
#[path = "../../../examples/lua/grammar.rs"]
pub mod grammar;
#[path = "../../../examples/lua/literals.rs"]
pub mod literals;

variant!(arena, "lua_arena");
#[cfg(feature = "baseline")]
variant!(baseline, "lua_baseline");
variant!(contextual, "lua_contextual");
