//! Finds which named rules can start with which tokens, in the rest of a production.
//!
//! A rewrite may leave no call of a rule, but it keeps the marker that ends each of its alternatives.
//! So the markers are run on every way through the grammar, as far as they bear on the next token.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::TerminalSet;

use super::progress::Progress;
use crate::ir::builder::Builder;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::Model;
use crate::ir::program::{Instruction, Program};

/// Each way in which some instructions can end, with the next tokens that they read on that way.
pub type Outcomes<'m> = BTreeMap<Progress<'m>, TerminalSet>;

/// A nonterminal, and how it is entered.
type Call<'m> = (NonterminalId, Progress<'m>);

pub struct StartFinder<'m> {
    model: &'m Model,
    program: &'m Program,
    /// What is known so far of each call that has been met. It only grows.
    summaries: BTreeMap<Call<'m>, Outcomes<'m>>,
    callers: BTreeMap<Call<'m>, BTreeSet<Call<'m>>>,
    /// The calls whose summaries may be out of date.
    pending: BTreeSet<Call<'m>>,
}

impl<'m> StartFinder<'m> {
    pub fn new(model: &'m Model, program: &'m Program) -> Self {
        let (summaries, callers, pending) = Default::default();
        Self { model, program, summaries, callers, pending }
    }

    /// The outcomes of `rest`, for a parse that stands in front of it.
    pub fn outcomes(&mut self, rest: &[Instruction]) -> Outcomes<'m> {
        loop {
            let outcomes = self.run(rest, Progress::Unread { fresh: 0 }, None);
            if self.pending.is_empty() {
                return outcomes;
            }
            while let Some(call) = self.pending.pop_last() {
                self.summarise(call);
            }
        }
    }

    fn summarise(&mut self, call: Call<'m>) {
        let (program, (nonterminal, entry)) = (self.program, call);
        let mut summary = Outcomes::new();
        for &id in &program.nonterminals[nonterminal].productions {
            let instructions = &program.productions[id].instructions;
            for (progress, tokens) in self.run(instructions, entry, Some(call)) {
                summary.entry(progress).or_default().insert_all(&tokens);
            }
        }
        if self.summaries[&call] != summary {
            self.summaries.insert(call, summary);
            self.pending.extend(self.callers.get(&call).into_iter().flatten());
        }
    }

    /// Runs instructions with the summaries as they are. They are part of `caller`, if that is given.
    fn run(
        &mut self,
        instructions: &[Instruction],
        entry: Progress<'m>,
        caller: Option<Call<'m>>,
    ) -> Outcomes<'m> {
        let mut outcomes = Outcomes::from([(entry, TerminalSet::new())]);
        for &instruction in instructions {
            for (before, earlier) in std::mem::take(&mut outcomes) {
                for (after, read) in self.step(instruction, before, caller) {
                    outcomes.entry(after).or_default().insert_all(&earlier.union(&read));
                }
            }
        }
        outcomes
    }

    fn step(
        &mut self,
        instruction: Instruction,
        before: Progress<'m>,
        caller: Option<Call<'m>>,
    ) -> Outcomes<'m> {
        let mut read = TerminalSet::new();
        let after = match instruction {
            Instruction::Token(token) => {
                if let Progress::Unread { .. } = before {
                    read.insert(token.terminal());
                }
                before.after_token()
            }
            Instruction::Build { builder, beneath } => match self.program.builders[builder] {
                Builder::Value { operands, node, .. } => {
                    let name = node.and_then(|rule| self.model.rules[rule].message_name.as_deref());
                    before.after_marker(operands, beneath, name)
                }
                Builder::Guard(_) | Builder::Ban(_) => before,
            },
            Instruction::Call(callee, _) => {
                let inputs = self.program.nonterminals[callee].inputs;
                if let Some((entry, kept)) = before.handed_over(inputs) {
                    let summary = self.summary((callee, entry), caller).iter();
                    return summary
                        .map(|(end, read)| (end.handed_back(kept), read.clone()))
                        .collect();
                }
                before.after_marker(inputs, 0, None)
            }
        };
        Outcomes::from([(after, read)])
    }

    /// What is known of a call so far. `caller` is summarised again if that grows.
    fn summary(&mut self, call: Call<'m>, caller: Option<Call<'m>>) -> &Outcomes<'m> {
        self.callers.entry(call).or_default().extend(caller);
        self.summaries.entry(call).or_insert_with(|| {
            self.pending.insert(call);
            Outcomes::new()
        })
    }
}
