//! The source for `recovering()` on a text, in a grammar that has stand-ins.
//!
//! A recogniser has said whether the text is valid. If it is, the parser reads it with a [`Cursor`], at
//! nearly the speed of `parse`. An action may fail even so. Then the interpreter catches up, and checks
//! each token from there on, as it does from the start in a text with a syntax error.

use alloc::vec::Vec;

use ll1_tables::{Context, TokenKind};

use super::guided::RepairedSource;
use super::tables::Tables;
use super::tokens::TextTokens;
use crate::error::{ActionError, Recovered};
use crate::lex::{Cursor, Lexer, TableLexer};
use crate::parser::Source;
use crate::values::{Span, Token};

type Repaired<'input> = RepairedSource<TextTokens<'input>>;

/// The tokens of a text: straight from the lexer for as long as nothing is wrong, and then repaired.
pub struct RecoveringText<'input, 'a, L> {
    cursor: Cursor<'input, 'a, L>,
    /// Whether the cursor is in use, and not the reserve.
    is_direct: bool,
    /// How often the parser has entered or left a rule that has a stand-in.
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
        Self { input, lexer: TableLexer::new::<L>, tables, entry, max_errors, repaired: None }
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
        action(self.repaired.get_or_insert_with(|| {
            let tokens = TextTokens::new((self.lexer)(self.input));
            RepairedSource::new(tokens, self.tables, self.entry, self.max_errors)
        }))
    }

    #[cold]
    #[inline(never)]
    fn last_end(&self) -> usize {
        self.repaired.as_ref().map(Source::last_end).unwrap_or_default()
    }

    #[cold]
    #[inline(never)]
    fn take(&mut self, kind: TokenKind) -> Option<Token<'input>> {
        self.repaired.as_mut()?.require(kind)
    }

    #[cold]
    #[inline(never)]
    fn kind(&mut self) -> TokenKind {
        self.repaired.as_mut().map(Source::kind).unwrap_or_default()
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
        Self { cursor, is_direct: is_valid, crossings: 0, reserve }
    }

    /// Gives up the cursor for good.
    #[inline]
    fn fall_back(&mut self) {
        if core::mem::replace(&mut self.is_direct, false) {
            let (offset, crossings) = (self.cursor.next_start(), self.crossings);
            self.reserve.with(move |source| source.catch_up(offset, crossings));
        }
    }
}

impl<'input, L: Lexer> Source for RecoveringText<'input, '_, L> {
    type Value = Token<'input>;

    const RECOVERS: bool = true;

    #[inline]
    fn kind(&mut self) -> TokenKind {
        if self.is_direct { self.cursor.kind() } else { self.reserve.kind() }
    }

    #[inline]
    fn expect(&mut self, context: Context) {
        self.cursor.expect(context);
    }

    #[inline]
    fn peek(&mut self, distance: usize) -> TokenKind {
        if self.is_direct {
            self.cursor.peek(distance)
        } else {
            self.reserve.with(move |it| it.peek(distance))
        }
    }

    #[inline]
    fn next_start(&mut self) -> usize {
        if self.is_direct {
            self.cursor.next_start()
        } else {
            self.reserve.with(Source::next_start)
        }
    }

    #[inline]
    fn last_end(&self) -> usize {
        if self.is_direct { self.cursor.last_end() } else { self.reserve.last_end() }
    }

    #[inline]
    fn take_next(&mut self) -> Option<Token<'input>> {
        if self.is_direct { self.cursor.take_next() } else { self.reserve.with(Source::take_next) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn take<const KIND: TokenKind>(&mut self) -> Option<Token<'input>> {
        if self.is_direct { self.cursor.take::<KIND>() } else { self.reserve.take(KIND) }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn pass<const KIND: TokenKind>(&mut self) -> Option<()> {
        if self.is_direct { self.cursor.pass::<KIND>() } else { self.reserve.take(KIND).map(drop) }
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
    fn open(&mut self) {
        if self.is_direct { self.crossings += 1 } else { self.reserve.with(Source::open) }
    }

    #[inline]
    fn close(&mut self) {
        if self.is_direct { self.crossings += 1 } else { self.reserve.with(Source::close) }
    }

    #[inline]
    fn recover(&mut self) -> Option<Span> {
        self.fall_back();
        self.reserve.with(Source::recover)
    }
}
