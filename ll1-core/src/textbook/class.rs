//! Which classes of grammar a grammar belongs to.

use std::fmt;

use super::slr::SlrTable;
use crate::Grammar;
use crate::lookahead::{LeastK, MAX_LOOKAHEAD, least_k};

/// Which deterministic parsers a grammar has. Displays as `LL(1); not SLR(1)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Class {
    /// The least `k` for which it is strong LL(k).
    pub strong_ll: LeastK,
    /// Whether it is SLR(1); `None` if its table is [too large](super::slr::TooLarge) to build.
    pub slr1: Option<bool>,
}

impl Class {
    /// Classifies a grammar.
    pub fn of(grammar: &Grammar) -> Self {
        let slr1 = SlrTable::new(grammar).ok().map(|table| table.is_slr1());
        Self { strong_ll: least_k(grammar), slr1 }
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.strong_ll {
            LeastK::Is(1) => write!(formatter, "LL(1)"),
            LeastK::Is(k) => write!(formatter, "not LL(1), but strong LL({k})"),
            LeastK::None => {
                write!(formatter, "not LL(1), nor strong LL(k) for any k ≤ {MAX_LOOKAHEAD}")
            }
            LeastK::GaveUp => write!(formatter, "not LL(1), and too large to test for LL(k)"),
        }?;
        formatter.write_str(match self.slr1 {
            Some(true) => "; SLR(1)",
            Some(false) => "; not SLR(1)",
            None => "; too large to test for SLR(1)",
        })
    }
}
