//! Longest match straight from the tables, where the tokens are the same in every context.

use ll1_tables::{Automaton, SKIP, START_STATE};

use super::lexeme::{Flaw, Lexeme};
use super::memo::{Memo, Run};
use crate::values::Span;

/// The first lexeme at or after `position` that is not skipped.
pub(super) fn lexeme_from(
    automaton: &Automaton,
    input: &str,
    mut position: usize,
    memo: &mut Memo,
) -> Lexeme {
    while position < input.len() {
        let Run { matched, stop } = memo.run(automaton, START_STATE, input, position);
        let lexeme = match matched {
            Some((label, end)) => {
                Lexeme::scanned(automaton, input, label, Span { start: position, end })
            }
            None => Lexeme::unmatched(input, position, stop.offset),
        };
        if !lexeme.is_skipped() {
            return lexeme;
        }
        position = lexeme.span.end;
    }
    Lexeme::end(position)
}

/// Explains the invalid lexeme that starts at `start`.
pub(super) fn flaw(automaton: &Automaton, input: &str, start: usize, memo: &mut Memo) -> Flaw {
    let Run { matched, stop } = memo.run(automaton, START_STATE, input, start);
    let reading = match matched {
        Some((label, _)) => Some(label),
        None => automaton.reading(stop.state).filter(|_| stop.offset > start),
    };
    Flaw {
        offending: (matched.is_none() && stop.offset < input.len()).then_some(stop.offset),
        reading: reading.filter(|&label| label < SKIP),
        refusal: None,
    }
}
