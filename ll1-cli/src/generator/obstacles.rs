//! Says what no text can use, and why.

use std::collections::BTreeSet;

use super::costs::{Costs, MAX_COST};
use super::rules::{ProductionId, Rules, Symbol};
use super::vocabulary::{Obstacle, Vocabulary};
use crate::output::listed;

pub struct Obstacles<'a> {
    pub rules: &'a Rules,
    pub costs: &'a Costs,
    pub vocabulary: &'a Vocabulary<'a>,
}

impl Obstacles<'_> {
    /// Why there can be no text at all, if so.
    pub fn refusal(&self) -> Option<String> {
        let start = self.rules.start;
        if let Some(cost) = self.costs.of_choices[start] {
            return (cost > MAX_COST)
                .then(|| "even the shortest text is too long to generate".to_owned());
        }
        let is_cured_by =
            |cured: &[Obstacle]| self.costs_without(cured).of_choices[start].is_some();
        Some(if is_cured_by(&[Obstacle::LineBreak]) {
            "every text needs a line break, so none fits on a line; use `-0`".to_owned()
        } else if is_cured_by(&[Obstacle::LineBreak, Obstacle::Scan]) {
            let tokens = self.tokens(Obstacle::Scan).unwrap_or_default();
            format!(
                "every text needs a `#[scan]` function ({tokens}), and no Rust code is run here"
            )
        } else {
            let tokens = self.tokens(Obstacle::Nul).unwrap_or_default();
            format!("every text needs a NUL ({tokens}), which no generated text may hold")
        })
    }

    /// A sentence for each reason for which alternatives are left out.
    pub fn omissions(&self) -> Vec<String> {
        let reasons = [
            (Obstacle::LineBreak, "a line break", "; `-0` reaches them"),
            (Obstacle::Scan, "a `#[scan]` function", ""),
            (Obstacle::Nul, "a NUL", ""),
        ];
        let for_tokens = reasons.into_iter().filter_map(|(obstacle, need, cure)| {
            let tokens = self.tokens(obstacle)?;
            Some(format!("alternatives that need {need} ({tokens}) are left out{cure}"))
        });
        let too_long = (self.rules.productions.ids()).filter(|&id| {
            self.costs.of_text_with(self.rules, id).is_some_and(|cost| cost > MAX_COST)
        });
        let for_length = self.rule_names(too_long).map(|rules| {
            format!("alternatives whose texts are too long (in {rules}) are left out")
        });
        for_tokens.chain(for_length).collect()
    }

    /// Whether the start leads to a token that needs a line break.
    pub fn has_line_breaks(&self) -> bool {
        self.tokens(Obstacle::LineBreak).is_some()
    }

    /// The rules in which some productions are written, if there are any.
    pub fn rule_names(&self, productions: impl Iterator<Item = ProductionId>) -> Option<String> {
        let outline = &self.vocabulary.interpreter.grammar.outline;
        let rules: BTreeSet<_> = productions.map(|id| self.rules.productions[id].rule).collect();
        listed(rules.into_iter().map(|rule| format!("`{}`", outline.rules[rule].name)))
    }

    /// The tokens with this obstacle that the start leads to, if there are any.
    fn tokens(&self, obstacle: Obstacle) -> Option<String> {
        let costs = self.costs_without(&[Obstacle::LineBreak, Obstacle::Scan, Obstacle::Nul]);
        let tokens: BTreeSet<_> = (self.rules.productions.entries())
            .filter(|&(id, _)| costs.of_text_with(self.rules, id).is_some())
            .flat_map(|(_, production)| &production.symbols)
            .filter_map(
                |&symbol| if let Symbol::Token(token) = symbol { Some(token) } else { None },
            )
            .filter(|&token| self.vocabulary.patterns[token].as_ref().err() == Some(&obstacle))
            .collect();
        let outline = &self.vocabulary.interpreter.grammar.outline;
        listed(tokens.into_iter().map(|token| outline.tokens[token].notation.clone()))
    }

    /// Tells what could be derived if these obstacles were gone.
    fn costs_without(&self, cured: &[Obstacle]) -> Costs {
        Costs::new(self.rules, |token| match &self.vocabulary.patterns[token] {
            Err(obstacle) if !cured.contains(obstacle) => None,
            _ => Some(0),
        })
    }
}
