use std::fmt;

use fixedbitset::FixedBitSet;

use crate::TerminalId;
use crate::index::Id;

/// A set of terminals, of any size.
#[derive(Clone, Default)]
pub struct TerminalSet(FixedBitSet);

impl TerminalSet {
    /// The empty set.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a terminal.
    pub fn insert(&mut self, terminal: TerminalId) {
        self.0.grow_and_insert(terminal.index());
    }

    /// Adds every terminal of `other`.
    pub fn insert_all(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    /// Whether the terminal is in the set.
    pub fn contains(&self, terminal: TerminalId) -> bool {
        self.0.contains(terminal.index())
    }

    /// Whether the sets have no terminal in common.
    pub fn is_disjoint(&self, other: &Self) -> bool {
        self.0.is_disjoint(&other.0)
    }

    /// Whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    /// The number of terminals.
    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    /// The terminals, in order of id.
    pub fn iter(&self) -> impl Iterator<Item = TerminalId> + '_ {
        self.0.ones().map(TerminalId::at)
    }
}

// By members: the bit set's own equality also compares capacities.
impl PartialEq for TerminalSet {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other.iter())
    }
}

impl Eq for TerminalSet {}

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
