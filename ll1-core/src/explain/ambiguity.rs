//! A bounded search for a sentence with two parses that part at a given decision.
//!
//! Two leftmost derivations begin with the two choices and must read the same terminals. When one has
//! nothing left to read, both move out into a production that uses their rule. Once what is left is
//! the same for both, or can be empty for both, the rule that they have reached is ambiguous.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::collections::BinaryHeap;
use std::rc::Rc;

use super::context::{After, Contexts};
use super::shortest::{Length, Shortest};
use super::{Ambiguity, Link};
use crate::budget::{Budget, Spent};
use crate::graph::{self, Graph};
use crate::index::IdVec;
use crate::lean::{PushAll, SliceExt};
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol, TerminalId, TerminalSet};

/// How many symbols on the stacks weigh as much as one terminal of the sentence. They must weigh
/// something, or rules that can be empty would pile up for free.
const SYMBOLS_PER_TERMINAL: u64 = 8;
const STEPS_PER_STATE: usize = 16;

pub(super) struct Search<'a> {
    shortest: &'a Shortest<'a>,
    sets: &'a Sets,
    contexts: &'a Contexts,
    heights: &'a Heights,
    visits: Vec<Visit>,
    seen: BTreeSet<Rc<State>>,
    ready: BinaryHeap<Reverse<(u64, usize)>>,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct State {
    /// The rule that both derive.
    root: RuleId,
    /// What each has yet to derive, the next symbol last.
    stacks: [Vec<Symbol>; 2],
}

struct Visit {
    state: Rc<State>,
    /// The terminals that both have read, and any penalty.
    spent: Length,
    came_by: Option<(usize, Move)>,
}

#[derive(Clone, Copy)]
enum Move {
    Expand {
        side: usize,
        production: ProductionId,
    },
    /// Both derive the shortest string of their next symbol.
    Share(Symbol),
    Widen(Link),
}

/// Ranks rules above those that they can start with.
pub(super) struct Heights(IdVec<RuleId, usize>);

