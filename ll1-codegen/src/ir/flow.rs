//! The parser as a control-flow graph: blocks, jumps and typed variables.
//!
//! A variable is set by one statement or is a parameter of one block, though later passes may copy that block.
//! Leaving out what nothing uses, `List -> Item*` is a loop that carries the list:
//!
//! ```text
//! start:        empty = build EmptyList; jump head(empty)
//! head(list):   match next token { those that begin Item => more, _ => done }
//! more:         item = call Item; longer = build Push(list, item); jump head(longer)
//! done:         tree = build List(list); jump finish(tree)
//! finish(tree): return tree
//! ```
//!
//! To *stop* is to give up on the input. The parser does not say why: the run time finds that out.
//! To *pass* a token is to consume it without keeping its value.

use std::collections::BTreeSet;

use ll1_core::graph::Graph;
use ll1_core::index::IdVec;
use ll1_core::marked::MarkerId;
use ll1_core::{TerminalId, index_type};
use ll1_tables::Selector;

use crate::ir::builder::{Guard, Level};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{RuleId, TokenId, Ty};

index_type! { pub struct BlockId; }
index_type! { pub struct VariableId; }

/// Code that is entered by an ordinary Rust call.
///
/// A unit is either the function of one nonterminal, or the *machine*. That holds all nonterminals
/// that may recurse, as *procedures* whose calls push a *frame* on a stack on the heap. So no input
/// can overflow the call stack. A parser has at most one machine.
#[derive(Clone, Default)]
pub struct Unit {
    pub entries: Vec<Entry>,
    pub blocks: IdVec<BlockId, Block>,
    pub variables: IdVec<VariableId, VariableType>,
    pub recovering_rules: Vec<RecoveringRule>,
}

/// A nonterminal that code outside the unit may call.
#[derive(Clone, Copy)]
pub struct Entry {
    pub nonterminal: NonterminalId,
    /// Its parameter is the follow, if it needs one.
    pub start: BlockId,
    /// The block that returns its value.
    pub returning: BlockId,
}

/// A `#[recover]` rule.
#[derive(Clone, Copy)]
pub struct RecoveringRule {
    pub rule: RuleId,
    /// The block that returns its value. After an error, the parser goes on here with the stand-in.
    pub returning: BlockId,
}

#[derive(Clone, PartialEq, Eq)]
pub enum VariableType {
    /// The value of a token, a nonterminal or a builder.
    Value(Ty),
    /// A position in the input: one end of a span.
    Offset,
    /// A level of precedence: a floor, or a banned level.
    Level,
    /// A context or a follow: see [`crate::ir::contexts`].
    Context,
    /// What a source knows a loop's earlier laps by: see [`Operation::BeginLap`].
    Mark,
}

/// Statements that run in order, and the way on from them.
#[derive(Clone, Default)]
pub struct Block {
    /// Set from the arguments of each jump here, in order.
    pub parameters: Vec<VariableId>,
    pub statements: Vec<Statement>,
    pub exit: Exit,
    /// The variables whose values on entry are used, here or later. Parameters may be among them;
    /// a variable typed `()` never is.
    pub live: BTreeSet<VariableId>,
}

/// `let result = operation(arguments);`
#[derive(Clone)]
pub struct Statement {
    /// `None` where there is no value, or nothing uses it.
    pub result: Option<VariableId>,
    pub operation: Operation,
    pub arguments: Vec<VariableId>,
}

