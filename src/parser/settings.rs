//! The settings of a generated `Parser`: its limits, and what it does at an error.

/// How many recursive rules may be open, unless `max_depth` is called.
pub const DEFAULT_MAX_DEPTH: usize = 10_000_000;

/// How many errors are reported, unless `max_errors` is called.
pub const DEFAULT_MAX_ERRORS: usize = 100;

/// Stops at the first error.
#[derive(Clone, Copy, Debug)]
pub struct Strict;

/// Goes on, until it has this many errors.
#[derive(Clone, Copy, Debug)]
pub struct Recovering(pub usize);
