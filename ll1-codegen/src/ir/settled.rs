//! The grammar once `#[rewrite]`, `#[lookahead]` and `#[prefer]` have been applied.
//!
//! A *cell* is a nonterminal together with a token that can come next. It is *decided* if it is
//! known which production to take there, perhaps by looking at further tokens.

use ll1_core::index::IdVec;
use ll1_core::lookahead::Decision;
use ll1_core::marked::Rewritten;
use ll1_core::{Analysis, Conflict, ProductionId, TerminalId};

use crate::ir::lowered::NonterminalId;

/// The decisions that could be made, and the conflicts that are left.
///
/// Ids are those of the rewritten grammar, which is the lowered one if nothing asks for a rewrite.
pub struct Settled {
    pub rewritten: Rewritten,
    /// The analysis of the rewritten grammar, which takes no account of lookahead or preferences.
    /// Those cannot settle a left recursion, so each that it lists is an error.
    pub analysis: Analysis,
    /// The decided cells of each nonterminal, in order of token.
    pub decisions: IdVec<NonterminalId, Vec<(TerminalId, Decision)>>,
    /// The conflicts that nothing settled.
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
    pub fn left_recursive(&self) -> impl Iterator<Item = NonterminalId> {
        self.analysis.left_recursions().iter().flat_map(|recursion| &recursion.rules).copied()
    }
}

/// Two productions fit when `next` comes, and `#[prefer]` has chosen between them.
pub struct Overruled {
    pub next: TerminalId,
    pub winner: ProductionId,
    pub loser: ProductionId,
}
