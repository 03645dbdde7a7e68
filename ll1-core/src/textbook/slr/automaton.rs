//! The canonical collection of sets of LR(0) items.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::fmt;

use super::{MAX_STATES, StateId, TooLarge};
use crate::budget::Budget;
use crate::index::{Id, IdVec};
use crate::{Grammar, ProductionId, Symbol};

/// A set of items.
#[derive(Clone, Debug, Default)]
pub(super) struct State {
    /// The items that the others follow from. Sorted, so that equal sets are equal.
    pub(super) kernel: Vec<Lr0Item>,
    pub(super) successors: BTreeMap<Symbol, StateId>,
    /// The items of the closure that have their dot at the end.
    pub(super) complete: Vec<ItemProduction>,
}

/// A production with a dot in it, as `E -> E • + T`. `dot` counts the symbols before that.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Lr0Item {
    pub(super) origin: ItemProduction,
    pub(super) dot: usize,
}

// Not derived, because the name `Item` is part of the public `Debug` output of `SlrTable`.
impl fmt::Debug for Lr0Item {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Item")
            .field("origin", &self.origin)
            .field("dot", &self.dot)
            .finish()
    }
}

/// The production of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum ItemProduction {
    /// The production that the construction adds, whose right side is this start symbol.
    Start(Symbol),
    Production(ProductionId),
}

impl Lr0Item {
    pub(super) fn symbols<'a>(&'a self, grammar: &'a Grammar) -> &'a [Symbol] {
        match &self.origin {
            ItemProduction::Start(start) => std::slice::from_ref(start),
            ItemProduction::Production(production) => &grammar.production(*production).symbols,
        }
    }

    /// The symbol after the dot.
    fn next(self, grammar: &Grammar) -> Option<Symbol> {
        self.symbols(grammar).get(self.dot).copied()
    }
}

/// Every state that a start symbol leads to, numbered in the order found.
pub(super) fn build(
    grammar: &Grammar,
    budget: &mut Budget,
) -> Result<IdVec<StateId, State>, TooLarge> {
    let mut collection = Collection::default();
    for &start in grammar.starts() {
        collection.state_of(vec![Lr0Item {
            origin: ItemProduction::Start(Symbol::Rule(start)),
            dot: 0,
        }])?;
    }
    let mut done = 0;
    while done < collection.states.len() {
        let state = StateId::at(done);
        let items = closure(grammar, &collection.states[state].kernel);
        budget.spend(items.len())?;
        let complete = items.iter().filter(|item| item.next(grammar).is_none());
        collection.states[state].complete = complete.map(|item| item.origin).collect();
        for (symbol, kernel) in advance(grammar, &items) {
            let successor = collection.state_of(kernel)?;
            collection.states[state].successors.insert(symbol, successor);
        }
        done += 1;
    }
    Ok(collection.states)
}

#[derive(Default)]
struct Collection {
    states: IdVec<StateId, State>,
    by_kernel: HashMap<Vec<Lr0Item>, StateId>,
}

impl Collection {
    /// The state with this kernel, which is added if it is new.
    fn state_of(&mut self, mut kernel: Vec<Lr0Item>) -> Result<StateId, TooLarge> {
        kernel.sort();
        let add = |kernel: &Vec<_>| {
            self.states.push(State { kernel: kernel.clone(), ..State::default() })
        };
        let state = *self.by_kernel.entry(kernel).or_insert_with_key(add);
        if state.index() < MAX_STATES { Ok(state) } else { Err(TooLarge) }
    }
}

/// The kernel, and an item at the start of each alternative of every rule that follows a dot.
fn closure(grammar: &Grammar, kernel: &[Lr0Item]) -> Vec<Lr0Item> {
    let mut items = kernel.to_vec();
    let mut opened = HashSet::new();
    let mut done = 0;
    while let Some(item) = items.get(done) {
        done += 1;
        if let Some(Symbol::Rule(rule)) = item.next(grammar)
            && opened.insert(rule)
        {
            let at_start =
                |&production| Lr0Item { origin: ItemProduction::Production(production), dot: 0 };
            items.extend(grammar.alternatives(rule).iter().map(at_start));
        }
    }
    items
}

/// The kernel that each symbol leads to, in the order that the symbols first follow a dot.
fn advance(grammar: &Grammar, items: &[Lr0Item]) -> Vec<(Symbol, Vec<Lr0Item>)> {
    let mut kernels = Vec::new();
    let mut positions = HashMap::new();
    for &item in items {
        let Some(symbol) = item.next(grammar) else { continue };
        let position = *positions.entry(symbol).or_insert_with(|| {
            kernels.push((symbol, Vec::new()));
            kernels.len() - 1
        });
        kernels[position].1.push(Lr0Item { dot: item.dot + 1, ..item });
    }
    kernels
}
