//! The lexer's tables.

pub mod automaton;
pub mod label;
pub mod pairs;
