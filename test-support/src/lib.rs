//! What the tests of the `ll1` crates share: independent implementations to compare with, random
//! grammars, and readers of the corpora.
//!
//! It uses `ll1-core` only to hold grammars. It calls none of the analyses that it is there to check.

pub mod corpus;
pub mod earley;
mod json_value;
pub mod mutation;
mod notation;
pub mod overlapping;
pub mod random;
pub mod strings;
pub mod trees;
pub mod written;

pub use notation::{grammar, names, show, terminals};
