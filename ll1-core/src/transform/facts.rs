//! What the passes need to know of each rule of a draft.
//!
//! FOLLOW is not among it. A FIRST/FOLLOW conflict cannot be cured in the rule that has it, only at
//! the call that puts the token in FOLLOW, and [`Facts::open`] finds those calls.

use super::alternative::{Alternative, callee, callees};
use super::draft::Draft;
use crate::graph::{self, Components, Graph};
use crate::lean::PushAll;
use crate::marked::{MarkedSymbol, Marker};
use crate::sets::Equations;
use crate::{Grammar, RuleId, Sets, Symbol, TerminalSet};

#[derive(Clone, Default)]
pub(super) struct Facts {
    pub nullable: bool,
    pub first: TerminalSet,
    /// The tokens that it can go on with where it could also end, as far as substitution can reach.
    pub open: TerminalSet,
    /// Whether it can run an action.
    pub acts: bool,
    pub left_recursive: bool,
}

/// A call that can both end and go on with `tokens`, which also begin the steps after it.
pub(super) struct Overrun {
    pub index: usize,
    pub callee: RuleId,
    pub tokens: TerminalSet,
}

impl Draft<'_> {
    /// Brings the facts of every rule up to date.
    pub fn analyse(&mut self) {
        let plain = self.without_markers();
        let sets = Sets::new(&plain);
        let mut acting = Vec::new();
        for rule in self.rules() {
            for Alternative { steps, .. } in &self[rule].alternatives {
                if steps.iter().any(|&step| self.is_action(step)) {
                    acting.push(rule);
                }
            }
        }
        let acts = graph::reachable(&graph::reversed(&plain.call_graph()), &acting);
        for rule in self.rules() {
            let (nullable, first) = (sets.is_nullable(rule), sets.first(rule).clone());
            self[rule].facts = Facts { nullable, first, acts: acts[rule], ..Facts::default() };
        }
        let cycles = Components::new(&self.left_graph());
        for rule in self.rules() {
            self[rule].facts.left_recursive = cycles.is_cyclic(rule);
        }
        let open = self.open_equations(&plain).solve();
        for rule in self.rules() {
            self[rule].facts.open = open[rule].clone();
        }
    }

    /// The facts of a new helper. Factoring it may open it to more tokens than these.
    pub fn facts_of(&self, alternatives: &[Alternative]) -> Facts {
        let mut facts = Facts::default();
        for Alternative { steps, .. } in alternatives {
            facts.nullable |= self.is_nullable(steps);
            facts.first.insert_all(&self.first(steps));
            facts.acts |= steps.iter().any(|&step| self.acts(step));
            for &rule in &self.trailing_rules(steps) {
                facts.open.insert_all(&self[rule].facts.open);
            }
        }
        if facts.nullable {
            facts.open.insert_all(&facts.first);
        }
        facts
    }

    /// An edge from each rule to those that its alternatives can begin with.
    pub fn left_graph(&self) -> Graph<RuleId> {
        Graph::from_fn(self.rules().len(), |rule| self.left_calls(rule))
    }

    pub fn left_calls(&self, rule: RuleId) -> Vec<RuleId> {
        let mut calls = Vec::new();
        for alternative in &self[rule].alternatives {
            calls.push_copies(&self.leading_rules(&alternative.steps));
        }
        calls
    }

    /// The rules among `steps` that can come before any token.
    pub fn leading_rules(&self, steps: &[MarkedSymbol]) -> Vec<RuleId> {
        callees(self.leading(steps))
    }

    pub fn first(&self, steps: &[MarkedSymbol]) -> TerminalSet {
        let mut first = TerminalSet::new();
        for &step in self.leading(steps) {
            self.add_first(step, &mut first);
        }
        first
    }

    pub fn is_nullable(&self, steps: &[MarkedSymbol]) -> bool {
        steps.iter().all(|&step| self.can_vanish(step))
    }

    /// Whether the step can run an action.
    pub fn acts(&self, step: MarkedSymbol) -> bool {
        self.is_action(step) || callee(step).is_some_and(|rule| self[rule].facts.acts)
    }

    /// The calls among `steps` that overrun, from right to left.
    pub fn overruns(&self, steps: &[MarkedSymbol]) -> Vec<Overrun> {
        let mut overruns = Vec::new();
        let mut after = TerminalSet::new();
        for index in (0..steps.len()).rev() {
            let step = steps[index];
            if let Some(callee) = callee(step)
                && let open = &self[callee].facts.open
                && !open.is_disjoint(&after)
            {
                overruns.push(Overrun { index, callee, tokens: open.shared_with(&after) });
            }
            if !self.can_vanish(step) {
                after = TerminalSet::new();
            }
            self.add_first(step, &mut after);
        }
        overruns
    }

    fn add_first(&self, step: MarkedSymbol, set: &mut TerminalSet) {
        match step {
            MarkedSymbol::Symbol(Symbol::Terminal(terminal)) => set.insert(terminal),
            MarkedSymbol::Symbol(Symbol::Rule(rule)) => set.insert_all(&self[rule].facts.first),
            MarkedSymbol::Marker { .. } => {}
        }
    }

    fn is_action(&self, step: MarkedSymbol) -> bool {
        matches!(self.marker(step), Some(Marker::Action { .. }))
    }

    fn can_vanish(&self, step: MarkedSymbol) -> bool {
        match step {
            MarkedSymbol::Symbol(Symbol::Terminal(_)) => false,
            MarkedSymbol::Symbol(Symbol::Rule(rule)) => self[rule].facts.nullable,
            MarkedSymbol::Marker { .. } => true,
        }
    }

    fn leading<'s>(&self, steps: &'s [MarkedSymbol]) -> &'s [MarkedSymbol] {
        let solid = steps.iter().position(|&step| !self.can_vanish(step));
        solid.map_or(steps, |solid| &steps[..=solid])
    }

    fn trailing_rules(&self, steps: &[MarkedSymbol]) -> Vec<RuleId> {
        let solid = steps.iter().rposition(|&step| !self.can_vanish(step));
        callees(&steps[solid.unwrap_or(0)..])
    }

    fn open_equations(&self, plain: &Grammar) -> Equations {
        let mut open = Equations::new(plain);
        for rule in self.rules() {
            if !self.can_substitute(rule) {
                continue;
            }
            if self[rule].facts.nullable {
                open.own[rule].insert_all(&self[rule].facts.first);
            }
            for alternative in &self[rule].alternatives {
                open.includes[rule].push_copies(&self.trailing_rules(&alternative.steps));
            }
        }
        open
    }

    /// The rules and productions alone, which is all that [`Sets`] reads.
    fn without_markers(&self) -> Grammar {
        let mut plain = Grammar::new();
        for rule in self.rules() {
            plain.add_rule("");
            for Alternative { steps, .. } in &self[rule].alternatives {
                plain.add_production(rule, MarkedSymbol::symbols(steps));
            }
        }
        plain
    }
}
