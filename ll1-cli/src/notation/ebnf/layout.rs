//! Finds where each rule begins and ends, and the style that the file is written in.

use std::collections::HashSet;
use std::ops::Range;

use super::scan::{Kind, Lexeme};
use crate::notation::cursor::one_line;
use crate::notation::{Message, Place};

pub struct Layout<'a> {
    pub text: &'a str,
    pub rules: Vec<WrittenRule<'a>>,
    pub defined: HashSet<String>,
    /// If not, a word without a rule is a terminal, and so is punctuation that cannot be EBNF's.
    pub quotes_terminals: bool,
    /// Whether a comma stands between items, as ISO has it.
    pub has_commas: bool,
    /// Whether a rule ends in `.`, as Wirth has it.
    pub has_full_stops: bool,
}

pub struct WrittenRule<'a> {
    pub name: String,
    /// Of the name.
    pub place: Place,
    pub arrow: &'a Lexeme,
    /// Without a final `;` or `.`.
    pub body: &'a [Lexeme],
}

impl<'a> Layout<'a> {
    pub fn new(text: &'a str, lexemes: &'a [Lexeme]) -> Result<Self, Message> {
        let quotes_terminals =
            lexemes.iter().any(|it| matches!(it.kind, Kind::Literal(_) | Kind::Class(_)));
        let heads = heads(lexemes, quotes_terminals);
        if heads.first().is_none_or(|first| first.start > 0) {
            let place = lexemes.first().map_or(0..0, |first| first.place.clone());
            return Err(Message::new(place, "expected a rule, such as `list = item, {item};`"));
        }
        let ends = heads.iter().skip(1).map(|next| next.start).chain([lexemes.len()]);
        let (mut has_terminators, mut has_full_stops) = (false, false);
        let rules = heads.iter().zip(ends).map(|(head, end)| {
            let mut body = &lexemes[head.end + 1..end];
            if let Some(last) = body.last().filter(|last| is_terminator(last)) {
                has_full_stops |= last.kind == Kind::Mark('.');
                body.split_off_last();
                has_terminators = true;
            }
            let words = &lexemes[head.clone()];
            WrittenRule {
                name: name(text, words),
                place: place(words),
                arrow: &lexemes[head.end],
                body,
            }
        });
        let rules: Vec<_> = rules.collect();
        let is_iso = rules[0].arrow.kind == Kind::Arrow("=");
        let has_commas = lexemes.iter().any(|it| {
            it.kind == Kind::Mark(',')
                && (quotes_terminals || is_iso && (has_terminators || it.is_attached))
        });
        let defined = rules.iter().map(|rule| rule.name.clone()).collect();
        Ok(Self { text, rules, defined, quotes_terminals, has_commas, has_full_stops })
    }

    pub fn text_of(&self, lexeme: &Lexeme) -> &'a str {
        &self.text[lexeme.place.clone()]
    }
}

/// The name that these lexemes make, without angle brackets. There is at least one.
pub fn name(text: &str, words: &[Lexeme]) -> String {
    let words = words.iter().map(|it| text[it.place.clone()].trim_matches(['<', '>', '⟨', '⟩']));
    one_line(&words.collect::<Vec<_>>().join(" "))
}

pub fn place(lexemes: &[Lexeme]) -> Place {
    lexemes[0].place.start..lexemes[lexemes.len() - 1].place.end
}

fn is_terminator(lexeme: &Lexeme) -> bool {
    matches!(lexeme.kind, Kind::Mark(';' | '.'))
}

/// The lexemes that name each rule. Its arrow follows them.
fn heads(lexemes: &[Lexeme], quotes_terminals: bool) -> Vec<Range<usize>> {
    let mut heads: Vec<Range<usize>> = Vec::new();
    for (arrow, lexeme) in lexemes.iter().enumerate().skip(1) {
        if !matches!(lexeme.kind, Kind::Arrow(_)) || !lexemes[arrow - 1].kind.is_name() {
            continue;
        }
        let is_word = |at: usize| lexemes[at].kind == Kind::Word;
        let mut first = arrow - 1;
        while first > 0 && !lexemes[first].starts_line && is_word(first) && is_word(first - 1) {
            first -= 1;
        }
        let begins = first == 0 || lexemes[first].starts_line || is_terminator(&lexemes[first - 1]);
        let is_usual = heads.first().is_none_or(|head| lexemes[head.end].kind == lexeme.kind);
        if begins && (is_usual || quotes_terminals) {
            heads.push(first..arrow);
        }
    }
    heads
}
