//! Which alternatives clash, and which of their leading rules hide what they share.

use super::alternative::Alternative;
use super::draft::Draft;
use crate::budget::{Budget, Spent};
use crate::graph::{Components, Graph};
use crate::lean::{CollectVec, PushAll, SortedMap, SortedSet, sort};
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

    fn below(rank: &[usize], alternatives: Vec<Alternative>) -> Vec<Self> {
        let ranked = |(place, alternative)| Self { rank: [rank, &[place]].concat(), alternative };
        alternatives.into_iter().enumerate().map(ranked).collect_vec()
    }
}

pub(super) fn in_order(mut alternatives: Vec<Ranked>) -> Vec<Alternative> {
    sort::by(&mut alternatives, &|one, other| one.rank.cmp(&other.rank));
    alternatives.into_iter().map(|ranked| ranked.alternative).collect_vec()
}

/// The smallest groups such that alternatives in different groups never begin with the same token.
pub(super) fn clashing_groups(draft: &Draft<'_>, alternatives: Vec<Ranked>) -> Vec<Vec<Ranked>> {
    let mut clashes = Graph::<AlternativeId>::repeat(Vec::new(), alternatives.len());
    let mut claimed = vec![None; draft.written.plain.terminals().len()];
    for (id, ranked) in clashes.ids().zip(&alternatives) {
        for token in draft.first(&ranked.alternative.steps).iter() {
            let other = *claimed[token.index()].get_or_insert(id);
            if other != id && clashes[id].last() != Some(&other) {
                clashes[id].push(other);
                clashes[other].push(id);
            }
        }
    }
    if clashes.iter().all(Vec::is_empty) {
        return alternatives.into_iter().map(|alone| vec![alone]).collect_vec();
    }
    let mut alternatives = alternatives.into_iter().map(Some).collect_vec();
    let mut groups = Components::new(&clashes).members;
    sort::ascending(&mut groups);
    let group = |ids: Vec<AlternativeId>| {
        ids.into_iter().filter_map(|id| alternatives[id.index()].take()).collect_vec()
    };
    groups.into_iter().map(group).collect_vec()
}

/// Groups the alternatives that begin with the same symbol, behind the same pinned markers.
pub(super) fn groups_by_head(draft: &Draft<'_>, alternatives: Vec<Ranked>) -> Vec<Vec<Ranked>> {
    let mut groups = SortedMap::<_, Vec<_>>::new();
    for ranked in alternatives {
        let steps = ranked.alternative.steps.iter().copied();
        let markers = steps.take_while(|step| step.symbol().is_none());
        let pinned = markers.filter(|&marker| draft.is_pinned(marker)).collect_vec();
        let head = ranked.alternative.head().map(|(_, head)| head);
        groups.entry((pinned, head)).or_default().push(ranked);
    }
    groups.into_values().collect_vec()
}

/// The highest leading rules of a group. A lower one stays whole, since substituting the higher may
/// bring it to the front of the other alternatives too.
pub(super) fn heads_to_substitute(
    draft: &Draft<'_>,
    group: &[Ranked],
    budget: &mut Budget,
) -> Result<SortedSet<RuleId>, Spent> {
    let alternatives = || group.iter().map(|ranked| &ranked.alternative);
    let mut heads: SortedSet<_> = alternatives().filter_map(Alternative::head_rule).collect();
    let mut pending = heads.iter().flat_map(|&head| draft.left_calls(head)).collect_vec();
    pending.push_all(alternatives().flat_map(|one| draft.leading_rules(&one.steps).skip(1)));
    let mut lower = SortedSet::new();
    while let Some(rule) = pending.pop() {
        budget.spend(1)?;
        if lower.insert(rule) {
            pending.extend(draft.left_calls(rule));
        }
    }
    if !heads.is_subset(&lower) {
        heads.retain(|head| !lower.contains(head));
    }
    heads.retain(|&head| draft.can_substitute(head));
    Ok(heads)
}
