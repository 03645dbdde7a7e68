//! The shortest string of each rule, and its shortest that starts with a given terminal.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Add;

use super::Link;
use crate::budget::{Budget, Spent};
use crate::index::IdVec;
use crate::lean::{PushAll, SliceExt};
use crate::{Grammar, ProductionId, RuleId, Symbol, TerminalId};

/// A number of terminals. It saturates, since a shortest string can be exponentially long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Length(pub u32);

impl Length {
    pub const ZERO: Self = Self(0);
    pub const ONE: Self = Self(1);
    /// Of what derives no string. Searches still pass through that, for want of anything better.
    pub const NEVER: Self = Self(u32::MAX);
}

impl Add for Length {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        if self.0 == u32::MAX || other.0 == u32::MAX {
            Self::NEVER
        } else {
            Self(self.0.saturating_add(other.0).min(u32::MAX - 1))
        }
    }
}

pub(super) struct Shortest<'a> {
    pub grammar: &'a Grammar,
    /// Where each rule is named.
    pub uses: IdVec<RuleId, Vec<Link>>,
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
            let mut tails = vec![Length::ZERO];
            for &symbol in symbols.iter().rev() {
                tails.push(shortest.of(symbol) + tails[tails.len() - 1]);
            }
            tails.reverse();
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

    /// Knuth's generalisation of Dijkstra's method: a production is ready once all its rules are.
    fn find_best(&mut self) {
        let grammar = self.grammar;
        let symbols = |production| &grammar.production(production).symbols;
        let mut waiting = IdVec::<ProductionId, usize>::repeat(0, grammar.productions().len());
        let mut ready = BinaryHeap::new();
        for id in grammar.productions() {
            waiting[id] = symbols(id).total(|symbol| symbol.rule().is_some().into());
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

    pub fn of(&self, symbol: Symbol) -> Length {
        match symbol {
            Symbol::Terminal(_) => Length::ONE,
            Symbol::Rule(rule) => self.best[rule].map_or(Length::NEVER, |(length, _)| length),
        }
    }

    pub fn of_all(&self, symbols: &[Symbol]) -> Length {
        let mut sum = Length::ZERO;
        for &symbol in symbols {
            sum = sum + self.of(symbol);
        }
        sum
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
        let (mut string, mut stack) = (Vec::new(), Vec::new());
        stack.push_reversed(symbols);
        while let Some(symbol) = stack.pop() {
            budget.spend(1).ok()?;
            match symbol {
                Symbol::Terminal(terminal) => string.push(terminal),
                // Even the empty string can have an enormous tree.
                Symbol::Rule(_) if self.of(symbol) == Length::ZERO => {}
                Symbol::Rule(rule) => {
                    stack.push_reversed(&self.grammar.production(self.best[rule]?.1).symbols);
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
    ) -> Result<(), Spent> {
        let mut stack = Vec::new();
        stack.push_reversed(symbols);
        while let Some(symbol) = stack.pop() {
            budget.spend(1)?;
            if let Symbol::Rule(rule) = symbol {
                let (_, production) = self.best[rule].ok_or(Spent)?;
                derivation.push(production);
                stack.push_reversed(&self.grammar.production(production).symbols);
            }
        }
        Ok(())
    }
}

/// For each rule with `terminal` in its FIRST, the shortest string that starts with it.
pub(super) struct Starting {
    pub terminal: TerminalId,
    best: IdVec<RuleId, Option<(Length, Link)>>,
}

impl Starting {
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
    pub fn chain(&self, grammar: &Grammar, mut symbol: Symbol) -> Vec<Link> {
        let mut chain = Vec::new();
        while let Symbol::Rule(rule) = symbol
            && let Some((_, link)) = self.best[rule]
        {
            chain.push(link);
            symbol = link.symbol(grammar);
        }
        chain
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
        let mut chain = self.chain(shortest.grammar, symbols[position]);
        let mut unfolded = vec![Symbol::Terminal(self.terminal)];
        while let Some(link) = chain.pop() {
            unfolded.push_copies(link.after(shortest.grammar));
        }
        unfolded.push_copies(&symbols[position + 1..]);
        shortest.string(&unfolded, budget)
    }
}
