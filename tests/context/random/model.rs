//! What `#![contextual]` means, done the slow way: Earley's recogniser gives the tokens that can come
//! next, and each of them is matched on its own.

use std::collections::BTreeSet;

use ll1_core::{Grammar, Sets, TerminalId};
use regex_automata::meta::Regex;
use regex_automata::{Anchored, Input, MatchKind};
use test_support::earley::{Earley, Reader};
use test_support::overlapping::{Exception, Overlapping, Pattern, Token};

type Terminals = BTreeSet<TerminalId>;

/// Which tokens compete.
#[derive(Clone, Copy)]
pub enum Context {
    /// Those that can come next.
    Exact,
    /// Those that can come next for any caller of the rule that took the last token.
    Follow,
}

/// Why a text is not valid.
#[derive(Debug, PartialEq)]
pub struct Refusal {
    /// In bytes.
    pub place: usize,
    pub expected: Terminals,
}

/// Who wins among matches of one length: the greatest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Regex,
    Preferred,
    Literal,
}

pub struct Model<'a> {
    grammar: &'a Overlapping,
    earley: Earley<'a>,
    sets: Sets,
    /// By token.
    regexes: Vec<Option<Regex>>,
    skips: Vec<Regex>,
}

impl<'a> Model<'a> {
    pub fn new(grammar: &'a Overlapping, bnf: &'a Grammar) -> Self {
        let regex = |token: &Token| match token.pattern {
            Pattern::Regex { regex, .. } => Some(compile(regex)),
            Pattern::Literal(_) => None,
        };
        Self {
            grammar,
            earley: Earley::new(bnf),
            sets: Sets::new(bnf),
            regexes: grammar.tokens.iter().map(regex).collect(),
            skips: grammar.skips.unwrap_or(&[r"\s+"]).iter().map(|skip| compile(skip)).collect(),
        }
    }

    pub fn check(&self, text: &str, context: Context) -> Result<(), Refusal> {
        let mut reader = self.earley.reader();
        let mut place = if text.starts_with('\u{feff}') { '\u{feff}'.len_utf8() } else { 0 };
        loop {
            let expected = reader.expected();
            if place == text.len() && expected.contains(&TerminalId::END) {
                return Ok(());
            }
            let mut candidates = expected.clone();
            if matches!(context, Context::Follow) {
                candidates.extend(self.follow(&reader));
            }
            candidates.remove(&TerminalId::END);
            match self.winner(&candidates, &text[place..], context) {
                Some((length, None)) => place += length,
                Some((length, Some(terminal))) if expected.contains(&terminal) => {
                    place += length;
                    reader.push(terminal);
                }
                _ => return Err(Refusal { place, expected }),
            }
        }
    }

    fn follow(&self, reader: &Reader) -> Terminals {
        let ending = reader.remainders().filter(|(_, rest)| self.sets.all_nullable(rest));
        ending.flat_map(|(rule, _)| self.sets.follow(rule).iter()).collect()
    }

    /// The length of the best match at the start of `rest`, with its token unless it is a `skip`.
    fn winner(
        &self,
        candidates: &Terminals,
        rest: &str,
        context: Context,
    ) -> Option<(usize, Option<TerminalId>)> {
        let mut matches = Vec::new();
        for &terminal in candidates {
            let found = self.match_token(terminal.index() - 1, rest);
            matches.extend(found.map(|score| (score, Some(terminal))));
        }
        if !candidates.iter().any(|terminal| self.grammar.tokens[terminal.index() - 1].is_raw) {
            let lengths = self.skips.iter().filter_map(|skip| longest_match(skip, rest));
            matches.extend(lengths.map(|length| ((length, Rank::Regex), None)));
        }
        let &(best, terminal) = matches.iter().max()?;
        let is_tie = matches.iter().filter(|(score, _)| *score == best).count() > 1;
        assert!(!is_tie || matches!(context, Context::Follow), "a tie compiled, at {rest:?}");
        Some((best.0, terminal))
    }

    fn match_token(&self, index: usize, rest: &str) -> Option<(usize, Rank)> {
        let token = self.grammar.tokens[index];
        if let Pattern::Literal(literal) = token.pattern {
            let (start, after) = rest.split_at_checked(literal.text.len())?;
            // For the characters of these tests, that is `XID_Continue`.
            let word_goes_on =
                after.starts_with(|next: char| next.is_alphanumeric() || next == '_');
            let matches = literal.matches(start) && !(literal.is_keyword() && word_goes_on);
            return matches.then_some((start.len(), Rank::Literal));
        }
        let length = longest_match(self.regexes[index].as_ref()?, rest)?;
        let is_excepted = token.exceptions.iter().any(|&one| self.excepts(one, &rest[..length]));
        let rank = if token.is_preferred { Rank::Preferred } else { Rank::Regex };
        (!is_excepted).then_some((length, rank))
    }

    fn excepts(&self, exception: Exception, text: &str) -> bool {
        match exception {
            Exception::Word(word) => word.matches(text),
            Exception::Keywords => self.grammar.tokens.iter().any(|token| {
                matches!(token.pattern, Pattern::Literal(word) if word.is_keyword() && word.matches(text))
            }),
        }
    }
}

fn compile(regex: &str) -> Regex {
    Regex::builder().configure(Regex::config().match_kind(MatchKind::All)).build(regex).unwrap()
}

fn longest_match(regex: &Regex, text: &str) -> Option<usize> {
    regex.search_half(&Input::new(text).anchored(Anchored::Yes)).map(|end| end.offset())
}
