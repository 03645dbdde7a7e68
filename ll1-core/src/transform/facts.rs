//! Computes the [`RuleFacts`] of a draft, and answers the same questions about sequences of
//! symbols.
//!
//! FOLLOW is not among the facts. A FIRST/FOLLOW conflict cannot be cured in the rule that has it,
//! only at the call that puts the token in FOLLOW. Such a call is an [`Overrun`].

use super::alternative::{DraftAlternative, callee, callees};
use super::draft::{Draft, RuleFacts};
use crate::graph::{self, Components, Graph};
use crate::marked::{MarkedSymbol, Marker};
use crate::sets::SetEquations;
use crate::{Grammar, RuleId, Sets, Symbol, TerminalSet};

/// A call that may read too far: at a point where it could end, it can also go on with a token that
/// begins the symbols after it. In `A -> B y; B -> x y | x`, the call of `B` overruns on `y`.
pub(super) struct Overrun {
    /// The position of the call in its sequence.
    pub index: usize,
    pub callee: RuleId,
    /// The tokens that can both continue the call and come after it.
    pub tokens: TerminalSet,
}

impl Draft<'_> {
    /// Brings the facts of every rule up to date.
    pub fn update_facts(&mut self) {
        let plain = self.without_markers();
        let sets = Sets::new(&plain);
        let has_action = |&rule: &RuleId| {
            self[rule].alternatives.iter().flat_map(|it| &it.body).any(|&it| self.is_action(it))
        };
        let with_action: Vec<_> = self.rules().filter(has_action).collect();
        let runs_action = graph::reachable(&graph::reversed(&plain.call_graph()), &with_action);
        for rule in self.rules() {
            let (nullable, first) = (sets.is_nullable(rule), sets.first(rule).clone());
            self[rule].facts = RuleFacts {
                nullable,
                first,
                runs_action: runs_action[rule],
                ..RuleFacts::default()
            };
        }
        // Each of the remaining facts depends on those before it.
        let cycles = Components::new(&self.left_graph());
        for rule in self.rules() {
            self[rule].facts.left_recursive = cycles.is_cyclic(rule);
        }
        let continuations = self.continuation_equations(&plain).solve();
        for rule in self.rules() {
            self[rule].facts.continues_with = continuations[rule].clone();
        }
    }

    /// The facts of a new helper. Once it is factored, it may continue with more tokens than these
    /// say.
    pub fn facts_of(&self, alternatives: &[DraftAlternative]) -> RuleFacts {
        let mut facts = RuleFacts::default();
        for DraftAlternative { body, .. } in alternatives {
            facts.nullable |= self.is_nullable(body);
            facts.first.insert_all(&self.first(body));
            facts.runs_action |= body.iter().any(|&symbol| self.runs_action(symbol));
            for rule in self.trailing_rules(body) {
                facts.continues_with.insert_all(&self[rule].facts.continues_with);
            }
        }
        if facts.nullable {
            facts.continues_with.insert_all(&facts.first);
        }
        facts
    }

    /// An edge from each rule to those that its alternatives can begin with.
    pub fn left_graph(&self) -> Graph<RuleId> {
        Graph::from_fn(self.rules().len(), |rule| self.left_calls(rule).collect())
    }

    /// The rules that the alternatives of `rule` can begin with.
    pub fn left_calls(&self, rule: RuleId) -> impl Iterator<Item = RuleId> {
        self[rule].alternatives.iter().flat_map(|it| self.leading_rules(&it.body))
    }

    /// The rules among `symbols` that can come before any token.
    pub fn leading_rules(&self, symbols: &[MarkedSymbol]) -> impl Iterator<Item = RuleId> {
        callees(self.leading(symbols))
    }

    /// The tokens that can begin `symbols`.
    pub fn first(&self, symbols: &[MarkedSymbol]) -> TerminalSet {
        let mut first = TerminalSet::new();
        for &symbol in self.leading(symbols) {
            self.add_first(symbol, &mut first);
        }
        first
    }

    pub fn is_nullable(&self, symbols: &[MarkedSymbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable_symbol(symbol))
    }

    /// Whether the symbol can run an action.
    pub fn runs_action(&self, symbol: MarkedSymbol) -> bool {
        self.is_action(symbol) || callee(symbol).is_some_and(|rule| self[rule].facts.runs_action)
    }

    /// The calls among `symbols` that overrun, from right to left.
    pub fn overruns(&self, symbols: &[MarkedSymbol]) -> Vec<Overrun> {
        let mut overruns = Vec::new();
        let mut after = TerminalSet::new();
        for (index, &symbol) in symbols.iter().enumerate().rev() {
            if let Some(callee) = callee(symbol)
                && let continues_with = &self[callee].facts.continues_with
                && !continues_with.is_disjoint(&after)
            {
                overruns.push(Overrun {
                    index,
                    callee,
                    tokens: continues_with.intersection(&after),
                });
            }
            if !self.is_nullable_symbol(symbol) {
                after = TerminalSet::new();
            }
            self.add_first(symbol, &mut after);
        }
        overruns
    }

    fn add_first(&self, symbol: MarkedSymbol, set: &mut TerminalSet) {
        match symbol {
            MarkedSymbol::Symbol(Symbol::Terminal(terminal)) => set.insert(terminal),
            MarkedSymbol::Symbol(Symbol::Rule(rule)) => set.insert_all(&self[rule].facts.first),
            MarkedSymbol::Marker { .. } => {}
        }
    }

    fn is_action(&self, symbol: MarkedSymbol) -> bool {
        matches!(self.marker(symbol), Some(Marker::Action { .. }))
    }

    fn is_nullable_symbol(&self, symbol: MarkedSymbol) -> bool {
        match symbol {
            MarkedSymbol::Symbol(Symbol::Terminal(_)) => false,
            MarkedSymbol::Symbol(Symbol::Rule(rule)) => self[rule].facts.nullable,
            MarkedSymbol::Marker { .. } => true,
        }
    }

    /// The symbols up to and including the first that is not nullable.
    fn leading<'s>(&self, symbols: &'s [MarkedSymbol]) -> &'s [MarkedSymbol] {
        let required = symbols.iter().position(|&symbol| !self.is_nullable_symbol(symbol));
        required.map_or(symbols, |required| &symbols[..=required])
    }

    /// The rules among `symbols` that can come after every token.
    fn trailing_rules(&self, symbols: &[MarkedSymbol]) -> impl Iterator<Item = RuleId> {
        let required = symbols.iter().rposition(|&symbol| !self.is_nullable_symbol(symbol));
        callees(&symbols[required.unwrap_or(0)..])
    }

    /// The equations for [`RuleFacts::continues_with`]. A rule continues with its FIRST if it is
    /// nullable, and with whatever the rules that can end it continue with.
    fn continuation_equations(&self, plain: &Grammar) -> SetEquations {
        let mut equations = SetEquations::new(plain);
        for rule in self.rules().filter(|&rule| self.can_substitute(rule)) {
            if self[rule].facts.nullable {
                equations.own[rule].insert_all(&self[rule].facts.first);
            }
            for alternative in &self[rule].alternatives {
                equations.includes[rule].extend(self.trailing_rules(&alternative.body));
            }
        }
        equations
    }

    /// The rules and productions alone, which is all that [`Sets`] reads.
    fn without_markers(&self) -> Grammar {
        let mut plain = Grammar::new();
        for rule in self.rules() {
            plain.add_rule("");
            for alternative in &self[rule].alternatives {
                plain.add_production(rule, MarkedSymbol::symbols(&alternative.body));
            }
        }
        plain
    }
}
