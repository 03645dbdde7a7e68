//! Makes the blocks of each unit.
//!
//! This file makes the ways into and out of a nonterminal. Between them, `decision` makes the
//! branch among its productions, and `production` the statements of each.
//!
//! The blocks compute every offset and level that anything might ask for. Most are never used, and
//! `liveness` removes them.

mod decision;
mod production;

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::graph::{Components, Graph};
use ll1_tables::Selector;

use super::laps::Laps;
use super::placement::{Placement, Placements};
use crate::ir::builder::Level;
use crate::ir::contexts::ContextPlan;
use crate::ir::flow::{
    Block, BlockId, Entry, Exit, Jump, Operation, RecoveringRule, Statement, Unit, VariableId,
    VariableType,
};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, Ty};
use crate::ir::program::Program;

/// The floor of an ordinary call. It admits every operator, and still refuses any other token,
/// whose level in an [`Exit::Gate`] is 0.
const LOWEST_FLOOR: Level = 1;

/// A unit for each function, then the machine if an entry point is a procedure.
pub fn units(
    model: &Model,
    program: &Program,
    contexts: Option<&ContextPlan>,
    placements: &Placements,
) -> Vec<Unit> {
    let laps = &Laps::new(model, program);
    let build =
        |entries: &[_]| UnitBuilder::new(model, program, contexts, placements, laps).build(entries);
    let mut units: Vec<_> =
        placements.placed_as(Placement::Function).map(|id| build(&[id])).collect();
    let machine_entries: Vec<_> = placements
        .placed_as(Placement::Procedure)
        .filter(|id| program.entries.contains(id))
        .collect();
    if !machine_entries.is_empty() {
        units.push(build(&machine_entries));
    }
    units
}

struct UnitBuilder<'a> {
    model: &'a Model,
    program: &'a Program,
    contexts: Option<&'a ContextPlan>,
    placements: &'a Placements,
    laps: &'a Laps,
    unit: Unit,
    instances: BTreeMap<NonterminalId, Instance>,
    /// The instances whose productions have no blocks yet.
    pending: Vec<NonterminalId>,
    /// The results of [`Operation::Leaf`].
    leaves: BTreeSet<VariableId>,
    /// Each call that pushes a frame: the callee's returning block, and the block that resumes.
    resumes: Vec<(BlockId, BlockId)>,
    /// The returning blocks of the caller and the callee, for each tail call between procedures.
    tail_calls: Vec<(BlockId, BlockId)>,
}

/// The ways into and out of a nonterminal's code, of which there is only ever one copy.
#[derive(Clone)]
struct Instance {
    /// Its first block, whose parameters are `inputs`, `levels`, `follow` and `mark`.
    start: BlockId,
    inputs: Vec<Slot>,
    levels: Levels,
    /// Set if it has a use for its follow.
    follow: Option<VariableId>,
    /// Set if it is in a loop that marks its laps.
    mark: Option<VariableId>,
    /// The block that its value goes to.
    next: BlockId,
    /// The routine that it is, or is inline in.
    routine: NonterminalId,
    /// The block that returns that routine's value.
    returning: BlockId,
}

/// A place on the stack of values, which exists only at compile time.
#[derive(Clone, Copy)]
struct Slot {
    value: VariableId,
    /// The gap at which the value's text begins.
    gap: Gap,
}

/// The space between two tokens. A span runs from the `next_start` of the gap before its text to
/// the `last_end` of the gap after it.
#[derive(Clone, Copy)]
struct Gap {
    last_end: VariableId,
    next_start: VariableId,
}

/// The floor and the banned level that a call runs with: see [`crate::ir::builder::Guard`].
#[derive(Clone, Copy)]
struct Levels {
    floor: VariableId,
    banned: VariableId,
}

impl<'a> UnitBuilder<'a> {
    fn new(
        model: &'a Model,
        program: &'a Program,
        contexts: Option<&'a ContextPlan>,
        placements: &'a Placements,
        laps: &'a Laps,
    ) -> Self {
        Self {
            model,
            program,
            contexts,
            placements,
            laps,
            unit: Unit::default(),
            instances: BTreeMap::new(),
            pending: Vec::new(),
            leaves: BTreeSet::new(),
            resumes: Vec::new(),
            tail_calls: Vec::new(),
        }
    }

