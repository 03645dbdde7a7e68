//! The grammar, its sets, its LL(1) table and its rewriting.

use ll1_core::textbook::{Remark, write_bnf};
use ll1_core::{ProductionId, RuleId, TerminalSet};

use super::{Subject, entries, grid};
use crate::explain::document::{Cell, PageBlock, Section, TableKind, Tone};
use crate::output::counted;

pub(super) fn productions(subject: &Subject<'_>, notes: &[Remark]) -> Section {
    let Subject { grammar, analysis, spelling } = subject;
    let rows =
        grammar.productions().map(|id| [id.number().to_string().into(), production(subject, id)]);
    let mut blocks = vec![PageBlock::table(TableKind::List, ["#", "Production"], rows)];

    let usefulness = analysis.usefulness();
    let mut useless = |fault: &str, is_useful: &dyn Fn(RuleId) -> bool| {
        let rules = grammar.rules().filter(|&rule| !is_useful(rule));
        let names: Vec<_> = rules.map(|rule| format!("`{}`", spelling.rule(rule))).collect();
        if !names.is_empty() {
            blocks.push(PageBlock::Paragraph(Tone::Bad, format!("{fault}: {}", names.join(", "))));
        }
    };
    useless("Unreachable from the start symbol", &|rule| usefulness.is_reachable(rule));
    useless("Unproductive (deriving no string)", &|rule| usefulness.is_productive(rule));

    let note =
        |note: &Remark| PageBlock::plain(format!("Note on line {}: {}", note.line, note.message));
    blocks.extend(notes.iter().map(note));
    Section { title: "Grammar", blocks }
}

fn production(Subject { grammar, spelling, .. }: &Subject<'_>, id: ProductionId) -> Cell {
    let production = grammar.production(id);
    let mut cell = Cell::rule(spelling.rule(production.rule));
    cell.text += if production.symbols.is_empty() { " -> ε" } else { " ->" };
    for &symbol in &production.symbols {
        let start = cell.text.len() + 1;
        cell.text.extend([" ", spelling.symbol(symbol)]);
        cell.rules.extend(symbol.rule().map(|_| start..cell.text.len()));
    }
    cell
}

pub(super) fn sets(subject: &Subject<'_>) -> Section {
    let sets = subject.analysis.sets();
    let show = |set: &TerminalSet, with_empty: bool| {
        let members = subject.columns().filter(|&terminal| set.contains(terminal));
        let members = members.map(|terminal| subject.spelling.terminal(terminal));
        let members: Vec<_> = members.chain(with_empty.then_some("ε")).collect();
        if members.is_empty() { "∅".to_owned() } else { members.join(" ") }
    };
    let rows = subject.grammar.rules().map(|rule| {
        let name = Cell::rule(subject.spelling.rule(rule));
        let is_nullable = sets.is_nullable(rule);
        let nullable = if is_nullable { "yes" } else { "no" }.to_owned();
        let (first, follow) = (show(sets.first(rule), is_nullable), show(sets.follow(rule), false));
        [name, nullable.into(), first.into(), follow.into()]
    });
    let table = PageBlock::table(TableKind::List, ["Rule", "Nullable", "FIRST", "FOLLOW"], rows);
    Section { title: "Sets", blocks: vec![table, PageBlock::plain("`$` is the end of input.")] }
}

pub(super) fn table(subject: &Subject<'_>) -> Section {
    let Subject { grammar, analysis, spelling } = subject;
    let cell = |rule, terminal| {
        let productions = analysis.table().cell(rule, terminal).iter();
        let detail: Vec<_> = productions.clone().map(|&id| spelling.production(id)).collect();
        Cell { detail: detail.join("\n"), ..entries(productions.map(|id| id.number().to_string())) }
    };
    let rows = grammar.rules().map(|rule| {
        let cells = subject.columns().map(|terminal| cell(rule, terminal));
        std::iter::once(Cell::rule(spelling.rule(rule))).chain(cells).collect()
    });
    let names = subject.columns().map(|terminal| spelling.terminal(terminal));
    let header = std::iter::once("").chain(names).map(String::from).collect();

    let cells = grammar.rules().flat_map(|rule| analysis.table().row(rule));
    let verdict = match cells.filter(|(_, productions)| productions.len() > 1).count() {
        0 => PageBlock::plain("No cell has more than one production."),
        clashes => {
            let cells = counted(clashes, "cell");
            PageBlock::Paragraph(Tone::Bad, format!("Productions clash in {cells}."))
        }
    };
    Section { title: "LL(1) table", blocks: vec![grid(header, rows), verdict] }
}

pub(super) fn rewritten(rewritten: Option<&Subject<'_>>) -> Section {
    let blocks = match rewritten {
        None => vec![PageBlock::plain("Neither factoring nor removing left recursion helps here.")],
        Some(Subject { grammar, analysis, .. }) => {
            let verdict = match analysis.conflicts().len() + analysis.left_recursions().len() {
                0 => "This has the same language, and is LL(1).".to_owned(),
                left => {
                    format!("This has the same language, but still {}.", counted(left, "conflict"))
                }
            };
            let verdict = PageBlock::Paragraph(Tone::of(analysis.is_ll1()), verdict);
            vec![PageBlock::Listing(write_bnf(grammar)), verdict]
        }
    };
    Section { title: "Rewritten grammar", blocks }
}
