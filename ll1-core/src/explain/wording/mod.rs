//! The words of an explanation, in any [`Notation`].

mod advice;
mod chains;
pub mod layout;
mod notation;
mod parses;

use std::collections::BTreeSet;

use self::layout::{block, columns, end_of, list, number, shorten, start_of};
pub use self::notation::{Bnf, Notation, Shape};
use super::{Evidence, Example, Fault, Problem, Verdict};
use crate::lean::{PushAll, SliceExt};
use crate::lookahead::MAX_LOOKAHEAD;
use crate::{
    Analysis, Conflict, ConflictKind, Grammar, LeftRecursion, RuleId, Symbol, TerminalId,
    TerminalSet,
};

const CHOICE_LINES: usize = 4;

/// Words the problems of one grammar.
pub struct Wording<'a> {
    grammar: &'a Grammar,
    analysis: &'a Analysis,
    notation: &'a dyn Notation,
}

/// What a rewrite that cures `problem` does.
pub fn remedy(problem: &Problem) -> &'static str {
    match (&problem.fault, problem.conflicts.first().map(|conflict| conflict.kind)) {
        (Fault::LeftRecursion(_), _) => "remove the left recursion",
        (_, Some(ConflictKind::FirstFollow)) => "read the shared token before deciding",
        _ => "factor out the shared start",
    }
}

impl<'a> Wording<'a> {
    /// Prepares to word the problems of `grammar`, whose analysis this is.
    pub fn new(grammar: &'a Grammar, analysis: &'a Analysis, notation: &'a dyn Notation) -> Self {
        Self { grammar, analysis, notation }
    }

    /// The first line.
    pub fn headline(&self, problem: &Problem, evidence: Option<&Evidence>) -> String {
        let rule = self.rule(problem.rule);
        match (&problem.fault, problem.conflicts.first()) {
            (Fault::LeftRecursion(recursion), _) => {
                format!("left recursion in {rule}: {}", self.recursion(recursion))
            }
            (Fault::Conflict, Some(conflict)) => {
                format!("LL(1) conflict in {rule}: {}", self.clash(conflict, evidence))
            }
            _ => format!("{rule} can never finish, so it matches no input"),
        }
    }

    fn recursion(&self, recursion: &LeftRecursion) -> String {
        let own = self.rule(recursion.rules[0]);
        let (mut through, mut empty) = (Vec::new(), Vec::new());
        for call in &recursion.cycle {
            let callee = self.rule(call.callee);
            if callee != own {
                through.push(callee);
            }
            for &symbol in &self.grammar.production(call.production).symbols[..call.position] {
                empty.push(self.symbol(symbol));
            }
        }
        through.dedup();
        empty.dedup();
        let mut text = "it can start with itself".to_owned();
        if !through.is_empty() {
            text += &format!(", through {}", list(through, "and"));
        }

        if !empty.is_empty() {
            text += &format!(", because {} can be empty", list(empty, "and"));
        }
        text
    }

    fn clash(&self, conflict: &Conflict, evidence: Option<&Evidence>) -> String {
        let terminal = evidence.map(|it| it.terminal).or(conflict.terminals.iter().next());
        let terminal = self.terminal(terminal.unwrap_or(TerminalId::END));
        let (shape, part) = (self.notation.shape(conflict.rule), self.part(conflict.rule));
        let choices = match shape {
            Shape::Rule => "alternatives".to_owned(),
            Shape::Operators => "operators".to_owned(),
            _ => format!("alternatives of {part}"),
        };
        match conflict.kind {
            ConflictKind::FirstFirst => {
                let count = number(evidence.map_or(2, |evidence| evidence.choices.len()));
                format!("{count} {choices} can start with {terminal} (FIRST/FIRST)")
            }
            ConflictKind::BothEmpty => {
                format!("two {choices} can be empty, so both fit before {terminal}")
            }
            ConflictKind::FirstFollow => {
                let clash = match shape {
                    Shape::Rule => format!("it can be empty, and {terminal} can both start it"),
                    Shape::Group(_) => {
                        format!("{part} can be empty, and {terminal} can both start it")
                    }
                    Shape::Option(_) => format!("{terminal} can both start {part}"),
                    Shape::Repetition(_) | Shape::Operators => {
                        format!("{terminal} can both continue {part}")
                    }
                };
                format!("{clash} and follow it (FIRST/FOLLOW)")
            }
        }
    }

