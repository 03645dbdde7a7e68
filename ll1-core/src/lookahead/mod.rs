//! More than one token of lookahead: FIRSTk, FOLLOWk and strong LL(k).
//!
//! Whole sets of `k` tokens are too big to build for a real grammar, so a decision follows only the
//! prefixes that two of its candidates still share.
//!
//! ```
//! use ll1_core::Grammar;
//! use ll1_core::lookahead::{LeastK, least_k};
//!
//! let grammar = Grammar::from_productions([
//!     ("Statement", vec!["name", "=", "name"]),
//!     ("Statement", vec!["name", "(", ")"]),
//! ]);
//! assert_eq!(least_k(&grammar), LeastK::Is(2));
//! ```

mod prefix;

use self::prefix::{Places, Prefix};
use crate::budget::{Budget, OutOfSteps};
use crate::{Grammar, LeftRecursion, ProductionId, RuleId, Sets, Table, TerminalId, TerminalSet};

/// The most tokens that a decision may read. A greater `k` is taken as this.
pub const MAX_LOOKAHEAD: usize = 4;

const STEPS_PER_SEARCH: usize = 1_000_000;
const STEPS_PER_GRAMMAR: usize = 4_000_000;
/// A search that breaks ties cannot stop at the first, and is made for grammars that compile without it.
const STEPS_PER_TIE_BREAK: usize = 100_000;

/// Chooses among productions that all fit the tokens read, or declines to.
type TieBreak<'a> = &'a mut dyn FnMut(&[ProductionId]) -> Option<ProductionId>;

/// Answers questions about the next few tokens of one grammar.
#[derive(Debug)]
pub struct Lookahead<'a> {
    places: Places<'a>,
}

/// How to choose among the productions in one cell of the table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    /// Only this production fits the tokens read.
    Take(ProductionId),
    /// Read one more token. Those listed are in order of id, and no candidate fits any other.
    Peek(Vec<(TerminalId, Decision)>),
}

/// Why there is no [`Decision`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Undecided {
    /// Two candidates fit these tokens. There are `k` of them, or fewer where nothing can come
    /// after, as at [`TerminalId::END`].
    Shared(Vec<TerminalId>),
    /// The search ran out of steps.
    GaveUp,
}

/// The answer of [`least_k`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeastK {
    /// The grammar is strong LL(k) for this `k`, and for none smaller.
    Is(usize),
    /// The grammar is not strong LL(k) for any `k` up to [`MAX_LOOKAHEAD`].
    None,
    /// The search ran out of steps.
    GaveUp,
}

/// The least `k`, from 1 to [`MAX_LOOKAHEAD`], for which the grammar is strong LL(k).
pub fn least_k(grammar: &Grammar) -> LeastK {
    let sets = Sets::new(grammar);
    if !LeftRecursion::find_all(grammar, &sets).is_empty() {
        return LeastK::None;
    }
    let table = Table::new(grammar, &sets);
    let lookahead = Lookahead::new(grammar, &sets);
    let mut budget = Budget::new(STEPS_PER_GRAMMAR);
    // `None` once the search has given up on some cell.
    let mut deepest = Some(1);
    for rule in grammar.rules() {
        for (first, cell) in table.row(rule) {
            let decide = |budget: &mut _| {
                lookahead.decide_within(cell, first, MAX_LOOKAHEAD, &mut |_| None, budget)
            };
            match budget.lend(STEPS_PER_SEARCH, decide) {
                Ok(decision) => deepest = deepest.map(|depth| decision.depth().max(depth)),
                Err(Undecided::Shared(_)) => return LeastK::None,
                // A later cell may still prove that no `k` is enough.
                Err(Undecided::GaveUp) => deepest = None,
            }
        }
    }
    deepest.map_or(LeastK::GaveUp, LeastK::Is)
}

impl<'a> Lookahead<'a> {
    /// Prepares for questions about `grammar`, whose sets these are.
    pub fn new(grammar: &'a Grammar, sets: &'a Sets) -> Self {
        Self { places: Places::new(grammar, sets) }
    }

    /// Tells apart `candidates`, the productions of one rule that fit when `first` comes next, by
    /// reading at most `k` tokens, `first` among them.
    ///
    /// # Errors
    /// If `k` tokens are too few, or the search is too long.
    pub fn decide(
        &self,
        candidates: &[ProductionId],
        first: TerminalId,
        k: usize,
    ) -> Result<Decision, Undecided> {
        self.decide_within(candidates, first, k, &mut |_| None, &mut Budget::new(STEPS_PER_SEARCH))
    }

    /// As [`decide`](Self::decide), but `winner` chooses wherever `k` tokens leave several candidates.
    /// `None` if the search is too long.
    #[doc(hidden)]
    pub fn decide_or(
        &self,
        candidates: &[ProductionId],
        first: TerminalId,
        k: usize,
        mut winner: impl FnMut(&[ProductionId]) -> ProductionId,
    ) -> Option<Decision> {
        let budget = &mut Budget::new(STEPS_PER_TIE_BREAK);
        self.decide_within(candidates, first, k, &mut |tied| Some(winner(tied)), budget).ok()
    }

