//! The record of a table-driven parse, which both parsers write.

use std::fmt;

use super::slr::StateId;
use super::spelling::Spelling;
use super::tree::{Order, ParseTree};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, Symbol, TerminalId, TerminalSet, index_type};

/// Every step that a table-driven parser took. Displays as a table of stack, input and move.
#[derive(Clone, Debug)]
pub struct Trace<'a> {
    grammar: &'a Grammar,
    input: Vec<TerminalId>,
    order: Order,
    cells: IdVec<CellId, Cell>,
    steps: Vec<Step>,
    outcome: Outcome,
}

/// How a parse ended. A position counts tokens from 0, and is the input's length at its end.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The input is a sentence.
    Accepted,
    /// The input is not a sentence.
    Rejected {
        /// The first token that cannot be where it is.
        position: usize,
        /// What could have come there: exactly, if every rule derives some string.
        expected: TerminalSet,
    },
    /// The parser came to a cell with several entries, and does not guess.
    Conflict {
        /// The token that was next.
        position: usize,
    },
    /// The parser was stopped after a million steps and a hundred more for each token.
    TooLong,
}

/// One row of a [`Trace`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Step {
    /// How many tokens had been read.
    pub position: usize,
    /// What the parser did.
    pub action: Move,
    stack: Stack,
}

/// What a parser does in one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Move {
    /// Replaces the rule on top of the stack with this right side.
    Expand(ProductionId),
    /// Pops the terminal that is also next in the input.
    Match(TerminalId),
    /// Pushes the next token, and enters this state.
    Shift(StateId),
    /// Replaces this right side, on top of the stack, with its rule.
    Reduce(ProductionId),
    /// The last step: see [`Trace::outcome`].
    Stop,
}

index_type! {
    pub(super) struct CellId;
}

/// A parser's stack. Stacks share the cells below their tops, so each step can keep its own.
pub(super) type Stack = Option<CellId>;

/// One symbol on a stack.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell {
    pub(super) symbol: Symbol,
    /// For the shift-reduce parser, the state that the symbol led to.
    pub(super) state: Option<StateId>,
    pub(super) below: Stack,
}

// The limit behind `Outcome::TooLong`.
const BASE_STEPS: usize = 1_000_000;
const STEPS_PER_TOKEN: usize = 100;
/// A row shows this much of the stack and of the input, which keeps the table's size linear.
const SHOWN_SYMBOLS: usize = 20;

impl<'a> Trace<'a> {
    /// How the parse ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The steps, of which the last is [`Move::Stop`].
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The numbers of the productions used, from 1. The LL(1) parser gives the leftmost derivation,
    /// and the shift-reduce parser the rightmost in reverse.
    pub fn derivation(&self) -> Vec<usize> {
        self.productions().map(ProductionId::number).collect()
    }

    /// The parse tree, if the input was accepted.
    pub fn tree(&self) -> Option<ParseTree<'a>> {
        let &start = self.grammar.starts().first().filter(|_| self.outcome == Outcome::Accepted)?;
        let productions = self.productions();
        Some(match self.order {
            Order::Leftmost => ParseTree::derive(self.grammar, start, productions, self.order),
            Order::Rightmost => {
                ParseTree::derive(self.grammar, start, productions.rev(), self.order)
            }
        })
    }

    /// The stack, the input and the move of each step, as text. A long stack or input ends in `…`.
    pub fn rows(&self) -> impl Iterator<Item = [String; 3]> {
        let spelling = Spelling::new(self.grammar);
        self.steps.iter().map(move |step| {
            let input = self.input[step.position..].iter().chain([&TerminalId::END]);
            let input = shortened(input.map(|&token| spelling.terminal(token).to_owned()));
            [self.show_stack(step, &spelling), input.join(" "), self.show_move(step, &spelling)]
        })
    }

    fn productions(&self) -> impl DoubleEndedIterator<Item = ProductionId> {
        self.steps.iter().filter_map(|step| match step.action {
            Move::Expand(production) | Move::Reduce(production) => Some(production),
            _ => None,
        })
    }

    /// The top is on the left for the LL(1) parser and on the right for the other, as in books.
    fn show_stack(&self, step: &Step, spelling: &Spelling<'_>) -> String {
        let mut shown = shortened(self.cells(step.stack).map(|cell| match cell.state {
            Some(state) if cell.below.is_none() => state.index().to_string(),
            Some(state) => format!("{} {}", spelling.symbol(cell.symbol), state.index()),
            None => spelling.symbol(cell.symbol).to_owned(),
        }));
        if self.order == Order::Rightmost {
            shown.reverse();
        }
        shown.join(" ")
    }

    fn show_move(&self, step: &Step, spelling: &Spelling<'_>) -> String {
        let numbered = |id: ProductionId| format!("{}: {}", id.number(), spelling.production(id));
        match (step.action, &self.outcome) {
            (Move::Expand(production), _) => numbered(production),
            (Move::Match(terminal), _) => format!("match {}", spelling.terminal(terminal)),
            (Move::Shift(state), _) => format!("shift {}", state.index()),
            (Move::Reduce(production), _) => format!("reduce {}", numbered(production)),
            (Move::Stop, Outcome::Accepted) => "accept".to_owned(),
            (Move::Stop, Outcome::Rejected { .. }) => "error".to_owned(),
            (Move::Stop, Outcome::Conflict { .. }) => "conflict".to_owned(),
            (Move::Stop, Outcome::TooLong) => "too many steps".to_owned(),
        }
    }
}

