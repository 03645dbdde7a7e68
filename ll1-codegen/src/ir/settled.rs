//! The grammar once `#[rewrite]`, `#[lookahead]` and `#[prefer]` have been applied.
//!
//! A *cell* is a nonterminal together with a token that can come next. It is *decided* if it is
//! known which production to take there, perhaps by looking at further tokens.

use std::collections::BTreeMap;
use std::rc::Rc;

use ll1_core::index::IdVec;
use ll1_core::lookahead::Decision;
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, ProductionId, TerminalId, TerminalSet};

use crate::diagnostic::Place;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::RuleId;

/// The decisions that could be made, and the conflicts that are left.
///
/// Ids are those of the rewritten grammar, which is the lowered one if nothing asks for a rewrite.
/// What a change of [`Steering`] leaves alone is shared, so that trying one is cheap.
#[derive(Clone)]
pub struct Settled {
    pub rewritten: Rc<Rewritten>,
    /// The analysis of the rewritten grammar, which takes no account of lookahead or preferences.
    /// Those cannot settle a left recursion, so each that it lists is an error.
    pub analysis: Rc<Analysis>,
    /// Whether each production has a cell to itself.
    pub is_unrivalled: Rc<IdVec<ProductionId, bool>>,
    pub steering: Steering,
    /// For each cell that several productions fit, what became of it.
    pub rulings: BTreeMap<(NonterminalId, TerminalId), Rc<Ruling>>,
    /// The conflicts that nothing settled.
    pub conflicts: Vec<Conflict>,
}

/// The attributes that decide cells, and leave the rules as they are.
#[derive(Clone)]
pub struct Steering {
    /// For each lowered production, its `#[prefer]`.
    pub prefer: IdVec<ProductionId, Option<Place>>,
    /// For each rule, the `k` of its `#[lookahead(k)]`.
    pub lookahead: IdVec<RuleId, Option<usize>>,
}

/// What the steering makes of one cell.
pub struct Ruling {
    /// The lookahead and the preferences that it was made with.
    pub lookahead: Option<usize>,
    pub preferred: Vec<ProductionId>,
    /// The decision, or the productions that still clash.
    pub outcome: Result<Decision, Vec<ProductionId>>,
    pub overruled: Vec<Overruled>,
}

impl Settled {
    /// The decided cells of a nonterminal, in order of token.
    pub fn decisions(
        &self,
        nonterminal: NonterminalId,
    ) -> impl Iterator<Item = (TerminalId, Decision)> {
        self.analysis.table().row(nonterminal).filter_map(move |(next, cell)| match cell {
            &[only] => Some((next, Decision::Take(only))),
            _ => Some((next, self.rulings[&(nonterminal, next)].outcome.clone().ok()?)),
        })
    }

    /// The tokens of a nonterminal's cells that several productions fit.
    pub fn steered(&self, nonterminal: NonterminalId) -> TerminalSet {
        let row = self.analysis.table().row(nonterminal);
        row.filter(|(_, cell)| cell.len() > 1).map(|(next, _)| next).collect()
    }

    /// Each cell in which `#[prefer]` overruled a production.
    pub fn overruled(&self) -> impl Iterator<Item = &Overruled> {
        self.rulings.values().flat_map(|ruling| &ruling.overruled)
    }

    /// For each side of a conflict, the lowered productions that it commits to.
    pub fn origins(&self, conflict: &Conflict) -> [&[ProductionId]; 2] {
        let [one, other] = conflict.productions;
        [&self.rewritten.origins[one], &self.rewritten.origins[other]]
    }

    /// For each side of a conflict, those of its origins that the other side lacks.
    pub fn own_origins(&self, conflict: &Conflict) -> [Vec<ProductionId>; 2] {
        let [ones, others] = self.origins(conflict);
        [(ones, others), (others, ones)]
            .map(|(these, those)| these.iter().copied().filter(|it| !those.contains(it)).collect())
    }

    /// The nonterminals that are still left-recursive.
    pub fn left_recursive(&self) -> impl Iterator<Item = NonterminalId> {
        self.analysis.left_recursions().iter().flat_map(|recursion| &recursion.rules).copied()
    }
}

/// Two productions fit when `next` comes, and `#[prefer]` has chosen between them.
pub struct Overruled {
    pub next: TerminalId,
    pub winner: ProductionId,
    pub loser: ProductionId,
    /// False if lookahead still gives the loser some inputs.
    pub is_total: bool,
}

/// The production at the end of each branch of a decision.
pub fn taken_by(decision: &Decision) -> Vec<ProductionId> {
    match decision {
        Decision::Take(production) => vec![*production],
        Decision::Peek(branches) => {
            branches.iter().flat_map(|(_, branch)| taken_by(branch)).collect()
        }
    }
}
