//! A parser that is nothing but tables, for the command `ll1`.
//!
//! All that only this uses is `#[inline]`, so that no code is made for it in anyone else's build.

use ll1_tables::{Automaton, Contexts};

use crate::interpret::{Acceptance, Limits, Tables, Trace};
use crate::lex::TableLexer;
use crate::parser::{DEFAULT_MAX_DEPTH, DEFAULT_MAX_ERRORS};
use crate::syntax::{InterpretedTree, SyntaxGrammar};

/// Does what a generated `Parser` with its default limits does, from one entry point.
pub struct TableParser {
    /// The parser's tables.
    pub tables: &'static Tables,
    /// The position of the entry point.
    pub entry: usize,
    /// See [`Lexer::AUTOMATON`](crate::lex::Lexer::AUTOMATON).
    pub automaton: &'static Automaton,
    /// See [`Lexer::CONTEXTS`](crate::lex::Lexer::CONTEXTS).
    pub contexts: Option<&'static Contexts>,
}

impl TableParser {
    /// `root_kind` is the kind of the entry point's rule.
    #[inline]
    pub fn syntax_tree<'input>(
        &self,
        input: &'input str,
        grammar: &'static SyntaxGrammar,
        kind_names: &'static [&'static str],
        root_kind: u16,
    ) -> InterpretedTree<'input> {
        let limits = Limits {
            max_depth: DEFAULT_MAX_DEPTH,
            max_errors: DEFAULT_MAX_ERRORS,
            interruption: None,
        };
        InterpretedTree::new(
            self.lexer(input),
            grammar,
            kind_names,
            (self.entry, root_kind),
            limits,
        )
    }

    /// The moves of a parse.
    #[inline]
    pub fn trace(&self, input: &str, symbol_names: &'static str) -> Trace {
        Trace::of_text(self.lexer(input), self.tables, self.entry, symbol_names, DEFAULT_MAX_DEPTH)
    }

    /// Reads up to the first error.
    #[inline]
    pub fn acceptance(&self, input: &str) -> Acceptance {
        Acceptance::of(self.lexer(input), self.tables, self.entry)
    }

    /// Whether all of `text` is one match of a `skip`.
    #[inline]
    pub fn skips(&self, text: &str) -> bool {
        self.lexer(text).skip_at(0).is_some_and(|(_, end)| end == text.len())
    }

    #[inline]
    fn lexer<'input>(&self, input: &'input str) -> TableLexer<'input> {
        TableLexer::from_tables(self.automaton, self.contexts, input)
    }
}
