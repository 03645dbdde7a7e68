//! A production while it is being rewritten.

use std::collections::{BTreeSet, HashSet};

use crate::marked::MarkedSymbol;
use crate::{ProductionId, RuleId, Symbol};

/// The right side of a production, and the written productions that it came from.
///
/// With `1: A -> B x` and `2: B -> y`, substituting `B` gives `A -> y x`. Its origins are 1 and 2,
/// of which only 1 is its own.
#[derive(Clone, Debug, Default)]
pub(super) struct DraftAlternative {
    pub body: Vec<MarkedSymbol>,
    /// The written productions that the parser has chosen by taking it, outermost first.
    pub origins: Vec<ProductionId>,
    /// Those of `origins` that it had from the start, and did not gain by substitution. It keeps
    /// these for good, whereas it loses the others once they no longer tell it from its siblings.
    pub own_origins: Vec<ProductionId>,
}

impl DraftAlternative {
    /// Its *head*, which is its first terminal or rule, and how many markers come before that.
    pub fn head(&self) -> Option<(usize, Symbol)> {
        self.body.iter().enumerate().find_map(|(index, marked)| Some((index, marked.symbol()?)))
    }

    /// Its head, if that is a rule.
    pub fn head_rule(&self) -> Option<RuleId> {
        self.head()?.1.rule()
    }

    /// What it costs to copy, in steps of a budget.
    pub fn size(&self) -> usize {
        1 + self.body.len() + self.origins.len()
    }

    /// Its origins without those in `lost`, except that its own always stay.
    pub fn origins_without(&self, lost: &BTreeSet<ProductionId>) -> Vec<ProductionId> {
        let stays =
            |origin: &ProductionId| !lost.contains(origin) || self.own_origins.contains(origin);
        self.origins.iter().copied().filter(stays).collect()
    }

    /// An alternative with the same origins and another body.
    pub fn with_body(&self, body: Vec<MarkedSymbol>) -> Self {
        Self { body, origins: self.origins.clone(), own_origins: self.own_origins.clone() }
    }
}

/// What it costs to copy the alternatives, in steps of a budget.
pub(super) fn total_size(alternatives: &[DraftAlternative]) -> usize {
    alternatives.iter().map(DraftAlternative::size).sum()
}

/// The symbol that calls `rule`.
pub(super) fn call(rule: RuleId) -> MarkedSymbol {
    MarkedSymbol::Symbol(Symbol::Rule(rule))
}

/// The rule that `marked` calls, if it is a call.
pub(super) fn callee(marked: MarkedSymbol) -> Option<RuleId> {
    marked.symbol()?.rule()
}

/// The rules that `symbols` call.
pub(super) fn callees(symbols: &[MarkedSymbol]) -> impl Iterator<Item = RuleId> {
    symbols.iter().copied().filter_map(callee)
}

/// Each production once, where it first appears.
pub(super) fn distinct<'a>(
    productions: impl Iterator<Item = &'a ProductionId>,
) -> Vec<ProductionId> {
    let mut seen = HashSet::new();
    productions.copied().filter(|&production| seen.insert(production)).collect()
}
