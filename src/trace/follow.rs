//! FOLLOW, for one token. Only a trace that ends in an error needs it, so the tables do not hold it.

use alloc::vec;
use alloc::vec::Vec;

use crate::source::TokenKind;
use crate::tables::{Position, Symbol, Tables};

/// For each nonterminal, whether the token can come after it.
pub(super) fn followed_by(tables: &Tables, kind: TokenKind) -> Vec<bool> {
    // The nonterminals that each one can end with, and those that the token follows directly.
    let mut endings = vec![Vec::new(); tables.nonterminal_count()];
    let mut pending = Vec::new();
    for entry in 0..tables.entry_count() {
        scan(tables, tables.entry(entry), kind, &mut pending);
    }
    for production in tables.productions().map(|id| tables.production(id)) {
        let last = scan(tables, production.start, kind, &mut pending);
        endings[production.nonterminal.0].extend(last);
    }

    let mut is_followed = vec![false; endings.len()];
    while let Some(nonterminal) = pending.pop() {
        is_followed[nonterminal] = true;
        pending.append(&mut endings[nonterminal]);
    }
    is_followed
}

/// Adds to `followed` the nonterminals of a production that the token follows there. Gives those that
/// can come last.
fn scan(
    tables: &Tables,
    start: Position,
    kind: TokenKind,
    followed: &mut Vec<usize>,
) -> Vec<usize> {
    let mut last = Vec::new();
    for symbol in tables.symbols_from(start).map(|position| tables.symbol(position)) {
        if tables.starts(symbol, kind) {
            followed.append(&mut last);
        }
        match symbol {
            Symbol::Nonterminal(id) if tables.nonterminal(id).default.is_some() => last.push(id.0),
            Symbol::Nonterminal(id) => last = vec![id.0],
            Symbol::Token(_) => last.clear(),
        }
    }
    last
}
