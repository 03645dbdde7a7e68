//! Carries what `settle` left in the rewritten grammar back to the written one.
//!
//! What a damaged rule may have caused is left out. To tell, each damaged rule is *sealed*: made to
//! derive only a terminal of its own, which clashes with nothing. A mistake that survives this is
//! *certain*.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::explain::{Fault, Problem};
use ll1_core::{Analysis, Conflict, Grammar, LeftRecursion, ProductionId, Symbol, TerminalId};

use super::written::Written;
use crate::ir::lowered::NonterminalId;
use crate::ir::settled::Settled;

/// The mistakes that no attribute has settled.
pub struct Remaining {
    /// Conflicts of the written grammar.
    pub conflicts: Vec<Conflict>,
    /// Left recursions of the written grammar.
    pub recursions: Vec<LeftRecursion>,
    /// Conflicts of the rewritten grammar that the written one does not have at that token.
    pub moved: Vec<Conflict>,
    /// The analysis of the grammar with its damaged rules sealed, if it has any.
    sealed: Option<Analysis>,
}

impl Remaining {
    /// `analysis` is that of the written grammar.
    pub fn new(written: &Written<'_>, analysis: &Analysis, settled: &Settled) -> Self {
        let is_damaged = written.model.rules.iter().any(|rule| rule.damaged);
        let sealed = is_damaged.then(|| Analysis::new(&seal_damaged_rules(written)));
        let is_certain = |pair: [ProductionId; 2], terminal| {
            let Some(sealed) = &sealed else { return true };
            let head = written.head(pair[0]);
            !written.rule(head).damaged
                && (terminal == TerminalId::END || written.token(terminal).is_some())
                && sealed.table().row(head).any(|(_, cell)| pair.iter().all(|it| cell.contains(it)))
        };

        // For each nonterminal and token, the written productions that clash there, in order.
        let mut rows = BTreeMap::<NonterminalId, BTreeMap<_, Vec<_>>>::new();
        let mut moved = Vec::new();
        for conflict in &settled.conflicts {
            let mut is_as_written = false;
            for terminal in conflict.terminals.iter() {
                let Some(pair) = written_pair(written, analysis, settled, conflict, terminal)
                else {
                    continue;
                };
                is_as_written = true;
                if is_certain(pair, terminal) {
                    let row = rows.entry(written.head(pair[0])).or_default();
                    let cell = row.entry(terminal).or_default();
                    for production in &pair {
                        if let Err(position) = cell.binary_search(production) {
                            cell.insert(position, *production);
                        }
                    }
                }
            }
            // A rewrite mixes rules, so there is no telling which conflicts come from the damage.
            if !is_as_written && !is_damaged {
                moved.push(conflict.clone());
            }
        }

        let conflicts = rows
            .iter()
            .flat_map(|(&head, row)| {
                Conflict::in_cells(written.grammar, analysis.sets(), head, row)
            })
            .collect();

        let recursive: BTreeSet<_> =
            settled.left_recursive().map(|id| settled.rewritten.owners[id]).collect();
        let recursions = analysis
            .left_recursions()
            .iter()
            .filter(|recursion| recursion.rules.iter().any(|id| recursive.contains(id)))
            .cloned()
            .collect();
        Self { conflicts, recursions, moved, sealed }
    }

    /// Whether the problem would be there whatever the damaged rules were meant to say.
    pub fn is_certain(&self, problem: &Problem) -> bool {
        let Some(sealed) = &self.sealed else { return true };
        match &problem.fault {
            Fault::LeftRecursion(recursion) => {
                sealed.left_recursions().iter().any(|it| it.rules == recursion.rules)
            }
            Fault::Unproductive(_) => !sealed.usefulness().is_productive(problem.rule),
            _ => true,
        }
    }
}

/// The written productions behind a conflict of the rewritten grammar, if they too clash on
/// `terminal`.
fn written_pair(
    written: &Written<'_>,
    analysis: &Analysis,
    settled: &Settled,
    conflict: &Conflict,
    terminal: TerminalId,
) -> Option<[ProductionId; 2]> {
    let [ones, others] = settled.origins(conflict);
    ones.iter().filter(|one| !others.contains(one)).find_map(|&one| {
        let cell = analysis.table().cell(written.head(one), terminal);
        let fits = |production| cell.binary_search(production).is_ok();
        others.iter().find(|other| fits(other) && fits(&one)).map(|&other| [one, other])
    })
}

/// The grammar with each damaged rule deriving only a terminal of its own. Ids stay the same.
fn seal_damaged_rules(written: &Written<'_>) -> Grammar {
    let grammar = written.grammar;
    let mut sealed = Grammar::new();
    for _ in 1..grammar.terminals().len() {
        sealed.add_terminal("");
    }
    for _ in grammar.rules() {
        sealed.add_rule("");
    }
    for &start in grammar.starts() {
        sealed.add_start(start);
    }
    for production in grammar.all_productions() {
        let mut symbols = production.symbols.clone();
        if written.rule(production.rule).damaged {
            // The rules that it calls must stay reachable. What follows them here is not known, so
            // they become start symbols, which only the end of input follows.
            for callee in symbols.iter().filter_map(|symbol| symbol.rule()) {
                sealed.add_start(callee);
            }
            symbols = vec![Symbol::Terminal(sealed.add_terminal(""))];
        }
        sealed.add_production(production.rule, symbols);
    }
    sealed
}
