//! Grammars whose productions also say how values are built, so that a rewrite can keep them.
//!
//! A *marker* is a symbol that reads no input and stands for building a value. So
//! `Sum -> Sum "+" Term => { … }` is the production `Sum -> Sum "+" Term {add}`, and a rewrite
//! moves `{add}` about as it does any other symbol.
//!
//! Think of the values as living on a stack, one in each *slot*:
//!
//! - A terminal pushes one slot.
//! - A rule replaces its [`inputs`](MarkedRule::inputs), of which most have none, with one slot.
//! - A marker replaces its operands with one slot. `{add}` has three.
//!
//! To *put off* a marker is to move it later in its production. `{add} x` becomes `x {add}`, where
//! the marker must reach [`beneath`](MarkedSymbol::Marker::beneath) the slot of `x` for its
//! operands.

use crate::index::IdVec;
use crate::{Grammar, ProductionId, RuleId, Symbol, index_type};

index_type! {
    /// A marker. Equal ids do the same thing, so a rewrite may share them.
    pub struct MarkerId;
}

/// A grammar with markers among its symbols.
#[derive(Clone, Debug, Default)]
pub struct MarkedGrammar {
    /// The grammar without the markers.
    pub plain: Grammar,
    /// The productions of `plain` with their markers.
    pub bodies: IdVec<ProductionId, Vec<MarkedSymbol>>,
    /// What a rewrite must know of each rule of `plain`.
    pub rules: IdVec<RuleId, MarkedRule>,
    /// What a rewrite must know of each marker.
    pub markers: IdVec<MarkerId, Marker>,
}

/// One element of a marked production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum MarkedSymbol {
    /// A terminal or a rule.
    Symbol(Symbol),
    /// A marker, which reads no input.
    Marker {
        /// Which one.
        marker: MarkerId,
        /// How many slots lie above its operands. Only a marker that a rewrite has put off has any.
        beneath: usize,
    },
}

/// How a marker may be moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Marker {
    /// Only builds a value, so it may be put off past anything.
    Pure {
        /// The slots it takes.
        operands: usize,
    },
    /// Runs the user's code, so it may be put off, but never past another action.
    Action {
        /// The slots it takes.
        operands: usize,
    },
    /// Steers the parser. It takes and leaves no slot, and nothing moves across it.
    Pinned,
}

/// How a rule may be rewritten.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct MarkedRule {
    /// The slots that it takes over from its caller. For example, the rule that loops over the
    /// elements of a list takes the list so far.
    pub inputs: usize,
    /// Whether its productions may be restructured.
    pub rewrite: bool,
    /// Whether calls to it must stay calls: they are never replaced by its alternatives, nor by
    /// calls of another rule that has the same alternatives.
    pub opaque: bool,
}

impl MarkedGrammar {
    /// Adds a rule, as yet without productions.
    pub fn add_rule(&mut self, name: impl Into<String>, rule: MarkedRule) -> RuleId {
        self.rules.push(rule);
        self.plain.add_rule(name)
    }

    /// Adds an alternative to `rule`.
    pub fn add_production(&mut self, rule: RuleId, body: Vec<MarkedSymbol>) -> ProductionId {
        let symbols = MarkedSymbol::symbols(&body);
        self.bodies.push(body);
        self.plain.add_production(rule, symbols)
    }
}

impl MarkedSymbol {
    /// The terminals and rules of `body`, without its markers.
    pub fn symbols(body: &[Self]) -> Vec<Symbol> {
        body.iter().filter_map(|marked| marked.symbol()).collect()
    }

    /// The terminal or rule, if this is one.
    pub fn symbol(self) -> Option<Symbol> {
        match self {
            Self::Symbol(symbol) => Some(symbol),
            Self::Marker { .. } => None,
        }
    }
}

/// A marked grammar after rewriting, and where each part came from.
///
/// Terminals and markers keep their ids. So do the rules, with new rules after them; one that
/// nothing calls any more is left without productions.
#[derive(Clone, Debug)]
pub struct Rewritten {
    /// The new grammar.
    pub grammar: MarkedGrammar,
    /// For each rule, its *owner*: the rule of the old grammar whose job it does or finishes, and
    /// whose type its value therefore has. `Sum` owns `SumRest`, and an old rule owns itself.
    pub owners: IdVec<RuleId, RuleId>,
    /// For each production, its *origins*: the old productions that the parser has chosen by taking
    /// it, outermost first. Where it stands for several that share a prefix, it has those of all.
    /// Empty only for the production that ends a removed left recursion.
    pub origins: IdVec<ProductionId, Vec<ProductionId>>,
    /// The steps of search that it took, for callers that rewrite many times on one budget.
    pub effort: usize,
    /// Whether a pass used up its steps, so that it may have left what it could rewrite alone.
    pub ran_out: bool,
}
