//! Lets a decision pass the token that it has looked at, where that is the first thing its arm does.

use ll1_core::index::IdVec;

use super::{BlockId, Exit, Operation, Statement, Unit};
use crate::ir::builder::{Builder, Make};
use crate::ir::model::{Model, Pattern, TokenId};
use crate::ir::program::Program;

pub fn pass_in_decisions(unit: &mut Unit, model: &Model, program: &Program) {
    let mut ways_in = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
    for block in unit.blocks.iter() {
        for &target in &block.exit.targets() {
            ways_in[target] += 1;
        }
    }
    let finder = Finder { model, program, ways_in };
    for id in unit.blocks.ids() {
        let mut exit = unit.blocks[id].exit.clone();
        let Exit::Match { distance: 0, arms, otherwise, passed } = &mut exit else { continue };
        for (tokens, arm) in arms.iter() {
            if let Some(pass) = finder.first_pass(unit, *arm)
                && tokens[..] == [pass.token.terminal()]
            {
                passed.push(tokens[0]);
                unit.blocks[pass.block].statements.remove(pass.position);
            }
        }
        // Any other token would stop the parser there.
        if let Some(arm) = *otherwise
            && let Some(pass) = finder.first_pass(unit, arm)
            && !arms.iter().any(|(tokens, _)| tokens.contains(&pass.token.terminal()))
        {
            passed.push(pass.token.terminal());
            unit.blocks[pass.block].statements.remove(pass.position);
            arms.push((vec![pass.token.terminal()], arm));
            *otherwise = None;
        }
        unit.blocks[id].exit = exit;
    }
}

struct Finder<'a> {
    model: &'a Model,
    program: &'a Program,
    ways_in: IdVec<BlockId, usize>,
}

/// A statement that consumes a token and keeps nothing of it.
struct Pass {
    token: TokenId,
    block: BlockId,
    position: usize,
}

impl Finder<'_> {
    /// The pass that comes before anything else that could be noticed, in code that only this arm runs.
    fn first_pass(&self, unit: &Unit, mut block: BlockId) -> Option<Pass> {
        while self.ways_in[block] == 1 {
            let statements = &unit.blocks[block].statements;
            if let Some(position) = statements.iter().position(|next| !self.is_silent(next)) {
                let Statement { result: None, operation: Operation::Token(token), .. } =
                    statements[position]
                else {
                    return None;
                };
                let runs_code = matches!(
                    self.model.tokens[token].pattern,
                    Pattern::Extern { value: Some(_), .. }
                );
                return (!runs_code).then_some(Pass { token, block, position });
            }
            let Exit::Jump(jump) = &unit.blocks[block].exit else { return None };
            block = jump.target;
        }
        None
    }

    /// Whether it neither looks at the input nor runs the user's code.
    fn is_silent(&self, statement: &Statement) -> bool {
        match statement.operation {
            Operation::Level(_) => true,
            Operation::Build(builder) => !matches!(
                self.program.builders[builder],
                Builder::Value { make: Make::Action(_), .. }
            ),
            _ => false,
        }
    }
}
