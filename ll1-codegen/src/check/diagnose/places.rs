//! Chooses what an error underlines.

use ll1_core::explain::{Cause, Evidence, Fault, Link, Problem};
use ll1_core::lean::SliceExt;
use ll1_core::{Conflict, ConflictKind, LeftRecursion, ProductionId, TerminalId};

use super::Reporter;
use crate::diagnostic::Place;
use crate::ir::lowered::Source;

/// Each further place is a short error of its own, and all must fit one screen.
const MAX_RELATED: usize = 3;

type Related = Vec<(Place, String)>;

impl Reporter<'_> {
    /// The place of the error, and the other places at fault.
    pub(super) fn places(
        &self,
        problem: &Problem,
        evidence: Option<&Evidence>,
    ) -> (Place, Related) {
        let (place, candidates) = match (&problem.fault, problem.conflicts.first()) {
            (Fault::LeftRecursion(recursion), _) => self.cycle_places(recursion),
            (_, Some(conflict)) => {
                let (place, mut related) = self.conflict_places(conflict, evidence);
                related.append(&mut self.further_places(problem, evidence));
                (place, related)
            }
            (_, None) => (self.written.rule(problem.rule).place, Vec::new()),
        };
        let mut related = Related::new();
        for candidate in &candidates {
            let order = candidate.0.order;
            let is_new = order != place.order && related.iter().all(|(it, _)| it.order != order);
            if is_new && related.len() < MAX_RELATED {
                related.push(candidate.clone());
            }
        }
        (place, related)
    }

    fn cycle_places(&self, recursion: &LeftRecursion) -> (Place, Related) {
        let alternatives = &self.written.model.alternatives;
        let mut steps = recursion.cycle.filter_map_vec(|call| {
            let place = alternatives[self.written.home(call.production)?].sequence.place;
            let rule = self.wording.rule(self.written.head(call.production));
            Some((place, format!("the cycle goes on through this alternative of {rule}")))
        });
        if steps.is_empty() {
            return (self.written.rule(recursion.rules[0]).place, steps);
        }
        (steps.remove(0).0, steps)
    }

    fn conflict_places(
        &self,
        conflict: &Conflict,
        evidence: Option<&Evidence>,
    ) -> (Place, Related) {
        let terminal = evidence.map(|it| it.terminal).or(conflict.terminals.iter().next());
        let token = self.wording.terminal(terminal.unwrap_or(TerminalId::END));
        let [one, other] = conflict.productions;
        let (one, other) = (self.written.place(one), self.written.place(other));
        match conflict.kind {
            ConflictKind::FirstFollow
                if self.written.source(conflict.productions[1]) == Source::Leave =>
            {
                (one, evidence.as_slice().filter_map_vec(|it| self.follower(it, one)))
            }
            ConflictKind::FirstFollow => {
                (one, vec![(other, format!("this alternative can be empty, with {token} next"))])
            }
            ConflictKind::BothEmpty => {
                (other, vec![(one, "this alternative can be empty too".into())])
            }
            _ => {
                let message = format!("this alternative can start with {token} too");
                let mut related = vec![(one, message.clone())];
                for &(more, _) in evidence.map_or(&[][..], |evidence| &evidence.choices[2..]) {
                    related.push((self.written.place(more), message.clone()));
                }
                (other, related)
            }
        }
    }

    /// Where the token that follows comes from; or if that is `own`, what it follows.
    fn follower(&self, evidence: &Evidence, own: Place) -> Option<(Place, String)> {
        let Cause::Follow { uses, first } = &evidence.choices[1].1 else { return None };
        let token = self.wording.terminal(evidence.terminal);
        let is_placed = |link: &&Link| self.written.home(link.production).is_some();
        let follower = self.written.place_of_link(*first.iter().find(is_placed)?);
        let is_own = |link: &Link| link.production == evidence.choices[0].0;
        if follower.order != own.order && !first.iter().find(is_placed).is_some_and(is_own) {
            return Some((follower, format!("{token} could belong to this instead")));
        }
        let is_elsewhere =
            |link: &&Link| is_placed(link) && self.written.place_of_link(**link).order != own.order;
        let inner = self.written.place_of_link(*uses.iter().find(is_elsewhere)?);
        Some((inner, format!("{token} can continue this, or come after it")))
    }

    /// The alternatives of the problem's other conflicts, unless a common cause has been shown.
    fn further_places(&self, problem: &Problem, evidence: Option<&Evidence>) -> Related {
        let is_follow = |(_, cause): &(ProductionId, Cause)| matches!(cause, Cause::Follow { .. });
        let is_crowd = problem.conflicts.len() > MAX_RELATED;
        if is_crowd && evidence.is_some_and(|evidence| evidence.choices.iter().any(is_follow)) {
            return Vec::new();
        }
        let mut related = Related::new();
        for conflict in &problem.conflicts[1..problem.conflicts.len().min(1 + MAX_RELATED)] {
            let Some(terminal) = conflict.terminals.iter().next() else { continue };
            let message =
                format!("this has the same conflict, on {}", self.wording.terminal(terminal));
            let shown = if conflict.kind == ConflictKind::FirstFollow { 1 } else { 2 };
            for &production in &conflict.productions[..shown] {
                related.push((self.written.place(production), message.clone()));
            }
        }
        related
    }
}