#[derive(Clone)]
pub enum Operation {
    /// Consumes the token, or stops the parser if another is next.
    Token(TokenId),
    /// Calls the function of another unit. The argument is its follow, if it needs one.
    Call(NonterminalId),
    /// Runs a builder. The arguments are its kept operands, then the two ends of the span if it is
    /// an action or a tree that needs them.
    Build(MarkerId),
    /// The offset at which the next token starts.
    NextStart,
    /// The offset at which the last token ended.
    LastEnd,
    /// The value of a token in a recogniser. It is a constant, since a token holds no node.
    Leaf,
    /// A constant.
    Level(Level),
    /// A context or a follow. The argument is the nonterminal's own follow, unless it is a constant.
    Select(Selector),
    /// Has the lexer read the token after the next, or one that is peeked at, in the argument's context.
    Expect,
    /// The mark of a loop that has made no lap yet. It is a constant.
    NoMark,
    /// Tells the source that a lap begins. The argument is the loop's mark, and the result its new one.
    /// The tokens are those that are barred: see `back::flow::laps`.
    BeginLap(Vec<TerminalId>),
    /// Stops the parser if the stack of frames is past the user's limit on depth. It begins each
    /// procedure that is called recursively, unless `shallow` has moved it to the callers.
    CheckDepth {
        /// How many calls count too, though they have no frame.
        unpushed: usize,
    },
    /// Ends a call that is not recursive, and so was not counted toward that limit.
    EndUncountedCall,
    /// Enters the rule at this position in [`Unit::recovering_rules`]. While it is the innermost
    /// open one, a stop leads to its stand-in.
    OpenRecovery(usize),
    /// Leaves the innermost open rule, which has built its value.
    CloseRecovery,
    /// Removes the frame of a [`CallKind::ForStandIn`], if it was pushed.
    DiscardStandInFrame,
}

/// How a block ends.
#[derive(Clone, Default)]
pub enum Exit {
    /// Stops the parser.
    #[default]
    Stop,
    Jump(Jump),
    /// Branches on a token.
    Match {
        /// Which token: 0 is the next, 1 the one after it.
        distance: usize,
        arms: Vec<(Vec<TerminalId>, BlockId)>,
        /// For any other token. Without it, such a token stops the parser.
        otherwise: Option<BlockId>,
        /// The tokens that the branch itself passes, so that their arms begin after them.
        passed: Vec<TerminalId>,
    },
    /// Goes to `admitted` if the next token's level is at least the floor. A token that is not in
    /// `levels` is no operator, and is always refused.
    ///
    /// This cheap test comes before the `Match` among the operators. So that many-way branch is
    /// taken once for an operator, and not once for each operand that ends before it.
    Gate {
        levels: Vec<(Vec<TerminalId>, Level)>,
        floor: VariableId,
        admitted: BlockId,
        refused: BlockId,
    },
    /// Checks the level of an operator that has been chosen, as [`Guard`] describes.
    Guard {
        guard: Guard,
        floor: VariableId,
        banned: VariableId,
        admitted: BlockId,
        refused: BlockId,
    },
    /// Calls a procedure: pushes a frame with what is live at `resume`, and jumps to the callee.
    Call {
        callee: Jump,
        /// Where the caller goes on. Its one parameter is the callee's value.
        resume: BlockId,
        kind: CallKind,
    },
    /// Pops a frame, and goes on at the one of `resumes` that it was pushed for. With no frame
    /// left, the value is that of an entry.
    Return {
        value: VariableId,
        resumes: Vec<BlockId>,
    },
}

#[derive(Clone, Copy)]
pub enum CallKind {
    /// The callee may lead back to the caller. Only such calls count as depth.
    Recursive,
    Uncounted,
    /// Only a stand-in returns through the frame, so only a source that recovers pushes it. A value
    /// that was parsed jumps back, after [`Operation::DiscardStandInFrame`].
    ForStandIn,
}

#[derive(Clone)]
pub struct Jump {
    pub target: BlockId,
    /// One for each of the target's parameters.
    pub arguments: Vec<VariableId>,
}

impl Unit {
    /// An edge for each way from one block to another.
    pub fn graph(&self) -> Graph<BlockId> {
        self.blocks.map(|block| block.exit.targets())
    }

    /// The same, without the edges of returns.
    pub fn graph_until_return(&self) -> Graph<BlockId> {
        self.blocks.map(|block| match &block.exit {
            Exit::Return { .. } => Vec::new(),
            exit => exit.targets(),
        })
    }

    /// For each block, whether it begins a procedure that is called, or returns from one.
    pub fn boundaries(&self) -> IdVec<BlockId, bool> {
        let mut is_boundary = IdVec::repeat(false, self.blocks.len());
        for (id, block) in self.blocks.entries() {
            match &block.exit {
                Exit::Call { callee, .. } => is_boundary[callee.target] = true,
                Exit::Return { .. } => is_boundary[id] = true,
                _ => {}
            }
        }
        is_boundary
    }

    /// The blocks at which the unit is entered: at the start, and with a stand-in.
    pub fn entrances(&self) -> Vec<BlockId> {
        let starts = self.entries.iter().map(|entry| entry.start);
        let after_recovery = self.recovering_rules.iter().map(|rule| rule.returning);
        Vec::from_iter(BTreeSet::from_iter(starts.chain(after_recovery)))
    }

