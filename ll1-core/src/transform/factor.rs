//! The pass that factors: it finds what factoring might cure, and makes one [`Attempt`] at each.
//!
//! Without left recursion, a grammar is LL(1) when no two alternatives of a rule can begin alike,
//! no two can be empty, and no call is an [`Overrun`]. Alternatives that begin alike are dealt with
//! first, and then overruns.

use std::collections::{BTreeSet, VecDeque};

use super::alternative::call;
use super::attempt::{Aim, Attempt, Failed};
use super::clash::{RankedAlternative, clashing_groups, in_order};
use super::draft::Draft;
use super::facts::Overrun;
use super::memo::Memo;
use super::shared_prefix::PrefixFinder;
use crate::budget::Budget;
use crate::index::IdVec;
use crate::marked::MarkedSymbol;
use crate::{RuleId, TerminalSet};

const STEPS_PER_ATTEMPT: usize = 100_000;
const STEPS_PER_GRAMMAR: usize = 1_000_000;
/// Added to both for each unit of size of what is factored, so that size alone never exhausts a
/// budget.
const STEPS_PER_SIZE: usize = 32;
/// Curing an overrun can bring to light another in the callers, and so on outwards. This is how
/// many times the pass looks for them.
const MAX_ROUNDS: usize = 8;

struct Factoring<'d, 'a> {
    draft: &'d mut Draft<'a>,
    prefixes: PrefixFinder,
    memo: Memo,
    budget: Budget,
    /// The sequences that begin with an overrun which an attempt has failed to cure.
    incurable: BTreeSet<Vec<MarkedSymbol>>,
}

pub(super) fn factor(draft: &mut Draft<'_>) {
    let steps = STEPS_PER_GRAMMAR + STEPS_PER_SIZE * draft.size();
    let mut factoring = Factoring {
        prefixes: PrefixFinder::new(draft),
        memo: Memo::default(),
        budget: Budget::new(steps),
        incurable: BTreeSet::new(),
        draft,
    };
    for rule in factoring.rules_to_rewrite() {
        factoring.separate_alternatives(rule);
    }
    for _ in 0..MAX_ROUNDS {
        factoring.draft.update_facts();
        if !factoring.cure_overruns() {
            break;
        }
    }
    factoring.draft.effort += steps - factoring.budget.left();
    factoring.draft.ran_out |= factoring.budget.left() == 0;
}

impl Factoring<'_, '_> {
    /// Callees come first, so that what is substituted has been factored already.
    fn rules_to_rewrite(&self) -> Vec<RuleId> {
        let mut rules = self.draft.live_rules();
        rules.retain(|&rule| self.draft[rule].marked.rewrite);
        rules
    }

    /// Factors each group of clashing alternatives of `rule`, or leaves it as it is if that fails.
    fn separate_alternatives(&mut self, rule: RuleId) {
        let alternatives = self.draft[rule].alternatives.clone();
        if self.draft.can_substitute(rule) {
            self.memo.remember(self.draft[rule].owner, &alternatives, rule);
        }
        let mut separated = Vec::new();
        for mut group in clashing_groups(self.draft, RankedAlternative::all(alternatives)) {
            let separate = |attempt: &mut Attempt<'_, '_>| attempt.separate_group(group.clone());
            if group.len() > 1
                && let Some(parted) =
                    self.attempt(rule, RankedAlternative::size(&group), Aim::Progress, separate)
            {
                group = parted;
            }
            separated.extend(group);
        }
        self.draft[rule].alternatives = in_order(separated);
    }

    /// Makes an attempt at every overrun, and tells whether any was cured.
    fn cure_overruns(&mut self) -> bool {
        let known = self.overruns();
        let mut cured = false;
        for rule in self.rules_to_rewrite() {
            for position in 0..self.draft[rule].alternatives.len() {
                // From the right, so that the cure for one serves all those before it.
                for Overrun { index, callee, tokens } in
                    self.draft.overruns(&self.draft[rule].alternatives[position].body)
                {
                    let symbols = &self.draft[rule].alternatives[position].body;
                    let aim = Aim::Cure { tokens: &tokens, known: &known };
                    if let Some(helper) = self.cure(rule, callee, symbols[index..].to_vec(), aim) {
                        let symbols = &mut self.draft[rule].alternatives[position].body;
                        symbols.truncate(index);
                        symbols.push(call(helper));
                        cured = true;
                    }
                }
            }
        }
        cured
    }

    /// A helper without conflicts to take the place of `symbols`, which begin with a call of
    /// `callee`.
    fn cure(
        &mut self,
        rule: RuleId,
        callee: RuleId,
        symbols: Vec<MarkedSymbol>,
        aim: Aim<'_>,
    ) -> Option<RuleId> {
        self.budget.spend(symbols.len()).ok()?;
        if self.incurable.contains(&symbols) {
            return None;
        }
        let helper =
            self.attempt(rule, symbols.len(), aim, |attempt| attempt.fuse(callee, &symbols));
        if helper.is_none() {
            self.incurable.insert(symbols);
        }
        helper
    }

    /// For each rule, the tokens on which some call of it overruns.
    fn overruns(&self) -> IdVec<RuleId, TerminalSet> {
        let mut overruns = IdVec::repeat(TerminalSet::new(), self.draft.rules().len());
        for rule in self.draft.live_rules() {
            for alternative in &self.draft[rule].alternatives {
                for Overrun { callee, tokens, .. } in self.draft.overruns(&alternative.body) {
                    overruns[callee].insert_all(&tokens);
                }
            }
        }
        overruns
    }

    /// Runs an attempt on behalf of `rule`, with a share of the budget. See [`Attempt::run`].
    fn attempt<T>(
        &mut self,
        rule: RuleId,
        size: usize,
        aim: Aim<'_>,
        start: impl FnOnce(&mut Attempt<'_, '_>) -> Result<T, Failed>,
    ) -> Option<T> {
        let Self { draft, prefixes, memo, .. } = self;
        self.budget.lend(STEPS_PER_ATTEMPT + STEPS_PER_SIZE * size, |budget| {
            let owner = draft[rule].owner;
            let pending = VecDeque::new();
            Attempt { draft, prefixes, memo, budget, owner, aim, pending }.run(size, start)
        })
    }
}
