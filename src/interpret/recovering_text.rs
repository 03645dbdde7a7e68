//! The source for `recovering()` on a text, in a grammar that has stand-ins.
//!
//! A recogniser has said whether the text is valid. A valid text comes here only if some action can fail,
//! and the parser reads it with a [`Cursor`], at nearly the speed of `parse`. In an invalid text, or once an
//! action fails, the interpreter checks and repairs the tokens. The parser then uses its cursor only for a
//! [`Leap`] over a stretch that has no error.

use alloc::vec::Vec;
use core::mem;

use ll1_tables::{Context, TokenKind};

use super::guided::RepairedSource;
use super::recover::Leap;
use super::tables::Tables;
use super::tokens::TextTokens;
use crate::error::{ActionError, Recovered};
use crate::lex::{Cursor, Cuts, Lexer, TableLexer};
use crate::parser::Source;
use crate::values::{Span, Token};

type Repaired<'input> = RepairedSource<TextTokens<'input>>;

/// The tokens of a text: straight from the lexer where nothing is wrong, and otherwise repaired.
pub struct RecoveringText<'input, 'a, L> {
    cursor: Cursor<'input, 'a, L>,
    /// The cursor is in use, and not the reserve, while it stands before this offset.
    landing: usize,
    /// How often the parser has entered or left a rule that has a stand-in, since it took up the cursor.
    crossings: usize,
    reserve: &'a mut Reserve<'input>,
}

/// The source of repaired tokens, which is made when it is first needed. It lies apart, so that the
/// cursor can stay in registers.
pub struct Reserve<'input> {
    input: &'input str,
    lexer: fn(&'input str) -> TableLexer<'input>,
    tables: &'static Tables,
    entry: usize,
    max_errors: usize,
    repaired: Option<Repaired<'input>>,
    /// Whether the source has yet to learn that the parser has made its leap.
    is_leaping: bool,
    /// The cuts within the latest leap. None may begin earlier, since a repair may lie there.
    cuts: Cuts,
}

/// The result of a parse that never needed its [`Reserve`].
#[inline]
pub fn without_errors<T>(value: Option<T>) -> Recovered<T> {
    Recovered { value, errors: Vec::new() }
}

impl<'input> Reserve<'input> {
    /// Nothing is read or allocated yet.
    #[inline]
    pub fn new<L: Lexer>(
        input: &'input str,
        tables: &'static Tables,
        entry: usize,
        max_errors: usize,
    ) -> Self {
        Self {
            input,
            lexer: TableLexer::new::<L>,
            tables,
            entry,
            max_errors,
            repaired: None,
            is_leaping: false,
            cuts: Cuts::default(),
        }
    }

    /// The source, if it was needed.
    #[inline]
    pub fn into_repaired(self) -> Option<Repaired<'input>> {
        self.repaired
    }

    /// Does something with the source. It is never inlined, which keeps the parser's own code small.
    #[cold]
    #[inline(never)]
    fn with<T>(&mut self, action: impl FnOnce(&mut Repaired<'input>) -> T) -> T {
        let source = self.repaired.get_or_insert_with(|| {
            let tokens = TextTokens::new((self.lexer)(self.input));
            RepairedSource::new(tokens, self.tables, self.entry, self.max_errors)
        });
        if mem::take(&mut self.is_leaping) {
            source.land(&self.cuts);
        }
        action(source)
    }

    /// Enters a rule that has a stand-in. Gives its start, and the leap that the parser must then make.
    #[cold]
    #[inline(never)]
    fn open(&mut self) -> (usize, Option<Leap>) {
        let (start, leap) = self.with(|source| (source.open(), source.leap()));
        (self.is_leaping, self.cuts) = (leap.is_some(), Cuts::after(start));
        (start, leap)
    }

    /// See [`Repaired::catch_up`]. It takes the place of a landing.
    #[cold]
    #[inline(never)]
    fn catch_up(&mut self, offset: usize, crossings: usize) {
        self.is_leaping = false;
        self.with(|source| source.catch_up(offset, crossings));
    }

    /// One copy serves every kind.
    #[inline]
    fn take(&mut self, kind: TokenKind) -> Option<Token<'input>> {
        self.with(move |source| source.require(kind))
    }
}

impl<'input, 'a, L: Lexer> RecoveringText<'input, 'a, L> {
    /// `cursor` stands at the start of the text.
    #[inline]
    pub fn new(
        cursor: Cursor<'input, 'a, L>,
        reserve: &'a mut Reserve<'input>,
        is_valid: bool,
    ) -> Self {
        if !is_valid {
            reserve.with(|_| ());
        }
        Self { cursor, landing: if is_valid { usize::MAX } else { 0 }, crossings: 0, reserve }
    }

    /// Whether the cursor is in use.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn is_direct(&self) -> bool {
        self.cursor.start() < self.landing
    }

    /// Gives up the cursor where it stands.
    #[inline]
    fn fall_back(&mut self) {
        if self.is_direct() {
            self.reserve.catch_up(self.cursor.start(), self.crossings);
            self.landing = 0;
        }
    }
}

impl<'input, L: Lexer> Source for RecoveringText<'input, '_, L> {
    type Value = Token<'input>;

    const RECOVERS: bool = true;

    #[inline]
    fn kind(&mut self) -> TokenKind {
        if self.is_direct() { self.cursor.kind() } else { self.reserve.with(Source::kind) }
    }

    #[inline]
    fn expect(&mut self, context: Context) {
        self.cursor.expect(context);
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        if self.is_direct() {
            self.cursor.peek(distance)
        } else {
            self.reserve.with(move |it| it.peek(distance))
        }
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        if self.is_direct() {
            self.cursor.next_start()
        } else {
            self.reserve.with(Source::next_start)
        }
    }

    #[inline]
    fn last_end(&mut self) -> usize {
        if self.is_direct() { self.cursor.last_end() } else { self.reserve.with(Source::last_end) }
    }

    #[inline]
    fn take_next(&mut self) -> Option<Token<'input>> {
        if self.is_direct() {
            self.cursor.take_next()
        } else {
            self.reserve.with(Source::take_next)
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<Token<'input>> {
        if self.is_direct() { self.cursor.take::<KIND>() } else { self.reserve.take(KIND) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        if self.is_direct() {
            self.cursor.pass::<KIND>()
        } else {
            self.reserve.take(KIND).map(drop)
        }
    }

    #[inline]
    fn begin_lap(&mut self, mark: usize, barred: &[TokenKind]) -> usize {
        if self.is_direct() {
            self.cursor.note_lap(Some(&mut self.reserve.cuts), mark, barred)
        } else {
            mark
        }
    }

    #[inline]
    fn action_failed(&mut self, error: ActionError, span: Span) {
        self.fall_back();
        self.reserve.with(move |source| source.action_failed(error, span));
    }

    #[inline]
    fn too_deep(&mut self) {
        self.fall_back();
        self.reserve.with(Source::too_deep);
    }

    #[inline]
    fn open(&mut self) -> usize {
        if self.is_direct() {
            self.crossings += 1;
            return self.cursor.start();
        }
        let (start, leap) = self.reserve.open();
        if let Some(Leap { next, last_end, landing }) = leap {
            self.cursor.stand_at(next.kind, next.span, last_end);
            (self.landing, self.crossings) = (landing, 0);
        }
        start
    }

    #[inline]
    fn close(&mut self) {
        if self.is_direct() { self.crossings += 1 } else { self.reserve.with(Source::close) }
    }

    #[inline]
    fn recover(&mut self, start: usize) -> Option<Span> {
        self.fall_back();
        self.reserve.with(move |source| source.recover(start))
    }
}
