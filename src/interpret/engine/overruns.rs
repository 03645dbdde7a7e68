//! Parses a text again, to see whether a token that never ends could have come where it starts.

use ll1_tables::END;

use super::diagnosis::is_viable;
use super::{Interpreter, Probe};
use crate::interpret::tables::Tables;
use crate::interpret::tokens::{Tokens, Verdict};

/// How many overruns are tried. Each try may look through the whole stack.
const MAX_TRIES: usize = 256;

/// Reads up to the first overrun that could have come where it is, or else to the first error.
pub(super) fn judge(tables: &'static Tables, entry: usize, tokens: &mut dyn Tokens) -> Verdict {
    let mut interpreter = Interpreter::new(tables, entry);
    let mut tries = 0;
    while tries < MAX_TRIES {
        let next = interpreter.next(tokens);
        if let Some(overrun) = tokens.overrun(0) {
            let stack = &interpreter.stack;
            let can_come = |&kind: &_| is_viable(stack, &Probe::new(stack), &[kind]);
            if overrun.token.as_ref().is_none_or(can_come) {
                let expected = tables.kinds_by_name().filter(can_come).collect();
                return Verdict { from: overrun.start, expected: Some(expected) };
            }
            tries += 1;
        }
        if next.kind == END || !interpreter.shift(next.kind, next.span, tokens) {
            return Verdict { from: next.span.end, expected: None };
        }
        tokens.remove(0);
    }
    Verdict { from: usize::MAX, expected: None }
}
