//! Checks JSON files, and shows every error in each.
//!
//! ```text
//! cargo run --example json -- FILE...
//! ```

#[path = "../common/check.rs"]
mod check;
#[path = "../common/mod.rs"]
mod common;
mod grammar;
mod scalars;
#[cfg(test)]
mod tests;

use std::process::ExitCode;

fn main() -> ExitCode {
    check::files(
        "json",
        |path| common::read_text(path),
        |text| grammar::Parser::new(text).recovering().parse().errors,
    )
}
