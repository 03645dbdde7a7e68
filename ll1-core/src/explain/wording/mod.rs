//! The words of an explanation, in any [`Notation`].
//!
//! An explanation is a `headline`, some `notes` and, where no fix was found, `advice`. The notes
//! that give a cause come from `chains`, and those that show an ambiguity from `parses`.

mod advice;
mod chains;
mod headline;
pub mod layout;
mod notation;
mod notes;
mod parses;

use self::layout::shorten;
pub use self::notation::{Bnf, Notation, RuleShape};
use super::evidence::Link;
use super::problem::{Fault, Problem};
use crate::{Analysis, ConflictKind, Grammar, RuleId, Symbol, TerminalId};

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

    /// Whether the rule at fault derives no string.
    fn is_endless(&self, problem: &Problem) -> bool {
        !self.analysis.usefulness().is_productive(problem.rule)
    }

    /// Whether the author wrote a name or a literal at `link`. The other symbols stand for groups,
    /// options and repetitions, or only join the parts of a rule.
    fn is_written(&self, link: Link) -> bool {
        let rule = link.symbol(self.grammar).rule();
        rule.is_none_or(|rule| self.notation.shape(rule) == RuleShape::Rule)
            && self.notation.alternative(link.production).is_some()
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

    /// What the author wrote for `rule`, for use in a sentence: a rule's name, or a part of a rule
    /// such as `Item*`.
    pub fn part(&self, rule: RuleId) -> String {
        match self.notation.shape(rule) {
            RuleShape::Rule | RuleShape::Operators => self.rule(rule),
            RuleShape::Group(part) | RuleShape::Option(part) | RuleShape::Repetition(part) => {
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

    /// The terminals as the words of an example input.
    fn samples(&self, terminals: &[TerminalId]) -> Vec<String> {
        terminals.iter().map(|&terminal| self.notation.sample(terminal)).collect()
    }
}
