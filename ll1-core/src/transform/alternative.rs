//! A production while it is being rewritten.

use std::collections::BTreeSet;

use crate::lean::SliceExt;
use crate::marked::MarkedSymbol;
use crate::{ProductionId, RuleId, Symbol};

#[derive(Clone, Debug, Default)]
pub(super) struct Alternative {
    pub steps: Vec<MarkedSymbol>,
    /// The written productions that taking it commits to, outermost first.
    pub origins: Vec<ProductionId>,
    /// Those of `origins` that it has from the start, and not through substitution. It never loses
    /// them, whereas the others go once they are behind it.
    pub own: Vec<ProductionId>,
}

impl Alternative {
    /// The first terminal or rule, and how many markers come before it.
    pub fn head(&self) -> Option<(usize, Symbol)> {
        let index = self.steps.iter().position(|step| step.symbol().is_some())?;
        Some((index, self.steps[index].symbol()?))
    }

    pub fn head_rule(&self) -> Option<RuleId> {
        self.head()?.1.rule()
    }

    /// What it costs to copy.
    pub fn size(&self) -> usize {
        1 + self.steps.len() + self.origins.len()
    }

    /// Its origins without those of `lost` that are not its own.
    pub fn origins_but(&self, lost: &BTreeSet<ProductionId>) -> Vec<ProductionId> {
        self.origins.filter_vec(|origin| !lost.contains(origin) || self.own.contains(origin))
    }

    /// The same choice, with other steps.
    pub fn with_steps(&self, steps: Vec<MarkedSymbol>) -> Self {
        Self { steps, origins: self.origins.clone(), own: self.own.clone() }
    }
}

pub(super) fn call(rule: RuleId) -> MarkedSymbol {
    MarkedSymbol::Symbol(Symbol::Rule(rule))
}

pub(super) fn callee(step: MarkedSymbol) -> Option<RuleId> {
    step.symbol()?.rule()
}

/// The rules that `steps` call.
pub(super) fn callees(steps: &[MarkedSymbol]) -> Vec<RuleId> {
    steps.filter_map_vec(|&step| callee(step))
}

/// Each production once, where it first appears.
pub(super) fn distinct(lists: &[&[ProductionId]]) -> Vec<ProductionId> {
    let (mut distinct, mut seen) = (Vec::new(), BTreeSet::new());
    for &list in lists {
        for &production in list {
            if seen.insert(production) {
                distinct.push(production);
            }
        }
    }
    distinct
}
