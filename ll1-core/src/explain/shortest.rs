//! The shortest strings that rules derive, from which examples are built.
//!
//! For `A -> x | y z`, [`Shortest`] knows that the shortest string of `A` is `x`, and a
//! [`ShortestStarting`] for `y` knows that the shortest which starts with `y` is `y z`.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter::{self, Sum};
use std::ops::Add;

use super::evidence::Link;
use crate::budget::{Budget, OutOfSteps};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Symbol, TerminalId};

/// A number of terminals. It saturates, since a shortest string can be exponentially long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Length(pub u32);

impl Length {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
    /// The length of a rule that derives no string. It is greater than any other, so a search goes
    /// through such a rule only when there is no other way.
    pub const NEVER: Self = Self(u32::MAX);
}

impl Add for Length {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        if self == Self::NEVER || other == Self::NEVER {
            Self::NEVER
        } else {
            Self(self.0.saturating_add(other.0).min(u32::MAX - 1))
        }
    }
}

impl Sum for Length {
    fn sum<Lengths: Iterator<Item = Self>>(lengths: Lengths) -> Self {
        lengths.fold(Self::ZERO, Add::add)
    }
}

/// The shortest string of each rule.
pub(super) struct Shortest<'a> {
    pub grammar: &'a Grammar,
    /// Where each rule is named.
    pub uses: IdVec<RuleId, Vec<Link>>,
    /// For each rule that derives a string, the least length and the production that gives it.
    best: IdVec<RuleId, Option<(Length, ProductionId)>>,
    /// For each production, the length of its symbols from each position on.
    tails: IdVec<ProductionId, Vec<Length>>,
    /// The symbols that can supply their production's first terminal.
    leading: Vec<Link>,
}

impl<'a> Shortest<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut shortest = Self {
            grammar,
            uses: IdVec::repeat(Vec::new(), grammar.rules().len()),
            best: IdVec::repeat(None, grammar.rules().len()),
            tails: IdVec::default(),
            leading: Vec::new(),
        };
        for production in grammar.productions() {
            for (position, &symbol) in grammar.production(production).symbols.iter().enumerate() {
                if let Symbol::Rule(rule) = symbol {
                    shortest.uses[rule].push(Link { production, position });
                }
            }
        }
        shortest.find_best();
        for production in grammar.productions() {
            let symbols = &grammar.production(production).symbols;
            let mut tails = vec![Length::ZERO; symbols.len() + 1];
            for (position, &symbol) in symbols.iter().enumerate().rev() {
                tails[position] = shortest.of(symbol) + tails[position + 1];
            }
            shortest.tails.push(tails);
            for (position, &symbol) in symbols.iter().enumerate() {
                shortest.leading.push(Link { production, position });
                if shortest.of(symbol) != Length::ZERO {
                    break;
                }
            }
        }
        shortest
    }

    /// Fills `best`, by Knuth's generalisation of Dijkstra's method: a production's length is known
    /// once those of all its rules are, and the shortest known production settles its rule.
    fn find_best(&mut self) {
        let grammar = self.grammar;
        let symbols = |production| &grammar.production(production).symbols;
        let mut waiting = IdVec::<ProductionId, usize>::repeat(0, grammar.productions().len());
        let mut ready = BinaryHeap::new();
        for id in grammar.productions() {
            waiting[id] = symbols(id).iter().filter_map(|symbol| symbol.rule()).count();
            if waiting[id] == 0 {
                ready.push(Reverse((self.of_all(symbols(id)), id)));
            }
        }
        while let Some(Reverse((length, production))) = ready.pop() {
            let rule = grammar.production(production).rule;
            if self.best[rule].is_some() {
                continue;
            }
            self.best[rule] = Some((length, production));
            for &Link { production: user, .. } in &self.uses[rule] {
                waiting[user] -= 1;
                if waiting[user] == 0 {
                    ready.push(Reverse((self.of_all(symbols(user)), user)));
                }
            }
        }
    }

    /// The length of the shortest string of `symbol`.
    pub fn of(&self, symbol: Symbol) -> Length {
        match symbol {
            Symbol::Terminal(_) => Length::ONE,
            Symbol::Rule(rule) => self.best[rule].map_or(Length::NEVER, |(length, _)| length),
        }
    }

    /// The length of the shortest string of `symbols`.
    pub fn of_all(&self, symbols: &[Symbol]) -> Length {
        symbols.iter().map(|&symbol| self.of(symbol)).sum()
    }

    /// The length of what comes after `link` in its production.
    pub fn after(&self, link: Link) -> Length {
        self.tails[link.production][link.position + 1]
    }

    /// The symbols that can supply their production's first terminal.
    pub fn leading(&self) -> &[Link] {
        &self.leading
    }

    /// The shortest string of `symbols`, if they have one and the budget allows.
    pub fn string(&self, symbols: &[Symbol], budget: &mut Budget) -> Option<Vec<TerminalId>> {
        let mut string = Vec::new();
        let mut stack = stack_of(symbols);
        while let Some(symbol) = stack.pop() {
            budget.spend(1).ok()?;
            match symbol {
                Symbol::Terminal(terminal) => string.push(terminal),
                // Not expanded, because even the empty string can have an enormous tree.
                Symbol::Rule(_) if self.of(symbol) == Length::ZERO => {}
                Symbol::Rule(rule) => {
                    let (_, production) = self.best[rule]?;
                    stack.extend(self.grammar.production(production).symbols.iter().rev());
                }
            }
        }
        Some(string)
    }

    /// Appends the leftmost derivation of the shortest string of `symbols`.
    pub fn derive(
        &self,
        symbols: &[Symbol],
        derivation: &mut Vec<ProductionId>,
        budget: &mut Budget,
    ) -> Result<(), OutOfSteps> {
        let mut stack = stack_of(symbols);
        while let Some(symbol) = stack.pop() {
            budget.spend(1)?;
            if let Symbol::Rule(rule) = symbol {
                let (_, production) = self.best[rule].ok_or(OutOfSteps)?;
                derivation.push(production);
                stack.extend(self.grammar.production(production).symbols.iter().rev());
            }
        }
        Ok(())
    }
}

