//! The cures that change how one rule is written: operators, separated lists and simpler items.

use std::collections::BTreeMap;

use ll1_core::ConflictKind;
use ll1_core::explain::Fault;
use ll1_core::explain::wording::layout::block;

use super::Cure;
use super::edits::{self, SequenceId};
use super::spelled_list::SpelledList;
use crate::check::diagnose::case::Case;
use crate::check::diagnose::{Reporter, paste};
use crate::diagnostic::{Patch, Position};
use crate::ir::lowered::{ListPart, Role};
use crate::ir::model::{AlternativeId, Fixity, Model, RuleId};

/// More operators than any real language has in one rule. Those beyond it are not shown.
const MAX_OPERATORS_SHOWN: usize = 40;

/// A change to a rule that has been tried.
pub struct Reshaped {
    pub cure: Cure,
    /// False if it brings another conflict to light.
    pub is_whole: bool,
}

enum Reshape {
    /// `%` or `%%` in place of a separated list that is spelled out.
    SeparatedList(Box<SpelledList>, AlternativeId),
    /// The item at this position without its needless way to be empty.
    SimplerItem(SequenceId, usize, AlternativeId),
    /// A precedence for each alternative that looks like an operator.
    Operators,
}

impl Reporter<'_> {
    /// Sets [`Case::reshaped`]. Each trial changes every rule that has something to try, in one way.
    pub fn try_reshapes(&mut self, cases: &mut [Case]) {
        let mut pending: Vec<_> = cases.iter().map(|case| self.reshapes(case)).collect();
        while pending.iter().any(|reshapes| !reshapes.is_empty()) {
            let mut model = self.written.model.clone();
            // For each rule that is changed, whether it is given operators. Those serve all its cases.
            let mut changed = BTreeMap::new();
            let mut tried = Vec::new();
            for (index, reshapes) in pending.iter_mut().enumerate() {
                let rule = self.written.rule_id(cases[index].nonterminal);
                let is_operators = matches!(reshapes.last(), Some(Reshape::Operators));
                match changed.get(&rule) {
                    Some(true) if is_operators => {
                        tried.extend(reshapes.pop().map(|it| (index, it)))
                    }
                    Some(_) => {}
                    None => {
                        if let Some(reshape) =
                            reshapes.pop().filter(|it| it.apply(&mut model, rule).is_some())
                        {
                            changed.insert(rule, is_operators);
                            tried.push((index, reshape));
                        }
                    }
                }
            }
            if tried.is_empty() {
                continue;
            }

            let Some(outcome) = self.trials.rebuild(&model) else { return };
            for (index, reshape) in tried {
                let case = &mut cases[index];
                let rule = self.written.rule_id(case.nonterminal);
                let Some(left) =
                    outcome.leftovers(&case.target, &self.trials.unchanged, |it| it.involves(rule))
                else {
                    continue;
                };
                // What follows a rule can clash with its operators, once they are seen as such.
                let is_progress =
                    matches!(
                        (&reshape, &case.problem.fault),
                        (Reshape::Operators, Fault::LeftRecursion(_))
                    ) && left.iter().all(|conflict| conflict.kind == ConflictKind::FirstFollow);
                if left.is_empty() || is_progress {
                    let cure = reshape.cure(self.written.model, &model, rule);
                    case.reshaped = Some(Reshaped {
                        cure: self.with_caveat(cure, &left),
                        is_whole: left.is_empty(),
                    });
                    pending[index].clear();
                }
            }
        }
    }

    /// What is worth trying for a case, the best last.
    fn reshapes(&self, case: &Case) -> Vec<Reshape> {
        let (written, problem) = (self.written, &case.problem);
        if !self.analysis.usefulness().is_productive(case.nonterminal) {
            return Vec::new();
        }
        if !case.is_moved
            && let Some(entering) = self.empty_way_in(problem)
        {
            // There the empty body is the separator, which no simpler form helps with.
            let is_separator = matches!(
                written.role(written.head(entering)),
                Role::List(_, ListPart::MaybeSeparator)
            );
            let item = edits::locate_item(written, entering)
                .zip(written.home(entering))
                .filter(|_| !is_separator);
            return Vec::from_iter(item.map(|((sequence, position), home)| {
                Reshape::SimplerItem(sequence, position, home)
            }));
        }

        let model = written.model;
        let is_operator = |&id: &_| {
            edits::apparent_fixity(model, id) == Some(Fixity::Left)
                || model.alternatives[id].operator.is_some()
        };
        let is_whole_rule =
            matches!(written.role(case.nonterminal), Role::Rule | Role::Operands | Role::Operators);
        let has_operators =
            is_whole_rule && written.rule(case.nonterminal).alternatives.iter().any(is_operator);
        let conflict = problem
            .conflicts
            .first()
            .filter(|_| problem.fault == Fault::Conflict && !case.is_moved);
        let list = conflict.and_then(|conflict| {
            let production = conflict.productions[0];
            Some(Reshape::SeparatedList(
                Box::new(SpelledList::around(written, production)?),
                written.home(production)?,
            ))
        });
        has_operators.then_some(Reshape::Operators).into_iter().chain(list).collect()
    }
}

