//! The shortest context of each rule: what must be read before and after it to make a sentence.
//!
//! In `S -> a A b`, the rule `A` has the context `a … b`. An example of a conflict is such a
//! context around the clashing alternatives. If one of them is empty, the clashing terminal has to
//! come from the context, so each rule also has a shortest context in which that terminal comes
//! straight after it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter;

use super::evidence::{Cause, Example, Link};
use super::shortest::{Length, Shortest, ShortestStarting};
use crate::budget::Budget;
use crate::index::IdVec;
use crate::{Production, ProductionId, RuleId, Symbol, TerminalId};

/// What must come straight after a rule.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum After {
    Anything,
    /// The terminal that the [`Contexts`] are for.
    TheTerminal,
}

/// How many terminals a context has on each side. Comparisons look at `before` first, so that an
/// example comes to its conflict as soon as it can.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ContextLength {
    pub before: Length,
    pub after: Length,
}

impl ContextLength {
    const NEVER: Self = Self { before: Length::NEVER, after: Length::NEVER };
    const ZERO: Self = Self { before: Length::ZERO, after: Length::ZERO };

    fn plus(self, before: Length, after: Length) -> Self {
        let sum = Self { before: self.before + before, after: self.after + after };
        if sum.before + sum.after == Length::NEVER { Self::NEVER } else { sum }
    }
}

/// The innermost use of a rule in its context, and what must come after the rule that holds that
/// use. `None` where the context begins.
type Caller = Option<(Link, After)>;

/// The shortest contexts of every rule, for one terminal.
pub(super) struct Contexts {
    starting: ShortestStarting,
    /// For each rule, its shortest context for each value of [`After`].
    best: IdVec<RuleId, [Option<(ContextLength, Caller)>; 2]>,
}

impl Contexts {
    /// Finds the contexts by Dijkstra's method, from the start symbols.
    ///
    /// The rules that those do not reach then serve as starts of length [`Length::NEVER`], so that
    /// a conflict which no input reaches still has a cause.
    pub fn new(shortest: &Shortest<'_>, terminal: TerminalId) -> Self {
        let grammar = shortest.grammar;
        let starting = ShortestStarting::new(shortest, terminal);
        let mut contexts = Self { starting, best: IdVec::repeat([None; 2], grammar.rules().len()) };
        let mut ready = BinaryHeap::new();
        for &start in grammar.starts() {
            ready.push(Reverse((ContextLength::ZERO, None, start, After::Anything)));
            if terminal == TerminalId::END {
                ready.push(Reverse((ContextLength::ZERO, None, start, After::TheTerminal)));
            }
        }
        let mut others = grammar.rules();
        loop {
            let (length, caller, rule, after) = if let Some(Reverse(next)) = ready.pop() {
                next
            } else if let Some(rule) = others.next() {
                (ContextLength::NEVER, None, rule, After::Anything)
            } else {
                return contexts;
            };
            if contexts.best[rule][after as usize].is_none() {
                contexts.best[rule][after as usize] = Some((length, caller));
                for &production in grammar.alternatives(rule) {
                    contexts.enter(shortest, production, after, length, &mut ready);
                }
            }
        }
    }

    /// Offers to `ready` a context for each rule in `production`, whose own rule has a context of
    /// this `length` with `outer` after it.
    fn enter(
        &self,
        shortest: &Shortest<'_>,
        production: ProductionId,
        outer: After,
        length: ContextLength,
        ready: &mut BinaryHeap<Reverse<(ContextLength, Caller, RuleId, After)>>,
    ) {
        let symbols = &shortest.grammar.production(production).symbols;
        let starting = (outer == After::Anything).then(|| self.starting.tails(shortest, symbols));
        let mut before = Length::ZERO;
        for (position, &symbol) in symbols.iter().enumerate() {
            if let Symbol::Rule(rule) = symbol {
                let link = Link { production, position };
                let mut reach = |inner: After, after| {
                    if self.best[rule][inner as usize].is_none() {
                        let length = length.plus(before, after);
                        ready.push(Reverse((length, Some((link, outer)), rule, inner)));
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

    /// The length of the shortest context of `rule`.
    pub fn length(&self, rule: RuleId, after: After) -> ContextLength {
        self.best[rule][after as usize].map_or(ContextLength::NEVER, |(length, _)| length)
    }

    /// The uses that lead to `rule`, innermost first, each with what must come after its own rule.
    pub fn path(
        &self,
        shortest: &Shortest<'_>,
        rule: RuleId,
        after: After,
    ) -> impl Iterator<Item = (Link, After)> {
        let caller = |rule: RuleId, after: After| self.best[rule][after as usize]?.1;
        iter::successors(caller(rule, after), move |&(link, after)| {
            caller(link.rule(shortest.grammar), after)
        })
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
        self.best[rule][After::TheTerminal as usize]?;
        let mut uses = Vec::new();
        for (link, outer) in self.path(shortest, rule, After::TheTerminal) {
            uses.push(link);
            if outer == After::Anything {
                let first = self.first_chain(shortest, link.production, link.position + 1)?;
                return Some(Cause::Follow { uses, first });
            }
        }
        Some(Cause::Follow { uses, first: Vec::new() })
    }

    /// The links from `production` down to the terminal, if its symbols from position `from` on can
    /// start with that.
    fn first_chain(
        &self,
        shortest: &Shortest<'_>,
        production: ProductionId,
        from: usize,
    ) -> Option<Vec<Link>> {
        let symbols = &shortest.grammar.production(production).symbols;
        let (_, position) = self.starting.tails(shortest, symbols)[from]?;
        let below = self.starting.chain(shortest.grammar, symbols[position]);
        Some(iter::once(Link { production, position }).chain(below).collect())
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
        let all_start_with_terminal = choices.iter().all(|&choice| {
            let tails = self.starting.tails(shortest, body(choice));
            matches!(tails[0], Some((length, _)) if length < Length::NEVER)
        });
        let after = if all_start_with_terminal { After::Anything } else { After::TheTerminal };
        if self.length(rule, after) == ContextLength::NEVER {
            return None;
        }

        let path: Vec<_> = self.path(shortest, rule, after).map(|(link, _)| link).collect();
        let start = path.last().map_or(rule, |outermost| outermost.rule(grammar));
        let before: Vec<_> =
            path.iter().rev().flat_map(|link| link.before(grammar)).copied().collect();
        let rest: Vec<_> = path.iter().flat_map(|link| link.after(grammar)).copied().collect();
        let read = shortest.string(&before, budget)?;
        let completions = choices
            .iter()
            .map(|&choice| self.starting.string(shortest, &[body(choice), &rest].concat(), budget))
            .collect::<Option<_>>()?;
        Some(Example { start, read, completions })
    }
}
