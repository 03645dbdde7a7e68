//! Checks TOML files, and shows every error in each.
//!
//! ```text
//! cargo run --example toml -- FILE...
//! ```

#[path = "../common/check.rs"]
mod check;
// The command wants only a verdict, so it looks at no value.
#[cfg_attr(not(test), allow(dead_code))]
mod document;
mod grammar;
#[cfg(test)]
mod tests;

use std::fs;
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    check::files("toml", read_utf8, errors)
}

/// TOML allows no other encoding. A byte-order mark is left to the parser, which skips only one.
fn read_utf8(path: &Path) -> Result<String, String> {
    let bytes = fs::read(path).map_err(|error| format!("{}: {error}", path.display()))?;
    String::from_utf8(bytes).map_err(|error| {
        let (valid, rest) = error.as_bytes().split_at(error.utf8_error().valid_up_to());
        let valid = String::from_utf8_lossy(valid);
        let line = valid.matches('\n').count() + 1;
        let column = valid.chars().rev().take_while(|&character| character != '\n').count() + 1;
        let (path, byte) = (path.display(), rest[0]);
        format!("{path}:{line}:{column}: byte 0x{byte:02X} is not UTF-8; save the file as UTF-8")
    })
}

/// Recovery is slower, so it is kept for the files that need it.
fn errors(text: &str) -> Vec<ll1::Error> {
    if grammar::read(text).is_ok() { Vec::new() } else { grammar::errors(text) }
}
