//! Longest match by partial derivatives. It shares nothing with the product.

use std::collections::BTreeSet;
use std::ops::Range;

use super::Lexed;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Regex {
    /// One of these characters, or if `negated` any other.
    Class {
        members: &'static str,
        negated: bool,
    },
    Letter {
        letter: char,
        ignore_case: bool,
    },
    Sequence(Vec<Regex>),
    Choice(Vec<Regex>),
    Star(Box<Regex>),
}

pub struct Pattern {
    pub regex: Regex,
    pub role: PatternRole,
}

#[derive(Clone, PartialEq)]
pub enum PatternRole {
    Literal { text: String, ignore_case: bool },
    Regex { skip: bool, prefer: bool },
}

/// The patterns of a grammar, which skips nothing else.
pub struct TokenSet(pub Vec<Pattern>);

/// The ways to go on: a pattern's index and what it has yet to match, last part first.
pub type Threads<'a> = BTreeSet<(usize, Vec<&'a Regex>)>;

impl TokenSet {
    /// The tokens; or the first invalid text, and whether the input ends inside it.
    pub fn lex(&self, input: &str) -> Result<Vec<Lexed>, (Range<usize>, bool)> {
        let (mut tokens, mut start) = (Vec::new(), 0);
        while let Some(first) = input[start..].chars().next() {
            let (mut threads, mut reached, mut longest) = (self.start(), start, None);
            for letter in input[start..].chars() {
                threads = step(&threads, letter);
                if threads.is_empty() {
                    break;
                }
                reached += letter.len_utf8();
                longest = self.leaders(&threads).first().map(|&index| (index, reached)).or(longest);
            }
            let Some((index, end)) = longest else {
                return Err((start..reached.max(start + first.len_utf8()), reached == input.len()));
            };
            if !matches!(self.0[index].role, PatternRole::Regex { skip: true, .. }) {
                tokens.push((index, start..end));
            }
            start = end;
        }
        Ok(tokens)
    }

    pub fn start(&self) -> Threads<'_> {
        expand(self.0.iter().map(|pattern| vec![&pattern.regex]).enumerate().collect())
    }

    /// The patterns of the highest rank among those that have matched.
    pub fn leaders(&self, threads: &Threads) -> Vec<usize> {
        let rank = |index: usize| match self.0[index].role {
            PatternRole::Literal { .. } => 2,
            PatternRole::Regex { prefer, .. } => u8::from(prefer),
        };
        let highest = matched(threads).map(rank).max();
        matched(threads).filter(|&index| Some(rank(index)) == highest).collect()
    }
}

pub fn matched(threads: &Threads) -> impl Iterator<Item = usize> {
    threads.iter().filter(|(_, rest)| rest.is_empty()).map(|&(index, _)| index)
}

pub fn step<'a>(threads: &Threads<'a>, next: char) -> Threads<'a> {
    let advanced = threads.iter().filter_map(|(index, rest)| {
        let (first, rest) = rest.split_last()?;
        first.accepts(next).then(|| (*index, rest.to_vec()))
    });
    expand(advanced.collect())
}

/// Unfolds each thread until it has matched, or wants one character.
fn expand(mut pending: Vec<(usize, Vec<&Regex>)>) -> Threads<'_> {
    let mut threads = Threads::new();
    while let Some((index, mut rest)) = pending.pop() {
        match rest.pop() {
            Some(Regex::Sequence(parts)) => {
                rest.extend(parts.iter().rev());
                pending.push((index, rest));
            }
            Some(Regex::Choice(options)) => {
                pending
                    .extend(options.iter().map(|option| (index, [&rest[..], &[option]].concat())));
            }
            // The generator repeats nothing that can be empty, so this ends.
            Some(star @ Regex::Star(body)) => {
                pending.extend([(index, [&rest[..], &[star, body]].concat()), (index, rest)]);
            }
            first => {
                rest.extend(first);
                threads.insert((index, rest));
            }
        }
    }
    threads
}

impl Regex {
    pub fn accepts(&self, next: char) -> bool {
        match *self {
            Self::Class { members, negated } => members.contains(next) != negated,
            Self::Letter { letter, ignore_case: true } => {
                letter.to_lowercase().eq(next.to_lowercase())
            }
            Self::Letter { letter, ignore_case: false } => letter == next,
            _ => false,
        }
    }
}