    /// The example, the cause and the verdict.
    pub fn notes(&self, problem: &Problem, evidence: Option<&Evidence>) -> Vec<String> {
        let mut notes = Vec::new();
        let example = evidence.and_then(|evidence| self.evidence_example(evidence));
        match &problem.fault {
            Fault::Unproductive(rules) => notes.push(self.endless_note(rules)),
            Fault::LeftRecursion(recursion) => {
                notes.push(self.cycle_note(recursion));
                notes.push_some(example);
                if self.is_endless(problem) {
                    notes.push(format!("{} can never finish, either", self.rule(problem.rule)));
                }
            }
            Fault::Conflict => {
                notes.push(example.unwrap_or_else(|| self.choices_note(problem, evidence)));
                if let Some(Evidence { terminal, choices, .. }) = evidence {
                    notes.append(&mut self.causes(*terminal, choices));
                }
                notes.push_some(self.extent_note(problem, evidence));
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
        let choices = evidence.choices.map_vec(|&(it, _)| self.notation.choice(it));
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
        let mut rows = Vec::new();
        for (choice, rest) in choices.iter().zip(&example.completions) {
            let rest = start_of(&self.samples(rest));
            rows.push((shorten(choice), format!("{read} {rest}").trim().to_owned()));
        }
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

    fn choices_note(&self, problem: &Problem, evidence: Option<&Evidence>) -> String {
        let choices = problem.conflicts.first().map_or(&[][..], |conflict| &conflict.productions);
        let lines = block(&choices.map_vec(|&choice| shorten(&self.notation.choice(choice))));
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
        let (mut terminals, mut rules, mut named) = (Vec::new(), Vec::new(), BTreeSet::new());
        for terminal in clashing.iter() {
            if terminal != shown {
                terminals.push(self.terminal(terminal));
            }
        }
        named.insert(self.rule(first.rule));
        for &rule in &affected {
            if named.insert(self.rule(rule)) {
                rules.push(self.rule(rule));
            }
        }
        let (terminals, rules) = (list(terminals, "and"), list(rules, "and"));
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

    fn is_endless(&self, problem: &Problem) -> bool {
        !self.analysis.usefulness().is_productive(problem.rule)
    }

    /// A terminal, for use in a sentence.
    pub fn terminal(&self, terminal: TerminalId) -> String {
        if terminal == TerminalId::END {
            "the end of input".to_owned()
        } else {
            self.notation.terminal(terminal)
        }
    }

    /// The author's rule that `rule` is or is part of, for use in a sentence.
    pub fn rule(&self, rule: RuleId) -> String {
        format!("`{}`", self.notation.rule_name(rule))
    }

    /// What the author wrote for `rule`, for use in a sentence.
    pub fn part(&self, rule: RuleId) -> String {
        match self.notation.shape(rule) {
            Shape::Rule | Shape::Operators => self.rule(rule),
            Shape::Group(part) | Shape::Option(part) | Shape::Repetition(part) => {
                format!("`{}`", shorten(&part))
            }
        }
    }

    fn symbol(&self, symbol: Symbol) -> String {
        match symbol {
            Symbol::Terminal(terminal) => self.terminal(terminal),
            Symbol::Rule(rule) => self.part(rule),
        }
    }

    fn samples(&self, terminals: &[TerminalId]) -> Vec<String> {
        terminals.map_vec(|&terminal| self.notation.sample(terminal))
    }
}
