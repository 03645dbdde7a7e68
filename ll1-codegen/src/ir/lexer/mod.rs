//! A grammar's tokens and `skip`s as one automaton, in which every text has at most one winner.
//!
//! The automaton reads *classes* of characters ([`alphabet`]) and not bytes, so that a large
//! Unicode set such as `\w` costs one edge. Each of its states ([`dfa`]) may have a *label*
//! ([`label`]), the number of what has matched there. The next token is the longest match.

pub mod alphabet;
pub mod dfa;
pub mod label;

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::TokenStream;

use self::alphabet::Alphabet;
use self::dfa::Dfa;
use self::label::Label;
use crate::ir::model::TokenId;

/// A lexer that has passed every check: no two patterns tie, and each wins some text.
pub struct Lexer {
    pub alphabet: Alphabet,
    /// Recognises every token and `skip`.
    pub dfa: Dfa,
    /// The same, except that it takes each of the `keywords` for its host. It is often far smaller,
    /// since it needs no state for each prefix of each keyword.
    pub dfa_without_keywords: Dfa,
    /// The keywords of each token that is a host.
    pub keywords: BTreeMap<Label, Vec<Keyword>>,
    /// The text of each literal that has only one spelling: `"if"`, but not `"if"i`.
    pub exact_literals: BTreeMap<Label, String>,
    /// Each pattern that has `#[scan(path)]`, with that path.
    pub scans: Vec<(Label, TokenStream)>,
    /// Each pair of a literal and a regex token that matches its text too, in order. With these an
    /// error at run time can say that a word is reserved.
    pub reserved: Vec<(Label, Label)>,
    /// The regex tokens that can hold a letter or a digit, as names, numbers and strings do.
    pub word_tokens: BTreeSet<TokenId>,
}

/// A literal whose every spelling would otherwise be one regex token, its *host*.
///
/// Beside `NAME = r"[a-z]+"`, the literal `"if"` is a keyword of `NAME`. It can be found by reading
/// a `NAME` and then comparing the text.
pub struct Keyword {
    pub label: Label,
    pub text: String,
    /// Only ever set if the text is ASCII.
    pub ignore_case: bool,
}
