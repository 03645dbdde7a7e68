//! Longest match straight from the tables, among the tokens of a context.
//!
//! Each regex is run by itself, and all the literals together. So a token that cannot come next is
//! never read, however far it would match.

use ll1_tables::{ANYWHERE, Automaton, Context, Contexts, DEAD_STATE, EXCEPTED, Label, SKIP};

use super::generated::ends_word;
use super::lexeme::{Flaw, Lexeme, Refusal};
use super::memo::{Memo, Run};
use crate::values::Span;

/// How far an error looks for the end of a word that starts with a keyword.
const LONGEST_WORD: usize = 32;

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
    /// A match that does not count, and the end of the text to blame.
    refused: Option<(Refusal, usize)>,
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
        // If a regex matches just the `if` of `if1`, that is no answer where `"if"` is expected.
        let literals = self.search_literals(start, |label| contexts.allows(context, label));
        let is_longer = |(_, end)| end > self.lexeme(&search).span.end;
        let is_cut_keyword = literals.matched.is_none() && literals.refused.is_some_and(is_longer);
        let search = if is_cut_keyword { literals } else { search };
        let reading = search.matched.map(|(label, _)| label).or(search.furthest);
        let is_stuck = search.matched.is_none() && search.stop < self.input.len();
        let flaw = Flaw {
            offending: is_stuck.then_some(search.stop),
            reading: reading.filter(|&label| label < SKIP),
            refusal: search
                .refused
                .filter(|_| search.matched.is_none())
                .map(|(refusal, _)| refusal),
        };
        (self.lexeme(&search), flaw)
    }

    /// The longest match of a `skip`.
    pub fn skip_at(&mut self, start: usize) -> Option<(Label, usize)> {
        self.search(start, |label| label >= SKIP).matched
    }

    /// Searches among the tokens of the context, and if none matches, among all that are not raw too.
    fn search_or_explain(&mut self, start: usize, context: Context) -> Search {
        let contexts = self.contexts;
        let competes = |label| {
            if label < SKIP { contexts.allows(context, label) } else { contexts.skips(context) }
        };
        let own = self.search(start, competes);
        if own.matched.is_some() || matches!(own.refused, Some((Refusal::Excepted, _))) {
            return own;
        }
        let all = self.search(start, |label| {
            competes(label) || label < SKIP && contexts.allows(ANYWHERE, label)
        });
        if all.matched.is_none()
            && all.stop == start
            && let Some((_, end)) = self.skip_at(start)
        {
            return Search { refused: Some((Refusal::Misplaced, end)), ..all };
        }
        // Of several patterns that got equally far, the one that could have come here was meant.
        if all.matched.is_none() && all.stop == own.stop { own } else { all }
    }

    fn search(&mut self, start: usize, competes: impl Fn(Label) -> bool) -> Search {
        let mut search = self.search_literals(start, &competes);
        for &(label, state) in self.contexts.regexes.iter().filter(|&&(label, _)| competes(label)) {
            let Run { matched, stop } = self.memo.run(self.automaton, state, self.input, start);
            match matched {
                Some((EXCEPTED, end)) => search.refused = Some((Refusal::Excepted, end)),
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
            Search { start, matched: None, refused: None, stop: start, furthest: None };
        let mut state = self.contexts.literals;
        for character in self.input[start..].chars() {
            state = self.automaton.next(state, character);
            if state == DEAD_STATE {
                break;
            }
            search.stop += character.len_utf8();
            search.furthest = self.automaton.reading(state);
            let Some(label) = self.automaton.matched(state).filter(|&label| competes(label)) else {
                continue;
            };
            if self.contexts.keywords.contains(label) && !ends_word(self.input, search.stop) {
                let rest = self.input[search.stop..]
                    .char_indices()
                    .take(LONGEST_WORD)
                    .map(|(at, _)| search.stop + at);
                let end = rest
                    .chain([self.input.len()])
                    .take(LONGEST_WORD)
                    .find(|&end| ends_word(self.input, end));
                search.refused = Some((Refusal::Misplaced, end.unwrap_or(search.stop)));
            } else {
                search.matched = Some((label, search.stop));
            }
        }
        search
    }

    fn lexeme(&self, search: &Search) -> Lexeme {
        let start = search.start;
        match (search.matched, search.refused) {
            (Some((label, end)), _) => {
                Lexeme::scanned(self.automaton, self.input, label, Span { start, end })
            }
            (None, Some((_, end))) => Lexeme::invalid(start, end, false),
            (None, None) => Lexeme::unmatched(self.input, start, search.stop),
        }
    }
}
