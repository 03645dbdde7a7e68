//! The `help:` lines: which cures to name for a case, and in what order.
//!
//! A cure that keeps the language comes before one that changes it, and one attribute before two.
//! [`reshapes`] and [`rewrites`] are tried for all cases at once, and [`steering`] for each alone.

pub mod edits;
mod reshapes;
mod rewrites;
mod spelled_list;
mod steering;
mod trial;
mod troubles;

use std::rc::Rc;

use ll1_core::explain::wording::layout::list;
use ll1_core::explain::{Evidence, Fault, Verdict};
use ll1_core::{Conflict, ConflictKind, TerminalSet};

pub use self::reshapes::Reshaped;
pub use self::rewrites::{MANY, Rewrite, setting};
pub use self::trial::Trials;
pub use self::troubles::Troubles;
use super::Reporter;
use super::case::Case;
use crate::diagnostic::{Diagnostic, Patch};
use crate::ir::model::RuleId;

/// One way to mend a case.
#[derive(Clone)]
pub struct Cure {
    pub help: String,
    /// Empty unless it takes only attributes.
    pub patches: Vec<Patch>,
}

impl Cure {
    fn by_hand(help: String) -> Self {
        Self { help, patches: Vec::new() }
    }
}

/// Adds a help for each cure, and the patches of the first that has any.
pub fn advise(error: &mut Diagnostic, cures: Vec<Cure>) {
    for (index, Cure { help, patches }) in cures.into_iter().enumerate() {
        if error.patches.is_empty() && !patches.is_empty() {
            (error.patches, error.patches_help) = (patches, help.clone());
        }
        error.help(if index == 0 { help } else { format!("or {help}") });
    }
}

