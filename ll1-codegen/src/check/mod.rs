//! The checks: whether a model can become a parser, and if not, the errors that say why.

pub mod diagnose;
pub mod lexer;
pub mod lower;
pub mod settle;
pub mod size_limits;
