//! The value that a sentence should have, read off its derivation in the grammar as written.

use std::ops::Range;

pub use test_support::written::derivation::{Chained, MAX_TOKENS};
use test_support::written::derivation::{Derivation, Match, derive};
use test_support::written::{Ending, RuleKind, Written, WrittenAlternative, WrittenItem};

/// The words of a value that [`crate::log::essence`] keeps.
type Value = Vec<String>;

/// The value of a sentence, and the numbers of its actions in the order that they run.
pub fn parse(
    written: &Written,
    entry: usize,
    tokens: &[usize],
) -> Result<(Value, Vec<usize>), Chained> {
    let mut evaluator = Evaluator { written, tokens, actions: Vec::new() };
    let value = evaluator.rule(&derive(written, entry, tokens)?);
    Ok((value, evaluator.actions))
}

struct Evaluator<'a> {
    written: &'a Written,
    tokens: &'a [usize],
    actions: Vec<usize>,
}

impl Evaluator<'_> {
    fn rule(&mut self, derivation: &Derivation<'_>) -> Value {
        let values = self.values(&derivation.matches);
        self.finish(derivation.rule, derivation.alternative, values, derivation.places.clone())
    }

    fn values(&mut self, matches: &[Match<'_>]) -> Vec<Value> {
        matches.iter().map(|matched| self.value(matched)).collect()
    }

    fn value(&mut self, matched: &Match<'_>) -> Value {
        match matched {
            Match::Token(place) => vec![format!("t{}", self.tokens[*place])],
            Match::Rule(derivation) => self.rule(derivation),
            Match::Group { group, items, matches } => {
                let values = self.values(matches);
                let is_token = |items: &Vec<WrittenItem>| matches!(&items[..], [only] if only.is_bare_literal());
                let is_one_token = group.len() > 1 && group.iter().all(is_token);
                if is_one_token { values.concat() } else { kept(items, values) }
            }
            Match::Optional(None) => vec!["None".into()],
            Match::Optional(Some(inner)) => [vec!["Some".into()], self.value(inner)].concat(),
            Match::List(elements) => {
                [vec!["[".into()], self.values(elements).concat(), vec!["]".into()]].concat()
            }
        }
    }

    fn finish(
        &mut self,
        rule: usize,
        alternative: &WrittenAlternative,
        values: Vec<Value>,
        range: Range<usize>,
    ) -> Value {
        let items = &alternative.items;
        match alternative.ending {
            _ if self.written.rules[rule].kind == RuleKind::Unit => Vec::new(),
            Ending::Nothing => kept(items, values),
            Ending::Label(number) => [vec![format!("Alt{number}")], kept(items, values)].concat(),
            Ending::Action { number, takes_span, .. } => {
                self.actions.push(number);
                let mut value = vec![format!("Alt{number}")];
                value.extend(takes_span.then(|| crate::log::span_word(self.span(range))));
                let bound = items.iter().zip(values).filter(|(item, _)| item.is_bound);
                value.extend(bound.flat_map(|(_, value)| value));
                value
            }
        }
    }

    fn span(&self, range: Range<usize>) -> Range<usize> {
        let offset = |place| crate::text(&self.tokens[..place]).len();
        if range.is_empty() { 0..0 } else { offset(range.start)..offset(range.end) - 1 }
    }
}

fn kept(items: &[WrittenItem], values: Vec<Value>) -> Value {
    let binds = items.iter().any(|item| item.is_bound);
    let is_kept = |item: &WrittenItem| if binds { item.is_bound } else { !item.is_bare_literal() };
    items
        .iter()
        .zip(values)
        .filter(|(item, _)| is_kept(item))
        .flat_map(|(_, value)| value)
        .collect()
}
