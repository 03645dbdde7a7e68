//! Finds the loops at which a source of `extern` tokens may forget some.
//!
//! Such a source logs its tokens, so that the interpreter can read them again to describe an error. A
//! *lap* is one time round a loop. Each begins in the same state, so when one does, the laps before it
//! can be cut from the log: `[1, 2, 3 x` has the same error as `[1, 3 x`.
//!
//! That holds if the tokens before the loop still lead to it when the new lap follows them. In an LL(1)
//! grammar they always do. But `#[prefer]` or `#[lookahead]` might give the lap's first token to
//! something on the way there, so a lap that begins with such a *barred* token cuts nothing.

use std::collections::BTreeMap;

use ll1_core::graph::{self, Components, Graph};
use ll1_core::{ProductionId, Symbol, TerminalId, TerminalSet};

use super::placement::is_tail_call;
use crate::ir::lowered::NonterminalId;
use crate::ir::program::{Floor, Instruction, PlannedProduction, Program};

/// A *loop* is a cycle of tail calls. One nonterminal of each is its *head*, where the laps begin.
pub struct Laps {
    loops: Components<NonterminalId>,
    /// The productions that begin a lap, each with the tokens that are barred.
    beginnings: BTreeMap<ProductionId, Vec<TerminalId>>,
}

impl Laps {
    pub fn new(program: &Program) -> Self {
        let goes_on_to = |id: ProductionId| tail_callee(program, &program.productions[id]);
        let tail_calls = program.nonterminals.map(|nonterminal| {
            nonterminal.productions.iter().filter_map(|&id| goes_on_to(id)).collect()
        });
        let loops = Components::new(&tail_calls);
        let begun_by = graph::reversed(&first_calls(program));

        let mut beginnings = BTreeMap::new();
        for id in program.nonterminals.ids().filter(|&id| loops.around(id)[0] == id) {
            for &head in loops.around(id).iter().filter(|&&it| can_be_head(program, it)) {
                let nonterminal = &program.nonterminals[head];
                // The default is taken on any token, so it may be taken on a wrong one.
                let laps = Vec::from_iter(nonterminal.productions.iter().filter(|&&production| {
                    nonterminal.default != Some(production)
                        && goes_on_to(production).is_some_and(|next| loops.together(head, next))
                }));
                if !laps.is_empty() {
                    let barred = barred_tokens(program, head, &begun_by);
                    beginnings.extend(laps.into_iter().map(|&lap| (lap, barred.clone())));
                    break;
                }
            }
        }
        Self { loops, beginnings }
    }

    /// If the production begins a lap, the tokens that are barred.
    pub fn begun_by(&self, production: ProductionId) -> Option<&[TerminalId]> {
        self.beginnings.get(&production).map(Vec::as_slice)
    }

    /// Whether the production's last call stays within its loop.
    pub fn goes_round(&self, program: &Program, production: &PlannedProduction) -> bool {
        tail_callee(program, production)
            .is_some_and(|callee| self.loops.together(production.nonterminal, callee))
    }
}

/// What a production ends by calling, if nothing is left of the caller's state then: not its floor, nor
/// a stand-in that waits.
fn tail_callee(program: &Program, production: &PlannedProduction) -> Option<NonterminalId> {
    let instructions = &production.instructions;
    let last = instructions.iter().rposition(|it| !matches!(it, Instruction::Build { .. }))?;
    let Instruction::Call(callee, Floor::Lowest) = instructions[last] else { return None };
    let recovers = program.nonterminals[production.nonterminal].recover.is_some();
    (!recovers && is_tail_call(program, callee, &instructions[last + 1..])).then_some(callee)
}

/// A head looks at the next token before a lap begins, and has no floor, which could differ from lap
/// to lap.
fn can_be_head(program: &Program, id: NonterminalId) -> bool {
    let productions = &program.nonterminals[id].productions;
    let uses_floor = |production: &PlannedProduction| {
        let inherits = |it: &_| matches!(it, Instruction::Call(_, Floor::Inherited { .. }));
        production.guard.is_some() || production.instructions.iter().any(inherits)
    };
    productions.len() > 1 && !productions.iter().any(|&id| uses_floor(&program.productions[id]))
}

/// The calls that each nonterminal can make before it has taken a token.
fn first_calls(program: &Program) -> Graph<NonterminalId> {
    let mut calls = Graph::repeat(Vec::new(), program.nonterminals.len());
    for production in program.productions.iter() {
        for symbol in production.symbols() {
            let Symbol::Rule(callee) = symbol else { break };
            calls[production.nonterminal].push(callee);
            if program.nonterminals[callee].default.is_none() {
                break;
            }
        }
    }
    calls
}

/// The tokens of the head that are steered on the way to it: by what can be empty, or by what can begin
/// with the head. If the head has only one token, all laps begin alike, and it need not be barred.
fn barred_tokens(
    program: &Program,
    head: NonterminalId,
    begun_by: &Graph<NonterminalId>,
) -> Vec<TerminalId> {
    let decisions = &program.nonterminals[head].decisions;
    if decisions.len() == 1 {
        return Vec::new();
    }
    let leads_to_head = graph::reachable(begun_by, &[head]);
    let mut steered = TerminalSet::new();
    for (id, nonterminal) in program.nonterminals.entries() {
        if leads_to_head[id] || nonterminal.default.is_some() {
            steered.insert_all(&nonterminal.steered);
        }
    }
    decisions.iter().map(|&(token, _)| token).filter(|&token| steered.contains(token)).collect()
}
