//! How a grammar's parts are spelled for its author.

use super::layout::{block, rule_lines};
use crate::explain::fix::Fix;
use crate::{Grammar, ProductionId, RuleId, TerminalId};

/// Maps plain BNF back to what was written. The end of input is never asked about.
pub trait Notation {
    /// A terminal in a sentence of the message, with any quotes that it needs there.
    fn terminal(&self, terminal: TerminalId) -> String;
    /// A terminal in an example input.
    fn sample(&self, terminal: TerminalId) -> String;
    /// The name of the author's rule that `rule` is, or is part of.
    fn rule_name(&self, rule: RuleId) -> String;
    /// What the author wrote for `rule`.
    fn shape(&self, rule: RuleId) -> RuleShape;
    /// What it means to take `production`.
    fn choice(&self, production: ProductionId) -> String;
    /// The whole alternative that `production` is or is part of, as `Rule -> …`. `None` if it only
    /// joins the parts of a rule.
    fn alternative(&self, production: ProductionId) -> Option<String>;
}

/// What a rule of plain BNF stands for. A part of a rule comes with its spelling, such as `Item*`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RuleShape {
    /// A rule of the author's, or an operand of one.
    Rule,
    /// The loop over a rule's operators.
    Operators,
    /// Alternatives in parentheses.
    Group(String),
    /// An optional part.
    Option(String),
    /// A repeated part.
    Repetition(String),
}

/// The notation of a grammar that was written in plain BNF, so that nothing needs mapping back.
pub struct Bnf<'a>(pub &'a Grammar);

impl Bnf<'_> {
    /// The rules that a fix changes, as a [`block`], unless they are too long to show.
    pub fn changed_rules(fix: &Fix) -> Option<String> {
        let (grammar, notation) = (&fix.grammar, Bnf(&fix.grammar));
        let spell = |&rule: &RuleId| {
            let bodies = grammar.alternatives(rule).iter().map(|&id| notation.body(id));
            (notation.rule_name(rule), bodies.collect())
        };
        let rules: Vec<_> = fix.changed.iter().map(spell).collect();
        Some(block(&rule_lines(&rules)?))
    }

    fn body(&self, production: ProductionId) -> String {
        let symbols = &self.0.production(production).symbols;
        let names: Vec<_> = symbols.iter().map(|&symbol| self.0.symbol_name(symbol)).collect();
        if names.is_empty() { "ε".to_owned() } else { names.join(" ") }
    }
}

impl Notation for Bnf<'_> {
    fn terminal(&self, terminal: TerminalId) -> String {
        let name = self.0.terminal_name(terminal);
        if name.starts_with('"') { name.to_owned() } else { format!("`{name}`") }
    }

    fn sample(&self, terminal: TerminalId) -> String {
        self.0.terminal_name(terminal).to_owned()
    }

    fn rule_name(&self, rule: RuleId) -> String {
        self.0.rule_name(rule).to_owned()
    }

    fn shape(&self, _: RuleId) -> RuleShape {
        RuleShape::Rule
    }

    fn choice(&self, production: ProductionId) -> String {
        format!(
            "{} -> {}",
            self.rule_name(self.0.production(production).rule),
            self.body(production)
        )
    }

    fn alternative(&self, production: ProductionId) -> Option<String> {
        Some(self.choice(production))
    }
}
