//! Where one symbol ends and the next begins, in text without spaces.
//!
//! A *run* is one bare lexeme, such as `(aB)+id`. It is first cut into *pieces*, which are words
//! and punctuation: `(`, `aB`, `)`, `+` and `id`. In the compact style a word is then cut into
//! *parts*, here `a` and `B`.

use std::collections::HashSet;

use super::layout::RuleLayout;
use super::remark::Notes;
use super::scan::{LexemeKind, is_word_character};
use crate::textbook::spelling::means_empty;

/// Splits bare text by the names and the style of one grammar.
pub(super) struct Splitter<'a> {
    rules: HashSet<&'a str>,
    tokens: HashSet<&'a str>,
    /// The length of the longest of those names that may be found within a run.
    longest_name: usize,
    style: Style,
}

/// How the author of a grammar separates symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Style {
    /// A word is one symbol, whatever it looks like.
    Exact,
    /// Symbols have spaces between them or rules have long names, so a word is one symbol.
    Spaced,
    /// Nothing shows whether a word is one symbol.
    Unknown,
    /// `S -> aABb`.
    Compact,
}

/// A part of a word, if the word were compact.
#[derive(Clone, Copy)]
enum WordPart<'a> {
    Rule(&'a str),
    /// A capital letter that has no rule.
    Undefined(&'a str),
    /// Terminals of one character each.
    Letters(&'a str),
    /// One terminal that books print among single letters, as in `F -> (E) | id`.
    Keyword(&'a str),
    /// Either several terminals or one.
    Unclear(&'a str),
}

/// The words that are one terminal even in the compact style.
const KEYWORDS: [&str; 22] = [
    "and", "begin", "bool", "const", "digit", "do", "else", "end", "false", "float", "id", "ident",
    "if", "int", "not", "num", "number", "or", "then", "true", "var", "while",
];

/// A longer name is found only as a whole word, which keeps splitting linear.
const LONGEST_EMBEDDED_NAME: usize = 48;

impl<'a> Splitter<'a> {
    pub(super) fn new(layout: &RuleLayout<'a>) -> Self {
        let mut splitter = Self {
            rules: layout.rules.iter().map(|rule| rule.name.text.as_str()).collect(),
            tokens: layout.tokens.iter().map(|token| token.text.as_str()).collect(),
            longest_name: 0,
            style: Style::Exact,
        };
        let lengths = splitter.rules.union(&splitter.tokens).map(|name| name.len());
        splitter.longest_name = lengths.max().unwrap_or(0).min(LONGEST_EMBEDDED_NAME);
        if !layout.is_exact {
            splitter.style = splitter.style_of(layout);
        }
        splitter
    }

    /// The symbols in a run of bare text, or why that cannot be told.
    pub(super) fn split(
        &self,
        run: &'a str,
        offset: usize,
        notes: &mut Notes,
    ) -> Result<Vec<&'a str>, String> {
        let mut symbols = Vec::new();
        for piece in self.pieces(run) {
            match self.style {
                _ if !self.is_unknown_word(piece) => symbols.push(piece),
                Style::Exact => symbols.push(piece),
                Style::Compact => symbols.extend(self.split_compact(piece)?),
                Style::Spaced | Style::Unknown => {
                    self.check_whole(piece, offset, notes)?;
                    symbols.push(piece);
                }
            }
        }
        if symbols.len() > 1 {
            let case = format!("`{run}` as `{}`", symbols.join(" "));
            notes.add_case(offset, "text without spaces is read as several symbols", case);
        }
        Ok(symbols)
    }

    /// Guesses the style from the names of the rules and the spacing of their right sides.
    fn style_of(&self, layout: &RuleLayout<'a>) -> Style {
        let is_short = |name: &&str| {
            let mut characters = name.chars();
            characters.next().is_some_and(char::is_uppercase)
                && characters.all(|next| next == '\'' || next.is_numeric())
        };
        let spaces_words =
            layout.alternatives().flat_map(|symbols| symbols.windows(2)).any(|pair| {
                pair.iter().all(|lexeme| lexeme.kind == LexemeKind::Bare)
                    && pair[0].text.ends_with(is_word_character)
                    && pair[1].text.starts_with(is_word_character)
            });
        if spaces_words || !self.rules.iter().all(is_short) {
            return Style::Spaced;
        }

        let runs = layout.lexemes().filter(|lexeme| lexeme.kind == LexemeKind::Bare);
        let runs: Vec<_> = runs.map(|run| self.pieces(&run.text)).collect();
        let touches_rule = |pieces: &Vec<&str>| {
            pieces.len() > 1 && pieces.iter().any(|piece| self.rules.contains(piece))
        };
        let omits_spaces = runs.iter().any(touches_rule);
        // Capitals alone, as in `TX`, are also how people name tokens, so they need a second sign.
        let is_compact = |word: &&str| {
            let parts = self.parts(word);
            let only_capitals = word.chars().all(char::is_uppercase);
            has_rule(&parts) && (!only_capitals || (omits_spaces && is_clear(&parts)))
        };
        let mut words = runs.into_iter().flatten().filter(|word| self.is_unknown_word(word));
        if words.any(|word| is_compact(&word)) { Style::Compact } else { Style::Unknown }
    }

    fn longest_prefix(&self, text: &str, fits: impl Fn(usize) -> bool) -> Option<usize> {
        let lengths = 1..=text.len().min(self.longest_name);
        lengths.rev().find(|&length| text.is_char_boundary(length) && fits(length))
    }

    fn is_declared(&self, name: &str) -> bool {
        self.rules.contains(name) || self.tokens.contains(name)
    }

    /// Whether `piece` is a word of several characters that means nothing as a whole.
    fn is_unknown_word(&self, piece: &str) -> bool {
        piece.starts_with(is_word_character)
            && piece.chars().count() > 1
            && !self.is_declared(piece)
            && !means_empty(piece)
    }

    /// Cuts a run into declared names, words and punctuation: `(if-stmt)*x` has five pieces.
    fn pieces(&self, run: &'a str) -> Vec<&'a str> {
        // Where symbols have spaces between them, `(*` is one; `()` is still two.
        let is_operator = self.style == Style::Spaced
            && !run.contains(is_word_character)
            && !run.chars().all(stands_alone);
        if is_operator || self.is_declared(run) || means_empty(run) {
            return vec![run];
        }
        cut(run, |rest| {
            let plain = plain_piece_length(rest);
            let is_name = |length: usize| {
                self.is_declared(&rest[..length]) && !rest[length..].starts_with(is_word_character)
            };
            self.longest_prefix(rest, is_name).filter(|&length| length > plain).unwrap_or(plain)
        })
    }

    /// Cuts a word as the compact style would: before each capital, and after each rule's name.
    fn parts(&self, word: &'a str) -> Vec<WordPart<'a>> {
        let part_length = |rest: &str| {
            let Some(after) = rest.strip_prefix(char::is_uppercase) else {
                return rest.find(char::is_uppercase).unwrap_or(rest.len());
            };
            let rule = self.longest_prefix(rest, |length| self.rules.contains(&rest[..length]));
            rest.len() - rule.map_or(after, |length| &rest[length..]).trim_start_matches('\'').len()
        };
        let classify = |part: &'a str| match part {
            _ if !part.starts_with(char::is_uppercase) => lower_case_part(part),
            _ if self.rules.contains(part) => WordPart::Rule(part),
            _ => WordPart::Undefined(part),
        };
        cut(word, part_length).into_iter().map(classify).collect()
    }

    fn split_compact(&self, word: &'a str) -> Result<Vec<&'a str>, String> {
        let parts = self.parts(word);
        if !has_rule(&parts) && word.chars().all(char::is_uppercase) {
            return Ok(vec![word]);
        }
        for part in &parts {
            match part {
                WordPart::Undefined(name) => {
                    return Err(format!(
                        "in the compact style `{word}` names `{name}`, which has no rule; add one, \
                         or quote what is a terminal"
                    ));
                }
                WordPart::Unclear(letters) => {
                    return Err(format!(
                        "`{letters}` is ambiguous in the compact style: one terminal, or one for each \
                         letter; write \"{letters}\" for one, or put spaces between all symbols"
                    ));
                }
                _ => {}
            }
        }
        Ok(symbols_of(&parts))
    }

    /// Refuses a word that could as well be symbols written together.
    fn check_whole(&self, word: &'a str, offset: usize, notes: &mut Notes) -> Result<(), String> {
        let parts = self.parts(word);
        if has_rule(&parts) && is_clear(&parts) {
            let apart = symbols_of(&parts).join(" ");
            return Err(format!(
                "`{word}` is ambiguous: it has no rule, so it is either one terminal or `{apart}` \
                 without spaces; write `{apart}` for the symbols, or \"{word}\" for the terminal"
            ));
        }
        if self.style == Style::Unknown && matches!(parts[..], [WordPart::Letters(_)]) {
            let message = "read as one terminal, not one for each character";
            notes.add_case(offset, message, format!("`{word}`"));
        }
        Ok(())
    }
}

fn lower_case_part(part: &str) -> WordPart<'_> {
    // Exercises draw their terminals from the digits and the two ends of the alphabet.
    let is_usual = |next| matches!(next, 'a'..='h' | 'u'..='z' | '0'..='9');
    let repeats_one = part.chars().all(|next| part.starts_with(next));
    if KEYWORDS.contains(&part) || means_empty(part) {
        WordPart::Keyword(part)
    } else if part.contains(|next: char| !next.is_alphanumeric()) {
        WordPart::Unclear(part)
    } else if part.chars().count() <= 2 || repeats_one || part.chars().all(is_usual) {
        WordPart::Letters(part)
    } else {
        WordPart::Unclear(part)
    }
}

fn has_rule(parts: &[WordPart<'_>]) -> bool {
    parts.iter().any(|part| matches!(part, WordPart::Rule(_)))
}

/// Whether the parts can be read as symbols in only one way.
fn is_clear(parts: &[WordPart<'_>]) -> bool {
    !parts.iter().any(|part| matches!(part, WordPart::Undefined(_) | WordPart::Unclear(_)))
}

fn symbols_of<'a>(parts: &[WordPart<'a>]) -> Vec<&'a str> {
    let symbols = parts.iter().flat_map(|&part| match part {
        WordPart::Letters(letters) => letters.split_inclusive(|_| true).collect(),
        WordPart::Rule(whole)
        | WordPart::Undefined(whole)
        | WordPart::Keyword(whole)
        | WordPart::Unclear(whole) => {
            vec![whole]
        }
    });
    symbols.collect()
}

/// The length of the word, the bracket or comma, or the operator such as `<=` that begins `rest`.
fn plain_piece_length(rest: &str) -> usize {
    let end = if rest.starts_with(stands_alone) {
        Some(1)
    } else if rest.starts_with(is_word_character) {
        rest.find(|next| !is_word_character(next))
    } else {
        rest.find(|next| is_word_character(next) || stands_alone(next))
    };
    end.unwrap_or(rest.len())
}

fn stands_alone(character: char) -> bool {
    "()[]{},".contains(character)
}

/// Cuts all of `text` into pieces, given the length of the next, which is never 0.
fn cut(mut text: &str, next_length: impl Fn(&str) -> usize) -> Vec<&str> {
    let mut pieces = Vec::new();
    while !text.is_empty() {
        let piece;
        (piece, text) = text.split_at(next_length(text));
        pieces.push(piece);
    }
    pieces
}
