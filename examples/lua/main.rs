//! Checks the syntax of Lua 5.4 files, and shows every error in each.
//!
//! ```text
//! cargo run --example lua -- FILE...
//! ```

#[path = "../common/check.rs"]
mod check;
#[path = "../common/mod.rs"]
mod common;
// Several examples use `common`. Its tests are here, so that they run once.
#[cfg(test)]
#[path = "../common/tests.rs"]
mod common_tests;
mod grammar;
mod literals;
#[cfg(test)]
mod tests;

use std::process::ExitCode;

fn main() -> ExitCode {
    check::files(
        "lua",
        |path| {
            common::read_text_with_stand_ins(path)
                .map(|text| grammar::without_shebang(&text).to_owned())
        },
        |text| grammar::Parser::new(text).recovering().parse().errors,
    )
}
