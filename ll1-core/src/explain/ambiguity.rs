//! A bounded search for a sentence with two parses that part at a given decision.
//!
//! It runs two leftmost derivations side by side. They begin with the two clashing productions, and
//! must read the same terminals. When one has nothing left to read, both move out into a production
//! that uses their rule. Once what is left is the same for both, or can be empty for both, the rule
//! that they have reached is ambiguous.
//!
//! The search is best first: it goes on from the state that promises the shortest sentence.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};
use std::iter;
use std::rc::Rc;

use super::context::{After, Contexts};
use super::evidence::{Ambiguity, Link};
use super::shortest::{Length, Shortest, stack_of};
use crate::budget::{Budget, OutOfSteps};
use crate::graph::{self, Graph};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol, TerminalId, TerminalSet};

/// How many symbols on the stacks weigh as much as one terminal of the sentence. They must weigh
/// something, or rules that can be empty would pile up for free.
const SYMBOLS_PER_TERMINAL: u64 = 8;
const STEPS_PER_STATE: usize = 16;

pub(super) struct AmbiguitySearch<'a> {
    shortest: &'a Shortest<'a>,
    sets: &'a Sets,
    contexts: &'a Contexts,
    heights: &'a Heights,
    visits: Vec<Visit>,
    seen: HashSet<Rc<SearchState>>,
    /// The visits to go on from, lightest first: each as its weight and its position in `visits`.
    ready: BinaryHeap<Reverse<(u64, usize)>>,
}

/// How far the two derivations have come.
#[derive(Clone, PartialEq, Eq, Hash)]
struct SearchState {
    /// The rule that both derive.
    root: RuleId,
    /// What each has yet to derive, the next symbol last.
    stacks: [Vec<Symbol>; 2],
}

/// A state, and how the search came to it.
struct Visit {
    state: Rc<SearchState>,
    /// The terminals that both have read, plus a penalty for each unpromising move.
    read: Length,
    /// The position of the visit before, and the move from there.
    came_by: Option<(usize, SearchMove)>,
}

#[derive(Clone, Copy)]
enum SearchMove {
    /// One derivation, 0 or 1, replaces its next rule by this production.
    Expand { side: usize, production: ProductionId },
    /// Both derive the shortest string of their next symbol.
    Share(Symbol),
    /// Both move out into a production that uses their rule, here.
    Widen(Link),
}

/// Numbers the rules so that each is higher than those that it can start with, left recursion
/// aside. Terminals are lowest.
pub(super) struct Heights(IdVec<RuleId, usize>);

impl Heights {
    pub fn new(shortest: &Shortest<'_>) -> Self {
        let grammar = shortest.grammar;
        let mut starts_with = Graph::<RuleId>::repeat(Vec::new(), grammar.rules().len());
        for link in shortest.leading() {
            starts_with[link.rule(grammar)].extend(link.symbol(grammar).rule());
        }
        let mut heights = IdVec::repeat(0, starts_with.len());
        for (below, &rule) in graph::postorder_of_all(&starts_with).iter().enumerate() {
            heights[rule] = below + 1;
        }
        Self(heights)
    }

    fn of(&self, symbol: Symbol) -> usize {
        symbol.rule().map_or(0, |rule| self.0[rule])
    }
}

impl<'a> AmbiguitySearch<'a> {
    pub fn new(
        shortest: &'a Shortest<'a>,
        sets: &'a Sets,
        contexts: &'a Contexts,
        heights: &'a Heights,
    ) -> Self {
        let (visits, seen, ready) = Default::default();
        Self { shortest, sets, contexts, heights, visits, seen, ready }
    }

    /// Looks for a sentence that has one parse with each of `choices`.
    pub fn run(mut self, choices: [ProductionId; 2], budget: &mut Budget) -> Option<Ambiguity> {
        let grammar = self.shortest.grammar;
        let stacks = choices.map(|choice| stack_of(&grammar.production(choice).symbols));
        self.enqueue(
            SearchState { root: grammar.production(choices[0]).rule, stacks },
            Length::ZERO,
            None,
        );
        while let Some(Reverse((_, at))) = self.ready.pop() {
            let state = Rc::clone(&self.visits[at].state);
            let [one, other] = &state.stacks;
            if one == other || (self.sets.all_nullable(one) && self.sets.all_nullable(other)) {
                return self.finish(choices, at, budget).ok();
            }
            for (chosen, cost) in self.moves(&state) {
                let next = state.after(chosen, grammar);
                budget.spend(STEPS_PER_STATE + next.size()).ok()?;
                self.enqueue(next, self.visits[at].read + cost, Some((at, chosen)));
            }
        }
        None
    }

