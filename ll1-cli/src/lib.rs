//! The command `ll1`, as a library for its own program, example and fuzzer. Install the command instead:
//! anything here may change in any release.
//!
//! `file` reads a file, `grammar` finds what the compiler needs in it, and each module of `commands` does
//! one thing with that.

#![forbid(unsafe_code)]

mod commands;
mod explain;
mod failure;
mod file;
mod generator;
mod grammar;
mod interpreter;
mod mend;
pub mod notation;
mod output;
mod snippets;

use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    failure::exit_code(commands::CommandLine::parse().run())
}

/// Runs `ll1 explain`, for the example of that name, which has a command line of its own.
pub fn explain(grammar: &Path, input: Option<&str>, page: Option<&Path>) -> ExitCode {
    failure::exit_code(explain::run(grammar, grammar::Choice::default(), input, page, ""))
}
