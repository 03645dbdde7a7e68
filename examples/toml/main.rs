//! Checks TOML files, and shows every error in each. With `--format`, it also prints each file laid
//! out anew.
//!
//! ```text
//! cargo run --example toml -- [--format] FILE...
//! ```

#[path = "../common/check.rs"]
mod check;
// The command wants only a verdict, so it looks at no value.
#[cfg_attr(not(test), allow(dead_code))]
mod document;
mod format;
mod grammar;
#[cfg(test)]
mod tests;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

fn main() -> ExitCode {
    let mut paths: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let formats = paths.extract_if(.., |path| path == Path::new("--format")).count() > 0;
    let read = if formats { read_and_print } else { read_utf8 };
    check::paths("toml [--format]", &paths, read, errors)
}

/// Prints the file formatted, and gives it as it was, since that is what its errors point into.
fn read_and_print(path: &Path) -> Result<String, String> {
    let text = read_utf8(path)?;
    let mut stdout = io::stdout();
    let printed = stdout.write_all(format::format(&text).as_bytes()).and_then(|()| stdout.flush());
    printed.map_err(|error| format!("cannot print {}: {error}", path.display()))?;
    Ok(text)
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
