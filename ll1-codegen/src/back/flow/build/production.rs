//! Runs a production's steps on a stack of slots, leaving the statements that do them.

use ll1_core::ProductionId;
use ll1_core::lean::{PushAll, SliceExt};
use ll1_core::marked::MarkerId;

use super::{Builder, Gap, Instance, LOWEST_FLOOR, Levels, Slot};
use crate::back::flow::placement::{Placement, is_tail_call};
use crate::back::flow::{BlockId, Exit, Holds, Jump, Operation, Statement, VariableId};
use crate::ir::builder::{Level, Make};
use crate::ir::lowered::NonterminalId;
use crate::ir::program::{Floor, Instruction};

/// Regions are cut between blocks, and rustc overflows its stack on thousands of `let`s in one function.
const MAX_STEPS_IN_BLOCK: usize = 100;

/// A call that is about to be made at the end of `block`.
struct Call<'a> {
    caller: &'a Instance,
    callee: NonterminalId,
    block: BlockId,
    inputs: Vec<Slot>,
    floor: Floor,
}

impl Builder<'_> {
    pub(super) fn production(&mut self, id: ProductionId, instance: &Instance, mut block: BlockId) {
        let steps = &self.program.productions[id].steps;
        let mut slots = instance.inputs.clone();
        for (position, &step) in steps.iter().enumerate() {
            if (position + 1) % MAX_STEPS_IN_BLOCK == 0 {
                let next = self.block(Vec::new());
                self.jump(block, next, Vec::new());
                block = next;
            }
            match step {
                Instruction::Token(token) => {
                    let gap = self.gap(block);
                    let holds = Holds::Value(self.model.tokens[token].ty.clone());
                    let value = self.compute(block, holds, Operation::Token(token), Vec::new());
                    slots.push(Slot { value, gap });
                }
                Instruction::Build { builder, beneath } => {
                    self.build_value(block, &mut slots, builder, beneath)
                }
                Instruction::Call(callee, floor) => {
                    let nonterminal = &self.program.nonterminals[callee];
                    let inputs = slots.split_off(slots.len() - nonterminal.inputs);
                    let gap = inputs.first().map_or_else(|| self.gap(block), |first| first.gap);
                    let call = Call { caller: instance, callee, block, inputs, floor };
                    if is_tail_call(self.program, callee, &steps[position + 1..]) {
                        return self.call(&call, instance.next);
                    }
                    let (next, value) = self.block_taking(&nonterminal.ty);
                    self.call(&call, next);
                    slots.push(Slot { value, gap });
                    block = next;
                }
            }
        }
        self.jump(block, instance.next, slots.map_vec(|slot| slot.value));
    }

    fn build_value(&mut self, block: BlockId, slots: &mut Vec<Slot>, id: MarkerId, beneath: usize) {
        let crate::ir::builder::Builder::Value { operands, kept, make, ty } =
            &self.program.builders[id]
        else {
            unreachable!("the plan keeps only builders of values as steps")
        };
        let end = slots.len() - beneath;
        let start = end - operands;
        let gap_after = slots.get(end).map_or_else(|| self.gap(block), |above| above.gap);
        let gap = slots[start..end].first().map_or(gap_after, |first| first.gap);

        let mut arguments = kept.map_vec(|operand| slots[start + operand.position].value);
        if matches!(*make, Make::Action(id) if self.model.alternatives[id].value.needs_span()) {
            arguments.push_copies(&[gap.next_start, gap_after.last_end]);
        }
        let value = match (make, &kept[..]) {
            (Make::Tuple, [only]) if only.conversion.is_none() => arguments[0],
            _ => self.compute(block, Holds::Value(ty.clone()), Operation::Build(id), arguments),
        };
        slots.replace_range(start..end, Slot { value, gap });
    }

    /// Ends the call's block so that the callee's value arrives at `next`.
    fn call(&mut self, call: &Call<'_>, next: BlockId) {
        let Call { caller, callee, block, .. } = *call;
        let ty = &self.program.nonterminals[callee].ty;
        let ends_routine = next == caller.returning;
        match self.placements.of[callee] {
            Placement::Inline => {
                let instance = self.instances.get(&callee).cloned();
                let instance = instance.unwrap_or_else(|| {
                    self.instantiate(callee, &call.inputs, next, caller.routine, caller.returning)
                });
                self.unit.blocks[block].exit = Exit::Jump(self.entry(call, &instance));
            }
            Placement::Function if callee != caller.routine => {
                let value = self.compute(
                    block,
                    Holds::Value(ty.clone()),
                    Operation::Call(callee),
                    Vec::new(),
                );
                self.jump(block, next, vec![value]);
            }
            _ if ends_routine => {
                let instance = self.routine(callee, &call.inputs);
                self.tail_calls.push((caller.returning, instance.returning));
                self.unit.blocks[block].exit = Exit::Jump(self.entry(call, &instance));
            }
            _ => {
                let instance = self.routine(callee, &call.inputs);
                let is_recursive = self.placements.cycles.together(caller.routine, callee);
                let (resume, value) = self.block_taking(ty);
                if is_recursive {
                    self.check_depth(instance.start);
                } else {
                    self.effect(resume, Operation::Release);
                }
                self.jump(resume, next, vec![value]);
                self.resumes.push((instance.returning, resume));
                self.unit.blocks[block].exit =
                    Exit::Call { callee: self.entry(call, &instance), resume, is_recursive };
            }
        }
    }

    fn check_depth(&mut self, start: BlockId) {
        let statements = &mut self.unit.blocks[start].statements;
        if !matches!(statements[..], [Statement { operation: Operation::CheckDepth, .. }, ..]) {
            let operation = Operation::CheckDepth;
            statements.insert(0, Statement { result: None, operation, arguments: Vec::new() });
        }
    }

    fn entry(&mut self, call: &Call<'_>, callee: &Instance) -> Jump {
        let levels = match call.floor {
            Floor::Lowest => self.constant_levels(call.block, LOWEST_FLOOR),
            Floor::Operand { floor, .. } => self.constant_levels(call.block, floor),
            Floor::Inherited { banned } => {
                Levels { floor: call.caller.floor.floor, banned: self.level(call.block, banned) }
            }
        };
        callee.enter(&call.inputs, levels)
    }

    pub(super) fn constant_levels(&mut self, block: BlockId, floor: Level) -> Levels {
        Levels { floor: self.level(block, floor), banned: self.level(block, 0) }
    }

    fn level(&mut self, block: BlockId, level: Level) -> VariableId {
        self.compute(block, Holds::Level, Operation::Level(level), Vec::new())
    }

    fn gap(&mut self, block: BlockId) -> Gap {
        Gap {
            last_end: self.compute(block, Holds::Offset, Operation::LastEnd, Vec::new()),
            next_start: self.compute(block, Holds::Offset, Operation::NextStart, Vec::new()),
        }
    }
}
