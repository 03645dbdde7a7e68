//! The notes of an explanation: the example, the cause, where else it shows, and the verdict.

use std::collections::BTreeSet;

use super::Wording;
use super::layout::{block, columns, end_of, list, number, shorten, start_of};
use crate::explain::evidence::{Evidence, Example, Verdict};
use crate::explain::problem::{Fault, Problem};
use crate::lookahead::MAX_LOOKAHEAD;
use crate::{ConflictKind, TerminalId, TerminalSet};

/// The most lines that the choices of an example take.
const CHOICE_LINES: usize = 4;

impl Wording<'_> {
    /// The example, the cause and the verdict.
    pub fn notes(&self, problem: &Problem, evidence: Option<&Evidence>) -> Vec<String> {
        let mut notes = Vec::new();
        let example = evidence.and_then(|evidence| self.evidence_example(evidence));
        match &problem.fault {
            Fault::Unproductive(rules) => notes.push(self.endless_note(rules)),
            Fault::LeftRecursion(recursion) => {
                notes.push(self.cycle_note(recursion));
                notes.extend(example);
                if self.is_endless(problem) {
                    notes.push(format!("{} can never finish, either", self.rule(problem.rule)));
                }
            }
            Fault::Conflict => {
                notes.push(example.unwrap_or_else(|| self.choices_note(problem, evidence)));
                if let Some(Evidence { terminal, choices, .. }) = evidence {
                    notes.extend(self.cause_notes(*terminal, choices));
                }
                notes.extend(self.extent_note(problem, evidence));
            }
        }
        if let Some(Evidence { verdict: Some(verdict), .. }) = evidence {
            notes.push(self.verdict_note(verdict));
        }
        notes
    }

    /// The note for the example, if there is one.
    pub fn evidence_example(&self, evidence: &Evidence) -> Option<String> {
        let example = evidence.example.as_ref()?;
        let choices: Vec<_> =
            evidence.choices.iter().map(|&(it, _)| self.notation.choice(it)).collect();
        Some(self.example_note(example, evidence.terminal, &choices))
    }

    /// The input up to the decision, and how it goes on after each of `choices`.
    pub fn example_note(
        &self,
        example: &Example,
        terminal: TerminalId,
        choices: &[String],
    ) -> String {
        let read = format!("{} •", end_of(&self.samples(&example.read)));
        let row = |(choice, rest): (&String, &Vec<TerminalId>)| {
            let rest = start_of(&self.samples(rest));
            (shorten(choice), format!("{read} {rest}").trim().to_owned())
        };
        let rows: Vec<_> = choices.iter().zip(&example.completions).map(row).collect();
        let is_main = self.grammar.starts().first() == Some(&example.start);
        let place = match (example.read.is_empty(), is_main) {
            (true, true) => "at the start of the input".to_owned(),
            (true, false) => format!("at the start of {}", self.rule(example.start)),
            (false, true) => format!("after reading `{read}`"),
            (false, false) => format!("after reading `{read}` of {}", self.rule(example.start)),
        };
        let all = if rows.len() == 2 { "both" } else { "all" };
        let lines = columns(&rows, "as in", CHOICE_LINES);
        format!("{place}, with {} next, {all} fit:{lines}", self.terminal(terminal))
    }

    /// The two clashing choices alone, for a conflict that has no example.
    fn choices_note(&self, problem: &Problem, evidence: Option<&Evidence>) -> String {
        let choices = problem.conflicts.first().map_or(&[][..], |conflict| &conflict.productions);
        let lines: Vec<_> = choices.iter().map(|&it| shorten(&self.notation.choice(it))).collect();
        let lines = block(&lines);
        match evidence {
            Some(_) => format!("both fit, though no short input gets that far:{lines}"),
            None => format!("both fit:{lines}"),
        }
    }

    /// The other terminals and rules in which the same mistake shows.
    fn extent_note(&self, problem: &Problem, evidence: Option<&Evidence>) -> Option<String> {
        let first = problem.conflicts.first()?;
        let shown = evidence.map(|it| it.terminal).or(first.terminals.iter().next())?;
        let (mut clashing, mut affected) = (TerminalSet::new(), BTreeSet::new());
        for conflict in &problem.conflicts {
            clashing.insert_all(&conflict.terminals);
            affected.insert(conflict.rule);
        }
        let terminals = clashing.iter().filter(|&it| it != shown).map(|it| self.terminal(it));
        // Several rules of the BNF can be parts of one rule of the author's, which is named once.
        let mut named = BTreeSet::from([self.rule(first.rule)]);
        let rules = affected.iter().map(|&it| self.rule(it)).filter(|it| named.insert(it.clone()));
        let (terminals, rules) = (list(terminals.collect(), "and"), list(rules.collect(), "and"));
        match (terminals.is_empty() || first.kind == ConflictKind::BothEmpty, rules.is_empty()) {
            (true, true) => None,
            (true, false) => Some(format!("the same mistake also shows in {rules}")),
            (false, true) => Some(format!("there is also a clash on {terminals}")),
            (false, false) => {
                Some(format!("the same mistake also shows in {rules}, on {terminals}"))
            }
        }
    }

    /// Whether the grammar is ambiguous, or more lookahead would decide.
    pub fn verdict_note(&self, verdict: &Verdict) -> String {
        match verdict {
            Verdict::Ambiguous(ambiguity) => self.ambiguity_note(ambiguity),
            Verdict::DecidedBy(k) => format!("{} tokens of lookahead would decide", number(*k)),
            Verdict::Undecided(terminals) => {
                let (read, end) = match terminals.as_slice() {
                    [read @ .., TerminalId::END] => (read, " at the end of input"),
                    read => (read, ""),
                };
                let most = number(MAX_LOOKAHEAD);
                let shared = match self.samples(read).join(" ") {
                    read if read.is_empty() => "the end of input".to_owned(),
                    read => format!("`{read}`{end}"),
                };
                format!(
                    "even {most} tokens of lookahead would not decide: {shared} fits more than one choice"
                )
            }
        }
    }
}
