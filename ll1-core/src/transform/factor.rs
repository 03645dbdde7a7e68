//! Finds the clashes that factoring might cure, and makes one [`Attempt`] at each.
//!
//! Without left recursion, a grammar is LL(1) when no two alternatives begin alike, no two can be
//! empty, and no call *overruns*: can both end and go on with a token that begins what follows it.

use std::collections::BTreeSet;
use std::collections::VecDeque;

use super::alternative::{Alternative, call};
use super::attempt::{Attempt, Failed, Goal};
use super::clash::{Ranked, clashing_groups, in_order};
use super::draft::Draft;
use super::facts::Overrun;
use super::memo::Memo;
use super::prefix::Prefixes;
use crate::budget::Budget;
use crate::index::IdVec;
use crate::lean::SliceExt;
use crate::marked::MarkedSymbol;
use crate::{RuleId, TerminalSet};

const STEPS_PER_ATTEMPT: usize = 100_000;
const STEPS_PER_GRAMMAR: usize = 1_000_000;
/// Added for each step of what is factored, so that size alone never exhausts a budget.
const STEPS_PER_SIZE: usize = 32;
/// Curing an overrun can bring to light another in the callers, and so on outwards.
const ROUNDS: usize = 8;

struct Factoring<'d, 'a> {
    draft: &'d mut Draft<'a>,
    prefixes: Prefixes,
    memo: Memo,
    budget: Budget,
    /// The sequences whose first step overruns the others beyond cure.
    incurable: BTreeSet<Vec<MarkedSymbol>>,
}

pub(super) fn factor(draft: &mut Draft<'_>) {
    let steps = STEPS_PER_GRAMMAR + STEPS_PER_SIZE * draft.size();
    let mut factoring = Factoring {
        prefixes: Prefixes::new(draft),
        memo: Memo::default(),
        budget: Budget::new(steps),
        incurable: BTreeSet::new(),
        draft,
    };
    for &rule in &factoring.rules_to_rewrite() {
        factoring.separate_alternatives(rule);
    }
    for _ in 0..ROUNDS {
        factoring.draft.analyse();
        if !factoring.cure_overruns() {
            break;
        }
    }
    factoring.draft.effort += steps - factoring.budget.left();
}

impl Factoring<'_, '_> {
    /// Callees come first, so that what is substituted has been factored already.
    fn rules_to_rewrite(&self) -> Vec<RuleId> {
        self.draft.live_rules().filter_vec(|&rule| self.draft[rule].marked.rewrite)
    }

    fn separate_alternatives(&mut self, rule: RuleId) {
        let alternatives = self.draft[rule].alternatives.clone();
        if self.draft.can_substitute(rule) {
            self.memo.remember(self.draft[rule].owner, &alternatives, rule);
        }
        let mut separated = Vec::new();
        for group in &mut clashing_groups(self.draft, Ranked::all(alternatives)) {
            let separate = |attempt: &mut Attempt<'_, '_>| attempt.separate_group(group.clone());
            if group.len() > 1
                && let Some(parted) =
                    self.attempt(rule, Ranked::size(group), Goal::Progress, separate)
            {
                *group = parted;
            }
            separated.append(group);
        }
        self.draft[rule].alternatives = in_order(separated);
    }

    /// Whether any was cured.
    fn cure_overruns(&mut self) -> bool {
        let known = self.overruns();
        let mut cured = false;
        for &rule in &self.rules_to_rewrite() {
            for position in 0..self.draft[rule].alternatives.len() {
                // From the right, so that the cure for one serves all those before it.
                for &Overrun { index, callee, ref tokens } in
                    &self.draft.overruns(&self.draft[rule].alternatives[position].steps)
                {
                    let steps = &self.draft[rule].alternatives[position].steps;
                    let goal = Goal::Cure { tokens, known: &known };
                    if let Some(helper) = self.cure(rule, callee, steps[index..].to_vec(), goal) {
                        let steps = &mut self.draft[rule].alternatives[position].steps;
                        steps.truncate(index);
                        steps.push(call(helper));
                        cured = true;
                    }
                }
            }
        }
        cured
    }

    /// A helper without conflicts to take the place of `steps`, which begin with a call of `callee`.
    fn cure(
        &mut self,
        rule: RuleId,
        callee: RuleId,
        steps: Vec<MarkedSymbol>,
        goal: Goal<'_>,
    ) -> Option<RuleId> {
        self.budget.spend(steps.len()).ok()?;
        if self.incurable.contains(&steps) {
            return None;
        }
        let helper = self.attempt(rule, steps.len(), goal, |attempt| attempt.fuse(callee, &steps));
        if helper.is_none() {
            self.incurable.insert(steps);
        }
        helper
    }

    /// For each rule, the tokens on which some call of it overruns.
    fn overruns(&self) -> IdVec<RuleId, TerminalSet> {
        let mut overruns = IdVec::repeat(TerminalSet::new(), self.draft.rules().len());
        for &rule in &self.draft.live_rules() {
            for Alternative { steps, .. } in &self.draft[rule].alternatives {
                for Overrun { callee, tokens, .. } in &self.draft.overruns(steps) {
                    overruns[*callee].insert_all(tokens);
                }
            }
        }
        overruns
    }

    /// Runs `start` and finishes the helpers that it asks for. A failure leaves no trace.
    fn attempt<T>(
        &mut self,
        rule: RuleId,
        size: usize,
        goal: Goal<'_>,
        start: impl FnOnce(&mut Attempt<'_, '_>) -> Result<T, Failed>,
    ) -> Option<T> {
        let Self { draft, prefixes, memo, .. } = self;
        self.budget.lend(STEPS_PER_ATTEMPT + STEPS_PER_SIZE * size, |budget| {
            let owner = draft[rule].owner;
            let pending = VecDeque::new();
            Attempt { draft, prefixes, memo, budget, owner, goal, pending }.run(size, start)
        })
    }
}
