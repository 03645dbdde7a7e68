//! Writes down how the parser gets from its follow to each context, and to the follow of each call.

use std::collections::BTreeMap;

use ll1_core::Symbol;
use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};
use ll1_tables::Selector;

use super::follows::{FollowId, Follows, FormulaId, Point, Usage};
use super::limits::{MAX_ROW_ENTRIES, TooManyContexts};
use super::modes::Modes;
use super::next::NextTokens;
use crate::ir::contexts::ContextPlan;

/// `None` if one context serves everywhere.
pub fn plan(
    tokens: &NextTokens<'_>,
    follows: &Follows,
    modes: &Modes,
) -> Result<Option<ContextPlan>, TooManyContexts> {
    if modes.read_count == 1 {
        return Ok(None);
    }
    let contexts =
        follows.context_by_formula.iter().map(|(&key, &context)| (key, modes.number(context)));
    let inner_follows =
        follows.follow_by_formula.iter().map(|(&key, follow)| (key, follow.index() as u16));
    let (mut contexts, mut inner_follows) = (Formulas::new(contexts), Formulas::new(inner_follows));
    let mut entries: Vec<_> =
        follows.outermost.iter().map(|&context| modes.number(context)).collect();
    let unset = || tokens.symbols.map(|symbols| vec![Selector::Constant(0); symbols.len() + 1]);
    let mut plan = ContextPlan {
        contexts: unset(),
        follows: unset(),
        peeks: BTreeMap::new(),
        end: entries.pop().expect("the end of input has a context"),
        entries,
        needs_follow: IdVec::default(),
        rows: Vec::new(),
    };

    // The nonterminals that look at their follow, and for each one, the callers whose follow it gets.
    let mut readers = Vec::new();
    let mut suppliers = Graph::repeat(Vec::new(), follows.usages.len());
    for (id, usage) in follows.usages.entries() {
        for (point, formula) in &usage.points {
            let selector = contexts.selector(*formula, usage, &mut plan.rows)?;
            if point.is_read(tokens) && !matches!(selector, Selector::Constant(_)) {
                readers.push(id);
            }
            match point {
                Point::At(position) => {
                    plan.contexts[position.production][position.index] = selector
                }
                Point::Peek(seen) => _ = plan.peeks.insert((id, seen.clone()), selector),
            }
        }
        for &(call, formula) in &usage.calls {
            let selector = inner_follows.selector(formula, usage, &mut plan.rows)?;
            plan.follows[call.production][call.index] = selector;
            if let Some(Symbol::Rule(callee)) = tokens.symbol(call)
                && !matches!(selector, Selector::Constant(_))
            {
                suppliers[callee].push(id);
            }
        }
    }
    plan.needs_follow = graph::reachable(&suppliers, &readers);
    Ok(Some(plan))
}

/// The values of formulas, and the rows that have been written for them.
struct Formulas {
    values: BTreeMap<(FormulaId, FollowId), u16>,
    row_starts: BTreeMap<FormulaId, u32>,
}

impl Formulas {
    fn new(values: impl Iterator<Item = ((FormulaId, FollowId), u16)>) -> Self {
        Self { values: values.collect(), row_starts: BTreeMap::new() }
    }

    /// The cheapest selector that gives the formula's value for each follow of one nonterminal.
    fn selector(
        &mut self,
        formula: FormulaId,
        usage: &Usage,
        rows: &mut Vec<u16>,
    ) -> Result<Selector, TooManyContexts> {
        let values =
            || usage.follows.keys().map(|&follow| (follow, self.values[&(formula, follow)]));
        let first = values().next().map_or(0, |(_, value)| value);
        if values().all(|(_, value)| value == first) {
            return Ok(Selector::Constant(first));
        }
        if values().all(|(follow, value)| follow.index() == usize::from(value)) {
            return Ok(Selector::Same);
        }
        let start = *self.row_starts.entry(formula).or_insert_with(|| {
            let start = rows.len();
            let all = self.values.range((formula, FollowId::at(0))..);
            for (&(_, follow), &value) in all.take_while(|((other, _), _)| *other == formula) {
                rows.resize(start + follow.index(), 0);
                rows.push(value);
            }
            start as u32
        });
        if rows.len() > MAX_ROW_ENTRIES { Err(TooManyContexts) } else { Ok(Selector::Row(start)) }
    }
}
