//! Finds the loops whose laps the interpreter need not read again.
//!
//! To describe an error, the interpreter reads the tokens that the generated parser took. A *lap* is one
//! time round a loop. Each begins in the same state, so when one does, the laps before it can be *cut*:
//! `[1, 2, 3 x` has the same error as `[1, 3 x`.
//!
//! That holds if the tokens before the loop still lead to it when the new lap follows them. In an LL(1)
//! grammar they always do. But `#[prefer]` or `#[lookahead]` might give the lap's first token to
//! something on the way there, so a lap that begins with such a *barred* token cuts nothing. Nor may
//! a lap begin inside a bracket that a lap can close, since an error shows where an open bracket began.
//!
//! `extern` tokens must be logged to be read again, so every loop cuts its laps from the log. A text is
//! at hand anyway, and a cut only saves time after an error. There, only the outermost loops mark laps.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use ll1_core::graph::{self, Components, Graph};
use ll1_core::{ProductionId, Symbol, TerminalId, TerminalSet};

use super::placement::is_tail_call;
use crate::back::brackets::BracketPairs;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Input, Model};
use crate::ir::program::{Floor, Instruction, PlannedProduction, Program, Purpose};

/// A *loop* is a cycle of tail calls. One nonterminal of each is its *head*, where the laps begin.
pub struct Laps {
    loops: Components<NonterminalId>,
    /// The nonterminals of the loops that mark their laps.
    marked: BTreeSet<NonterminalId>,
    /// The productions that begin a lap, each with the tokens that are barred.
    beginnings: BTreeMap<ProductionId, Vec<TerminalId>>,
}

/// The most loops that mark their laps in a grammar of text. Each adds code to compile.
const MAX_LOOPS_IN_TEXT: usize = 8;

impl Laps {
    pub fn new(model: &Model, program: &Program) -> Self {
        let is_text = matches!(model.input, Input::Text(_));
        // In a small grammar of text a lap is so quick that marking it would slow valid input noticeably.
        if program.purpose != Purpose::Values || is_text && program.is_small() {
            let loops = Components::new(&Graph::default());
            return Self { loops, marked: BTreeSet::new(), beginnings: BTreeMap::new() };
        }
        let tail_calls = program.nonterminals.map(|nonterminal| {
            let productions = nonterminal.productions.iter().map(|&id| &program.productions[id]);
            productions.filter_map(|production| tail_callee(program, production)).collect()
        });
        let loops = Components::new(&tail_calls);
        let mut heads = heads(model, program, &loops);
        if is_text {
            heads = outermost(program, &loops, &heads);
        }

        let begun_by = graph::reversed(&first_calls(program));
        let mut beginnings = BTreeMap::new();
        for &head in &heads {
            let barred = barred_tokens(program, head, &begun_by);
            beginnings.extend(laps_of(program, &loops, head).map(|lap| (lap, barred.clone())));
        }
        Self { marked: members(&loops, &heads), loops, beginnings }
    }

    /// Whether the nonterminal is in a loop that marks its laps.
    pub fn has_mark(&self, nonterminal: NonterminalId) -> bool {
        self.marked.contains(&nonterminal)
    }

    /// If the production begins a lap, the tokens that are barred.
    pub fn begun_by(&self, production: ProductionId) -> Option<&[TerminalId]> {
        self.beginnings.get(&production).map(Vec::as_slice)
    }

    /// Whether the production's last call stays within its loop.
    pub fn goes_round(&self, program: &Program, production: ProductionId) -> bool {
        goes_round(program, &self.loops, production)
    }
}

/// The head of each loop that can have one.
fn heads(
    model: &Model,
    program: &Program,
    loops: &Components<NonterminalId>,
) -> Vec<NonterminalId> {
    let brackets = BracketPairs::new(model, program, &program.bodies());
    let is_fit = |&id: &NonterminalId| {
        !brackets.is_left_to_close(id)
            && can_be_head(program, id)
            && laps_of(program, loops, id).next().is_some()
    };
    let firsts = program.nonterminals.ids().filter(|&id| loops.around(id)[0] == id);
    firsts.filter_map(|first| loops.around(first).iter().copied().find(is_fit)).collect()
}

fn goes_round(program: &Program, loops: &Components<NonterminalId>, id: ProductionId) -> bool {
    let production = &program.productions[id];
    tail_callee(program, production)
        .is_some_and(|callee| loops.together(production.nonterminal, callee))
}

/// The productions that would begin a lap, if this were a head. The default is taken on any token, even
/// a wrong one, so it is never among them.
fn laps_of(
    program: &Program,
    loops: &Components<NonterminalId>,
    head: NonterminalId,
) -> impl Iterator<Item = ProductionId> {
    let head = &program.nonterminals[head];
    head.productions
        .iter()
        .copied()
        .filter(|&id| head.default != Some(id) && goes_round(program, loops, id))
}

/// All the nonterminals in the loops of these heads.
fn members(loops: &Components<NonterminalId>, heads: &[NonterminalId]) -> BTreeSet<NonterminalId> {
    heads.iter().flat_map(|&head| loops.around(head)).copied().collect()
}

/// Those of the heads whose loops an entry point reaches by the fewest calls, and by none from a loop.
fn outermost(
    program: &Program,
    loops: &Components<NonterminalId>,
    heads: &[NonterminalId],
) -> Vec<NonterminalId> {
    let mut found = Vec::new();
    let mut seen = BTreeSet::from_iter(program.entries.iter().copied());
    let mut pending = VecDeque::from(program.entries.clone());
    while found.len() < MAX_LOOPS_IN_TEXT
        && let Some(id) = pending.pop_front()
    {
        if let Some(&head) = heads.iter().find(|&&head| loops.together(head, id)) {
            if !found.contains(&head) {
                found.push(head);
            }
            continue;
        }
        let productions = program.nonterminals[id].productions.iter();
        let symbols = productions.flat_map(|&production| program.productions[production].symbols());
        pending.extend(
            symbols.filter_map(|symbol| symbol.rule()).filter(|&callee| seen.insert(callee)),
        );
    }
    found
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