/// A stack from which `symbols` pop in order.
pub(super) fn stack_of(symbols: &[Symbol]) -> Vec<Symbol> {
    symbols.iter().rev().copied().collect()
}

/// For each rule with `terminal` in its FIRST, the shortest string that starts with it.
pub(super) struct ShortestStarting {
    pub terminal: TerminalId,
    /// The length of that string, and the symbol of the rule that supplies the terminal.
    best: IdVec<RuleId, Option<(Length, Link)>>,
}

impl ShortestStarting {
    pub fn new(shortest: &Shortest<'_>, terminal: TerminalId) -> Self {
        let grammar = shortest.grammar;
        let mut leading_uses = IdVec::<RuleId, Vec<_>>::repeat(Vec::new(), grammar.rules().len());
        let mut ready = BinaryHeap::new();
        for &link in shortest.leading() {
            match link.symbol(grammar) {
                Symbol::Rule(rule) => leading_uses[rule].push(link),
                Symbol::Terminal(other) if other != terminal => {}
                Symbol::Terminal(_) => {
                    ready.push(Reverse((Length::ONE + shortest.after(link), link)))
                }
            }
        }
        let mut best = IdVec::<RuleId, _>::repeat(None, grammar.rules().len());
        while let Some(Reverse((length, link))) = ready.pop() {
            let rule = link.rule(grammar);
            if best[rule].is_none() {
                best[rule] = Some((length, link));
                for &link in &leading_uses[rule] {
                    ready.push(Reverse((length + shortest.after(link), link)));
                }
            }
        }
        Self { terminal, best }
    }

    /// For `symbols` from each position on: the length of the shortest string that starts with the
    /// terminal, and the position of the symbol that supplies it.
    pub fn tails(
        &self,
        shortest: &Shortest<'_>,
        symbols: &[Symbol],
    ) -> Vec<Option<(Length, usize)>> {
        let mut tails = vec![None; symbols.len() + 1];
        let mut rest = Length::ZERO;
        for (position, &symbol) in symbols.iter().enumerate().rev() {
            let own = match symbol {
                Symbol::Terminal(terminal) => (terminal == self.terminal).then_some(Length::ONE),
                Symbol::Rule(rule) => self.best[rule].map(|(length, _)| length),
            };
            let own = own.map(|length| (length + rest, position));
            let length = shortest.of(symbol);
            tails[position] = match (own, tails[position + 1].filter(|_| length == Length::ZERO)) {
                (Some(own), Some(later)) => Some(own.min(later)),
                (own, later) => own.or(later),
            };
            rest = rest + length;
        }
        tails
    }

    /// The links from `symbol`, which can start with the terminal, down to that.
    pub fn chain(&self, grammar: &Grammar, symbol: Symbol) -> impl Iterator<Item = Link> {
        let link_in = |symbol: Symbol| self.best[symbol.rule()?].map(|(_, link)| link);
        iter::successors(link_in(symbol), move |link| link_in(link.symbol(grammar)))
    }

    /// The shortest string of `symbols` that starts with the terminal; for the end of input, nothing.
    pub fn string(
        &self,
        shortest: &Shortest<'_>,
        symbols: &[Symbol],
        budget: &mut Budget,
    ) -> Option<Vec<TerminalId>> {
        if self.terminal == TerminalId::END {
            return (shortest.of_all(symbols) == Length::ZERO).then(Vec::new);
        }
        let (_, position) = self.tails(shortest, symbols)[0]?;
        let chain: Vec<_> = self.chain(shortest.grammar, symbols[position]).collect();
        // The terminal, then the rest of each production that led to it, innermost first.
        let mut unfolded = vec![Symbol::Terminal(self.terminal)];
        unfolded.extend(chain.iter().rev().flat_map(|link| link.after(shortest.grammar)));
        unfolded.extend(&symbols[position + 1..]);
        shortest.string(&unfolded, budget)
    }
}
