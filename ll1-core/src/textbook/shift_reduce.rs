//! The shift-reduce parser, which runs an SLR(1) table.

use std::collections::HashSet;

use super::slr::{Action, SlrTable, StateId};
use super::trace::{Cell, Move, Outcome, Stack, Trace};
use super::tree::Order;
use crate::{ProductionId, Symbol, TerminalId};

impl<'a> SlrTable<'a> {
    /// Runs the shift-reduce parser on `input`, from the grammar's first rule.
    ///
    /// The grammar need not be SLR(1): the parser goes as far as the table tells it one move.
    pub fn parse(&self, input: &[TerminalId]) -> Trace<'a> {
        let mut trace = Trace::begin(self.grammar, input, Order::Rightmost);
        let mut stack = trace.push(None, Symbol::Terminal(TerminalId::END), self.states().next());
        // An error lists what this stack allows. The current one allows less, if reductions since
        // the last shift have ended rules that could have gone on.
        let mut after_last_shift = stack;
        let mut position = 0;
        let mut watch = LoopWatch::default();

        // `None` means that the input is rejected.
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
                    if top.is_some_and(|top| watch.sees_loop(top, popped, self.states().len())) {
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

    /// The stack with the right side of `production` replaced by its rule.
    fn reduce(&self, trace: &mut Trace<'_>, stack: Stack, production: ProductionId) -> Stack {
        let production = self.grammar.production(production);
        let popped = trace.cells(stack).take(production.symbols.len());
        let below = popped.last().map_or(stack, |cell| cell.below);
        let uncovered = trace.cells(below).next()?.state?;
        trace.push(below, Symbol::Rule(production.rule), self.goto(uncovered, production.rule))
    }
}

/// Watches the reductions since the last shift. Each was the only move, so if they repeat
/// themselves the next token can never be shifted.
#[derive(Default)]
struct LoopWatch {
    /// How many of the cells on the stack those reductions pushed.
    growth: usize,
    /// The stacks that they have led to, each as what is below the top and the state on top.
    stacks: HashSet<(Stack, Option<StateId>)>,
}

impl LoopWatch {
    /// Whether the stack is as it was before, or has grown so far that a state has led to itself.
    fn sees_loop(&mut self, top: Cell, popped: usize, states: usize) -> bool {
        self.growth = self.growth.saturating_sub(popped) + 1;
        self.growth > states || !self.stacks.insert((top.below, top.state))
    }
}
