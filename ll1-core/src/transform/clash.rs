//! Which alternatives clash, and which of their leading rules hide what they share.
//!
//! Two alternatives *clash* if they can begin with the same token.

use std::collections::{BTreeMap, BTreeSet};

use super::alternative::DraftAlternative;
use super::draft::Draft;
use crate::budget::{Budget, OutOfSteps};
use crate::graph::{Components, Graph};
use crate::index::IdVec;
use crate::{RuleId, TerminalId, index_type};

index_type! {
    /// One of the alternatives being grouped.
    struct ClashingId;
}

/// An alternative that remembers its position in the rule, so that the written order can be
/// restored after grouping and substitution.
#[derive(Clone)]
pub(super) struct RankedAlternative {
    /// Its position, like the number of a section: substituting in `[2]` gives `[2, 0]`, `[2, 1]`,
    /// ….
    pub rank: Vec<usize>,
    pub alternative: DraftAlternative,
}

impl RankedAlternative {
    /// Ranks the alternatives of a rule in the order given.
    pub fn all(alternatives: Vec<DraftAlternative>) -> Vec<Self> {
        Self::below(&[], alternatives)
    }

    /// Ranks `alternatives` so that they take the position of this one.
    pub fn replaced_by(&self, alternatives: Vec<DraftAlternative>) -> Vec<Self> {
        Self::below(&self.rank, alternatives)
    }

    /// What it costs to copy the alternatives.
    pub fn size(group: &[Self]) -> usize {
        group.iter().map(|ranked| ranked.alternative.size()).sum()
    }

    fn below(rank: &[usize], alternatives: Vec<DraftAlternative>) -> Vec<Self> {
        let ranked =
            |(position, alternative)| Self { rank: [rank, &[position]].concat(), alternative };
        alternatives.into_iter().enumerate().map(ranked).collect()
    }
}

/// The alternatives in order of rank.
pub(super) fn in_order(mut alternatives: Vec<RankedAlternative>) -> Vec<DraftAlternative> {
    alternatives.sort_by(|one, other| one.rank.cmp(&other.rank));
    alternatives.into_iter().map(|ranked| ranked.alternative).collect()
}

/// The smallest groups such that alternatives in different groups never begin with the same token.
pub(super) fn clashing_groups(
    draft: &Draft<'_>,
    alternatives: Vec<RankedAlternative>,
) -> Vec<Vec<RankedAlternative>> {
    let mut clashes = Graph::<ClashingId>::repeat(Vec::new(), alternatives.len());
    // For each token, the first alternative that can begin with it.
    let mut claimed = IdVec::<TerminalId, _>::repeat(None, draft.written.plain.terminals().len());
    for (id, ranked) in clashes.ids().zip(&alternatives) {
        for token in draft.first(&ranked.alternative.body).iter() {
            let other = *claimed[token].get_or_insert(id);
            if other != id && clashes[id].last() != Some(&other) {
                clashes[id].push(other);
                clashes[other].push(id);
            }
        }
    }
    let components = Components::new(&clashes);
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for (id, ranked) in clashes.ids().zip(alternatives) {
        groups.entry(components.around(id)[0]).or_default().push(ranked);
    }
    groups.into_values().collect()
}

/// Groups the alternatives that have the same head, behind the same pinned markers.
pub(super) fn groups_by_head(
    draft: &Draft<'_>,
    alternatives: Vec<RankedAlternative>,
) -> Vec<Vec<RankedAlternative>> {
    let mut groups = BTreeMap::<_, Vec<_>>::new();
    for ranked in alternatives {
        let body = ranked.alternative.body.iter().copied();
        let markers = body.take_while(|marked| marked.symbol().is_none());
        let pinned: Vec<_> = markers.filter(|&marker| draft.is_pinned(marker)).collect();
        let head = ranked.alternative.head().map(|(_, head)| head);
        groups.entry((pinned, head)).or_default().push(ranked);
    }
    groups.into_values().collect()
}

/// The rules at the heads of `group` to substitute next, in search of a shared prefix.
///
/// A head that another can begin with is *lower*, and stays whole for the time being. In
/// `S -> Call | Name "="` with `Call -> Name "("`, substituting `Call` alone brings `Name` to the
/// front of both.
pub(super) fn heads_to_substitute(
    draft: &Draft<'_>,
    group: &[RankedAlternative],
    budget: &mut Budget,
) -> Result<BTreeSet<RuleId>, OutOfSteps> {
    let alternatives = || group.iter().map(|ranked| &ranked.alternative);
    let mut heads: BTreeSet<_> = alternatives().filter_map(DraftAlternative::head_rule).collect();
    let behind_heads = alternatives().flat_map(|it| draft.leading_rules(&it.body).skip(1));
    let inside_heads = heads.iter().flat_map(|&head| draft.left_calls(head));
    let mut pending: Vec<_> = behind_heads.chain(inside_heads).collect();
    let mut lower = BTreeSet::new();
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
