//! Chooses what an error underlines.

use ll1_core::explain::{Cause, Evidence, Fault, Link, Problem};
use ll1_core::{Conflict, ConflictKind, LeftRecursion, ProductionId, TerminalId};

use super::Reporter;
use crate::diagnostic::Place;
use crate::ir::lowered::ProductionSource;

/// Each further place is a short error of its own, and all must fit one screen.
const MAX_RELATED: usize = 3;

/// Further places to underline, each with its message.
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
                related.extend(self.further_places(problem, evidence));
                (place, related)
            }
            (_, None) => (self.written.rule(problem.rule).place, Vec::new()),
        };
        let mut related = Related::new();
        for candidate in candidates {
            let order = candidate.0.order;
            let is_new = order != place.order && related.iter().all(|(it, _)| it.order != order);
            if is_new && related.len() < MAX_RELATED {
                related.push(candidate);
            }
        }
        (place, related)
    }

    /// The first alternative on the cycle, and then the others.
    fn cycle_places(&self, recursion: &LeftRecursion) -> (Place, Related) {
        let alternatives = &self.written.model.alternatives;
        let mut places = recursion.cycle.iter().filter_map(|call| {
            let place = alternatives[self.written.home(call.production)?].sequence.place;
            let rule = self.wording.rule(self.written.head(call.production));
            Some((place, format!("the cycle goes on through this alternative of {rule}")))
        });
        match places.next() {
            Some((first, _)) => (first, places.collect()),
            None => (self.written.rule(recursion.rules[0]).place, Vec::new()),
        }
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
                if self.written.source(conflict.productions[1]) == ProductionSource::Leave =>
            {
                // The end of an option or a list is written nowhere, so show what follows it.
                (one, evidence.and_then(|it| self.follower(it, one)).into_iter().collect())
            }
            ConflictKind::FirstFollow => {
                (one, vec![(other, format!("this alternative can be empty, with {token} next"))])
            }
            ConflictKind::BothEmpty => {
                (other, vec![(one, "this alternative can be empty too".into())])
            }
            _ => {
                let message = format!("this alternative can start with {token} too");
                let further = evidence.into_iter().flat_map(|evidence| &evidence.choices[2..]);
                let further = further.map(|&(choice, _)| self.written.place(choice));
                let places = std::iter::once(one).chain(further);
                (other, places.map(|place| (place, message.clone())).collect())
            }
        }
    }

    /// For an option or a list at `own` that clashes with what follows it: where that following
    /// token is written. If that is the very same place, as with a dangling `else`, it is rather
    /// the use of the rule after which the token can come.
    fn follower(&self, evidence: &Evidence, own: Place) -> Option<(Place, String)> {
        let Cause::Follow { uses, first } = &evidence.choices[1].1 else { return None };
        let token = self.wording.terminal(evidence.terminal);
        let is_placed = |link: &&Link| self.written.home(link.production).is_some();
        let link = *first.iter().find(is_placed)?;
        let follower = self.written.place_of_link(link);
        if follower.order != own.order && link.production != evidence.choices[0].0 {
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
        let are_many = problem.conflicts.len() > MAX_RELATED;
        if are_many && evidence.is_some_and(|evidence| evidence.choices.iter().any(is_follow)) {
            return Vec::new();
        }
        let mut related = Related::new();
        for conflict in problem.conflicts.iter().skip(1).take(MAX_RELATED) {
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
