//! The lexer of the hot path, fused with the parser.
//!
//! Where only one token can start with the next byte, that byte alone gives the kind. The token is
//! read when the parser takes it, by code chosen at compile time, so nothing is decided twice.

use core::marker::PhantomData;

use ll1_tables::{Automaton, BLANK, END, INVALID, SHARED, SKIP, TokenKind, UNDECIDED};

use super::generated::{Lexer, byte_at};
use super::memo::Memo;
use super::plain::lexeme_from;
use super::text_start;
use crate::error::{ActionError, Interruption};
use crate::parser::Source;
use crate::values::{Span, Token};

/// The tokens of a text. It stands at the start of the next one, with skipped text already passed.
pub struct Cursor<'input, 'aside, L> {
    input: &'input str,
    kind: TokenKind,
    start: usize,
    /// The end of the next token, if that has been read; otherwise at most `start`.
    known_end: usize,
    last_end: usize,
    aside: &'aside mut Aside,
    lexer: PhantomData<L>,
}

/// The state that a [`Cursor`] seldom needs. It is passed by address to functions that are not
/// inlined. If it were part of the cursor, that would force the cursor's own fields out of
/// registers too.
pub struct Aside {
    peeked: Peeked,
    memo: Memo,
    interruption: Option<Interruption>,
}

impl Aside {
    /// Nothing is set aside yet.
    #[inline]
    #[allow(clippy::new_without_default, reason = "only generated code makes one")]
    pub fn new() -> Self {
        let peeked = Peeked { from: usize::MAX, kinds: [END; 4], count: 0, end: 0 };
        Self { peeked, memo: Memo::default(), interruption: None }
    }

    /// Why the parser stopped, unless it was for a syntax error.
    pub(crate) fn into_interruption(
        mut self,
        automaton: &Automaton,
        input: &str,
    ) -> Option<Interruption> {
        if let Some(Interruption::TooDeep(span)) = &mut self.interruption {
            *span = lexeme_from(automaton, input, span.start, &mut self.memo).span;
        }
        self.interruption
    }
}

impl<'input, 'aside, L: Lexer> Cursor<'input, 'aside, L> {
    /// Stands at the first token of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(input: &'input str, aside: &'aside mut Aside) -> Self {
        let mut cursor = Self {
            input,
            kind: END,
            start: 0,
            known_end: 0,
            last_end: 0,
            aside,
            lexer: PhantomData,
        };
        cursor.move_to(text_start(input));
        cursor
    }

    /// Whether every token has been taken.
    #[inline]
    pub fn is_at_end(&self) -> bool {
        self.kind == END
    }

    /// Stands at the first token from `position` on. This is inlined wherever a token is taken.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn move_to(&mut self, position: usize) {
        self.start = position;
        self.kind = first::<L>(self.input, position);
        if self.kind >= SKIP {
            let found = find::<L>(self.input, position, self.kind, &mut self.aside.memo);
            (self.kind, self.start, self.known_end) = (found.kind(), found.start, found.end());
        }
    }
}

impl<'input, L: Lexer> Source for Cursor<'input, '_, L> {
    type Value = Token<'input>;

    #[inline]
    fn kind(&self) -> TokenKind {
        self.kind
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        let Aside { peeked, memo, .. } = self.aside;
        if peeked.from != self.start {
            peeked.from = self.start;
            peeked.count = 0;
            let length = self.known_end.saturating_sub(self.start);
            peeked.push::<L>(self.input, Found::new(self.kind, self.start, length));
        }
        peeked.kind::<L>(distance, self.input, memo)
    }

    #[inline]
    fn next_start(&self) -> usize {
        self.start
    }

    #[inline]
    fn last_end(&self) -> usize {
        self.last_end
    }

    #[inline]
    fn take_next(&mut self) -> Option<Token<'input>> {
        let start = self.start;
        self.pass_next()?;
        Some(Token::new(self.input.get(start..self.last_end)?, start))
    }

    #[inline]
    fn pass_next(&mut self) -> Option<()> {
        self.last_end = if self.known_end > self.start {
            self.known_end
        } else {
            L::token_end(self.kind, self.input, self.start, self.known_end)?
        };
        self.move_to(self.last_end);
        Some(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<Token<'input>> {
        let start = self.start;
        self.pass::<KIND>()?;
        Some(Token::new(self.input.get(start..self.last_end)?, start))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        if self.kind != KIND {
            return None;
        }
        self.last_end = L::token_end(KIND, self.input, self.start, self.known_end)?;
        self.move_to(self.last_end);
        Some(())
    }

    #[inline]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.aside.interruption = Some(Interruption::Action(error, span));
    }

    #[inline]
    fn too_deep(&mut self) {
        // The token may not have been read yet, so `into_interruption` finds its end.
        self.aside.interruption =
            Some(Interruption::TooDeep(Span { start: self.start, end: self.start }));
    }
}

