//! Longest match straight from the tables, among the tokens of a context.
//!
//! Each regex is run by itself, and all the literals together. So a token that cannot come next is
//! never read, however far it would match.

use ll1_tables::{ANYWHERE, Automaton, Context, Contexts, DEAD_STATE, EXCEPTED, Label, SKIP};

use super::generated::ends_word;
use super::lexeme::{Flaw, Lexeme};
use super::memo::{Memo, Run};
use crate::values::Span;

/// Reads one text.
pub(super) struct ContextualReader<'a> {
    pub automaton: &'a Automaton,
    pub contexts: &'a Contexts,
    pub input: &'a str,
    pub memo: &'a mut Memo,
}

/// How some patterns fared at one offset.
struct Search {
    start: usize,
    /// The winner, and its end.
    matched: Option<(Label, usize)>,
    /// The end of the longest match that `#[except]` has ruled out; `start` if there is none.
    excepted_end: usize,
    /// The furthest offset that a pattern read to.
    stop: usize,
    /// The pattern that got so far, if only one did.
    furthest: Option<Label>,
}

impl ContextualReader<'_> {
    /// The first lexeme at or after `position` that is not skipped. Where no token of the context
    /// matches, it is whatever stands there instead.
    pub fn lexeme_from(&mut self, mut position: usize, context: Context) -> Lexeme {
        while position < self.input.len() {
            let search = self.search_or_explain(position, context);
            let lexeme = self.lexeme(&search);
            if !lexeme.is_skipped() {
                return lexeme;
            }
            position = lexeme.span.end;
        }
        Lexeme::end(position)
    }

    /// What an error says was found at `start`, where `lexeme_from` found something that cannot come
    /// there, and why that is invalid if it is.
    pub fn found(&mut self, lexeme: Lexeme, context: Context) -> (Lexeme, Flaw) {
        let (contexts, start) = (self.contexts, lexeme.span.start);
        let search = match lexeme.kind {
            // A context may hold tokens that cannot come next, if they take no text from those that
            // can. Such a token is no better an answer than any other.
            ..SKIP => self.search(start, |label| label < SKIP && contexts.allows(ANYWHERE, label)),
            _ => self.search_or_explain(start, context),
        };
        let reading = search.matched.map(|(label, _)| label).or(search.furthest);
        let is_stuck = search.matched.is_none() && search.stop < self.input.len();
        let flaw = Flaw {
            offending: is_stuck.then_some(search.stop),
            reading: reading.filter(|&label| label < SKIP),
            is_excepted: search.matched.is_none() && search.excepted_end > start,
        };
        (self.lexeme(&search), flaw)
    }

    /// Searches among the tokens of the context, and if none matches, among all that are not raw too.
    fn search_or_explain(&mut self, start: usize, context: Context) -> Search {
        let contexts = self.contexts;
        let competes = |label| {
            if label < SKIP { contexts.allows(context, label) } else { contexts.skips(context) }
        };
        let own = self.search(start, competes);
        if own.matched.is_some() || own.excepted_end > start {
            return own;
        }
        let all = self.search(start, |label| {
            competes(label) || label < SKIP && contexts.allows(ANYWHERE, label)
        });
        // Of several patterns that got equally far, the one that could have come here was meant.
        if all.matched.is_none() && all.stop == own.stop { own } else { all }
    }

    fn search(&mut self, start: usize, competes: impl Fn(Label) -> bool) -> Search {
        let mut search = self.search_literals(start, &competes);
        for &(label, state) in self.contexts.regexes.iter().filter(|&&(label, _)| competes(label)) {
            let Run { matched, stop } = self.memo.run(self.automaton, state, self.input, start);
            match matched {
                Some((EXCEPTED, end)) => search.excepted_end = search.excepted_end.max(end),
                Some((_, end)) if search.matched.is_none_or(|(_, best)| end > best) => {
                    search.matched = Some((label, end));
                }
                _ => {}
            }
            if stop.offset >= search.stop {
                search.furthest = (stop.offset > search.stop).then_some(label);
                search.stop = stop.offset;
            }
        }
        search
    }

    /// Literals are short, so this needs no memo.
    fn search_literals(&self, start: usize, competes: impl Fn(Label) -> bool) -> Search {
        let mut search =
            Search { start, matched: None, excepted_end: start, stop: start, furthest: None };
        let mut state = self.contexts.literals;
        for character in self.input[start..].chars() {
            state = self.automaton.next(state, character);
            if state == DEAD_STATE {
                break;
            }
            search.stop += character.len_utf8();
            search.furthest = self.automaton.reading(state);
            if let Some(label) = self.automaton.matched(state)
                && competes(label)
                && (!self.contexts.keywords.contains(label) || ends_word(self.input, search.stop))
            {
                search.matched = Some((label, search.stop));
            }
        }
        search
    }

    fn lexeme(&self, search: &Search) -> Lexeme {
        let start = search.start;
        match search.matched {
            Some((label, end)) => {
                Lexeme::scanned(self.automaton, self.input, label, Span { start, end })
            }
            None if search.excepted_end > start => {
                Lexeme::invalid(start, search.excepted_end, false)
            }
            None => Lexeme::unmatched(self.input, start, search.stop),
        }
    }
}
