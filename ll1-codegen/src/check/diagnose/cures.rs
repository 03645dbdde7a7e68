//! The `help:` lines: rules to paste, and the attributes that would settle a problem.

use std::collections::BTreeSet;

use ll1_core::explain::wording::layout::{block, list, shorten};
use ll1_core::explain::wording::{Notation, remedy};
use ll1_core::explain::{Evidence, Fault, Problem, Verdict};
use ll1_core::lean::{PushAll, SliceExt, sort};
use ll1_core::lookahead::MAX_LOOKAHEAD;
use ll1_core::{ConflictKind, ProductionId, TerminalId};

use super::edits::{self, SpelledList};
use super::trial::Troubles;
use super::{Reporter, paste};
use crate::ir::lowered::NonterminalId;
use crate::ir::lowered::{Role, Source};
use crate::ir::model::{Fixity, Model, RuleId};

/// A mistake that needs an attribute in more places than this has a better cure.
const MAX_PLACES: usize = 4;

/// What is written for the two sides of a conflict. Nothing is, for the end of a left recursion.
pub type Sides = [Option<ProductionId>; 2];

/// In order, and each once.
type Rules = [RuleId];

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
            let rewritten = self.user_rules(
                &self.explainer.rules_to_rewrite(problem).iter().cloned().collect::<Vec<_>>(),
            );
            let deciding = self.user_rules(&problem.conflicts.map_vec(|it| it.rule));
            helps = self.restructure(&target, problem, &rewritten);
            if let Some(&Verdict::DecidedBy(k)) = verdict {
                helps.push_some(self.lookahead(&target, &deciding, k));
            }
            if helps.is_empty() {
                helps.push_some(self.rewrite_and_lookahead(&target, &rewritten, &deciding));
            }
        }
        if let (Some(_), Some(evidence), true) = (conflict, evidence, helps.is_empty()) {
            let choices = problem.conflicts.map_vec(|it| (it.kind, it.productions.map(Some)));
            let advice = self.wording.advice(problem, Some(evidence));
            return self.prefer_or(advice, &target, choices, evidence.terminal, is_ambiguous);
        }
        if let [_, later @ ..] = helps.as_mut_slice() {
            later.iter_mut().for_each(|help| help.insert_str(0, "or "));
        }
        helps
    }

    fn separated_list(&mut self, target: &Troubles, production: ProductionId) -> Option<String> {
        let spelled = SpelledList::around(self.written, production)?;
        let model = self.trials.cure(target, &|model| {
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
        Some(format!(
            "{help}:{}",
            block(&[paste::alternative(&model, self.written.home(production)?)])
        ))
    }

    /// For a rule that has a binary operator, with or without its attribute.
    pub(super) fn operators(&mut self, target: &Troubles, at: NonterminalId) -> Option<String> {
        let (model, id) = (self.written.model, self.written.rule_id(at));
        let is_operator = |&id: &_| {
            edits::fixity(model, id) == Some(Fixity::Left)
                || model.alternatives[id].operator.is_some()
        };
        let is_whole =
            matches!(self.written.role(at), Role::Rule | Role::Operands | Role::Operators);
        if !is_whole || !model.rules[id].alternatives.iter().any(is_operator) {
            return None;
        }
        let model = self.trials.cure(target, &|model| edits::add_operators(model, id))?;
        let rule = paste::operator_rule(&model, id);
        Some(format!(
            "give each operator a precedence, where higher binds tighter; for example:{rule}"
        ))
    }

    /// `#[rewrite]`, and the same done by hand.
    fn restructure(&mut self, target: &Troubles, problem: &Problem, rules: &Rules) -> Vec<String> {
        let (written, remedy) = (self.written, remedy(problem));
        let fix = self.explainer.fix_around(problem, &|id| paste::is_opaque(written, id));
        let pasted = fix.and_then(|fix| {
            let has_values =
                |&id: &_| paste::has_values(written.model, written.rule_id(fix.owners[id]));
            let has_values = fix.changed.iter().any(has_values);
            let caveat =
                if has_values { " (types, bindings and actions are left out here)" } else { "" };
            Some(format!("{caveat}:{}", paste::fixed_rules(written, &fix)?))
        });
        // A left recursion is removed if any of its rules asks for that.
        let rules =
            if problem.fault == Fault::Conflict { rules } else { &rules[..rules.len().min(1)] };
        let attribute = self.trials.cure(target, &|model| set_rewrite(model, rules)).map(|_| {
            format!("put `#[rewrite]` on {}: trees and actions stay as written", self.names(rules))
        });
        [attribute, pasted.map(|pasted| format!("{remedy}{pasted}"))].filter_map_vec(Option::clone)
    }

    pub(super) fn lookahead(
        &mut self,
        target: &Troubles,
        rules: &Rules,
        k: usize,
    ) -> Option<String> {
        self.trials.cure(target, &|model| set_lookahead(model, rules, k))?;
        Some(format!("put `#[lookahead({k})]` on {}", self.names(rules)))
    }

    fn rewrite_and_lookahead(
        &mut self,
        target: &Troubles,
        rewritten: &Rules,
        deciding: &Rules,
    ) -> Option<String> {
        let rules = sort::distinct([rewritten, deciding].concat());
        let mut works = |k| {
            let edit =
                |model: &mut _| set_rewrite(model, &rules).and(set_lookahead(model, &rules, k));
            self.trials.cure(target, &edit).is_some()
        };
        let k = works(MAX_LOOKAHEAD).then(|| (2..MAX_LOOKAHEAD).find(|&k| works(k)))?;
        let k = k.unwrap_or(MAX_LOOKAHEAD);
        Some(format!("put `#[rewrite]` and `#[lookahead({k})]` on {}", self.names(&rules)))
    }

    /// A preference changes what is parsed, so it is never the only way named. It comes first where
    /// it merely picks the greedy one of two parses.
    pub(super) fn prefer_or(
        &mut self,
        advice: String,
        target: &Troubles,
        conflicts: Vec<(ConflictKind, Sides)>,
        terminal: TerminalId,
        is_ambiguous: bool,
    ) -> Vec<String> {
        let written = self.written;
        let Some((model, winners)) = self.preferences(target, &conflicts) else {
            return vec![advice];
        };
        let homes = sort::distinct(winners.filter_map_vec(|&winner| written.home(winner)));
        let lines = block(&homes.map_vec(|&home| paste::alternative(&model, home)));
        let winner = match written.source(winners[0]) {
            Source::Enter => self.wording.part(written.head(winners[0])),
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
        let sides = match conflicts.first()?.0 {
            ConflictKind::FirstFirst => &[0, 1][..],
            ConflictKind::FirstFollow => &[0],
            _ => return None,
        };
        sides.iter().find_map(|&side| {
            let (mut winners, mut seen) = (Vec::new(), BTreeSet::new());
            for (_, sides) in conflicts {
                let winner = sides[side]?;
                // The parts of a list share one attribute.
                if seen
                    .insert((written.place(winner).order, written.source(winner) == Source::Enter))
                {
                    winners.push(winner);
                }
            }
            if winners.len() > MAX_PLACES {
                return None;
            }
            let edit = |model: &mut _| {
                winners.iter().all(|&it| edits::prefer(written, model, it).is_some()).then_some(())
            };
            Some((self.trials.cure(target, &edit)?, winners))
        })
    }

    pub(super) fn user_rules(&self, parts: &[NonterminalId]) -> Vec<RuleId> {
        sort::distinct(parts.map_vec(|&part| self.written.rule_id(part)))
    }

    fn names(&self, rules: &Rules) -> String {
        let name = |&id: &RuleId| format!("`{}`", self.written.model.rules[id].name);
        list(rules.map_vec(name), "and")
    }
}

/// `None` if all the rules have it already, or they are too many.
fn set_rewrite(model: &mut Model, rules: &Rules) -> Option<()> {
    let is_new = rules.iter().any(|&id| !model.rules[id].rewrite);
    for &id in rules {
        model.rules[id].rewrite = true;
    }
    (is_new && rules.len() <= MAX_PLACES).then_some(())
}

fn set_lookahead(model: &mut Model, rules: &Rules, k: usize) -> Option<()> {
    for &id in rules {
        model.rules[id].lookahead = Some((k, model.rules[id].place));
    }
    (1..=MAX_PLACES).contains(&rules.len()).then_some(())
}
