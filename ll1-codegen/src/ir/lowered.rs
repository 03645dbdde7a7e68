//! The grammar as plain BNF, with markers that build its values.
//!
//! Each group, option and list becomes a *helper* nonterminal, named after the rule that it is
//! written in. With the markers (see [`builder`](super::builder)) in braces,
//! `Call -> NAME Arg* ";"` becomes:
//!
//! ```text
//! Call     -> NAME {empty list} CallList ";" {Call}
//! CallList -> Arg {push} CallList | ε
//! ```

use ll1_core::ProductionId;
use ll1_core::index::IdVec;
use ll1_core::marked::{MarkedGrammar, MarkerId};

use crate::diagnostic::Place;
use crate::ir::builder::{Builder, Level};
use crate::ir::model::{AlternativeId, GroupId, Item, RuleId, Ty};

/// A nonterminal of the plain BNF: a rule that the user wrote, or a helper for a part of one.
///
/// `ll1-core` sees only plain BNF, and calls these rules. In this crate a *rule* is always the
/// user's.
pub type NonterminalId = ll1_core::RuleId;

/// The lowered grammar, and what each of its parts stands for in the model.
///
/// The productions of the user's alternatives come first, in the order written, and then the
/// helpers'.
pub struct Lowered<'m> {
    pub grammar: MarkedGrammar,
    pub nonterminals: IdVec<NonterminalId, LoweredNonterminal<'m>>,
    pub origins: IdVec<ProductionId, Origin>,
    pub builders: IdVec<MarkerId, Builder>,
}

/// What is known of a nonterminal besides its productions.
pub struct LoweredNonterminal<'m> {
    /// The rule that it is, or is written in.
    pub rule: RuleId,
    pub role: Role<'m>,
    /// The type of the value that it leaves.
    pub ty: Ty,
}

/// Which part of its rule a nonterminal stands for.
#[derive(Clone, Copy)]
pub enum Role<'m> {
    /// The whole rule. If that has operators, its one production is its `Operands` and then its
    /// `Operators`.
    Rule,
    /// `(X | Y)`.
    Group(GroupId),
    /// `X?`.
    Optional(&'m Item),
    /// A part of `X*` or `X+`, with or without a separator.
    List(&'m Item, ListPart),
    /// The alternatives of an operator rule that do not begin with an operand.
    Operands,
    /// The loop over its binary and postfix operators.
    Operators,
    /// The operand to the right of an operator. For analysis it derives `operands`, but the parser
    /// calls `whole`, the rule itself, with this floor.
    Operand { whole: NonterminalId, operands: NonterminalId, floor: Level },
}

/// A point within a list, by what comes next there. A list has a nonterminal for each that it
/// needs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ListPart {
    /// An element must come. It has one production.
    Element,
    /// An element may come.
    MaybeElement,
    /// A separator may come.
    MaybeSeparator,
}

/// What the user wrote for a production.
#[derive(Clone, Copy)]
pub struct Origin {
    pub source: ProductionSource,
    /// The whole alternative or repetition; the rule's name for [`ProductionSource::Glue`].
    pub place: Place,
    /// Where its `#[prefer]` is, if it has one.
    pub prefer: Option<Place>,
}

/// What it means, in the user's grammar, to take a production.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ProductionSource {
    /// An alternative of a rule.
    Alternative(AlternativeId),
    /// The alternative at this position in the group.
    Group(GroupId, usize),
    /// A repetition or an option goes on.
    Enter,
    /// A repetition, an option or a chain of operators ends.
    Leave,
    /// Nothing that the user wrote: the one production of an operator rule or of a
    /// [`Role::Operand`], which only joins helpers together.
    Glue,
}
