//! One attempt to factor one clash.
//!
//! Alternatives that clash give up the prefix that they share, and a helper takes their *rests*:
//! `A -> x y | x z` becomes `A -> x H; H -> y | z`. Where they share none, their leading rules are
//! substituted until they do. The helper's alternatives may clash in turn, and are treated
//! likewise.
//!
//! This is the subset construction of automata theory, with a set of rests for a state. A set that
//! has been seen before gets the same helper, which closes a loop. The construction need not end,
//! so an attempt can fail, and then it leaves the draft as it found it.

use std::collections::{BTreeSet, VecDeque};

use super::alternative::{DraftAlternative, call, distinct, total_size};
use super::clash::{
    RankedAlternative, clashing_groups, groups_by_head, heads_to_substitute, in_order,
};
use super::draft::{Draft, RuleKind};
use super::facts::Overrun;
use super::memo::Memo;
use super::shared_prefix::{PrefixFinder, Split};
use crate::budget::{Budget, OutOfSteps};
use crate::index::IdVec;
use crate::marked::MarkedSymbol;
use crate::{RuleId, Symbol, TerminalSet};

/// The helpers that an attempt may add, beyond one for each unit of size of what it starts with.
const EXTRA_HELPERS: usize = 200;

/// The state of one attempt.
pub(super) struct Attempt<'d, 'a> {
    pub draft: &'d mut Draft<'a>,
    pub prefixes: &'d PrefixFinder,
    pub memo: &'d mut Memo,
    pub budget: &'d mut Budget,
    /// The owner of the helpers that it adds.
    pub owner: RuleId,
    pub aim: Aim<'d>,
    /// The helpers whose alternatives may still clash. The oldest is taken first, because an
    /// attempt that must fail usually shows it within a few helpers of its start.
    pub pending: VecDeque<RuleId>,
}

/// What an attempt must achieve to count as a success.
#[derive(Clone, Copy)]
pub(super) enum Aim<'a> {
    /// Factor as far as possible. A preference or more lookahead may settle what is left.
    Progress,
    /// Cure an [`Overrun`] and leave no clash. Anything less would only move the conflict into a
    /// helper, where it is harder to understand.
    Cure {
        /// The tokens of the overrun to cure.
        tokens: &'a TerminalSet,
        /// For each rule, the tokens on which calls of it overran before this attempt. Those get
        /// attempts of their own.
        known: &'a IdVec<RuleId, TerminalSet>,
    },
}

/// The attempt diverged, or fell short of its aim.
pub(super) struct Failed;

impl From<OutOfSteps> for Failed {
    fn from(OutOfSteps: OutOfSteps) -> Self {
        Self
    }
}

impl Attempt<'_, '_> {
    /// Runs `start`, then factors the helpers that it added. On failure they are all removed again.
    ///
    /// `size` is that of the symbols or alternatives that `start` works on.
    pub fn run<T>(
        mut self,
        size: usize,
        start: impl FnOnce(&mut Self) -> Result<T, Failed>,
    ) -> Option<T> {
        let before = self.draft.rules().len();
        let result = start(&mut self).and_then(|result| {
            self.finish_helpers(before + size + EXTRA_HELPERS)?;
            Ok(result)
        });
        if result.is_err() {
            self.draft.truncate(before);
            self.memo.forget_from(before);
        }
        result.ok()
    }

    /// Replaces a group of clashing alternatives. It fails if it cannot factor anything at all.
    pub fn separate_group(
        &mut self,
        group: Vec<RankedAlternative>,
    ) -> Result<Vec<RankedAlternative>, Failed> {
        let Separated { alternatives, has_factored } = self.separate(vec![group])?;
        if has_factored { Ok(alternatives) } else { Err(Failed) }
    }

    /// A helper to take the place of `symbols`, which begin with a call of `callee`.
    ///
    /// That call is substituted, so the helper sees both the inside of `callee` and what comes
    /// after it. An overrun thus becomes a clash between the helper's alternatives, which factoring
    /// can cure.
    pub fn fuse(&mut self, callee: RuleId, symbols: &[MarkedSymbol]) -> Result<RuleId, Failed> {
        let whole = [DraftAlternative { body: symbols.to_vec(), ..DraftAlternative::default() }];
        if let Some(helper) = self.memo.find(self.owner, &whole) {
            return Ok(helper);
        }
        let mut alternatives = self.substitute(&whole[0], 0, callee)?;
        for alternative in &mut alternatives {
            alternative.own_origins = alternative.origins.clone();
        }
        let helper = self.add_helper(self.draft.inputs(symbols), alternatives);
        self.memo.remember(self.owner, &whole, helper);
        Ok(helper)
    }

    /// Factors the pending helpers, and those that this adds. Fails once the draft has more than
    /// `most_rules`.
    fn finish_helpers(&mut self, most_rules: usize) -> Result<(), Failed> {
        while let Some(helper) = self.pending.pop_front() {
            if self.draft.rules().len() > most_rules {
                return Err(Failed);
            }
            let alternatives = RankedAlternative::all(self.draft[helper].alternatives.clone());
            let groups = clashing_groups(self.draft, alternatives);
            let mut alternatives = in_order(self.separate(groups)?.alternatives);
            if let Aim::Cure { tokens, known } = self.aim {
                if alternatives.iter().filter(|it| self.draft.is_nullable(&it.body)).count() > 1 {
                    return Err(Failed);
                }
                for alternative in &mut alternatives {
                    self.fuse_overrun(&mut alternative.body, tokens, known)?;
                }
            }
            self.draft[helper].alternatives = alternatives;
        }
        Ok(())
    }

