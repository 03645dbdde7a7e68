//! Reports what keeps a grammar from being LL(1), in the user's own names and notation.
//!
//! The searches and most of the words are `ll1_core::explain`'s. This adds the places, and the cures
//! that only the macro has. No cure is named before it has been tried on a copy of the model.

mod after_rewrite;
mod cures;
mod edits;
mod empty;
mod paste;
mod places;
mod prefer;
mod remaining;
mod stranded;
#[cfg(test)]
mod tests;
mod trial;
mod written;

use ll1_core::explain::wording::Wording;
use ll1_core::explain::{Explainer, Fault, Problem};
use ll1_core::lean::{PushAll, SliceExt};
use ll1_core::{Analysis, ProductionId, Usefulness};

use self::remaining::Remaining;
use self::trial::Trials;
use self::written::Written;
use crate::diagnostic::Diagnostics;
use crate::ir::lowered::Lowered;
use crate::ir::lowered::NonterminalId;
use crate::ir::model::Model;
use crate::ir::settled::Settled;

/// Adds an error for each mistake that `settled` leaves, unless a damaged rule may be behind it.
pub fn explain(
    model: &Model,
    lowered: &Lowered<'_>,
    settled: &Settled,
    diagnostics: &mut Diagnostics,
) {
    let grammar = &lowered.grammar.plain;
    let misuses = prefer::misuses(lowered, settled);
    let usefulness = Usefulness::new(grammar);
    if misuses.is_empty()
        && settled.conflicts.is_empty()
        && settled.analysis.left_recursions().is_empty()
        && grammar.rules().all(|rule| usefulness.is_productive(rule))
    {
        return;
    }

    let written = Written::new(model, lowered);
    let is_rewritten = settled.rewritten.grammar.plain != *grammar;
    let fresh = is_rewritten.then(|| Analysis::new(grammar));
    let analysis = fresh.as_ref().unwrap_or(&settled.analysis);
    let remaining = Remaining::new(&written, analysis, settled);
    let mut reporter = Reporter {
        written: &written,
        analysis,
        settled,
        wording: Wording::new(grammar, analysis, &written),
        explainer: Explainer::new(grammar, analysis),
        trials: Trials::new(model, lowered, settled),
        diagnostics,
    };
    for problem in &reporter.explainer.problems_among(&remaining.conflicts, &remaining.recursions) {
        if remaining.is_certain(problem) {
            reporter.problem(problem);
        }
    }
    reporter.conflicts_after_rewrite(&remaining.moved);
    // Damage anywhere can hide the conflict that a preference is for, or add to those it wins.
    if !model.rules.iter().any(|rule| rule.damaged) {
        for misuse in &misuses {
            reporter.misuse(misuse);
        }
    }
}

/// Ids are those of the grammar as written, wherever nothing else is said.
struct Reporter<'a> {
    written: &'a Written<'a>,
    analysis: &'a Analysis,
    settled: &'a Settled,
    wording: Wording<'a>,
    explainer: Explainer<'a>,
    trials: Trials<'a>,
    diagnostics: &'a mut Diagnostics,
}

impl Reporter<'_> {
    fn problem(&mut self, problem: &Problem) {
        let evidence = self.explainer.evidence(problem);
        let evidence = evidence.as_ref();
        if self.empty_body(problem, evidence) {
            return;
        }
        let mut notes = self.wording.notes(problem, evidence);
        match (&problem.fault, problem.conflicts.first()) {
            (Fault::LeftRecursion(recursion), _) => {
                let cycle = recursion.cycle.map_vec(|call| call.production);
                notes.push_some(self.recursion_shortfall(&recursion.rules, &cycle));
            }
            (_, Some(conflict)) => {
                notes.push_some(self.shortfall(conflict.rule, &conflict.productions))
            }
            (_, None) => {}
        }
        let mut helps = self.cures(problem, evidence);
        if helps.is_empty() {
            helps.push(self.wording.advice(problem, evidence));
        }

        let (place, related) = self.places(problem, evidence);
        let error = self.diagnostics.error(place, self.wording.headline(problem, evidence));
        error.remarks(&notes, &helps).related = related;
    }

    /// Says that the attributes which bear on a conflict did not suffice.
    fn shortfall(&self, nonterminal: NonterminalId, choices: &[ProductionId]) -> Option<String> {
        if choices.len() > 1 && choices.iter().all(|&choice| self.written.is_preferred(choice)) {
            return Some("`#[prefer]` is on both, so neither wins".to_owned());
        }
        let rule = self.written.rule(nonterminal);
        let attributes = match (rule.rewrite, rule.lookahead) {
            (true, Some((k, _))) => format!("`#[rewrite]` and `#[lookahead({k})]` are"),
            (true, None) => "`#[rewrite]` is".to_owned(),
            (false, Some((k, _))) => format!("`#[lookahead({k})]` is"),
            (false, None) => return None,
        };
        Some(format!("{attributes} not enough to settle this"))
    }

    fn recursion_shortfall(
        &self,
        rules: &[NonterminalId],
        cycle: &[ProductionId],
    ) -> Option<String> {
        let note = if rules.iter().any(|&rule| self.written.rule(rule).rewrite) {
            "`#[rewrite]` is not enough to remove it"
        } else if cycle.iter().any(|&production| self.written.is_preferred(production)) {
            prefer::WOULD_LOOP
        } else if rules.iter().any(|&rule| self.written.rule(rule).lookahead.is_some()) {
            "no `#[lookahead]` can settle a left recursion"
        } else {
            return None;
        };
        Some(note.to_owned())
    }
}
