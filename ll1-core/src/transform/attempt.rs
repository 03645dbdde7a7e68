//! One attempt at one clash: a subset construction over what is left of each alternative.
//!
//! Alternatives that clash give up the steps they share, and a helper takes their rests. Where they
//! share none, leading rules are substituted until they do. A set of rests that has been seen
//! before gets the same helper, which is what closes loops.

use std::collections::BTreeSet;
use std::collections::VecDeque;

use super::alternative::{Alternative, call, distinct};
use super::clash::{Ranked, clashing_groups, groups_by_head, heads_to_substitute, in_order};
use super::draft::{Draft, Role, size};
use super::facts::Overrun;
use super::memo::Memo;
use super::prefix::{Prefixes, Split};
use crate::budget::{Budget, Spent};
use crate::index::IdVec;
use crate::lean::SliceExt;
use crate::marked::MarkedSymbol;
use crate::{RuleId, Symbol, TerminalSet};

/// The helpers that an attempt may add, beyond one for each step that it starts with.
const HELPERS: usize = 200;

pub(super) struct Attempt<'d, 'a> {
    pub draft: &'d mut Draft<'a>,
    pub prefixes: &'d Prefixes,
    pub memo: &'d mut Memo,
    pub budget: &'d mut Budget,
    pub owner: RuleId,
    pub goal: Goal<'d>,
    /// The helpers whose alternatives may still clash, oldest first: a dead end is seldom deep.
    pub pending: VecDeque<RuleId>,
}

#[derive(Clone, Copy)]
pub(super) enum Goal<'a> {
    /// Factor as far as possible. A preference or more lookahead may settle what is left.
    Progress,
    /// Leave no clash, or else the conflict would only have moved to a stranger place.
    Cure {
        /// The tokens of the overrun to cure.
        tokens: &'a TerminalSet,
        /// The overruns that the grammar has anyway, which get attempts of their own.
        known: &'a IdVec<RuleId, TerminalSet>,
    },
}

/// The attempt diverged, or fell short of its goal.
pub(super) struct Failed;

impl From<Spent> for Failed {
    fn from(Spent: Spent) -> Self {
        Self
    }
}

