//! The lexer of the hot path, fused with the parser.
//!
//! Where only one token can start with the next byte, that byte alone gives the kind. The token is
//! read when the parser takes it, by code chosen at compile time, so nothing is decided twice.

use core::marker::PhantomData;

use ll1_tables::{Context, END, SKIP, TokenKind};

use super::cuts::Cuts;
use super::find::{Found, find, first};
use super::generated::Lexer;
use super::memo::Memo;
use super::peeked::Peeked;
use super::tabled::{TableLexer, ordinary_end};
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
    /// The context in which the next token to be read is read. It stays 0 if there is only one.
    context: Context,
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
    /// The cursor's context at the interruption.
    context: Context,
    pub(crate) cuts: Cuts,
}

impl Aside {
    /// Nothing is set aside yet.
    #[inline]
    #[allow(clippy::new_without_default, reason = "only generated code makes one")]
    pub fn new() -> Self {
        Self {
            peeked: Peeked::NONE,
            memo: Memo::default(),
            interruption: None,
            context: 0,
            cuts: Cuts::default(),
        }
    }

    /// Notes why the parser is stopping. The cursor's methods that call this are always inlined: the
    /// optimiser would leave such rare calls alone, and they would take the cursor's address.
    #[cold]
    fn interrupt(&mut self, interruption: Interruption, context: Context) {
        (self.interruption, self.context) = (Some(interruption), context);
    }

    /// Why the parser stopped, unless it was for a syntax error.
    pub(crate) fn into_interruption(mut self, lexer: &mut TableLexer<'_>) -> Option<Interruption> {
        if let Some(Interruption::TooDeep(span)) = &mut self.interruption {
            *span = lexer.lexeme_from(span.start, self.context).span;
        }
        self.interruption
    }
}

impl<'input, 'aside, L: Lexer> Cursor<'input, 'aside, L> {
    /// Stands at the first token of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn new(input: &'input str, aside: &'aside mut Aside) -> Self {
        Self::in_context(input, aside, 0)
    }

    /// The same, where the first token is read in this context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn in_context(input: &'input str, aside: &'aside mut Aside, context: Context) -> Self {
        let mut cursor = Self {
            input,
            kind: END,
            start: 0,
            known_end: 0,
            last_end: 0,
            context,
            aside,
            lexer: PhantomData,
        };
        cursor.move_to(text_start(input));
        cursor
    }

    /// Stands at a token that has been read by other means, after one that ended at `last_end`.
    #[inline]
    pub(crate) fn stand_at(&mut self, kind: TokenKind, span: Span, last_end: usize) {
        (self.kind, self.start, self.known_end) = (kind, span.start, span.end);
        self.last_end = last_end;
    }

    /// Where the next token starts.
    #[inline]
    pub(crate) fn start(&self) -> usize {
        self.start
    }

    /// [`Source::begin_lap`]. A cut is added to `cuts` if they are given, and otherwise to the [`Aside`]'s.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn note_lap(
        &mut self,
        cuts: Option<&mut Cuts>,
        mark: usize,
        barred: &[TokenKind],
    ) -> usize {
        let Aside { peeked, memo, cuts: own_cuts, .. } = self.aside;
        let cuts = cuts.unwrap_or(own_cuts);
        // A decision in the last lap may have peeked at a wrong token. The error must then list what the
        // other choices expect, so that lap has to be read again.
        if barred.contains(&self.kind) || self.start < peeked.horizon {
            return mark;
        }
        if mark <= cuts.void_until {
            return self.start;
        }
        // The interpreter must see any overrun, since that may be what is wrong.
        if cuts.is_due(mark, self.start)
            && !memo.ran_out
            && self.start < ordinary_end::<L>(self.input)
        {
            cuts.add(mark, self.start, self.kind);
        }
        mark
    }

    /// Whether every token has been taken.
    #[inline]
    pub fn is_at_end(&self) -> bool {
        self.kind == END
    }

    /// Stands at the first token from `position` on. This is inlined wherever a token is taken.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn move_to(&mut self, position: usize) {
        self.move_to_and_tell(position, |_| {});
    }

    /// The same. If text may have been skipped, `skipped` is told where the token starts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn move_to_and_tell(&mut self, position: usize, skipped: impl FnOnce(usize)) {
        let kept = if L::KEEPS_PEEKED { self.aside.peeked.kept.after(position) } else { None };
        let found = match kept {
            Some(found) => found,
            None => {
                self.start = position;
                self.kind = first::<L>(self.input, position, self.context);
                if self.kind < SKIP {
                    return;
                }
                find::<L>(self.input, position, self.kind, self.context, &mut self.aside.memo)
            }
        };
        (self.kind, self.start, self.known_end) = (found.kind(), found.start, found.end());
        skipped(found.start);
    }

    /// Reads the next token if it is a `KIND`, and gives its end. The cursor must then be moved there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn read<const KIND: TokenKind>(&mut self) -> Option<usize> {
        if self.kind != KIND {
            return None;
        }
        self.last_end = L::token_end(KIND, self.input, self.start, self.known_end)?;
        Some(self.last_end)
    }
}

impl<'input, L: Lexer> Source for Cursor<'input, '_, L> {
    type Value = Token<'input>;

    #[inline]
    fn kind(&mut self) -> TokenKind {
        self.kind
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn expect(&mut self, context: Context) {
        self.context = context;
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        let Aside { peeked, memo, .. } = self.aside;
        let next = Found::new(self.kind, self.start, self.known_end.saturating_sub(self.start));
        peeked.kind::<L>(next, distance, self.input, self.context, memo)
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        self.start
    }

    #[inline]
    fn last_end(&mut self) -> usize {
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
        let end = self.read::<KIND>()?;
        self.move_to(end);
        Some(())
    }

    #[inline]
    fn begin_lap(&mut self, mark: usize, barred: &[TokenKind]) -> usize {
        self.note_lap(None, mark, barred)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.aside.interrupt(Interruption::Action(error, span), self.context);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn too_deep(&mut self) {
        // The token may not have been read yet, so `into_interruption` finds its end.
        let span = Span { start: self.start, end: self.start };
        self.aside.interrupt(Interruption::TooDeep(span), self.context);
    }
}
