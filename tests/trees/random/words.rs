//! A typed tree as a row of words: read from its `Debug` text, or worked out from a derivation.

use std::ops::Range;
use std::sync::LazyLock;

use regex_automata::meta::Regex;
use test_support::trees::TreeGrammar;
use test_support::written::derivation::{Derivation, Match};
use test_support::written::{Atom, Ending, Repeat, RuleKind, WrittenItem};

use super::texts::Spelled;

/// The tokens, labels, options, lists, stand-ins and spans, without the names of types and fields.
pub fn read(debug: &str) -> Vec<String> {
    static WORD: LazyLock<Regex> = LazyLock::new(|| {
        let words = [
            r#""[^"]*""#,
            "Alt[0-9]+|Some|None",
            r"\[|\]",
            r"Error\([^)]*\)",
            r"@?[0-9]+\.\.[0-9]+",
        ];
        Regex::new(&words.join("|")).unwrap()
    });
    WORD.find_iter(debug).map(|word| debug[word.range()].to_owned()).collect()
}

/// Leaves out the spans of nodes. Those of stand-ins and of actions stay.
pub fn without_spans(mut words: Vec<String>) -> Vec<String> {
    words.retain(|word| !word.starts_with(|first: char| first.is_ascii_digit()));
    words
}

/// The words that the tree of a derivation must have, with `#![spans]`.
pub fn expected(grammar: &TreeGrammar, input: &Spelled, derivation: &Derivation) -> Vec<String> {
    let mut writer = Writer { grammar, input, words: Vec::new() };
    writer.rule(derivation);
    writer.words
}

struct Writer<'a> {
    grammar: &'a TreeGrammar,
    input: &'a Spelled,
    words: Vec<String>,
}

impl Writer<'_> {
    fn rule(&mut self, Derivation { rule, alternative, places, matches }: &Derivation) {
        if self.grammar.written.rules[*rule].kind == RuleKind::Unit {
            return;
        }
        if let Ending::Label(number) | Ending::Action { number, .. } = alternative.ending {
            self.words.push(format!("Alt{number}"));
        }
        if let Ending::Action { takes_span, .. } = alternative.ending {
            let bound = alternative.items.iter().zip(matches).filter(|(item, _)| item.is_bound);
            bound.for_each(|(_, matched)| self.item(matched));
            if takes_span {
                self.span("@", places);
            }
        } else {
            self.kept(&alternative.items, matches);
            self.span("", places);
        }
    }

    fn span(&mut self, sign: &str, places: &Range<usize>) {
        self.words.push(format!("{sign}{:?}", self.input.span(places)));
    }

    fn kept(&mut self, items: &[WrittenItem], matches: &[Match]) {
        let binds = items.iter().any(|item| item.is_bound);
        for (item, matched) in items.iter().zip(matches) {
            let is_kept = match only_token(item) {
                _ if binds => item.is_bound,
                Some(token) => !self.grammar.is_literal(token),
                None => true,
            };
            if is_kept {
                self.item(matched);
            }
        }
    }

    fn item(&mut self, matched: &Match) {
        match matched {
            Match::Token(place) => {
                let text = &self.input.text[self.input.spans[*place].clone()];
                self.words.push(format!("{text:?}"));
            }
            Match::Rule(derivation) => self.rule(derivation),
            Match::Group { group, matches, .. } if is_choice_of_tokens(group) => {
                self.item(&matches[0]);
            }
            Match::Group { items, matches, .. } => self.kept(items, matches),
            Match::Optional(None) => self.words.push("None".into()),
            Match::Optional(Some(inner)) => {
                self.words.push("Some".into());
                self.item(inner);
            }
            Match::List(elements) => {
                self.words.push("[".into());
                elements.iter().for_each(|element| self.item(element));
                self.words.push("]".into());
            }
        }
    }
}

fn only_token(item: &WrittenItem) -> Option<usize> {
    match (&item.atom, item.repeat) {
        (Atom::Token(token), Repeat::Once) => Some(*token),
        _ => None,
    }
}

fn is_choice_of_tokens(group: &[Vec<WrittenItem>]) -> bool {
    group.len() > 1
        && group.iter().all(|items| matches!(&items[..], [only] if only_token(only).is_some()))
}
