//! Turns a settled grammar into a [`Program`]: drops what is only there for analysis, and makes
//! floors, guards and defaults explicit.

use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};
use ll1_core::lean::SliceExt;
use ll1_core::marked::{self, MarkedGrammar};
use ll1_core::{ProductionId, Symbol, TerminalId};

use crate::ir::builder::Builder;
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Lowered, Role};
use crate::ir::model::{Model, TokenId};
use crate::ir::program::{Choice, Floor, Instruction, Nonterminal, Production, Program};
use crate::ir::settled::Settled;

/// A grammar that takes tokens in more places than this is large.
const LARGE_GRAMMAR: usize = 400;

/// `settled` must have no conflict left.
pub fn plan(model: &Model, lowered: &Lowered<'_>, settled: &Settled) -> Program {
    let planner = Planner::new(model, lowered, settled);
    let productions = planner.productions.kept.map(|&id| planner.production(id));
    let token_uses = productions.total(|production| {
        production.steps.total(|step| matches!(step, Instruction::Token(_)).into())
    });
    Program {
        is_large: token_uses > LARGE_GRAMMAR,
        nonterminals: planner.nonterminals.kept.map(|&id| planner.nonterminal(id)),
        productions,
        builders: lowered.builders.clone(),
        entries: planner.grammar.plain.starts().map_vec(|&id| planner.nonterminals.of(id)),
    }
}

struct Planner<'a> {
    model: &'a Model,
    lowered: &'a Lowered<'a>,
    settled: &'a Settled,
    grammar: &'a MarkedGrammar,
    nonterminals: Renumbering<NonterminalId>,
    productions: Renumbering<ProductionId>,
    /// The nonterminals that an operand may be running, whose last call must pass the floor on.
    has_floor: IdVec<NonterminalId, bool>,
}

impl<'a> Planner<'a> {
    fn new(model: &'a Model, lowered: &'a Lowered<'a>, settled: &'a Settled) -> Self {
        let grammar = &settled.rewritten.grammar;
        let plain = &grammar.plain;
        let mut calls = plain.call_graph();
        let (mut operands, mut wholes) = (Vec::new(), Vec::new());
        for (operand, nonterminal) in lowered.nonterminals.entries() {
            if let Role::Operand { whole, .. } = nonterminal.role {
                calls[operand].push(whole);
                operands.push(operand);
                wholes.push(whole);
            }
        }
        let mut is_kept = graph::reachable(&calls, plain.starts());
        for &operand in &operands {
            is_kept[operand] = false;
        }

        let mut last_calls = Graph::repeat(Vec::new(), plain.rules().len());
        for (id, body) in grammar.bodies.entries() {
            if let [.., marked::MarkedSymbol::Symbol(Symbol::Rule(callee))] = body[..] {
                last_calls[plain.production(id).rule].push(callee);
            }
        }
        Self {
            model,
            lowered,
            settled,
            grammar,
            nonterminals: Renumbering::new(&is_kept),
            productions: Renumbering::new(
                &plain.all_productions().map_vec(|it| is_kept[it.rule]).into(),
            ),
            has_floor: graph::reachable(&last_calls, &wholes),
        }
    }

