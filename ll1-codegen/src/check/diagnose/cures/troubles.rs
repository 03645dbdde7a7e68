//! What is wrong with a grammar, in terms that can be compared before and after a change.
//!
//! The ids of productions cannot, so these use positions in the user's text.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::explain::{Fault, Problem};
use ll1_core::{Conflict, ProductionId, TerminalSet};

use crate::ir::lowered::{Lowered, ProductionSource};
use crate::ir::model::RuleId;
use crate::ir::settled::Settled;

#[derive(Default)]
pub struct Troubles {
    /// The tokens on which each part clashes.
    clashes: BTreeMap<Part, TerminalSet>,
    left_recursive: BTreeSet<RuleId>,
}

/// An alternative, or an option or list.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Part {
    rule: RuleId,
    position: usize,
    /// An alternative has the position of its first item.
    is_alternative: bool,
}

impl Troubles {
    /// Those of one problem of the grammar as written.
    pub fn of_problem(lowered: &Lowered<'_>, problem: &Problem) -> Self {
        let mut troubles = Self::default();
        if let Fault::LeftRecursion(recursion) = &problem.fault {
            troubles
                .left_recursive
                .extend(recursion.rules.iter().map(|&id| lowered.nonterminals[id].rule));
        }
        for conflict in &problem.conflicts {
            troubles.add(lowered, conflict, &conflict.productions);
        }
        troubles
    }

    /// Those of some conflicts of the rewritten grammar.
    pub fn of_conflicts(lowered: &Lowered<'_>, settled: &Settled, conflicts: &[Conflict]) -> Self {
        let mut troubles = Self::default();
        for conflict in conflicts {
            let own = settled.own_origins(conflict).concat();
            // Two copies of one production can clash, and then nothing tells them apart.
            let sides = if own.is_empty() { settled.origins(conflict).concat() } else { own };
            troubles.add(lowered, conflict, &sides);
        }
        troubles
    }

    pub fn all(lowered: &Lowered<'_>, settled: &Settled) -> Self {
        let rule = |id| lowered.nonterminals[settled.rewritten.owners[id]].rule;
        let left_recursive = settled.left_recursive().map(rule).collect();
        Self { left_recursive, ..Self::of_conflicts(lowered, settled, &settled.conflicts) }
    }

    /// Whether the two have a clash or a left recursion in common.
    pub fn overlaps(&self, other: &Self) -> bool {
        let is_shared = |(part, tokens): (_, &TerminalSet)| {
            other.clashes.get(part).is_some_and(|it| !it.is_disjoint(tokens))
        };
        self.shares_recursion(other) || self.clashes.iter().any(is_shared)
    }

    pub fn shares_recursion(&self, other: &Self) -> bool {
        !self.left_recursive.is_disjoint(&other.left_recursive)
    }

    /// Whether it has a clash that `before` lacks.
    pub fn adds_to(&self, before: &Self) -> bool {
        let is_known =
            |part, token| before.clashes.get(part).is_some_and(|known| known.contains(token));
        self.clashes.iter().any(|(part, tokens)| tokens.iter().any(|token| !is_known(part, token)))
    }

    /// Whether a clash is in a part that `other` has trouble with, on whatever token, or in a rule
    /// that is left-recursive there.
    pub fn touches(&self, other: &Self) -> bool {
        self.clashes.keys().any(|part| {
            other.clashes.contains_key(part) || other.left_recursive.contains(&part.rule)
        })
    }

    /// Whether a clash is in this rule.
    pub fn involves(&self, rule: RuleId) -> bool {
        self.clashes.keys().any(|part| part.rule == rule)
    }

    /// `sides` are the lowered productions that take part in the conflict.
    fn add(&mut self, lowered: &Lowered<'_>, conflict: &Conflict, sides: &[ProductionId]) {
        for &side in sides {
            let origin = lowered.origins[side];
            let part = Part {
                rule: lowered.nonterminals[lowered.grammar.plain.production(side).rule].rule,
                position: origin.place.order,
                is_alternative: matches!(
                    origin.source,
                    ProductionSource::Alternative(_) | ProductionSource::Group(..)
                ),
            };
            self.clashes.entry(part).or_default().insert_all(&conflict.terminals);
        }
    }
}
