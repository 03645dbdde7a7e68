//! Markdown tables, and their places in the manual.

use std::fs;
use std::ops::Range;
use std::path::PathBuf;

use crate::{Result, package};

/// The option with which each program puts its tables in `docs/performance.md`.
pub const WRITE_DOCS: &str = "--write-docs";

const PAGE: &str = "performance.md";

/// A table in two forms.
pub struct Table {
    pub printed: String,
    /// For the manual, which gives no targets.
    pub published: String,
}

/// A table whose last column, if it is headed "Target", is not published.
pub fn table<const N: usize>(heading: [&str; N], rows: &[[String; N]]) -> Table {
    let published = N - usize::from(heading.last() == Some(&"Target"));
    Table { printed: markdown(heading, rows, N), published: markdown(heading, rows, published) }
}

/// The first `columns` columns, lined up as plain text too.
fn markdown<const N: usize>(heading: [&str; N], rows: &[[String; N]], columns: usize) -> String {
    let heading = heading.map(str::to_owned);
    let widths: [usize; N] = std::array::from_fn(|column| {
        rows.iter().chain([&heading]).map(|row| row[column].chars().count()).fold(3, usize::max)
    });
    let rule = widths.map(|width| "-".repeat(width));
    let line = |row: &[String; N]| {
        let cells = row[..columns].iter().zip(widths);
        cells.map(|(cell, width)| format!("| {cell:width$} ")).collect::<String>() + "|\n"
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

/// Prints a table and, if asked, puts it between its section's two markers in the manual.
pub fn publish(section: &str, table: &Table, write_docs: bool) -> Result {
    println!("{}", table.printed);
    if write_docs {
        let mut page = fs::read_to_string(docs(PAGE))?;
        page.replace_range(place(&page, section)?, &format!("\n\n{}\n", table.published));
        fs::write(docs(PAGE), page)?;
    }
    Ok(())
}

/// The cells of the table that the manual has in a section, without its heading.
pub fn published_rows(section: &str) -> Result<Vec<Vec<String>>> {
    let page = fs::read_to_string(docs(PAGE))?;
    let lines = page[place(&page, section)?].lines().filter_map(|line| line.strip_prefix('|'));
    let cells = |line: &str| line.split_terminator('|').map(|cell| cell.trim().into()).collect();
    Ok(lines.skip(2).map(cells).collect())
}

/// What lies between the markers of a section.
fn place(page: &str, section: &str) -> Result<Range<usize>> {
    let (open, close) = (format!("<!-- {section} -->"), format!("<!-- /{section} -->"));
    let missing = || format!("docs/{PAGE} lacks `{open}` and `{close}`");
    let start = page.find(&open).ok_or_else(missing)? + open.len();
    Ok(start..start + page[start..].find(&close).ok_or_else(missing)?)
}
