//! What each marker of a lowered grammar does when the parser reaches it.

use crate::ir::model::{AlternativeId, GroupId, Ty};

/// A rank among the precedences of one rule, from 1. Level 0 admits every operator and bans none.
pub type Level = u16;

/// A call runs with a *floor* and a *banned* level. Once an operator's production is chosen: below the
/// floor, the nonterminal takes its `default` instead; else, if `non_associative` and at the banned
/// level, the token is an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Guard {
    pub level: Level,
    pub non_associative: bool,
}

/// Makes one value from the topmost slots, or steers an operator loop.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Builder {
    Value {
        operands: usize,
        kept: Vec<Operand>,
        make: Make,
        ty: Ty,
    },
    /// Becomes [`Production::guard`], so no [`Instruction`] has it.
    Guard(Guard),
    /// Becomes [`Floor::Inherited`], so no [`Instruction`] has it.
    Ban(Level),
}

/// One of a builder's slots that goes into its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Operand {
    pub position: usize,
    pub conversion: Option<Conversion>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Conversion {
    /// It goes into an `ll1::Node`.
    Box,
    /// A [`Ty::List`] becomes a `Vec`.
    Finish,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Make {
    /// `()`, the one kept operand, or a tuple.
    Tuple,
    None,
    Some,
    EmptyList,
    /// The first kept operand, a list, with the second appended.
    Push,
    /// The tree rule's struct or variant.
    Tree(AlternativeId),
    /// The variant at this position in the group's enum.
    GroupVariant(GroupId, usize),
    /// The alternative's action, or the check that what it passes on has the rule's type.
    Action(AlternativeId),
}
