//! What each marker of a lowered grammar does when the parser reaches it.
//!
//! Think of the parser as keeping a stack of values, each in a *slot*. A token or a call of a rule
//! leaves one slot. A *marker* is a symbol that reads no input, and its *builder* says how it
//! replaces the topmost slots with one. So `Pair -> "(" Key Value ")"` is lowered to
//! `Pair -> "(" Key Value ")" {m}`, where `{m}` takes four slots and makes a `Pair` of the middle
//! two.

use crate::ir::model::{AlternativeId, GroupId, RuleId, Ty};

/// The rank of a precedence among those of its rule, from 1 for the loosest.
///
/// An operator rule is called with two levels. Its *floor* is the lowest level of operator that it
/// may take: in `1 * 2 + 3`, the call that reads `2` has a floor above that of `+`, and so leaves
/// the `+` to its caller. The *banned* level is that of a `#[nonassoc]` operator which has just
/// been taken, and makes `a < b < c` an error. Level 0 admits every operator as a floor, and bans
/// none.
pub type Level = ll1_tables::Level;

/// The test that an operator must pass once its token is next.
///
/// If `level` is below the floor, the loop over the operators ends. Otherwise, if the operator is
/// `non_associative` and its level is banned, the token is an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Guard {
    pub level: Level,
    pub non_associative: bool,
}

/// What a marker does: it makes a value, or steers the loop over a rule's operators.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Builder {
    /// Replaces the topmost slots with one value.
    Value {
        /// How many slots it takes.
        operands: usize,
        /// Those that go into the value. The others are dropped.
        kept: Vec<Operand>,
        make: Make,
        ty: Ty,
        /// The rule of which it ends an alternative, under `#![syntax_tree]` or if that has a `#[name]`.
        node: Option<RuleId>,
    },
    /// Opens an operator's production. Planning turns it into that production's `guard`.
    Guard(Guard),
    /// Bans the level for the next operator. Planning makes it part of the call that follows.
    Ban(Level),
}

/// One of a builder's slots that goes into its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Operand {
    /// Among the slots that the builder takes, from 0 for the oldest.
    pub position: usize,
    pub conversion: Option<Conversion>,
}

/// What is done to an operand before it goes into the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Conversion {
    /// It goes into an `ll1::Node`, or into the arena.
    Box,
    /// A [`Ty::List`] becomes a `Vec`.
    Finish,
    /// A [`Ty::List`] becomes a slice in the arena.
    FinishInArena,
}

/// What a builder makes of its kept operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Make {
    /// `()`, the one kept operand, or a tuple.
    Tuple,
    /// The value of an option that is absent.
    None,
    /// The value of an option that is present.
    Some,
    /// The value with which every list begins.
    EmptyList,
    /// The first kept operand, a list, with the second appended.
    Push,
    /// The tree rule's struct or variant.
    Tree(AlternativeId),
    /// The variant at this position in the group's enum.
    GroupVariant(GroupId, usize),
    /// The alternative's action, or the check that what it passes on has the rule's type.
    Action(AlternativeId),
    /// In the recogniser of a syntax tree: the nodes in all its operands, under one more node if the
    /// builder has a `node`.
    Siblings,
}