    fn build(mut self, entries: &[NonterminalId]) -> Unit {
        for &nonterminal in entries {
            let instance = self.routine(nonterminal, &[]);
            let start = self.block(Vec::new());
            let levels = self.constant_levels(start, LOWEST_FLOOR);
            let follow = instance.follow.map(|_| self.unit.variables.push(VariableType::Context));
            self.unit.blocks[start].parameters.extend(follow);
            let mark = instance.mark.map(|_| self.no_mark(start));
            self.unit.blocks[start].exit = Exit::Jump(instance.enter(&[], levels, follow, mark));
            self.unit.entries.push(Entry { nonterminal, start, returning: instance.returning });
        }
        while let Some(nonterminal) = self.pending.pop() {
            self.nonterminal(nonterminal);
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

        // A value that was parsed closes the recovery on its way out. A stand-in goes straight to
        // `returning`, since the run time has closed it by then.
        let (closing, value) = self.block_taking(&nonterminal.ty);
        self.effect(closing, Operation::CloseRecovery);
        self.jump(closing, returning, vec![value]);
        let instance = self.instantiate(id, inputs, closing, id, returning);
        self.effect(instance.start, Operation::OpenRecovery(self.unit.recovering_rules.len()));
        self.unit.recovering_rules.push(RecoveringRule { rule, returning });
        instance
    }

    /// Makes the nonterminal's first block, with parameters of the types of `arguments`, and leaves
    /// the rest of its code pending.
    fn instantiate(
        &mut self,
        id: NonterminalId,
        arguments: &[Slot],
        next: BlockId,
        routine: NonterminalId,
        returning: BlockId,
    ) -> Instance {
        let variables = &mut self.unit.variables;
        let inputs: Vec<_> = arguments
            .iter()
            .map(|argument| Slot {
                value: variables.push(variables[argument.value].clone()),
                gap: Gap {
                    last_end: variables.push(VariableType::Offset),
                    next_start: variables.push(VariableType::Offset),
                },
            })
            .collect();
        let levels = Levels {
            floor: variables.push(VariableType::Level),
            banned: variables.push(VariableType::Level),
        };
        let needs_follow = self.contexts.is_some_and(|contexts| contexts.needs_follow[id]);
        let follow = needs_follow.then(|| variables.push(VariableType::Context));
        let mark = self.laps.has_mark(id).then(|| variables.push(VariableType::Mark));
        let start = self.block(call_variables(&inputs, levels, follow, mark));
        let instance = Instance { start, inputs, levels, follow, mark, next, routine, returning };
        self.instances.insert(id, instance.clone());
        self.pending.push(id);
        instance
    }

    /// Tells each [`Exit::Return`] which blocks it may resume.
    ///
    /// After a tail call the callee returns for its caller. So procedures that are linked by tail
    /// calls share one returning block, and their other returning blocks jump to it.
    fn connect_returns(&mut self) {
        let mut links = Graph::repeat(Vec::new(), self.unit.blocks.len());
        for &(caller, callee) in &self.tail_calls {
            links[caller].push(callee);
            links[callee].push(caller);
        }
        let components = Components::new(&links);
        let shared = |block| components.around(block)[0];
        for block in links.ids().filter(|&block| shared(block) != block) {
            self.jump(block, shared(block), self.unit.blocks[block].parameters.clone());
        }
        for &(returning, resume) in &self.resumes {
            if let Exit::Return { resumes, .. } = &mut self.unit.blocks[shared(returning)].exit {
                resumes.push(resume);
            }
        }
        for entry in &mut self.unit.entries {
            entry.returning = shared(entry.returning);
        }
        for rule in &mut self.unit.recovering_rules {
            rule.returning = shared(rule.returning);
        }
    }

    /// A new block, which stops the parser until it is given an exit.
    fn block(&mut self, parameters: Vec<VariableId>) -> BlockId {
        self.unit.blocks.push(Block { parameters, ..Block::default() })
    }

    /// A new block, and its one parameter.
    fn block_taking(&mut self, ty: &Ty) -> (BlockId, VariableId) {
        let value = self.unit.variables.push(VariableType::Value(ty.clone()));
        (self.block(vec![value]), value)
    }

    /// Ends `block` with a jump.
    fn jump(&mut self, block: BlockId, target: BlockId, arguments: Vec<VariableId>) {
        self.unit.blocks[block].exit = Exit::Jump(Jump { target, arguments });
    }

    /// Appends a statement with no result.
    fn effect(&mut self, block: BlockId, operation: Operation) {
        self.unit.blocks[block].statements.push(Statement::effect(operation));
    }

    /// Appends a statement, and gives the new variable for its result.
    fn compute(
        &mut self,
        block: BlockId,
        ty: VariableType,
        operation: Operation,
        arguments: Vec<VariableId>,
    ) -> VariableId {
        let result = self.unit.variables.push(ty);
        let statement = Statement { result: Some(result), operation, arguments };
        self.unit.blocks[block].statements.push(statement);
        result
    }

    /// The context or follow that `selector` gives in the code of `instance`.
    fn select(&mut self, block: BlockId, selector: Selector, instance: &Instance) -> VariableId {
        let follow = || instance.follow.expect("a nonterminal that looks at its follow has one");
        let arguments = match selector {
            Selector::Same => return follow(),
            Selector::Row(_) => vec![follow()],
            Selector::Constant(_) => Vec::new(),
        };
        self.compute(block, VariableType::Context, Operation::Select(selector), arguments)
    }

    /// Sets the context of the next token that the lexer reads.
    fn expect(&mut self, block: BlockId, selector: Selector, instance: &Instance) {
        let arguments = vec![self.select(block, selector, instance)];
        self.unit.blocks[block].statements.push(Statement {
            result: None,
            operation: Operation::Expect,
            arguments,
        });
    }

    /// The mark for a call that enters a loop anew.
    fn no_mark(&mut self, block: BlockId) -> VariableId {
        self.compute(block, VariableType::Mark, Operation::NoMark, Vec::new())
    }

    /// This floor, with no level banned.
    fn constant_levels(&mut self, block: BlockId, floor: Level) -> Levels {
        Levels { floor: self.level(block, floor), banned: self.level(block, 0) }
    }

    fn level(&mut self, block: BlockId, level: Level) -> VariableId {
        self.compute(block, VariableType::Level, Operation::Level(level), Vec::new())
    }
}

impl Instance {
    fn enter(
        &self,
        inputs: &[Slot],
        levels: Levels,
        follow: Option<VariableId>,
        mark: Option<VariableId>,
    ) -> Jump {
        Jump { target: self.start, arguments: call_variables(inputs, levels, follow, mark) }
    }
}

/// What a call hands over, in the order of the parameters of [`Instance::start`].
fn call_variables(
    inputs: &[Slot],
    levels: Levels,
    follow: Option<VariableId>,
    mark: Option<VariableId>,
) -> Vec<VariableId> {
    inputs
        .iter()
        .flat_map(|slot| [slot.value, slot.gap.last_end, slot.gap.next_start])
        .chain([levels.floor, levels.banned])
        .chain(follow)
        .chain(mark)
        .collect()
}
