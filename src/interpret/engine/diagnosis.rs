//! Finds the first token that no sentence can have, and exactly those that could have come instead.
//!
//! With one token of lookahead, the wrong token is the one at which the interpreter is stuck. With
//! more, a decision may be stuck because a later token is wrong. So the tokens are tested as ever
//! longer prefixes. A decision sees only the prefix, and where that is too short to decide, each
//! production that it leaves possible is tried.

use alloc::vec;
use alloc::vec::Vec;

use ll1_tables::{CellChoice, END, Follow, ProductionIndex, RowStart, TokenKind};

use super::brackets::OpenBrackets;
use super::decider::{Decider, PeekDecider};
use super::moves::{Move, Pause};
use super::naming::Naming;
use super::overruns::judge;
use super::probe::Probe;
use super::stack::Stack;
use crate::error::{Error, Opener};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{PeekedToken, Tokens};

/// How many combinations of guesses are tried for one prefix. After that it is taken to be viable.
const BUDGET: usize = 4096;

/// Which token is wrong, and what could have come there.
pub(crate) struct Diagnosis {
    /// The good tokens between the probe and the error.
    before: Vec<PeekedToken>,
    found: TokenKind,
    /// In order of name.
    expected: Vec<TokenKind>,
    /// What the message lists in their place, if some rule has a `#[name]`.
    words: Option<Vec<&'static str>>,
    /// Whether it is a non-associative operator after another of its level, as in `a < b < c`.
    is_chained: bool,
    /// The entry point at which the parse began.
    entry: usize,
}

/// Finds the wrong token, which must be at most `2 * max_peek` tokens after the probe. `token_at`
/// gives the token at each distance from the probe.
pub(crate) fn diagnose(
    stack: &Stack,
    probe: &Probe,
    token_at: &mut dyn FnMut(usize) -> PeekedToken,
) -> Diagnosis {
    let mut before = Vec::new();
    let mut kinds = Vec::new();
    let found = loop {
        let next = token_at(before.len());
        kinds.push(next.kind);
        let is_last = next.kind == END || before.len() == 2 * stack.tables.max_peek;
        if is_last || !is_viable(stack, probe, &kinds) {
            break next.kind;
        }
        before.push(next);
    };
    let is_expected = |&kind: &TokenKind| {
        kinds[before.len()] = kind;
        is_viable(stack, probe, &kinds)
    };
    let expected: Vec<_> = stack.tables.kinds_by_name().filter(is_expected).collect();
    let words = stack.tables.rule_names.map(|names| {
        let mut naming = Naming::new(names);
        find_reading(stack, probe, &kinds[..before.len()], &mut |probe| {
            naming.add(stack, probe);
            false
        });
        naming.words(stack.tables, &expected)
    });
    let is_chained = is_chained(stack, probe.clone(), before.len(), token_at);
    Diagnosis { before, found, expected, words, is_chained, entry: stack.entry }
}

impl Diagnosis {
    /// How many tokens after the probe the error is.
    pub fn distance(&self) -> usize {
        self.before.len()
    }

    /// The error as the user sees it. `brackets` are those that are open at the probe, and
    /// `distance` is that of the wrong token in `tokens`.
    pub fn error(
        &self,
        tables: &'static Tables,
        brackets: OpenBrackets,
        tokens: &mut dyn Tokens,
        distance: usize,
    ) -> Error {
        let judge = |tokens: &mut dyn Tokens| judge(tables, self.entry, tokens);
        if let Some((span, cause, kinds)) =
            tokens.unterminated(distance, &self.expected, tables, &judge)
        {
            return Error::new(cause, span, names_of(&kinds, tables), None);
        }
        let (span, mut cause) = tokens.describe(distance, &self.expected, tables);
        if self.is_chained {
            cause = cause.chained();
        }
        Error::new(cause, span, names_of(&self.expected, tables), self.unclosed(tables, brackets))
            .listing(self.words.clone())
    }

