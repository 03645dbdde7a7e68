//! The grammar as plain BNF, with markers that build its values.

use ll1_core::ProductionId;
use ll1_core::index::IdVec;
use ll1_core::marked::{MarkedGrammar, MarkerId};

use crate::diagnostic::Place;
use crate::ir::builder::{Builder, Level};
use crate::ir::model::{AlternativeId, GroupId, Item, RuleId, Ty};

/// A nonterminal of the plain BNF: a rule that the user wrote, or a helper for a part of one.
///
/// `ll1-core` sees only plain BNF, and calls these rules. In this crate a *rule* is always the user's.
pub type NonterminalId = ll1_core::RuleId;

/// The user's alternatives are in the order written, before the productions of helpers.
pub struct Lowered<'m> {
    pub grammar: MarkedGrammar,
    pub nonterminals: IdVec<NonterminalId, LoweredNonterminal<'m>>,
    pub origins: IdVec<ProductionId, Origin>,
    pub builders: IdVec<MarkerId, Builder>,
}

pub struct LoweredNonterminal<'m> {
    /// The rule that it is, or is written in.
    pub rule: RuleId,
    pub role: Role<'m>,
    pub ty: Ty,
}

#[derive(Clone, Copy)]
pub enum Role<'m> {
    /// A rule of the user's. With operators it is `Operands Operators`.
    Rule,
    Group(GroupId),
    /// `X?`.
    Optional(&'m Item),
    /// A part of `X*` or `X+`, with or without a separator.
    List(&'m Item, ListPart),
    /// The alternatives of an operator rule that do not begin with an operand.
    Operands,
    /// The loop over its binary and postfix operators.
    Operators,
    /// An operator's last operand. It is analysed as `operands`, and run as `whole` at this floor.
    Operand {
        whole: NonterminalId,
        operands: NonterminalId,
        floor: Level,
    },
}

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
    pub source: Source,
    /// The whole alternative or repetition; the rule's name for [`Source::Glue`].
    pub place: Place,
    pub prefer: Option<Place>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Alternative(AlternativeId),
    /// The alternative at this position in the group.
    Group(GroupId, usize),
    /// A repetition or an option goes on.
    Enter,
    /// A repetition, an option or a chain of operators ends.
    Leave,
    /// The only production of an operator rule or of an operand.
    Glue,
}
