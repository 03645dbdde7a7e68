//! The report for a terminal.

use unicode_width::UnicodeWidthStr;

use crate::explain::document::{Cell, Document, PageBlock, Table, TableKind, Tone};

/// A wider parsing table is printed in several bands.
const BAND_WIDTH: usize = 100;
/// A longer cell pushes its own row out of line instead of widening every other.
const MAX_COLUMN_WIDTH: usize = 120;
const GAP: &str = "  ";

pub fn render(document: &Document) -> String {
    let verdicts: Vec<_> = document.verdicts.iter().map(|(_, text)| text.as_str()).collect();
    let mut text = format!("{}: {}\n", document.title, verdicts.join("; "));
    text.extend(document.caveats.iter().map(|(_, caveat)| format!("  {caveat}\n")));
    for section in &document.sections {
        text += &format!("\n{}\n{}\n", section.title, "=".repeat(section.title.width()));
        text += &section.blocks.iter().map(block).collect::<Vec<_>>().join("\n");
    }
    text
}

fn block(block: &PageBlock) -> String {
    match block {
        PageBlock::Paragraph(_, text) => format!("{text}\n"),
        PageBlock::Listing(lines) | PageBlock::Tree { outline: lines, .. } => indented(lines, 2),
        PageBlock::Table(content) => indented(&table(content), 2),
        PageBlock::Problem { headline, notes } => {
            let note =
                |(text, lines): &(String, String)| format!("  = {text}\n{}", indented(lines, 6));
            format!("{headline}\n{}", notes.iter().map(note).collect::<String>())
        }
    }
}

fn indented(lines: &str, indent: usize) -> String {
    let line = |line| format!("{:indent$}{line}", "").trim_end().to_owned() + "\n";
    lines.lines().map(line).collect()
}

fn table(table: &Table) -> String {
    let is_grid = table.kind == TableKind::Grid;
    let marked = |cell: &Cell| match cell.tone {
        Tone::Bad if is_grid => format!("[{}]", cell.text),
        _ if is_grid && cell.text.is_empty() => "·".to_owned(),
        _ => cell.text.clone(),
    };
    let body = table.rows.iter().map(|row| row.iter().map(marked).collect());
    let rows: Vec<Vec<String>> = std::iter::once(table.header.clone()).chain(body).collect();
    let widest = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<_> =
        (0..table.header.len()).map(|column| widest(column).min(MAX_COLUMN_WIDTH)).collect();

    let padded = |row: &[String], column: usize| {
        let padding = " ".repeat(widths[column].saturating_sub(row[column].width()));
        let is_right = table.kind == TableKind::Trace && column == 1;
        if is_right { padding + &row[column] } else { row[column].clone() + &padding }
    };
    let band = |columns: Vec<usize>| {
        let line = |row: &Vec<String>| {
            columns.iter().map(|&column| padded(row, column) + GAP).collect::<String>() + "\n"
        };
        rows.iter().map(line).collect::<String>()
    };
    let limit = if is_grid { BAND_WIDTH } else { usize::MAX };
    bands(&widths, limit).into_iter().map(band).collect::<Vec<_>>().join("\n")
}

/// Groups of columns that fit in `limit`, each led by the first column.
fn bands(widths: &[usize], limit: usize) -> Vec<Vec<usize>> {
    let (mut bands, mut band, mut used) = (Vec::new(), vec![0], widths[0]);
    for (column, width) in widths.iter().enumerate().skip(1) {
        if band.len() > 1 && used + GAP.len() + width > limit {
            bands.push(std::mem::replace(&mut band, vec![0]));
            used = widths[0];
        }
        band.push(column);
        used += GAP.len() + width;
    }
    bands.push(band);
    bands
}
