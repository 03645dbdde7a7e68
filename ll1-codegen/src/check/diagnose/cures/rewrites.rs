//! The cures that have the rules rewritten: `#[rewrite]`, `#![rewrite]`, and the same done by hand.

use std::rc::Rc;

use ll1_core::Conflict;
use ll1_core::explain::wording::remedy;
use ll1_core::explain::{Fault, Problem};

use super::Cure;
use super::trial::Outcome;
use crate::check::diagnose::case::Case;
use crate::check::diagnose::{Reporter, paste, paste_fix};
use crate::diagnostic::{Patch, Position};
use crate::ir::model::RuleId;

/// With more rules than this to mark, the setting for the whole grammar is the better advice.
const MAX_RULES: usize = 4;

/// Rules with more symbols than this are too long to show rewritten.
const MAX_PASTED_SYMBOLS: usize = 300;

/// If `#![rewrite]` settles this many cases, the first error says so and the others are brief.
pub const MANY: usize = 5;

/// What rewriting does to a case.
#[derive(Default)]
pub struct Rewrite {
    /// The rules to put `#[rewrite]` on. If there are none, it takes `#![rewrite]`.
    pub rules: Vec<RuleId>,
    /// The grammar then, and the conflicts that are left of the case. `None` if it was not tried, or a
    /// left recursion stays.
    pub result: Option<(Rc<Outcome>, Vec<Conflict>)>,
    /// Whether `#![rewrite]` was tried, and leaves nothing of it.
    pub is_settled_by_setting: bool,
}

impl Rewrite {
    /// Whether it leaves nothing of the case.
    pub fn is_whole(&self) -> bool {
        self.result.as_ref().is_some_and(|(_, left)| left.is_empty())
    }
}

impl Reporter<'_> {
    /// Sets [`Case::rewrite`]: first with the rules of all cases marked, and then with all rules.
    pub fn try_rewrites(&mut self, cases: &mut [Case]) {
        let mut open: Vec<_> =
            cases.iter_mut().filter(|case| self.may_be_rewritten(case)).collect();
        for case in &mut open {
            case.rewrite.rules = self.rules_to_rewrite(case);
        }
        self.try_marked(
            open.iter_mut()
                .map(|case| &mut **case)
                .filter(|case| !case.rewrite.rules.is_empty())
                .collect(),
        );

        let mut model = self.written.model.clone();
        let is_wanted = open.len() >= MANY || open.iter().any(|case| !case.rewrite.is_whole());
        if !is_wanted || model.rules.iter().all(|rule| rule.rewrite) {
            return;
        }
        model.rules.iter_mut().for_each(|rule| rule.rewrite = true);
        let Some(outcome) = self.trials.rebuild(&model).map(Rc::new) else { return };
        for case in open {
            let result = self.result(case, &outcome);
            let is_settled = result.as_ref().is_some_and(|(_, left)| left.is_empty());
            if is_settled && !case.rewrite.is_whole() || case.rewrite.result.is_none() {
                (case.rewrite.rules, case.rewrite.result) = (Vec::new(), result);
            }
            case.rewrite.is_settled_by_setting = is_settled;
        }
    }

    fn may_be_rewritten(&self, case: &Case) -> bool {
        self.analysis.usefulness().is_productive(case.nonterminal)
            && !case.reshaped.as_ref().is_some_and(|reshaped| reshaped.is_whole)
            && (case.is_moved || self.empty_way_in(&case.problem).is_none())
    }

    /// Those that are not marked yet; or none, if they are too many.
    fn rules_to_rewrite(&mut self, case: &Case) -> Vec<RuleId> {
        let (owners, model) = (&self.settled.rewritten.owners, self.written.model);
        let parts = self.explainer_of(case).rules_to_rewrite(&case.problem);
        let mut rules = self
            .user_rules(parts.into_iter().map(|id| if case.is_moved { owners[id] } else { id }));
        // A left recursion is removed if any of its rules asks for that.
        if case.problem.fault != Fault::Conflict {
            rules.truncate(1);
        }
        rules.retain(|&id| !model.rules[id].rewrite);
        if rules.len() > MAX_RULES { Vec::new() } else { rules }
    }

    /// Tries the cases together. A rewrite has one budget, so if the hopeless ones use that up, the
    /// others are tried again in halves.
    fn try_marked(&mut self, cases: Vec<&mut Case>) {
        let mut pending = vec![cases];
        while let Some(mut cases) = pending.pop() {
            if cases.is_empty() {
                continue;
            }
            let mut model = self.written.model.clone();
            for &rule in cases.iter().flat_map(|case| &case.rewrite.rules) {
                model.rules[rule].rewrite = true;
            }
            let Some(outcome) = self.trials.rebuild(&model).map(Rc::new) else { return };
            for case in &mut cases {
                case.rewrite.result = self.result(case, &outcome);
            }
            if outcome.settled.rewritten.ran_out && cases.len() > 1 {
                cases.retain(|case| !case.rewrite.is_whole());
                pending.push(cases.split_off(cases.len() / 2));
                pending.push(cases);
            }
        }
    }

    fn result(&self, case: &Case, outcome: &Rc<Outcome>) -> Option<(Rc<Outcome>, Vec<Conflict>)> {
        let left = outcome
            .leftovers(&case.target, &self.trials.unchanged, |it| it.touches(&case.target))?;
        Some((Rc::clone(outcome), left))
    }

    /// The attribute of a rewrite. The help is only the start of a sentence.
    pub fn rewrite_attribute(&self, rewrite: &Rewrite) -> Cure {
        if rewrite.rules.is_empty() {
            return Cure {
                help: "put `#![rewrite]` at the top of the grammar".to_owned(),
                patches: vec![setting()],
            };
        }
        let patch = |&id: &RuleId| Patch {
            position: Position::BeforeDefinition(self.written.model.rules[id].place),
            text: "#[rewrite] ".to_owned(),
        };
        Cure {
            help: format!("put `#[rewrite]` on {}", self.names(&rewrite.rules)),
            patches: rewrite.rules.iter().map(patch).collect(),
        }
    }

    /// The rules as they would be rewritten, to paste.
    pub(super) fn rewrite_by_hand(&mut self, problem: &Problem) -> Option<Cure> {
        let written = self.written;
        let productions = self
            .explainer
            .rules_to_rewrite(problem)
            .into_iter()
            .flat_map(|id| written.grammar.alternatives(id));
        if productions.map(|&id| written.grammar.production(id).symbols.len()).sum::<usize>()
            > MAX_PASTED_SYMBOLS
        {
            return None;
        }
        let fix = self.explainer.fix_around(problem, |id| paste_fix::is_opaque(written, id))?;
        let has_values =
            |&id: &_| paste::has_values(written.model, written.rule_id(fix.owners[id]));
        let caveat = if fix.changed.iter().any(has_values) {
            " (types, bindings and actions are left out here)"
        } else {
            ""
        };
        Some(Cure::by_hand(format!(
            "{}{caveat}:{}",
            remedy(problem),
            paste_fix::changed_rules(written, &fix)?
        )))
    }
}

/// The patch for `#![rewrite]`.
pub fn setting() -> Patch {
    Patch { position: Position::Top, text: "#![rewrite] ".to_owned() }
}
