//! Finds every follow that each nonterminal can be called with, and so every context.
//!
//! A follow holds only the tokens that are *contested* somewhere in the callee: they are raw, or they
//! overlap with another token that may come there. Whether any other token can come next makes no
//! difference to what the lexer finds, so a context has it if any caller allows it. In most grammars
//! that leaves most follows empty.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use ll1_core::index::{Id, IdVec, Interner};
use ll1_core::{Symbol, TerminalId, TerminalSet, index_type};

use super::limits::{Budget, MAX_CONTEXTS, TooManyContexts};
use super::next::{Next, NextTokens, Position};
use super::peeks::Peek;
use super::rivalry::Rivalry;
use crate::ir::lowered::NonterminalId;

index_type! {
    /// The first is the empty follow.
    pub struct FollowId;
}
index_type! {
    /// A context whose contested tokens are exactly those that can come next.
    pub struct ExactId;
}
index_type! {
    /// A way to make a set of tokens from a follow. Many points have the same.
    pub struct FormulaId;
}

/// A point in a nonterminal that has a context.
#[derive(Clone)]
pub enum Point {
    At(Position),
    /// After these tokens have been peeked at.
    Peek(Vec<TerminalId>),
}

/// Where a context arises.
#[derive(Clone)]
pub enum ContextOrigin {
    /// At the start of the input, for the entry point of this nonterminal.
    Start(NonterminalId),
    Inside(NonterminalId, FollowId, Point),
}

pub struct ExactContext {
    pub tokens: TerminalSet,
    /// `None` if the parser never reads a token in it, unless it is recovering.
    pub origin: Option<ContextOrigin>,
}

/// A nonterminal's points and calls, and its follows.
#[derive(Default)]
pub struct Usage {
    pub points: Vec<(Point, FormulaId)>,
    pub calls: Vec<(Position, FormulaId)>,
    /// Each with the call that first gave it, and the caller's follow then; `None` for an entry point.
    pub follows: BTreeMap<FollowId, Option<(Position, FollowId)>>,
}

#[derive(Default)]
pub struct Follows {
    pub usages: IdVec<NonterminalId, Usage>,
    pub contexts: IdVec<ExactId, ExactContext>,
    /// What the formula of a point gives for each follow that it meets.
    pub context_by_formula: BTreeMap<(FormulaId, FollowId), ExactId>,
    /// The same for the formula of a call.
    pub follow_by_formula: BTreeMap<(FormulaId, FollowId), FollowId>,
    /// The context at the start of each entry point, and last that at the end of input.
    pub outermost: Vec<ExactId>,
    formulas: Interner<FormulaId, Next>,
    follow_sets: Interner<FollowId, TerminalSet>,
    context_sets: Interner<ExactId, TerminalSet>,
}

impl Follows {
    pub fn new(
        tokens: &NextTokens<'_>,
        peeks: &[Peek],
        rivalry: &Rivalry,
        budget: &mut Budget,
    ) -> Result<Self, TooManyContexts> {
        let mut follows = Self::default();
        follows.follow_sets.intern(TerminalSet::new());
        follows.add_points(tokens, peeks, rivalry);
        follows.add_calls(tokens);
        follows.visit_all(tokens, budget)?;

        let end: TerminalSet = [TerminalId::END].into_iter().collect();
        for &entry in &tokens.program.entries {
            let context = follows.context(tokens.of_nonterminal[entry].given(&end));
            follows.contexts[context].origin = Some(ContextOrigin::Start(entry));
            follows.outermost.push(context);
        }
        let context = follows.context(end);
        follows.outermost.push(context);
        Ok(follows)
    }

    fn add_points(&mut self, tokens: &NextTokens<'_>, peeks: &[Peek], rivalry: &Rivalry) {
        self.usages = tokens.possible_follow.map(|_| Usage::default());
        let positions = self
            .usages
            .ids()
            .flat_map(|id| tokens.positions(id).map(move |at| (id, Point::At(at), tokens.at(at))));
        let peeks =
            peeks.iter().map(|peek| (peek.nonterminal, Point::Peek(peek.seen.clone()), &peek.next));
        for (id, point, next) in positions.chain(peeks) {
            let possible = next.given(&tokens.possible_follow[id]);
            let contested = possible
                .difference(&next.taken)
                .iter()
                .filter(|&it| rivalry.is_contested(it, &possible))
                .collect();
            let formula = Next { taken: possible.difference(&contested), passed: contested };
            self.usages[id].points.push((point, self.formulas.intern(formula)));
        }
    }

