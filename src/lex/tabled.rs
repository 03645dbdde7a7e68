//! The lexer for errors, recovery and traces, which reads the tables.

use ll1_tables::{ANYWHERE, Automaton, Context, Contexts, END, INVALID, Label, SKIP, START_STATE};

use super::contextual::ContextualReader;
use super::find::{Found, find, first};
use super::generated::Lexer;
use super::lexeme::{Flaw, Lexeme};
use super::memo::{Memo, STRIDE};
use super::overrun::Overrun;
use super::{plain, text_start};
use crate::values::Span;

/// Reads a text from any offset. It takes linear time on any input, also when read on past invalid
/// text, and is the reference for the generated code.
#[derive(Clone)]
pub struct TableLexer<'input> {
    pub automaton: &'static Automaton,
    pub input: &'input str,
    contexts: Option<&'static Contexts>,
    memo: Memo,
    /// Where the white space at the end of the input starts.
    text_end: usize,
    /// See [`ordinary_end`].
    ordinary_end: usize,
    // Pointers, so that a binary has only the code for its own kind of grammar.
    lexeme_from: fn(&mut Self, usize, Context) -> Lexeme,
    by_code: fn(&mut Self, usize, Context) -> Found,
    longest_skip: fn(&mut Self, usize) -> Option<(Label, usize)>,
    found: fn(&mut Self, Lexeme, Context) -> (Lexeme, Flaw),
}

impl<'input> TableLexer<'input> {
    pub fn new<L: Lexer>(input: &'input str) -> Self {
        Self {
            automaton: L::AUTOMATON,
            input,
            contexts: L::CONTEXTS,
            memo: Memo::default(),
            text_end: input.trim_end().len(),
            ordinary_end: ordinary_end::<L>(input),
            lexeme_from: |lexer, position, context| {
                lexeme_from::<L>(lexer.input, position, context, &mut lexer.memo)
            },
            by_code: by_code::<L>,
            longest_skip: |lexer, position| longest_skip(lexer, L::CONTEXTS, position),
            found: |lexer, lexeme, context| found(lexer, L::CONTEXTS, lexeme, context),
        }
    }

    /// A lexer with no generated code behind it, so that the tables read every token.
    #[inline]
    pub fn from_tables(
        automaton: &'static Automaton,
        contexts: Option<&'static Contexts>,
        input: &'input str,
    ) -> Self {
        Self {
            automaton,
            input,
            contexts,
            memo: Memo::default(),
            text_end: input.trim_end().len(),
            ordinary_end: 0,
            lexeme_from: |Self { automaton, contexts, input, memo, .. }, position, context| {
                lexeme_by_tables(automaton, *contexts, input, position, context, memo)
            },
            by_code: |_, position, _| Found::new(INVALID, position, 0),
            longest_skip: |lexer, position| longest_skip(lexer, lexer.contexts, position),
            found: |lexer, lexeme, context| found(lexer, lexer.contexts, lexeme, context),
        }
    }

    /// Whether the same text may be other tokens in another context.
    pub fn is_contextual(&self) -> bool {
        self.contexts.is_some()
    }

    /// The first lexeme after any skipped text, from `position`, which is a character boundary.
    pub fn lexeme_from(&mut self, position: usize, context: Context) -> Lexeme {
        (self.lexeme_from)(self, position.max(text_start(self.input)), context)
    }

    /// The same as [`lexeme_from`](Self::lexeme_from), but several times as fast, for a valid token that
    /// has no overrun. `None` if only the tables can tell.
    #[inline]
    pub fn ordinary_token(&mut self, position: usize, context: Context) -> Option<Lexeme> {
        // The tables see to a byte-order mark, and to text in which they have had to fall far back.
        if position <= self.memo.horizon {
            return None;
        }
        let found = (self.by_code)(self, position, context);
        let span = Span { start: found.start, end: found.end() };
        let is_ordinary = found.kind() < SKIP && span.end < self.ordinary_end && !self.memo.ran_out;
        is_ordinary.then_some(Lexeme { kind: found.kind(), span, unterminated: false })
    }

    /// The label and the end of the `skip` that matches at `position`, in text that was skipped.
    pub fn skip_at(&mut self, position: usize) -> Option<(Label, usize)> {
        let Self { automaton, input, .. } = *self;
        if position < text_start(input) {
            return Some((SKIP, text_start(input)));
        }
        let (label, end) = (self.longest_skip)(self, position)?;
        let lexeme = Lexeme::scanned(automaton, input, label, Span { start: position, end });
        lexeme.is_skipped().then_some((label, lexeme.span.end))
    }

