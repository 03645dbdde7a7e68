//! What the report says, section by section.

mod bottom_up;
mod conflicts;
mod parses;
mod top_down;
mod unreachable;
mod verdicts;

use ll1_core::textbook::slr::{SlrTable, TooLarge};
use ll1_core::textbook::{Class, Spelling};
use ll1_core::transform::to_ll1;
use ll1_core::{Analysis, Grammar, TerminalId};

use self::unreachable::Pruned;
use self::verdicts::Verdicts;
use crate::explain::document::{Cell, Document, PageBlock, Table, TableKind, Tone};
use crate::explain::source::Source;
use crate::output::listed;

/// No reader gains from a larger parsing table, or from more of any list.
const MAX_TABLE_CELLS: usize = 200_000;
const MAX_LISTED: usize = 50;

pub fn build(title: &str, source: &Source, input: Option<&str>) -> Document {
    let reading = &source.reading;
    let written = Subject::new(&reading.grammar);
    let pruned = Pruned::new(&written);
    let cured = pruned.as_ref().filter(|pruned| !written.analysis.is_ll1() && pruned.is_ll1());
    let needs_rewriting = !written.analysis.is_ll1() && cured.is_none();
    let transformed = needs_rewriting.then(|| to_ll1(written.grammar));
    let changed = transformed.as_ref().filter(|transformed| !transformed.changed.is_empty());
    let rewritten = changed.map(|it| &it.grammar).or(cured.map(|it| &it.grammar)).map(Subject::new);
    let slr = SlrTable::new(written.grammar);
    let verdicts = Verdicts { class: Class::of(written.grammar), source, pruned: pruned.as_ref() };

    let mut sections = vec![
        top_down::productions(&written, &reading.notes),
        top_down::sets(&written),
        top_down::table(&written),
    ];
    sections.extend(conflicts::section(&written, pruned.as_ref()));
    if !written.analysis.is_ll1() {
        sections.push(top_down::rewritten(rewritten.as_ref()));
    }
    sections.push(verdicts.section());
    sections.extend(bottom_up::sections(&written, slr.as_ref()));
    if let Some(input) = input {
        let parsers = parses::Parsers {
            written: &written,
            rewritten: rewritten.as_ref(),
            slr: slr.as_ref().ok(),
        };
        sections.extend(parsers.sections(reading.tokens(input)));
    }
    Document {
        title: title.to_owned(),
        verdicts: verdicts.headline(),
        caveats: verdicts.caveats(),
        sections,
    }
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

/// What to say after a list that stopped at [`MAX_LISTED`] of `total`.
fn left_out(total: usize) -> Option<PageBlock> {
    (total > MAX_LISTED).then(|| PageBlock::plain(format!("… and {} more.", total - MAX_LISTED)))
}

/// The first few of these names, for a sentence.
fn some_names(names: &[&str]) -> String {
    listed(names.iter().map(|name| format!("`{name}`"))).unwrap_or_default()
}