    /// The innermost open bracket, if failing to close it may be the mistake.
    fn unclosed(&self, tables: &Tables, mut brackets: OpenBrackets) -> Option<Opener> {
        for token in &self.before {
            brackets.guess(token.kind, tables.token(token.kind).closer, token.span);
        }
        let open = brackets.last()?;
        let is_mismatch = tables.token(self.found).is_closer && self.found != open.closer;
        let is_suspect = self.found == END || is_mismatch || self.expected.contains(&open.closer);
        (is_suspect && !self.is_chained && !open.is_made_up())
            .then(|| Opener { name: tables.token_name(open.opener), span: open.span })
    }
}

/// The kinds are in order of name, and several may have one `#[name]`.
fn names_of(kinds: &[TokenKind], tables: &Tables) -> Vec<&'static str> {
    let mut names: Vec<_> = kinds.iter().map(|&kind| tables.token_name(kind)).collect();
    names.dedup();
    names
}

/// Whether reading up to the token at `distance` fails with [`Move::Chained`].
fn is_chained(
    stack: &Stack,
    mut probe: Probe,
    distance: usize,
    token_at: &mut dyn FnMut(usize) -> PeekedToken,
) -> bool {
    for index in 0..=distance {
        let kind = token_at(index).kind;
        let mut decider = PeekDecider::new(|distance, _| token_at(index + distance).kind);
        match probe.advance(stack, kind, &mut decider, Pause::Never) {
            Move::Shifted { .. } => {}
            failure => return failure == Move::Chained,
        }
    }
    false
}

/// Whether some input that the parser accepts goes on with these tokens.
pub(super) fn is_viable(stack: &Stack, probe: &Probe, kinds: &[TokenKind]) -> bool {
    find_reading(stack, probe, kinds, &mut |_| true)
}

/// Shows `is_wanted` the probe after each way of reading these tokens, until it accepts one. The
/// result is `false` only if all were tried in vain.
fn find_reading(
    stack: &Stack,
    probe: &Probe,
    kinds: &[TokenKind],
    is_wanted: &mut dyn FnMut(Probe) -> bool,
) -> bool {
    let mut guesses = GuessingDecider { known: &[], made: Vec::new(), used: 0 };
    for _ in 0..BUDGET {
        let mut probe = probe.clone();
        let passes = kinds.iter().enumerate().all(|(index, &kind)| {
            guesses.known = &kinds[index + 1..];
            probe.shifts(stack, kind, &mut guesses)
        });
        let is_found = passes && is_wanted(probe);
        if is_found || !guesses.next_combination() {
            return is_found;
        }
    }
    true
}

/// Decides by the known tokens, and guesses where they run out. Attempt after attempt, it goes
/// through every combination of guesses, depth first.
struct GuessingDecider<'a> {
    /// The tokens of the prefix that come after the one being read.
    known: &'a [TokenKind],
    /// For each guess of this attempt, the productions that are left to try, the current one last.
    made: Vec<Vec<ProductionIndex>>,
    /// How many of those guesses this attempt has come to.
    used: usize,
}

impl GuessingDecider<'_> {
    /// Moves on to the next combination, if there is one.
    fn next_combination(&mut self) -> bool {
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

impl Decider for GuessingDecider<'_> {
    fn decide(&mut self, tables: &Tables, mut row: RowStart, _: Follow) -> Option<ProductionIndex> {
        for &kind in self.known {
            match tables.choice(row, kind)? {
                CellChoice::Take(production) => return Some(production),
                CellChoice::Peek(next) => row = next,
            }
        }
        if self.used == self.made.len() {
            self.made.push(productions_under(tables, row));
        }
        self.used += 1;
        self.made[self.used - 1].last().copied()
    }
}

/// Every production that a row can lead to, whatever tokens follow.
fn productions_under(tables: &Tables, row: RowStart) -> Vec<ProductionIndex> {
    let mut productions = Vec::new();
    let mut rows = vec![row];
    while let Some(row) = rows.pop() {
        for choice in tables.kinds().filter_map(|kind| tables.choice(row, kind)) {
            match choice {
                CellChoice::Take(id) if productions.contains(&id) => {}
                CellChoice::Take(id) => productions.push(id),
                CellChoice::Peek(next) => rows.push(next),
            }
        }
    }
    productions
}
