//! Runs the searches, within budgets that they share.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::ambiguity::{Heights, Search};
use super::context::Contexts;
use super::problem::cells;
use super::shortest::Shortest;
use super::{Ambiguity, Cause, Evidence, Example, Fault, Problem, Verdict};
use crate::budget::Budget;
use crate::lean::{CollectVec, PushAll, SliceExt};
use crate::lookahead::{Decision, Lookahead, MAX_LOOKAHEAD, Undecided};
use crate::{Analysis, Conflict, Grammar, ProductionId, RuleId, TerminalId};

const STEPS_FOR_EXAMPLES: usize = 750_000;
const STEPS_PER_EXAMPLE: usize = 20_000;
const STEPS_FOR_AMBIGUITY: usize = 1_000_000;
const STEPS_PER_AMBIGUITY: usize = 100_000;
const STEPS_FOR_LOOKAHEAD: usize = 2_000_000;
const STEPS_FOR_FIXES: usize = 60_000;

/// How many of a conflict's terminals are tried for the shortest example.
const TERMINALS_TRIED: usize = 6;
/// How many of a problem's conflicts are searched for an ambiguity.
const CONFLICTS_TRIED: usize = 3;

/// The searches over one grammar.
///
/// Each kind of search has a budget of steps for the life of the explainer, and gives `None` once
/// that is spent. So however much is asked, the time taken is bounded.
pub struct Explainer<'a> {
    pub(super) grammar: &'a Grammar,
    pub(super) analysis: &'a Analysis,
    /// The number of productions and of symbols in them.
    pub(super) size: usize,
    shortest: Shortest<'a>,
    heights: Heights,
    lookahead: Lookahead<'a>,
    contexts: BTreeMap<TerminalId, Rc<Contexts>>,
    pub(super) example_budget: Budget,
    ambiguity_budget: Budget,
    lookahead_budget: Budget,
    pub(super) fix_budget: Budget,
}

impl<'a> Explainer<'a> {
    /// Prepares to explain `grammar`, whose analysis this is.
    pub fn new(grammar: &'a Grammar, analysis: &'a Analysis) -> Self {
        let size = grammar.all_productions().total(|production| 1 + production.symbols.len());
        let shortest = Shortest::new(grammar);
        // However big the grammar, its first problem is explained in full.
        let budget = |steps: usize, passes: usize| Budget::new(steps + passes * size);
        Self {
            grammar,
            analysis,
            size,
            heights: Heights::new(&shortest),
            shortest,
            lookahead: Lookahead::new(grammar, analysis.sets()),
            contexts: BTreeMap::new(),
            example_budget: budget(STEPS_FOR_EXAMPLES, 32),
            ambiguity_budget: budget(STEPS_FOR_AMBIGUITY, 0),
            lookahead_budget: budget(STEPS_FOR_LOOKAHEAD, 1),
            fix_budget: budget(STEPS_FOR_FIXES, 1),
        }
    }

    /// The example, the causes and the verdict for a problem that has conflicts.
    pub fn evidence(&mut self, problem: &Problem) -> Option<Evidence> {
        let conflict = problem.conflicts.first()?;
        let cells = cells(&problem.conflicts);
        let mut best: Option<Evidence> = None;
        // The end of input comes first in a set, and makes the least telling example.
        let mut terminals = conflict.terminals.iter().collect_vec();
        let end = (terminals.first() == Some(&TerminalId::END)).then(|| terminals.remove(0));
        terminals.truncate(TERMINALS_TRIED);
        terminals.push_some(end);
        for &terminal in &terminals {
            let cell = &cells[&(conflict.rule, terminal)];
            let Some(found) = self.evidence_in(conflict, terminal, cell) else { break };
            if best.as_ref().is_none_or(|best| brevity(&found) < brevity(best)) {
                best = Some(found);
            }
        }
        let mut evidence = best?;
        let tried = &problem.conflicts[..problem.conflicts.len().min(CONFLICTS_TRIED)];
        let ambiguity = tried.iter().find_map(|conflict| self.ambiguity(conflict));
        evidence.verdict = match (ambiguity, &problem.fault) {
            (Some(ambiguity), _) => Some(Verdict::Ambiguous(ambiguity)),
            (None, Fault::Conflict) => self.lookahead(&problem.conflicts),
            (None, _) => None,
        };
        Some(evidence)
    }

