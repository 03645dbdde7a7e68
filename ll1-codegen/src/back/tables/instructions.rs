//! Writes the instructions of all entry points and productions into one array.

use ll1_core::ProductionId;
use ll1_tables::{CallFloor, END, InstructionIndex, InstructionRecord, NonterminalIndex};

use super::brackets::BracketPairs;
use super::token_kind;
use crate::ir::lowered::NonterminalId;
use crate::ir::program::{Floor, Instruction, Program};

pub struct InstructionWriter<'a> {
    program: &'a Program,
    brackets: &'a BracketPairs,
    records: Vec<InstructionRecord>,
}

impl<'a> InstructionWriter<'a> {
    /// Starts with the instruction that belongs at [`ll1_tables::LEAVE_POSITION`].
    pub fn new(program: &'a Program, brackets: &'a BracketPairs) -> Self {
        Self { program, brackets, records: vec![InstructionRecord::Leave] }
    }

    /// Adds a call of `entry` that must be followed by the end of input. Gives where it starts.
    pub fn add_entry_point(&mut self, entry: NonterminalId) -> InstructionIndex {
        let start = self.next_position();
        self.push_call(entry, Floor::Lowest, false);
        self.records.push(InstructionRecord::Token { kind: END, closer: END });
        self.records.push(InstructionRecord::Return);
        start
    }

    /// Adds a production, whose `body` only reads input. Gives where it starts.
    pub fn add_production(&mut self, id: ProductionId, body: &[Instruction]) -> InstructionIndex {
        let start = self.next_position();
        for (position, &instruction) in body.iter().enumerate() {
            match instruction {
                Instruction::Token(token) => {
                    let closer = self.brackets.closer_at(id, position);
                    self.records.push(InstructionRecord::Token {
                        kind: token_kind(token.terminal()),
                        closer: closer.map_or(END, |closer| token_kind(closer.terminal())),
                    });
                }
                Instruction::Call(callee, floor) => {
                    self.push_call(callee, floor, position + 1 == body.len());
                }
                Instruction::Build { .. } => {}
            }
        }
        self.records.push(InstructionRecord::Return);
        start
    }

    pub fn into_records(self) -> Vec<InstructionRecord> {
        self.records
    }

    fn next_position(&self) -> InstructionIndex {
        self.records.len() as InstructionIndex
    }

    fn push_call(&mut self, callee: NonterminalId, floor: Floor, is_last: bool) {
        let has_stand_in = self.program.nonterminals[callee].recover.is_some();
        let (floor, shown) = match floor {
            Floor::Lowest => (CallFloor::Lowest, callee),
            Floor::Operand { floor, shown } => (CallFloor::Operand(floor), shown),
            Floor::Inherited { banned } => (CallFloor::Inherited { banned }, callee),
        };
        let (callee, shown) = (NonterminalIndex(callee.index()), NonterminalIndex(shown.index()));
        if has_stand_in {
            self.records.push(InstructionRecord::Enter { callee, is_last });
        }
        // `Enter` saves the position to return to, so the call after it need not.
        let is_last = is_last || has_stand_in;
        self.records.push(InstructionRecord::Call { callee, floor, is_last, shown });
    }
}
