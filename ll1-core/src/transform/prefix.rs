//! The steps that several alternatives can all take first.

use super::alternative::{Alternative, callee};
use super::draft::Draft;
use crate::RuleId;
use crate::budget::{Budget, Spent};
use crate::lean::{CollectVec, SortedSet};
use crate::marked::Step;

/// Alternatives cut in two.
pub(super) struct Split {
    pub shared: Vec<Step>,
    pub rests: Vec<Vec<Step>>,
}

/// Finds shared steps. Two rules count as one step if they are twins: alike in all but name.
pub(super) struct Prefixes {
    /// The rules before any was factored, since twins are not factored at the same moment.
    shapes: Vec<Option<Shape>>,
}

struct Shape {
    inputs: usize,
    bodies: Vec<Vec<Step>>,
}

impl Prefixes {
    pub fn new(draft: &Draft<'_>) -> Self {
        let shape = |rule| {
            let rule = &draft[rule];
            let bodies = rule.alternatives.iter().map(|one| one.steps.clone()).collect_vec();
            (!rule.marked.opaque).then_some(Shape { inputs: rule.marked.inputs, bodies })
        };
        Self { shapes: draft.rules().map(shape).collect_vec() }
    }

    /// Cuts off as much as all the alternatives share, unless that is only markers.
    pub fn split(
        &self,
        draft: &Draft<'_>,
        alternatives: &[&Alternative],
        budget: &mut Budget,
    ) -> Result<Option<Split>, Spent> {
        let mut rests = alternatives.iter().map(|one| one.steps.clone()).collect_vec();
        let mut shared = Vec::new();
        while let Some(fronts) = self.shared_front(draft, &rests, budget)? {
            shared.push(fronts[0][0]);
            for (rest, front) in rests.iter_mut().zip(fronts) {
                rest[..front.len()].copy_from_slice(&front);
                rest.remove(0);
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
        sequences: &[Vec<Step>],
        budget: &mut Budget,
    ) -> Result<Option<Vec<Vec<Step>>>, Spent> {
        let [one, others @ ..] = sequences else { return Ok(None) };
        'candidates: for front in fronts(draft, one) {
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
        steps: &[Step],
        wanted: Step,
        budget: &mut Budget,
    ) -> Result<Option<Vec<Step>>, Spent> {
        for front in fronts(draft, steps) {
            budget.spend(front.len())?;
            if self.are_alike(front[0], wanted, budget)? {
                return Ok(Some(front));
            }
        }
        Ok(None)
    }

    /// Assumes that two rules are twins, and looks for a difference in all that this implies.
    fn are_alike(&self, one: Step, other: Step, budget: &mut Budget) -> Result<bool, Spent> {
        let mut assumed = SortedSet::new();
        let mut pending = vec![(one, other)];
        while let Some((one, other)) = pending.pop() {
            if one == other || !assumed.insert((one, other)) {
                continue;
            }
            let shape = |step| callee(step).and_then(|rule| self.shape(rule));
            let (Some(one), Some(other)) = (shape(one), shape(other)) else { return Ok(false) };
            let lengths = |shape: &Shape| shape.bodies.iter().map(Vec::len).collect_vec();
            if one.inputs != other.inputs || lengths(one) != lengths(other) {
                return Ok(false);
            }
            let before = pending.len();
            pending.extend(one.bodies.concat().into_iter().zip(other.bodies.concat()));
            budget.spend(pending.len() - before)?;
        }
        Ok(true)
    }

    fn shape(&self, rule: RuleId) -> Option<&Shape> {
        self.shapes.get(rule.index())?.as_ref()
    }
}

/// The start of `steps` reordered, once for each step up to the first symbol that can come first.
fn fronts(draft: &Draft<'_>, steps: &[Step]) -> impl Iterator<Item = Vec<Step>> {
    let head = steps.iter().position(|step| step.symbol().is_some());
    (0..head.map_or(steps.len(), |head| head + 1)).filter_map(|index| draft.hoist(steps, index))
}
