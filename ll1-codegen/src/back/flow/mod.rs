//! Compiles a program to blocks, jumps and typed variables.
//!
//! 1. `placement` says which nonterminals are written in place, which are functions, and which share
//!    the machine that keeps its calls on the heap.
//! 2. `build` runs each production on a stack of slots at compile time, so no such stack is left.
//! 3. `simplify` removes parameters that never vary, and untangles calls from returns.
//! 4. `liveness` drops what nothing uses, and so finds what each frame must hold.
//! 5. In a large grammar, `fuse` joins decisions with the tokens that they take.

mod build;
mod fuse;
mod liveness;
mod placement;
mod simplify;

use std::collections::BTreeSet;

use ll1_core::graph::Graph;
use ll1_core::index::IdVec;
use ll1_core::lean::{PushAll, SliceExt};
use ll1_core::marked::MarkerId;
use ll1_core::{TerminalId, index_type};

use crate::ir::builder::{Guard, Level};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{Model, RuleId, TokenId, Ty};
use crate::ir::program::Program;
use placement::Placements;

pub use crate::back::nesting::BlockId;
index_type! { pub struct VariableId; }

/// Code that is entered by an ordinary call: one function, or the machine with all its procedures.
#[derive(Default)]
pub struct Unit {
    pub entries: Vec<Entry>,
    pub blocks: IdVec<BlockId, Block>,
    pub variables: IdVec<VariableId, Holds>,
    /// The rules with a stand-in, each with the block that returns its value.
    pub catches: Vec<(RuleId, BlockId)>,
}

#[derive(Clone, Copy)]
pub struct Entry {
    pub nonterminal: NonterminalId,
    pub start: BlockId,
    /// The block that returns its value.
    pub finish: BlockId,
}

#[derive(Clone, PartialEq, Eq)]
pub enum Holds {
    Value(Ty),
    Offset,
    Level,
}

#[derive(Clone, Default)]
pub struct Block {
    /// Set by each jump here, in order.
    pub parameters: Vec<VariableId>,
    pub statements: Vec<Statement>,
    pub exit: Exit,
    /// The variables whose values on entry are used, parameters among them. Never one typed `()`.
    pub live: BTreeSet<VariableId>,
}

#[derive(Clone)]
pub struct Statement {
    /// `None` where there is no value, or nothing uses it.
    pub result: Option<VariableId>,
    pub operation: Operation,
    pub arguments: Vec<VariableId>,
}

#[derive(Clone, Copy)]
pub enum Operation {
    /// Consumes the token, or stops the parser.
    Token(TokenId),
    /// Calls the function of another unit.
    Call(NonterminalId),
    /// The arguments are the kept operands, then the ends of the span if an action needs it.
    Build(MarkerId),
    NextStart,
    LastEnd,
    Level(Level),
    /// Stops the parser if the stack is past its limit. It begins each procedure that is called recursively.
    CheckDepth,
    /// Enters the rule at this position in [`Unit::catches`].
    Open(usize),
    Close,
    /// Ends a call that did not count toward the limit on depth.
    Release,
}

#[derive(Clone, Default)]
pub enum Exit {
    /// Stops the parser.
    #[default]
    Stop,
    Jump(Jump),
    /// Branches on the token `distance` after the next. With no `otherwise`, any other stops the parser.
    Match {
        distance: usize,
        arms: Vec<(Vec<TerminalId>, BlockId)>,
        otherwise: Option<BlockId>,
        /// The tokens that it consumes, before their arms begin.
        passed: Vec<TerminalId>,
    },
    /// Lets an operator through if the next token's level is at least the floor. Others have level 0.
    ///
    /// So the many-way branch is taken once for an operator, not once for each operand that ends there.
    Gate {
        levels: Vec<(Vec<TerminalId>, Level)>,
        floor: VariableId,
        admitted: BlockId,
        refused: BlockId,
    },
    /// See [`Guard`].
    Guard {
        guard: Guard,
        floor: VariableId,
        banned: VariableId,
        admitted: BlockId,
        refused: BlockId,
    },
    /// Pushes a frame with what is live at `resume`, whose one parameter is the callee's value.
    Call {
        callee: Jump,
        resume: BlockId,
        is_recursive: bool,
    },
    /// Pops a frame and resumes it. With none left, an entry is finished.
    Return {
        value: VariableId,
        resumes: Vec<BlockId>,
    },
}

#[derive(Clone)]
pub struct Jump {
    pub target: BlockId,
    pub arguments: Vec<VariableId>,
}

pub fn compile(model: &Model, program: &Program) -> Vec<Unit> {
    let placements = Placements::new(program);
    let mut units = build::units(model, program, &placements);
    for unit in &mut units {
        simplify::remove_constant_parameters(unit);
        liveness::prune(unit, model, program);
        simplify::separate_calls_from_returns(unit);
        if program.is_large {
            fuse::pass_in_decisions(unit, model, program);
        }
    }
    units
}

impl Unit {
    /// An edge for each way from one block to another.
    pub fn graph(&self) -> Graph<BlockId> {
        self.blocks.map(|block| block.exit.targets())
    }

    /// The blocks that frames resume.
    pub fn resumes(&self) -> Vec<BlockId> {
        let mut all = Vec::new();
        for block in self.blocks.iter() {
            if let Exit::Return { resumes, .. } = &block.exit {
                all.push_copies(resumes);
            }
        }
        all
    }

    pub fn has_value(&self, variable: VariableId) -> bool {
        self.variables[variable] != Holds::Value(Ty::Unit)
    }

    pub fn is_list(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable], Holds::Value(Ty::List(_)))
    }
}

impl Block {
    /// What the frame that resumes here holds.
    pub fn saved(&self) -> Vec<VariableId> {
        self.carried().filter_vec(|variable| !self.parameters.contains(variable))
    }

    /// What a jump here must bring.
    pub fn carried(&self) -> Vec<VariableId> {
        self.live.iter().cloned().collect::<Vec<_>>()
    }

    /// A measure of its code.
    pub fn weight(&self) -> usize {
        1 + self.statements.len()
    }
}

impl Exit {
    pub fn targets(&self) -> Vec<BlockId> {
        match self {
            Self::Stop => Vec::new(),
            Self::Jump(jump) | Self::Call { callee: jump, .. } => vec![jump.target],
            Self::Match { arms, otherwise, .. } => {
                let mut targets = arms.map_vec(|(_, arm)| *arm);
                targets.push_some(*otherwise);
                targets
            }
            Self::Gate { admitted, refused, .. } | Self::Guard { admitted, refused, .. } => {
                vec![*admitted, *refused]
            }
            Self::Return { resumes, .. } => resumes.clone(),
        }
    }
}
