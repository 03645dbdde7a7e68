//! Reports what keeps a grammar from being LL(1), in the user's own names and notation.
//!
//! The searches and most of the words are `ll1_core::explain`'s, which groups the conflicts into
//! *problems*. This module makes a [`case`] of each mistake, and adds where its error points
//! ([`places`]) and its [`cures`]: changes that remove it, each tried before it is named.
//!
//! Two grammars are in play. The *written* one is the lowered grammar, each part of which can be
//! traced to the user's text ([`written`]). The *rewritten* one is what `#[rewrite]` made of it,
//! and is where the conflicts were found. [`remaining`] carries them back to the written one, and
//! [`after_rewrite`] reports those that cannot be carried back.

mod after_rewrite;
mod case;
mod cures;
mod empty;
mod misuse;
mod paste;
mod paste_fix;
mod places;
mod prefer;
mod remaining;
mod shadowed;
mod stranded;
#[cfg(test)]
mod tests;
mod uses;

mod written;

use ll1_core::explain::wording::Wording;
use ll1_core::explain::{Evidence, Explainer, Fault};
use ll1_core::{Analysis, LeftRecursion, ProductionId, Usefulness};

use self::case::Case;
use self::cures::{MANY, Trials, advise, setting};
use self::remaining::Remaining;
use self::written::Written;
use crate::diagnostic::{Diagnostics, Remark};
use crate::ir::lowered::{Lowered, NonterminalId};
use crate::ir::model::Model;
use crate::ir::settled::Settled;

/// The most mistakes that get an error. Of any others, only their number is given.
const MAX_CASES: usize = 60;

/// In a grammar with more productions, the searches for all mistakes share one budget.
const MAX_PRODUCTIONS_REPLENISHED: usize = 4_000;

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
    let misuses = misuse::find(settled);
    let usefulness = Usefulness::new(grammar);
    if misuses.is_empty()
        && settled.conflicts.is_empty()
        && settled.analysis.left_recursions().is_empty()
        && grammar.rules().all(|nonterminal| usefulness.is_productive(nonterminal))
    {
        return shadowed::warn(model, lowered, settled, diagnostics);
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
        moved_explainer: (!remaining.moved.is_empty())
            .then(|| Explainer::new(&settled.rewritten.grammar.plain, &settled.analysis)),
        trials: Trials::new(lowered, settled),
        diagnostics,
    };
    let cases = reporter.cases(&remaining);
    reporter.report_cases(cases);
    // Damage anywhere can hide the conflict that a preference is for, or add to those it wins.
    if !model.rules.iter().any(|rule| rule.damaged) {
        reporter.report_misuses(&misuses[..misuses.len().min(MAX_CASES)]);
    }
}

/// Writes the errors. Ids are those of the written grammar, wherever nothing else is said.
struct Reporter<'a> {
    written: &'a Written<'a>,
    analysis: &'a Analysis,
    settled: &'a Settled,
    wording: Wording<'a>,
    explainer: Explainer<'a>,
    /// For the conflicts that only the rewritten grammar has, if there are any.
    moved_explainer: Option<Explainer<'a>>,
    trials: Trials<'a>,
    diagnostics: &'a mut Diagnostics,
}

impl Reporter<'_> {
    fn report_cases(&mut self, mut cases: Vec<Case>) {
        let total = cases.len();
        if let Some(next) = cases.get(MAX_CASES) {
            let place = self.written.rule(next.nonterminal).place;
            let place = next
                .choices
                .first()
                .and_then(|(_, sides)| sides[0])
                .map_or(place, |it| self.written.place(it));
            let message = format!("there are {} more conflicts from here on", total - MAX_CASES);
            self.diagnostics
                .error(place, message)
                .help(format!("mend the first {MAX_CASES} to see them"));
            cases.truncate(MAX_CASES);
        }
        self.try_reshapes(&mut cases);
        self.try_rewrites(&mut cases);

        let settled = cases.iter().filter(|case| case.rewrite.is_settled_by_setting).count();
        let start = self.diagnostics.errors.len();
        for (index, case) in cases.iter().enumerate() {
            self.report_case(
                case,
                settled >= MANY && index > 0 && case.rewrite.is_settled_by_setting,
            );
        }
        let first =
            self.diagnostics.errors[start..].iter_mut().min_by_key(|error| error.place.order);
        if let Some(first) = first.filter(|_| settled >= MANY) {
            let share =
                if settled == cases.len() { "all".to_owned() } else { format!("{settled} of") };
            let help = format!(
                "`#![rewrite]` at the top of the grammar would settle {share} these {} conflicts",
                cases.len()
            );
            first.insert_after_notes(Remark::Help(help));
            first.patches.insert(0, setting());
        }
    }

    fn report_case(&mut self, case: &Case, is_brief: bool) {
        if self.written.lowered.origins.len() <= MAX_PRODUCTIONS_REPLENISHED {
            self.explainer.replenish();
            self.explainer_of(case).replenish();
        }
        let explainer = self.explainer_of(case);
        // A rewrite keeps every parse, so what it settles is not ambiguous.
        let evidence = if case.rewrite.is_whole() {
            explainer.evidence_if_unambiguous(&case.problem)
        } else {
            explainer.evidence(&case.problem)
        };
        if case.is_moved {
            self.report_moved_conflict(case, evidence.as_ref());
        } else if !self.report_empty_body(case, evidence.as_ref()) {
            self.report_problem(case, evidence.as_ref(), is_brief);
        }
        let sides = case.choices.iter().take(1).flat_map(|(_, sides)| sides).flatten();
        self.underline_uses(case.nonterminal, &sides.copied().collect::<Vec<_>>());
    }

    /// A brief error has only its example, its cures and one place.
    fn report_problem(&mut self, case: &Case, evidence: Option<&Evidence>, is_brief: bool) {
        let problem = &case.problem;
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
        if evidence.is_none() && !problem.conflicts.is_empty() {
            notes.push("the search for an example ran out of steps".to_owned());
        }
        // Rules to paste cost a pass over the grammar for each case.
        let omits_rules =
            is_brief || self.written.lowered.origins.len() > MAX_PRODUCTIONS_REPLENISHED;
        let cures =
            self.cures(case, evidence, &self.wording.advice(problem, evidence), omits_rules);

        let (place, mut related) = self.places(problem, evidence);
        if is_brief {
            notes.truncate(1);
            related.clear();
        }
        let error = self.diagnostics.error(place, self.wording.headline(problem, evidence));
        advise(error.remarks(&notes, &[]), cures);
        error.related = related;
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
