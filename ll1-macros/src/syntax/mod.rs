//! From Rust tokens to a syntax tree.
