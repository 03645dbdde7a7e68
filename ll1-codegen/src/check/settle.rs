//! Applies the ways out of a conflict (`#[rewrite]`, `#[lookahead]`, `#[prefer]`) and lists what
//! remains.

use std::collections::BTreeMap;

use ll1_core::index::IdVec;
use ll1_core::lookahead::{Decision, Lookahead, Undecided};
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, ProductionId, TerminalId, transform};

use crate::ir::lowered::{Lowered, NonterminalId, Role};
use crate::ir::model::Model;
use crate::ir::settled::{Overruled, Settled};

/// Once lookahead has run out of steps this often, further searches would only delay the error.
const MAX_ABANDONED_SEARCHES: usize = 3;

/// The searches also stop once this many cells are left in conflict in spite of `#[lookahead]`.
const MAX_UNDECIDED_CELLS: usize = 200;

/// Reports nothing: what is left in conflict is for `diagnose` to explain.
pub fn settle(model: &Model, lowered: &Lowered<'_>) -> Settled {
    let rewritten = rewrite(lowered);
    let grammar = &rewritten.grammar.plain;
    let analysis = Analysis::new(grammar);
    let mut decider = Decider {
        model,
        lowered,
        rewritten: &rewritten,
        lookahead: Lookahead::new(grammar, analysis.sets()),
        abandoned_searches: 0,
        undecided_cells: 0,
        overruled: Vec::new(),
    };

    let mut decisions = IdVec::default();
    let mut conflicts = Vec::new();
    for nonterminal in grammar.rules() {
        let mut decided = Vec::new();
        let mut clashing = BTreeMap::new();
        for (next, cell) in analysis.table().row(nonterminal) {
            match decider.decide(nonterminal, next, cell) {
                Ok(decision) => decided.push((next, decision)),
                Err(candidates) => _ = clashing.insert(next, candidates),
            }
        }
        conflicts.extend(Conflict::in_cells(grammar, analysis.sets(), nonterminal, &clashing));
        decisions.push(decided);
    }
    let overruled = decider.overruled;
    Settled { rewritten, analysis, decisions, conflicts, overruled }
}

fn rewrite(lowered: &Lowered<'_>) -> Rewritten {
    let mut rewritten = transform::rewrite(&lowered.grammar);
    // A rewrite drops a rule that it has written out in all its callers. But the parser also calls
    // an operator rule for each right operand, which the BNF does not show, so such a rule is put
    // back.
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

/// Decides the cells of the rewritten grammar, one at a time.
struct Decider<'a> {
    model: &'a Model,
    lowered: &'a Lowered<'a>,
    rewritten: &'a Rewritten,
    lookahead: Lookahead<'a>,
    abandoned_searches: usize,
    undecided_cells: usize,
    overruled: Vec<Overruled>,
}

impl Decider<'_> {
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
        let (winners, losers): (Vec<_>, Vec<_>) =
            cell.iter().partition(|&&id| self.is_preferred(id));
        if winners.is_empty() || losers.is_empty() {
            self.undecided_cells +=
                usize::from(self.allowed_lookahead(nonterminal, cell).is_some());
            return Err(cell.to_vec());
        }
        for &winner in &winners {
            self.overruled.extend(losers.iter().map(|&loser| Overruled { next, winner, loser }));
        }
        self.look_ahead(nonterminal, next, &winners).ok_or(winners)
    }

    /// Decides between the candidates by as many tokens as is allowed. One candidate needs none.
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
        if self.abandoned_searches == MAX_ABANDONED_SEARCHES
            || self.undecided_cells >= MAX_UNDECIDED_CELLS
        {
            return None;
        }
        let decision = self.lookahead.decide(candidates, next, k);
        self.abandoned_searches += usize::from(decision == Err(Undecided::GaveUp));
        decision.ok()
    }

    /// The greatest `k` of any `#[lookahead(k)]` that applies: that of the nonterminal's own rule,
    /// and that of each rule which a rewrite has written out in one of the candidates.
    fn allowed_lookahead(
        &self,
        nonterminal: NonterminalId,
        candidates: &[ProductionId],
    ) -> Option<usize> {
        let origins = candidates.iter().flat_map(|&candidate| &self.rewritten.origins[candidate]);
        origins
            .map(|&origin| self.lowered.grammar.plain.production(origin).rule)
            .chain([self.rewritten.owners[nonterminal]])
            .filter_map(|id| self.model.rules[self.lowered.nonterminals[id].rule].lookahead)
            .map(|(k, _)| k)
            .max()
    }

    fn is_preferred(&self, production: ProductionId) -> bool {
        let mut origins = self.rewritten.origins[production].iter();
        origins.any(|&origin| self.lowered.origins[origin].prefer.is_some())
    }
}
