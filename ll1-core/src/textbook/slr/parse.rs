use std::collections::HashSet;

use super::automaton::Origin;
use super::{Action, SlrTable, StateId};
use crate::textbook::trace::{Cell, Stack};
use crate::textbook::tree::Order;
use crate::textbook::{Move, Outcome, Trace};
use crate::{ProductionId, Symbol, TerminalId, TerminalSet};

impl<'a> SlrTable<'a> {
    /// Runs the shift-reduce parser on `input`, from the grammar's first rule.
    ///
    /// The grammar need not be SLR(1): the parser goes as far as the table tells it one move.
    pub fn parse(&self, input: &[TerminalId]) -> Trace<'a> {
        let mut trace = Trace::begin(self.grammar, input, Order::Rightmost);
        let mut stack = trace.push(None, Symbol::Terminal(TerminalId::END), self.states().next());
        // Reductions made since the last shift may have closed rules that could have gone on.
        let mut after_last_shift = stack;
        let mut position = 0;
        let mut watch = LoopWatch::default();

        let outcome = loop {
            let state = trace.cells(stack).next().and_then(|top| top.state);
            let Some((state, next)) = state.zip(trace.token(position)) else { break None };
            if trace.is_too_long() {
                break Some(Outcome::TooLong);
            }
            match *self.actions(state, next) {
                [] => break None,
                [Action::Accept] => break Some(Outcome::Accepted),
                [Action::Shift(state)] => {
                    trace.record(stack, position, Move::Shift(state));
                    position += 1;
                    stack = trace.push(stack, Symbol::Terminal(next), Some(state));
                    (after_last_shift, watch) = (stack, LoopWatch::default());
                }
                [Action::Reduce(production)] => {
                    trace.record(stack, position, Move::Reduce(production));
                    stack = self.reduce(&mut trace, stack, production);
                    let popped = self.grammar.production(production).symbols.len();
                    let top = trace.cells(stack).next();
                    if top.is_some_and(|top| watch.sees_loop(top, popped, self.states.len())) {
                        break None;
                    }
                }
                _ => break Some(Outcome::Conflict { position }),
            }
        };
        let outcome = outcome.unwrap_or_else(|| {
            let mut states: Vec<_> =
                trace.cells(after_last_shift).filter_map(|cell| cell.state).collect();
            states.reverse();
            Outcome::Rejected { position, expected: self.expected(&states) }
        });
        trace.end(stack, position, outcome)
    }

    fn reduce(&self, trace: &mut Trace<'_>, stack: Stack, production: ProductionId) -> Stack {
        let production = self.grammar.production(production);
        let popped = trace.cells(stack).take(production.symbols.len());
        let below = popped.last().map_or(stack, |cell| cell.below);
        let uncovered = trace.cells(below).next()?.state?;
        trace.push(below, Symbol::Rule(production.rule), self.goto(uncovered, production.rule))
    }

    /// What can come after a stack of `states`: the rest of each item on top, and where that rest can
    /// be empty, whatever can come once the item is reduced.
    fn expected(&self, states: &[StateId]) -> TerminalSet {
        let mut expected = TerminalSet::new();
        let mut pending = Vec::from_iter(states.last().map(|&top| (states.len() - 1, top)));
        let mut seen = HashSet::new();
        while let Some((height, state)) = pending.pop() {
            for item in &self.states[state].kernel {
                let rest = &item.symbols(self.grammar)[item.dot..];
                expected.insert_all(&self.sets.first_of(rest));
                match item.origin {
                    _ if !self.sets.all_nullable(rest) => {}
                    Origin::Start(_) => expected.insert(TerminalId::END),
                    Origin::Production(production) => {
                        let below = height - item.dot;
                        let rule = self.grammar.production(production).rule;
                        let reduced = self.goto(states[below], rule).map(|top| (below + 1, top));
                        pending.extend(reduced.filter(|&reduced| seen.insert(reduced)));
                    }
                }
            }
        }
        expected
    }
}

/// Watches the reductions since the last shift. Each was the only move, so if they repeat
/// themselves the next token can never be shifted.
#[derive(Default)]
struct LoopWatch {
    /// How many of the cells on the stack they pushed.
    growth: usize,
    stacks: HashSet<(Stack, Option<StateId>)>,
}

impl LoopWatch {
    /// Whether the stack is as it was before, or has grown so far that a state has led to itself.
    fn sees_loop(&mut self, top: Cell, popped: usize, states: usize) -> bool {
        self.growth = self.growth.saturating_sub(popped) + 1;
        self.growth > states || !self.stacks.insert((top.below, top.state))
    }
}
