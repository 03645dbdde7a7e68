//! What a lexer has besides its automata, if its tokens depend on their context or have exceptions.

use std::collections::BTreeSet;

use ll1_core::TerminalSet;

use super::label::Label;
use crate::ir::contexts::{ContextPlan, LexerContext};

/// With this, [`Lexer::dfa`](super::Lexer::dfa) has a start for all the literals and then one for each
/// of `regexes`, and [`Lexer::dfa_without_hosted`](super::Lexer::dfa_without_hosted) has one for
/// each mode.
pub struct ContextualLexer {
    /// In the order of their numbers.
    pub contexts: Vec<LexerContext>,
    /// `None` if one context serves everywhere.
    pub plan: Option<ContextPlan>,
    /// The tokens and `skip`s that have a regex, those that win ties first.
    pub regexes: Vec<Label>,
    pub raw: TerminalSet,
    /// The keywords that do not match in front of a letter, a digit or `_`.
    pub whole_words: TerminalSet,
    /// The keywords that take their text from a pattern which is not their host. Where such a keyword
    /// does not stand, that pattern must get the text, so its first byte cannot announce it.
    pub hiding: BTreeSet<Label>,
    /// Each host with a keyword that its `#[except]` lists.
    pub excepted: BTreeSet<(Label, Label)>,
}
