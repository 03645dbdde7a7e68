//! Finds the symbols that several alternatives can all begin with.
//!
//! They need not be written alike. Markers are put off where that helps, and two rules count as the
//! same symbol if they are *twins*: alike in all but name, as the rules for two uses of `x*` are.

use std::collections::HashSet;

use super::alternative::{DraftAlternative, callee};
use super::draft::Draft;
use crate::RuleId;
use crate::budget::{Budget, OutOfSteps};
use crate::index::IdVec;
use crate::marked::MarkedSymbol;

/// Alternatives cut in two: the prefix that they share, and the rest of each.
pub(super) struct Split {
    pub shared: Vec<MarkedSymbol>,
    pub rests: Vec<Vec<MarkedSymbol>>,
}

/// Finds shared prefixes in one draft.
pub(super) struct PrefixFinder {
    /// The rules as they were before any was factored, because twins stop looking alike when one is
    /// factored before the other. `None` for an opaque rule, which has no twin.
    snapshots: IdVec<RuleId, Option<RuleSnapshot>>,
}

/// All that two rules must have in common to be twins.
struct RuleSnapshot {
    inputs: usize,
    bodies: Vec<Vec<MarkedSymbol>>,
}

impl PrefixFinder {
    pub fn new(draft: &Draft<'_>) -> Self {
        let snapshot = |rule: RuleId| {
            let rule = &draft[rule];
            let bodies = rule.alternatives.iter().map(|one| one.body.clone()).collect();
            (!rule.marked.opaque).then_some(RuleSnapshot { inputs: rule.marked.inputs, bodies })
        };
        Self { snapshots: IdVec::from_fn(draft.rules().len(), snapshot) }
    }

    /// Cuts off as much as all the alternatives share, unless that is only markers.
    pub fn split(
        &self,
        draft: &Draft<'_>,
        alternatives: &[&DraftAlternative],
        budget: &mut Budget,
    ) -> Result<Option<Split>, OutOfSteps> {
        let mut rests: Vec<_> = alternatives.iter().map(|one| one.body.clone()).collect();
        let mut shared = Vec::new();
        while let Some(fronts) = self.shared_front(draft, &rests, budget)? {
            shared.push(fronts[0][0]);
            for (rest, front) in rests.iter_mut().zip(&fronts) {
                *rest = [&front[1..], &rest[front.len()..]].concat();
            }
        }
        let reads_input = shared.iter().any(|marked| marked.symbol().is_some());
        Ok(reads_input.then_some(Split { shared, rests }))
    }

    /// A new order for the first few symbols of each sequence, such that all begin with the same
    /// one.
    ///
    /// Markers are tried first, because one that is put off needlessly piles up in a loop.
    fn shared_front(
        &self,
        draft: &Draft<'_>,
        sequences: &[Vec<MarkedSymbol>],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<MarkedSymbol>>>, OutOfSteps> {
        let [one, others @ ..] = sequences else { return Ok(None) };
        'candidates: for index in 0..front_count(one) {
            let Some(front) = draft.hoist(one, index) else { continue };
            budget.spend(front.len())?;
            let wanted = front[0];
            let mut found = vec![front];
            for other in others {
                match self.front_with(draft, other, wanted, budget)? {
                    Some(front) => found.push(front),
                    None => continue 'candidates,
                }
            }
            return Ok(Some(found));
        }
        Ok(None)
    }

    /// A new order for the first few of `symbols` that begins with `wanted` or its twin, if there
    /// is one.
    fn front_with(
        &self,
        draft: &Draft<'_>,
        symbols: &[MarkedSymbol],
        wanted: MarkedSymbol,
        budget: &mut Budget,
    ) -> Result<Option<Vec<MarkedSymbol>>, OutOfSteps> {
        for index in 0..front_count(symbols) {
            let Some(front) = draft.hoist(symbols, index) else { continue };
            budget.spend(front.len())?;
            if self.are_alike(front[0], wanted, budget)? {
                return Ok(Some(front));
            }
        }
        Ok(None)
    }

    /// Whether two symbols are equal, or call twins. Rules can be recursive, so this assumes that
    /// they are twins and looks for a difference in all that follows from that.
    fn are_alike(
        &self,
        one: MarkedSymbol,
        other: MarkedSymbol,
        budget: &mut Budget,
    ) -> Result<bool, OutOfSteps> {
        let mut assumed = HashSet::new();
        let mut pending = vec![(one, other)];
        while let Some((one, other)) = pending.pop() {
            if one == other || !assumed.insert((one, other)) {
                continue;
            }
            let snapshot = |symbol| callee(symbol).and_then(|rule| self.snapshot(rule));
            let (Some(one), Some(other)) = (snapshot(one), snapshot(other)) else {
                return Ok(false);
            };
            let same_lengths =
                one.bodies.iter().map(Vec::len).eq(other.bodies.iter().map(Vec::len));
            if one.inputs != other.inputs || !same_lengths {
                return Ok(false);
            }
            let pairs = one.bodies.iter().flatten().zip(other.bodies.iter().flatten());
            budget.spend(pairs.clone().count())?;
            pending.extend(pairs.map(|(&one, &other)| (one, other)));
        }
        Ok(true)
    }

    fn snapshot(&self, rule: RuleId) -> Option<&RuleSnapshot> {
        self.snapshots.get(rule.index())?.as_ref()
    }
}

/// How many of `symbols` might be brought to the front: the leading markers, and the terminal or
/// rule after them.
fn front_count(symbols: &[MarkedSymbol]) -> usize {
    symbols
        .iter()
        .position(|marked| marked.symbol().is_some())
        .map_or(symbols.len(), |head| head + 1)
}
