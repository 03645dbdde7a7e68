//! The [`Explainer`], which runs the searches within budgets that all problems share.
//!
//! Its other methods are in `grouping`, which finds the problems, and in `fix`.

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use super::ambiguity::{AmbiguitySearch, Heights};
use super::context::Contexts;
use super::evidence::{Ambiguity, Cause, Evidence, Example, Verdict};
use super::problem::{Fault, Problem, clashing_cells};
use super::shortest::Shortest;
use crate::budget::Budget;
use crate::graph::Graph;
use crate::lookahead::{Decision, Lookahead, MAX_LOOKAHEAD, Undecided};
use crate::{Analysis, Conflict, Grammar, ProductionId, RuleId, Symbol, TerminalId};

// `STEPS_FOR_…` is for all the searches of one kind together, and `STEPS_PER_…` for any one.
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
    /// The number of productions and of symbols in them: the steps of one pass over the grammar.
    pub(super) size: usize,
    shortest: Shortest<'a>,
    heights: Heights,
    lookahead: Lookahead<'a>,
    /// Computed for each terminal when it is first asked about.
    contexts: HashMap<TerminalId, Rc<Contexts>>,
    pub(super) example_budget: Budget,
    ambiguity_budget: Budget,
    lookahead_budget: Budget,
    pub(super) fix_budget: Budget,
}

impl<'a> Explainer<'a> {
    /// Prepares to explain `grammar`, whose analysis this is.
    pub fn new(grammar: &'a Grammar, analysis: &'a Analysis) -> Self {
        let size = grammar.all_productions().iter().map(|it| 1 + it.symbols.len()).sum();
        let shortest = Shortest::new(grammar);
        // A budget also pays for some passes over the grammar, so that however big that is, its
        // first problem is explained in full.
        let budget = |steps: usize, passes: usize| Budget::new(steps + passes * size);
        Self {
            grammar,
            analysis,
            size,
            heights: Heights::new(&shortest),
            shortest,
            lookahead: Lookahead::new(grammar, analysis.sets()),
            contexts: HashMap::new(),
            example_budget: budget(STEPS_FOR_EXAMPLES, 32),
            ambiguity_budget: budget(STEPS_FOR_AMBIGUITY, 0),
            lookahead_budget: budget(STEPS_FOR_LOOKAHEAD, 1),
            fix_budget: budget(STEPS_FOR_FIXES, 1),
        }
    }

    /// Gives the next problem enough steps for all but the hardest searches, however many those before
    /// it took.
    #[doc(hidden)]
    pub fn replenish(&mut self) {
        self.example_budget.raise_to(STEPS_PER_EXAMPLE * TERMINALS_TRIED + 32 * self.size);
        self.ambiguity_budget.raise_to(STEPS_PER_AMBIGUITY / 4);
        self.lookahead_budget.raise_to(STEPS_FOR_LOOKAHEAD / 2 + 128 * self.size);
        self.fix_budget.raise_to(self.size);
    }

    /// The example, the causes and the verdict for a problem that has conflicts.
    pub fn evidence(&mut self, problem: &Problem) -> Option<Evidence> {
        let mut evidence = self.evidence_if_unambiguous(problem)?;
        // What lookahead decides is not ambiguous, and a search that finds nothing is the slowest.
        if !matches!(evidence.verdict, Some(Verdict::DecidedBy(_))) {
            let ambiguity =
                problem.conflicts.iter().take(CONFLICTS_TRIED).find_map(|it| self.ambiguity(it));
            evidence.verdict = ambiguity.map(Verdict::Ambiguous).or(evidence.verdict);
        }
        Some(evidence)
    }

    /// As [`evidence`](Self::evidence), for a caller that knows that there is no ambiguity to find.
    #[doc(hidden)]
    pub fn evidence_if_unambiguous(&mut self, problem: &Problem) -> Option<Evidence> {
        let conflict = problem.conflicts.first()?;
        let cells = clashing_cells(&problem.conflicts);
        // The end of input makes the least telling example, so it is tried last.
        let tokens = conflict.terminals.iter().filter(|&terminal| terminal != TerminalId::END);
        let end = conflict.terminals.contains(TerminalId::END).then_some(TerminalId::END);
        let mut evidence = tokens
            .take(TERMINALS_TRIED)
            .chain(end)
            .map_while(|next| self.evidence_in(conflict, next, &cells[&(conflict.rule, next)]))
            .min_by_key(example_length)?;
        if problem.fault == Fault::Conflict {
            evidence.verdict = self.lookahead(&problem.conflicts);
        }
        Some(evidence)
    }

