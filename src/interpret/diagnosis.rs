//! Finds the first token that no sentence can have, and exactly those that could have come instead.
//!
//! With one token of lookahead that is the next token. With more, a decision may have read the wrong
//! token early; so here a decision sees only the tokens under test, and tries all that they leave open.

use alloc::vec::Vec;

use super::probe::Decide;
use super::{Ahead, Brackets, Move, Pause, Probe, Stack};
use crate::Error;
use crate::error::Opener;
use crate::source::{END, TokenKind};
use crate::tables::{Choice, ProductionId, Row, Tables};
use crate::tokens::{Lookahead, Tokens};

/// How many combinations of open decisions are tried for one sequence of tokens.
const BUDGET: usize = 4096;

pub(crate) struct Diagnosis {
    /// The good tokens between the probe and the error.
    before: Vec<Lookahead>,
    found: TokenKind,
    /// In order of name.
    expected: Vec<TokenKind>,
    is_chained: bool,
}

/// The probe must get stuck within twice the grammar's reach.
pub(crate) fn diagnose(
    stack: &Stack,
    probe: &Probe,
    token_at: &mut dyn FnMut(usize) -> Lookahead,
) -> Diagnosis {
    let mut before = Vec::new();
    let mut kinds = Vec::new();
    let found = loop {
        let next = token_at(before.len());
        kinds.push(next.kind);
        let is_last = next.kind == END || before.len() == 2 * stack.tables.reach;
        if is_last || !is_viable(stack, probe, &kinds) {
            break next.kind;
        }
        before.push(next);
    };
    let is_expected = |&kind: &TokenKind| {
        kinds[before.len()] = kind;
        is_viable(stack, probe, &kinds)
    };
    let expected = stack.tables.kinds_by_name().filter(is_expected).collect();
    let is_chained = is_chained(stack, probe.clone(), before.len(), token_at);
    Diagnosis { before, found, expected, is_chained }
}

impl Diagnosis {
    /// How many tokens after the probe the error is.
    pub fn distance(&self) -> usize {
        self.before.len()
    }

    /// `brackets` are those open at the probe, and `distance` is the error's in `tokens`.
    pub fn error(
        &self,
        tables: &Tables,
        brackets: Brackets,
        tokens: &mut dyn Tokens,
        distance: usize,
    ) -> Error {
        let (span, mut problem) = tokens.describe(distance, &self.expected, tables);
        if self.is_chained {
            problem = problem.chained();
        }
        let mut expected: Vec<_> = self.expected.iter().map(|&kind| tables.name(kind)).collect();
        expected.dedup();
        Error::syntax(problem, span, expected, self.unclosed(tables, brackets))
    }

    /// The innermost open bracket, if failing to close it may be the mistake.
    fn unclosed(&self, tables: &Tables, mut brackets: Brackets) -> Option<Opener> {
        for token in &self.before {
            brackets.guess(token.kind, tables.traits(token.kind).closer, token.span);
        }
        let open = brackets.last()?;
        let is_mismatch = tables.traits(self.found).is_closer && self.found != open.closer;
        let is_suspect = self.found == END || is_mismatch || self.expected.contains(&open.closer);
        // A bracket that recovery made up has no text.
        (is_suspect && !self.is_chained && open.span.start < open.span.end)
            .then(|| Opener { name: tables.name(open.opener), span: open.span })
    }
}

fn is_chained(
    stack: &Stack,
    mut probe: Probe,
    distance: usize,
    token_at: &mut dyn FnMut(usize) -> Lookahead,
) -> bool {
    for index in 0..=distance {
        let kind = token_at(index).kind;
        let mut ahead = Ahead::new(|distance| token_at(index + distance).kind);
        match probe.advance(stack, kind, &mut ahead, Pause::Never) {
            Move::Shifted { .. } => {}
            failure => return failure == Move::Chained,
        }
    }
    false
}

/// Whether some input that the parser accepts goes on with these tokens.
fn is_viable(stack: &Stack, probe: &Probe, kinds: &[TokenKind]) -> bool {
    let mut guesses = Guesses { known: &[], made: Vec::new(), used: 0 };
    for _ in 0..BUDGET {
        let mut probe = probe.clone();
        let passes = kinds.iter().enumerate().all(|(index, &kind)| {
            guesses.known = &kinds[index + 1..];
            probe.shifts(stack, kind, &mut guesses)
        });
        if passes || !guesses.change() {
            return passes;
        }
    }
    true
}

/// Decides by the known tokens, and where they run out by a guess that the next attempt changes.
struct Guesses<'a> {
    known: &'a [TokenKind],
    /// For each open decision on the current path, the productions left to try, the current one last.
    made: Vec<Vec<ProductionId>>,
    used: usize,
}

impl Guesses<'_> {
    /// Moves on to the next combination, if there is one.
    fn change(&mut self) -> bool {
        self.used = 0;
        while let Some(candidates) = self.made.last_mut() {
            candidates.pop();
            if !candidates.is_empty() {
                return true;
            }
            self.made.pop();
        }
        false
    }
}

impl Decide for Guesses<'_> {
    fn decide(&mut self, tables: &Tables, mut row: Row) -> Option<ProductionId> {
        for &kind in self.known {
            match tables.choice(row, kind)? {
                Choice::Take(production) => return Some(production),
                Choice::Peek(next) => row = next,
            }
        }
        if self.used == self.made.len() {
            self.made.push(productions_under(tables, row));
        }
        self.used += 1;
        self.made[self.used - 1].last().copied()
    }
}

fn productions_under(tables: &Tables, row: Row) -> Vec<ProductionId> {
    let mut productions = Vec::new();
    let mut rows = alloc::vec![row];
    while let Some(row) = rows.pop() {
        for choice in tables.kinds().filter_map(|kind| tables.choice(row, kind)) {
            match choice {
                Choice::Take(id) if productions.contains(&id) => {}
                Choice::Take(id) => productions.push(id),
                Choice::Peek(next) => rows.push(next),
            }
        }
    }
    productions
}
