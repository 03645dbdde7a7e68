//! Works out the [`ll1_tables::RuleNames`] of a grammar in which some rule has a `#[name]`.

mod progress;
mod starts;

use std::collections::BTreeMap;

use ll1_core::TerminalSet;
use ll1_tables::{InstructionIndex, LEAVE_POSITION};

use self::progress::Progress;
use self::starts::StartFinder;
use super::kind_set;
use crate::ir::model::Model;
use crate::ir::program::{Instruction, Program};

/// An [`ll1_tables::RuleNames`] that owns its parts.
pub struct NameTable<'m> {
    pub rest_indices: Vec<u32>,
    pub rests: Vec<Rest<'m>>,
}

/// An [`ll1_tables::RestRecord`] that owns its parts.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rest<'m> {
    pub is_nullable: bool,
    pub starts: Vec<(Option<&'m str>, Vec<u8>)>,
}

pub struct NameWriter<'m> {
    finder: StartFinder<'m>,
    /// The index of each different rest. The first, which says nothing, is that of every instruction
    /// that is given no other.
    indices: BTreeMap<Rest<'m>, u32>,
    by_position: BTreeMap<InstructionIndex, u32>,
}

/// Whether the grammar needs the table at all.
pub fn are_used(model: &Model) -> bool {
    model.rules.iter().any(|rule| rule.reachable && rule.message_name.is_some())
}

impl<'m> NameWriter<'m> {
    pub fn new(model: &'m Model, program: &'m Program) -> Self {
        let mut writer = Self {
            finder: StartFinder::new(model, program),
            indices: BTreeMap::from([(Rest::default(), 0)]),
            by_position: BTreeMap::new(),
        };
        writer.add_rest(LEAVE_POSITION, &[]);
        writer
    }

    /// Adds each point of a production that comes after a symbol, for a parse stands at no other.
    /// `positions` are those of its tokens and calls, and then of its end.
    pub fn add_production(&mut self, instructions: &[Instruction], positions: &[InstructionIndex]) {
        let symbols = (0..instructions.len())
            .filter(|&index| !matches!(instructions[index], Instruction::Build { .. }));
        for (index, &position) in symbols.zip(&positions[1..]) {
            self.add_rest(position, &instructions[index + 1..]);
        }
    }

    pub fn add_rest(&mut self, position: InstructionIndex, instructions: &[Instruction]) {
        let mut is_nullable = false;
        let mut starts = BTreeMap::<_, TerminalSet>::new();
        for (progress, tokens) in self.finder.outcomes(instructions) {
            match progress {
                Progress::Unread { .. } => is_nullable = true,
                Progress::Leading { name, .. } | Progress::Joined { name } => {
                    starts.entry(name).or_default().insert_all(&tokens);
                }
            }
        }
        let starts = starts.iter().map(|(&name, tokens)| (name, kind_set(tokens.iter()))).collect();
        let unused = self.indices.len() as u32;
        let index = *self.indices.entry(Rest { is_nullable, starts }).or_insert(unused);
        self.by_position.insert(position, index);
    }

    /// The table for `count` instructions.
    pub fn into_table(self, count: usize) -> NameTable<'m> {
        let rest_indices = (0..count as InstructionIndex)
            .map(|position| self.by_position.get(&position).copied().unwrap_or(0))
            .collect();
        let mut rests = vec![Rest::default(); self.indices.len()];
        for (rest, index) in self.indices {
            rests[index as usize] = rest;
        }
        NameTable { rest_indices, rests }
    }
}