    /// The evidence in one `cell` of the table, without a verdict. Its choices are the conflict's
    /// two productions, and any others of the cell that can start with the terminal.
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
        let productions: Vec<_> = choices.iter().map(|&(production, _)| production).collect();
        // If no input reaches all the choices, one may still reach the conflict's own two.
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
        // A cause is paid for once it is found, so none is sought with nothing left.
        self.example_budget.spend(1).ok()?;
        let cause = self.contexts(terminal)?.cause(&self.shortest, production)?;
        self.charge_for(cause)
    }

    /// The chain of rules that puts `terminal` in the FOLLOW of `rule`.
    pub fn follow_cause(&mut self, rule: RuleId, terminal: TerminalId) -> Option<Cause> {
        let cause = self.contexts(terminal)?.follow_cause(&self.shortest, rule)?;
        self.charge_for(cause)
    }

    /// `cause`, if the budget can pay a step for each of its links.
    fn charge_for(&mut self, cause: Cause) -> Option<Cause> {
        let (uses, first) = match &cause {
            Cause::First(first) => (&[][..], first),
            Cause::Follow { uses, first } => (&uses[..], first),
        };
        // Finding the first link reads all of its production, which matters if that is very long.
        let read =
            first.first().map_or(0, |link| self.grammar.production(link.production).symbols.len());
        self.example_budget.spend(uses.len() + first.len() + read / 2).ok().map(|()| cause)
    }

    /// A sentence whose two parses part at this conflict. `None` does not prove that there is none.
    pub fn ambiguity(&mut self, conflict: &Conflict) -> Option<Ambiguity> {
        let contexts = self.contexts(conflict.terminals.iter().next()?)?;
        let search =
            AmbiguitySearch::new(&self.shortest, self.analysis.sets(), &contexts, &self.heights);
        self.ambiguity_budget
            .lend(STEPS_PER_AMBIGUITY, |budget| search.run(conflict.productions, budget))
    }

    /// Whether more lookahead would decide all of `conflicts`, and how much.
    pub fn lookahead(&mut self, conflicts: &[Conflict]) -> Option<Verdict> {
        let mut deepest = None;
        for ((_, terminal), cell) in clashing_cells(conflicts) {
            self.lookahead_budget.spend(self.size).ok()?;
            match self.lookahead.decide(&Vec::from_iter(cell), terminal, MAX_LOOKAHEAD) {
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

    /// An edge from each rule to those that it can end. `A -> x B` gives an edge from `B` to `A`.
    #[doc(hidden)]
    pub fn endings(&self) -> Graph<RuleId> {
        let mut ends = Graph::repeat(Vec::new(), self.grammar.rules().len());
        for production in self.grammar.all_productions() {
            for &symbol in production.symbols.iter().rev() {
                let Symbol::Rule(rule) = symbol else { break };
                ends[rule].push(production.rule);
                if !self.analysis.sets().is_nullable(rule) {
                    break;
                }
            }
        }
        ends
    }

    fn contexts(&mut self, terminal: TerminalId) -> Option<Rc<Contexts>> {
        if !self.contexts.contains_key(&terminal) {
            self.example_budget.spend(4 * self.size).ok()?;
            self.contexts.insert(terminal, Rc::new(Contexts::new(&self.shortest, terminal)));
        }
        self.contexts.get(&terminal).cloned()
    }
}

/// The terminals of the example before the decision, and after it. Having none counts as longest.
fn example_length(evidence: &Evidence) -> (usize, usize) {
    match &evidence.example {
        Some(Example { read, completions, .. }) => {
            (read.len(), completions[0].len() + completions[1].len())
        }
        None => (usize::MAX, 0),
    }
}

/// The number of points at which `decision` looks at a further token.
fn peeks(decision: &Decision) -> usize {
    match decision {
        Decision::Take(_) => 0,
        Decision::Peek(branches) => {
            1 + branches.iter().map(|(_, branch)| peeks(branch)).sum::<usize>()
        }
    }
}
