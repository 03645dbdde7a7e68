//! Finds where a shorter match won only because the input ended.
//!
//! In `1 /* note` the comment never closes, so the lexer falls back to `"/"` and `"*"`. That may be
//! valid. If the parse fails, though, the comment is the likelier mistake.

use ll1_tables::{Automaton, DEAD_STATE, Label, LexerState, SKIP, TokenKind};

use super::memo::Stop;

/// A pattern that may span lines, and was still reading at the end of the input.
#[derive(Clone, Copy)]
pub struct Overrun {
    pub(crate) start: usize,
    /// `None` for a `skip`, and if several patterns were still reading.
    pub(crate) token: Option<TokenKind>,
}

impl Overrun {
    /// The overrun of a run from `start` to `stop`, if it is one. `label` is what was being read.
    pub(super) fn of_run(
        automaton: &Automaton,
        input: &str,
        start: usize,
        stop: Stop,
        label: Option<Label>,
    ) -> Option<Self> {
        let is_cut_off = stop.offset == input.len() && automaton.matched(stop.state).is_none();
        (is_cut_off && spans_lines(automaton, stop.state))
            .then(|| Self { start, token: label.filter(|&label| label < SKIP) })
    }
}

/// Whether a pattern can go on past a line break: at once, or after one more character, which may
/// have to finish an escape.
fn spans_lines(automaton: &Automaton, state: LexerState) -> bool {
    let successors = |state| {
        let all = ('\0'..='\x7F').map(move |character| automaton.next(state, character));
        all.filter(|&next| next != DEAD_STATE)
    };
    [state].into_iter().chain(successors(state)).any(|state| {
        let after = automaton.next(state, '\n');
        after != DEAD_STATE && successors(after).next().is_some()
    })
}
