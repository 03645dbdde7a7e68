//! Markdown tables, and their places in the manual.

use std::fs;
use std::path::PathBuf;

use crate::{Result, package};

/// The option with which each program puts its tables in `docs/performance.md`.
pub const WRITE_DOCS: &str = "--write-docs";

/// A table whose columns line up as plain text too.
pub fn table<const N: usize>(heading: [&str; N], rows: &[[String; N]]) -> String {
    let heading = heading.map(str::to_owned);
    let widths: [usize; N] = std::array::from_fn(|column| {
        rows.iter().chain([&heading]).map(|row| row[column].chars().count()).fold(3, usize::max)
    });
    let rule = widths.map(|width| "-".repeat(width));
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths).map(|(cell, width)| format!("| {cell:width$} "));
        cells.collect::<String>() + "|\n"
    };
    [&heading, &rule].into_iter().chain(rows).map(line).collect()
}

/// A target, and whether it was met.
pub fn verdict(target: &str, met: bool) -> String {
    format!("{target}: {}", if met { "met" } else { "**missed**" })
}

/// A file of the manual.
pub fn docs(file: &str) -> PathBuf {
    package().join("../docs").join(file)
}

/// Prints a section and, if asked, puts it between its two markers in the manual.
pub fn publish(section: &str, text: &str, write_docs: bool) -> Result {
    println!("{text}");
    if !write_docs {
        return Ok(());
    }
    let path = docs("performance.md");
    let page = fs::read_to_string(&path)?;
    let (open, close) = (format!("<!-- {section} -->"), format!("<!-- /{section} -->"));
    let missing = || format!("{} lacks `{open}` and `{close}`", path.display());
    let (before, rest) = page.split_once(&open).ok_or_else(missing)?;
    let (_, after) = rest.split_once(&close).ok_or_else(missing)?;
    Ok(fs::write(&path, format!("{before}{open}\n\n{text}\n{close}{after}"))?)
}
