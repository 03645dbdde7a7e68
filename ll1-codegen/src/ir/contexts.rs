//! Which tokens compete for the text at each point of a parse.
//!
//! The tokens that can come next are a *context*. In `Type -> NAME ("<" Type ">")?`, that after `"<"`
//! is always `NAME`. That after `NAME` has `"<"`, and whatever the caller of `Type` may take next: `">"`
//! for the inner call, and perhaps `">>"` for another. So each call is handed a *follow*, a number
//! that stands for those of the tokens after it which make a difference to the lexer.

use std::collections::BTreeMap;

use ll1_core::index::IdVec;
use ll1_core::{ProductionId, TerminalId, TerminalSet, index_type};
use ll1_tables::{Context, Selector};

use crate::ir::lowered::NonterminalId;

index_type! {
    /// A *mode*: the tokens of several contexts, none of which can take text from a token of another.
    /// So they may share one start state of the lexer.
    pub struct ModeId;
}

/// A context, as the lexer needs to know it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct LexerContext {
    /// Those that can come next, and perhaps others that can take no text from them.
    pub tokens: TerminalSet,
    /// False if a raw token can come next.
    pub skips: bool,
    /// `None` for a context that only recovery gets into, and that the generated code never reads in.
    pub mode: Option<ModeId>,
}

/// How the parser finds its contexts. The positions in a production count its tokens and calls.
pub struct ContextPlan {
    /// The context at each position, the end included.
    pub contexts: IdVec<ProductionId, Vec<Selector>>,
    /// The follow for the call at each position.
    pub follows: IdVec<ProductionId, Vec<Selector>>,
    /// The context of the token that a nonterminal peeks at, once it has seen these.
    pub peeks: BTreeMap<(NonterminalId, Vec<TerminalId>), Selector>,
    /// The context of the first token, for each entry point.
    pub entries: Vec<Context>,
    /// The context in which only the end of input can come.
    pub end: Context,
    /// Whether the generated code of each nonterminal has a use for its follow.
    pub needs_follow: IdVec<NonterminalId, bool>,
    /// What each [`Selector::Row`] points into.
    pub rows: Vec<u16>,
}
