//! Decides a cell that several productions fit, by lookahead and by preference.

use std::collections::BTreeSet;
use std::rc::Rc;

use ll1_core::lookahead::{Decision, Lookahead, Undecided};
use ll1_core::{ProductionId, TerminalId};

use crate::ir::lowered::{Lowered, NonterminalId};
use crate::ir::settled::{Overruled, Ruling, Settled, Steering, taken_by};

/// Once lookahead has run out of steps this often, further searches would only delay the error.
const MAX_ABANDONED_SEARCHES: usize = 3;
/// The searches also stop once this many cells are left in conflict in spite of `#[lookahead]`.
const MAX_UNDECIDED_CELLS: usize = 200;
/// After this many cells in which the search ran out, a preference wins without one.
const MAX_ABANDONED_REFINEMENTS: usize = 16;
/// The most branches that lookahead may add to the preferences of a grammar. Those compile without
/// any, and so must not be pushed past the limits of the tables.
const MAX_REFINED_BRANCHES: usize = 4_000;

pub struct Decider<'a> {
    lowered: &'a Lowered<'a>,
    /// The grammar, and the rulings that may be used again.
    before: &'a Settled,
    steering: &'a Steering,
    /// Made when it is first needed.
    lookahead: Option<Lookahead<'a>>,
    abandoned_searches: usize,
    undecided_cells: usize,
    abandoned_refinements: usize,
    refined_branches: usize,
}

impl<'a> Decider<'a> {
    pub fn new(lowered: &'a Lowered<'a>, before: &'a Settled, steering: &'a Steering) -> Self {
        Self {
            lowered,
            before,
            steering,
            lookahead: None,
            abandoned_searches: 0,
            undecided_cells: 0,
            abandoned_refinements: 0,
            refined_branches: 0,
        }
    }

    pub fn ruling(&mut self, nonterminal: NonterminalId, next: TerminalId) -> Rc<Ruling> {
        let cell = self.before.analysis.table().cell(nonterminal, next);
        let lookahead = self.allowed_lookahead(nonterminal, cell);
        let preferred: Vec<_> = cell.iter().copied().filter(|&id| self.is_preferred(id)).collect();
        if let Some(known) = self.before.rulings.get(&(nonterminal, next))
            && (known.lookahead, &known.preferred) == (lookahead, &preferred)
        {
            return Rc::clone(known);
        }

        // Lookahead goes first because it loses no sentence, which a preference may.
        let (outcome, overruled) = if let Some(decision) = self.look_ahead(nonterminal, next, cell)
        {
            (Ok(decision), Vec::new())
        } else if preferred.is_empty() || preferred.len() == cell.len() {
            self.undecided_cells += usize::from(lookahead.is_some());
            (Err(cell.to_vec()), Vec::new())
        } else {
            let among_preferred = self.look_ahead(nonterminal, next, &preferred);
            let refined = among_preferred
                .as_ref()
                .and(lookahead)
                .and_then(|k| self.refine(next, cell, &preferred, k));
            match refined {
                Some((decision, overruled)) => (Ok(decision), overruled),
                None => (
                    among_preferred.ok_or_else(|| preferred.clone()),
                    overrule_all(next, cell, &preferred),
                ),
            }
        };
        Rc::new(Ruling { lookahead, preferred, outcome, overruled })
    }

    /// Lets `k` tokens decide every input that they can, and the preference the rest. `None` if that
    /// takes too long, or is what the preference does alone.
    fn refine(
        &mut self,
        next: TerminalId,
        cell: &[ProductionId],
        preferred: &[ProductionId],
        k: usize,
    ) -> Option<(Decision, Vec<Overruled>)> {
        if self.abandoned_refinements == MAX_ABANDONED_REFINEMENTS {
            return None;
        }
        let mut defeats = BTreeSet::new();
        let decision = self.search().decide_or(cell, next, k, |tied| {
            let winner = *tied.iter().find(|id| preferred.contains(id)).unwrap_or(&preferred[0]);
            defeats.extend(tied.iter().filter(|&&id| id != winner).map(|&loser| (winner, loser)));
            winner
        });
        self.abandoned_refinements += usize::from(decision.is_none());
        let decision = without_idle_peeks(decision?);

        let taken = taken_by(&decision);
        if taken.iter().all(|id| preferred.contains(id))
            || self.refined_branches + taken.len() > MAX_REFINED_BRANCHES
        {
            return None;
        }
        self.refined_branches += taken.len();
        let overruled =
            |(winner, loser)| Overruled { next, winner, loser, is_total: !taken.contains(&loser) };
        Some((decision, defeats.into_iter().map(overruled).collect()))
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
        let decision = self.search().decide(candidates, next, k);
        self.abandoned_searches += usize::from(decision == Err(Undecided::GaveUp));
        decision.ok()
    }

    fn search(&mut self) -> &Lookahead<'a> {
        let Settled { rewritten, analysis, .. } = self.before;
        self.lookahead
            .get_or_insert_with(|| Lookahead::new(&rewritten.grammar.plain, analysis.sets()))
    }

    /// The greatest `k` of any `#[lookahead(k)]` that applies: that of the nonterminal's own rule,
    /// and that of each rule which a rewrite has written out in one of the candidates.
    fn allowed_lookahead(
        &self,
        nonterminal: NonterminalId,
        candidates: &[ProductionId],
    ) -> Option<usize> {
        let origins =
            candidates.iter().flat_map(|&candidate| &self.before.rewritten.origins[candidate]);
        origins
            .map(|&origin| self.lowered.grammar.plain.production(origin).rule)
            .chain([self.before.rewritten.owners[nonterminal]])
            .filter_map(|id| self.steering.lookahead[self.lowered.nonterminals[id].rule])
            .max()
    }

    fn is_preferred(&self, production: ProductionId) -> bool {
        let mut origins = self.before.rewritten.origins[production].iter();
        origins.any(|&origin| self.steering.prefer[origin].is_some())
    }
}

/// Each preferred production of a cell takes the token from each of the others.
fn overrule_all(
    next: TerminalId,
    cell: &[ProductionId],
    preferred: &[ProductionId],
) -> Vec<Overruled> {
    let losers = || cell.iter().filter(|id| !preferred.contains(id));
    let defeats =
        |&winner| losers().map(move |&loser| Overruled { next, winner, loser, is_total: true });
    preferred.iter().flat_map(defeats).collect()
}

/// The decision without each look at a token that leads to the same production whatever it is.
fn without_idle_peeks(decision: Decision) -> Decision {
    let Decision::Peek(branches) = decision else { return decision };
    let branches: Vec<_> =
        branches.into_iter().map(|(next, branch)| (next, without_idle_peeks(branch))).collect();
    match &branches[..] {
        [(_, first @ Decision::Take(_)), others @ ..]
            if others.iter().all(|(_, other)| other == first) =>
        {
            first.clone()
        }
        _ => Decision::Peek(branches),
    }
}
