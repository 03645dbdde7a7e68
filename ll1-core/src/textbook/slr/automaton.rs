//! The canonical collection of sets of LR(0) items.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::{MAX_STATES, StateId, TooLarge};
use crate::budget::Budget;
use crate::index::{Id, IdVec};
use crate::{Grammar, ProductionId, Symbol};

#[derive(Clone, Debug, Default)]
pub(super) struct State {
    /// Sorted, so that equal sets are equal.
    pub(super) kernel: Vec<Item>,
    pub(super) successors: BTreeMap<Symbol, StateId>,
    /// The items of the closure that have their dot at the end.
    pub(super) complete: Vec<Origin>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Item {
    pub(super) origin: Origin,
    pub(super) dot: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Origin {
    /// The production that the construction adds, whose right side is this start symbol.
    Start(Symbol),
    Production(ProductionId),
}

impl Item {
    pub(super) fn symbols<'a>(&'a self, grammar: &'a Grammar) -> &'a [Symbol] {
        match &self.origin {
            Origin::Start(start) => std::slice::from_ref(start),
            Origin::Production(production) => &grammar.production(*production).symbols,
        }
    }

    fn next(self, grammar: &Grammar) -> Option<Symbol> {
        self.symbols(grammar).get(self.dot).copied()
    }
}

pub(super) fn build(
    grammar: &Grammar,
    budget: &mut Budget,
) -> Result<IdVec<StateId, State>, TooLarge> {
    let mut collection = Collection::default();
    for &start in grammar.starts() {
        collection.state_of(vec![Item { origin: Origin::Start(Symbol::Rule(start)), dot: 0 }])?;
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
    by_kernel: HashMap<Vec<Item>, StateId>,
}

impl Collection {
    fn state_of(&mut self, mut kernel: Vec<Item>) -> Result<StateId, TooLarge> {
        kernel.sort();
        let add = |kernel: &Vec<_>| {
            self.states.push(State { kernel: kernel.clone(), ..State::default() })
        };
        let state = *self.by_kernel.entry(kernel).or_insert_with_key(add);
        if state.index() < MAX_STATES { Ok(state) } else { Err(TooLarge) }
    }
}

fn closure(grammar: &Grammar, kernel: &[Item]) -> Vec<Item> {
    let mut items = kernel.to_vec();
    let mut opened = HashSet::new();
    let mut done = 0;
    while let Some(item) = items.get(done) {
        done += 1;
        if let Some(Symbol::Rule(rule)) = item.next(grammar)
            && opened.insert(rule)
        {
            let at_start = |&production| Item { origin: Origin::Production(production), dot: 0 };
            items.extend(grammar.alternatives(rule).iter().map(at_start));
        }
    }
    items
}

/// The kernel that each symbol leads to, in the order that the symbols first follow a dot.
fn advance(grammar: &Grammar, items: &[Item]) -> Vec<(Symbol, Vec<Item>)> {
    let mut kernels = Vec::new();
    let mut positions = HashMap::new();
    for &item in items {
        let Some(symbol) = item.next(grammar) else { continue };
        let position = *positions.entry(symbol).or_insert_with(|| {
            kernels.push((symbol, Vec::new()));
            kernels.len() - 1
        });
        kernels[position].1.push(Item { dot: item.dot + 1, ..item });
    }
    kernels
}
