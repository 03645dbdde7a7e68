//! A grammar's tokens as the tables of a deterministic automaton over classes of characters.

use super::{Label, Scan};
use crate::source::TokenKind;

/// A row of the tables.
pub(super) type State = u16;

/// The state from which nothing can match.
pub(super) const DEAD: State = 0;
pub(super) const START: State = 1;

/// The tables, as the macro writes them.
#[derive(Debug)]
pub struct Automaton {
    /// How many classes there are. No pattern tells two characters of one class apart.
    pub class_count: usize,
    /// The class of each ASCII character.
    pub ascii_classes: &'static [u8; 128],
    /// The first character of each range of the others, from U+0080 up, as little-endian `u32`s.
    pub range_starts: &'static [u8],
    /// The class of each of those ranges.
    pub range_classes: Numbers,
    /// For each state, the next state for each class.
    pub transitions: Numbers,
    /// For each state, the [`Label`] of what has matched, or 0.
    pub matched: Numbers,
    /// For each state, the label of the only pattern that can still match, or 0.
    pub reading: Numbers,
    /// The patterns that have `#[scan]`.
    pub scans: &'static [(Label, Scan)],
    /// Pairs of a literal and a regex token that matches its text too.
    pub keywords: Numbers,
}

impl Automaton {
    /// Whether the text of the token `literal` would be a `regex` token, were it not reserved.
    pub fn is_keyword(&self, literal: TokenKind, regex: TokenKind) -> bool {
        let pair = |index| (self.keywords.get(2 * index), self.keywords.get(2 * index + 1));
        (0..self.keywords.len() / 2).any(|index| pair(index) == (literal, regex))
    }

    /// The class of the character at `position`, where there must be one.
    pub fn class_at(&self, input: &str, position: usize) -> u16 {
        let next = input.get(position..).and_then(|rest| rest.chars().next());
        self.class(next.unwrap_or_default())
    }

    #[inline]
    pub(super) fn next(&self, state: State, character: char) -> State {
        self.transitions.get(state as usize * self.class_count + self.class(character) as usize)
    }

    #[inline]
    pub(super) fn matched(&self, state: State) -> Option<Label> {
        self.matched.nonzero(state as usize)
    }

    pub(super) fn reading(&self, state: State) -> Option<Label> {
        self.reading.nonzero(state as usize)
    }

    pub(super) fn scan(&self, label: Label) -> Option<Scan> {
        self.scans.iter().find(|&&(scanned, _)| scanned == label).map(|&(_, scan)| scan)
    }

    #[inline]
    fn class(&self, character: char) -> u16 {
        match character {
            '\0'..='\x7F' => self.ascii_classes[character as usize] as u16,
            _ => self.search_ranges(character),
        }
    }

    fn search_ranges(&self, character: char) -> u16 {
        let (starts, _) = self.range_starts.as_chunks();
        let after = starts.partition_point(|&start| u32::from_le_bytes(start) <= character.into());
        self.range_classes.get(after - 1)
    }
}

/// Little-endian `u16`s. The compiler reads a byte string far quicker than an array.
#[derive(Clone, Copy, Debug)]
pub struct Numbers(pub &'static [u8]);

impl Numbers {
    fn len(self) -> usize {
        self.0.len() / 2
    }

    /// Like the others that run for each character, this calls nothing, for the sake of debug builds.
    #[inline]
    fn get(self, index: usize) -> u16 {
        (self.0[2 * index + 1] as u16) << 8 | self.0[2 * index] as u16
    }

    #[inline]
    fn nonzero(self, index: usize) -> Option<u16> {
        match self.get(index) {
            0 => None,
            number => Some(number),
        }
    }
}
