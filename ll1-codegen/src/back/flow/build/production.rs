//! Turns a production's instructions into statements.
//!
//! The instructions work on a stack of slots. Here that stack holds variables, so running them at
//! compile time shows which variables each statement takes, and the parser needs no such stack.

use ll1_core::ProductionId;
use ll1_core::marked::MarkerId;

use super::{Gap, Instance, LOWEST_FLOOR, Levels, Slot, UnitBuilder};
use crate::back::flow::placement::{Placement, is_tail_call};
use crate::ir::builder::{Builder, Make};
use crate::ir::flow::{
    BlockId, CallKind, Exit, Jump, Operation, Statement, VariableId, VariableType,
};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::TokenId;
use crate::ir::program::{Floor, Instruction, Purpose};

/// A long production gets a new block after this many instructions. rustc overflows its stack on
/// thousands of `let`s in one function, and code can be cut into functions only between blocks.
const MAX_INSTRUCTIONS_IN_BLOCK: usize = 100;

/// A call that is about to be made at the end of `block`.
struct PendingCall<'a> {
    caller: &'a Instance,
    callee: NonterminalId,
    block: BlockId,
    inputs: Vec<Slot>,
    floor: Floor,
    /// Set if the callee has a use for its follow.
    follow: Option<VariableId>,
    /// Set if the callee has a mark.
    mark: Option<VariableId>,
}

