//! The front end: from the macro's tokens to a model with every name resolved.
//!
//! [`syntax`] reads the tokens into an [`ast`], and [`resolve`] makes the model from that.

mod ast;
pub mod name_index;
pub mod resolve;
pub mod syntax;
mod typos;
