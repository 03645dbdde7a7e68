//! A grammar's tokens as the tables of a deterministic automaton over classes of characters.
//!
//! What runs for each character of the input calls as little as it can, for the sake of debug builds.

use super::label::{Label, NO_LABEL};
use crate::kind::TokenKind;

/// A state of an [`Automaton`].
pub type LexerState = u16;

/// The state from which nothing can match. It comes first in each table that is indexed by state.
pub const DEAD_STATE: LexerState = 0;

/// The state before the first character of a token. The other live states follow it.
pub const START_STATE: LexerState = 1;

/// The function in `#[scan(path)]`. Given the text that matched and the rest of the input, it says how
/// many more bytes belong to the token, or `None` if the token never ends.
pub type Scan = fn(&str, &str) -> Option<usize>;

/// The automaton of all the patterns of one grammar, as generated code spells it out.
///
/// It reads *classes*: sets of characters that no pattern tells apart. With the tokens `"if"` and
/// `[a-z]+` there are four: `i`, `f`, the other letters, and everything else.
#[derive(Debug)]
pub struct Automaton {
    /// How many classes there are.
    pub class_count: usize,
    /// The class of each ASCII character.
    pub ascii_classes: &'static [u8; 128],
    /// The characters from U+0080 up are cut into ranges, each within one class. These are their first
    /// characters, as [`encode_range_starts`](Self::encode_range_starts) writes them.
    pub range_starts: &'static [u8],
    /// The class of each of those ranges.
    pub range_classes: Numbers,
    /// The next state for each state and class, at [`transition_index`](Self::transition_index).
    pub transitions: Numbers,
    /// For each state, the label of the pattern that has matched, or [`NO_LABEL`].
    pub matched: Numbers,
    /// For each state, the label of the only pattern that can still match, or [`NO_LABEL`].
    pub reading: Numbers,
    /// The patterns that have `#[scan]`.
    pub scans: &'static [(Label, Scan)],
    /// Pairs of numbers: a literal, then a regex token that matches its text too.
    pub keywords: Numbers,
}

impl Automaton {
    /// Where in `transitions` the state is that follows `state` on a character of `class`.
    #[inline(always)]
    pub const fn transition_index(class_count: usize, state: LexerState, class: usize) -> usize {
        state as usize * class_count + class
    }

    /// How many states there are.
    #[inline]
    pub fn state_count(&self) -> usize {
        self.matched.len()
    }

    /// The state that follows `state` on `character`.
    #[inline]
    pub fn next(&self, state: LexerState, character: char) -> LexerState {
        let class = self.class(character) as usize;
        self.transitions.get(Self::transition_index(self.class_count, state, class))
    }

    /// The pattern that matches the text read up to `state`.
    #[inline]
    pub fn matched(&self, state: LexerState) -> Option<Label> {
        self.matched.label(state as usize)
    }

    /// The pattern that can still match from `state`, if there is just one.
    #[inline]
    pub fn reading(&self, state: LexerState) -> Option<Label> {
        self.reading.label(state as usize)
    }

    /// The `#[scan]` function of a pattern.
    #[inline]
    pub fn scan(&self, label: Label) -> Option<Scan> {
        self.scans.iter().find(|&&(scanned, _)| scanned == label).map(|&(_, scan)| scan)
    }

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
    fn class(&self, character: char) -> u16 {
        match character {
            '\0'..='\x7F' => self.ascii_classes[character as usize] as u16,
            _ => self.search_ranges(character),
        }
    }

    /// The bytes of `range_starts`: each character, in ascending order, as a little-endian `u32`.
    pub fn encode_range_starts(starts: impl IntoIterator<Item = char>) -> impl Iterator<Item = u8> {
        starts.into_iter().flat_map(|start| u32::from(start).to_le_bytes())
    }

    #[inline]
    fn search_ranges(&self, character: char) -> u16 {
        let (starts, _) = self.range_starts.as_chunks();
        let after = starts.partition_point(|&start| u32::from_le_bytes(start) <= character.into());
        self.range_classes.get(after - 1)
    }
}

/// An array of `u16`s, as little-endian bytes.
#[derive(Clone, Copy, Debug)]
pub struct Numbers(pub &'static [u8]);

impl Numbers {
    /// The bytes that hold `numbers`.
    pub fn encode(numbers: impl IntoIterator<Item = u16>) -> impl Iterator<Item = u8> {
        numbers.into_iter().flat_map(u16::to_le_bytes)
    }

    #[inline]
    fn get(self, index: usize) -> u16 {
        (self.0[2 * index + 1] as u16) << 8 | self.0[2 * index] as u16
    }

    #[inline]
    fn label(self, index: usize) -> Option<Label> {
        match self.get(index) {
            NO_LABEL => None,
            label => Some(label),
        }
    }

    fn len(self) -> usize {
        self.0.len() / 2
    }
}

#[cfg(test)]
mod tests {
    extern crate alloc;

    use alloc::vec::Vec;

    use super::*;

    fn numbers(values: &[u16]) -> Numbers {
        Numbers(Numbers::encode(values.iter().copied()).collect::<Vec<_>>().leak())
    }

    #[test]
    fn an_automaton_reads_back_as_it_was_written() {
        // The token `[α-ω]+`. Class 1 holds those letters, and class 0 all other characters.
        let (word, keyword, in_word) = (0x1234, 2, START_STATE + 1);
        let mut transitions = [DEAD_STATE; 6];
        transitions[Automaton::transition_index(2, START_STATE, 1)] = in_word;
        transitions[Automaton::transition_index(2, in_word, 1)] = in_word;
        let range_starts: Vec<u8> = Automaton::encode_range_starts(['\u{80}', 'α', 'ϊ']).collect();
        let automaton = Automaton {
            class_count: 2,
            ascii_classes: &[0; 128],
            range_starts: range_starts.leak(),
            range_classes: numbers(&[0, 1, 0]),
            transitions: numbers(&transitions),
            matched: numbers(&[NO_LABEL, NO_LABEL, word]),
            reading: numbers(&[NO_LABEL, word, word]),
            scans: &[],
            keywords: numbers(&[keyword, word]),
        };

        let after = ['a', 'é', 'α', 'ω', 'ϊ'].map(|first| automaton.next(START_STATE, first));
        assert_eq!(after, [DEAD_STATE, DEAD_STATE, in_word, in_word, DEAD_STATE]);
        assert_eq!(automaton.class_at("aβ", 1), 1);
        assert_eq!(automaton.matched(START_STATE), None);
        assert_eq!(automaton.matched(in_word), Some(word));
        assert_eq!(automaton.reading(START_STATE), Some(word));
        assert!(automaton.is_keyword(keyword, word) && !automaton.is_keyword(word, keyword));
    }
}