    /// The first overrun in `lexeme`, which has just been read from `from`, or in the text that was
    /// skipped before it.
    pub fn overrun(&mut self, from: usize, lexeme: Lexeme, context: Context) -> Option<Overrun> {
        if !core::mem::take(&mut self.memo.ran_out) {
            return None;
        }
        let mut start = from.max(text_start(self.input));
        while start < lexeme.span.start {
            let (_, end) = self.skip_at(start)?;
            if let Some(overrun) = self.overrun_of(Span { start, end }, context) {
                return Some(overrun);
            }
            start = end;
        }
        // Invalid text has an explanation of its own.
        if lexeme.kind == INVALID { None } else { self.overrun_of(lexeme.span, context) }
    }

    /// The overrun that starts where a match does, and has more than white space after that.
    fn overrun_of(&mut self, Span { start, end }: Span, context: Context) -> Option<Overrun> {
        let Self { automaton, input, memo, .. } = self;
        if end >= self.text_end {
            return None;
        }
        let Some(contexts) = self.contexts else {
            let stop = memo.run(automaton, START_STATE, input, start).stop;
            return Overrun::of_run(automaton, input, start, stop, automaton.reading(stop.state));
        };
        let mut rivals = contexts.regexes.iter().filter(|&&(label, _)| {
            if label < SKIP { contexts.allows(context, label) } else { contexts.skips(context) }
        });
        rivals.find_map(|&(label, state)| {
            let stop = memo.run(automaton, state, input, start).stop;
            Overrun::of_run(automaton, input, start, stop, Some(label))
        })
    }

    /// What an error says was found, if `lexeme` was read in `context` and cannot come there.
    pub fn found(&mut self, lexeme: Lexeme, context: Context) -> (Lexeme, Flaw) {
        if lexeme.kind == END {
            (lexeme, Flaw::default())
        } else {
            (self.found)(self, lexeme, context)
        }
    }
}

/// Generated code falls back in silence: by up to [`STRIDE`] bytes, or a character for each state. From
/// this offset on, that could hide an overrun.
#[inline]
pub(super) fn ordinary_end<L: Lexer>(input: &str) -> usize {
    input.len().saturating_sub(STRIDE.max(4 * L::AUTOMATON.state_count()))
}

/// The first token after any skipped text, read to its end by the generated code of `L`. It is
/// `INVALID` unless it is a token of the context.
fn by_code<L: Lexer>(lexer: &mut TableLexer<'_>, position: usize, context: Context) -> Found {
    let (input, invalid) = (lexer.input, Found::new(INVALID, position, 0));
    if L::CONTEXTS.is_some() && context == ANYWHERE {
        return invalid;
    }
    let mut found = Found::new(first::<L>(input, position, context), position, 0);
    if found.kind() >= SKIP {
        found = find::<L>(input, position, found.kind(), context, &mut lexer.memo);
    }
    let (kind, start) = (found.kind(), found.start);
    if kind >= SKIP || L::CONTEXTS.is_some_and(|contexts| !contexts.allows(context, kind)) {
        return invalid;
    }
    if found.end() > start {
        return found;
    }
    L::token_end(kind, input, start, start)
        .map_or(invalid, |end| Found::new(kind, start, end - start))
}

/// The first lexeme after any skipped text, by the tables of `L`.
#[inline]
pub(super) fn lexeme_from<L: Lexer>(
    input: &str,
    position: usize,
    context: Context,
    memo: &mut Memo,
) -> Lexeme {
    lexeme_by_tables(L::AUTOMATON, L::CONTEXTS, input, position, context, memo)
}

// These three are always inlined, so that where `contexts` is a constant only one arm is left.

#[inline(always)]
fn lexeme_by_tables(
    automaton: &Automaton,
    contexts: Option<&Contexts>,
    input: &str,
    position: usize,
    context: Context,
    memo: &mut Memo,
) -> Lexeme {
    match contexts {
        Some(contexts) => {
            ContextualReader { automaton, contexts, input, memo }.lexeme_from(position, context)
        }
        None => plain::lexeme_from(automaton, input, position, memo),
    }
}

#[inline(always)]
fn longest_skip(
    TableLexer { automaton, input, memo, .. }: &mut TableLexer<'_>,
    contexts: Option<&Contexts>,
    position: usize,
) -> Option<(Label, usize)> {
    match contexts {
        Some(contexts) => ContextualReader { automaton, contexts, input, memo }.skip_at(position),
        None => memo.run(automaton, START_STATE, input, position).matched,
    }
}

#[inline(always)]
fn found(
    TableLexer { automaton, input, memo, .. }: &mut TableLexer<'_>,
    contexts: Option<&Contexts>,
    lexeme: Lexeme,
    context: Context,
) -> (Lexeme, Flaw) {
    match contexts {
        Some(contexts) => {
            ContextualReader { automaton, contexts, input, memo }.found(lexeme, context)
        }
        None if lexeme.kind == INVALID => {
            (lexeme, plain::flaw(automaton, input, lexeme.span.start, memo))
        }
        None => (lexeme, Flaw::default()),
    }
}
