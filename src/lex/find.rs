//! Finds the next token for the [`Cursor`](super::Cursor), reading as little of it as it can.

use ll1_tables::{BLANK, Context, SHARED, SKIP, TokenKind, UNDECIDED};

use super::generated::{Lexer, byte_at};
use super::memo::Memo;
use super::tabled::lexeme_from;

/// A token whose length is 0 if it has not been read. It is packed into two words, so that it is
/// returned in registers.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub start: usize,
    length_and_kind: u64,
}

impl Found {
    #[inline]
    pub const fn new(kind: TokenKind, start: usize, length: usize) -> Self {
        Self { start, length_and_kind: (length as u64) << TokenKind::BITS | kind as u64 }
    }

    #[inline]
    pub fn kind(self) -> TokenKind {
        self.length_and_kind as TokenKind
    }

    #[inline]
    pub fn end(self) -> usize {
        self.start + (self.length_and_kind >> TokenKind::BITS) as usize
    }
}

/// What the byte at `position` says about the token there, corrected by the byte after it if the
/// lexer has `PAIRS`. It is a kind of token, or else `BLANK`, `SHARED` or `INVALID`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first<L: Lexer>(input: &str, position: usize, context: Context) -> TokenKind {
    let (labels, pairs) = match L::CONTEXTS {
        Some(contexts) if contexts.modes.len() > 1 => {
            let mode = contexts.mode(context);
            (&mode.first, L::PAIRS.and(Some(&mode.pairs)))
        }
        _ => (L::FIRST, L::PAIRS),
    };
    let byte = byte_at(input.as_bytes(), position);
    let label = labels[byte as usize];
    match pairs {
        Some(pairs) if label < SKIP => {
            label ^ pairs.change(byte, byte_at(input.as_bytes(), position + 1))
        }
        _ => label,
    }
}

/// The first token from `position` on, where `kind` is what [`first`] gives for that position.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find<L: Lexer>(
    input: &str,
    position: usize,
    kind: TokenKind,
    context: Context,
    memo: &mut Memo,
) -> Found {
    if L::USES_TABLES {
        find_by_code_or_tables::<L>(input, position, kind, context, memo)
    } else if L::IS_SMALL {
        find_in_place::<L>(input, position, kind, context, find_at_shared_byte_apart::<L>)
    } else {
        find_by_code::<L>(input, position, kind, context)
    }
}

/// [`find_in_place`] as a call, for grammars that take tokens in too many places to inline it.
#[inline(never)]
fn find_by_code<L: Lexer>(
    input: &str,
    position: usize,
    kind: TokenKind,
    context: Context,
) -> Found {
    find_in_place::<L>(input, position, kind, context, find_at_shared_byte::<L>)
}

/// Passes blanks, and leaves anything harder to `at_shared_byte`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find_in_place<L: Lexer>(
    input: &str,
    mut start: usize,
    mut kind: TokenKind,
    context: Context,
    at_shared_byte: impl FnOnce(&str, usize, Context) -> Found,
) -> Found {
    if kind == BLANK {
        start = L::blanks_end(input.as_bytes(), start);
        kind = first::<L>(input, start, context);
    }
    if kind == SHARED { at_shared_byte(input, start, context) } else { Found::new(kind, start, 0) }
}

/// [`find_at_shared_byte`] as a call, so that [`find_in_place`] needs few registers in the parser.
#[inline(never)]
fn find_at_shared_byte_apart<L: Lexer>(input: &str, start: usize, context: Context) -> Found {
    find_at_shared_byte::<L>(input, start, context)
}

/// Reads the longest match at a `SHARED` byte. If that is skipped text, goes on to the token after it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find_at_shared_byte<L: Lexer>(input: &str, mut start: usize, context: Context) -> Found {
    loop {
        match L::longest_in(input, start, context) {
            (SKIP, end) => start = end,
            // Without `USES_TABLES` no pattern can read far in vain, so there is nothing to remember.
            (UNDECIDED, _) if L::CONTEXTS.is_some() && !L::USES_TABLES => {
                return find_by_tables::<L>(input, start, context, &mut Memo::default());
            }
            (kind, end) => return Found::new(kind, start, end - start),
        }
        if first::<L>(input, start, context) == BLANK {
            start = L::blanks_end(input.as_bytes(), start);
        }
        match first::<L>(input, start, context) {
            SHARED => {}
            kind => return Found::new(kind, start, 0),
        }
    }
}

/// Tries the generated code first, except in text where the automaton has already had to fall far
/// back.
#[inline(never)]
fn find_by_code_or_tables<L: Lexer>(
    input: &str,
    mut position: usize,
    kind: TokenKind,
    context: Context,
    memo: &mut Memo,
) -> Found {
    if position >= memo.horizon {
        let found = find_in_place::<L>(input, position, kind, context, find_at_shared_byte::<L>);
        if found.kind() != UNDECIDED {
            return found;
        }
        position = found.start;
    }
    find_by_tables::<L>(input, position, context, memo)
}

#[cold]
fn find_by_tables<L: Lexer>(
    input: &str,
    position: usize,
    context: Context,
    memo: &mut Memo,
) -> Found {
    let lexeme = lexeme_from::<L>(input, position, context, memo);
    Found::new(lexeme.kind, lexeme.span.start, lexeme.span.range().len())
}
