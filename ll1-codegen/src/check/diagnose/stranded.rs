//! Finds the alternatives that a `#[prefer]` lets begin and never end.
//!
//! In `E "between" E "and" E`, a preferred `E "and" E` makes the middle operand take every `"and"`.

use std::collections::BTreeMap;

use ll1_core::graph::{self, Graph};
use ll1_core::index::IdVec;
use ll1_core::{Grammar, ProductionId, Symbol, TerminalId};

use crate::ir::lowered::NonterminalId;
use crate::ir::settled::Settled;

/// A production that can begin and never end. Ids are those of the rewritten grammar.
pub struct Stranded {
    pub production: ProductionId,
    /// The only token that it can go on with at some point.
    pub token: TerminalId,
    /// The preferred production that takes that token instead.
    pub winner: ProductionId,
}

/// Each stranded production, once for each token that strands it.
pub fn find(settled: &Settled) -> Vec<Stranded> {
    let (grammar, sets) = (&settled.rewritten.grammar.plain, settled.analysis.sets());
    let winners = claimed_tokens(settled);
    let only_start = |symbol| match symbol {
        Symbol::Terminal(next) => Some(next),
        Symbol::Rule(next) if !sets.is_nullable(next) && sets.first(next).len() == 1 => {
            sets.first(next).iter().next()
        }
        Symbol::Rule(_) => None,
    };

    let (mut stranded, mut can_end) = (BTreeMap::new(), BTreeMap::new());
    for production in grammar.productions() {
        for pair in grammar.production(production).symbols.windows(2) {
            if let Some(part) = pair[0].rule()
                && let Some(token) = only_start(pair[1])
                && let Some(&winner) = winners.get(&token)
                && !can_end.entry(token).or_insert_with(|| can_end_before(settled, grammar, token))
                    [part]
            {
                stranded.insert((token, production), Stranded { production, token, winner });
            }
        }
    }
    stranded.into_values().collect()
}

/// The tokens that a preference takes from an empty production, each with one production that gets it.
pub fn claimed_tokens(settled: &Settled) -> BTreeMap<TerminalId, ProductionId> {
    let mut winners = BTreeMap::new();
    for cell in settled.overruled().filter(|cell| cell.is_total) {
        if settled.rewritten.grammar.plain.production(cell.loser).symbols.is_empty() {
            winners.entry(cell.next).or_insert(cell.winner);
        }
    }
    winners
}

/// Which nonterminals may end while `token` is next. One cannot if each way through it ends in an
/// empty production that loses that token.
pub fn can_end_before(
    settled: &Settled,
    grammar: &Grammar,
    token: TerminalId,
) -> IdVec<NonterminalId, bool> {
    let mut loses = IdVec::<ProductionId, bool>::repeat(false, grammar.productions().len());
    for cell in settled.overruled() {
        loses[cell.loser] |= cell.next == token && cell.is_total;
    }

    // A nonterminal can end by a production of its own, or where one that it calls last can.
    let mut last_callers = Graph::repeat(Vec::new(), grammar.rules().len());
    let mut ending = Vec::new();
    for id in grammar.productions() {
        let production = grammar.production(id);
        match production.symbols.last() {
            Some(&Symbol::Rule(last)) => last_callers[last].push(production.rule),
            None if loses[id] => {}
            _ => ending.push(production.rule),
        }
    }
    // A nonterminal that derives nothing has an error of its own, and must not cause this one too.
    ending.extend(grammar.rules().filter(|&id| !settled.analysis.usefulness().is_productive(id)));
    graph::reachable(&last_callers, &ending)
}