/// What the two parsers share while they write a trace.
impl<'a> Trace<'a> {
    pub(super) fn begin(grammar: &'a Grammar, input: &[TerminalId], order: Order) -> Self {
        let (cells, steps) = Default::default();
        Self { grammar, input: input.to_vec(), order, cells, steps, outcome: Outcome::TooLong }
    }

    /// The token at `position`, and the end of input past the last. `None` if the input itself
    /// holds an end marker there, which no move may take.
    pub(super) fn token(&self, position: usize) -> Option<TerminalId> {
        match self.input.get(position) {
            Some(&TerminalId::END) => None,
            token => Some(token.copied().unwrap_or(TerminalId::END)),
        }
    }

    pub(super) fn push(&mut self, below: Stack, symbol: Symbol, state: Option<StateId>) -> Stack {
        Some(self.cells.push(Cell { symbol, state, below }))
    }

    /// The cells of a stack, from the top.
    pub(super) fn cells(&self, stack: Stack) -> impl Iterator<Item = Cell> {
        let cell = |stack: Stack| stack.map(|top| self.cells[top]);
        std::iter::successors(cell(stack), move |above| cell(above.below))
    }

    /// Whether the parser must be stopped. Cells count as well as steps, or one very long
    /// production could fill the memory.
    pub(super) fn is_too_long(&self) -> bool {
        let limit = BASE_STEPS + STEPS_PER_TOKEN * self.input.len();
        self.steps.len() >= limit || self.cells.len() >= 8 * limit
    }

    pub(super) fn record(&mut self, stack: Stack, position: usize, action: Move) {
        self.steps.push(Step { position, action, stack });
    }

    pub(super) fn end(mut self, stack: Stack, position: usize, outcome: Outcome) -> Self {
        self.record(stack, position, Move::Stop);
        Self { outcome, ..self }
    }
}

/// The first [`SHOWN_SYMBOLS`] symbols, and `…` for any others.
fn shortened(mut symbols: impl Iterator<Item = String>) -> Vec<String> {
    let mut shown: Vec<_> = symbols.by_ref().take(SHOWN_SYMBOLS).collect();
    shown.extend(symbols.next().map(|_| "…".to_owned()));
    shown
}

impl fmt::Display for Trace<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rows =
            || std::iter::once(["Stack", "Input", "Move"].map(String::from)).chain(self.rows());
        // Formatting panics on a width past `u16::MAX`, and no screen is so wide.
        let width = |text: &str| text.chars().count().min(200);
        let (stacks, inputs) = rows().fold((0, 0), |(stacks, inputs), [stack, input, _]| {
            (width(&stack).max(stacks), width(&input).max(inputs))
        });
        rows().try_for_each(|[stack, input, action]| {
            writeln!(formatter, "{stack:stacks$}  {input:>inputs$}  {action}")
        })
    }
}