impl Reshape {
    /// `None` where it does not apply.
    fn apply(&self, model: &mut Model, rule: RuleId) -> Option<()> {
        match *self {
            Self::SeparatedList(ref list, _) => list.apply(model),
            Self::SimplerItem(sequence, position, _) => {
                let simpler = edits::simplified(model, &sequence.get(model).items[position])?;
                sequence.get_mut(model).items[position] = simpler;
            }
            Self::Operators => edits::add_operators(model, rule)?,
        }
        Some(())
    }

    /// The advice to turn the model `before` into the one `after`.
    fn cure(&self, before: &Model, after: &Model, rule: RuleId) -> Cure {
        let (introduction, home) = match *self {
            Self::SeparatedList(ref list, home) => {
                match (list.is_trailing(), list.allows_lone_separator) {
                    (true, false) => ("for a list that may end in a separator, use `%%`", home),
                    (true, true) => (
                        "for a list that may end in a separator, use `%%` (it refuses a lone one)",
                        home,
                    ),
                    (false, _) => ("for a separated list, use `%`", home),
                }
            }
            Self::SimplerItem(_, _, home) => ("this matches the same inputs", home),
            Self::Operators => {
                let added = after.rules[rule]
                    .alternatives
                    .iter()
                    .filter(|&&id| before.alternatives[id].operator.is_none());
                let patches = added.filter_map(|&id| {
                    let operator = after.alternatives[id].operator?;
                    let text = format!(
                        "#[{}({})] ",
                        operator.fixity.attribute_name(),
                        operator.precedence
                    );
                    Some(Patch {
                        position: Position::Before(after.alternatives[id].sequence.place),
                        text,
                    })
                });
                let patches: Vec<_> = patches.collect();
                let mut shown = paste::operator_rule(after, rule);
                if !patches.iter().all(|patch| shown.contains(&patch.text)) {
                    shown = operators_only(after, rule);
                }
                let help = format!(
                    "give each operator a precedence, where higher binds tighter; for example:{shown}"
                );
                return Cure { help, patches };
            }
        };
        Cure::by_hand(format!("{introduction}:{}", block(&[paste::alternative(after, home)])))
    }
}

/// A rule that is too long to show whole, as a block. The operands give way, since they do not change.
fn operators_only(model: &Model, id: RuleId) -> String {
    let (rule, speller) = (&model.rules[id], paste::Speller::new(model));
    let operators =
        rule.alternatives.iter().filter(|&&id| model.alternatives[id].operator.is_some());
    let mut lines = vec![format!("{} ->", rule.name)];
    lines.extend(
        operators.take(MAX_OPERATORS_SHOWN).map(|&id| format!("    | {}", speller.alternative(id))),
    );
    lines.push("    | …".to_owned());
    block(&lines) + ";"
}