/// A token whose length is 0 if it has not been read. It is packed into two words, so that it is
/// returned in registers.
#[derive(Clone, Copy)]
struct Found {
    start: usize,
    length_and_kind: u64,
}

impl Found {
    #[inline]
    fn new(kind: TokenKind, start: usize, length: usize) -> Self {
        Self { start, length_and_kind: (length as u64) << TokenKind::BITS | u64::from(kind) }
    }

    #[inline]
    fn kind(self) -> TokenKind {
        self.length_and_kind as TokenKind
    }

    #[inline]
    fn end(self) -> usize {
        self.start + (self.length_and_kind >> TokenKind::BITS) as usize
    }
}

/// What the byte at `position` says about the token there, corrected by the byte after it if the
/// lexer has `PAIRS`. It is a kind of token, or else `BLANK`, `SHARED` or `INVALID`.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first<L: Lexer>(input: &str, position: usize) -> TokenKind {
    let byte = byte_at(input.as_bytes(), position);
    let label = L::FIRST[byte as usize];
    match L::PAIRS {
        Some(pairs) if label < SKIP => {
            label ^ pairs.change(byte, byte_at(input.as_bytes(), position + 1))
        }
        _ => label,
    }
}

/// The first token from `position` on, where `kind` is what [`first`] gives for that position.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find<L: Lexer>(input: &str, position: usize, kind: TokenKind, memo: &mut Memo) -> Found {
    if L::USES_TABLES {
        find_by_code_or_tables::<L>(input, position, memo)
    } else if L::IS_SMALL {
        find_in_place::<L>(input, position, kind)
    } else {
        find_by_code::<L>(input, position, kind)
    }
}

/// [`find_in_place`] as a call, for grammars that take tokens in too many places to inline it.
#[inline(never)]
fn find_by_code<L: Lexer>(input: &str, position: usize, kind: TokenKind) -> Found {
    find_in_place::<L>(input, position, kind)
}

/// Passes blanks, and leaves anything harder to a call. So it needs few registers where it is inlined.
#[cfg_attr(not(debug_assertions), inline(always))]
fn find_in_place<L: Lexer>(input: &str, mut start: usize, mut kind: TokenKind) -> Found {
    if kind == BLANK {
        start = L::blanks_end(input.as_bytes(), start);
        kind = first::<L>(input, start);
    }
    if kind == SHARED { find_at_shared_byte::<L>(input, start) } else { Found::new(kind, start, 0) }
}

/// Reads the longest match at a `SHARED` byte. If that is skipped text, goes on to the token after it.
#[inline(never)]
fn find_at_shared_byte<L: Lexer>(input: &str, mut start: usize) -> Found {
    loop {
        match L::longest(input, start) {
            (SKIP, end) => start = end,
            (kind, end) => return Found::new(kind, start, end - start),
        }
        if first::<L>(input, start) == BLANK {
            start = L::blanks_end(input.as_bytes(), start);
        }
        match first::<L>(input, start) {
            SHARED => {}
            kind => return Found::new(kind, start, 0),
        }
    }
}

/// Tries the generated code first, except in text where the automaton has already had to fall far
/// back.
#[inline(never)]
fn find_by_code_or_tables<L: Lexer>(input: &str, mut position: usize, memo: &mut Memo) -> Found {
    if position >= memo.horizon {
        let found = find_by_code::<L>(input, position, first::<L>(input, position));
        if found.kind() != UNDECIDED {
            return found;
        }
        position = found.start;
    }
    let lexeme = lexeme_from(L::AUTOMATON, input, position, memo);
    Found::new(lexeme.kind, lexeme.span.start, lexeme.span.range().len())
}

/// The tokens that `peek` has read ahead. They are kept because any number of rules may end at one
/// offset, and each may peek there. Reading a long token again each time would take quadratic time.
struct Peeked {
    /// The start of the first, which is the cursor's next token.
    from: usize,
    kinds: [TokenKind; 4],
    count: usize,
    /// The end of the last.
    end: usize,
}

impl Peeked {
    fn kind<L: Lexer>(&mut self, distance: usize, input: &str, memo: &mut Memo) -> TokenKind {
        while self.count <= distance {
            if let last @ (END | INVALID) = self.kinds[self.count - 1] {
                return last;
            }
            self.push::<L>(input, find::<L>(input, self.end, first::<L>(input, self.end), memo));
        }
        self.kinds[distance]
    }

    /// Reads a token to its end, and appends it.
    fn push<L: Lexer>(&mut self, input: &str, found: Found) {
        let end = L::token_end(found.kind(), input, found.start, found.end());
        self.kinds[self.count] = if end.is_some() { found.kind() } else { INVALID };
        self.count += 1;
        self.end = end.unwrap_or(found.start);
    }
}
