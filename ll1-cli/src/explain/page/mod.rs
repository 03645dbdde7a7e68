//! The report as one web page, with no script and nothing to fetch.

mod diagram;
mod markup;
mod rules;
mod table;
mod tree;

use self::markup::{class, escape, join, listing, prose};
use self::rules::Rules;
use crate::explain::document::{Document, PageBlock, Section, Tone};
use crate::explain::source::Source;

/// A longer section starts folded.
const MAX_OPEN_LINES: usize = 60;

pub fn render(document: &Document, source: &Source) -> String {
    let rules = Rules::new(source);
    let title = escape(&document.title);
    let verdict =
        |(tone, text): &(Tone, String)| format!("<li{}>{}</li>", class(*tone), prose(text));
    let link = |Section { title, .. }: &Section| {
        format!(r##"<a href="#{}">{}</a>"##, anchor(title), escape(title))
    };
    format!(
        r##"<!DOCTYPE html>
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
<header><h1>{title}</h1><ul>{verdicts}</ul>
{caveats}</header>
<nav aria-label="Sections"><a href="#rules">Rules</a>{links}</nav>
<main>
<section id="rules"><details open><summary><h2>Rules</h2></summary>
{diagrams}</details></section>
{sections}</main>
</body>
</html>
"##,
        style = include_str!("style.css"),
        verdicts = join(&document.verdicts, verdict),
        caveats = join(&document.caveats, |(tone, text)| paragraph(*tone, text)),
        links = join(&document.sections, link),
        diagrams = rules.render(),
        sections = join(&document.sections, |each| section(each, &rules)),
    )
}

fn anchor(title: &str) -> String {
    title.to_lowercase().replace(['(', ')'], "").replace(' ', "-")
}

fn section(Section { title, blocks }: &Section, rules: &Rules<'_>) -> String {
    let lines: usize = blocks.iter().map(lines).sum();
    let (open, size) = match lines {
        ..=MAX_OPEN_LINES => (" open", String::new()),
        _ => ("", format!("<small>{lines} lines</small>")),
    };
    format!(
        "<section id=\"{}\"><details{open}><summary><h2>{}</h2>{size}</summary>\n{}</details></section>\n",
        anchor(title),
        escape(title),
        join(blocks, |each| block(each, rules)),
    )
}

/// Roughly how long a block is.
fn lines(block: &PageBlock) -> usize {
    match block {
        PageBlock::Paragraph(..) | PageBlock::Tree { .. } => 1,
        PageBlock::Listing(text) => text.lines().count(),
        PageBlock::Table(table) => table.rows.len(),
        PageBlock::Problem { notes, .. } => {
            1 + notes.iter().map(|(_, listing)| 1 + listing.lines().count()).sum::<usize>()
        }
    }
}

fn block(block: &PageBlock, rules: &Rules<'_>) -> String {
    match block {
        PageBlock::Paragraph(tone, text) => paragraph(*tone, text),
        PageBlock::Listing(lines) => listing(lines),
        PageBlock::Table(content) => table::render(content, rules),
        PageBlock::Problem { headline, notes } => {
            let note = |(text, lines): &(String, String)| {
                format!("<p>{}</p>{}", prose(text), listing(lines))
            };
            format!("<article><h3>{}</h3>\n{}</article>\n", prose(headline), join(notes, note))
        }
        PageBlock::Tree { drawing, .. } => tree::render(drawing),
    }
}

fn paragraph(tone: Tone, text: &str) -> String {
    format!("<p{}>{}</p>\n", class(tone), prose(text))
}
