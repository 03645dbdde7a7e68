//! Where the code of each nonterminal goes.

use ll1_core::graph::{self, Components, Graph};
use ll1_core::index::IdVec;
use ll1_core::lean::{PushAll, SliceExt};

use crate::back::dominators::Dominators;
use crate::ir::builder::{Builder, Make, Operand};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::Ty;
use crate::ir::program::{Floor, Instruction, Program};

/// The most steps of its callers that inline code may stand beneath. Each may leave a value that is live
/// all through it, so without a bound the code would grow with the square of the grammar.
const MAX_HELD: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// All its calls go on at one point, so they are jumps. This is what turns a list into a loop.
    Inline,
    /// It reaches no cycle, so the grammar bounds the depth of calls.
    Function,
    /// A part of the machine: a call pushes a frame, unless it is in tail position.
    Procedure,
}

/// A *routine* is a nonterminal that is not inline.
pub struct Placements {
    pub of: IdVec<NonterminalId, Placement>,
    /// The calls between routines.
    pub cycles: Components<NonterminalId>,
}

/// A call in a production.
#[derive(Clone, Copy)]
struct Site {
    callee: NonterminalId,
    is_tail: bool,
    passes_floor: bool,
    /// How many steps come before it.
    position: usize,
}

type Sites = IdVec<NonterminalId, Vec<Site>>;

impl Placements {
    pub fn new(program: &Program) -> Self {
        let sites = sites(program);
        let mut is_routine = routines(program, &sites, &[]);
        let too_deep = too_deep(program, &sites, &is_routine);
        if !too_deep.is_empty() {
            is_routine = routines(program, &sites, &too_deep);
        }
        let calls = calls_between_routines(program, &sites, &is_routine);
        let cycles = Components::new(&calls);

        let mut needs_machine = program.nonterminals.ids_where(|id| {
            let nonterminal = &program.nonterminals[id];
            cycles.is_cyclic(id) || nonterminal.inputs > 0 || nonterminal.recover.is_some()
        });
        for sites in sites.iter() {
            needs_machine.push_copies(&callees(sites, |site| site.passes_floor));
        }
        let in_machine = graph::reachable(&graph::reversed(&calls), &needs_machine);

        let place = |id| match (is_routine[id], in_machine[id]) {
            (false, _) => Placement::Inline,
            (true, false) => Placement::Function,
            (true, true) => Placement::Procedure,
        };
        Self { of: IdVec::from_fn(sites.len(), place), cycles }
    }
}

/// Whether the value of `callee` is also that of its production, which has only `rest` left to do.
pub fn is_tail_call(program: &Program, callee: NonterminalId, rest: &[Instruction]) -> bool {
    rest.iter().all(|step| {
        let Instruction::Build { builder, beneath: 0 } = *step else { return false };
        let Builder::Value { operands: operands @ 1.., kept, make: Make::Tuple, .. } =
            &program.builders[builder]
        else {
            return false;
        };
        match kept[..] {
            [] => program.nonterminals[callee].ty == Ty::Unit,
            [only] => only == Operand { position: operands - 1, conversion: None },
            _ => false,
        }
    })
}

fn sites(program: &Program) -> Sites {
    let mut sites = Sites::repeat(Vec::new(), program.nonterminals.len());
    for production in program.productions.iter() {
        for (position, &step) in production.steps.iter().enumerate() {
            if let Instruction::Call(callee, floor) = step {
                let is_tail = is_tail_call(program, callee, &production.steps[position + 1..]);
                sites[production.nonterminal].push(Site {
                    callee,
                    is_tail,
                    passes_floor: floor != Floor::Lowest,
                    position,
                });
            }
        }
    }
    sites
}

fn callees(sites: &[Site], is_wanted: fn(&Site) -> bool) -> Vec<NonterminalId> {
    sites.filter_map_vec(|site| is_wanted(site).then_some(site.callee))
}

/// A nonterminal always returns to the same point exactly when one call, or one other nonterminal,
/// dominates it in the graph of tail calls (Fluet and Weeks, "Contification using dominators").
fn routines(
    program: &Program,
    sites: &Sites,
    forced: &[NonterminalId],
) -> IdVec<NonterminalId, bool> {
    let mut graph = sites.map(|sites| callees(sites, |site| site.is_tail));
    let recovering = sites.ids_where(|id| program.nonterminals[id].recover.is_some());
    let mut roots = [&program.entries, forced, &recovering].concat();
    for sites in sites.iter() {
        for &callee in &callees(sites, |site| !site.is_tail) {
            roots.push(graph.push(vec![callee]));
        }
    }
    let dominators = Dominators::new(&graph, &roots);
    let mut is_routine = IdVec::repeat(false, sites.len());
    for &id in &dominators.order {
        if id.index() < sites.len() {
            is_routine[id] = dominators.parent(id).is_none();
        }
    }
    is_routine
}

/// The inline nonterminals to make routines of, to keep within [`MAX_HELD`].
fn too_deep(
    program: &Program,
    sites: &Sites,
    is_routine: &IdVec<NonterminalId, bool>,
) -> Vec<NonterminalId> {
    let mut too_deep = Vec::new();
    let mut seen = is_routine.clone();
    let mut pending = is_routine.marked().map_vec(|&id| (id, 0));
    while let Some((caller, held)) = pending.pop() {
        for site in &sites[caller] {
            if std::mem::replace(&mut seen[site.callee], true) {
                continue;
            }
            let held = if site.is_tail { held } else { held + site.position };
            // One with inputs would need a frame, which would hold all those values just the same.
            let is_cut = held > MAX_HELD && program.nonterminals[site.callee].inputs == 0;
            too_deep.push_some(is_cut.then_some(site.callee));
            pending.push((site.callee, if is_cut { 0 } else { held }));
        }
    }
    too_deep
}

/// A routine's tail call of itself is a loop, and so is left out.
fn calls_between_routines(
    program: &Program,
    sites: &Sites,
    is_routine: &IdVec<NonterminalId, bool>,
) -> Graph<NonterminalId> {
    let mut calls = Graph::repeat(Vec::new(), sites.len());
    let mut seen = is_routine.clone();
    for &routine in &is_routine.marked() {
        let mut pending = vec![(routine, program.nonterminals[routine].recover.is_none())];
        while let Some((caller, ends_routine)) = pending.pop() {
            for site in &sites[caller] {
                let ends_routine = ends_routine && site.is_tail;
                if !std::mem::replace(&mut seen[site.callee], true) {
                    pending.push((site.callee, ends_routine));
                } else if is_routine[site.callee] && !(ends_routine && site.callee == routine) {
                    calls[routine].push(site.callee);
                }
            }
        }
    }
    calls
}
