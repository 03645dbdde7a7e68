//! Markdown tables, and their places in the manual.

use std::ops::Range;
use std::path::PathBuf;
use std::{fs, iter};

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
    let lines = |columns: usize| {
        let heading = heading[..columns].iter().map(|&cell| cell.to_owned()).collect();
        Vec::from_iter(iter::once(heading).chain(rows.iter().map(|row| row[..columns].to_vec())))
    };
    let published = N - usize::from(heading.last() == Some(&"Target"));
    Table { printed: markdown(&lines(N)), published: markdown(&lines(published)) }
}

/// A table of these rows, lined up as plain text too. The first is the heading, and all are equally long.
pub fn markdown(rows: &[Vec<String>]) -> String {
    let Some((heading, body)) = rows.split_first() else { return String::new() };
    let width =
        |column: usize| rows.iter().map(|row| row[column].chars().count()).fold(3, usize::max);
    let widths = Vec::from_iter((0..heading.len()).map(width));
    let rule = Vec::from_iter(widths.iter().map(|&width| "-".repeat(width)));
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths);
        cells.map(|(cell, width)| format!("| {cell:width$} ")).collect::<String>() + "|\n"
    };
    [heading, &rule].into_iter().chain(body).map(line).collect()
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

/// The cells of the table that the manual has in a section, with the heading first.
pub fn published_rows(section: &str) -> Result<Vec<Vec<String>>> {
    let page = fs::read_to_string(docs(PAGE))?;
    let lines = page[place(&page, section)?].lines().filter_map(|line| line.strip_prefix('|'));
    let cells = |line: &str| line.split_terminator('|').map(|cell| cell.trim().into()).collect();
    Ok(lines.filter(|line| !line.starts_with(" ---")).map(cells).collect())
}

/// What lies between the markers of a section.
fn place(page: &str, section: &str) -> Result<Range<usize>> {
    let (open, close) = (format!("<!-- {section} -->"), format!("<!-- /{section} -->"));
    let missing = || format!("docs/{PAGE} lacks `{open}` and `{close}`");
    let start = page.find(&open).ok_or_else(missing)? + open.len();
    Ok(start..start + page[start..].find(&close).ok_or_else(missing)?)
}
