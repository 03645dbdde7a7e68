//! Decides which pattern wins where several match the same text.
//!
//! A literal beats a regex, and a regex with `#[prefer]` beats one without. The *leaders* of a
//! state are the patterns of the highest rank among those that match there. One leader is the
//! winner; two or more are a tie, which is an error.

mod errors;
mod keywords;

use ll1_core::index::IdVec;

use super::classify::Classification;
use super::contender::{ContenderId, ContenderKind, Contenders};
use super::subsets::Subsets;
use crate::ir::lexer::dfa::{Labels, StateId};

/// How the patterns fare against each other in each state of an automaton.
pub struct Contest<'a> {
    contenders: &'a Contenders,
    classification: &'a Classification,
    subsets: &'a Subsets,
    leaders: IdVec<StateId, Vec<ContenderId>>,
    /// For each pattern, whether it is a leader in any state.
    ever_leads: IdVec<ContenderId, bool>,
}

impl<'a> Contest<'a> {
    pub fn new(
        contenders: &'a Contenders,
        classification: &'a Classification,
        subsets: &'a Subsets,
    ) -> Self {
        let leaders = subsets.matches.map(|matches| highest_ranked(contenders, matches));
        let mut ever_leads = IdVec::repeat(false, contenders.all.len());
        for &id in leaders.iter().flatten() {
            ever_leads[id] = true;
        }
        Self { contenders, classification, subsets, leaders, ever_leads }
    }

    /// For each state that has a winner, the label of the pattern that the winner `counts_as`.
    pub fn labels(&self, counts_as: impl Fn(ContenderId) -> ContenderId) -> Labels {
        self.leaders.map(|leaders| Some(self.contenders.all[counts_as(*leaders.first()?)].label))
    }
}

/// Those of `matches` that none of the others beats.
fn highest_ranked(contenders: &Contenders, matches: &[ContenderId]) -> Vec<ContenderId> {
    let rank = |id: ContenderId| match contenders.all[id].kind {
        ContenderKind::Literal { .. } => 3,
        ContenderKind::Regex { prefer: Some(_), .. } => 2,
        ContenderKind::Regex { prefer: None, .. } => 1,
        // A token that matches the same text as the default `skip` starts with white space, and has
        // had an error for that. Letting it win avoids a second.
        ContenderKind::DefaultSkip | ContenderKind::Rejected => 0,
    };
    let highest = matches.iter().map(|&id| rank(id)).max();
    matches.iter().copied().filter(|&id| Some(rank(id)) == highest).collect()
}
