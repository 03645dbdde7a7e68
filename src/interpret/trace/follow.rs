//! FOLLOW, for one token. Only a trace that ends in an error needs it, so the tables do not hold it.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{InstructionIndex, TokenKind};

use crate::interpret::tables::{TableSymbol, Tables};

/// For each nonterminal, whether the token can come after it.
pub(super) fn followed_by(tables: &Tables, kind: TokenKind) -> Vec<bool> {
    // The nonterminals that each one can end with, and those that the token follows directly.
    let mut endings = vec![Vec::new(); tables.nonterminal_count()];
    let mut pending = Vec::new();
    for start in tables.entry_points() {
        scan_production(tables, start, kind, &mut pending);
    }
    for production in tables.productions() {
        let last = scan_production(tables, production.start, kind, &mut pending);
        endings[production.nonterminal.0].extend(last);
    }

    // What follows a nonterminal also follows those that it can end with.
    let mut is_followed = vec![false; endings.len()];
    while let Some(nonterminal) = pending.pop() {
        is_followed[nonterminal] = true;
        pending.append(&mut endings[nonterminal]);
    }
    is_followed
}

/// Goes through the production at `start`, and adds to `followed` the nonterminals that the token can
/// follow within it. Gives those that can come last in it.
fn scan_production(
    tables: &Tables,
    start: InstructionIndex,
    kind: TokenKind,
    followed: &mut Vec<usize>,
) -> Vec<usize> {
    let mut last = Vec::new();
    for (_, symbol) in tables.symbols_from(start) {
        if tables.can_start_with(symbol, kind) {
            followed.append(&mut last);
        }
        match symbol {
            TableSymbol::Nonterminal(id) if tables.nonterminal(id).default.is_some() => {
                last.push(id.0)
            }
            TableSymbol::Nonterminal(id) => last = vec![id.0],
            TableSymbol::Token(_) => last.clear(),
        }
    }
    last
}
