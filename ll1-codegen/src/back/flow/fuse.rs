//! Lets a decision pass the token that it has looked at, where its arm would begin by doing so.
//!
//! In `S -> "if" A | "while" B`, each arm starts with a call that passes its keyword. Once fused,
//! the one call that makes the decision passes either keyword, which is less code to compile.

use ll1_core::index::IdVec;

use crate::ir::builder::{Builder, Make};
use crate::ir::flow::{BlockId, Exit, Operation, Statement, Unit};
use crate::ir::model::{Model, Pattern, TokenId};
use crate::ir::program::Program;

/// Moves tokens out of the statements of arms, and into the `passed` of their [`Exit::Match`].
pub fn pass_tokens_in_decisions(unit: &mut Unit, model: &Model, program: &Program) {
    let mut ways_in = IdVec::<BlockId, usize>::repeat(0, unit.blocks.len());
    for target in unit.blocks.iter().flat_map(|block| block.exit.targets()) {
        ways_in[target] += 1;
    }
    let search = ArmSearch { model, program, ways_in };
    for id in unit.blocks.ids() {
        let mut exit = unit.blocks[id].exit.clone();
        let Exit::Match { distance: 0, arms, otherwise, passed } = &mut exit else { continue };
        for (tokens, arm) in arms.iter() {
            if let Some(leading) = search.leading_token(unit, *arm)
                && *tokens == [leading.token.terminal()]
            {
                passed.push(leading.token.terminal());
                leading.remove_from(unit);
            }
        }
        // If the `otherwise` arm begins with a token, any other would stop the parser there. So it
        // can be an ordinary arm for that token.
        if let Some(arm) = *otherwise
            && let Some(leading) = search.leading_token(unit, arm)
            && !arms.iter().any(|(tokens, _)| tokens.contains(&leading.token.terminal()))
        {
            passed.push(leading.token.terminal());
            arms.push((vec![leading.token.terminal()], arm));
            *otherwise = None;
            leading.remove_from(unit);
        }
        unit.blocks[id].exit = exit;
    }
}

/// The statement with which an arm passes its first token.
struct LeadingToken {
    token: TokenId,
    block: BlockId,
    /// Among the block's statements.
    position: usize,
}

impl LeadingToken {
    fn remove_from(self, unit: &mut Unit) {
        unit.blocks[self.block].statements.remove(self.position);
    }
}

struct ArmSearch<'a> {
    model: &'a Model,
    program: &'a Program,
    /// How many edges lead to each block.
    ways_in: IdVec<BlockId, usize>,
}

impl ArmSearch<'_> {
    /// The token that the arm at `block` passes before it does anything else observable. The search
    /// follows jumps, but not into a block that other code runs too.
    fn leading_token(&self, unit: &Unit, mut block: BlockId) -> Option<LeadingToken> {
        while self.ways_in[block] == 1 {
            let statements = &unit.blocks[block].statements;
            if let Some(position) = statements.iter().position(|next| self.is_observable(next)) {
                let Statement { result: None, operation: Operation::Token(token), .. } =
                    statements[position]
                else {
                    return None;
                };
                let runs_user_code = matches!(
                    self.model.tokens[token].pattern,
                    Pattern::Extern { value: Some(_), .. }
                );
                return (!runs_user_code).then_some(LeadingToken { token, block, position });
            }
            let Exit::Jump(jump) = &unit.blocks[block].exit else { return None };
            block = jump.target;
        }
        None
    }

    /// Whether the statement may look at the input or run the user's code, so that no token can
    /// be passed ahead of it.
    fn is_observable(&self, statement: &Statement) -> bool {
        match statement.operation {
            Operation::Level(_) | Operation::Select(_) | Operation::Leaf | Operation::NoMark => {
                false
            }
            Operation::Build(builder) => matches!(
                self.program.builders[builder],
                Builder::Value { make: Make::Action(_), .. }
                    | Builder::Value { make: Make::Siblings, node: Some(_), .. }
            ),
            _ => true,
        }
    }
}
