//! Writes the instructions of all entry points and productions into one array.

use ll1_core::ProductionId;
use ll1_tables::{
    CallFloor, Context, END, InstructionContext, InstructionIndex, InstructionRecord,
    NonterminalIndex, Selector,
};

use super::token_kind;
use crate::back::brackets::BracketPairs;
use crate::ir::contexts::ContextPlan;
use crate::ir::lowered::NonterminalId;
use crate::ir::program::{Floor, Instruction, Program};

pub struct InstructionWriter<'a> {
    program: &'a Program,
    brackets: &'a BracketPairs,
    records: Vec<InstructionRecord>,
    plan: Option<&'a ContextPlan>,
    /// One for each of the records, if there is a plan.
    contexts: Vec<InstructionContext>,
}

impl<'a> InstructionWriter<'a> {
    /// Starts with the instruction that belongs at [`ll1_tables::LEAVE_POSITION`].
    pub fn new(
        program: &'a Program,
        plan: Option<&'a ContextPlan>,
        brackets: &'a BracketPairs,
    ) -> Self {
        let mut writer = Self {
            program,
            brackets,
            records: vec![InstructionRecord::Leave],
            plan,
            contexts: Vec::new(),
        };
        writer.note_contexts(|_| outermost(0));
        writer
    }

    /// Adds a call of an entry point, which must be followed by the end of input. Gives where it starts.
    pub fn add_entry_point(&mut self, entry: usize) -> InstructionIndex {
        let start = self.next_position();
        self.push_call(self.program.entries[entry], Floor::Lowest, false);
        self.note_contexts(|plan| outermost(plan.entries[entry]));
        self.records.push(InstructionRecord::Token { kind: END, closer: END });
        self.records.push(InstructionRecord::Return);
        self.note_contexts(|plan| outermost(plan.end));
        start
    }

    /// Adds a production, whose `body` only reads input. Gives the position of each of its symbols,
    /// and then of its end.
    pub fn add_production(
        &mut self,
        id: ProductionId,
        body: &[Instruction],
    ) -> Vec<InstructionIndex> {
        let mut positions = vec![self.next_position()];
        let at = |position: usize| {
            move |plan: &ContextPlan| InstructionContext {
                context: plan.contexts[id][position],
                follow: plan.follows[id][position],
            }
        };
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
            self.note_contexts(at(position));
            positions.push(self.next_position());
        }
        self.records.push(InstructionRecord::Return);
        self.note_contexts(at(body.len()));
        positions
    }

    pub fn into_records(self) -> (Vec<InstructionRecord>, Vec<InstructionContext>) {
        (self.records, self.contexts)
    }

    /// Gives these contexts to the records that have none yet.
    fn note_contexts(&mut self, contexts: impl FnOnce(&ContextPlan) -> InstructionContext) {
        if let Some(plan) = self.plan {
            self.contexts.resize(self.records.len(), contexts(plan));
        }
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

/// For an instruction that is in no production.
fn outermost(context: Context) -> InstructionContext {
    InstructionContext { context: Selector::Constant(context), follow: Selector::Constant(0) }
}
