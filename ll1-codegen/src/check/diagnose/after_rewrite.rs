//! Conflicts that `#[rewrite]` has only put off: they lie further into the alternatives as written.
//!
//! Factoring `S -> "a" X | "a" Y` removes the conflict on `"a"`, but *moves* it to the next token
//! if `X` and `Y` can start alike.
//!
//! The example comes from the rewritten grammar, which has the same sentences. The choices, the
//! cause and any parses are told in terms of the written one.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::{Evidence, Verdict};
use ll1_core::{Conflict, ConflictKind, TerminalId};

use super::Reporter;
use super::case::{Case, Sides};
use super::cures::advise;
use crate::ir::lowered::NonterminalId;

/// How many conflicts of the written grammar are searched for an ambiguity that the rewritten one
/// has.
const CONFLICTS_TRIED: usize = 3;

impl Reporter<'_> {
    pub(super) fn report_moved_conflict(&mut self, case: &Case, evidence: Option<&Evidence>) {
        let (written, conflict, owner) =
            (self.written, &case.problem.conflicts[0], case.nonterminal);
        let terminal = evidence.map(|it| it.terminal).or(conflict.terminals.iter().next());
        let terminal = terminal.unwrap_or(TerminalId::END);
        let (token, rule) = (self.wording.terminal(terminal), self.wording.rule(owner));
        let (_, sides) = case.choices[0];
        let ending = || format!("end {}", written.rule_name(owner));
        let choices = sides.map(|side| side.map_or_else(ending, |it| written.choice(it)));

        let mut notes = Vec::new();
        if let Some(example) = evidence.and_then(|evidence| evidence.example.as_ref()) {
            notes.push(self.wording.example_note(example, terminal, &choices));
        }
        if conflict.kind == ConflictKind::FirstFollow {
            let ended = sides[1].map_or(owner, |it| written.head(it));
            let cause = self.explainer.follow_cause(ended, terminal);
            notes.extend(cause.and_then(|it| self.wording.follow_note(ended, terminal, &it)));
        }
        let verdict = evidence.and_then(|evidence| evidence.verdict.as_ref());
        notes.extend(verdict.map(|verdict| self.verdict_as_written(verdict, owner, sides)));
        let written_sides: Vec<_> = sides.into_iter().flatten().collect();
        notes.extend(self.shortfall(owner, &written_sides));
        let advice = match conflict.kind {
            ConflictKind::BothEmpty => "let only one of them match that input",
            _ => "add a token that tells the two apart, such as a closing keyword",
        };
        let cures = self.cures(case, evidence, advice, false);

        let clash = match (sides, conflict.kind) {
            (_, ConflictKind::BothEmpty) => format!("two choices are both complete before {token}"),
            ([Some(_), Some(_)], ConflictKind::FirstFollow) => format!(
                "after their shared start, {token} can continue one alternative and follow another (FIRST/FOLLOW)"
            ),
            (_, ConflictKind::FirstFollow) => {
                format!("{token} can both continue {rule} and follow it (FIRST/FOLLOW)")
            }
            _ => format!(
                "after their shared start, two alternatives can go on with {token} (FIRST/FIRST)"
            ),
        };
        let places: Vec<_> = written_sides.iter().map(|&side| written.place(side)).collect();
        let place = places.first().copied().unwrap_or(written.rule(owner).place);
        let error = self.diagnostics.error(place, format!("LL(1) conflict in {rule}: {clash}"));
        advise(error.remarks(&notes, &[]), cures);
        if let [_, other] = places[..]
            && other.order != place.order
        {
            error.related(other, format!("this fits too, with {token} next"));
        }
    }

    /// The note on the verdict. The parses of an ambiguity in the rewritten grammar would show
    /// rules that the user never wrote, so one is sought among the related conflicts of the written
    /// grammar.
    fn verdict_as_written(
        &mut self,
        verdict: &Verdict,
        owner: NonterminalId,
        sides: Sides,
    ) -> String {
        let Verdict::Ambiguous(rewritten) = verdict else {
            return self.wording.verdict_note(verdict);
        };
        // How many of a conflict's two productions are not among `sides`.
        let unshared = |conflict: &Conflict| {
            conflict.productions.iter().filter(|&&it| !sides.contains(&Some(it))).count()
        };
        // Where the two sides are rivals as written, any other conflict would show another mistake.
        let are_rivals = matches!(sides, [Some(one), Some(other)] if self.written.head(one) == self.written.head(other));
        let allowed = if are_rivals { 0 } else { 2 };
        let conflicts = self.analysis.conflicts().iter();
        let mut related: Vec<_> = conflicts
            .filter(|it| unshared(it) <= allowed && (unshared(it) < 2 || it.rule == owner))
            .collect();
        related.sort_by_key(|conflict| unshared(conflict));
        related.truncate(CONFLICTS_TRIED);
        match related.iter().find_map(|conflict| self.explainer.ambiguity(conflict)) {
            Some(ambiguity) => self.wording.ambiguity_note(&ambiguity),
            None => self.wording.ambiguous_input(&rewritten.input),
        }
    }
}
