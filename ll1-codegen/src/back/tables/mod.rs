//! Writes a [`Program`] as the tables that the run time interprets.
//!
//! `src/tables.rs` in the `ll1` crate reads them, and documents each record.

mod brackets;
mod cells;

use std::ops::RangeInclusive;

use ll1_core::ProductionId;
use ll1_core::index::IdVec;
use ll1_core::lean::{CollectVec, PushAll, SliceExt, sort};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use regex_syntax::hir::{Class, HirKind};

use self::brackets::Brackets;
use self::cells::Cells;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, Pattern, TokenId};
use crate::ir::program::{Floor, Instruction, Nonterminal, Production, Program};

const END_NAME: &str = "end of input";

/// Defines `static __LL1_TABLES`.
pub fn emit(model: &Model, program: &Program) -> TokenStream {
    let symbols: Symbols = program.productions.map(symbols_of);
    let brackets = Brackets::new(model, program, &symbols);

    let mut steps = vec![LEAVE];
    let entries = program.entries.map_vec(|&entry| {
        let start = steps.len() as u64;
        push_call(&mut steps, program, entry, Floor::Lowest, false);
        steps.push_copies(&[TOKEN, RETURN]);
        start
    });
    let mut productions = Vec::new();
    for (id, production) in program.productions.entries() {
        productions.push(production_record(production, steps.len()));
        push_steps(&mut steps, program, &symbols[id], |position| brackets.closer_at(id, position));
    }
    let (entries, productions, steps) = (records(entries), records(productions), records(steps));

    let mut cells = Cells::default();
    let nonterminals = records(program.nonterminals.map_vec(|nonterminal| {
        nonterminal_record(nonterminal, cells.add_row(&nonterminal.choices))
    }));
    let cells = records(cells.into_records());

    let tokens = records(token_records(model, program, &symbols, &brackets));
    let token_names = token_names(model);
    let symbol_names = symbol_names(model, program);
    let reach = program.nonterminals.greatest(|nonterminal| nonterminal.lookahead - 1);
    let krate = &model.krate;
    quote! {
        static __LL1_TABLES: #krate::__private::Tables = #krate::__private::Tables::new(
            [#entries, #steps, #productions, #nonterminals, #cells, #tokens],
            &[#(#token_names),*],
            #reach,
        );
        // Apart, so that a binary has them only if it traces.
        const __LL1_SYMBOL_NAMES: &::core::primitive::str = #symbol_names;
    }
}

/// The steps of each production that read input.
type Symbols = IdVec<ProductionId, Vec<Instruction>>;

fn symbols_of(production: &Production) -> Vec<Instruction> {
    production.steps.filter_vec(|step| !matches!(step, Instruction::Build { .. }))
}

const RETURN: u64 = 0;
const LEAVE: u64 = 1;
const TOKEN: u64 = 2;
const ENTER: u64 = 3;
const CALL: u64 = 4;
const CALL_OPERAND: u64 = 5;
const CALL_INHERITING: u64 = 6;
const IS_LAST: u64 = 8;

fn push_steps(
    steps: &mut Vec<u64>,
    program: &Program,
    symbols: &[Instruction],
    closer_at: impl Fn(usize) -> Option<TokenId>,
) {
    for (position, &symbol) in symbols.iter().enumerate() {
        match symbol {
            Instruction::Token(token) => {
                steps.push(TOKEN | kind(token) << 4 | closer_at(position).map_or(0, kind) << 26);
            }
            Instruction::Call(callee, floor) => {
                push_call(steps, program, callee, floor, position + 1 == symbols.len());
            }
            Instruction::Build { .. } => {}
        }
    }
    steps.push(RETURN);
}

fn push_call(
    steps: &mut Vec<u64>,
    program: &Program,
    callee: NonterminalId,
    floor: Floor,
    is_last: bool,
) {
    let target = (callee.index() as u64) << 4;
    let mut last = if is_last { IS_LAST } else { 0 };
    if program.nonterminals[callee].recover.is_some() {
        // Entering saves the place to return to, so the call itself need not.
        steps.push(ENTER | last | target);
        last = IS_LAST;
    }
    let (tag, level, shown) = match floor {
        Floor::Lowest => (CALL, 0, callee),
        Floor::Operand { floor, shown } => (CALL_OPERAND, floor, shown),
        Floor::Inherited { banned } => (CALL_INHERITING, banned, callee),
    };
    steps.push(tag | last | target | u64::from(level) << 26 | (shown.index() as u64) << 42);
}

fn production_record(production: &Production, start: usize) -> u64 {
    let (level, non_associative) =
        production.guard.map_or((0, false), |guard| (guard.level, guard.non_associative));
    start as u64
        | u64::from(level) << 25
        | u64::from(non_associative) << 41
        | (production.nonterminal.index() as u64) << 42
}

fn nonterminal_record(nonterminal: &Nonterminal, row: usize) -> u64 {
    row as u64 | nonterminal.default.map_or(0, |id| id.number() as u64) << 32
}

fn token_records(
    model: &Model,
    program: &Program,
    symbols: &Symbols,
    brackets: &Brackets,
) -> Vec<u64> {
    const IS_CLOSER: u64 = 1 << 32;
    const IS_TERMINATOR: u64 = 1 << 33;

    let names = token_names(model);
    let mut by_name: Vec<usize> = (0..names.len()).collect_vec();
    sort::by_key(&mut by_name, |&kind| names[kind]);
    let mut records: Vec<u64> = by_name.map_vec(|&kind| kind as u64);
    for (opener, &closer) in &brackets.pairs() {
        records[opener.terminal().index()] |= kind(closer) << 16;
        records[closer.terminal().index()] |= IS_CLOSER;
    }
    for token in &terminators(model, program, symbols) {
        let record = &mut records[token.terminal().index()];
        if *record & IS_CLOSER == 0 {
            *record |= IS_TERMINATOR;
        }
    }
    records
}

/// The tokens like `;`: they end a production or a round of a loop, and never start one.
fn terminators(model: &Model, program: &Program, symbols: &Symbols) -> Vec<TokenId> {
    let mut ends = IdVec::<TokenId, bool>::repeat(false, model.tokens.len());
    for (id, steps) in symbols.entries() {
        let own = program.productions[id].nonterminal;
        match steps[..] {
            [.., _, Instruction::Token(token)] => ends[token] = true,
            [.., _, Instruction::Token(token), Instruction::Call(callee, _)] if callee == own => {
                ends[token] = true;
            }
            _ => {}
        }
    }
    // A lone token is an empty statement, or what a rewrite left of a longer one.
    for steps in symbols.iter() {
        if let [Instruction::Token(token), _, ..] = steps[..] {
            ends[token] = false;
        }
    }
    let is_word = |token: TokenId| matches!(&model.tokens[token].pattern, Pattern::Regex(regex) if has_letters_or_digits(&regex.source));
    ends.ids_where(|token| ends[token] && !is_word(token))
}

/// Tells names, numbers and strings, which end things only by chance, from a regex such as `\r?\n`.
fn has_letters_or_digits(regex: &str) -> bool {
    let Ok(whole) = regex_syntax::parse(regex) else { return true };
    let is_word = |range: RangeInclusive<char>| {
        range.take(128).collect_vec().iter().any(|letter| letter.is_alphanumeric())
    };
    let mut pending = vec![&whole];
    while let Some(part) = pending.pop() {
        let found = match part.kind() {
            HirKind::Literal(text) => {
                String::from_utf8_lossy(&text.0).contains(char::is_alphanumeric)
            }
            HirKind::Class(Class::Unicode(class)) => {
                class.ranges().iter().any(|range| is_word(range.start()..=range.end()))
            }
            HirKind::Class(Class::Bytes(class)) => class
                .ranges()
                .iter()
                .any(|range| is_word(range.start().into()..=range.end().into())),
            _ => false,
        };
        if found {
            return true;
        }
        pending.push_all(part.kind().subs());
    }
    false
}

fn token_names(model: &Model) -> Vec<&str> {
    let mut names = model.tokens.map_vec(|token| token.name.as_str());
    names.insert(0, END_NAME);
    names
}

fn symbol_names(model: &Model, program: &Program) -> String {
    let mut names = "$".to_owned();
    for token in model.tokens.iter() {
        names += &format!("\n{}", token.notation.replace("\n", "\\n"));
    }
    for nonterminal in program.nonterminals.iter() {
        names += &format!("\n{}", nonterminal.name);
    }
    names
}

fn kind(token: TokenId) -> u64 {
    token.terminal().index() as u64
}

fn records(records: Vec<u64>) -> Literal {
    let mut bytes = Vec::new();
    for record in &records {
        bytes.push_copies(&record.to_le_bytes());
    }
    Literal::byte_string(&bytes)
}
