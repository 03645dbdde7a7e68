//! Reports what keeps a grammar from being LL(1), in the user's own names and notation.
//!
//! The searches and most of the words are `ll1_core::explain`'s, which groups the conflicts into
//! *problems*, one for each mistake. This module adds where each error points ([`places`]) and its
//! *cures*: changes to the grammar that remove the problem, named in `help:` lines ([`cures`]). No
//! cure is named before it has been tried on a copy of the model ([`trial`]).
//!
//! Two grammars are in play. The *written* one is the lowered grammar, each part of which can be
//! traced to the user's text ([`written`]). The *rewritten* one is what `#[rewrite]` made of it,
//! and is where the conflicts were found. [`remaining`] carries them back to the written one, and
//! [`after_rewrite`] reports those that cannot be carried back.

mod after_rewrite;
mod cures;
mod edits;
mod empty;
mod misuse;
mod paste;
mod paste_fix;
mod places;
mod prefer;
mod remaining;
mod spelled_list;
mod stranded;
#[cfg(test)]
mod tests;
mod trial;
mod written;

use ll1_core::explain::wording::Wording;
use ll1_core::explain::{Explainer, Fault, Problem};
use ll1_core::{Analysis, LeftRecursion, ProductionId, Usefulness};

use self::remaining::Remaining;
use self::trial::Trials;
use self::written::Written;
use crate::diagnostic::Diagnostics;
use crate::ir::lowered::{Lowered, NonterminalId};
use crate::ir::model::Model;
use crate::ir::settled::Settled;

/// Adds an error for each mistake that `settled` leaves.
///
/// A rule is *damaged* if its definition had an error already. A mistake that may be only the
/// result of such damage is not reported.
pub fn explain(
    model: &Model,
    lowered: &Lowered<'_>,
    settled: &Settled,
    diagnostics: &mut Diagnostics,
) {
    let grammar = &lowered.grammar.plain;
    let misuses = misuse::find(lowered, settled);
    let usefulness = Usefulness::new(grammar);
    if misuses.is_empty()
        && settled.conflicts.is_empty()
        && settled.analysis.left_recursions().is_empty()
        && grammar.rules().all(|nonterminal| usefulness.is_productive(nonterminal))
    {
        return;
    }

    let written = Written::new(model, lowered);
    let is_rewritten = settled.rewritten.grammar.plain != *grammar;
    let before_rewrite = is_rewritten.then(|| Analysis::new(grammar));
    let analysis = before_rewrite.as_ref().unwrap_or(&settled.analysis);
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
    for problem in reporter.explainer.problems_among(&remaining.conflicts, &remaining.recursions) {
        if remaining.is_certain(&problem) {
            reporter.report_problem(&problem);
        }
    }
    reporter.report_moved_conflicts(&remaining.moved);
    // Damage anywhere can hide the conflict that a preference is for, or add to those it wins.
    if !model.rules.iter().any(|rule| rule.damaged) {
        for misuse in &misuses {
            reporter.report_misuse(misuse);
        }
    }
}

/// Writes the errors. Ids are those of the written grammar, wherever nothing else is said.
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
    fn report_problem(&mut self, problem: &Problem) {
        let evidence = self.explainer.evidence(problem);
        let evidence = evidence.as_ref();
        if self.report_empty_body(problem, evidence) {
            return;
        }
        let mut notes = self.wording.notes(problem, evidence);
        match (&problem.fault, problem.conflicts.first()) {
            (Fault::LeftRecursion(recursion), _) => {
                notes.extend(self.recursion_shortfall(recursion));
            }
            (_, Some(conflict)) => {
                notes.extend(self.shortfall(conflict.rule, &conflict.productions))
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

    /// If the user has tried to settle the conflict with attributes, a note that they are not
    /// enough.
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

    /// The same as [`shortfall`](Self::shortfall), for a left recursion.
    fn recursion_shortfall(&self, recursion: &LeftRecursion) -> Option<String> {
        let rules = || recursion.rules.iter().map(|&id| self.written.rule(id));
        let note = if rules().any(|rule| rule.rewrite) {
            "`#[rewrite]` is not enough to remove it"
        } else if recursion.cycle.iter().any(|call| self.written.is_preferred(call.production)) {
            prefer::WOULD_LOOP
        } else if rules().any(|rule| rule.lookahead.is_some()) {
            "no `#[lookahead]` can settle a left recursion"
        } else {
            return None;
        };
        Some(note.to_owned())
    }
}
