//! The front end: from the macro's tokens to a model with every name resolved.

pub mod resolve;
pub mod syntax;
