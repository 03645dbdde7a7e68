//! The SLR(1) table and its shift-reduce parser.
//!
//! ```
//! use ll1_core::textbook::read_bnf;
//! use ll1_core::textbook::slr::SlrTable;
//!
//! let reading = read_bnf("E -> E + id | id")?;
//! let table = SlrTable::new(&reading.grammar)?;
//! assert!(table.is_slr1());
//! assert_eq!(table.parse(&reading.tokens("id + id")?).derivation(), [2, 1]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod automaton;

use std::collections::{BTreeMap, HashSet};
use std::fmt;

use self::automaton::{ItemProduction, Lr0Item, State};
use super::spelling::Spelling;
use crate::budget::{Budget, OutOfSteps};
use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Sets, Symbol, TerminalId, TerminalSet, index_type};

/// The most states that a table may have.
pub const MAX_STATES: usize = 10_000;

/// The most items and actions, over all states.
const MAX_ENTRIES: usize = 5_000_000;

index_type! {
    /// A state of one [`SlrTable`]. The parser starts in state 0.
    pub struct StateId;
}

/// The LR(0) automaton of a grammar, which reduces by a production on its rule's FOLLOW set.
#[derive(Clone, Debug)]
pub struct SlrTable<'a> {
    pub(super) grammar: &'a Grammar,
    sets: Sets,
    spelling: Spelling<'a>,
    states: IdVec<StateId, State>,
    actions: IdVec<StateId, Row>,
}

type Row = BTreeMap<TerminalId, Vec<Action>>;

/// An entry of the table. Displays as books abbreviate it: `s4`, `r2`, `acc`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Action {
    /// Take the token and enter this state.
    Shift(StateId),
    /// Reduce by this production.
    Reduce(ProductionId),
    /// The input is a sentence.
    Accept,
}

/// A cell with several actions.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SlrConflict {
    /// The cell's row.
    pub state: StateId,
    /// The cell's column.
    pub terminal: TerminalId,
    /// Which actions clash.
    pub kind: SlrConflictKind,
}

/// Which actions share a cell. Accepting counts as a reduction, by the added start rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SlrConflictKind {
    /// A shift and at least one reduction.
    ShiftReduce,
    /// Two or more reductions. A cell can have both kinds.
    ReduceReduce,
}

/// The table would have more than [`MAX_STATES`] states, or five million items and actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TooLarge;

impl<'a> SlrTable<'a> {
    /// Builds the table, with states numbered as the usual construction finds them. Each further
    /// start symbol has its own first state, after state 0.
    ///
    /// # Errors
    /// If the table is too large.
    pub fn new(grammar: &'a Grammar) -> Result<Self, TooLarge> {
        let sets = Sets::new(grammar);
        let mut budget = Budget::new(MAX_ENTRIES);
        let states = automaton::build(grammar, &mut budget)?;
        let actions = states.iter().map(|state| row(grammar, &sets, state, &mut budget));
        let actions = actions.collect::<Result<_, _>>()?;
        Ok(Self { grammar, sets, spelling: Spelling::new(grammar), states, actions })
    }

    /// Whether no cell has several actions.
    pub fn is_slr1(&self) -> bool {
        self.conflicts().next().is_none()
    }

    /// The conflicts, in order of state and then of terminal.
    pub fn conflicts(&self) -> impl Iterator<Item = SlrConflict> {
        let cells = self.actions.entries().flat_map(|(state, row)| {
            row.iter().map(move |(&terminal, actions)| (state, terminal, actions))
        });
        cells.flat_map(|(state, terminal, actions)| {
            let shifts = usize::from(matches!(actions[0], Action::Shift(_)));
            let reductions = actions.len() - shifts;
            let kinds = [
                (shifts > 0 && reductions > 0).then_some(SlrConflictKind::ShiftReduce),
                (reductions > 1).then_some(SlrConflictKind::ReduceReduce),
            ];
            kinds.into_iter().flatten().map(move |kind| SlrConflict { state, terminal, kind })
        })
    }

