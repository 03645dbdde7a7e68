//! Makes the blocks of each unit: here the ways into and out of a nonterminal.

mod decision;
mod production;

use std::collections::BTreeMap;

use ll1_core::graph::{Components, Graph};
use ll1_core::lean::{PushAll, SliceExt};

use super::placement::{Placement, Placements};
use super::{Block, BlockId, Entry, Exit, Holds, Jump, Operation, Statement, Unit, VariableId};
use crate::ir::builder::Level;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, Ty};
use crate::ir::program::Program;

/// The floor that admits every operator, and still no other token.
const LOWEST_FLOOR: Level = 1;

pub fn units(model: &Model, program: &Program, placements: &Placements) -> Vec<Unit> {
    let placed = |wanted| placements.of.ids_where(|id| placements.of[id] == wanted);
    let mut entries = placed(Placement::Function).map_vec(|&id| vec![id]);
    let machine = placed(Placement::Procedure).filter_vec(|id| program.entries.contains(id));
    if !machine.is_empty() {
        entries.push(machine);
    }
    let build = |entries: &Vec<_>| {
        let builder = Builder {
            model,
            program,
            placements,
            unit: Unit::default(),
            instances: BTreeMap::new(),
            pending: Vec::new(),
            resumes: Vec::new(),
            tail_calls: Vec::new(),
        };
        builder.build(entries)
    };
    entries.map_vec(build)
}

struct Builder<'a> {
    model: &'a Model,
    program: &'a Program,
    placements: &'a Placements,
    unit: Unit,
    instances: BTreeMap<NonterminalId, Instance>,
    /// The instances whose productions have no blocks yet.
    pending: Vec<NonterminalId>,
    /// Each call that pushes a frame: the callee's returning block, and the block that resumes.
    resumes: Vec<(BlockId, BlockId)>,
    /// The returning blocks of the caller and the callee, for each tail call between procedures.
    tail_calls: Vec<(BlockId, BlockId)>,
}

/// The one copy of a nonterminal's code.
#[derive(Clone)]
struct Instance {
    start: BlockId,
    inputs: Vec<Slot>,
    floor: Levels,
    /// Where its value goes.
    next: BlockId,
    /// The routine that it is, or is written in.
    routine: NonterminalId,
    /// That routine's returning block.
    returning: BlockId,
}

/// A value, and the gap between tokens at which its text begins.
#[derive(Clone, Copy)]
struct Slot {
    value: VariableId,
    gap: Gap,
}

/// Liveness drops these wherever no action asks for a span.
#[derive(Clone, Copy)]
struct Gap {
    last_end: VariableId,
    next_start: VariableId,
}

#[derive(Clone, Copy)]
struct Levels {
    floor: VariableId,
    banned: VariableId,
}

impl Builder<'_> {
    fn build(mut self, entries: &[NonterminalId]) -> Unit {
        for &nonterminal in entries {
            let instance = self.routine(nonterminal, &[]);
            let start = self.block(Vec::new());
            let levels = self.constant_levels(start, LOWEST_FLOOR);
            self.unit.blocks[start].exit = Exit::Jump(instance.enter(&[], levels));
            self.unit.entries.push(Entry { nonterminal, start, finish: instance.returning });
        }
        while let Some(nonterminal) = self.pending.pop() {
            self.decision(nonterminal);
        }
        self.connect_returns();
        self.unit
    }

    /// The instance of a routine, made at its first call.
    fn routine(&mut self, id: NonterminalId, inputs: &[Slot]) -> Instance {
        if let Some(instance) = self.instances.get(&id) {
            return instance.clone();
        }
        let nonterminal = &self.program.nonterminals[id];
        let (returning, value) = self.block_taking(&nonterminal.ty);
        self.unit.blocks[returning].exit = Exit::Return { value, resumes: Vec::new() };
        let Some(rule) = nonterminal.recover else {
            return self.instantiate(id, inputs, returning, id, returning);
        };

        let (closing, value) = self.block_taking(&nonterminal.ty);
        self.effect(closing, Operation::Close);
        self.jump(closing, returning, vec![value]);
        let instance = self.instantiate(id, inputs, closing, id, returning);
        self.effect(instance.start, Operation::Open(self.unit.catches.len()));
        self.unit.catches.push((rule, returning));
        instance
    }

    fn instantiate(
        &mut self,
        id: NonterminalId,
        arguments: &[Slot],
        next: BlockId,
        routine: NonterminalId,
        returning: BlockId,
    ) -> Instance {
        let variables = &mut self.unit.variables;
        let input = |argument: &Slot| Slot {
            value: variables.push(variables[argument.value].clone()),
            gap: Gap {
                last_end: variables.push(Holds::Offset),
                next_start: variables.push(Holds::Offset),
            },
        };
        let inputs = arguments.map_vec(input);
        let floor =
            Levels { floor: variables.push(Holds::Level), banned: variables.push(Holds::Level) };
        let start = self.block(flatten(&inputs, floor));
        let instance = Instance { start, inputs, floor, next, routine, returning };
        self.instances.insert(id, instance.clone());
        self.pending.push(id);
        instance
    }

    /// After a tail call the callee returns for its caller, so the two share one returning block.
    fn connect_returns(&mut self) {
        let mut sharing = Graph::repeat(Vec::new(), self.unit.blocks.len());
        for &(caller, callee) in &self.tail_calls {
            sharing[caller].push(callee);
            sharing[callee].push(caller);
        }
        let components = Components::new(&sharing);
        let shared = |block| components.around(block)[0];
        for &block in &sharing.ids_where(|block| shared(block) != block) {
            self.jump(block, shared(block), self.unit.blocks[block].parameters.clone());
        }
        for &(returning, resume) in &self.resumes {
            if let Exit::Return { resumes, .. } = &mut self.unit.blocks[shared(returning)].exit {
                resumes.push(resume);
            }
        }
        for entry in &mut self.unit.entries {
            entry.finish = shared(entry.finish);
        }
        for (_, returning) in &mut self.unit.catches {
            *returning = shared(*returning);
        }
    }

    fn block(&mut self, parameters: Vec<VariableId>) -> BlockId {
        self.unit.blocks.push(Block { parameters, ..Block::default() })
    }

    fn block_taking(&mut self, ty: &Ty) -> (BlockId, VariableId) {
        let value = self.unit.variables.push(Holds::Value(ty.clone()));
        (self.block(vec![value]), value)
    }

    fn jump(&mut self, block: BlockId, target: BlockId, arguments: Vec<VariableId>) {
        self.unit.blocks[block].exit = Exit::Jump(Jump { target, arguments });
    }

    fn effect(&mut self, block: BlockId, operation: Operation) {
        self.unit.blocks[block].statements.push(Statement {
            result: None,
            operation,
            arguments: Vec::new(),
        });
    }

    fn compute(
        &mut self,
        block: BlockId,
        holds: Holds,
        operation: Operation,
        arguments: Vec<VariableId>,
    ) -> VariableId {
        let result = self.unit.variables.push(holds);
        self.unit.blocks[block].statements.push(Statement {
            result: Some(result),
            operation,
            arguments,
        });
        result
    }
}

impl Instance {
    fn enter(&self, inputs: &[Slot], levels: Levels) -> Jump {
        Jump { target: self.start, arguments: flatten(inputs, levels) }
    }
}

fn flatten(slots: &[Slot], levels: Levels) -> Vec<VariableId> {
    let mut variables = Vec::new();
    for slot in slots {
        variables.push_copies(&[slot.value, slot.gap.last_end, slot.gap.next_start]);
    }
    variables.push_copies(&[levels.floor, levels.banned]);
    variables
}