impl UnitBuilder<'_> {
    /// Makes the code of a production, from `block` to the jump that hands on its value.
    pub(super) fn production(&mut self, id: ProductionId, instance: &Instance, mut block: BlockId) {
        let instructions = &self.program.productions[id].instructions;
        let lap = self.begin_lap(id, instance, block);
        let mut slots = instance.inputs.clone();
        // How many tokens and calls there have been.
        let mut symbols = 0;
        for (position, &instruction) in instructions.iter().enumerate() {
            if (position + 1) % MAX_INSTRUCTIONS_IN_BLOCK == 0 {
                let next = self.block(Vec::new());
                self.jump(block, next, Vec::new());
                block = next;
            }
            match instruction {
                Instruction::Token(token) => {
                    let gap = self.current_gap(block);
                    symbols += 1;
                    if let Some(contexts) = self.contexts {
                        self.expect(block, contexts.contexts[id][symbols], instance);
                    }
                    let value = self.token(block, token);
                    slots.push(Slot { value, gap });
                }
                Instruction::Build { builder, beneath } => {
                    self.build_value(block, &mut slots, builder, beneath);
                }
                Instruction::Call(callee, floor) => {
                    let nonterminal = &self.program.nonterminals[callee];
                    let inputs = slots.split_off(slots.len() - nonterminal.inputs);
                    let gap =
                        inputs.first().map_or_else(|| self.current_gap(block), |first| first.gap);
                    let contexts = self.contexts.filter(|contexts| contexts.needs_follow[callee]);
                    let follow =
                        contexts.map(|it| self.select(block, it.follows[id][symbols], instance));
                    symbols += 1;
                    let is_tail = is_tail_call(self.program, callee, &instructions[position + 1..]);
                    let mark = self
                        .laps
                        .has_mark(callee)
                        .then(|| lap.filter(|_| is_tail).unwrap_or_else(|| self.no_mark(block)));
                    let call = PendingCall {
                        caller: instance,
                        callee,
                        block,
                        inputs,
                        floor,
                        follow,
                        mark,
                    };
                    if is_tail {
                        return self.call(&call, instance.next);
                    }
                    let (next, value) = self.block_taking(&nonterminal.ty);
                    self.call(&call, next);
                    slots.push(Slot { value, gap });
                    block = next;
                }
            }
        }
        self.jump(block, instance.next, slots.iter().map(|slot| slot.value).collect());
    }

    /// Begins a lap, if the production does. Gives the mark that its tail call hands on, if that stays
    /// within a loop.
    fn begin_lap(
        &mut self,
        id: ProductionId,
        instance: &Instance,
        block: BlockId,
    ) -> Option<VariableId> {
        let (laps, mark) = (self.laps, instance.mark?);
        let Some(barred) = laps.begun_by(id) else {
            return laps.goes_round(self.program, id).then_some(mark);
        };
        let operation = Operation::BeginLap(barred.to_vec());
        Some(self.compute(block, VariableType::Mark, operation, vec![mark]))
    }

    /// Consumes a token, and gives the value for its slot.
    fn token(&mut self, block: BlockId, token: TokenId) -> VariableId {
        if self.program.purpose == Purpose::Values {
            let ty = VariableType::Value(self.model.tokens[token].ty.clone());
            return self.compute(block, ty, Operation::Token(token), Vec::new());
        }
        self.effect(block, Operation::Token(token));
        let leaf = self.compute(
            block,
            VariableType::Value(self.program.purpose.slot_ty()),
            Operation::Leaf,
            Vec::new(),
        );
        self.leaves.insert(leaf);
        leaf
    }

    /// Replaces the builder's operands, which lie under the top `beneath` slots, with its value.
    fn build_value(&mut self, block: BlockId, slots: &mut Vec<Slot>, id: MarkerId, beneath: usize) {
        let Builder::Value { operands, kept, make, ty, node } = &self.program.builders[id] else {
            unreachable!("only builders of values become instructions")
        };
        let end = slots.len() - beneath;
        let start = end - operands;
        let gap_after = slots.get(end).map_or_else(|| self.current_gap(block), |above| above.gap);
        let gap = slots[start..end].first().map_or(gap_after, |first| first.gap);

        let mut arguments: Vec<_> =
            kept.iter().map(|operand| slots[start + operand.position].value).collect();
        // No frame need hold what is known to be empty.
        arguments.retain(|argument| !self.leaves.contains(argument));
        let needs_span = match *make {
            Make::Action(id) | Make::Tree(id) => self.model.needs_span(id),
            Make::Siblings => node.is_some(),
            _ => false,
        };
        if needs_span {
            // An empty alternative lies where the last token ended. To ask where the next one
            // starts would make an `extern` lexer read it before the action has run.
            let is_empty = *operands == 0 && !matches!(make, Make::Siblings);
            let first = if is_empty { gap_after.last_end } else { gap.next_start };
            arguments.extend([first, gap_after.last_end]);
        }
        let value = match (make, &kept[..]) {
            // The value is one of the operands, unchanged.
            (Make::Tuple, [only]) if only.conversion.is_none() => arguments[0],
            (Make::Siblings, _) if arguments.len() == 1 => arguments[0],
            _ => {
                let ty = VariableType::Value(ty.clone());
                self.compute(block, ty, Operation::Build(id), arguments)
            }
        };
        slots.splice(start..end, [Slot { value, gap }]);
    }

    /// Ends the call's block so that the callee's value arrives at `next`.
    fn call(&mut self, call: &PendingCall<'_>, next: BlockId) {
        let PendingCall { caller, callee, block, .. } = *call;
        let ty = &self.program.nonterminals[callee].ty;
        match self.placements.by_nonterminal[callee] {
            // Every call of it has the same `next`, so the first one may fix that.
            Placement::Inline => {
                let instance = self.instances.get(&callee).cloned().unwrap_or_else(|| {
                    self.instantiate(callee, &call.inputs, next, caller.routine, caller.returning)
                });
                self.unit.blocks[block].exit = Exit::Jump(self.jump_into(call, &instance));
            }
            Placement::Function if callee != caller.routine => {
                let ty = VariableType::Value(ty.clone());
                let value =
                    self.compute(block, ty, Operation::Call(callee), Vec::from_iter(call.follow));
                self.jump(block, next, vec![value]);
            }
            // A tail call of a procedure, or of a function by itself, needs no frame.
            _ if next == caller.returning => {
                let instance = self.routine(callee, &call.inputs);
                self.tail_calls.push((caller.returning, instance.returning));
                self.unit.blocks[block].exit = Exit::Jump(self.jump_into(call, &instance));
            }
            _ => self.call_with_frame(call, next),
        }
    }

    fn call_with_frame(&mut self, call: &PendingCall<'_>, next: BlockId) {
        let instance = self.routine(call.callee, &call.inputs);
        let kind = self.call_kind(call);
        let (resume, value) = self.block_taking(&self.program.nonterminals[call.callee].ty);
        match kind {
            CallKind::Recursive => self.check_depth_at(instance.start),
            CallKind::Uncounted => self.effect(resume, Operation::EndUncountedCall),
            CallKind::ForStandIn => {
                self.effect(resume, Operation::EndUncountedCall);
                let closing = instance.next;
                self.effect(closing, Operation::DiscardStandInFrame);
                self.jump(closing, next, self.unit.blocks[closing].parameters.clone());
            }
        }
        self.jump(resume, next, vec![value]);
        self.resumes.push((instance.returning, resume));
        self.unit.blocks[call.block].exit =
            Exit::Call { callee: self.jump_into(call, &instance), resume, kind };
    }

    fn call_kind(&self, call: &PendingCall<'_>) -> CallKind {
        let (caller, callee) = (call.caller.routine, call.callee);
        // An operand with a stand-in is a procedure, but no level of nesting beside its rule.
        let [outer, inner] = [caller, callee].map(|id| &self.program.nonterminals[id]);
        let is_own_operand = inner.is_operand
            && !outer.is_operand
            && inner.recover.is_some()
            && inner.recover == outer.recover;
        if is_own_operand && self.placements.only_opens[callee] == Some(caller) {
            CallKind::ForStandIn
        } else if !is_own_operand && self.placements.cycles.together(caller, callee) {
            CallKind::Recursive
        } else {
            CallKind::Uncounted
        }
    }

    /// Makes a procedure begin by checking the depth, unless it does already.
    fn check_depth_at(&mut self, start: BlockId) {
        let statements = &mut self.unit.blocks[start].statements;
        if !matches!(
            statements.first(),
            Some(Statement { operation: Operation::CheckDepth { .. }, .. })
        ) {
            statements.insert(0, Statement::effect(Operation::CheckDepth { unpushed: 0 }));
        }
    }

    /// The jump to the callee's first block, with the call's inputs and levels.
    fn jump_into(&mut self, call: &PendingCall<'_>, callee: &Instance) -> Jump {
        let levels = match call.floor {
            Floor::Lowest => self.constant_levels(call.block, LOWEST_FLOOR),
            Floor::Operand { floor, .. } => self.constant_levels(call.block, floor),
            Floor::Inherited { banned } => {
                Levels { floor: call.caller.levels.floor, banned: self.level(call.block, banned) }
            }
        };
        callee.enter(&call.inputs, levels, call.follow, call.mark)
    }

    /// The gap at which the parser stands after the statements that `block` has so far.
    fn current_gap(&mut self, block: BlockId) -> Gap {
        Gap {
            last_end: self.compute(block, VariableType::Offset, Operation::LastEnd, Vec::new()),
            next_start: self.compute(block, VariableType::Offset, Operation::NextStart, Vec::new()),
        }
    }
}
