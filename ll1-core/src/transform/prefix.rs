//! The steps that several alternatives can all take first.

use std::collections::BTreeSet;

use super::alternative::{Alternative, callee};
use super::draft::Draft;
use crate::RuleId;
use crate::budget::{Budget, Spent};
use crate::index::IdVec;
use crate::lean::SliceExt;
use crate::marked::MarkedSymbol;

/// Alternatives cut in two.
pub(super) struct Split {
    pub shared: Vec<MarkedSymbol>,
    pub rests: Vec<Vec<MarkedSymbol>>,
}

/// Finds shared steps. Two rules count as one step if they are twins: alike in all but name.
pub(super) struct Prefixes {
    /// The rules before any was factored, since twins are not factored at the same moment.
    shapes: IdVec<RuleId, Option<Shape>>,
}

struct Shape {
    inputs: usize,
    bodies: Vec<Vec<MarkedSymbol>>,
}

impl Prefixes {
    pub fn new(draft: &Draft<'_>) -> Self {
        let shape = |rule: RuleId| {
            let rule = &draft[rule];
            let bodies = rule.alternatives.map_vec(|one| one.steps.clone());
            (!rule.marked.opaque).then_some(Shape { inputs: rule.marked.inputs, bodies })
        };
        Self { shapes: IdVec::from_fn(draft.rules().len(), shape) }
    }

    /// Cuts off as much as all the alternatives share, unless that is only markers.
    pub fn split(
        &self,
        draft: &Draft<'_>,
        alternatives: &[&Alternative],
        budget: &mut Budget,
    ) -> Result<Option<Split>, Spent> {
        let mut rests = alternatives.map_vec(|one| one.steps.clone());
        let mut shared = Vec::new();
        while let Some(fronts) = self.shared_front(draft, &rests, budget)? {
            shared.push(fronts[0][0]);
            for member in 0..rests.len() {
                let front = &fronts[member];
                rests[member] = [&front[1..], &rests[member][front.len()..]].concat();
            }
        }
        let reads = shared.iter().any(|step| step.symbol().is_some());
        Ok(reads.then_some(Split { shared, rests }))
    }

    /// A new order for the start of each sequence, such that all begin with the same step. Markers
    /// are tried first: one that is put off needlessly piles up in a loop.
    fn shared_front(
        &self,
        draft: &Draft<'_>,
        sequences: &[Vec<MarkedSymbol>],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<MarkedSymbol>>>, Spent> {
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

    fn front_with(
        &self,
        draft: &Draft<'_>,
        steps: &[MarkedSymbol],
        wanted: MarkedSymbol,
        budget: &mut Budget,
    ) -> Result<Option<Vec<MarkedSymbol>>, Spent> {
        for index in 0..front_count(steps) {
            let Some(front) = draft.hoist(steps, index) else { continue };
            budget.spend(front.len())?;
            if self.are_alike(front[0], wanted, budget)? {
                return Ok(Some(front));
            }
        }
        Ok(None)
    }

    /// Assumes that two rules are twins, and looks for a difference in all that this implies.
    fn are_alike(
        &self,
        one: MarkedSymbol,
        other: MarkedSymbol,
        budget: &mut Budget,
    ) -> Result<bool, Spent> {
        let mut assumed = BTreeSet::new();
        let mut pending = vec![(one, other)];
        while let Some((one, other)) = pending.pop() {
            if one == other || !assumed.insert((one, other)) {
                continue;
            }
            let shape = |step| callee(step).and_then(|rule| self.shape(rule));
            let (Some(one), Some(other)) = (shape(one), shape(other)) else { return Ok(false) };
            let lengths = |shape: &Shape| shape.bodies.map_vec(Vec::len);
            if one.inputs != other.inputs || lengths(one) != lengths(other) {
                return Ok(false);
            }
            let before = pending.len();
            for body in 0..one.bodies.len() {
                for step in 0..one.bodies[body].len() {
                    pending.push((one.bodies[body][step], other.bodies[body][step]));
                }
            }
            budget.spend(pending.len() - before)?;
        }
        Ok(true)
    }

    fn shape(&self, rule: RuleId) -> Option<&Shape> {
        self.shapes.get(rule.index())?.as_ref()
    }
}

/// How many of `steps` might be brought to the front: all up to the first symbol.
fn front_count(steps: &[MarkedSymbol]) -> usize {
    steps.iter().position(|step| step.symbol().is_some()).map_or(steps.len(), |head| head + 1)
}
