//! Which alternatives clash, and which of their leading rules hide what they share.

use std::collections::{BTreeMap, BTreeSet};

use super::alternative::Alternative;
use super::draft::Draft;
use crate::TerminalId;
use crate::budget::{Budget, Spent};
use crate::graph::{Components, Graph};
use crate::index::IdVec;
use crate::lean::{PushAll, SliceExt, sort};
use crate::{RuleId, index_type};

index_type! {
    /// One of the alternatives being grouped.
    struct AlternativeId;
}

/// An alternative that remembers its place in the rule, through grouping and substitution.
#[derive(Clone)]
pub(super) struct Ranked {
    pub rank: Vec<usize>,
    pub alternative: Alternative,
}

impl Ranked {
    pub fn all(alternatives: Vec<Alternative>) -> Vec<Self> {
        Self::below(&[], alternatives)
    }

    pub fn replaced_by(&self, alternatives: Vec<Alternative>) -> Vec<Self> {
        Self::below(&self.rank, alternatives)
    }

    /// What it costs to copy the alternatives.
    pub fn size(group: &[Self]) -> usize {
        group.total(|ranked| ranked.alternative.size())
    }

    fn below(rank: &[usize], alternatives: Vec<Alternative>) -> Vec<Self> {
        let mut ranked = Vec::new();
        for alternative in alternatives {
            ranked.push(Self { rank: [rank, &[ranked.len()]].concat(), alternative });
        }
        ranked
    }
}

pub(super) fn in_order(mut alternatives: Vec<Ranked>) -> Vec<Alternative> {
    sort::by_key(&mut alternatives, |ranked| ranked.rank.clone());
    let mut ordered = Vec::new();
    for ranked in alternatives {
        ordered.push(ranked.alternative);
    }
    ordered
}

/// The smallest groups such that alternatives in different groups never begin with the same token.
pub(super) fn clashing_groups(draft: &Draft<'_>, alternatives: Vec<Ranked>) -> Vec<Vec<Ranked>> {
    let mut clashes = Graph::<AlternativeId>::repeat(Vec::new(), alternatives.len());
    let mut claimed = IdVec::<TerminalId, _>::repeat(None, draft.written.plain.terminals().len());
    for id in clashes.ids() {
        for token in draft.first(&alternatives[id.index()].alternative.steps).iter() {
            let other = claimed[token].unwrap_or(id);
            claimed[token] = Some(other);
            if other != id && clashes[id].last() != Some(&other) {
                clashes[id].push(other);
                clashes[other].push(id);
            }
        }
    }
    let components = Components::new(&clashes);
    let mut groups = BTreeMap::<usize, Vec<Ranked>>::new();
    for (index, ranked) in alternatives.into_iter().enumerate() {
        let first = components.around(AlternativeId(index))[0];
        groups.entry(first.index()).or_default().push(ranked);
    }
    groups.into_values().collect::<Vec<_>>()
}

/// Groups the alternatives that begin with the same symbol, behind the same pinned markers.
pub(super) fn groups_by_head(draft: &Draft<'_>, alternatives: Vec<Ranked>) -> Vec<Vec<Ranked>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for ranked in alternatives {
        let (mut pinned, mut head) = (Vec::new(), None);
        for &step in &ranked.alternative.steps {
            head = step.symbol();
            if head.is_some() {
                break;
            } else if draft.is_pinned(step) {
                pinned.push(step);
            }
        }
        groups.entry((pinned, head)).or_default().push(ranked);
    }
    groups.into_values().collect::<Vec<_>>()
}

/// The highest leading rules of a group. A lower one stays whole, since substituting the higher may
/// bring it to the front of the other alternatives too.
pub(super) fn heads_to_substitute(
    draft: &Draft<'_>,
    group: &[Ranked],
    budget: &mut Budget,
) -> Result<BTreeSet<RuleId>, Spent> {
    let (mut heads, mut pending) = (BTreeSet::new(), Vec::new());
    for Ranked { alternative, .. } in group {
        heads.extend(alternative.head_rule().as_slice());
        if let [_, later @ ..] = draft.leading_rules(&alternative.steps).as_slice() {
            pending.push_copies(later);
        }
    }
    for &head in &heads {
        pending.push_copies(&draft.left_calls(head));
    }
    let mut lower = BTreeSet::new();
    while let Some(rule) = pending.pop() {
        budget.spend(1)?;
        if lower.insert(rule) {
            pending.push_copies(&draft.left_calls(rule));
        }
    }
    if !heads.is_subset(&lower) {
        heads.retain(|head| !lower.contains(head));
    }
    heads.retain(|&head| draft.can_substitute(head));
    Ok(heads)
}
