//! A grammar's tokens and `skip`s as one automaton, in which every text has at most one winner.
//!
//! The automaton reads *classes* of characters ([`alphabet`]) and not bytes, so that a large
//! Unicode set such as `\w` costs one edge. Each of its states ([`dfa`]) may have a *label*
//! ([`label`]), the number of what has matched there. The next token is the longest match.

pub mod alphabet;
pub mod contextual;
pub mod dfa;
pub mod label;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;

use self::alphabet::Alphabet;
use self::contextual::ContextualLexer;
use self::dfa::Dfa;
use self::label::Label;
use crate::ir::contexts::ContextPlan;
use crate::ir::model::TokenId;

/// A lexer that has passed every check: no two patterns tie, and each wins some text.
pub struct Lexer {
    pub alphabet: Alphabet,
    /// Recognises every token and `skip`.
    pub dfa: Dfa,
    /// The same, except that it takes each `hosted` literal for its host. It is often far smaller,
    /// since it needs no state for each prefix of each keyword.
    pub dfa_without_hosted: Dfa,
    /// The literals of each token that is a host.
    pub hosted: BTreeMap<Label, Vec<HostedLiteral>>,
    /// The text of each literal that has only one spelling: `"if"`, but not `"if"i`.
    pub exact_literals: BTreeMap<Label, String>,
    /// Each pattern that has `#[scan(path)]`, with that path.
    pub scans: Vec<(Label, TokenStream)>,
    /// Each pair of a literal and a regex token that matches its text too, in order. With these an
    /// error at run time can say that a word is reserved.
    pub reserved: Vec<(Label, Label)>,
    /// The regex tokens that can hold a letter or a digit, as names, numbers and strings do.
    pub word_tokens: BTreeSet<TokenId>,
    /// For each byte, whether a `skip` that has a name may start with it.
    pub starts_named_skip: [bool; 256],
    /// Set under `#![contextual]`, and if a token has `#[except]`.
    pub contextual: Option<ContextualLexer>,
}

impl Lexer {
    /// How the parser finds its contexts, if it has more than one.
    pub fn context_plan(&self) -> Option<&ContextPlan> {
        self.contextual.as_ref()?.plan.as_ref()
    }

    /// Whether the token is a keyword that does not match in front of a letter, a digit or `_`.
    pub fn is_whole_word(&self, label: Label) -> bool {
        let token = label.as_token();
        self.contextual
            .as_ref()
            .zip(token)
            .is_some_and(|(it, token)| it.whole_words.contains(token.terminal()))
    }
}

/// A literal whose every spelling would otherwise be one regex token, its *host*.
///
/// Beside `NAME = r"[a-z]+"`, the literal `"if"` is hosted by `NAME`. It can be found by reading
/// a `NAME` and then comparing the text.
pub struct HostedLiteral {
    pub label: Label,
    pub text: String,
    /// Only ever set if the text is ASCII.
    pub ignore_case: bool,
}
