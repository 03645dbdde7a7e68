//! A grammar with every decision made.
//!
//! The back end writes a [`Program`] twice: as Rust code, which parses valid input, and as tables,
//! which the run time interprets to describe errors, recover and trace.

use ll1_core::index::IdVec;
use ll1_core::lookahead::Decision;
use ll1_core::marked::MarkerId;
use ll1_core::{ProductionId, Symbol, TerminalId, TerminalSet};

use crate::ir::builder::{Builder, Guard, Level, Make, Operand};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{RuleId, TokenId, Ty};

/// Nonterminals and productions are numbered as `GRAMMAR` lists them, and all are reachable.
#[derive(Clone)]
pub struct Program {
    pub nonterminals: IdVec<NonterminalId, PlannedNonterminal>,
    pub productions: IdVec<ProductionId, PlannedProduction>,
    pub builders: IdVec<MarkerId, Builder>,
    /// The nonterminal of each of the model's entry points, in that order.
    pub entries: Vec<NonterminalId>,
    pub size: Size,
    pub purpose: Purpose,
}

/// In how many places a grammar takes a token.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Size {
    /// So few that each can have its own copy of the code that skips blanks.
    Small,
    Medium,
    /// So many that the code is written to compile quickly: short, with shared calls where other
    /// grammars have inlined code.
    Large,
}

impl Size {
    pub fn of(productions: &IdVec<ProductionId, PlannedProduction>) -> Self {
        let instructions = productions.iter().flat_map(|production| &production.instructions);
        match instructions.filter(|it| matches!(it, Instruction::Token(_))).count() {
            0..=24 => Self::Small,
            25..=400 => Self::Medium,
            _ => Self::Large,
        }
    }
}

/// The instructions of each production that read input. The interpreter builds no values, so it has no
/// use for the others.
pub type Bodies = IdVec<ProductionId, Vec<Instruction>>;

/// What the code of a program builds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// The values of the rules.
    Values,
    /// A syntax tree. No action runs, and it stops at the first error.
    SyntaxTree,
    /// Nothing. It only tells whether a text is valid.
    Validation,
}

impl Program {
    /// The same decisions, for a *recogniser*: a parser that runs no action and has no stand-ins.
    pub fn recogniser(&self, purpose: Purpose) -> Self {
        let mut program = Self { purpose, ..self.clone() };
        for nonterminal in program.nonterminals.iter_mut() {
            (nonterminal.ty, nonterminal.recover) = (purpose.slot_ty(), None);
        }
        for builder in program.builders.iter_mut() {
            let Builder::Value { operands, kept, make, ty, .. } = builder else { continue };
            *ty = purpose.slot_ty();
            (*make, *kept) = match purpose {
                Purpose::SyntaxTree => (
                    Make::Siblings,
                    (0..*operands).map(|position| Operand { position, conversion: None }).collect(),
                ),
                _ => (Make::Tuple, Vec::new()),
            };
        }
        program
    }

    pub fn bodies(&self) -> Bodies {
        self.productions.map(|production| {
            let reads_input = |instruction: &_| !matches!(instruction, Instruction::Build { .. });
            production.instructions.iter().copied().filter(reads_input).collect()
        })
    }

    /// See [`Size::Large`].
    pub fn is_large(&self) -> bool {
        self.size == Size::Large
    }

    /// See [`Size::Small`].
    pub fn is_small(&self) -> bool {
        self.size == Size::Small
    }

    /// Whether some rule has `#[recover]`.
    pub fn has_stand_ins(&self) -> bool {
        self.nonterminals.iter().any(|nonterminal| nonterminal.recover.is_some())
    }
}

impl Purpose {
    /// The type of every value in a recogniser.
    pub fn slot_ty(self) -> Ty {
        if self == Self::SyntaxTree { Ty::Siblings } else { Ty::Unit }
    }
}

/// A nonterminal, and how to choose among its productions.
#[derive(Clone)]
pub struct PlannedNonterminal {
    /// Unique, and a plain word. For a rule of the user's, its name.
    pub name: String,
    /// How many slots it takes over from its caller. The loop of a list takes one: the list so far.
    pub inputs: usize,
    /// The rule of the user's that it is, or is a part of.
    pub rule: RuleId,
    pub ty: Ty,
    pub productions: Vec<ProductionId>,
    /// What to do on each next token, in order of token. A decision looks at further tokens only
    /// under `#[lookahead]`. A token that is not listed takes the `default`.
    pub decisions: Vec<(TerminalId, Decision)>,
    /// The next tokens that several productions fit, so that `#[prefer]` or `#[lookahead]` decides.
    pub steered: TerminalSet,
    /// The production that can be empty, if there is one. It is taken without looking at FOLLOW: a
    /// wrong token fails soon after, before it is consumed.
    pub default: Option<ProductionId>,
    /// The most tokens that any of its decisions looks at; at least 1.
    pub lookahead: usize,
    /// Whether it is the `EOperand` of an operator rule: see [`Floor`].
    pub is_operand: bool,
    /// Set for a `#[recover]` rule, and for its operand if it has operators. After an error inside
    /// it, the rule's *stand-in* is the value of the call.
    pub recover: Option<RuleId>,
}

/// A production, as the instructions that parse it and build its value.
#[derive(Clone)]
pub struct PlannedProduction {
    pub nonterminal: NonterminalId,
    /// Set for a binary or postfix operator, in the loop of an operator rule.
    pub guard: Option<Guard>,
    pub instructions: Vec<Instruction>,
}

/// One thing that a production does to the input and to a stack of values, whose places are called
/// *slots*.
///
/// `Pair -> "(" Item ")"` is `Token`, `Call`, `Token`, which push a slot each, and then a `Build`,
/// which replaces those three with the `Pair`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    /// Consumes the token, and pushes its value.
    Token(TokenId),
    /// Parses the nonterminal, and replaces its inputs with its value.
    Call(NonterminalId, Floor),
    /// Replaces the builder's operands with the value that it makes. Reads no input.
    Build {
        builder: MarkerId,
        /// How many slots lie above the operands: 0, unless a rewrite has put the builder off.
        beneath: usize,
    },
}

/// The *floor* that a call runs with: the lowest level of operator that it may still take. In
/// `1 * 2 + 3` the operand after `*` has a floor above the level of `+`, and so ends at `2`.
///
/// An operator rule runs as `E -> EOperand ERest`, with `ERest -> op E ERest | ε`. It is analysed,
/// listed and traced in a flat form that has the same language: `ERest -> op EOperand ERest | ε`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floor {
    /// An ordinary call, which may take any operator.
    Lowest,
    /// An operator's call of its own rule, at a floor of at least 1. The flat form has `shown` here.
    Operand { floor: Level, shown: NonterminalId },
    /// The caller's own floor. Such a call is always the last instruction. After a non-associative
    /// operator, `banned` is its level, which must not come next; otherwise it is 0.
    Inherited { banned: Level },
}

impl PlannedProduction {
    /// Its tokens and calls, in order.
    pub fn symbols(&self) -> impl Iterator<Item = Symbol> {
        self.instructions.iter().filter_map(|&instruction| match instruction {
            Instruction::Token(token) => Some(Symbol::Terminal(token.terminal())),
            Instruction::Call(callee, _) => Some(Symbol::Rule(callee)),
            Instruction::Build { .. } => None,
        })
    }
}
