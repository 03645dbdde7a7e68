//! Writes a [`Program`] as the tables that the run time interprets.
//!
//! This module works out what the records say. The `ll1-tables` crate documents them, and encodes
//! them.

mod brackets;
mod cells;
mod instructions;
mod markers;
mod names;
mod tokens;

use std::iter;

use ll1_core::index::IdVec;
use ll1_core::{ProductionId, TerminalId};
use ll1_tables::{
    CellRecord, EntryPointRecord, InstructionContext, InstructionIndex, InstructionRecord, KindSet,
    MarkerRecord, NonterminalIndex, NonterminalRecord, PeekContext, ProductionIndex,
    ProductionRecord, RowStart, SYMBOL_NAME_SEPARATOR, Sections, TokenKind, TokenRecord, Word,
};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use self::brackets::BracketPairs;
use self::cells::Cells;
use self::instructions::InstructionWriter;
use self::names::NameWriter;

use crate::ir::lexer::Lexer;
use crate::ir::model::Model;
use crate::ir::program::{Floor, Instruction, Program};

/// The instructions of each production that read input. The interpreter builds no values, so it has no
/// use for the others.
type Bodies = IdVec<ProductionId, Vec<Instruction>>;

/// Defines `static __LL1_TABLES` and `const __LL1_SYMBOL_NAMES`.
pub fn emit(model: &Model, program: &Program, lexer: Option<&Lexer>) -> TokenStream {
    let token_names = token_names(model);
    let (sections, further_records) = sections(model, program, lexer, &token_names);
    let sections = sections.into_array();
    let with_contexts =
        lexer.and_then(Lexer::context_plan).map(|_| quote!(.with_contexts(__LL1_CONTEXTS)));
    let with_rule_names =
        names::are_used(model).then(|| quote!(.with_rule_names(__LL1_RULE_NAMES)));
    let max_peek =
        program.nonterminals.iter().map(|nonterminal| nonterminal.lookahead - 1).max().unwrap_or(0);
    let symbol_names = symbol_names(model, program);
    let krate = &model.krate;
    quote! {
        static __LL1_TABLES: #krate::__private::Tables = #krate::__private::Tables::new(
            [#(#sections),*],
            &[#(#token_names),*],
            #max_peek,
        )#with_contexts #with_rule_names;
        #further_records
        // Not in the tables, so that a binary has these names only if it traces.
        const __LL1_SYMBOL_NAMES: &::core::primitive::str = #symbol_names;
    }
}

/// The records of each section as a byte string, and the constants for the records that only
/// contexts, syntax trees and named rules need.
fn sections(
    model: &Model,
    program: &Program,
    lexer: Option<&Lexer>,
    token_names: &[&str],
) -> (Sections<Literal>, TokenStream) {
    let plan = lexer.and_then(Lexer::context_plan);
    let bodies: Bodies = program.productions.map(|production| {
        let reads_input = |instruction: &_| !matches!(instruction, Instruction::Build { .. });
        production.instructions.iter().copied().filter(reads_input).collect()
    });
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

    let tokens = tokens::records(program, lexer, &bodies, &brackets, token_names);
    let (instructions, contexts) = writer.into_records();
    let names = names.map(|names| names.into_constant(instructions.len()));
    let context_records = plan.map(|plan| {
        let peeks = cells
            .peek_rows
            .iter()
            .map(|(&row, key)| PeekContext { row: RowStart(row), context: plan.peeks[key] });
        let (instructions, peeks) = (
            byte_string(contexts, InstructionContext::encode),
            byte_string(peeks.collect(), PeekContext::encode),
        );
        quote! {
            const __LL1_INSTRUCTION_CONTEXTS: &[::core::primitive::u8] = #instructions;
            const __LL1_PEEK_CONTEXTS: &[::core::primitive::u8] = #peeks;
        }
    });
    let sections = Sections {
        entry_points: byte_string(entry_points, EntryPointRecord::encode),
        instructions: byte_string(instructions, InstructionRecord::encode),
        productions: byte_string(productions, ProductionRecord::encode),
        nonterminals: byte_string(nonterminals, NonterminalRecord::encode),
        cells: byte_string(cells.into_records(), |cell| {
            cell.map_or(CellRecord::FREE, CellRecord::encode)
        }),
        tokens: byte_string(tokens, TokenRecord::encode),
    };
    let markers = model.syntax_kinds.as_ref().map(|_| marker_constant(model, &markers));
    (sections, quote!(#context_records #markers #names))
}

fn marker_constant(model: &Model, markers: &[MarkerRecord]) -> TokenStream {
    let krate = &model.krate;
    let markers = markers.iter().map(|&MarkerRecord { position, operands, beneath, node }| {
        let node = node.unwrap_or(0);
        quote!(__ll1Marker::new(#position, #operands, #beneath, #node))
    });
    quote! {
        use #krate::__private::MarkerRecord as __ll1Marker;
        const __LL1_MARKERS: &[__ll1Marker] = &[#(#markers),*];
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

/// What errors call each kind of token.
fn token_names(model: &Model) -> Vec<&str> {
    iter::once("end of input").chain(model.tokens.iter().map(|token| token.name.as_str())).collect()
}

/// What traces call each kind of token and each nonterminal.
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

fn byte_string<R>(records: Vec<R>, encode: impl Fn(R) -> Word) -> Literal {
    let words: Vec<Word> = records.into_iter().map(encode).collect();
    Literal::byte_string(words.as_flattened())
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
