//! Where the code of each nonterminal goes.
//!
//! ```text
//! Value -> Number | "[" Value* "]";
//! Range -> Number ".." Number;
//! ```
//!
//! The helper for `Value*` always returns to the `"]"`, so it is written there, *inline*. `Number`
//! returns to several points but never recurses, so it is a *function*. `Value` recurses, so it is
//! a *procedure* of the machine. Functions and procedures together are the *routines*.

use std::mem;

use ll1_core::graph::{self, Components, Graph};
use ll1_core::index::IdVec;

use crate::back::dominators::Dominators;
use crate::ir::builder::{Builder, Make, Operand};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::Ty;
use crate::ir::program::{Floor, Instruction, Program};

/// The most instructions that may come before inline code, in all the productions that are waiting
/// for it. Each may leave a value that is live all through that code, so without a bound the output
/// would grow with the square of the grammar.
const MAX_HELD: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Placement {
    /// All its calls return to the same point, so they are jumps. This turns a list into a loop.
    Inline,
    /// A Rust function. It reaches no cycle, so the grammar bounds the depth of calls.
    Function,
    /// A part of the machine: a call pushes a frame, unless it is a tail call.
    Procedure,
}

pub struct Placements {
    pub by_nonterminal: IdVec<NonterminalId, Placement>,
    /// The components of the graph of calls between routines. A call within one is recursive.
    pub cycles: Components<NonterminalId>,
    /// For a nonterminal with just one call, made before its caller holds any value: that caller.
    /// All that such a call saves is offsets and levels, which can be copied.
    pub only_opens: IdVec<NonterminalId, Option<NonterminalId>>,
}

/// A call in a production.
#[derive(Clone, Copy)]
struct CallSite {
    callee: NonterminalId,
    is_tail: bool,
    passes_floor: bool,
    /// How many instructions come before it.
    position: usize,
}

/// The calls in the productions of each nonterminal.
type CallSites = IdVec<NonterminalId, Vec<CallSite>>;

impl Placements {
    pub fn new(program: &Program) -> Self {
        let sites = call_sites(program);
        let mut is_routine = find_routines(program, &sites, &[]);
        let too_deep = inlined_too_deep(program, &sites, &is_routine);
        if !too_deep.is_empty() {
            is_routine = find_routines(program, &sites, &too_deep);
        }
        let calls = calls_between_routines(program, &sites, &is_routine);
        let cycles = Components::new(&calls);

        // A function does not recurse, takes no slots and no floor, and does not recover. Nor can
        // it call into the machine, so all callers of a procedure are procedures too.
        let unfit_for_function = program.nonterminals.ids().filter(|&id| {
            let nonterminal = &program.nonterminals[id];
            cycles.is_cyclic(id) || nonterminal.inputs > 0 || nonterminal.recover.is_some()
        });
        let given_a_floor =
            sites.iter().flatten().filter(|site| site.passes_floor).map(|site| site.callee);
        let needs_machine: Vec<_> = unfit_for_function.chain(given_a_floor).collect();
        let is_in_machine = graph::reachable(&graph::reversed(&calls), &needs_machine);

        let placement = |id| match (is_routine[id], is_in_machine[id]) {
            (false, _) => Placement::Inline,
            (true, false) => Placement::Function,
            (true, true) => Placement::Procedure,
        };
        let by_nonterminal = sites.ids().map(placement).collect();
        Self { by_nonterminal, cycles, only_opens: only_opens(program, &sites) }
    }

    /// The nonterminals that are placed so, in order.
    pub fn placed_as(&self, placement: Placement) -> impl Iterator<Item = NonterminalId> {
        self.by_nonterminal.ids().filter(move |&id| self.by_nonterminal[id] == placement)
    }
}

