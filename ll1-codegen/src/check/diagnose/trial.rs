//! Tries a change on a copy of the model, so that no cure is named that would not work.
//!
//! Each trial lowers and settles the whole grammar again, so all trials share a budget. It is
//! counted in steps, where a step is about the work of settling one production.

use std::collections::BTreeSet;

use ll1_core::explain::{Fault, Problem};
use ll1_core::{Conflict, ProductionId, TerminalId};

use super::misuse;
use crate::check::lower::lower;
use crate::check::settle::settle;
use crate::ir::lowered::Lowered;
use crate::ir::model::{Model, RuleId};
use crate::ir::settled::Settled;

/// What all trials may cost together.
const BUDGET: usize = 20_000;
/// What one trial costs besides a step for each production.
const STEPS_PER_TRIAL: usize = 100;
/// How many times more a trial costs if it rewrites.
const REWRITE_FACTOR: usize = 3;
/// How many steps of a rewrite's search cost as much as settling a production.
const EFFORT_PER_STEP: usize = 25;
/// The budget is raised to allow this many trials, unless the grammar has more than
/// [`MAX_PRODUCTIONS`].
const LEAST_TRIALS: usize = 6;
/// In a grammar with more productions, even one trial would keep the errors waiting for seconds.
const MAX_PRODUCTIONS: usize = 4_000;

/// Runs the trials for one grammar.
pub struct Trials<'a> {
    model: &'a Model,
    /// All that is wrong with the grammar as it is.
    before: Troubles,
    /// The steps that one trial takes if it does not rewrite.
    cost: usize,
    steps_left: usize,
}

/// What is wrong with a grammar, in terms that can be compared before and after an edit. The ids of
/// productions cannot, so these use positions in the user's text ([`Place::order`]).
///
/// [`Place::order`]: crate::diagnostic::Place::order
#[derive(Default)]
pub struct Troubles(BTreeSet<Trouble>);

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Trouble {
    /// What is written at this position clashes on the token.
    Clash(usize, TerminalId),
    LeftRecursion(RuleId),
    /// The `#[prefer]` at this position is misused.
    Prefer(usize),
}

impl<'a> Trials<'a> {
    pub fn new(model: &'a Model, lowered: &Lowered<'_>, settled: &Settled) -> Self {
        let cost = STEPS_PER_TRIAL + lowered.origins.len();
        let steps = BUDGET.max(LEAST_TRIALS * REWRITE_FACTOR * cost);
        let steps_left = if lowered.origins.len() > MAX_PRODUCTIONS { 0 } else { steps };
        Self { model, before: Troubles::all(lowered, settled), cost, steps_left }
    }

    /// Whether the budget is too low for another trial.
    pub fn is_spent(&self) -> bool {
        self.steps_left < self.cost
    }

    /// The model after `edit`, if that rids it of the troubles in `target` and brings no others.
    /// `edit` gives `None` where it does not apply.
    pub fn cure(
        &mut self,
        target: &Troubles,
        edit: impl FnOnce(&mut Model) -> Option<()>,
    ) -> Option<Model> {
        if self.is_spent() {
            return None;
        }
        let mut model = self.model.clone();
        let edited = edit(&mut model);
        let rewrites = edited.is_some() && model.rules.iter().any(|rule| rule.rewrite);
        let factor = if rewrites { REWRITE_FACTOR } else { 1 };
        self.steps_left = self.steps_left.saturating_sub(factor * self.cost);
        edited?;

        let lowered = lower(&model);
        let settled = settle(&model, &lowered);
        let effort = settled.rewritten.effort / EFFORT_PER_STEP;
        self.steps_left = self.steps_left.saturating_sub(effort);
        let after = Troubles::all(&lowered, &settled);
        let is_cured = after.0.is_subset(&self.before.0) && after.0.is_disjoint(&target.0);
        is_cured.then_some(model)
    }
}

impl Troubles {
    /// Those of one problem of the grammar as written.
    pub fn of_problem(lowered: &Lowered<'_>, problem: &Problem) -> Self {
        let mut troubles = Self::default();
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            let rules = recursion.rules.iter().map(|&id| lowered.nonterminals[id].rule);
            troubles.0.extend(rules.map(Trouble::LeftRecursion));
        }
        for conflict in &problem.conflicts {
            troubles.add(lowered, conflict, &conflict.productions);
        }
        troubles
    }

    /// Those of some conflicts of the rewritten grammar.
    pub fn of_settled(lowered: &Lowered<'_>, settled: &Settled, conflicts: &[Conflict]) -> Self {
        let mut troubles = Self::default();
        for conflict in conflicts {
            troubles.add(lowered, conflict, &settled.origins(conflict).concat());
        }
        troubles
    }

    fn all(lowered: &Lowered<'_>, settled: &Settled) -> Self {
        let rule = |id| lowered.nonterminals[settled.rewritten.owners[id]].rule;
        let mut troubles = Self::of_settled(lowered, settled, &settled.conflicts);
        troubles.0.extend(settled.left_recursive().map(rule).map(Trouble::LeftRecursion));
        let misuses = misuse::find(lowered, settled);
        troubles.0.extend(misuses.iter().map(|misuse| Trouble::Prefer(misuse.place.order)));
        troubles
    }

    /// `sides` are the lowered productions that take part in the conflict.
    fn add(&mut self, lowered: &Lowered<'_>, conflict: &Conflict, sides: &[ProductionId]) {
        for &side in sides {
            let position = lowered.origins[side].place.order;
            self.0.extend(conflict.terminals.iter().map(|next| Trouble::Clash(position, next)));
        }
    }
}
