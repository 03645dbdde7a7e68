//! A grammar with every decision made: what both the direct code and the run time's tables spell out.

use ll1_core::index::IdVec;
pub use ll1_core::lookahead::Decision as Choice;
use ll1_core::marked::MarkerId;
use ll1_core::{ProductionId, TerminalId};

use crate::ir::builder::{Builder, Guard, Level};
use crate::ir::lowered::NonterminalId;
use crate::ir::model::{RuleId, TokenId, Ty};

/// Nonterminals and productions are numbered as `GRAMMAR` lists them, and all are reachable.
pub struct Program {
    pub nonterminals: IdVec<NonterminalId, Nonterminal>,
    pub productions: IdVec<ProductionId, Production>,
    pub builders: IdVec<MarkerId, Builder>,
    /// One for each of the model's entry points, in that order.
    pub entries: Vec<NonterminalId>,
    /// Whether it takes tokens in so many places that its code is written to be short, and not inlined.
    pub is_large: bool,
}

pub struct Nonterminal {
    /// Unique, and a plain word. For a rule of the user's, its name.
    pub name: String,
    /// The slots it takes over from its caller.
    pub inputs: usize,
    pub ty: Ty,
    pub productions: Vec<ProductionId>,
    /// The productions that can be taken for each next token, in order of token. There are several only
    /// under `#[lookahead]`. A token that is not listed takes the `default`.
    pub choices: Vec<(TerminalId, Choice)>,
    /// The production that can be empty, if there is one. It is taken without looking at FOLLOW: a
    /// wrong token fails soon after, before it is consumed.
    pub default: Option<ProductionId>,
    /// How many tokens decide between several productions.
    pub lookahead: usize,
    /// The rule whose stand-in replaces a failed call to this nonterminal.
    pub recover: Option<RuleId>,
}

pub struct Production {
    pub nonterminal: NonterminalId,
    /// Set for a binary or postfix operator, in the loop of an operator rule.
    pub guard: Option<Guard>,
    pub steps: Vec<Instruction>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Instruction {
    Token(TokenId),
    Call(NonterminalId, Floor),
    /// Reads no input. `beneath` slots lie above its operands.
    Build {
        builder: MarkerId,
        beneath: usize,
    },
}

/// The floor that a call runs with.
///
/// An operator rule runs as `E -> EOperand ERest`, with `ERest -> op E ERest | ε`. It is analysed, listed
/// and traced in the flat form that has the same language: `ERest -> op EOperand ERest | ε`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floor {
    /// 0: an ordinary call.
    Lowest,
    /// An operator's call of its own rule, at a floor of at least 1. The flat form has `shown` here.
    Operand { floor: Level, shown: NonterminalId },
    /// The caller's own floor. Always the last step.
    Inherited { banned: Level },
}