/// Whether the value of `callee` is also that of its production, which has only `rest` left to do.
///
/// That is so if all that remains is to drop other slots: `S -> "(" T` may just pass on the `T`.
pub fn is_tail_call(program: &Program, callee: NonterminalId, rest: &[Instruction]) -> bool {
    rest.iter().all(|instruction| {
        let Instruction::Build { builder, beneath: 0 } = *instruction else { return false };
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

fn call_sites(program: &Program) -> CallSites {
    let mut sites = CallSites::repeat(Vec::new(), program.nonterminals.len());
    for production in program.productions.iter() {
        for (position, &instruction) in production.instructions.iter().enumerate() {
            if let Instruction::Call(callee, floor) = instruction {
                sites[production.nonterminal].push(CallSite {
                    callee,
                    is_tail: is_tail_call(
                        program,
                        callee,
                        &production.instructions[position + 1..],
                    ),
                    passes_floor: floor != Floor::Lowest,
                    position,
                });
            }
        }
    }
    sites
}

/// See [`Placements::only_opens`].
fn only_opens(program: &Program, sites: &CallSites) -> IdVec<NonterminalId, Option<NonterminalId>> {
    let mut opened = IdVec::repeat(None, sites.len());
    let mut is_called = IdVec::<NonterminalId, bool>::repeat(false, sites.len());
    for (caller, sites) in sites.entries() {
        for site in sites {
            let is_first_call = !mem::replace(&mut is_called[site.callee], true);
            let holds_nothing = site.position == 0 && program.nonterminals[caller].inputs == 0;
            opened[site.callee] = (is_first_call && holds_nothing).then_some(caller);
        }
    }
    opened
}

/// For each nonterminal, whether it must be a routine. Entry points, `#[recover]` rules and those
/// that are `forced` always are; any other is if it may return to more than one point.
///
/// Take the graph of tail calls, and give each other call a root of its own, with an edge to its
/// callee. A nonterminal always returns to the same point exactly when some other node dominates
/// it there (Fluet and Weeks, "Contification using dominators").
fn find_routines(
    program: &Program,
    sites: &CallSites,
    forced: &[NonterminalId],
) -> IdVec<NonterminalId, bool> {
    let mut graph: Graph<NonterminalId> = sites
        .map(|sites| sites.iter().filter(|site| site.is_tail).map(|site| site.callee).collect());
    let mut roots = [&program.entries, forced].concat();
    roots.extend(sites.ids().filter(|&id| program.nonterminals[id].recover.is_some()));
    for site in sites.iter().flatten().filter(|site| !site.is_tail) {
        roots.push(graph.push(vec![site.callee]));
    }
    let dominators = Dominators::new(&graph, &roots);
    let mut is_routine = IdVec::repeat(false, sites.len());
    for &id in dominators.order.iter().filter(|id| id.index() < sites.len()) {
        is_routine[id] = dominators.parent(id).is_none();
    }
    is_routine
}

/// The inline nonterminals to make routines of, to keep within [`MAX_HELD`].
fn inlined_too_deep(
    program: &Program,
    sites: &CallSites,
    is_routine: &IdVec<NonterminalId, bool>,
) -> Vec<NonterminalId> {
    let mut too_deep = Vec::new();
    let mut seen = is_routine.clone();
    let mut pending: Vec<_> = sites.ids().filter(|&id| is_routine[id]).map(|id| (id, 0)).collect();
    while let Some((caller, held)) = pending.pop() {
        for site in &sites[caller] {
            if mem::replace(&mut seen[site.callee], true) {
                continue;
            }
            let held = if site.is_tail { held } else { held + site.position };
            // A callee with inputs would be a procedure, whose frame would hold all those values
            // just the same.
            if held > MAX_HELD && program.nonterminals[site.callee].inputs == 0 {
                too_deep.push(site.callee);
                pending.push((site.callee, 0));
            } else {
                pending.push((site.callee, held));
            }
        }
    }
    too_deep
}

/// The routines that each routine calls, from its own productions or from code inline in it.
///
/// A routine's tail call of itself is a loop, and so is left out. A `#[recover]` rule makes no such
/// call, since it has yet to close its recovery afterwards.
fn calls_between_routines(
    program: &Program,
    sites: &CallSites,
    is_routine: &IdVec<NonterminalId, bool>,
) -> Graph<NonterminalId> {
    let mut calls = Graph::repeat(Vec::new(), sites.len());
    let mut seen = is_routine.clone();
    for routine in sites.ids().filter(|&id| is_routine[id]) {
        let mut pending = vec![(routine, program.nonterminals[routine].recover.is_none())];
        while let Some((caller, ends_routine)) = pending.pop() {
            for site in &sites[caller] {
                let ends_routine = ends_routine && site.is_tail;
                if !mem::replace(&mut seen[site.callee], true) {
                    pending.push((site.callee, ends_routine));
                } else if is_routine[site.callee] && !(ends_routine && site.callee == routine) {
                    calls[routine].push(site.callee);
                }
            }
        }
    }
    calls
}
