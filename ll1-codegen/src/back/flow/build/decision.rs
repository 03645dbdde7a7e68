//! The branches that choose among a nonterminal's productions.

use std::collections::BTreeMap;

use ll1_core::lookahead::Decision;
use ll1_core::{ProductionId, TerminalId};

use super::{Levels, UnitBuilder};
use crate::ir::builder::Level;
use crate::ir::flow::{Block, BlockId, Exit};
use crate::ir::lowered::NonterminalId;

/// The first block of each production of one nonterminal.
type ProductionStarts = BTreeMap<ProductionId, BlockId>;

impl UnitBuilder<'_> {
    /// Makes the code of a pending instance: its productions, and the branch among them.
    pub(super) fn nonterminal(&mut self, id: NonterminalId) {
        let nonterminal = &self.program.nonterminals[id];
        let instance = self.instances[&id].clone();
        // A lone production needs no branch, since it stops by itself on a wrong token. But on the
        // way it might enter a `#[recover]` rule, which would then recover from an error that is
        // outside it. A default production is taken on any token, so there a branch is no help.
        if let [only] = nonterminal.productions[..]
            && (nonterminal.default == Some(only) && nonterminal.lookahead <= 1
                || self.model.rules.iter().all(|rule| rule.recover.is_none()))
        {
            return self.production(only, &instance, instance.start);
        }

        let mut starts = ProductionStarts::new();
        for &production in &nonterminal.productions {
            let start = self.block(Vec::new());
            self.production(production, &instance, start);
            starts.insert(production, start);
        }
        let otherwise = nonterminal.default.map(|default| starts[&default]);
        let has_operators =
            nonterminal.productions.iter().any(|&id| self.program.productions[id].guard.is_some());
        self.unit.blocks[instance.start].exit = match otherwise {
            Some(refused) if has_operators => self.operator_gate(id, starts, refused),
            _ => self.token_match(id, &nonterminal.decisions, &[], &starts, otherwise),
        };
    }

    /// The branch in the loop of an operator rule. It goes to `refused`, which ends the loop, unless
    /// the next token is an operator at or above the floor.
    fn operator_gate(
        &mut self,
        id: NonterminalId,
        mut starts: ProductionStarts,
        refused: BlockId,
    ) -> Exit {
        let nonterminal = &self.program.nonterminals[id];
        let Levels { floor, banned } = self.instances[&id].levels;
        let mut tokens_by_level = BTreeMap::<Level, Vec<TerminalId>>::new();
        for (next, decision) in &nonterminal.decisions {
            let guard = match *decision {
                Decision::Take(production) => self.program.productions[production].guard,
                // Only later tokens tell which operator this is. So the gate always admits it, and
                // the guard of the production that is chosen checks the level.
                Decision::Peek(_) => None,
            };
            let level = guard.map_or(Level::MAX, |guard| guard.level);
            tokens_by_level.entry(level).or_default().push(*next);
        }
        let levels = tokens_by_level.into_iter().map(|(level, tokens)| (tokens, level)).collect();

        // A guard is written only where the gate may not have checked everything.
        for &production in &nonterminal.productions {
            if let Some(guard) = self.program.productions[production].guard
                && (guard.non_associative || nonterminal.lookahead > 1)
            {
                let admitted = starts[&production];
                let guarded = self.branch(Exit::Guard { guard, floor, banned, admitted, refused });
                starts.insert(production, guarded);
            }
        }
        let among_operators = self.token_match(id, &nonterminal.decisions, &[], &starts, None);
        Exit::Gate { levels, floor, admitted: self.branch(among_operators), refused }
    }

    /// A branch on the token after those `seen`. Tokens with equal decisions share an arm, unless the
    /// tokens that those peek at have different contexts.
    fn token_match(
        &mut self,
        id: NonterminalId,
        decisions: &[(TerminalId, Decision)],
        seen: &[TerminalId],
        starts: &ProductionStarts,
        otherwise: Option<BlockId>,
    ) -> Exit {
        let contexts = self.contexts;
        let contexts_after = |next: TerminalId| {
            let seen = [seen, &[next]].concat();
            let later = contexts
                .into_iter()
                .flat_map(|contexts| contexts.peeks.range((id, seen.clone())..));
            Vec::from_iter(
                later
                    .take_while(|((of, path), _)| *of == id && path.starts_with(&seen))
                    .map(|(_, &selector)| selector),
            )
        };
        let mut grouped: Vec<(Vec<TerminalId>, &Decision)> = Vec::new();
        for (next, decision) in decisions {
            match grouped.iter_mut().find(|(tokens, known)| {
                *known == decision && contexts_after(tokens[0]) == contexts_after(*next)
            }) {
                Some((tokens, _)) => tokens.push(*next),
                None => grouped.push((vec![*next], decision)),
            }
        }
        let arms = grouped
            .into_iter()
            .map(|(tokens, decision)| match decision {
                Decision::Take(production) => (tokens, starts[production]),
                Decision::Peek(branches) => {
                    let seen = [seen, &tokens[..1]].concat();
                    let further = self.token_match(id, branches, &seen, starts, None);
                    let block = self.branch(further);
                    if let Some(contexts) = contexts {
                        self.expect(
                            block,
                            contexts.peeks[&(id, seen)],
                            &self.instances[&id].clone(),
                        );
                    }
                    (tokens, block)
                }
            })
            .collect();
        Exit::Match { distance: seen.len(), arms, otherwise, passed: Vec::new() }
    }

    /// A new block that has only this exit.
    fn branch(&mut self, exit: Exit) -> BlockId {
        self.unit.blocks.push(Block { exit, ..Block::default() })
    }
}
