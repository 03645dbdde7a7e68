//! The branches that choose among a nonterminal's productions.

use std::collections::BTreeMap;

use ll1_core::lean::SliceExt;
use ll1_core::{ProductionId, TerminalId};

use super::{Builder, Levels};
use crate::back::flow::{Block, BlockId, Exit};
use crate::ir::builder::Level;
use crate::ir::lowered::NonterminalId;
use crate::ir::program::{Choice, Nonterminal};

impl Builder<'_> {
    pub(super) fn decision(&mut self, id: NonterminalId) {
        let nonterminal = &self.program.nonterminals[id];
        let instance = self.instances[&id].clone();
        // A lone production fails by itself on a wrong token; but it must not first open a stand-in.
        if let [only] = nonterminal.productions[..]
            && self.model.rules.iter().all(|rule| rule.recover.is_none())
        {
            return self.production(only, &instance, instance.start);
        }

        let mut starts = BTreeMap::new();
        for &production in &nonterminal.productions {
            let start = self.block(Vec::new());
            self.production(production, &instance, start);
            starts.insert(production, start);
        }
        let otherwise = nonterminal.default.map(|default| starts[&default]);
        let has_operators =
            nonterminal.productions.iter().any(|&id| self.program.productions[id].guard.is_some());
        self.unit.blocks[instance.start].exit = match otherwise {
            Some(refused) if has_operators => {
                self.operator_decision(nonterminal, instance.floor, starts, refused)
            }
            _ => Exit::Match {
                distance: 0,
                arms: self.arms(&nonterminal.choices, 0, &starts),
                otherwise,
                passed: Vec::new(),
            },
        };
    }

    fn operator_decision(
        &mut self,
        nonterminal: &Nonterminal,
        Levels { floor, banned }: Levels,
        mut starts: BTreeMap<ProductionId, BlockId>,
        refused: BlockId,
    ) -> Exit {
        let guard_of = |production| self.program.productions[production].guard;
        let mut levels = BTreeMap::new();
        for (next, choice) in &nonterminal.choices {
            let level = match *choice {
                Choice::Take(production) => guard_of(production).map(|guard| guard.level),
                // Only later tokens tell the level, so the production's own guard must.
                Choice::Peek(_) => None,
            };
            let level = level.unwrap_or(Level::MAX);
            levels.entry(level).or_insert((Vec::new(), level)).0.push(*next);
        }

        for &production in &nonterminal.productions {
            if let Some(guard) = self.program.productions[production].guard
                && (guard.non_associative || nonterminal.lookahead > 1)
            {
                let admitted = starts[&production];
                starts.insert(
                    production,
                    self.branch(Exit::Guard { guard, floor, banned, admitted, refused }),
                );
            }
        }
        let arms = self.arms(&nonterminal.choices, 0, &starts);
        let admitted =
            self.branch(Exit::Match { distance: 0, arms, otherwise: None, passed: Vec::new() });
        Exit::Gate { levels: levels.into_values().collect::<Vec<_>>(), floor, admitted, refused }
    }

    /// One arm for each distinct choice, with all the tokens that make it.
    fn arms(
        &mut self,
        choices: &[(TerminalId, Choice)],
        distance: usize,
        starts: &BTreeMap<ProductionId, BlockId>,
    ) -> Vec<(Vec<TerminalId>, BlockId)> {
        let mut grouped: Vec<(Vec<TerminalId>, &Choice)> = Vec::new();
        for (next, choice) in choices {
            match grouped.iter_mut().find(|(_, known)| *known == choice) {
                Some((tokens, _)) => tokens.push(*next),
                None => grouped.push((vec![*next], choice)),
            }
        }
        let arm = |(tokens, choice): &(Vec<_>, &Choice)| match choice {
            Choice::Take(production) => (tokens.clone(), starts[production]),
            Choice::Peek(branches) => {
                let distance = distance + 1;
                let exit = Exit::Match {
                    distance,
                    arms: self.arms(branches, distance, starts),
                    otherwise: None,
                    passed: Vec::new(),
                };
                (tokens.clone(), self.branch(exit))
            }
        };
        grouped.map_vec(arm)
    }

    fn branch(&mut self, exit: Exit) -> BlockId {
        self.unit.blocks.push(Block { exit, ..Block::default() })
    }
}
