//! Applies the ways out of a conflict (`#[rewrite]`, `#[lookahead]`, `#[prefer]`) and lists what remains.

use std::collections::BTreeMap;

use ll1_core::index::IdVec;
use ll1_core::lean::SliceExt;
use ll1_core::lookahead::{Decision, Lookahead, Undecided};
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, ProductionId, TerminalId, transform};

use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Lowered, Role};
use crate::ir::model::Model;
use crate::ir::settled::{Overruled, Settled};

/// Once lookahead has run out of steps this often, further searches would only delay the error.
const MAX_ABANDONED_SEARCHES: usize = 3;

/// The same once this many cells are left in conflict in spite of lookahead.
const MAX_LOST_CELLS: usize = 200;

pub fn settle(model: &Model, lowered: &Lowered<'_>) -> Settled {
    let rewritten = rewrite(lowered);
    let grammar = &rewritten.grammar.plain;
    let analysis = Analysis::new(grammar);
    let mut judge = Judge {
        model,
        lowered,
        rewritten: &rewritten,
        lookahead: Lookahead::new(grammar, analysis.sets()),
        abandoned_searches: 0,
        lost_cells: 0,
        overruled: Vec::new(),
    };

    let mut decisions = IdVec::default();
    let mut conflicts = Vec::new();
    for nonterminal in grammar.rules() {
        let mut decided = Vec::new();
        let mut clashing = BTreeMap::new();
        for (&next, cell) in analysis.table().cells(nonterminal) {
            match judge.decide(nonterminal, next, cell) {
                Ok(decision) => decided.push((next, decision)),
                Err(candidates) => _ = clashing.insert(next, candidates),
            }
        }
        conflicts.append(&mut Conflict::in_cells(grammar, analysis.sets(), nonterminal, &clashing));
        decisions.push(decided);
    }
    let overruled = judge.overruled;
    Settled { rewritten, analysis, decisions, conflicts, overruled }
}

fn rewrite(lowered: &Lowered<'_>) -> Rewritten {
    let mut rewritten = transform::rewrite(&lowered.grammar);
    // An operand runs its whole rule, even one that has been substituted into every caller.
    for (operand, nonterminal) in lowered.nonterminals.entries() {
        let plain = &rewritten.grammar.plain;
        if let Role::Operand { whole, .. } = nonterminal.role
            && !plain.alternatives(operand).is_empty()
            && plain.alternatives(whole).is_empty()
        {
            for &glue in lowered.grammar.plain.alternatives(whole) {
                rewritten.grammar.add_production(whole, lowered.grammar.bodies[glue].clone());
                rewritten.origins.push(vec![glue]);
            }
        }
    }
    rewritten
}

struct Judge<'a> {
    model: &'a Model,
    lowered: &'a Lowered<'a>,
    rewritten: &'a Rewritten,
    lookahead: Lookahead<'a>,
    abandoned_searches: usize,
    lost_cells: usize,
    overruled: Vec<Overruled>,
}

impl Judge<'_> {
    /// Decides one cell, or gives the productions that still clash.
    ///
    /// Lookahead goes first because it loses no sentence, which a preference may.
    fn decide(
        &mut self,
        nonterminal: NonterminalId,
        next: TerminalId,
        cell: &[ProductionId],
    ) -> Result<Decision, Vec<ProductionId>> {
        if let Some(decision) = self.look_ahead(nonterminal, next, cell) {
            return Ok(decision);
        }
        let winners = cell.filter_vec(|&id| self.is_preferred(id));
        let losers = cell.filter_vec(|&id| !self.is_preferred(id));
        if winners.is_empty() || losers.is_empty() {
            self.lost_cells += usize::from(self.allowed_lookahead(nonterminal, cell).is_some());
            return Err(cell.to_vec());
        }
        for &winner in &winners {
            for &loser in &losers {
                self.overruled.push(Overruled { next, winner, loser });
            }
        }
        self.look_ahead(nonterminal, next, &winners).ok_or(winners)
    }

    fn look_ahead(
        &mut self,
        nonterminal: NonterminalId,
        next: TerminalId,
        candidates: &[ProductionId],
    ) -> Option<Decision> {
        if let &[only] = candidates {
            return Some(Decision::Take(only));
        }
        let k = self.allowed_lookahead(nonterminal, candidates)?;
        if self.abandoned_searches == MAX_ABANDONED_SEARCHES || self.lost_cells >= MAX_LOST_CELLS {
            return None;
        }
        let decision = self.lookahead.decide(candidates, next, k);
        self.abandoned_searches += usize::from(decision == Err(Undecided::GaveUp));
        decision.ok()
    }

    /// A rule that a rewrite has substituted brings its `#[lookahead]` along.
    fn allowed_lookahead(
        &self,
        nonterminal: NonterminalId,
        candidates: &[ProductionId],
    ) -> Option<usize> {
        let allowed_in = |id: NonterminalId| {
            self.model.rules[self.lowered.nonterminals[id].rule].lookahead.map_or(0, |(k, _)| k)
        };
        let brought = candidates.greatest(|&candidate| {
            let plain = &self.lowered.grammar.plain;
            self.rewritten.origins[candidate].greatest(|&it| allowed_in(plain.production(it).rule))
        });
        let k = brought.max(allowed_in(self.rewritten.owners[nonterminal]));
        (k > 0).then_some(k)
    }

    fn is_preferred(&self, production: ProductionId) -> bool {
        let mut origins = self.rewritten.origins[production].iter();
        origins.any(|&origin| self.lowered.origins[origin].prefer.is_some())
    }
}
