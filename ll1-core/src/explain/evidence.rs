//! What the searches find.

use crate::{Grammar, LeftCall, ProductionId, RuleId, Symbol, TerminalId};

/// One clashing cell of a problem, chosen for its short example, and what is known of it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Evidence {
    /// The terminal that comes next.
    pub terminal: TerminalId,
    /// Two or more productions that fit, each with the reason.
    pub choices: Vec<(ProductionId, Cause)>,
    /// `None` if no input gets there, or the shortest is enormous.
    pub example: Option<Example>,
    /// About all of the problem's conflicts.
    pub verdict: Option<Verdict>,
}

/// A shortest input that reaches a decision, and how it can go on.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Example {
    /// The start symbol whose sentences these are.
    pub start: RuleId,
    /// The terminals before the decision.
    pub read: Vec<TerminalId>,
    /// For each choice, a shortest rest of the sentence that takes it. Each starts with the clashing
    /// terminal, or is empty if that is the end of input.
    pub completions: Vec<Vec<TerminalId>>,
}

/// Why a production fits when a terminal comes next.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Cause {
    /// It can start with the terminal: the chain from one of its symbols down to that.
    First(Vec<Link>),
    /// It can be empty, and the terminal can follow its rule.
    Follow {
        /// A use of the rule, then a use of the rule that this can end, and so on outwards.
        uses: Vec<Link>,
        /// The chain from a symbol after the last use down to the terminal. Empty for the end of input.
        first: Vec<Link>,
    },
}

/// One symbol of one production.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Link {
    /// The production.
    pub production: ProductionId,
    /// The position of the symbol in it.
    pub position: usize,
}

/// How deep a conflict goes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// No parser could decide.
    Ambiguous(Ambiguity),
    /// This many tokens decide (strong LL(k)), and no fewer.
    DecidedBy(usize),
    /// The most lookahead that there is does not decide: two choices fit these terminals.
    Undecided(Vec<TerminalId>),
}

/// A sentence with two parse trees.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Ambiguity {
    /// The sentence.
    pub input: Vec<TerminalId>,
    /// Each tree as its leftmost derivation from a start symbol.
    pub derivations: [Vec<ProductionId>; 2],
}

impl Link {
    /// The symbol itself.
    pub fn symbol(self, grammar: &Grammar) -> Symbol {
        grammar.production(self.production).symbols[self.position]
    }

    pub(super) fn of_call(call: &LeftCall) -> Self {
        Self { production: call.production, position: call.position }
    }

    /// The rule whose production this is.
    pub(super) fn rule(self, grammar: &Grammar) -> RuleId {
        grammar.production(self.production).rule
    }

    /// The symbols before this one in its production.
    pub(super) fn before(self, grammar: &Grammar) -> &[Symbol] {
        &grammar.production(self.production).symbols[..self.position]
    }

    /// The symbols after this one in its production.
    pub(super) fn after(self, grammar: &Grammar) -> &[Symbol] {
        &grammar.production(self.production).symbols[self.position + 1..]
    }
}
