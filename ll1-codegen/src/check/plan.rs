//! Turns a settled grammar into a [`Program`].
//!
//! It drops the nonterminals that are only there for analysis, numbers the rest without gaps, and
//! makes floors, guards and default productions explicit.

use ll1_core::graph::{self, Graph};
use ll1_core::index::{Id, IdVec};
use ll1_core::lookahead::Decision;
use ll1_core::marked::{MarkedGrammar, MarkedSymbol};
use ll1_core::{ProductionId, Symbol};

use crate::ir::builder::Builder;
use crate::ir::lowered::{Lowered, NonterminalId, Role};
use crate::ir::model::{Model, TokenId};
use crate::ir::program::{
    Floor, Instruction, PlannedNonterminal, PlannedProduction, Program, Purpose, Size,
};
use crate::ir::settled::Settled;

/// `settled` must have no conflict left.
pub fn plan(model: &Model, lowered: &Lowered<'_>, settled: &Settled) -> Program {
    let planner = Planner::new(model, lowered, settled);
    let starts = planner.grammar.plain.starts();
    let productions = planner.productions.old_ids.map(|&id| planner.production(id));
    Program {
        nonterminals: planner.nonterminals.old_ids.map(|&id| planner.nonterminal(id)),
        size: Size::of(&productions),
        productions,
        builders: lowered.builders.clone(),
        entries: starts.iter().map(|&id| planner.nonterminals.new_id(id)).collect(),
        purpose: Purpose::Values,
    }
}

/// Its methods take ids of the settled grammar. What they give has the ids of the program.
struct Planner<'a> {
    model: &'a Model,
    lowered: &'a Lowered<'a>,
    settled: &'a Settled,
    grammar: &'a MarkedGrammar,
    nonterminals: Renumbering<NonterminalId>,
    productions: Renumbering<ProductionId>,
    /// Whether the nonterminal may run with a floor that its last call must pass on. That is so for
    /// an operator rule that is an operand, and for all that it reaches by last calls.
    has_floor: IdVec<NonterminalId, bool>,
}

impl<'a> Planner<'a> {
    fn new(model: &'a Model, lowered: &'a Lowered<'a>, settled: &'a Settled) -> Self {
        let grammar = &settled.rewritten.grammar;
        let plain = &grammar.plain;

        // The helper for an operand is dropped: a call of it becomes a call of the whole operator
        // rule, with a floor.
        let (operands, wholes): (Vec<_>, Vec<_>) = lowered
            .nonterminals
            .entries()
            .filter_map(|(id, nonterminal)| match nonterminal.role {
                Role::Operand { whole, .. } => Some((id, whole)),
                _ => None,
            })
            .unzip();
        let mut calls = plain.call_graph();
        for (&operand, &whole) in operands.iter().zip(&wholes) {
            calls[operand].push(whole);
        }
        let mut is_kept = graph::reachable(&calls, plain.starts());
        for operand in operands {
            is_kept[operand] = false;
        }
        let is_production_kept =
            plain.all_productions().iter().map(|production| is_kept[production.rule]).collect();

        let mut last_calls = Graph::repeat(Vec::new(), plain.rules().len());
        for (id, body) in grammar.bodies.entries() {
            if let Some(&MarkedSymbol::Symbol(Symbol::Rule(callee))) = body.last() {
                last_calls[plain.production(id).rule].push(callee);
            }
        }
        Self {
            model,
            lowered,
            settled,
            grammar,
            nonterminals: Renumbering::new(&is_kept),
            productions: Renumbering::new(&is_production_kept),
            has_floor: graph::reachable(&last_calls, &wholes),
        }
    }

