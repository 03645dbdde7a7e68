//! Nullable, FIRST and FOLLOW.

use crate::graph::{Components, Graph};
use crate::index::IdVec;
use crate::usefulness::rules_that_finish;
use crate::{Grammar, RuleId, Symbol, TerminalId, TerminalSet};

/// Nullable, FIRST and FOLLOW for every rule of a grammar.
///
/// FIRST never holds ε: ask [`is_nullable`](Self::is_nullable). FOLLOW counts every production,
/// reachable or not.
#[derive(Clone, Debug)]
pub struct Sets {
    nullable: IdVec<RuleId, bool>,
    first: IdVec<RuleId, TerminalSet>,
    follow: IdVec<RuleId, TerminalSet>,
}

impl Sets {
    /// Computes the sets.
    pub fn new(grammar: &Grammar) -> Self {
        // A rule is nullable if it has a derivation that uses no terminal.
        let nullable = rules_that_finish(grammar, |production| {
            production.symbols.iter().all(|symbol| symbol.rule().is_some())
        });
        let mut sets = Self { nullable, first: IdVec::default(), follow: IdVec::default() };
        sets.first = sets.first_equations(grammar).solve();
        sets.follow = sets.follow_equations(grammar).solve();
        sets
    }

    /// Whether the rule derives the empty string.
    pub fn is_nullable(&self, rule: RuleId) -> bool {
        self.nullable[rule]
    }

    /// The terminals that can begin the rule.
    pub fn first(&self, rule: RuleId) -> &TerminalSet {
        &self.first[rule]
    }

    /// The terminals that can come straight after the rule, [`TerminalId::END`] among them.
    pub fn follow(&self, rule: RuleId) -> &TerminalSet {
        &self.follow[rule]
    }

    /// Whether the sequence derives the empty string.
    pub fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable_symbol(symbol))
    }

    /// The terminals that can begin the sequence.
    pub fn first_of(&self, symbols: &[Symbol]) -> TerminalSet {
        let mut first = TerminalSet::new();
        for &symbol in self.leading(symbols) {
            self.add_first(symbol, &mut first);
        }
        first
    }

    /// The symbols that can supply the first terminal: those up to and including the first that is
    /// not nullable.
    pub(crate) fn leading<'a>(&self, symbols: &'a [Symbol]) -> &'a [Symbol] {
        let last = symbols.iter().position(|&symbol| !self.is_nullable_symbol(symbol));
        last.map_or(symbols, |last| &symbols[..=last])
    }

    fn is_nullable_symbol(&self, symbol: Symbol) -> bool {
        symbol.rule().is_some_and(|rule| self.nullable[rule])
    }

    fn add_first(&self, symbol: Symbol, set: &mut TerminalSet) {
        match symbol {
            Symbol::Terminal(terminal) => set.insert(terminal),
            Symbol::Rule(rule) => set.insert_all(&self.first[rule]),
        }
    }

    fn first_equations(&self, grammar: &Grammar) -> SetEquations {
        let mut first = SetEquations::new(grammar);
        for production in grammar.all_productions() {
            for &symbol in self.leading(&production.symbols) {
                match symbol {
                    Symbol::Terminal(terminal) => first.own[production.rule].insert(terminal),
                    Symbol::Rule(rule) => first.includes[production.rule].push(rule),
                }
            }
        }
        first
    }

    fn follow_equations(&self, grammar: &Grammar) -> SetEquations {
        let mut follow = SetEquations::new(grammar);
        for &start in grammar.starts() {
            follow.own[start].insert(TerminalId::END);
        }
        for production in grammar.all_productions() {
            // Going from right to left, `after` is FIRST of the symbols that have been passed.
            let mut after = TerminalSet::new();
            let mut can_be_last = true;
            for &symbol in production.symbols.iter().rev() {
                if let Symbol::Rule(rule) = symbol {
                    follow.own[rule].insert_all(&after);
                    if can_be_last {
                        follow.includes[rule].push(production.rule);
                    }
                }
                if !self.is_nullable_symbol(symbol) {
                    after = TerminalSet::new();
                    can_be_last = false;
                }
                self.add_first(symbol, &mut after);
            }
        }
        follow
    }
}

/// Equations that define a set of terminals for each rule: its `own` terminals, together with the
/// sets of the rules that it `includes`.
///
/// For FIRST, `A -> x | B y` makes `x` one of `A`'s own terminals, and makes `A` include `B`.
pub(crate) struct SetEquations {
    pub(crate) own: IdVec<RuleId, TerminalSet>,
    pub(crate) includes: Graph<RuleId>,
}

impl SetEquations {
    pub(crate) fn new(grammar: &Grammar) -> Self {
        let rules = grammar.rules().len();
        Self {
            own: IdVec::repeat(TerminalSet::new(), rules),
            includes: Graph::repeat(Vec::new(), rules),
        }
    }

    /// The least solution. Rules that include each other have the same set, and each component
    /// comes after those that it includes, so one pass is enough.
    pub(crate) fn solve(self) -> IdVec<RuleId, TerminalSet> {
        let mut sets = self.own;
        for component in &Components::new(&self.includes).members {
            let mut shared = TerminalSet::new();
            for &rule in component {
                shared.insert_all(&sets[rule]);
                for &included in &self.includes[rule] {
                    shared.insert_all(&sets[included]);
                }
            }
            for &rule in component {
                sets[rule] = shared.clone();
            }
        }
        sets
    }
}
