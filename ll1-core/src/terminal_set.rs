//! A set of terminals, stored as bits.

use std::fmt;

use crate::TerminalId;
use crate::index::Id;

const WORD_BITS: usize = u64::BITS as usize;

/// A set of terminals, of any size.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct TerminalSet {
    /// A bit for each terminal. The last word is never zero, so equal sets have equal words.
    words: Vec<u64>,
}

impl TerminalSet {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a terminal.
    pub fn insert(&mut self, terminal: TerminalId) {
        let (word, bit) = locate(terminal);
        self.grow(word + 1);
        self.words[word] |= bit;
    }

    /// Adds every terminal of `other`.
    pub fn insert_all(&mut self, other: &Self) {
        self.grow(other.words.len());
        for (word, other) in self.words.iter_mut().zip(&other.words) {
            *word |= other;
        }
    }

    /// Whether the terminal is in the set.
    pub fn contains(&self, terminal: TerminalId) -> bool {
        let (word, bit) = locate(terminal);
        self.words.get(word).is_some_and(|word| word & bit != 0)
    }

    /// Whether the sets have no terminal in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.words.iter().zip(&other.words).all(|(word, other)| word & other == 0)
    }

    /// Whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// The number of terminals.
    pub fn len(&self) -> usize {
        self.words.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The terminals, in order of id.
    pub fn iter(&self) -> impl Iterator<Item = TerminalId> + '_ {
        self.words.iter().enumerate().flat_map(|(index, &word)| {
            set_bits(word).map(move |bit| TerminalId::at(index * WORD_BITS + bit))
        })
    }

    /// The terminals that are in both sets.
    #[doc(hidden)]
    pub fn intersection(&self, other: &Self) -> Self {
        Self::from_words(self.words.iter().zip(&other.words).map(|(word, other)| word & other))
    }

    /// The terminals that are in this set and not in `other`.
    #[doc(hidden)]
    pub fn difference(&self, other: &Self) -> Self {
        let others = other.words.iter().chain(std::iter::repeat(&0));
        Self::from_words(self.words.iter().zip(others).map(|(word, other)| word & !other))
    }

    /// The terminals that are in either set.
    #[doc(hidden)]
    pub fn union(&self, other: &Self) -> Self {
        let mut both = self.clone();
        both.insert_all(other);
        both
    }

    fn from_words(words: impl Iterator<Item = u64>) -> Self {
        let mut words: Vec<_> = words.collect();
        while words.pop_if(|word| *word == 0).is_some() {}
        Self { words }
    }

    fn grow(&mut self, len: usize) {
        if self.words.len() < len {
            self.words.resize(len, 0);
        }
    }
}

/// The positions of the bits that are set in `word`, lowest first.
fn set_bits(mut word: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (word != 0).then(|| word.trailing_zeros() as usize)?;
        word &= word - 1;
        Some(lowest)
    })
}

/// The word that holds a terminal, and its bit there.
fn locate(terminal: TerminalId) -> (usize, u64) {
    (terminal.index() / WORD_BITS, 1 << (terminal.index() % WORD_BITS))
}

impl FromIterator<TerminalId> for TerminalSet {
    fn from_iter<Terminals: IntoIterator<Item = TerminalId>>(terminals: Terminals) -> Self {
        let mut set = Self::new();
        for terminal in terminals {
            set.insert(terminal);
        }
        set
    }
}

impl fmt::Debug for TerminalSet {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.iter()).finish()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn agrees_with_a_b_tree() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut sample = || {
            let limit = random.usize(1..200);
            let members = (0..random.usize(..8)).map(|_| TerminalId::at(random.usize(..limit)));
            let expected: BTreeSet<_> = members.collect();
            (expected.iter().copied().collect::<TerminalSet>(), expected)
        };
        for _ in 0..2_000 {
            let ((mut set, expected), (other, others)) = (sample(), sample());
            assert_eq!((set.len(), set.is_empty()), (expected.len(), expected.is_empty()));
            assert!(others.iter().all(|it| set.contains(*it) == expected.contains(it)));
            assert_eq!(set.is_disjoint(&other), expected.is_disjoint(&others));
            set.insert_all(&other);
            assert!(set.iter().eq(&expected | &others));
            assert_eq!(set == other, expected.is_subset(&others));
        }
    }
}
