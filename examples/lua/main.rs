//! Checks the syntax of Lua 5.4 files, and shows every error in each. With `--lint`, a key that a table
//! constructor repeats is an error too.
//!
//! ```text
//! cargo run --example lua -- [--lint] FILE...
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
mod lint;
mod literals;
#[cfg(test)]
mod tests;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

fn main() -> ExitCode {
    let mut paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    let lints = paths.extract_if(.., |path| path == Path::new("--lint")).count() > 0;
    check::paths(
        "lua [--lint]",
        &paths,
        |path| {
            common::read_text_with_stand_ins(path)
                .map(|text| grammar::without_shebang(&text).to_owned())
        },
        if lints { errors_and_findings } else { syntax_errors },
    )
}

fn syntax_errors(text: &str) -> Vec<ll1::Error> {
    grammar::Parser::new(text).recovering().parse().errors
}

/// The syntax errors, and what the lint finds in the statements that have none.
fn errors_and_findings(text: &str) -> Vec<ll1::Error> {
    let parsed = grammar::Parser::new(text).recovering().parse();
    let mut errors = parsed.errors;
    errors.extend(parsed.value.iter().flat_map(lint::repeated_keys));
    errors.sort_by_key(|error| error.span().start);
    errors
}