    /// The moves worth trying from `state`, each with what it adds to [`Visit::read`].
    fn moves(&self, state: &SearchState) -> Vec<(SearchMove, Length)> {
        let grammar = self.shortest.grammar;
        let expansions = |side, symbol: Symbol, penalty| {
            let Symbol::Rule(rule) = symbol else { return Vec::new() };
            let expansion = |&production| (SearchMove::Expand { side, production }, penalty);
            grammar.alternatives(rule).iter().map(expansion).collect()
        };
        match (state.stacks[0].last(), state.stacks[1].last()) {
            // The parses seldom differ inside a rule that both are about to derive, so expanding
            // it has a penalty.
            (Some(&one), Some(&other)) if one == other => {
                let mut moves = expansions(0, one, Length::ONE);
                moves.push((SearchMove::Share(one), self.shortest.of(one)));
                moves
            }
            // Expanding the higher symbol may bring the lower to the front of both.
            (Some(&one), Some(&other)) if self.heights.of(one) > self.heights.of(other) => {
                expansions(0, one, Length::ZERO)
            }
            (Some(_), Some(&other)) => expansions(1, other, Length::ZERO),
            _ => {
                let cost = |link: Link| self.shortest.of_all(link.before(grammar));
                let uses = self.shortest.uses[state.root].iter();
                uses.map(|&link| (SearchMove::Widen(link), cost(link))).collect()
            }
        }
    }

    /// Adds a visit to `state`, unless it has been seen or cannot lead to a sentence.
    fn enqueue(&mut self, state: SearchState, read: Length, came_by: Option<(usize, SearchMove)>) {
        let [one, other] = &state.stacks;
        if self.next_terminals(state.root, one).is_disjoint(&self.next_terminals(state.root, other))
        {
            return;
        }
        let around = self.contexts.length(state.root, After::Anything);
        let ahead = self.shortest.of_all(one).max(self.shortest.of_all(other));
        let length = around.before + read + ahead + around.after;
        let weight = u64::from(length.0) * SYMBOLS_PER_TERMINAL + state.size() as u64;
        let state = Rc::new(state);
        if length < Length::NEVER && self.seen.insert(Rc::clone(&state)) {
            self.ready.push(Reverse((weight, self.visits.len())));
            self.visits.push(Visit { state, read, came_by });
        }
    }

    /// The terminals that a derivation of `root` can read next, if it has `stack` left.
    fn next_terminals(&self, root: RuleId, stack: &[Symbol]) -> TerminalSet {
        let mut next = TerminalSet::new();
        for &symbol in stack.iter().rev() {
            match symbol {
                Symbol::Terminal(terminal) => next.insert(terminal),
                Symbol::Rule(rule) => next.insert_all(self.sets.first(rule)),
            }
            if self.shortest.of(symbol) != Length::ZERO {
                return next;
            }
        }
        next.insert_all(self.sets.follow(root));
        next
    }

    /// Replays the moves up to visit `at`, then goes the shortest way out to a start symbol.
    fn finish(
        &self,
        choices: [ProductionId; 2],
        at: usize,
        budget: &mut Budget,
    ) -> Result<Ambiguity, OutOfSteps> {
        let (shortest, grammar) = (self.shortest, self.shortest.grammar);
        let came_by = |visit: usize| self.visits[visit].came_by;
        let history: Vec<_> =
            iter::successors(came_by(at), |&(earlier, _)| came_by(earlier)).collect();
        // What each side derives from the decision on, and the uses around that, innermost first.
        let mut inner = choices.map(|choice| vec![choice]);
        let mut uses = Vec::new();
        for (_, chosen) in history.into_iter().rev() {
            match chosen {
                SearchMove::Expand { side, production } => inner[side].push(production),
                SearchMove::Share(symbol) => {
                    for derivation in &mut inner {
                        shortest.derive(&[symbol], derivation, budget)?;
                    }
                }
                SearchMove::Widen(link) => uses.push(link),
            }
        }
        let state = &self.visits[at].state;
        let mut after_root = Vec::new();
        for (link, _) in self.contexts.path(shortest, state.root, After::Anything) {
            after_root.extend_from_slice(link.after(grammar));
            uses.push(link);
        }
        // Up to the decision, the two derivations are the same.
        let mut shared = Vec::new();
        for link in uses.iter().rev() {
            shared.push(link.production);
            shortest.derive(link.before(grammar), &mut shared, budget)?;
        }
        let mut derivations = inner.map(|own| [&shared[..], &own].concat());
        for (derivation, stack) in derivations.iter_mut().zip(&state.stacks) {
            let rest: Vec<_> = stack.iter().rev().chain(&after_root).copied().collect();
            shortest.derive(&rest, derivation, budget)?;
        }
        Ok(Ambiguity { input: sentence(grammar, &derivations[0]), derivations })
    }
}

impl SearchState {
    fn after(&self, chosen: SearchMove, grammar: &Grammar) -> Self {
        let mut next = self.clone();
        match chosen {
            SearchMove::Expand { side, production } => {
                next.stacks[side].pop();
                next.stacks[side].extend(grammar.production(production).symbols.iter().rev());
            }
            SearchMove::Share(_) => {
                for stack in &mut next.stacks {
                    stack.pop();
                }
            }
            SearchMove::Widen(link) => {
                next.root = link.rule(grammar);
                for stack in &mut next.stacks {
                    stack.splice(..0, stack_of(link.after(grammar)));
                }
            }
        }
        next
    }

    fn size(&self) -> usize {
        self.stacks[0].len() + self.stacks[1].len()
    }
}

/// The terminals that a leftmost derivation gives.
fn sentence(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<TerminalId> {
    let mut sentence = Vec::new();
    let mut stack = Vec::new();
    for &production in derivation {
        stack.extend(grammar.production(production).symbols.iter().rev().copied());
        // This also pops the next rule, which the next production replaces.
        while let Some(Symbol::Terminal(terminal)) = stack.pop() {
            sentence.push(terminal);
        }
    }
    sentence
}
