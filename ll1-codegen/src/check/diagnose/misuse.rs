//! Checks that each `#[prefer]` settles something, and leaves the other choice some input.

use std::cell::LazyCell;
use std::collections::{BTreeMap, BTreeSet};

use ll1_core::{ProductionId, TerminalId};

use super::stranded::{self, Stranded};
use crate::diagnostic::Place;

use crate::ir::settled::{Settled, taken_by};

/// A `#[prefer]` that is an error.
pub struct Misuse {
    /// The attribute.
    pub place: Place,
    /// The written production that it is on.
    pub preferred: ProductionId,
    pub harm: Harm,
}

/// What is wrong with a `#[prefer]`. The productions are those of the rewritten grammar.
#[derive(Clone, Copy)]
pub enum Harm {
    /// It settles nothing.
    Idle,
    /// The production loses on every token that it fits, and so is never taken.
    Starves(ProductionId),
    /// The production needs this token at some point, where it is always taken from it.
    Strands(ProductionId, TerminalId),
}

/// At most one misuse for each attribute, in source order.
pub fn find(settled: &Settled) -> Vec<Misuse> {
    let (origins, rewritten) = (&settled.rewritten.origins, &settled.rewritten.grammar.plain);
    // The key is the attribute's position, since one that is on a list is on several productions.
    let mut misuses = BTreeMap::new();
    let blame = |misuses: &mut BTreeMap<_, _>, preferred: ProductionId, harm| {
        if let Some(place) = settled.steering.prefer[preferred] {
            misuses.entry(place.order).or_insert(Misuse { place, preferred, harm });
        }
    };

    // Every attribute counts as idle until it is found to win some cell, or to be on a production
    // that is still in a conflict or a left recursion. That gets an error of its own.
    for production in settled.steering.prefer.ids() {
        blame(&mut misuses, production, Harm::Idle);
    }
    if misuses.is_empty() {
        return Vec::new();
    }
    let in_conflict = settled.conflicts.iter().flat_map(|conflict| &conflict.productions);
    let left_recursive = settled.left_recursive().flat_map(|id| rewritten.alternatives(id));
    let unsettled: BTreeSet<ProductionId> = in_conflict.chain(left_recursive).copied().collect();
    let winners = settled.overruled().map(|cell| &cell.winner);
    for &origin in winners.chain(&unsettled).flat_map(|&used| &origins[used]) {
        if let Some(place) = settled.steering.prefer[origin] {
            misuses.remove(&place.order);
        }
    }

    let mut taken = unsettled;
    let decisions = settled.rulings.values().filter_map(|ruling| ruling.outcome.as_ref().ok());
    taken.extend(decisions.flat_map(taken_by));
    let is_taken = |production| settled.is_unrivalled[production] || taken.contains(&production);
    // A rewrite may have copied a production, and it is enough that one of the copies is taken.
    let taken_origins = LazyCell::new(|| {
        BTreeSet::from_iter(origins.ids().filter(|&id| is_taken(id)).map(|id| &origins[id]))
    });
    let is_starved = |loser| {
        !is_taken(loser) && (origins[loser].is_empty() || !taken_origins.contains(&origins[loser]))
    };
    let starved = settled
        .overruled()
        .filter(|cell| is_starved(cell.loser))
        .map(|cell| (cell.winner, Harm::Starves(cell.loser)));
    let stranded = stranded::find(settled)
        .into_iter()
        .map(|Stranded { production, token, winner }| (winner, Harm::Strands(production, token)));
    for (winner, harm) in starved.chain(stranded) {
        for &preferred in &origins[winner] {
            blame(&mut misuses, preferred, harm);
        }
    }
    misuses.into_values().collect()
}