    /// The blocks at which a caller goes on after a procedure has returned.
    pub fn resumes(&self) -> impl Iterator<Item = BlockId> {
        self.blocks.iter().flat_map(|block| block.exit.resumes()).copied()
    }

    /// Whether there is anything to store: `false` for a variable typed `()`.
    pub fn has_value(&self, variable: VariableId) -> bool {
        self.variables[variable] != VariableType::Value(Ty::Unit)
    }

    /// Whether the variable is a list that is still being read.
    pub fn is_list(&self, variable: VariableId) -> bool {
        matches!(self.variables[variable], VariableType::Value(Ty::List(_)))
    }
}

impl Block {
    /// All that is live on entry, which every way here must bring.
    pub fn carried(&self) -> impl Iterator<Item = VariableId> {
        self.live.iter().copied()
    }

    /// What is live on entry, apart from parameters. A frame that resumes here holds just this.
    pub fn saved(&self) -> impl Iterator<Item = VariableId> {
        self.carried().filter(|variable| !self.parameters.contains(variable))
    }

    /// Replaces each variable that it sets or reads.
    pub fn rename(&mut self, mut new_name: impl FnMut(VariableId) -> VariableId) {
        let results = self.statements.iter_mut().flat_map(|statement| &mut statement.result);
        for variable in self.parameters.iter_mut().chain(results) {
            *variable = new_name(*variable);
        }
        self.rename_uses(new_name);
    }

    /// Replaces each variable where it is read.
    pub fn rename_uses(&mut self, mut new_name: impl FnMut(VariableId) -> VariableId) {
        let mut rename = |variable: &mut VariableId| *variable = new_name(*variable);
        for statement in &mut self.statements {
            statement.arguments.iter_mut().for_each(&mut rename);
        }
        match &mut self.exit {
            Exit::Jump(jump) | Exit::Call { callee: jump, .. } => {
                jump.arguments.iter_mut().for_each(&mut rename);
            }
            Exit::Guard { floor, banned, .. } => {
                rename(floor);
                rename(banned);
            }
            Exit::Gate { floor, .. } => rename(floor),
            Exit::Return { value, .. } => rename(value),
            Exit::Stop | Exit::Match { .. } => {}
        }
    }

    /// A rough measure of its code: one for each statement, and one for the exit.
    pub fn weight(&self) -> usize {
        1 + self.statements.len()
    }
}

impl Statement {
    /// A statement that takes nothing and gives nothing.
    pub fn effect(operation: Operation) -> Self {
        Self { result: None, operation, arguments: Vec::new() }
    }
}

impl Exit {
    /// The blocks that may run next.
    pub fn targets(&self) -> Vec<BlockId> {
        match self {
            Self::Stop => Vec::new(),
            Self::Jump(jump) | Self::Call { callee: jump, .. } => vec![jump.target],
            Self::Match { arms, otherwise, .. } => {
                arms.iter().map(|&(_, arm)| arm).chain(*otherwise).collect()
            }
            Self::Gate { admitted, refused, .. } | Self::Guard { admitted, refused, .. } => {
                vec![*admitted, *refused]
            }
            Self::Return { resumes, .. } => resumes.clone(),
        }
    }

    /// Replaces the targets of a jump or a branch. Calls and returns stay as they are.
    pub fn redirect(&mut self, new_target: impl Fn(BlockId) -> BlockId) {
        match self {
            Self::Jump(jump) => jump.target = new_target(jump.target),
            Self::Match { arms, otherwise, .. } => {
                for arm in arms.iter_mut().map(|(_, arm)| arm).chain(otherwise) {
                    *arm = new_target(*arm);
                }
            }
            Self::Gate { admitted, refused, .. } | Self::Guard { admitted, refused, .. } => {
                (*admitted, *refused) = (new_target(*admitted), new_target(*refused));
            }
            Self::Stop | Self::Call { .. } | Self::Return { .. } => {}
        }
    }

    /// The targets of a `Return`. Any other exit has none.
    pub fn resumes(&self) -> &[BlockId] {
        match self {
            Self::Return { resumes, .. } => resumes,
            _ => &[],
        }
    }
}
