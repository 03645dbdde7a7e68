#![doc = include_str!("../docs/reference.md")]
#![no_std]

extern crate alloc;

// Each of these imports only from those above it.

mod values;

mod error;

mod parser;

mod lex;

mod interpret;

mod syntax;

mod table_parser;

#[cfg(doctest)]
mod manual;

pub use error::{Error, ErrorKind, Recovered};
pub use interpret::Trace;
pub use ll1_macros::grammar;
pub use syntax::{SyntaxEvent, SyntaxNode, SyntaxTree};
pub use values::{Extent, Node, Span, Token};

/// What generated code and the command `ll1` call. None of it is public API.
#[doc(hidden)]
pub mod __private {
    pub use alloc::boxed::Box;
    pub use alloc::vec::Vec;

    pub use ll1_tables::{
        Automaton, BLANK, Context, Contexts, END, INVALID, KindSet, Label, MarkerRecord, Mode,
        Numbers, Pairs, RestRecord, RuleNames, SHARED, SKIP, Scan, TokenKind, UNDECIDED,
    };

    pub use crate::error::ActionError;
    pub use crate::interpret::{
        Acceptance, CheckedSource, ExternGrammar, ExternItem, ExternReader, RecoveringText,
        Reserve, Tables, finish_text, finish_text_recovering, recovering_external, trace_external,
        trace_text, without_errors,
    };
    pub use crate::lex::{
        Aside, Cursor, Lexer, byte_at, char_width, end_of, fall_back, keyword_stands, lowercase,
        pass_blanks, pass_literal, pass_scanned, pass_while, whole_word,
    };
    pub use crate::parser::{
        DEFAULT_MAX_DEPTH, DEFAULT_MAX_ERRORS, Frame, Frames, List, ListPool, NO_MARK, OpenList,
        Parameter, REFUSED, Recovering, Source, Strict, check, check_arena_value, check_or, extent,
        span,
    };
    pub use crate::syntax::{
        InterpretedTree, Recorder, Siblings, SyntaxGrammar, SyntaxKindOf, TreeBuilder, syntax_tree,
    };
    pub use crate::table_parser::TableParser;
    pub use crate::values::{Pending, Tree, detach, detach_all};
}
