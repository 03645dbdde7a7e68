//! The back end: from a grammar that passed every check to control flow, tables and Rust code.

pub mod brackets;
pub mod dominators;
pub mod emit;
pub mod flow;
pub mod lexer;
pub mod nesting;
mod regions;
pub mod tables;
