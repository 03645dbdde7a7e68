//! How each token may be spelled, and what may stand between two.

use fastrand::Rng;
use ll1_codegen::tools::outline::{self, TokenId};
use ll1_core::index::IdVec;
use ll1_tables::TokenKind;

use super::Ending;
use super::pattern::Pattern;
use crate::interpreter::Interpreter;

/// How often a regex is sampled for a text that no other token takes from it.
const MAX_SAMPLES: usize = 64;

/// How often each `skip` is sampled for a separator.
const SKIP_SAMPLES: usize = 4;

/// Why a token cannot be had.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    LineBreak,
    Nul,
    Scan,
}

pub struct Vocabulary<'a> {
    pub interpreter: &'a Interpreter,
    pub patterns: IdVec<TokenId, Result<Pattern, Obstacle>>,
    /// What may stand between two tokens, the best first. The empty text is among them.
    pub gaps: Vec<String>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(interpreter: &'a Interpreter, ending: Ending, random: &mut Rng) -> Self {
        let patterns = interpreter.grammar.outline.tokens.map(|token| {
            let without = |banned| match &token.pattern {
                outline::Pattern::Literal { text, ignore_case } => {
                    Pattern::literal(text, *ignore_case, banned)
                }
                outline::Pattern::Regex { source, .. } => Pattern::regex(source, banned),
                outline::Pattern::Unknown => None,
            };
            if let outline::Pattern::Regex { is_scanned: true, .. } = token.pattern {
                return Err(Obstacle::Scan);
            }
            without(ending.banned()).ok_or_else(|| match without(Ending::Nul.banned()) {
                Some(_) => Obstacle::LineBreak,
                None => Obstacle::Nul,
            })
        });
        Self { interpreter, patterns, gaps: gaps(interpreter, ending, random) }
    }

    /// A text for a token that can be had. If it can, it avoids those of keywords and other tokens.
    pub fn spell(&self, token: TokenId, random: &mut Rng) -> String {
        let Ok(pattern) = &self.patterns[token] else { unreachable!("no cost, so not derived") };
        let written = &self.interpreter.grammar.outline.tokens[token].pattern;
        let mut text = pattern.sample(random);
        if let outline::Pattern::Regex { .. } = written {
            for _ in 1..MAX_SAMPLES {
                if self.interpreter.regex_wins(kind(token), &text) {
                    break;
                }
                text = pattern.sample(random);
            }
        }
        text
    }

    pub fn is_raw(&self, token: TokenId) -> bool {
        self.interpreter.grammar.contexts.is_some_and(|contexts| contexts.raw.contains(kind(token)))
    }
}

/// The run time's number for a token.
pub fn kind(token: TokenId) -> TokenKind {
    token.terminal().index() as TokenKind
}

/// Texts that the lexer really skips, with the empty one in second place.
fn gaps(interpreter: &Interpreter, ending: Ending, random: &mut Rng) -> Vec<String> {
    let is_allowed = |gap: &String| !gap.contains(ending.banned()) && interpreter.skips(gap);
    let mut gaps: Vec<_> =
        [" ", "\t", "\n"].map(String::from).into_iter().filter(is_allowed).collect();
    // A comment is no use where a blank will do.
    if gaps.is_empty() {
        let skips = interpreter.grammar.skips.iter();
        for skip in skips.filter_map(|source| Pattern::regex(source, ending.banned())) {
            let samples = (0..MAX_SAMPLES).map(|_| skip.sample(random));
            gaps.extend(samples.filter(is_allowed).take(SKIP_SAMPLES));
        }
        gaps.sort_by_key(String::len);
    }
    gaps.insert(gaps.len().min(1), String::new());
    gaps
}
