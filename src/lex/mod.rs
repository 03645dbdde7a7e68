//! Splits text into tokens.
//!
//! Every grammar has two lexers that give the same tokens. [`Cursor`] runs the code that the macro
//! generates as a [`Lexer`], and is fast. [`TableLexer`] reads the tables of an
//! [`Automaton`](ll1_tables::Automaton), and can say what is wrong with a text.

mod contextual;
mod cursor;
mod cuts;
mod find;
mod generated;
mod lexeme;
mod memo;
mod overrun;
mod peeked;
mod plain;
mod tabled;
mod vector;

pub use cursor::{Aside, Cursor};
pub(crate) use cuts::Cuts;
pub use generated::{
    Lexer, byte_at, char_width, end_of, fall_back, keyword_stands, lowercase, pass_blanks,
    pass_literal, pass_scanned, whole_word,
};
pub(crate) use lexeme::{Flaw, Lexeme, Refusal};
pub(crate) use overrun::Overrun;
pub(crate) use tabled::TableLexer;
pub use vector::pass_while;

/// Where the tokens begin: after the byte-order mark, if there is one.
#[inline]
fn text_start(input: &str) -> usize {
    const MARK: &str = "\u{feff}";
    if input.starts_with(MARK) { MARK.len() } else { 0 }
}
