//! What a generated `Parser` does at an error.

/// Stops at the first error.
#[derive(Clone, Copy, Debug)]
pub struct Strict;

/// Goes on, until it has this many errors.
#[derive(Clone, Copy, Debug)]
pub struct Recovering(pub usize);