    /// FIRSTk: each string of `k` terminals that can begin the rule, and each shorter one that is
    /// the whole of it, sorted. `None` if there are more than `limit`, or the search is too long.
    pub fn first_k(&self, rule: RuleId, k: usize, limit: usize) -> Option<Vec<Vec<TerminalId>>> {
        strings(Prefix::of_rule(&self.places, rule), k, limit)
    }

    /// FOLLOWk: each string of `k` terminals that can come after the rule, and each shorter one that
    /// ends in [`TerminalId::END`], sorted. `None` as for [`first_k`](Self::first_k).
    pub fn follow_k(&self, rule: RuleId, k: usize, limit: usize) -> Option<Vec<Vec<TerminalId>>> {
        strings(Prefix::after_rule(&self.places, rule), k, limit)
    }

    fn decide_within(
        &self,
        candidates: &[ProductionId],
        first: TerminalId,
        k: usize,
        break_tie: TieBreak<'_>,
        budget: &mut Budget,
    ) -> Result<Decision, Undecided> {
        if let &[only] = candidates {
            return Ok(Decision::Take(only));
        }
        let start = |&production| (production, Prefix::of_production(&self.places, production));
        let candidates: Vec<_> = candidates.iter().map(start).collect();
        let candidates: Vec<_> = candidates.iter().collect();
        separate(&candidates, &[], first, k.min(MAX_LOOKAHEAD), break_tie, budget)
    }
}

impl Decision {
    /// The most tokens that it reads, the one that chose the cell included.
    pub fn depth(&self) -> usize {
        match self {
            Self::Take(_) => 1,
            Self::Peek(branches) => {
                1 + branches.iter().map(|(_, branch)| branch.depth()).max().unwrap_or(1)
            }
        }
    }
}

impl From<OutOfSteps> for Undecided {
    fn from(OutOfSteps: OutOfSteps) -> Self {
        Self::GaveUp
    }
}

/// Decides among `candidates`, which have all read the tokens `before` and can all read `token`.
///
/// It recurses once for each token, so at most `k` deep.
fn separate(
    candidates: &[&(ProductionId, Prefix<'_>)],
    before: &[TerminalId],
    token: TerminalId,
    k: usize,
    break_tie: TieBreak<'_>,
    budget: &mut Budget,
) -> Result<Decision, Undecided> {
    if let [(only, _)] = candidates {
        return Ok(Decision::Take(*only));
    }
    let read = [before, &[token]].concat();
    let mut tie = |read| {
        let tied: Vec<_> = candidates.iter().map(|&&(production, _)| production).collect();
        break_tie(&tied).map(Decision::Take).ok_or(Undecided::Shared(read))
    };
    if read.len() >= k || token == TerminalId::END {
        return tie(read);
    }
    let mut advanced = Vec::new();
    let mut tokens = TerminalSet::new();
    for (production, prefix) in candidates {
        let prefix = prefix.followed_by(token, budget)?;
        tokens.insert_all(prefix.next_tokens());
        advanced.push((*production, prefix));
    }
    if tokens.is_empty() {
        return tie(read);
    }
    let mut branches = Vec::new();
    for token in tokens.iter() {
        budget.spend(advanced.len())?;
        let fitting: Vec<_> =
            advanced.iter().filter(|(_, prefix)| prefix.next_tokens().contains(token)).collect();
        branches.push((token, separate(&fitting, &read, token, k, break_tie, budget)?));
    }
    Ok(Decision::Peek(branches))
}

/// Every string of `k` tokens that can be read from `start`, and every shorter one after which it
/// can end, sorted. `None` if there are more than `limit`, or the search is too long.
fn strings(start: Prefix<'_>, k: usize, limit: usize) -> Option<Vec<Vec<TerminalId>>> {
    let k = k.min(MAX_LOOKAHEAD);
    if k == 0 {
        return (limit > 0).then(|| vec![Vec::new()]);
    }
    let mut budget = Budget::new(STEPS_PER_SEARCH);
    let mut found = Vec::new();
    let mut pending = vec![(Vec::new(), start)];
    while let Some((read, prefix)) = pending.pop() {
        if prefix.is_whole() {
            found.push(read.clone());
        }
        for token in prefix.next_tokens().iter() {
            let longer = [&read[..], &[token]].concat();
            if longer.len() == k || token == TerminalId::END {
                found.push(longer);
            } else {
                pending.push((longer, prefix.followed_by(token, &mut budget).ok()?));
            }
        }
        if found.len() > limit {
            return None;
        }
    }
    found.sort();
    Some(found)
}