    /// Hands to a helper the leftmost overrun that this attempt must cure, and all the symbols
    /// after it. It must cure those on `tokens`, and any that are not `known`, which it has caused
    /// itself.
    fn fuse_overrun(
        &mut self,
        symbols: &mut Vec<MarkedSymbol>,
        tokens: &TerminalSet,
        known: &IdVec<RuleId, TerminalSet>,
    ) -> Result<(), Failed> {
        let must_cure = |overrun: &Overrun| {
            let known = known.get(overrun.callee.index());
            let is_known = |token| known.is_some_and(|known| known.contains(token));
            overrun.tokens.iter().any(|token| tokens.contains(token) || !is_known(token))
        };
        let leftmost = self.draft.overruns(symbols).into_iter().rfind(must_cure);
        if let Some(Overrun { index, callee, .. }) = leftmost {
            let helper = self.fuse(callee, &symbols[index..])?;
            symbols.truncate(index);
            symbols.push(call(helper));
        }
        Ok(())
    }

    /// Factors each group of clashing alternatives, substituting their heads where that is needed.
    fn separate(&mut self, mut groups: Vec<Vec<RankedAlternative>>) -> Result<Separated, Failed> {
        let mut separated = Separated { alternatives: Vec::new(), has_factored: false };
        while let Some(group) = groups.pop() {
            self.budget.spend(RankedAlternative::size(&group))?;
            if group.len() == 1 {
                separated.alternatives.extend(group);
            } else if let Some(factored) = self.factor(&group)? {
                separated.add_factored(factored);
            } else if let Some(substituted) = self.substitute_heads(&group)? {
                groups.extend(clashing_groups(self.draft, substituted));
            } else if let Aim::Cure { .. } = self.aim {
                return Err(Failed);
            } else {
                // The group as a whole shares nothing, but parts of it may.
                for part in groups_by_head(self.draft, group) {
                    match if part.len() > 1 { self.factor(&part)? } else { None } {
                        Some(factored) => separated.add_factored(factored),
                        None => separated.alternatives.extend(part),
                    }
                }
            }
        }
        Ok(separated)
    }

    /// One alternative for the whole group, if they can all begin with the same symbol.
    fn factor(&mut self, group: &[RankedAlternative]) -> Result<Option<RankedAlternative>, Failed> {
        let members: Vec<_> = group.iter().map(|ranked| &ranked.alternative).collect();
        let split = self.prefixes.split(self.draft, &members, self.budget)?;
        let Some(Split { shared: mut body, rests }) = split else { return Ok(None) };
        let rests = rests_as_alternatives(&members, rests);
        let helper = self.memo.find(self.owner, &rests).unwrap_or_else(|| {
            let helper = self.add_helper(self.draft.inputs(&rests[0].body), rests.clone());
            self.memo.remember(self.owner, &rests, helper);
            helper
        });
        body.push(call(helper));
        let alternative = DraftAlternative {
            body,
            origins: distinct(members.iter().flat_map(|member| &member.origins)),
            own_origins: distinct(members.iter().flat_map(|member| &member.own_origins)),
        };
        Ok(Some(RankedAlternative { rank: group[0].rank.clone(), alternative }))
    }

    /// The group with some of its heads substituted, unless none can be.
    fn substitute_heads(
        &mut self,
        group: &[RankedAlternative],
    ) -> Result<Option<Vec<RankedAlternative>>, Failed> {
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
                    substituted.extend(ranked.replaced_by(alternatives));
                }
                _ => substituted.push(ranked.clone()),
            }
        }
        Ok(Some(substituted))
    }

    /// [`Draft::substitute`], charged to the budget. It fails if a result diverges.
    fn substitute(
        &mut self,
        outer: &DraftAlternative,
        index: usize,
        rule: RuleId,
    ) -> Result<Vec<DraftAlternative>, Failed> {
        let inner = &self.draft[rule].alternatives;
        self.budget.spend(total_size(inner) + inner.len() * outer.size())?;
        let alternatives = self.draft.substitute(outer, index, rule);
        let diverges = alternatives.iter().any(|one| self.draft.diverges(&one.body));
        if diverges { Err(Failed) } else { Ok(alternatives) }
    }

    fn add_helper(&mut self, inputs: usize, alternatives: Vec<DraftAlternative>) -> RuleId {
        let helper = self.draft.add_helper(self.owner, RuleKind::Rest, inputs);
        self.draft[helper].facts = self.draft.facts_of(&alternatives);
        self.draft[helper].alternatives = alternatives;
        self.pending.push_back(helper);
        helper
    }
}

/// The alternatives that take the place of some clashing groups.
struct Separated {
    alternatives: Vec<RankedAlternative>,
    /// Whether anything was factored, and not merely substituted.
    has_factored: bool,
}

impl Separated {
    fn add_factored(&mut self, factored: RankedAlternative) {
        self.alternatives.push(factored);
        self.has_factored = true;
    }
}

/// The alternatives of the helper that takes the `rests` of `members`.
///
/// They lose the origins that all the members have. That choice is made before the helper is
/// called, and a preference for it must not sway the choice among the rests.
fn rests_as_alternatives(
    members: &[&DraftAlternative],
    rests: Vec<Vec<MarkedSymbol>>,
) -> Vec<DraftAlternative> {
    let mut common: BTreeSet<_> = members[0].origins.iter().copied().collect();
    common.retain(|origin| members.iter().all(|member| member.origins.contains(origin)));
    members
        .iter()
        .zip(rests)
        .map(|(member, body)| DraftAlternative {
            body,
            origins: member.origins_without(&common),
            own_origins: member.own_origins.clone(),
        })
        .collect()
}