    /// Every state, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        self.states.ids()
    }

    /// The actions in one cell, a shift first; none where the input is in error.
    pub fn actions(&self, state: StateId, next: TerminalId) -> &[Action] {
        self.actions[state].get(&next).map_or(&[], Vec::as_slice)
    }

    /// The state to enter when a reduction to `rule` uncovers `state`.
    pub fn goto(&self, state: StateId, rule: RuleId) -> Option<StateId> {
        self.states[state].successors.get(&Symbol::Rule(rule)).copied()
    }

    /// The items that make a state what it is, as `E -> E • + T`. Its closure is left out, and the
    /// added start rule is called `(start)`.
    pub fn kernel(&self, state: StateId) -> impl Iterator<Item = String> {
        self.states[state].kernel.iter().map(|item| self.show(item))
    }

    /// What can come after a stack of `states`: the rest of each item on top, and where that rest
    /// can be empty, whatever can come once the item is reduced.
    pub(super) fn expected(&self, states: &[StateId]) -> TerminalSet {
        let mut expected = TerminalSet::new();
        let mut pending = Vec::from_iter(states.last().map(|&top| (states.len() - 1, top)));
        let mut seen = HashSet::new();
        while let Some((height, state)) = pending.pop() {
            for item in &self.states[state].kernel {
                let rest = &item.symbols(self.grammar)[item.dot..];
                expected.insert_all(&self.sets.first_of(rest));
                match item.origin {
                    _ if !self.sets.all_nullable(rest) => {}
                    ItemProduction::Start(_) => expected.insert(TerminalId::END),
                    ItemProduction::Production(production) => {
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

    fn show(&self, item: &Lr0Item) -> String {
        let head = match item.origin {
            ItemProduction::Start(_) => "(start)",
            ItemProduction::Production(id) => self.spelling.rule(self.grammar.production(id).rule),
        };
        let symbols = item.symbols(self.grammar).iter();
        let mut body: Vec<_> = symbols.map(|&symbol| self.spelling.symbol(symbol)).collect();
        body.insert(item.dot, "•");
        format!("{head} -> {}", body.join(" "))
    }
}

/// The actions of one state.
fn row(
    grammar: &Grammar,
    sets: &Sets,
    state: &State,
    budget: &mut Budget,
) -> Result<Row, OutOfSteps> {
    let mut row = Row::new();
    for (&symbol, &next) in &state.successors {
        if let Symbol::Terminal(terminal) = symbol {
            row.insert(terminal, vec![Action::Shift(next)]);
        }
    }
    for &origin in &state.complete {
        match origin {
            ItemProduction::Start(_) => {
                row.entry(TerminalId::END).or_default().push(Action::Accept)
            }
            ItemProduction::Production(production) => {
                for terminal in sets.follow(grammar.production(production).rule).iter() {
                    budget.spend(1)?;
                    row.entry(terminal).or_default().push(Action::Reduce(production));
                }
            }
        }
    }
    row.values_mut().for_each(|actions| actions.sort());
    Ok(row)
}

impl fmt::Display for Action {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Shift(state) => write!(formatter, "s{}", state.index()),
            Self::Reduce(production) => write!(formatter, "r{}", production.number()),
            Self::Accept => formatter.write_str("acc"),
        }
    }
}

impl fmt::Display for SlrConflictKind {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::ShiftReduce => "shift/reduce",
            Self::ReduceReduce => "reduce/reduce",
        })
    }
}

impl From<OutOfSteps> for TooLarge {
    fn from(OutOfSteps: OutOfSteps) -> Self {
        Self
    }
}

impl fmt::Display for TooLarge {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "the SLR(1) table would have more than {MAX_STATES} states or {MAX_ENTRIES} entries"
        )
    }
}

impl std::error::Error for TooLarge {}
