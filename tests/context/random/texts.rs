//! Random texts for a grammar. Tokens may run together, so only the model knows which are valid.

use fastrand::Rng;
use ll1_core::TerminalId;
use test_support::overlapping::{Overlapping, Pattern};

/// White space, what starts or is a comment in some grammars, and what no grammar knows.
const GAPS: &[&str] = &["", "", "", " ", " ", "\n", " \n", "// a\n", "--a ", "/= =/", "..."];

const JUNK: &[&str] = &[
    " ", "\n", "a", "f", "i", "if", "S", "_", "é", "€", "0", "1", ".", ">", "=", "-", "/", "(",
    ")", ";", ",", "\u{feff}",
];

/// What stands between tokens.
#[derive(Clone, Copy)]
pub enum Spacing {
    Tight,
    Spaced,
    Mixed,
}

pub fn spell(
    grammar: &Overlapping,
    tokens: &[TerminalId],
    spacing: Spacing,
    rng: &mut Rng,
) -> String {
    let mut text = String::from(if rng.u8(..30) == 0 { "\u{feff}" } else { "" });
    for terminal in tokens {
        let token = grammar.tokens[terminal.index() - 1];
        text += match spacing {
            Spacing::Spaced if !token.is_raw && !text.is_empty() => " ",
            Spacing::Mixed => pick(GAPS, rng),
            _ => "",
        };
        match token.pattern {
            Pattern::Literal(word) if word.ignores_case && rng.bool() => {
                text += &word.text.to_uppercase()
            }
            pattern => text += pick(pattern.samples(), rng),
        }
    }
    if matches!(spacing, Spacing::Mixed) {
        text += pick(GAPS, rng);
    }
    text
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

pub fn junk(rng: &mut Rng) -> String {
    (0..rng.usize(..40)).map(|_| pick(JUNK, rng)).collect()
}

fn pick(texts: &[&'static str], rng: &mut Rng) -> &'static str {
    texts[rng.usize(..texts.len())]
}
