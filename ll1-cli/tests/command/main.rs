//! The command `ll1`, run as a user runs it.

mod check;
mod fix;
mod program;
mod sandbox;
