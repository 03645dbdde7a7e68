//! Conflicts that `#[rewrite]` has only put off: they lie further into the alternatives as written.
//!
//! Factoring `S -> "a" X | "a" Y` removes the conflict on `"a"`, but *moves* it to the next token
//! if `X` and `Y` can start alike.
//!
//! The example comes from the rewritten grammar, which has the same sentences. The choices, the
//! cause and any parses are told in terms of the written one.

use ll1_core::explain::wording::Notation;
use ll1_core::explain::{Evidence, Explainer, Fault, Problem, Verdict};
use ll1_core::{Conflict, ConflictKind, ProductionId, TerminalId};

use super::Reporter;
use super::cures::Sides;
use super::trial::Troubles;
use crate::ir::lowered::NonterminalId;

/// How many conflicts of the written grammar are searched for an ambiguity that the rewritten one
/// has.
const CONFLICTS_TRIED: usize = 3;

impl Reporter<'_> {
    /// `conflicts` are of the rewritten grammar.
    pub(super) fn report_moved_conflicts(&mut self, conflicts: &[Conflict]) {
        if conflicts.is_empty() {
            return;
        }
        let settled = self.settled;
        let mut explainer = Explainer::new(&settled.rewritten.grammar.plain, &settled.analysis);
        let mut reported = Vec::new();
        for problem in &explainer.problems_among(conflicts, settled.analysis.left_recursions()) {
            // A rewrite may copy one mistake to several places.
            let sides = problem.conflicts.first().map(|conflict| self.sides(conflict));
            if problem.fault == Fault::Conflict && !reported.contains(&sides) {
                reported.push(sides);
                self.report_moved_conflict(problem, explainer.evidence(problem).as_ref());
            }
        }
    }

    fn report_moved_conflict(&mut self, problem: &Problem, evidence: Option<&Evidence>) {
        let (written, conflict) = (self.written, &problem.conflicts[0]);
        let owner = self.settled.rewritten.owners[conflict.rule];
        let terminal = evidence.map(|it| it.terminal).or(conflict.terminals.iter().next());
        let terminal = terminal.unwrap_or(TerminalId::END);
        let (token, rule) = (self.wording.terminal(terminal), self.wording.rule(owner));
        let sides = self.sides(conflict);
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
        let helps = self.cures_after_rewrite(problem, verdict, terminal);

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
        error.remarks(&notes, &helps);
        if let [_, other] = places[..]
            && other.order != place.order
        {
            error.related(other, format!("this fits too, with {token} next"));
        }
    }

    /// The outermost written productions in which the two sides differ, of one rule if possible.
    fn sides(&self, conflict: &Conflict) -> Sides {
        let [ones, others] = self.settled.origins(conflict);
        let only_in = |these: &[ProductionId], those: &[ProductionId]| -> Vec<_> {
            let is_own = |it: &_| !those.contains(it) && self.written.home(*it).is_some();
            these.iter().copied().filter(is_own).collect()
        };
        let (ones, others) = (only_in(ones, others), only_in(others, ones));
        let rivals = ones.iter().find_map(|&one| {
            let is_rival = |&&other: &&_| self.written.head(other) == self.written.head(one);
            Some([Some(one), Some(*others.iter().find(is_rival)?)])
        });
        rivals.unwrap_or([ones.first().copied(), others.first().copied()])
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
        let conflicts = self.analysis.conflicts().iter();
        let mut related: Vec<_> =
            conflicts.filter(|it| unshared(it) < 2 || it.rule == owner).collect();
        related.sort_by_key(|conflict| unshared(conflict));
        related.truncate(CONFLICTS_TRIED);
        match related.iter().find_map(|conflict| self.explainer.ambiguity(conflict)) {
            Some(ambiguity) => self.wording.ambiguity_note(&ambiguity),
            None => self.wording.ambiguous_input(&rewritten.input),
        }
    }

    fn cures_after_rewrite(
        &mut self,
        problem: &Problem,
        verdict: Option<&Verdict>,
        terminal: TerminalId,
    ) -> Vec<String> {
        let owners = &self.settled.rewritten.owners;
        let target = Troubles::of_settled(self.written.lowered, self.settled, &problem.conflicts);
        let mut cure = self.operators(&target, owners[problem.rule]);
        if let (None, Some(&Verdict::DecidedBy(k))) = (&cure, verdict) {
            let rules = self.user_rules(problem.conflicts.iter().map(|it| owners[it.rule]));
            cure = self.lookahead(&target, &rules, k);
        }
        if let Some(cure) = cure {
            return vec![cure];
        }
        let is_ambiguous = matches!(verdict, Some(Verdict::Ambiguous(_)));
        let conflicts: Vec<_> =
            problem.conflicts.iter().map(|it| (it.kind, self.sides(it))).collect();
        let advice = match problem.conflicts[0].kind {
            ConflictKind::BothEmpty => "let only one of them match that input",
            _ => "add a token that tells the two apart, such as a closing keyword",
        };
        self.prefer_or(advice.to_owned(), &target, &conflicts, terminal, is_ambiguous)
    }
}
