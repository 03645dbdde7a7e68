//! A production while it is being rewritten.

use crate::lean::{CollectVec, SortedSet};
use crate::marked::Step;
use crate::{ProductionId, RuleId, Symbol};

#[derive(Clone, Debug, Default)]
pub(super) struct Alternative {
    pub steps: Vec<Step>,
    /// The written productions that taking it commits to, outermost first.
    pub origins: Vec<ProductionId>,
    /// Those of `origins` that it has from the start, and not through substitution. It never loses
    /// them, whereas the others go once they are behind it.
    pub own: Vec<ProductionId>,
}

impl Alternative {
    /// The first terminal or rule, and how many markers come before it.
    pub fn head(&self) -> Option<(usize, Symbol)> {
        self.steps.iter().enumerate().find_map(|(index, step)| Some((index, step.symbol()?)))
    }

    pub fn head_rule(&self) -> Option<RuleId> {
        self.head()?.1.rule()
    }

    /// The same choice, with other steps.
    pub fn with_steps(&self, steps: Vec<Step>) -> Self {
        Self { steps, origins: self.origins.clone(), own: self.own.clone() }
    }
}

pub(super) fn call(rule: RuleId) -> Step {
    Step::Symbol(Symbol::Rule(rule))
}

pub(super) fn callee(step: Step) -> Option<RuleId> {
    step.symbol()?.rule()
}

/// Each production once, where it first appears.
pub(super) fn distinct<'a>(
    productions: impl IntoIterator<Item = &'a ProductionId>,
) -> Vec<ProductionId> {
    let mut seen = SortedSet::new();
    productions.into_iter().copied().filter(|&production| seen.insert(production)).collect_vec()
}
