//! Checks that each `#[prefer]` settles something, and leaves the other choice some input.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::lookahead::Decision;
use ll1_core::{ProductionId, TerminalId};

use super::stranded::{self, Stranded};
use crate::diagnostic::Place;
use crate::ir::lowered::Lowered;
use crate::ir::settled::{Overruled, Settled};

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
pub fn find(lowered: &Lowered<'_>, settled: &Settled) -> Vec<Misuse> {
    let (origins, rewritten) = (&settled.rewritten.origins, &settled.rewritten.grammar.plain);
    // The key is the attribute's position, since one that is on a list is on several productions.
    let mut misuses = BTreeMap::new();
    let blame = |misuses: &mut BTreeMap<_, _>, preferred: ProductionId, harm| {
        if let Some(place) = lowered.origins[preferred].prefer {
            misuses.entry(place.order).or_insert(Misuse { place, preferred, harm });
        }
    };

    // Every attribute counts as idle until it is found to win some cell, or to be on a production
    // that is still in a conflict or a left recursion. That gets an error of its own.
    for production in lowered.origins.ids() {
        blame(&mut misuses, production, Harm::Idle);
    }
    if misuses.is_empty() {
        return Vec::new();
    }
    let in_conflict = settled.conflicts.iter().flat_map(|conflict| &conflict.productions);
    let left_recursive = settled.left_recursive().flat_map(|id| rewritten.alternatives(id));
    let unsettled: BTreeSet<ProductionId> = in_conflict.chain(left_recursive).copied().collect();
    let winners = settled.overruled.iter().map(|cell| &cell.winner);
    for &origin in winners.chain(&unsettled).flat_map(|&used| &origins[used]) {
        if let Some(place) = lowered.origins[origin].prefer {
            misuses.remove(&place.order);
        }
    }

    let mut taken = unsettled;
    for decisions in settled.decisions.iter() {
        add_taken(decisions, &mut taken);
    }
    // A rewrite may have copied a production, and it is enough that one of the copies is taken.
    let taken_origins: BTreeSet<_> = taken.iter().map(|&production| &origins[production]).collect();
    let starved = settled.overruled.iter().filter_map(|&Overruled { winner, loser, .. }| {
        let copy_is_taken = !origins[loser].is_empty() && taken_origins.contains(&origins[loser]);
        (!taken.contains(&loser) && !copy_is_taken).then_some((winner, Harm::Starves(loser)))
    });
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

/// Adds each production that these decisions take on some input.
fn add_taken(decisions: &[(TerminalId, Decision)], taken: &mut BTreeSet<ProductionId>) {
    for (_, decision) in decisions {
        match decision {
            Decision::Take(production) => _ = taken.insert(*production),
            Decision::Peek(branches) => add_taken(branches, taken),
        }
    }
}