    /// What the nonterminal was lowered from; `None` if a rewrite made it.
    fn role(&self, id: NonterminalId) -> Option<Role<'a>> {
        self.lowered.nonterminals.get(id.index()).map(|nonterminal| nonterminal.role)
    }

    fn nonterminal(&self, id: NonterminalId) -> PlannedNonterminal {
        let plain = &self.grammar.plain;
        let owner = &self.lowered.nonterminals[self.settled.rewritten.owners[id]];
        let default = self.default_production(id);
        let decisions: Vec<_> = self
            .settled
            .decisions(id)
            .filter(|(_, decision)| default.map(Decision::Take).as_ref() != Some(decision))
            .map(|(next, decision)| (next, self.decision(&decision)))
            .collect();
        let recovers = matches!(self.role(id), Some(Role::Rule | Role::Operands))
            && self.model.rules[owner.rule].recover.is_some();
        let new_id = |production| self.productions.new_id(production);
        PlannedNonterminal {
            name: plain.rule_name(id).trim_start_matches("r#").to_owned(),
            inputs: self.grammar.rules[id].inputs,
            rule: owner.rule,
            ty: owner.ty.clone(),
            productions: plain.alternatives(id).iter().copied().map(new_id).collect(),
            lookahead: decisions.iter().map(|(_, decision)| decision.depth()).fold(1, usize::max),
            decisions,
            steered: self.settled.steered(id),
            default: default.map(new_id),
            is_operand: matches!(self.role(id), Some(Role::Operands)),
            recover: recovers.then_some(owner.rule),
        }
    }

    /// The production that can be empty. If several can, `#[prefer]` has overruled all but one.
    fn default_production(&self, id: NonterminalId) -> Option<ProductionId> {
        let (plain, sets) = (&self.grammar.plain, self.settled.analysis.sets());
        let nullable: Vec<_> = plain
            .alternatives(id)
            .iter()
            .copied()
            .filter(|&production| sets.all_nullable(&plain.production(production).symbols))
            .collect();
        if let [only] = nullable[..] {
            return Some(only);
        }
        let wins = |id| self.settled.overruled().any(|cell| cell.winner == id);
        nullable.iter().find(|&&production| wins(production)).or(nullable.first()).copied()
    }

    fn decision(&self, decision: &Decision) -> Decision {
        match decision {
            Decision::Take(production) => Decision::Take(self.productions.new_id(*production)),
            Decision::Peek(branches) => Decision::Peek(
                branches.iter().map(|(next, branch)| (*next, self.decision(branch))).collect(),
            ),
        }
    }

    fn production(&self, id: ProductionId) -> PlannedProduction {
        let nonterminal = self.grammar.plain.production(id).rule;
        let body = &self.grammar.bodies[id];
        let (mut guard, mut banned, mut instructions) = (None, 0, Vec::new());
        for (position, &symbol) in body.iter().enumerate() {
            match symbol {
                MarkedSymbol::Symbol(Symbol::Terminal(terminal)) => {
                    instructions.push(Instruction::Token(TokenId::of(terminal)));
                }
                MarkedSymbol::Symbol(Symbol::Rule(callee)) => {
                    let inherits = self.has_floor[nonterminal] && position + 1 == body.len();
                    let floor = if inherits { Floor::Inherited { banned } } else { Floor::Lowest };
                    instructions.push(self.call(callee, floor));
                }
                MarkedSymbol::Marker { marker, beneath } => match self.lowered.builders[marker] {
                    Builder::Value { .. } => {
                        instructions.push(Instruction::Build { builder: marker, beneath });
                    }
                    Builder::Guard(found) => guard = Some(found),
                    Builder::Ban(level) => banned = level,
                },
            }
        }
        PlannedProduction {
            nonterminal: self.nonterminals.new_id(nonterminal),
            guard,
            instructions,
        }
    }

    /// A call of `callee` at `floor`, unless the callee is an operand, which has a floor of its own.
    fn call(&self, callee: NonterminalId, floor: Floor) -> Instruction {
        let new_id = |nonterminal| self.nonterminals.new_id(nonterminal);
        match self.role(callee) {
            Some(Role::Operand { whole, operands, floor }) => {
                Instruction::Call(new_id(whole), Floor::Operand { floor, shown: new_id(operands) })
            }
            _ => Instruction::Call(new_id(callee), floor),
        }
    }
}

/// Closes the gaps that dropped ids leave. If 1 is dropped, then 0, 2 and 3 become 0, 1 and 2.
struct Renumbering<I> {
    /// By new id.
    old_ids: IdVec<I, I>,
    /// By old id; `None` for one that is dropped.
    new_ids: IdVec<I, Option<I>>,
}

impl<I: Id> Renumbering<I> {
    fn new(is_kept: &IdVec<I, bool>) -> Self {
        let mut old_ids = IdVec::default();
        let new_ids = is_kept.ids().map(|old| is_kept[old].then(|| old_ids.push(old))).collect();
        Self { old_ids, new_ids }
    }

    fn new_id(&self, old: I) -> I {
        self.new_ids[old].expect("what is kept refers only to what is kept")
    }
}
