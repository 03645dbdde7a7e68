//! The `help:` lines: rules to paste, and the attributes that would settle a problem.
//!
//! Each function here tries one kind of cure, and gives its help only if the trial shows that it
//! removes `target`, the troubles that make up the problem.

use std::collections::BTreeSet;

use ll1_core::explain::wording::layout::{block, list, shorten};
use ll1_core::explain::wording::{Notation, remedy};
use ll1_core::explain::{Evidence, Fault, Problem, Verdict};
use ll1_core::lookahead::MAX_LOOKAHEAD;
use ll1_core::{ConflictKind, ProductionId, TerminalId};

use super::spelled_list::SpelledList;
use super::trial::Troubles;
use super::{Reporter, edits, paste, paste_fix};
use crate::ir::lowered::{NonterminalId, ProductionSource, Role};
use crate::ir::model::{Fixity, Model, RuleId};

/// A mistake that needs an attribute in more places than this has a better cure.
const MAX_PLACES: usize = 4;

/// The written productions on the two sides of a conflict. A side is `None` if it is the empty
/// production that a rewrite adds to end a left recursion, for which the user wrote nothing.
pub type Sides = [Option<ProductionId>; 2];

impl Reporter<'_> {
    /// The cures that work, the best first.
    pub(super) fn cures(&mut self, problem: &Problem, evidence: Option<&Evidence>) -> Vec<String> {
        if self.trials.is_spent() || !self.analysis.usefulness().is_productive(problem.rule) {
            return Vec::new();
        }
        let target = Troubles::of_problem(self.written.lowered, problem);
        let conflict = problem.conflicts.first().filter(|_| problem.fault == Fault::Conflict);
        let idiom = conflict.and_then(|it| self.separated_list(&target, it.productions[0]));
        if let Some(help) = idiom.or_else(|| self.operators(&target, problem.rule)) {
            return vec![help];
        }

        let verdict = evidence.and_then(|evidence| evidence.verdict.as_ref());
        let is_ambiguous = matches!(verdict, Some(Verdict::Ambiguous(_)));
        let mut helps = Vec::new();
        if !is_ambiguous {
            let rewritten = self.user_rules(self.explainer.rules_to_rewrite(problem));
            let deciding = self.user_rules(problem.conflicts.iter().map(|it| it.rule));
            helps = self.restructure(&target, problem, &rewritten);
            if let Some(&Verdict::DecidedBy(k)) = verdict {
                helps.extend(self.lookahead(&target, &deciding, k));
            }
            if helps.is_empty() {
                helps.extend(self.rewrite_and_lookahead(&target, &rewritten, &deciding));
            }
        }
        if helps.is_empty()
            && conflict.is_some()
            && let Some(evidence) = evidence
        {
            let choices: Vec<_> =
                problem.conflicts.iter().map(|it| (it.kind, it.productions.map(Some))).collect();
            let advice = self.wording.advice(problem, Some(evidence));
            return self.prefer_or(advice, &target, &choices, evidence.terminal, is_ambiguous);
        }
        for help in helps.iter_mut().skip(1) {
            help.insert_str(0, "or ");
        }
        helps
    }

    /// `%` or `%%` in place of a separated list that is spelled out.
    fn separated_list(&mut self, target: &Troubles, production: ProductionId) -> Option<String> {
        let spelled = SpelledList::around(self.written, production)?;
        let model = self.trials.cure(target, |model| {
            spelled.apply(model);
            Some(())
        })?;
        let help = match (spelled.is_trailing(), spelled.allows_lone_separator) {
            (true, false) => "for a list that may end in a separator, use `%%`",
            (true, true) => {
                "for a list that may end in a separator, use `%%` (it refuses a lone one)"
            }
            (false, _) => "for a separated list, use `%`",
        };
        let alternative = paste::alternative(&model, self.written.home(production)?);
        Some(format!("{help}:{}", block(&[alternative])))
    }

    /// Precedences for the rule of `at`, if that has an operator already, or an alternative that
    /// looks like a binary one.
    pub(super) fn operators(&mut self, target: &Troubles, at: NonterminalId) -> Option<String> {
        let (model, id) = (self.written.model, self.written.rule_id(at));
        let is_operator = |&id: &_| {
            edits::apparent_fixity(model, id) == Some(Fixity::Left)
                || model.alternatives[id].operator.is_some()
        };
        let is_whole =
            matches!(self.written.role(at), Role::Rule | Role::Operands | Role::Operators);
        if !is_whole || !model.rules[id].alternatives.iter().any(is_operator) {
            return None;
        }
        let model = self.trials.cure(target, |model| edits::add_operators(model, id))?;
        let rule = paste::operator_rule(&model, id);
        Some(format!(
            "give each operator a precedence, where higher binds tighter; for example:{rule}"
        ))
    }

    /// `#[rewrite]`, and the same done by hand.
    fn restructure(
        &mut self,
        target: &Troubles,
        problem: &Problem,
        rules: &[RuleId],
    ) -> Vec<String> {
        let (written, remedy) = (self.written, remedy(problem));
        let fix = self.explainer.fix_around(problem, |id| paste_fix::is_opaque(written, id));
        let pasted = fix.and_then(|fix| {
            let has_values =
                |&id: &_| paste::has_values(written.model, written.rule_id(fix.owners[id]));
            let has_values = fix.changed.iter().any(has_values);
            let caveat =
                if has_values { " (types, bindings and actions are left out here)" } else { "" };
            Some(format!("{caveat}:{}", paste_fix::changed_rules(written, &fix)?))
        });
        // A left recursion is removed if any of its rules asks for that.
        let rules =
            if problem.fault == Fault::Conflict { rules } else { &rules[..rules.len().min(1)] };
        let attribute = self.trials.cure(target, |model| set_rewrite(model, rules)).map(|_| {
            format!("put `#[rewrite]` on {}: trees and actions stay as written", self.names(rules))
        });
        attribute.into_iter().chain(pasted.map(|pasted| format!("{remedy}{pasted}"))).collect()
    }

    /// `#[lookahead(k)]` on each of the rules.
    pub(super) fn lookahead(
        &mut self,
        target: &Troubles,
        rules: &[RuleId],
        k: usize,
    ) -> Option<String> {
        self.trials.cure(target, |model| set_lookahead(model, rules, k))?;
        Some(format!("put `#[lookahead({k})]` on {}", self.names(rules)))
    }

    /// Both attributes on all of these rules, with the least `k` that works.
    fn rewrite_and_lookahead(
        &mut self,
        target: &Troubles,
        rewritten: &[RuleId],
        deciding: &[RuleId],
    ) -> Option<String> {
        let rules = sorted_distinct(rewritten.iter().chain(deciding).copied());
        let mut works = |k| {
            let edit =
                |model: &mut _| set_rewrite(model, &rules).and(set_lookahead(model, &rules, k));
            self.trials.cure(target, edit).is_some()
        };
        // If the most lookahead does not do, there is no need to try less.
        if !works(MAX_LOOKAHEAD) {
            return None;
        }
        let k = (2..MAX_LOOKAHEAD).find(|&k| works(k)).unwrap_or(MAX_LOOKAHEAD);
        Some(format!("put `#[rewrite]` and `#[lookahead({k})]` on {}", self.names(&rules)))
    }

    /// The general `advice`, and `#[prefer]` too if that works.
    ///
    /// A preference changes what is parsed, so it is never the only way named. It comes first where
    /// it merely picks the greedy one of two parses, as for a dangling `else`.
    pub(super) fn prefer_or(
        &mut self,
        advice: String,
        target: &Troubles,
        conflicts: &[(ConflictKind, Sides)],
        terminal: TerminalId,
        is_ambiguous: bool,
    ) -> Vec<String> {
        let written = self.written;
        let Some((model, winners)) = self.preferences(target, conflicts) else {
            return vec![advice];
        };
        let homes = sorted_distinct(winners.iter().filter_map(|&winner| written.home(winner)));
        let lines: Vec<_> =
            homes.into_iter().map(|home| paste::alternative(&model, home)).collect();
        let lines = block(&lines);
        let winner = match written.source(winners[0]) {
            ProductionSource::Enter => self.wording.part(written.head(winners[0])),
            _ => format!("`{}`", shorten(&written.choice(winners[0]))),
        };
        let token = self.wording.terminal(terminal);
        let offer = format!("if {token} should always go to {winner}, say so with `#[prefer]`");
        if is_ambiguous && conflicts[0].0 == ConflictKind::FirstFollow {
            vec![format!("{offer}:{lines}"), format!("or {advice}")]
        } else {
            vec![
                advice,
                format!("or, {offer};\ninput that needs the other choice is then refused:{lines}"),
            ]
        }
    }

    /// The model with `#[prefer]` on one side of each conflict, if that works, and those sides.
    fn preferences(
        &mut self,
        target: &Troubles,
        conflicts: &[(ConflictKind, Sides)],
    ) -> Option<(Model, Vec<ProductionId>)> {
        let written = self.written;
        // In a FIRST/FOLLOW conflict only the side that goes on is offered, and not the empty one.
        let candidates = match conflicts.first()?.0 {
            ConflictKind::FirstFirst => &[0, 1][..],
            ConflictKind::FirstFollow => &[0],
            _ => return None,
        };
        candidates.iter().find_map(|&side| {
            let (mut winners, mut seen) = (Vec::new(), BTreeSet::new());
            for (_, sides) in conflicts {
                let winner = sides[side]?;
                // The parts of a list share one attribute.
                let is_entering = written.source(winner) == ProductionSource::Enter;
                if seen.insert((written.place(winner).order, is_entering)) {
                    winners.push(winner);
                }
            }
            if winners.len() > MAX_PLACES {
                return None;
            }
            let edit = |model: &mut _| {
                winners.iter().try_for_each(|&winner| edits::add_prefer(written, model, winner))
            };
            Some((self.trials.cure(target, edit)?, winners))
        })
    }

    /// The rules that these nonterminals are or are part of, in order and each once.
    pub(super) fn user_rules(&self, parts: impl IntoIterator<Item = NonterminalId>) -> Vec<RuleId> {
        sorted_distinct(parts.into_iter().map(|part| self.written.rule_id(part)))
    }

    /// The rules' names, as a list in a sentence.
    fn names(&self, rules: &[RuleId]) -> String {
        let name = |&id: &RuleId| format!("`{}`", self.written.model.rules[id].name);
        list(rules.iter().map(name).collect(), "and")
    }
}

fn sorted_distinct<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    BTreeSet::from_iter(items).into_iter().collect()
}

/// Puts `#[rewrite]` on the rules. `None` if they all have it already, or are too many.
fn set_rewrite(model: &mut Model, rules: &[RuleId]) -> Option<()> {
    let is_new = rules.iter().any(|&id| !model.rules[id].rewrite);
    for &id in rules {
        model.rules[id].rewrite = true;
    }
    (is_new && rules.len() <= MAX_PLACES).then_some(())
}

/// Puts `#[lookahead(k)]` on the rules. `None` if there are none, or too many.
fn set_lookahead(model: &mut Model, rules: &[RuleId], k: usize) -> Option<()> {
    for &id in rules {
        model.rules[id].lookahead = Some((k, model.rules[id].place));
    }
    (1..=MAX_PLACES).contains(&rules.len()).then_some(())
}
