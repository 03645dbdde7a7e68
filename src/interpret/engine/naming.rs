//! Puts the names of rules in place of their first tokens, for the message of an error.

use alloc::vec::Vec;

use ll1_tables::{InstructionIndex, KindSet, RuleNames, TokenKind};

use super::probe::Probe;
use super::stack::Stack;
use crate::interpret::tables::Tables;

/// Gathers all that can come next, over every way of reading the tokens before an error.
pub(super) struct Naming {
    names: &'static RuleNames,
    /// Where each production stands whose rest the next token could start.
    positions: Vec<InstructionIndex>,
}

impl Naming {
    pub fn new(names: &'static RuleNames) -> Self {
        Self { names, positions: Vec::new() }
    }

    /// Adds what can come where `probe` stands.
    pub fn add(&mut self, stack: &Stack, probe: Probe) {
        for frame in probe.into_frames(stack) {
            if !self.positions.contains(&frame.position) {
                self.positions.push(frame.position);
            }
            if !self.names.rest_at(frame.position).is_nullable {
                break;
            }
        }
    }

    /// What a message lists for the `expected` tokens, sorted.
    pub fn words(&self, tables: &Tables, expected: &[TokenKind]) -> Vec<&'static str> {
        let mut words = Vec::new();
        for &kind in expected {
            let own = tables.token_name(kind);
            let mut reasons = (self.positions.iter())
                .flat_map(|&position| self.names.rest_at(position).starts)
                .filter(|&&(_, kinds)| KindSet(kinds).contains(kind))
                .map(|(name, _)| name.unwrap_or(own));
            // The end of input starts nothing, so it has no reason on record.
            for word in [reasons.next().unwrap_or(own)].into_iter().chain(reasons) {
                if let Err(gap) = words.binary_search(&word) {
                    words.insert(gap, word);
                }
            }
        }
        words
    }
}
