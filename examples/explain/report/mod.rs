//! What the report says, section by section.

mod bottom_up;
mod conflicts;
mod parses;
mod top_down;

use ll1_core::lookahead::LeastK;
use ll1_core::textbook::slr::{SlrTable, TooLarge};
use ll1_core::textbook::{Class, Reading, Spelling};
use ll1_core::transform::to_ll1;
use ll1_core::{Analysis, Grammar, TerminalId};

use crate::document::{Cell, Document, PageBlock, Section, Table, TableKind, Tone};

/// No reader gains from a larger parsing table, or from more of any list.
const MAX_TABLE_CELLS: usize = 200_000;
const MAX_LISTED: usize = 50;

pub fn build(title: &str, reading: &Reading, input: Option<&str>) -> Document {
    let written = Subject::new(&reading.grammar);
    let transformed = (!written.analysis.is_ll1()).then(|| to_ll1(written.grammar));
    let changed = transformed.as_ref().filter(|transformed| !transformed.changed.is_empty());
    let rewritten = changed.map(|transformed| Subject::new(&transformed.grammar));
    let slr = SlrTable::new(written.grammar);
    let class = Class::of(written.grammar);

    let mut sections = vec![
        top_down::productions(&written, &reading.notes),
        top_down::sets(&written),
        top_down::table(&written),
    ];
    sections.extend(conflicts::section(&written));
    if !written.analysis.is_ll1() {
        sections.push(top_down::rewritten(rewritten.as_ref()));
    }
    sections.push(class_section(class));
    sections.extend(bottom_up::sections(&written, slr.as_ref()));
    if let Some(input) = input {
        let parsers = parses::Parsers {
            written: &written,
            rewritten: rewritten.as_ref(),
            slr: slr.as_ref().ok(),
        };
        sections.extend(parsers.sections(reading.tokens(input)));
    }
    Document { title: title.to_owned(), verdicts: verdicts(class), sections }
}

/// A grammar with what every section needs to know of it.
struct Subject<'a> {
    grammar: &'a Grammar,
    analysis: Analysis,
    spelling: Spelling<'a>,
}

type SlrResult<'a> = Result<&'a SlrTable<'a>, &'a TooLarge>;

impl<'a> Subject<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, analysis: Analysis::new(grammar), spelling: Spelling::new(grammar) }
    }

    /// Every terminal, with the end of input last as in books.
    fn columns(&self) -> impl Iterator<Item = TerminalId> + use<> {
        self.grammar.terminals().skip(1).chain([TerminalId::END])
    }
}

fn verdicts(class: Class) -> Vec<(Tone, String)> {
    let verdict =
        |holds, name| (Tone::of(holds), format!("{}{name}", if holds { "" } else { "not " }));
    let mut verdicts = vec![verdict(class.strong_ll == LeastK::Is(1), "LL(1)")];
    if let LeastK::Is(k @ 2..) = class.strong_ll {
        verdicts.push((Tone::Good, format!("strong LL({k})")));
    }
    verdicts.extend(class.slr1.map(|holds| verdict(holds, "SLR(1)")));
    verdicts
}

fn class_section(class: Class) -> Section {
    let tones = [class.strong_ll == LeastK::Is(1), class.slr1 == Some(true)].map(Tone::of);
    let sentence =
        |(tone, verdict)| PageBlock::Paragraph(tone, format!("The grammar is {verdict}."));
    let blocks = tones.into_iter().zip(class.to_string().split("; ")).map(sentence).collect();
    Section { title: "Class", blocks }
}

/// A parsing table, unless it is too large to read.
fn grid(header: Vec<String>, rows: impl ExactSizeIterator<Item = Vec<Cell>>) -> PageBlock {
    if rows.len() * header.len() > MAX_TABLE_CELLS {
        let size = format!("{} rows and {} columns", rows.len(), header.len() - 1);
        return PageBlock::plain(format!("The table is left out: it has {size}."));
    }
    PageBlock::Table(Table { kind: TableKind::Grid, header, rows: rows.collect() })
}

/// A cell of a parsing table, which clashes if it has several entries.
fn entries(entries: impl Iterator<Item = String>) -> Cell {
    let entries: Vec<_> = entries.collect();
    let tone = if entries.len() > 1 { Tone::Bad } else { Tone::Plain };
    Cell { tone, ..entries.join("/").into() }
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// What to say after a list that stopped at [`MAX_LISTED`] of `total`.
fn left_out(total: usize) -> Option<PageBlock> {
    (total > MAX_LISTED).then(|| PageBlock::plain(format!("… and {} more.", total - MAX_LISTED)))
}