    /// What the nonterminal was lowered from; `None` if a rewrite made it.
    fn role(&self, id: NonterminalId) -> Option<Role<'a>> {
        self.lowered.nonterminals.get(id.index()).map(|nonterminal| nonterminal.role)
    }

    fn nonterminal(&self, id: NonterminalId) -> Nonterminal {
        let plain = &self.grammar.plain;
        let owner = &self.lowered.nonterminals[self.settled.rewritten.owners[id]];
        let default = self.default(id);
        let choices =
            self.settled.decisions[id].filter_map_vec(|(next, decision)| match decision {
                Choice::Take(production) if Some(*production) == default => None,
                _ => Some((*next, self.choice(decision))),
            });
        let recovers = matches!(self.role(id), Some(Role::Rule))
            && self.model.rules[owner.rule].recover.is_some();
        Nonterminal {
            name: plain.rule_name(id).trim_start_matches("r#").to_owned(),
            inputs: self.grammar.rules[id].inputs,
            ty: owner.ty.clone(),
            productions: plain.alternatives(id).map_vec(|&id| self.productions.of(id)),
            lookahead: choices.greatest(|(_, choice)| choice.depth()).max(1),
            choices,
            default: default.map(|id| self.productions.of(id)),
            recover: recovers.then_some(owner.rule),
        }
    }

    /// The production that can be empty. If several can, `#[prefer]` has overruled all but one.
    fn default(&self, id: NonterminalId) -> Option<ProductionId> {
        let plain = &self.grammar.plain;
        let is_nullable = |&id: &ProductionId| {
            self.settled.analysis.sets().all_nullable(&plain.production(id).symbols)
        };
        let wins =
            |&&id: &&ProductionId| self.settled.overruled.iter().any(|cell| cell.winner == id);
        let nullable = plain.alternatives(id).filter_vec(is_nullable);
        if let [only] = nullable[..] {
            return Some(only);
        }
        nullable.iter().find(wins).or(nullable.first()).copied()
    }

    fn choice(&self, decision: &Choice) -> Choice {
        match decision {
            Choice::Take(production) => Choice::Take(self.productions.of(*production)),
            Choice::Peek(branches) => {
                Choice::Peek(branches.map_vec(|(next, branch)| (*next, self.choice(branch))))
            }
        }
    }

    fn production(&self, id: ProductionId) -> Production {
        let nonterminal = self.grammar.plain.production(id).rule;
        let body = &self.grammar.bodies[id];
        let (mut guard, mut banned, mut steps) = (None, 0, Vec::new());
        for (position, &step) in body.iter().enumerate() {
            match step {
                marked::MarkedSymbol::Symbol(Symbol::Terminal(terminal)) => {
                    steps.push(Instruction::Token(token(terminal)))
                }
                marked::MarkedSymbol::Symbol(Symbol::Rule(callee)) => {
                    let inherits = self.has_floor[nonterminal] && position + 1 == body.len();
                    steps.push(self.call(
                        callee,
                        if inherits { Floor::Inherited { banned } } else { Floor::Lowest },
                    ));
                }
                marked::MarkedSymbol::Marker { marker, beneath } => {
                    match self.lowered.builders[marker] {
                        Builder::Value { .. } => {
                            steps.push(Instruction::Build { builder: marker, beneath })
                        }
                        Builder::Guard(found) => guard = Some(found),
                        Builder::Ban(level) => banned = level,
                    }
                }
            }
        }
        Production { nonterminal: self.nonterminals.of(nonterminal), guard, steps }
    }

    fn call(&self, callee: NonterminalId, floor: Floor) -> Instruction {
        match self.role(callee) {
            Some(Role::Operand { whole, operands, floor }) => {
                let shown = self.nonterminals.of(operands);
                Instruction::Call(self.nonterminals.of(whole), Floor::Operand { floor, shown })
            }
            _ => Instruction::Call(self.nonterminals.of(callee), floor),
        }
    }
}

fn token(terminal: TerminalId) -> TokenId {
    TokenId::at(terminal.index() - 1)
}

/// Closes the gaps that dropped ids leave.
struct Renumbering<I> {
    /// The old ids, in their new order.
    kept: IdVec<I, I>,
    new: IdVec<I, Option<I>>,
}

impl<I: Id> Renumbering<I> {
    fn new(is_kept: &IdVec<I, bool>) -> Self {
        let mut kept = IdVec::default();
        let new = IdVec::from_fn(is_kept.len(), |old| is_kept[old].then(|| kept.push(old)));
        Self { kept, new }
    }

    fn of(&self, old: I) -> I {
        self.new[old].expect("what is kept refers only to what is kept")
    }
}
