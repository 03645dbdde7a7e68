//! The contexts of the tokens that `#[lookahead]` peeks at.
//!
//! After the tokens seen so far, whatever any candidate could go on with can come next. A candidate
//! may end before it has read them all, though, and then a caller reads the rest. The parser knows too
//! little of its callers to tell what comes after that. So it must be the same for all of them, as far
//! as the lexer cares; otherwise the peek is *inexact*, which is an error.

use std::collections::{BTreeSet, HashSet};

use ll1_core::lookahead::Decision;
use ll1_core::{Symbol, TerminalId, TerminalSet};

use super::limits::{Budget, TooManyContexts};
use super::next::{Next, NextTokens, Position, candidates};
use super::rivalry::Rivalry;
use crate::ir::lowered::NonterminalId;

/// A point at which a decision looks at one more token.
pub struct Peek {
    pub nonterminal: NonterminalId,
    /// The tokens that it has looked at.
    pub seen: Vec<TerminalId>,
    /// What can come after those, given the nonterminal's follow.
    pub next: Next,
    /// If it is inexact: a token that can come for some callers only, and the one that it would take
    /// text from (`None` for a `skip`).
    pub doubt: Option<(TerminalId, Option<TerminalId>)>,
}

/// One way in which the parser may read some tokens: its stack, and how many it has read.
type Thread = (Vec<Position>, usize);

/// What became of some threads.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Outcome {
    /// For those that read all the tokens, what can come next. `None` if none did.
    next: Option<Next>,
    /// For those whose stack ran out before, how many tokens they had read.
    escapes: BTreeSet<usize>,
}

/// Every peek of every decision.
pub fn all(
    tokens: &NextTokens<'_>,
    rivalry: &Rivalry,
    budget: &mut Budget,
) -> Result<Vec<Peek>, TooManyContexts> {
    let mut peeks = Vec::new();
    for (nonterminal, planned) in tokens.program.nonterminals.entries() {
        let mut pending: Vec<_> =
            planned.decisions.iter().map(|(token, it)| (vec![*token], it)).collect();
        while let Some((seen, decision)) = pending.pop() {
            let Decision::Peek(branches) = decision else { continue };
            pending.extend(
                branches.iter().map(|(token, branch)| ([&seen[..], &[*token]].concat(), branch)),
            );
            let (next, doubt) = PeekSearch { tokens, seen: &seen, budget }.context(
                nonterminal,
                decision,
                rivalry,
            )?;
            peeks.push(Peek { nonterminal, seen, next, doubt });
        }
    }
    Ok(peeks)
}

struct PeekSearch<'a> {
    tokens: &'a NextTokens<'a>,
    seen: &'a [TerminalId],
    budget: &'a mut Budget,
}

impl PeekSearch<'_> {
    #[expect(clippy::type_complexity, reason = "these are two fields of `Peek`")]
    fn context(
        &mut self,
        nonterminal: NonterminalId,
        decision: &Decision,
        rivalry: &Rivalry,
    ) -> Result<(Next, Option<(TerminalId, Option<TerminalId>)>), TooManyContexts> {
        let starts = candidates(decision, &[])
            .into_iter()
            .map(|production| (vec![Position { production, index: 0 }], 0));
        let inside = self.run(starts.collect())?;
        // If only callers can read the tokens, those that cannot never get to see this peek.
        let by_callers = self.added_by_callers(nonterminal, inside.escapes)?.into_iter();
        let by_callers: Vec<_> = by_callers
            .filter_map(|added| added.or(inside.next.as_ref().map(|_| TerminalSet::new())))
            .collect();

        let mut next = inside.next.unwrap_or_default();
        let always = by_callers.iter().cloned().reduce(|one, other| one.intersection(&other));
        let certain = next.taken.union(&always.unwrap_or_default());
        for added in &by_callers {
            next.taken.insert_all(added);
        }
        let possible = next.given(&self.tokens.possible_follow[nonterminal]);
        let doubtful = next
            .taken
            .difference(&certain)
            .iter()
            .find(|&token| rivalry.disturbs(token, &possible));
        Ok((next, doubtful.map(|token| (token, rivalry.victim_of(token, &possible)))))
    }

    /// For each chain of callers, what can come next once they have read the tokens that escaped the
    /// nonterminal. `None` for a chain that cannot read them.
    fn added_by_callers(
        &mut self,
        nonterminal: NonterminalId,
        escapes: BTreeSet<usize>,
    ) -> Result<HashSet<Option<TerminalSet>>, TooManyContexts> {
        let tokens = self.tokens;
        let end: TerminalSet = [TerminalId::END].into_iter().collect();
        let (mut found, mut visited) = (HashSet::new(), HashSet::new());
        let mut pending = vec![(nonterminal, Outcome { next: None, escapes })];
        while let Some((callee, mut outcome)) = pending.pop() {
            if let Some(next) = &mut outcome.next {
                next.passed = next.passed.intersection(&tokens.possible_follow[callee]);
            }
            if !visited.insert((callee, outcome.clone())) {
                continue;
            }
            let is_settled = outcome.escapes.is_empty()
                && outcome.next.as_ref().is_none_or(|next| next.passed.is_empty());
            if is_settled || tokens.program.entries.contains(&callee) {
                found.insert(outcome.next.as_ref().map(|next| next.given(&end)));
            }
            for call in tokens.calls[callee].iter().filter(|_| !is_settled) {
                self.budget.spend(1)?;
                let resume = call.advanced();
                let mut further =
                    self.run(outcome.escapes.iter().map(|&read| (vec![resume], read)).collect())?;
                if let Some(next) = &outcome.next {
                    further.next.get_or_insert_default().add(&next.then(tokens.at(resume)));
                }
                pending.push((tokens.head(resume), further));
            }
        }
        Ok(found)
    }

    /// Moves each thread on, until it has read all the tokens or its stack is empty.
    fn run(&mut self, mut threads: Vec<Thread>) -> Result<Outcome, TooManyContexts> {
        let (tokens, mut outcome) = (self.tokens, Outcome::default());
        while let Some((mut stack, read)) = threads.pop() {
            self.budget.spend(1 + stack.len() / 8)?;
            let Some(&token) = self.seen.get(read) else {
                let next = stack
                    .iter()
                    .rev()
                    .fold(tokens.empty.clone(), |next, &at| next.then(tokens.at(at)));
                outcome.next.get_or_insert_default().add(&next);
                continue;
            };
            let Some(top) = stack.pop() else {
                outcome.escapes.insert(read);
                continue;
            };
            let Some(symbol) = tokens.symbol(top) else {
                threads.push((stack, read));
                continue;
            };
            stack.push(top.advanced());
            match symbol {
                Symbol::Terminal(wanted) if wanted == token => threads.push((stack, read + 1)),
                Symbol::Terminal(_) => {}
                Symbol::Rule(callee) => {
                    let callee = &tokens.program.nonterminals[callee];
                    let productions =
                        match callee.decisions.iter().find(|&&(next, _)| next == token) {
                            Some((_, decision)) => candidates(decision, &self.seen[read + 1..]),
                            None => callee.default.into_iter().collect(),
                        };
                    for production in productions {
                        threads.push((
                            [&stack[..], &[Position { production, index: 0 }]].concat(),
                            read,
                        ));
                    }
                }
            }
        }
        Ok(outcome)
    }
}
