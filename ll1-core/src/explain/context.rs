//! The shortest way from a start symbol to each rule, with or without a given terminal after it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::shortest::{Length, Shortest, Starting};
use super::{Cause, Example, Link};
use crate::budget::Budget;
use crate::index::IdVec;
use crate::lean::PushAll;
use crate::{Production, ProductionId, RuleId, Symbol, TerminalId};

/// What must come straight after a rule.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum After {
    Anything,
    TheTerminal,
}

/// The terminals around a rule. Fewer to read before it counts for more.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    pub before: Length,
    pub after: Length,
}

impl Cost {
    const NEVER: Self = Self { before: Length::NEVER, after: Length::NEVER };
    const ZERO: Self = Self { before: Length::ZERO, after: Length::ZERO };

    fn plus(self, before: Length, after: Length) -> Self {
        let sum = Self { before: self.before + before, after: self.after + after };
        if sum.before + sum.after == Length::NEVER { Self::NEVER } else { sum }
    }
}

/// The use of a rule by which it is reached, and what must come after the rule that holds that use.
type Way = Option<(Link, After)>;

pub(super) struct Contexts {
    starting: Starting,
    ways: IdVec<RuleId, [Option<(Cost, Way)>; 2]>,
}

impl Contexts {
    /// Dijkstra's method. It starts from every rule, but those that are no start symbol cost
    /// [`Length::NEVER`], so a conflict that no input reaches still has a cause.
    pub fn new(shortest: &Shortest<'_>, terminal: TerminalId) -> Self {
        let grammar = shortest.grammar;
        let starting = Starting::new(shortest, terminal);
        let mut contexts = Self { starting, ways: IdVec::repeat([None; 2], grammar.rules().len()) };
        let mut ready = BinaryHeap::new();
        for &start in grammar.starts() {
            ready.push(Reverse((Cost::ZERO, None, start, After::Anything)));
            if terminal == TerminalId::END {
                ready.push(Reverse((Cost::ZERO, None, start, After::TheTerminal)));
            }
        }
        let mut others = grammar.rules();
        loop {
            let (cost, way, rule, after) = if let Some(Reverse(next)) = ready.pop() {
                next
            } else if let Some(rule) = others.next() {
                (Cost::NEVER, None, rule, After::Anything)
            } else {
                return contexts;
            };
            if contexts.ways[rule][after as usize].is_none() {
                contexts.ways[rule][after as usize] = Some((cost, way));
                for &production in grammar.alternatives(rule) {
                    contexts.enter(shortest, production, after, cost, &mut ready);
                }
            }
        }
    }

    fn enter(
        &self,
        shortest: &Shortest<'_>,
        production: ProductionId,
        outer: After,
        cost: Cost,
        ready: &mut BinaryHeap<Reverse<(Cost, Way, RuleId, After)>>,
    ) {
        let symbols = &shortest.grammar.production(production).symbols;
        let starting = (outer == After::Anything).then(|| self.starting.tails(shortest, symbols));
        let mut before = Length::ZERO;
        for (position, &symbol) in symbols.iter().enumerate() {
            if let Symbol::Rule(rule) = symbol {
                let link = Link { production, position };
                let mut reach = |inner: After, after| {
                    if self.ways[rule][inner as usize].is_none() {
                        let cost = cost.plus(before, after);
                        ready.push(Reverse((cost, Some((link, outer)), rule, inner)));
                    }
                };
                if outer == After::Anything || shortest.after(link) == Length::ZERO {
                    reach(outer, shortest.after(link));
                }
                if let Some((after, _)) = starting.as_ref().and_then(|tails| tails[position + 1]) {
                    reach(After::TheTerminal, after);
                }
            }
            before = before + shortest.of(symbol);
        }
    }

    pub fn cost(&self, rule: RuleId, after: After) -> Cost {
        self.ways[rule][after as usize].map_or(Cost::NEVER, |(cost, _)| cost)
    }

    /// The uses that lead to `rule`, innermost first, each with what must come after its own rule.
    pub fn path(&self, shortest: &Shortest<'_>, rule: RuleId, after: After) -> Vec<(Link, After)> {
        let (mut path, mut way) = (Vec::new(), self.ways[rule][after as usize]);
        while let Some((_, Some((link, after)))) = way {
            path.push((link, after));
            way = self.ways[link.rule(shortest.grammar)][after as usize];
        }
        path
    }

    /// Why `production` fits when the terminal comes next, if it does.
    pub fn cause(&self, shortest: &Shortest<'_>, production: ProductionId) -> Option<Cause> {
        if let Some(first) = self.first_chain(shortest, production, 0) {
            return Some(Cause::First(first));
        }
        let &Production { rule, ref symbols } = shortest.grammar.production(production);
        self.follow_cause(shortest, rule).filter(|_| shortest.of_all(symbols) == Length::ZERO)
    }

    /// Why the terminal can follow `rule`, if it can.
    pub fn follow_cause(&self, shortest: &Shortest<'_>, rule: RuleId) -> Option<Cause> {
        self.ways[rule][After::TheTerminal as usize]?;
        let mut uses = Vec::new();
        for &(link, outer) in &self.path(shortest, rule, After::TheTerminal) {
            uses.push(link);
            if outer == After::Anything {
                let first = self.first_chain(shortest, link.production, link.position + 1)?;
                return Some(Cause::Follow { uses, first });
            }
        }
        Some(Cause::Follow { uses, first: Vec::new() })
    }

    fn first_chain(
        &self,
        shortest: &Shortest<'_>,
        production: ProductionId,
        from: usize,
    ) -> Option<Vec<Link>> {
        let symbols = &shortest.grammar.production(production).symbols;
        let (_, position) = self.starting.tails(shortest, symbols)[from]?;
        let mut chain = vec![Link { production, position }];
        chain.push_copies(&self.starting.chain(shortest.grammar, symbols[position]));
        Some(chain)
    }

    /// One input that reaches all of `choices`, which are alternatives of one rule.
    pub fn example(
        &self,
        shortest: &Shortest<'_>,
        choices: &[ProductionId],
        budget: &mut Budget,
    ) -> Option<Example> {
        let grammar = shortest.grammar;
        let rule = grammar.production(*choices.first()?).rule;
        let body = |choice| grammar.production(choice).symbols.as_slice();
        let all_supply = choices.iter().all(|&choice| {
            let tails = self.starting.tails(shortest, body(choice));
            matches!(tails[0], Some((length, _)) if length < Length::NEVER)
        });
        let after = if all_supply { After::Anything } else { After::TheTerminal };
        if self.cost(rule, after) == Cost::NEVER {
            return None;
        }

        let (mut start, mut read_backwards, mut rest) = (rule, Vec::new(), Vec::new());
        for &(link, _) in &self.path(shortest, rule, after) {
            start = link.rule(grammar);
            read_backwards.push_reversed(link.before(grammar));
            rest.push_copies(link.after(grammar));
        }
        read_backwards.reverse();
        let read = shortest.string(&read_backwards, budget)?;
        let mut completions = Vec::new();
        for &choice in choices {
            let symbols = [body(choice), &rest].concat();
            completions.push(self.starting.string(shortest, &symbols, budget)?);
        }
        Some(Example { start, read, completions })
    }
}
