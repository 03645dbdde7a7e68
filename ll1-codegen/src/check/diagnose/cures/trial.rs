//! Tries changes to a grammar, so that no cure is named that would not work.
//!
//! A change to the rules must be lowered and settled from the start, so one such trial holds the
//! changes for all cases. A change to the steering decides a few cells again, so each case tries its own.
//! The time that a grammar takes thus hardly grows with the number of its mistakes.

use std::collections::BTreeSet;
use std::rc::Rc;

use ll1_core::{Conflict, TerminalId};

use super::troubles::Troubles;
use crate::check::diagnose::stranded::claimed_tokens;
use crate::check::diagnose::{misuse, shadowed};
use crate::check::lower::lower;
use crate::check::settle::{settle, steer};
use crate::ir::lowered::Lowered;
use crate::ir::model::Model;
use crate::ir::settled::{Settled, Steering};

/// What all trials may cost together. A step is about the work of settling one production.
const BUDGET: usize = 100_000;
/// What a trial costs even in the smallest grammar.
const STEPS_PER_TRIAL: usize = 20;
/// How many times more a trial costs if it rewrites.
const REWRITE_FACTOR: usize = 3;
/// How many steps of a rewrite's search cost as much as settling a production.
const EFFORT_PER_STEP: usize = 50;
/// How many productions a change of steering passes over for the cost of settling one.
const PRODUCTIONS_PER_STEP: usize = 16;
/// What it costs to look ahead from one cell.
const STEPS_PER_SEARCH: usize = 8;
/// In a grammar with more productions, even a few trials would keep the errors waiting for seconds.
const MAX_PRODUCTIONS: usize = 8_000;

/// Runs the trials for one grammar.
pub struct Trials<'a> {
    lowered: &'a Lowered<'a>,
    /// The grammar as it is.
    pub unchanged: Rc<Outcome>,
    steps_left: usize,
    /// Whether a trial was not made, for lack of steps.
    pub ran_out: bool,
}

/// What a grammar is like after a trial.
pub struct Outcome {
    pub settled: Settled,
    pub troubles: Troubles,
    /// The troubles of each conflict of `settled`.
    by_conflict: Vec<Troubles>,
    /// The position of each `#[prefer]` that is misused.
    pub misused: BTreeSet<usize>,
}

impl Outcome {
    fn new(lowered: &Lowered<'_>, settled: Settled) -> Self {
        let by_conflict = settled
            .conflicts
            .chunks(1)
            .map(|one| Troubles::of_conflicts(lowered, &settled, one))
            .collect();
        let misused = misuse::find(&settled).iter().map(|misuse| misuse.place.order).collect();
        Self { troubles: Troubles::all(lowered, &settled), by_conflict, misused, settled }
    }

    /// What has become of a case that was `target` in `before`: the conflicts that are still there, and
    /// those that are new and `is_near` it. `None` if it is a left recursion that is still there.
    pub fn leftovers(
        &self,
        target: &Troubles,
        before: &Self,
        is_near: impl Fn(&Troubles) -> bool,
    ) -> Option<Vec<Conflict>> {
        let is_left =
            |it: &Troubles| it.overlaps(target) || is_near(it) && it.adds_to(&before.troubles);
        let left = self
            .settled
            .conflicts
            .iter()
            .zip(&self.by_conflict)
            .filter(|(_, troubles)| is_left(troubles));
        (!self.troubles.shares_recursion(target))
            .then(|| left.map(|(conflict, _)| conflict.clone()).collect())
    }
}

impl<'a> Trials<'a> {
    pub fn new(lowered: &'a Lowered<'a>, settled: &Settled) -> Self {
        let steps_left = if lowered.origins.len() > MAX_PRODUCTIONS { 0 } else { BUDGET };
        Self {
            lowered,
            unchanged: Rc::new(Outcome::new(lowered, settled.clone())),
            steps_left,
            ran_out: false,
        }
    }

    /// Tries a changed copy of the model.
    pub fn rebuild(&mut self, model: &Model) -> Option<Outcome> {
        let factor = if model.rules.iter().any(|rule| rule.rewrite) { REWRITE_FACTOR } else { 1 };
        self.spend(factor * self.lowered.origins.len())?;
        let lowered = lower(model);
        let settled = settle(model, &lowered);
        self.steps_left =
            self.steps_left.saturating_sub(settled.rewritten.effort / EFFORT_PER_STEP);
        Some(Outcome::new(&lowered, settled))
    }

    /// Tries other steering on `base`, whose productions must be those that the user wrote.
    pub fn steer(&mut self, base: &Outcome, change: impl FnOnce(&mut Steering)) -> Option<Outcome> {
        self.spend(
            self.lowered.origins.len() / PRODUCTIONS_PER_STEP + base.settled.rulings.len() / 4,
        )?;
        let mut steering = base.settled.steering.clone();
        change(&mut steering);
        let settled = steer(self.lowered, &base.settled, steering);
        let rulings = settled.rulings.values().zip(base.settled.rulings.values());
        let searches =
            rulings.filter(|(new, old)| new.lookahead.is_some() && !Rc::ptr_eq(new, old)).count();
        self.steps_left = self.steps_left.saturating_sub(searches * STEPS_PER_SEARCH);
        Some(Outcome::new(self.lowered, settled))
    }

    /// Whether the preferences that `outcome` adds to `base` leave something that no input reaches.
    pub fn shadows_more(&mut self, outcome: &Outcome, base: &Outcome) -> bool {
        let (now, before) = (claimed_tokens(&outcome.settled), claimed_tokens(&base.settled));
        let taken = |settled: &Settled, token| {
            settled.overruled().filter(|cell| cell.next == token).count()
        };
        let is_affected =
            |&token: &TerminalId| taken(&outcome.settled, token) > taken(&base.settled, token);
        let tokens: Vec<_> = now.into_keys().filter(is_affected).collect();
        let steps = tokens.len() * self.lowered.origins.len() / PRODUCTIONS_PER_STEP;
        self.steps_left = self.steps_left.saturating_sub(steps);

        let lost = shadowed::find(self.lowered, &outcome.settled, tokens.iter().copied()).len();
        let claimed_before = tokens.into_iter().filter(|token| before.contains_key(token));
        lost > 0 && lost > shadowed::find(self.lowered, &base.settled, claimed_before).len()
    }

    fn spend(&mut self, steps: usize) -> Option<()> {
        let left = self.steps_left.checked_sub(STEPS_PER_TRIAL + steps);
        self.ran_out |= left.is_none();
        self.steps_left = left?;
        Some(())
    }
}