impl Attempt<'_, '_> {
    /// Runs `start` on `size` steps and finishes the helpers that it asks for, or leaves no trace.
    pub fn run<T>(
        mut self,
        size: usize,
        start: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Option<T> {
        let before = self.draft.rules().len();
        let result = start(&mut self).and_then(|result| {
            self.finish_helpers(before + size + HELPERS)?;
            Ok(result)
        });
        if result.is_err() {
            self.draft.truncate(before);
            self.memo.forget_from(before);
        }
        result.ok()
    }

    /// Replaces a group of clashing alternatives. It fails if it cannot factor anything at all.
    pub fn separate_group(&mut self, group: Vec<Ranked>) -> Result<Vec<Ranked>, Failed> {
        let Separated { alternatives, helped } = self.separate(vec![group])?;
        if helped { Ok(alternatives) } else { Err(Failed) }
    }

    /// A helper for `steps`, with `callee`, which they begin with, substituted.
    pub fn fuse(&mut self, callee: RuleId, steps: &[MarkedSymbol]) -> Result<RuleId, Failed> {
        let whole = [Alternative { steps: steps.to_vec(), ..Alternative::default() }];
        if let Some(helper) = self.memo.find(self.owner, &whole) {
            return Ok(helper);
        }
        let mut alternatives = self.substitute(&whole[0], 0, callee)?;
        for alternative in &mut alternatives {
            alternative.own = alternative.origins.clone();
        }
        let helper = self.add_helper(self.draft.inputs(steps), alternatives);
        self.memo.remember(self.owner, &whole, helper);
        Ok(helper)
    }

    fn finish_helpers(&mut self, most_rules: usize) -> Result<(), Failed> {
        while let Some(helper) = self.pending.pop_front() {
            if self.draft.rules().len() > most_rules {
                return Err(Failed);
            }
            let alternatives = Ranked::all(self.draft[helper].alternatives.clone());
            let groups = clashing_groups(self.draft, alternatives);
            let mut alternatives = in_order(self.separate(groups)?.alternatives);
            if let Goal::Cure { tokens, known } = self.goal {
                if alternatives.total(|one| self.draft.is_nullable(&one.steps).into()) > 1 {
                    return Err(Failed);
                }
                for alternative in &mut alternatives {
                    self.fuse_overrun(&mut alternative.steps, tokens, known)?;
                }
            }
            self.draft[helper].alternatives = alternatives;
        }
        Ok(())
    }

    /// Hands the first overrun that is this attempt's business, and all after it, to a helper.
    fn fuse_overrun(
        &mut self,
        steps: &mut Vec<MarkedSymbol>,
        tokens: &TerminalSet,
        known: &IdVec<RuleId, TerminalSet>,
    ) -> Result<(), Failed> {
        let mut overruns = self.draft.overruns(steps);
        while let Some(Overrun { index, callee, tokens: shared }) = overruns.pop() {
            let is_known = |token| known.get(callee.index()).is_some_and(|it| it.contains(token));
            if shared.iter().any(|token| tokens.contains(token) || !is_known(token)) {
                let helper = self.fuse(callee, &steps[index..])?;
                steps.truncate(index);
                steps.push(call(helper));
                break;
            }
        }
        Ok(())
    }

    fn separate(&mut self, mut groups: Vec<Vec<Ranked>>) -> Result<Separated, Failed> {
        let mut separated = Separated { alternatives: Vec::new(), helped: false };
        while let Some(mut group) = groups.pop() {
            self.budget.spend(Ranked::size(&group))?;
            if group.len() == 1 {
                separated.alternatives.append(&mut group);
            } else if let Some(factored) = self.factor(&group)? {
                separated.add_factored(factored);
            } else if let Some(substituted) = self.substitute_heads(&group)? {
                groups.append(&mut clashing_groups(self.draft, substituted));
            } else if let Goal::Cure { .. } = self.goal {
                return Err(Failed);
            } else {
                for part in &mut groups_by_head(self.draft, group) {
                    match if part.len() > 1 { self.factor(part)? } else { None } {
                        Some(factored) => separated.add_factored(factored),
                        None => separated.alternatives.append(part),
                    }
                }
            }
        }
        Ok(separated)
    }

    /// One alternative for the whole group, if they can all begin with the same symbol.
    fn factor(&mut self, group: &[Ranked]) -> Result<Option<Ranked>, Failed> {
        let members = group.map_vec(|ranked| &ranked.alternative);
        let split = self.prefixes.split(self.draft, &members, self.budget)?;
        let Some(Split { shared: mut steps, rests }) = split else { return Ok(None) };
        let rests = with_open_choices(&members, &rests);
        steps.push(call(self.memo.find(self.owner, &rests).unwrap_or_else(|| {
            let helper = self.add_helper(self.draft.inputs(&rests[0].steps), rests.clone());
            self.memo.remember(self.owner, &rests, helper);
            helper
        })));
        let origins = distinct(&members.map_vec(|member| member.origins.as_slice()));
        let own = distinct(&members.map_vec(|member| member.own.as_slice()));
        Ok(Some(Ranked {
            rank: group[0].rank.clone(),
            alternative: Alternative { steps, origins, own },
        }))
    }

    fn substitute_heads(&mut self, group: &[Ranked]) -> Result<Option<Vec<Ranked>>, Failed> {
        let heads = heads_to_substitute(self.draft, group, self.budget)?;
        if heads.is_empty() {
            return Ok(None);
        }
        let mut substituted = Vec::new();
        for ranked in group {
            let alternative = &ranked.alternative;
            match alternative.head() {
                Some((index, Symbol::Rule(head))) if heads.contains(&head) => {
                    let alternatives = self.substitute(alternative, index, head)?;
                    substituted.append(&mut ranked.replaced_by(alternatives));
                }
                _ => substituted.push(ranked.clone()),
            }
        }
        Ok(Some(substituted))
    }

    fn substitute(
        &mut self,
        outer: &Alternative,
        index: usize,
        rule: RuleId,
    ) -> Result<Vec<Alternative>, Failed> {
        let inner = &self.draft[rule].alternatives;
        self.budget.spend(size(inner) + inner.len() * outer.size())?;
        let alternatives = self.draft.substitute(outer, index, rule);
        let diverges = alternatives.iter().any(|one| self.draft.diverges(&one.steps));
        if diverges { Err(Failed) } else { Ok(alternatives) }
    }

    fn add_helper(&mut self, inputs: usize, alternatives: Vec<Alternative>) -> RuleId {
        let helper = self.draft.add_helper(self.owner, Role::Rest, inputs);
        self.draft[helper].facts = self.draft.facts_of(&alternatives);
        self.draft[helper].alternatives = alternatives;
        self.pending.push_back(helper);
        helper
    }
}

struct Separated {
    alternatives: Vec<Ranked>,
    /// Whether anything was factored, and not merely substituted.
    helped: bool,
}

impl Separated {
    fn add_factored(&mut self, factored: Ranked) {
        self.alternatives.push(factored);
        self.helped = true;
    }
}

/// The rests of `members`, without the origins that they all have: that choice is behind them, and
/// a preference for it must not sway a later one.
fn with_open_choices(members: &[&Alternative], rests: &[Vec<MarkedSymbol>]) -> Vec<Alternative> {
    let mut made = BTreeSet::from_iter(members[0].origins.iter().copied());
    made.retain(|origin| members.iter().all(|member| member.origins.contains(origin)));
    let mut open = Vec::new();
    for member in members {
        let steps = rests[open.len()].clone();
        open.push(Alternative {
            steps,
            origins: member.origins_but(&made),
            own: member.own.clone(),
        });
    }
    open
}
