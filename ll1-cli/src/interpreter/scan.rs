//! Notices where a `#[scan]` function would be called.
//!
//! The lexer takes a plain function, so its stand-in can leave word only in a static.

use std::cell::Cell;

use ll1::Span;

use super::Interpreter;

thread_local! {
    /// The address and the length of the match in the first call.
    static FIRST_CALL: Cell<Option<(usize, usize)>> = const { Cell::new(None) };
}

/// A place from which nobody can tell how a text is read.
pub struct NeededScan {
    /// What the regex matched.
    pub span: Span,
    /// What a message calls the token or `skip`.
    pub pattern: String,
}

/// Says that the token never ends, so that little more is read.
pub fn stand_in(matched: &str, _rest: &str) -> Option<usize> {
    FIRST_CALL.set(FIRST_CALL.get().or(Some((matched.as_ptr().addr(), matched.len()))));
    None
}

/// What `read` makes of `text`, and where it first needed a function.
pub fn watch<T>(
    interpreter: &Interpreter,
    text: &str,
    read: impl FnOnce() -> T,
) -> (T, Option<NeededScan>) {
    FIRST_CALL.set(None);
    let result = read();
    let needed = FIRST_CALL.take().map(|(address, length)| {
        let start = address - text.as_ptr().addr();
        let span = Span { start, end: start + length };
        // Tokens of different contexts may start alike.
        let patterns: Vec<_> = (interpreter.grammar.scanned.iter())
            .filter(|(label, _)| interpreter.regex_wins(*label, &text[span.range()]))
            .map(|(_, name)| name.as_str())
            .collect();
        NeededScan { span, pattern: patterns.join(" or ") }
    });
    (result, needed)
}
