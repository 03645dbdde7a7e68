//! Turns a row of tokens into a text that the interpreter reads as just those tokens.
//!
//! Whether two tokens need a separator, or may have one, depends on the lexer and on the parser's state.
//! So nothing is predicted: the text is read, and changed at the first token that was read otherwise.

use fastrand::Rng;
use ll1::Span;
use ll1_codegen::tools::outline::TokenId;
use ll1_tables::{END, TokenKind};

use super::pick;
use super::vocabulary::{Vocabulary, kind};

/// How many changes in a row may fail to get the reading any further.
const MAX_STALLS: usize = 12;

pub struct Draft<'a> {
    vocabulary: &'a Vocabulary<'a>,
    words: Vec<Word<'a>>,
}

struct Word<'a> {
    /// What stands before it.
    gap: &'a str,
    token: TokenId,
    text: String,
}

impl<'a> Draft<'a> {
    pub fn new(vocabulary: &'a Vocabulary<'a>, tokens: &[TokenId], random: &mut Rng) -> Self {
        let words = tokens.iter().enumerate().map(|(position, &token)| Word {
            gap: if position == 0 || vocabulary.is_raw(token) { "" } else { &vocabulary.gaps[0] },
            token,
            text: vocabulary.spell(token, random),
        });
        Self { vocabulary, words: words.collect() }
    }

    /// The text, once it is accepted. Each reading takes its length from `fuel`.
    pub fn finish(mut self, fuel: &mut usize, random: &mut Rng) -> Option<String> {
        let (mut furthest, mut stalls) = (0, 0);
        while stalls < MAX_STALLS && *fuel > 0 {
            let (text, meant) = self.write();
            *fuel = fuel.saturating_sub(text.len());
            let acceptance = self.vocabulary.interpreter.acceptance(&text);
            let misread =
                meant.iter().zip(&acceptance.tokens).position(|(meant, read)| meant != read);
            // If the very tokens are refused, as `#[prefer]` or `#[nonassoc]` may, no spelling helps.
            let Some(position) = misread else { return acceptance.is_accepted.then_some(text) };
            (furthest, stalls) =
                if position > furthest { (position, 0) } else { (furthest, stalls + 1) };
            self.change(position, meant[position].1, acceptance.tokens[position].1, random);
        }
        None
    }

    /// The text, and its tokens up to the end of input.
    fn write(&self) -> (String, Vec<(TokenKind, Span)>) {
        let (mut text, mut tokens) = (String::new(), Vec::new());
        for word in &self.words {
            text += word.gap;
            let start = text.len();
            text += &word.text;
            tokens.push((kind(word.token), Span { start, end: text.len() }));
        }
        tokens.push((END, Span { start: text.len(), end: text.len() }));
        (text, tokens)
    }

    /// Changes what may be to blame, if the word at `position` was read at another span or as another token.
    fn change(&mut self, position: usize, meant: Span, read: Span, random: &mut Rng) {
        if read.start != meant.start {
            self.change_gap(position, random);
        }
        if read.start < meant.start {
            return;
        }
        self.respell(position, random);
        if read.end != meant.end {
            self.change_gap(position + 1, random);
            self.respell(position + 1, random);
        }
    }

    fn respell(&mut self, position: usize, random: &mut Rng) {
        if let Some(word) = self.words.get_mut(position) {
            word.text = self.vocabulary.spell(word.token, random);
        }
    }

    /// Later gaps between the same two tokens change too, which saves a reading for each.
    fn change_gap(&mut self, position: usize, random: &mut Rng) {
        if position == 0 || position >= self.words.len() {
            return;
        }
        let gap = match self.words[position].gap {
            "" => &self.vocabulary.gaps[0],
            _ if random.u8(..4) > 0 => "",
            _ => pick(&self.vocabulary.gaps, random),
        };
        let pair = |words: &[Word<'_>], at: usize| (words[at - 1].token, words[at].token);
        for later in position..self.words.len() {
            if pair(&self.words, later) == pair(&self.words, position) {
                self.words[later].gap = gap;
            }
        }
    }
}
