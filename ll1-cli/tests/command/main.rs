//! The command `ll1`, run as a user runs it.

mod check;
mod convert;
mod coverage;
mod explain;
mod fix;
mod generate;
mod languages;
mod notations;
mod parse;
mod program;
mod sandbox;
