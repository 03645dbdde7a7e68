//! The first line of an explanation, which names the rule and the kind of mistake.

use super::Wording;
use super::layout::{list, number};
use super::notation::RuleShape;
use crate::explain::evidence::{Evidence, Link};
use crate::explain::problem::{Fault, Problem};
use crate::{Conflict, ConflictKind, LeftRecursion, TerminalId};

impl Wording<'_> {
    /// The first line.
    pub fn headline(&self, problem: &Problem, evidence: Option<&Evidence>) -> String {
        let rule = self.rule(problem.rule);
        match (&problem.fault, problem.conflicts.first()) {
            (Fault::LeftRecursion(recursion), _) => {
                format!("left recursion in {rule}: {}", self.describe_recursion(recursion))
            }
            (Fault::Conflict, Some(conflict)) => {
                format!("LL(1) conflict in {rule}: {}", self.describe_conflict(conflict, evidence))
            }
            _ => format!("{rule} can never finish, so it matches no input"),
        }
    }

    fn describe_recursion(&self, recursion: &LeftRecursion) -> String {
        let own = self.rule(recursion.rules[0]);
        let calls = || recursion.cycle.iter();
        let mut through: Vec<_> =
            calls().map(|call| self.rule(call.callee)).filter(|callee| *callee != own).collect();
        let mut empty: Vec<_> = calls()
            .flat_map(|call| Link::of_call(call).before(self.grammar))
            .map(|&symbol| self.symbol(symbol))
            .collect();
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

    fn describe_conflict(&self, conflict: &Conflict, evidence: Option<&Evidence>) -> String {
        let terminal = evidence.map(|it| it.terminal).or(conflict.terminals.iter().next());
        let terminal = self.terminal(terminal.unwrap_or(TerminalId::END));
        let (shape, part) = (self.notation.shape(conflict.rule), self.part(conflict.rule));
        let choices = match shape {
            RuleShape::Rule => "alternatives".to_owned(),
            RuleShape::Operators => "operators".to_owned(),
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
                    RuleShape::Rule => format!("it can be empty, and {terminal} can both start it"),
                    RuleShape::Group(_) => {
                        format!("{part} can be empty, and {terminal} can both start it")
                    }
                    RuleShape::Option(_) => format!("{terminal} can both start {part}"),
                    RuleShape::Repetition(_) | RuleShape::Operators => {
                        format!("{terminal} can both continue {part}")
                    }
                };
                format!("{clash} and follow it (FIRST/FOLLOW)")
            }
        }
    }
}