    /// The conflict's two productions, and any others of the cell that can start with the terminal.
    fn evidence_in(
        &mut self,
        conflict: &Conflict,
        terminal: TerminalId,
        cell: &BTreeSet<ProductionId>,
    ) -> Option<Evidence> {
        let mut choices = Vec::new();
        for &production in &conflict.productions {
            choices.push((production, self.cause(production, terminal)?));
        }
        for &other in cell {
            if !conflict.productions.contains(&other)
                && let Some(cause @ Cause::First(_)) = self.cause(other, terminal)
            {
                choices.push((other, cause));
            }
        }
        let productions = choices.map_vec(|&(production, _)| production);
        let example = self.example(&productions, terminal).or_else(|| {
            let pair = self.example(&conflict.productions, terminal)?;
            choices.truncate(2);
            Some(pair)
        });
        Some(Evidence { terminal, choices, example, verdict: None })
    }

    /// A shortest input after which `terminal` can come next and all of `choices` fit. They are
    /// alternatives of one rule.
    pub fn example(&mut self, choices: &[ProductionId], terminal: TerminalId) -> Option<Example> {
        let contexts = self.contexts(terminal)?;
        let search = |budget: &mut _| contexts.example(&self.shortest, choices, budget);
        self.example_budget.lend(STEPS_PER_EXAMPLE, search)
    }

    /// The chain of rules that makes `production` fit when `terminal` comes next.
    pub fn cause(&mut self, production: ProductionId, terminal: TerminalId) -> Option<Cause> {
        let cause = self.contexts(terminal)?.cause(&self.shortest, production)?;
        self.charge_for(cause)
    }

    /// The chain of rules that puts `terminal` in the FOLLOW of `rule`.
    pub fn follow_cause(&mut self, rule: RuleId, terminal: TerminalId) -> Option<Cause> {
        let cause = self.contexts(terminal)?.follow_cause(&self.shortest, rule)?;
        self.charge_for(cause)
    }

    fn charge_for(&mut self, cause: Cause) -> Option<Cause> {
        let links = match &cause {
            Cause::First(first) => first.len(),
            Cause::Follow { uses, first } => uses.len() + first.len(),
        };
        self.example_budget.spend(links).ok().map(|()| cause)
    }

    /// A sentence whose two parses part at this conflict. `None` does not prove that there is none.
    pub fn ambiguity(&mut self, conflict: &Conflict) -> Option<Ambiguity> {
        let contexts = self.contexts(conflict.terminals.iter().next()?)?;
        let search = Search::new(&self.shortest, self.analysis.sets(), &contexts, &self.heights);
        self.ambiguity_budget
            .lend(STEPS_PER_AMBIGUITY, |budget| search.run(conflict.productions, budget))
    }

    /// Whether more lookahead would decide all of `conflicts`, and how much.
    pub fn lookahead(&mut self, conflicts: &[Conflict]) -> Option<Verdict> {
        let mut deepest = None;
        for (&(_, terminal), cell) in &cells(conflicts) {
            self.lookahead_budget.spend(self.size).ok()?;
            match self.lookahead.decide(
                &cell.iter().cloned().collect::<Vec<_>>(),
                terminal,
                MAX_LOOKAHEAD,
            ) {
                Ok(decision) => {
                    deepest = deepest.max(Some(decision.depth()));
                    _ = self.lookahead_budget.spend(peeks(&decision) * self.size);
                }
                Err(Undecided::Shared(terminals)) => return Some(Verdict::Undecided(terminals)),
                Err(Undecided::GaveUp) => {
                    _ = self.lookahead_budget.spend(STEPS_FOR_LOOKAHEAD / 2);
                    return None;
                }
            }
        }
        deepest.map(Verdict::DecidedBy)
    }

    fn contexts(&mut self, terminal: TerminalId) -> Option<Rc<Contexts>> {
        if !self.contexts.contains_key(&terminal) {
            self.example_budget.spend(4 * self.size).ok()?;
            self.contexts.insert(terminal, Rc::new(Contexts::new(&self.shortest, terminal)));
        }
        self.contexts.get(&terminal).cloned()
    }
}

/// Less is better.
fn brevity(evidence: &Evidence) -> (usize, usize) {
    match &evidence.example {
        Some(Example { read, completions, .. }) => {
            (read.len(), completions[0].len() + completions[1].len())
        }
        None => (usize::MAX, 0),
    }
}

fn peeks(decision: &Decision) -> usize {
    match decision {
        Decision::Take(_) => 0,
        Decision::Peek(branches) => 1 + branches.total(|(_, branch)| peeks(branch)),
    }
}