    /// A nonterminal must be told about the tokens that are contested at its own points, and about
    /// those that it has to pass on to a callee.
    fn add_calls(&mut self, tokens: &NextTokens<'_>) {
        let mut needs = self.usages.map(|usage| {
            let contested =
                usage.points.iter().map(|&(_, formula)| &self.formulas.values[formula].passed);
            contested.fold(TerminalSet::new(), |all, more| all.union(more))
        });
        let inherited = |call: Position, needed: &TerminalSet| {
            let Next { taken, passed } = tokens.at(call.advanced());
            needed
                .intersection(passed)
                .intersection(&tokens.possible_follow[tokens.head(call)])
                .difference(taken)
        };
        let mut pending: BTreeSet<_> = needs.ids().collect();
        while let Some(callee) = pending.pop_last() {
            for &call in &tokens.calls[callee] {
                let caller = tokens.head(call);
                let grown = inherited(call, &needs[callee]).union(&needs[caller]);
                if grown != needs[caller] {
                    needs[caller] = grown;
                    pending.insert(caller);
                }
            }
        }

        for caller in needs.ids() {
            for (callee, call) in tokens.calls_from(caller) {
                let passed = inherited(call, &needs[callee]);
                // To hand the whole follow on costs the parser nothing.
                let formula = if tokens.symbol(call.advanced()).is_none() && !passed.is_empty() {
                    tokens.empty.clone()
                } else {
                    Next {
                        taken: tokens.at(call.advanced()).taken.intersection(&needs[callee]),
                        passed,
                    }
                };
                self.usages[caller].calls.push((call, self.formulas.intern(formula)));
            }
        }
    }

    /// Goes breadth first, so that the origin of a context has few calls around it.
    fn visit_all(
        &mut self,
        tokens: &NextTokens<'_>,
        budget: &mut Budget,
    ) -> Result<(), TooManyContexts> {
        let mut pending: VecDeque<_> =
            tokens.program.entries.iter().map(|&entry| (entry, FollowId::at(0), None)).collect();
        while let Some((id, follow, caller)) = pending.pop_front() {
            if self.usages[id].follows.contains_key(&follow) {
                continue;
            }
            let mut usage = std::mem::take(&mut self.usages[id]);
            usage.follows.insert(follow, caller);
            budget.spend(usage.points.len() + usage.calls.len())?;
            for (point, formula) in &usage.points {
                let context = self
                    .context_by_formula
                    .get(&(*formula, follow))
                    .copied()
                    .unwrap_or_else(|| self.context(self.apply(*formula, follow)));
                self.context_by_formula.insert((*formula, follow), context);
                if point.is_read(tokens) {
                    self.contexts[context]
                        .origin
                        .get_or_insert_with(|| ContextOrigin::Inside(id, follow, point.clone()));
                }
            }
            for &(call, formula) in &usage.calls {
                let inner = self
                    .follow_by_formula
                    .get(&(formula, follow))
                    .copied()
                    .unwrap_or_else(|| self.follow_sets.intern(self.apply(formula, follow)));
                self.follow_by_formula.insert((formula, follow), inner);
                let callee = tokens.symbol(call).and_then(Symbol::rule);
                pending.extend(callee.map(|callee| (callee, inner, Some((call, follow)))));
            }
            self.usages[id] = usage;
            if self.contexts.len().max(self.follow_sets.values.len()) > MAX_CONTEXTS {
                return Err(TooManyContexts);
            }
        }
        Ok(())
    }

    fn apply(&self, formula: FormulaId, follow: FollowId) -> TerminalSet {
        self.formulas.values[formula].given(&self.follow_sets.values[follow])
    }

    fn context(&mut self, tokens: TerminalSet) -> ExactId {
        let id = self.context_sets.intern(tokens.clone());
        if id.index() == self.contexts.len() {
            self.contexts.push(ExactContext { tokens, origin: None });
        }
        id
    }
}

impl Point {
    /// Whether the parser reads a token here: it has just taken one, or it peeks. Only recovery reads
    /// one anywhere else.
    pub fn is_read(&self, tokens: &NextTokens<'_>) -> bool {
        match *self {
            Self::At(Position { production, index }) => {
                matches!(tokens.symbols[production][..index], [.., Symbol::Terminal(_)])
            }
            Self::Peek(_) => true,
        }
    }
}
