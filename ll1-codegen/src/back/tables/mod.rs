//! Makes of a [`Program`] the tables that the run time interprets.
//!
//! This module works out what the records say. The `ll1-tables` crate documents them, and encodes
//! them. They are data first, which the macro prints and the command `ll1` runs as it is.

mod cells;
mod instructions;
mod markers;
mod names;
mod print;
mod tokens;

use std::iter;

use ll1_core::{ProductionId, TerminalId};
use ll1_tables::{
    CellRecord, EntryPointRecord, InstructionContext, InstructionIndex, InstructionRecord, KindSet,
    MarkerRecord, NonterminalIndex, NonterminalRecord, PeekContext, ProductionIndex,
    ProductionRecord, RowStart, SYMBOL_NAME_SEPARATOR, Sections, TokenKind, TokenRecord, Word,
};

use self::cells::Cells;
use self::instructions::InstructionWriter;
pub use self::markers::named_skips;
use self::names::NameWriter;
pub use self::names::{NameTable, Rest};
pub use self::print::emit;
use super::brackets::BracketPairs;

use crate::ir::lexer::Lexer;
use crate::ir::model::Model;
use crate::ir::program::{Floor, Instruction, Program};

/// All the tables of a parser.
pub struct ParserTables<'m> {
    /// The encoded records of each section.
    pub sections: Sections<Vec<u8>>,
    /// What errors call each kind of token.
    pub token_names: Vec<&'m str>,
    /// How many tokens after the next a decision may read.
    pub max_peek: usize,
    /// What traces call each kind of token and each nonterminal.
    pub symbol_names: String,
    /// Set if the parser has several contexts.
    pub contexts: Option<ContextRecords>,
    /// Set if there is a syntax tree.
    pub markers: Option<Vec<MarkerRecord>>,
    /// Set if some rule has a `#[name]`.
    pub rule_names: Option<NameTable<'m>>,
}

/// The parser's part of [`ll1_tables::Contexts`], encoded.
pub struct ContextRecords {
    pub instructions: Vec<u8>,
    pub peeks: Vec<u8>,
}

pub fn build<'m>(
    model: &'m Model,
    program: &'m Program,
    lexer: Option<&Lexer>,
) -> ParserTables<'m> {
    let token_names = token_names(model);
    let plan = lexer.and_then(Lexer::context_plan);
    let bodies = program.bodies();
    let brackets = BracketPairs::new(model, program, &bodies);

    let mut writer = InstructionWriter::new(program, plan, &brackets);
    let entry_points: Vec<_> = (0..program.entries.len())
        .map(|entry| EntryPointRecord { start: writer.add_entry_point(entry) })
        .collect();
    let mut names = names::are_used(model).then(|| NameWriter::new(model, program));
    if let Some(names) = &mut names {
        for (entry_point, &rule) in entry_points.iter().zip(&program.entries) {
            names.add_rest(entry_point.start, &[Instruction::Call(rule, Floor::Lowest)]);
        }
    }
    let mut markers = Vec::new();
    let productions: Vec<_> = bodies
        .entries()
        .map(|(id, body)| {
            let positions = writer.add_production(id, body);
            if let Some(kinds) = &model.syntax_kinds {
                markers.extend(markers::of_production(program, id, kinds, &positions));
            }
            if let Some(names) = &mut names {
                names.add_production(&program.productions[id].instructions, &positions);
            }
            production_record(program, id, positions[0])
        })
        .collect();

    let mut cells = Cells::default();
    let nonterminals: Vec<_> = program
        .nonterminals
        .entries()
        .map(|(id, nonterminal)| NonterminalRecord {
            row: cells.add_row(id, &[], &nonterminal.decisions),
            default: nonterminal.default.map(|id| ProductionIndex(id.index())),
        })
        .collect();

    let tokens = tokens::records(program, lexer, &bodies, &brackets, &token_names);
    let (instructions, contexts) = writer.into_records();
    let rule_names = names.map(|names| names.into_table(instructions.len()));
    let contexts = plan.map(|plan| {
        let peeks = cells
            .peek_rows
            .iter()
            .map(|(&row, key)| PeekContext { row: RowStart(row), context: plan.peeks[key] });
        ContextRecords {
            instructions: encoded(contexts, InstructionContext::encode),
            peeks: encoded(peeks.collect(), PeekContext::encode),
        }
    });
    let sections = Sections {
        entry_points: encoded(entry_points, EntryPointRecord::encode),
        instructions: encoded(instructions, InstructionRecord::encode),
        productions: encoded(productions, ProductionRecord::encode),
        nonterminals: encoded(nonterminals, NonterminalRecord::encode),
        cells: encoded(cells.into_records(), |cell| {
            cell.map_or(CellRecord::FREE, CellRecord::encode)
        }),
        tokens: encoded(tokens, TokenRecord::encode),
    };
    let peeks = program.nonterminals.iter().map(|nonterminal| nonterminal.lookahead - 1);
    ParserTables {
        sections,
        token_names,
        max_peek: peeks.max().unwrap_or(0),
        symbol_names: symbol_names(model, program),
        contexts,
        markers: model.syntax_kinds.as_ref().map(|_| markers),
        rule_names,
    }
}

fn production_record(
    program: &Program,
    id: ProductionId,
    start: InstructionIndex,
) -> ProductionRecord {
    let production = &program.productions[id];
    ProductionRecord {
        start,
        level: production.guard.map_or(0, |guard| guard.level),
        non_associative: production.guard.is_some_and(|guard| guard.non_associative),
        nonterminal: NonterminalIndex(production.nonterminal.index()),
    }
}

fn token_names(model: &Model) -> Vec<&str> {
    iter::once("end of input").chain(model.tokens.iter().map(|token| token.name.as_str())).collect()
}

fn symbol_names(model: &Model, program: &Program) -> String {
    let tokens = model.tokens.iter().map(|token| token.notation.replace('\n', "\\n"));
    let nonterminals = program.nonterminals.iter().map(|nonterminal| nonterminal.name.clone());
    let names: Vec<String> = iter::once("$".to_owned()).chain(tokens).chain(nonterminals).collect();
    names.join(&SYMBOL_NAME_SEPARATOR.to_string())
}

/// The run time's number for a terminal. The limit on the number of tokens sees to it that it fits.
fn token_kind(terminal: TerminalId) -> TokenKind {
    terminal.index() as TokenKind
}

fn encoded<R>(records: Vec<R>, encode: impl Fn(R) -> Word) -> Vec<u8> {
    records.into_iter().flat_map(encode).collect()
}

/// The bytes of the [`KindSet`] of these tokens.
pub fn kind_set(tokens: impl Iterator<Item = TerminalId>) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (byte, bit) in tokens.map(token_kind).map(KindSet::locate) {
        bytes.resize(bytes.len().max(byte + 1), 0);
        bytes[byte] |= bit;
    }
    bytes
}
