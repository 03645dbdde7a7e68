//! Random texts, made so that it is known without a lexer where each token and each skip lies.

use std::ops::Range;

use fastrand::Rng;
use ll1_core::TerminalId;
use test_support::earley::{Earley, Reader};
use test_support::trees::TreeGrammar;

const GAPS: &[&str] = &["", "", " ", " ", "\n ", "#é", " #a\n", "\n#a#b "];

const RAW_TEXTS: &[&str] = &["a", " ", " #é ", "#a"];

const JUNK: &[&str] = &["<", ">", "0", "<1>", "<99>", " ", "\n", "#", "é", "€", "\u{feff}"];

/// A text with the tokens that it was made of.
pub struct Spelled {
    pub text: String,
    /// The number of each token.
    pub tokens: Vec<usize>,
    /// The bytes of each token.
    pub spans: Vec<Range<usize>>,
}

impl Spelled {
    /// From the first of these tokens to the last. With none, it is at the end of the token before.
    pub fn span(&self, places: &Range<usize>) -> Range<usize> {
        let end = places.end.checked_sub(1).map_or(0, |last| self.spans[last].end);
        if places.is_empty() { end..end } else { self.spans[places.start].start..end }
    }
}

/// Gives nothing if two `RAW` tokens touch, as they would be read as one.
pub fn spell(
    grammar: &TreeGrammar,
    earley: &Earley,
    terminals: &[TerminalId],
    rng: &mut Rng,
) -> Option<Spelled> {
    let tokens: Vec<_> = terminals.iter().map(|terminal| terminal.index() - 1).collect();
    let is_raw = |&token: &usize| Some(token) == grammar.raw;
    if tokens.windows(2).any(|pair| pair.iter().all(is_raw)) {
        return None;
    }
    let mut text = String::from(if rng.u8(..10) == 0 { "\u{feff}" } else { "" });
    let (mut reader, mut spans, mut follows_raw) = (earley.reader(), Vec::new(), false);
    for (&terminal, token) in terminals.iter().zip(&tokens) {
        let next = next_tokens(&reader);
        text += gap(grammar, &next, follows_raw, rng);
        let start = text.len();
        if is_raw(token) {
            text += pick(RAW_TEXTS, rng);
        } else if Some(*token) == grammar.any {
            let absent = (0..=grammar.written.tokens).filter(|other| !next.contains(other));
            let number = rng.choice(absent.collect::<Vec<_>>()).expect("one that is no token");
            text += &format!("<{number}>");
        } else {
            text += &format!("<{token}>");
        }
        spans.push(start..text.len());
        follows_raw = is_raw(token);
        // A wrong token is left out, as recovery may do.
        if next.contains(token) {
            reader.push(terminal);
        }
    }
    text += gap(grammar, &next_tokens(&reader), follows_raw, rng);
    Some(Spelled { text, tokens, spans })
}

fn next_tokens(reader: &Reader) -> Vec<usize> {
    reader.expected().iter().filter_map(|terminal| terminal.index().checked_sub(1)).collect()
}

/// Text that is sure to be skipped.
fn gap(grammar: &TreeGrammar, next: &[usize], follows_raw: bool, rng: &mut Rng) -> &'static str {
    let gap = pick(GAPS, rng);
    let raw_can_come = grammar.raw.is_some_and(|raw| next.contains(&raw));
    if raw_can_come || follows_raw && !gap.starts_with('\n') { "" } else { gap }
}

/// The text with a character removed or replaced, or with something put in.
pub fn with_typo(text: &str, rng: &mut Rng) -> String {
    let mut characters: Vec<_> = text.chars().collect();
    let start = rng.usize(..=characters.len());
    let removes = start < characters.len() && rng.bool();
    let inserted = if removes && rng.bool() { "" } else { pick(JUNK, rng) };
    characters.splice(start..start + usize::from(removes), inserted.chars());
    characters.into_iter().collect()
}

fn pick(texts: &[&'static str], rng: &mut Rng) -> &'static str {
    texts[rng.usize(..texts.len())]
}
