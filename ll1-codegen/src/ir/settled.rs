//! The grammar once `#[rewrite]`, `#[lookahead]` and `#[prefer]` have been applied.

use ll1_core::index::IdVec;
use ll1_core::lean::PushAll;
use ll1_core::lookahead::Decision;
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, ProductionId, TerminalId};

use crate::ir::lowered::NonterminalId;

/// Ids are those of the rewritten grammar, which is the lowered one if nothing asks for a rewrite.
pub struct Settled {
    pub rewritten: Rewritten,
    /// Of the rewritten grammar, before lookahead and preferences. Its left recursions all remain.
    pub analysis: Analysis,
    /// The cells that are decided, in order of token.
    pub decisions: IdVec<NonterminalId, Vec<(TerminalId, Decision)>>,
    /// The clashes that nothing settled.
    pub conflicts: Vec<Conflict>,
    /// Each cell in which `#[prefer]` overruled a production.
    pub overruled: Vec<Overruled>,
}

impl Settled {
    /// For each side of a conflict, the lowered productions that it commits to.
    pub fn origins(&self, conflict: &Conflict) -> [&[ProductionId]; 2] {
        let [one, other] = conflict.productions;
        [&self.rewritten.origins[one], &self.rewritten.origins[other]]
    }

    /// The nonterminals that are still left-recursive.
    pub fn left_recursive(&self) -> Vec<NonterminalId> {
        let mut all = Vec::new();
        for recursion in self.analysis.left_recursions() {
            all.push_copies(&recursion.rules);
        }
        all
    }
}

pub struct Overruled {
    pub next: TerminalId,
    pub winner: ProductionId,
    pub loser: ProductionId,
}
