//! The error for an automaton that outgrows its limits, and which pattern gets the blame.

use std::cmp::Reverse;

use ll1_core::index::IdVec;

use super::contender::{Contender, ContenderId, Contenders};
use crate::diagnostic::Diagnostics;

/// The most states that a lexer may have, before equal ones are merged.
pub const MAX_STATES: usize = 10_000;

/// An automaton was given up because of its size.
pub struct TooLarge {
    /// The pattern with the largest share of that size.
    pub culprit: ContenderId,
    /// Whether its share is so large that it is blamed alone, and not the patterns together.
    pub is_sole_cause: bool,
}

impl TooLarge {
    /// `shares` says how much each pattern adds to the size, in any unit.
    pub fn blame(shares: &IdVec<ContenderId, usize>) -> Self {
        // Of several largest shares this takes the first, where `max_by_key` would take the last.
        let culprit = shares.ids().min_by_key(|&id| Reverse(shares[id]));
        let culprit = culprit.expect("a lexer that is too large has a pattern");
        let total = shares.iter().copied().fold(0, usize::saturating_add);
        Self { culprit, is_sole_cause: shares[culprit] > total / 4 }
    }

    pub fn report(&self, contenders: &Contenders, diagnostics: &mut Diagnostics) {
        let Contender { name, place, .. } = &contenders.all[self.culprit];
        let limit = format!(
            "a lexer may have {MAX_STATES} states, and fewer if each is costly to work out"
        );
        if self.is_sole_cause {
            let error = diagnostics.error(*place, format!("{name} makes the lexer too large"));
            error.note(limit).help(
                "counted repetition is the usual cause: match with `*` or `+`, and check the \
                 length in an action",
            );
        } else {
            diagnostics
                .error(*place, "the tokens together make the lexer too large")
                .note(limit)
                .note(format!("{name} is among the largest"));
        }
    }
}