impl Heights {
    pub fn new(shortest: &Shortest<'_>) -> Self {
        let grammar = shortest.grammar;
        let mut starts_with = Graph::<RuleId>::repeat(Vec::new(), grammar.rules().len());
        for link in shortest.leading() {
            starts_with[link.rule(grammar)].push_some(link.symbol(grammar).rule());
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

impl<'a> Search<'a> {
    pub fn new(
        shortest: &'a Shortest<'a>,
        sets: &'a Sets,
        contexts: &'a Contexts,
        heights: &'a Heights,
    ) -> Self {
        let (visits, seen, ready) = Default::default();
        Self { shortest, sets, contexts, heights, visits, seen, ready }
    }

    pub fn run(mut self, choices: [ProductionId; 2], budget: &mut Budget) -> Option<Ambiguity> {
        let grammar = self.shortest.grammar;
        let mut stacks = [Vec::new(), Vec::new()];
        for side in 0..2 {
            stacks[side].push_reversed(&grammar.production(choices[side]).symbols);
        }
        self.offer(State { root: grammar.production(choices[0]).rule, stacks }, Length::ZERO, None);
        while let Some(Reverse((_, at))) = self.ready.pop() {
            let state = Rc::clone(&self.visits[at].state);
            let [one, other] = &state.stacks;
            if one == other || (self.sets.all_nullable(one) && self.sets.all_nullable(other)) {
                return self.finish(choices, at, budget).ok();
            }
            for &(step, cost) in &self.moves(&state) {
                let next = state.after(step, grammar);
                budget.spend(STEPS_PER_STATE + next.size()).ok()?;
                self.offer(next, self.visits[at].spent + cost, Some((at, step)));
            }
        }
        None
    }

    fn moves(&self, state: &State) -> Vec<(Move, Length)> {
        let grammar = self.shortest.grammar;
        let expansions = |side, symbol: Symbol, penalty| {
            let Symbol::Rule(rule) = symbol else { return Vec::new() };
            let expansion = |&production| (Move::Expand { side, production }, penalty);
            grammar.alternatives(rule).map_vec(expansion)
        };
        match (state.stacks[0].last(), state.stacks[1].last()) {
            // The parses seldom differ inside a rule that both are about to derive.
            (Some(&one), Some(&other)) if one == other => {
                let mut moves = expansions(0, one, Length::ONE);
                moves.push((Move::Share(one), self.shortest.of(one)));
                moves
            }
            // The higher rule may come down to the lower, which the two can then share.
            (Some(&one), Some(&other)) if self.heights.of(one) > self.heights.of(other) => {
                expansions(0, one, Length::ZERO)
            }
            (Some(_), Some(&other)) => expansions(1, other, Length::ZERO),
            _ => {
                let cost = |link: Link| self.shortest.of_all(link.before(grammar));
                self.shortest.uses[state.root].map_vec(|&link| (Move::Widen(link), cost(link)))
            }
        }
    }

    fn offer(&mut self, state: State, spent: Length, came_by: Option<(usize, Move)>) {
        let [one, other] = &state.stacks;
        if self.next_terminals(state.root, one).is_disjoint(&self.next_terminals(state.root, other))
        {
            return;
        }
        let around = self.contexts.cost(state.root, After::Anything);
        let ahead = self.shortest.of_all(one).max(self.shortest.of_all(other));
        let length = around.before + spent + ahead + around.after;
        let weight = u64::from(length.0) * SYMBOLS_PER_TERMINAL + state.size() as u64;
        let state = Rc::new(state);
        if length < Length::NEVER && self.seen.insert(Rc::clone(&state)) {
            self.ready.push(Reverse((weight, self.visits.len())));
            self.visits.push(Visit { state, spent, came_by });
        }
    }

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
    ) -> Result<Ambiguity, Spent> {
        let (shortest, grammar) = (self.shortest, self.shortest.grammar);
        let (mut moves, mut came_by) = (Vec::new(), self.visits[at].came_by);
        while let Some((earlier, step)) = came_by {
            moves.push(step);
            came_by = self.visits[earlier].came_by;
        }
        let mut inner = [vec![choices[0]], vec![choices[1]]];
        let mut uses = Vec::new();
        while let Some(step) = moves.pop() {
            match step {
                Move::Expand { side, production } => inner[side].push(production),
                Move::Share(symbol) => {
                    for derivation in &mut inner {
                        shortest.derive(&[symbol], derivation, budget)?;
                    }
                }
                Move::Widen(link) => uses.push(link),
            }
        }
        let state = &self.visits[at].state;
        let mut around = Vec::new();
        for &(link, _) in &self.contexts.path(shortest, state.root, After::Anything) {
            around.push_copies(link.after(grammar));
            uses.push(link);
        }
        let mut outer = Vec::new();
        while let Some(link) = uses.pop() {
            outer.push(link.production);
            shortest.derive(link.before(grammar), &mut outer, budget)?;
        }
        let mut derivations = [outer.clone(), outer];
        for side in 0..2 {
            let mut rest = Vec::new();
            rest.push_reversed(&state.stacks[side]);
            rest.push_copies(&around);
            derivations[side].push_copies(&inner[side]);
            shortest.derive(&rest, &mut derivations[side], budget)?;
        }
        Ok(Ambiguity { input: sentence(grammar, &derivations[0]), derivations })
    }
}

impl State {
    fn after(&self, step: Move, grammar: &Grammar) -> Self {
        let mut next = self.clone();
        match step {
            Move::Expand { side, production } => {
                next.stacks[side].pop();
                next.stacks[side].push_reversed(&grammar.production(production).symbols);
            }
            Move::Share(_) => {
                for stack in &mut next.stacks {
                    stack.pop();
                }
            }
            Move::Widen(link) => {
                next.root = link.rule(grammar);
                for stack in &mut next.stacks {
                    let inner = std::mem::take(stack);
                    stack.push_reversed(link.after(grammar));
                    stack.push_copies(&inner);
                }
            }
        }
        next
    }

    fn size(&self) -> usize {
        self.stacks[0].len() + self.stacks[1].len()
    }
}

fn sentence(grammar: &Grammar, derivation: &[ProductionId]) -> Vec<TerminalId> {
    let mut sentence = Vec::new();
    let mut stack = Vec::new();
    for &production in derivation {
        stack.push_reversed(&grammar.production(production).symbols);
        while let Some(Symbol::Terminal(terminal)) = stack.pop() {
            sentence.push(terminal);
        }
    }
    sentence
}
