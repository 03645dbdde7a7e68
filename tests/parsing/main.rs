//! What a generated parser makes of valid input: trees, actions, operators, rewrites and traces.

mod actions;
mod arena;
mod attributes;
mod grammar_reads_back;
mod lookahead_with_prefer;
mod operators;
mod parameters;
mod pascal;
mod rewriting;
mod rowan;
#[cfg(feature = "serde")]
mod serde;
mod spans;
mod syntax_tree;
mod textbook;
mod trace;
mod trees;
mod visit;
