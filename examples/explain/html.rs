//! The report as one web page, with no script and nothing to fetch.

use crate::document::{Cell, Document, PageBlock, Section, Table, TableKind, Tone};
use crate::drawing::{Drawing, LABEL_HEIGHT, Label, LabelKind};

/// In a wider table, what a cell stands for shows only when it is pointed at.
const MAX_COLUMNS_WITH_DETAIL: usize = 9;

pub fn render(document: &Document) -> String {
    let title = escape(&document.title);
    let verdict =
        |(tone, text): &(Tone, String)| format!("<li{}>{}</li>", class(*tone), escape(text));
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<header><h1>{title}</h1><ul>{verdicts}</ul></header>
<main>
{sections}</main>
</body>
</html>
"#,
        style = include_str!("page.css"),
        verdicts = join(&document.verdicts, verdict),
        sections = join(&document.sections, section),
    )
}

/// Every string of the document goes through here, so that it stays text.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

fn join<T>(items: &[T], markup: impl Fn(&T) -> String) -> String {
    items.iter().map(markup).collect()
}

fn class(tone: Tone) -> &'static str {
    match tone {
        Tone::Plain => "",
        Tone::Good => r#" class="good""#,
        Tone::Bad => r#" class="bad""#,
    }
}

fn section(section: &Section) -> String {
    let blocks = join(&section.blocks, block);
    format!("<section>\n<h2>{}</h2>\n{blocks}</section>\n", escape(section.title))
}

fn block(block: &PageBlock) -> String {
    match block {
        PageBlock::Paragraph(tone, text) => format!("<p{}>{}</p>\n", class(*tone), prose(text)),
        PageBlock::Listing(lines) => listing(lines),
        PageBlock::Table(content) => table(content),
        PageBlock::Problem { headline, notes } => {
            let note = |(text, lines): &(String, String)| {
                format!("<p>{}</p>{}", prose(text), listing(lines))
            };
            format!("<article><h3>{}</h3>\n{}</article>\n", prose(headline), join(notes, note))
        }
        PageBlock::Tree { drawing, .. } => tree(drawing),
    }
}

/// Sets what is between backticks as code, unless a name has a backtick of its own.
fn prose(text: &str) -> String {
    let parts: Vec<_> = text.split('`').collect();
    if parts.len() % 2 == 0 || parts.iter().skip(1).step_by(2).any(|code| code.is_empty()) {
        return escape(text);
    }
    let pair = |pair: &[&str]| match pair {
        [words, code] => format!("{}<code>{}</code>", escape(words), escape(code)),
        _ => escape(pair[0]),
    };
    parts.chunks(2).map(pair).collect()
}

fn listing(lines: &str) -> String {
    if lines.is_empty() {
        String::new()
    } else {
        format!("<pre>{}</pre>\n", escape(lines.trim_end()))
    }
}

fn table(table: &Table) -> String {
    let kind = match table.kind {
        TableKind::List => "list",
        TableKind::Grid => "grid",
        TableKind::Trace => "trace",
    };
    let cell = |cell: &Cell| {
        let (tone, text, detail) = (class(cell.tone), escape(&cell.text), escape(&cell.detail));
        if detail.is_empty() {
            format!("<td{tone}>{text}</td>")
        } else if table.header.len() > MAX_COLUMNS_WITH_DETAIL {
            format!(r#"<td{tone} title="{detail}">{text}</td>"#)
        } else {
            format!("<td{tone}>{text}<small>{detail}</small></td>")
        }
    };
    let header = join(&table.header, |name| format!(r#"<th scope="col">{}</th>"#, escape(name)));
    let rows = join(&table.rows, |row| format!("<tr>{}</tr>\n", join(row, cell)));
    format!(
        "<div class=\"scroll\"><table class=\"{kind}\">\n\
         <thead><tr>{header}</tr></thead>\n<tbody>\n{rows}</tbody></table></div>\n"
    )
}

fn tree(Drawing { width, height, labels }: &Drawing) -> String {
    let half = LABEL_HEIGHT / 2;
    let edge = |label: &Label| {
        let Some(parent) = label.parent.map(|parent| &labels[parent]) else { return String::new() };
        format!("M{} {}L{} {}", parent.x, parent.y + half, label.x, label.y - half)
    };
    let label = |Label { text, kind, x, y, width, .. }: &Label| {
        let (class, radius) = match kind {
            LabelKind::Rule => ("rule", half),
            LabelKind::Token => ("token", 4),
            LabelKind::Empty => ("empty", 4),
        };
        format!(
            "<g class=\"{class}\"><rect x=\"{}\" y=\"{}\" width=\"{width}\" height=\"{LABEL_HEIGHT}\" \
             rx=\"{radius}\"></rect><text x=\"{x}\" y=\"{y}\">{}</text></g>\n",
            x - width / 2,
            y - half,
            escape(text),
        )
    };
    format!(
        "<div class=\"scroll\"><svg role=\"img\" aria-label=\"The parse tree\" width=\"{width}\" \
         height=\"{height}\">\n<path d=\"{}\"></path>\n{}</svg></div>\n",
        join(labels, edge),
        join(labels, label),
    )
}
