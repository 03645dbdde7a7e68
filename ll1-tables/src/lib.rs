//! The layout of the tables that `ll1::grammar!` writes and its run time reads. Depend on the `ll1`
//! crate instead: anything here may change in any release.
//!
//! The compiler encodes with this crate and the run time decodes with it, so the two cannot disagree.
//!
//! - The parser's tables are six [`Sections`], each an array of records of one [`Word`].
//! - The lexer's tables are an [`Automaton`] and, for some grammars, [`Pairs`].
//! - Where tokens depend on their context, [`Contexts`] joins the two.
//! - All name tokens by [`TokenKind`].
//!
//! Tables are emitted as byte strings, which rustc compiles far more quickly than arrays of numbers.
//!
//! ```
//! use ll1_tables::{END, InstructionRecord};
//!
//! let read_token_7 = InstructionRecord::Token { kind: 7, closer: END };
//! assert_eq!(InstructionRecord::decode(read_token_7.encode()), read_token_7);
//! ```

#![no_std]
#![forbid(unsafe_code)]

mod contexts;
mod kind;
mod lexer;
mod parser;

pub use contexts::{
    ANYWHERE, Context, Contexts, Follow, InstructionContext, KindSet, Mode, PeekContext, Selector,
};
pub use kind::{END, INVALID, TokenKind};
pub use lexer::automaton::{Automaton, DEAD_STATE, LexerState, Numbers, START_STATE, Scan};
pub use lexer::label::{BLANK, END_BYTE, EXCEPTED, Label, NO_LABEL, SHARED, SKIP, UNDECIDED};
pub use lexer::pairs::Pairs;
pub use parser::index::{InstructionIndex, Level, NonterminalIndex, ProductionIndex, RowStart};
pub use parser::instruction::{CallFloor, InstructionRecord, LEAVE_POSITION};
pub use parser::marker::MarkerRecord;
pub use parser::names::{RestRecord, RuleNames};
pub use parser::records::{
    CellChoice, CellRecord, EntryPointRecord, NonterminalRecord, ProductionRecord, TokenRecord,
};
pub use parser::word::Word;
pub use parser::{SYMBOL_NAME_SEPARATOR, Sections};
