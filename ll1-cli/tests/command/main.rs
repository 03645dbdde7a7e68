//! The command `ll1`, run as a user runs it.

mod check;
mod convert;
mod explain;
mod fix;
mod notations;
mod program;
mod sandbox;