impl Reporter<'_> {
    /// The cures that work, the best first. `advice` is what to try besides. If the error `is_brief`,
    /// there are no rewritten rules to paste.
    pub(super) fn cures(
        &mut self,
        case: &Case,
        evidence: Option<&Evidence>,
        advice: &str,
        is_brief: bool,
    ) -> Vec<Cure> {
        if !self.analysis.usefulness().is_productive(case.nonterminal) {
            return vec![Cure::by_hand(advice.to_owned())];
        }
        if let Some(Reshaped { cure, is_whole: true }) = &case.reshaped {
            return vec![cure.clone()];
        }
        let verdict = evidence.and_then(|evidence| evidence.verdict.as_ref());
        let is_ambiguous = matches!(verdict, Some(Verdict::Ambiguous(_)));
        let mut cures =
            if is_ambiguous { Vec::new() } else { self.lossless_cures(case, verdict, is_brief) };
        if !cures.is_empty() {
            return cures;
        }

        cures.extend(case.reshaped.as_ref().map(|reshaped| reshaped.cure.clone()));
        if cures.is_empty() {
            cures.extend(
                self.prefer(case, evidence, is_ambiguous)
                    .or_else(|| self.rewrite_and_prefer(case, is_ambiguous)),
            );
        }
        if cures.is_empty() && !is_ambiguous {
            cures.extend(self.partial_rewrite(case));
        }
        // These change what is parsed or leave work to do, so they are never the only way named.
        let why = match (cures.is_empty(), self.trials.ran_out) {
            (false, _) => "",
            (true, false) => "no attribute settles this, so ",
            (true, true) => {
                "the search for a cure ran out of steps; mend the other errors first, or\n"
            }
        };
        cures.push(Cure::by_hand(format!("{why}try to {advice}")));
        cures
    }

    /// Those that settle all of the case, and keep the language as it is.
    fn lossless_cures(
        &mut self,
        case: &Case,
        verdict: Option<&Verdict>,
        is_brief: bool,
    ) -> Vec<Cure> {
        let mut cures = Vec::new();
        if case.rewrite.is_whole() {
            let mut cure = self.rewrite_attribute(&case.rewrite);
            cure.help += ": trees and actions stay as written";
            cures.push(cure);
        }
        if !is_brief && !case.is_moved {
            cures.extend(self.rewrite_by_hand(&case.problem));
        }

        let (unchanged, rules) = (Rc::clone(&self.trials.unchanged), self.deciding_rules(case));
        let k = match verdict {
            Some(&Verdict::DecidedBy(k)) => {
                self.lookahead_works(&unchanged, &case.target, &rules, k).then_some(k)
            }
            // The verdict is missing where its search ran out.
            None if case.problem.fault == Fault::Conflict => {
                self.least_lookahead(&unchanged, &case.target, &rules)
            }
            _ => None,
        };
        cures.extend(k.map(|k| Cure {
            help: format!("put `#[lookahead({k})]` on {}", self.names(&rules)),
            patches: self.lookahead_patches(&rules, k),
        }));
        if cures.iter().all(|cure| cure.patches.is_empty()) {
            cures.extend(self.rewrite_and_lookahead(case));
        }
        cures
    }

    fn rewrite_and_lookahead(&mut self, case: &Case) -> Option<Cure> {
        let (base, left) = case.rewrite.result.as_ref()?;
        let target = Troubles::of_conflicts(self.written.lowered, &base.settled, left);
        let rules = self
            .user_rules(left.iter().map(|conflict| base.settled.rewritten.owners[conflict.rule]));
        let k = self.least_lookahead(base, &target, &rules)?;

        let Cure { help, mut patches } = self.rewrite_attribute(&case.rewrite);
        patches.extend(self.lookahead_patches(&rules, k));
        let help = if rules == case.rewrite.rules {
            format!("put `#[rewrite]` and `#[lookahead({k})]` on {}", self.names(&rules))
        } else {
            format!("{help}, and `#[lookahead({k})]` on {}", self.names(&rules))
        };
        Some(Cure { help, patches })
    }

    fn prefer(
        &mut self,
        case: &Case,
        evidence: Option<&Evidence>,
        is_ambiguous: bool,
    ) -> Option<Cure> {
        let first =
            case.problem.conflicts.first().filter(|_| case.problem.fault == Fault::Conflict)?;
        let winners =
            self.winners(&Rc::clone(&self.trials.unchanged), &case.target, &case.choices)?;
        let next = evidence.map(|evidence| evidence.terminal).or(first.terminals.iter().next())?;
        Some(self.prefer_cure(
            &winners,
            next,
            is_ambiguous && first.kind == ConflictKind::FirstFollow,
        ))
    }

    fn rewrite_and_prefer(&mut self, case: &Case, is_ambiguous: bool) -> Option<Cure> {
        let (base, left) = case.rewrite.result.as_ref()?;
        let first = left.first()?;
        let target = Troubles::of_conflicts(self.written.lowered, &base.settled, left);
        let choices: Vec<_> =
            left.iter().map(|it| (it.kind, self.sides(&base.settled, it))).collect();
        let winners = self.winners(base, &target, &choices)?;

        let has_same_input = is_ambiguous && first.kind == ConflictKind::FirstFollow;
        let prefer = self.prefer_cure(&winners, first.terminals.iter().next()?, has_same_input);
        let rewrite = self.rewrite_attribute(&case.rewrite);
        Some(Cure {
            help: format!("{}; then,\n{}", rewrite.help, prefer.help),
            patches: [rewrite.patches, prefer.patches].concat(),
        })
    }

    /// A rewrite that removes the case, though another conflict shows in its place.
    fn partial_rewrite(&self, case: &Case) -> Option<Cure> {
        let (_, left) = case
            .rewrite
            .result
            .as_ref()
            .filter(|(outcome, _)| !outcome.troubles.overlaps(&case.target))?;
        Some(self.with_caveat(self.rewrite_attribute(&case.rewrite), left))
    }

    /// Adds to a cure that these conflicts are then left, if there are any.
    fn with_caveat(&self, mut cure: Cure, left: &[Conflict]) -> Cure {
        let mut tokens = TerminalSet::new();
        left.iter().for_each(|conflict| tokens.insert_all(&conflict.terminals));
        if !tokens.is_empty() {
            let tokens =
                list(tokens.iter().map(|token| self.wording.terminal(token)).collect(), "and");
            cure.help +=
                &format!("\n(a conflict on {tokens} then shows, with an error of its own)");
        }
        cure
    }

    /// The rules' names, as a list in a sentence.
    fn names(&self, rules: &[RuleId]) -> String {
        let name = |&id: &RuleId| format!("`{}`", self.written.model.rules[id].name);
        list(rules.iter().map(name).collect(), "and")
    }
}
