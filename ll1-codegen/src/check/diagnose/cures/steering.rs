//! The cures that decide a conflict where it is: `#[lookahead]` and `#[prefer]`.

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::explain::wording::Notation;
use ll1_core::explain::wording::layout::{block, shorten};
use ll1_core::lookahead::MAX_LOOKAHEAD;
use ll1_core::{ConflictKind, ProductionId, Symbol, TerminalId};

use super::edits::{self, SequenceId};
use super::trial::Outcome;
use super::{Cure, Troubles};
use crate::check::diagnose::case::Sides;
use crate::check::diagnose::{Reporter, paste, uses};
use crate::diagnostic::{Patch, Position};
use crate::ir::lowered::ProductionSource;
use crate::ir::model::RuleId;

/// The most alternatives that are shown with their `#[prefer]`.
const PREFER_LINES: usize = 8;

impl Reporter<'_> {
    /// Whether `#[lookahead(k)]` on the rules rids `base` of `target`.
    pub(super) fn lookahead_works(
        &mut self,
        base: &Outcome,
        target: &Troubles,
        rules: &[RuleId],
        k: usize,
    ) -> bool {
        let outcome = self.trials.steer(base, |steering| {
            for &rule in rules {
                steering.lookahead[rule] = steering.lookahead[rule].max(Some(k));
            }
        });
        outcome.is_some_and(|outcome| !outcome.troubles.overlaps(target))
    }

    /// The least `k` that works.
    pub(super) fn least_lookahead(
        &mut self,
        base: &Outcome,
        target: &Troubles,
        rules: &[RuleId],
    ) -> Option<usize> {
        (2..=MAX_LOOKAHEAD).find(|&k| self.lookahead_works(base, target, rules, k))
    }

    pub(super) fn lookahead_patches(&self, rules: &[RuleId], k: usize) -> Vec<Patch> {
        let patch = |&id: &RuleId| {
            let rule = &self.written.model.rules[id];
            let position = match rule.lookahead {
                Some((enough, _)) if enough >= k => return None,
                Some((_, attribute)) => Position::Instead(attribute),
                None => Position::BeforeDefinition(rule.place),
            };
            Some(Patch { position, text: format!("#[lookahead({k})] ") })
        };
        rules.iter().filter_map(patch).collect()
    }

    /// The productions to put `#[prefer]` on, one side of each conflict, if that rids `base` of `target`.
    pub(super) fn winners(
        &mut self,
        base: &Outcome,
        target: &Troubles,
        choices: &[(ConflictKind, Sides)],
    ) -> Option<Vec<ProductionId>> {
        let written = self.written;
        // The parts of a list share one attribute.
        let attribute_of =
            |id| (written.place(id).order, written.source(id) == ProductionSource::Enter);
        let can_have_one =
            |id| !matches!(written.source(id), ProductionSource::Leave | ProductionSource::Glue);
        let has_two_candidates = choices.iter().any(|&(kind, _)| kind == ConflictKind::FirstFirst);

        (0..=usize::from(has_two_candidates)).find_map(|side| {
            let mut winners = BTreeMap::new();
            for &(kind, sides) in choices {
                let winner = match kind {
                    ConflictKind::FirstFirst => sides[side]?,
                    // Only the side that goes on is offered, and not the empty one.
                    ConflictKind::FirstFollow => sides[0]?,
                    _ => return None,
                };
                winners.entry(attribute_of(winner)).or_insert(winner);
            }
            if winners.values().any(|&id| written.is_preferred(id) || !can_have_one(id)) {
                return None;
            }
            let outcome = self.trials.steer(base, |steering| {
                for id in written
                    .grammar
                    .productions()
                    .filter(|&id| winners.contains_key(&attribute_of(id)) && can_have_one(id))
                {
                    // A list's part that must come is no choice.
                    let is_forced = written.source(id) == ProductionSource::Enter
                        && written.grammar.alternatives(written.head(id)).len() == 1;
                    steering.prefer[id] = (!is_forced).then(|| written.place(id));
                }
            })?;
            let works = !outcome.troubles.overlaps(target)
                && outcome.misused.is_subset(&base.misused)
                && !self.trials.shadows_more(&outcome, base);
            works.then(|| winners.into_values().collect())
        })
    }

    /// The offer of `#[prefer]` on `winners`. It warns that input is lost, but for a dangling `else`: the other
    /// choice `has_same_input`, and can take `next` only through the same alternative.
    pub(super) fn prefer_cure(
        &self,
        winners: &[ProductionId],
        next: TerminalId,
        has_same_input: bool,
    ) -> Cure {
        let written = self.written;
        let mut model = written.model.clone();
        for &winner in winners {
            edits::add_prefer(written, &mut model, winner);
        }
        let homes = BTreeSet::from_iter(winners.iter().filter_map(|&winner| written.home(winner)));
        let mut lines: Vec<_> =
            homes.iter().take(PREFER_LINES).map(|&home| paste::alternative(&model, home)).collect();
        if homes.len() > PREFER_LINES {
            lines.push(format!("… and likewise in {} more", homes.len() - PREFER_LINES));
        }

        let winner = match written.source(winners[0]) {
            ProductionSource::Enter => self.wording.part(written.head(winners[0])),
            _ => format!("`{}`", shorten(&written.choice(winners[0]))),
        };
        let has_next = |&id: &ProductionId| {
            written.grammar.production(id).symbols.contains(&Symbol::Terminal(next))
        };
        let takers = BTreeSet::from_iter(
            written.grammar.productions().filter(has_next).map(|id| written.home(id)),
        );
        let loss = if has_same_input && takers.len() == 1 {
            ""
        } else {
            ";\ninput that needs the other choice is then refused"
        };
        let token = self.wording.terminal(next);
        let is_copied = |&winner: &ProductionId| {
            written.rule(written.head(winner)).first_use.is_some()
                || uses::outermost_use(written, winner).is_some()
        };
        let reach = if winners.iter().any(is_copied) {
            "\n(in the body of a rule with parameters, it holds for every use)"
        } else {
            ""
        };
        Cure {
            help: format!(
                "if {token} should always go to {winner}, say so with `#[prefer]`{loss}:{}{reach}",
                block(&lines)
            ),
            patches: winners.iter().flat_map(|&winner| self.prefer_patches(winner)).collect(),
        }
    }

    fn prefer_patches(&self, winner: ProductionId) -> Vec<Patch> {
        let (model, place) = (self.written.model, self.written.place(winner));
        let patch = |position, text: &str| Patch { position, text: text.to_owned() };
        let needs_parentheses =
            edits::locate_item(self.written, winner).is_some_and(|(sequence, position)| {
                let rivals = match sequence {
                    SequenceId::Alternative(id) => {
                        model.rules[model.alternatives[id].rule].alternatives.len()
                    }
                    SequenceId::Group(id, _) => model.groups[id].alternatives.len(),
                };
                // Without them it would be the alternative's, or stand between a binding and its item.
                position == 0 && rivals > 1 || sequence.get(model).items[position].binding.is_some()
            });
        if needs_parentheses {
            vec![patch(Position::Before(place), "(#[prefer] "), patch(Position::After(place), ")")]
        } else {
            vec![patch(Position::Before(place), "#[prefer] ")]
        }
    }
}
