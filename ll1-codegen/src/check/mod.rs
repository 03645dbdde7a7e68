//! The checks: whether a model can become a parser, and if not, the errors that say why.
//!
//! [`lexer`] deals with the tokens. [`lower`] turns the rules into plain BNF, [`settle`] makes
//! every decision that can be made, and [`diagnose`] explains those that cannot. [`size_limits`]
//! refuses what would be too big for rustc.

pub mod diagnose;
pub mod lexer;
pub mod lower;
pub mod plan;
pub mod settle;
pub mod size_limits;
