//! Turns what a generated parser made of a text into the result that the user sees.

use alloc::vec;
use alloc::vec::Vec;
use core::mem;

use super::engine::Interpreter;
use super::recover::Recovery;
use super::tables::Tables;
use super::tokens::TextTokens;
use crate::error::{Error, Interruption, Recovered};
use crate::lex::{Aside, Lexer, TableLexer};

/// The value, if the parser made one of the whole text. Otherwise the text is read again, without
/// actions, to find what is wrong with it.
#[inline]
pub fn finish_text<T, L: Lexer>(
    input: &str,
    aside: Aside,
    value: Option<T>,
    tables: &'static Tables,
    entry: usize,
) -> Result<T, Error> {
    match value {
        Some(value) => Ok(value),
        None => Err(first_error(TableLexer::new::<L>(input), aside, tables, entry)),
    }
}

/// As [`finish_text`], with every error. It serves grammars in which no rule has a stand-in: after an
/// error they have no value, so the generated parser need not go on.
#[inline]
pub fn finish_text_recovering<T, L: Lexer>(
    input: &str,
    aside: Aside,
    value: Option<T>,
    tables: &'static Tables,
    entry: usize,
    max_errors: usize,
) -> Recovered<T> {
    if value.is_some() {
        return Recovered { value, errors: Vec::new() };
    }
    let errors = all_errors(TableLexer::new::<L>(input), aside, tables, entry, max_errors);
    Recovered { value: None, errors }
}

#[cold]
fn first_error(
    mut lexer: TableLexer<'_>,
    mut aside: Aside,
    tables: &'static Tables,
    entry: usize,
) -> Error {
    let (input, cuts) = (lexer.input, mem::take(&mut aside.cuts));
    let error = match aside.into_interruption(&mut lexer) {
        Some(interruption) => Error::interrupted(interruption),
        None => {
            let (mut interpreter, mut tokens) =
                (Interpreter::new(tables, entry), TextTokens::new(lexer));
            interpreter.read_text(&mut tokens, &cuts, usize::MAX);
            interpreter.error(&mut tokens)
        }
    };
    error.located(Some(input))
}

#[cold]
fn all_errors(
    mut lexer: TableLexer<'_>,
    aside: Aside,
    tables: &'static Tables,
    entry: usize,
    max_errors: usize,
) -> Vec<Error> {
    let interruption = aside.into_interruption(&mut lexer);
    if let Some(interruption @ Interruption::TooDeep(_)) = interruption {
        return vec![Error::interrupted(interruption).located(Some(lexer.input))];
    }
    let mut tokens = TextTokens::new(lexer);
    let mut recovery = Recovery::new(tables, entry, max_errors, &mut tokens);
    if let Some(interruption) = interruption {
        recovery.note_interruption(interruption);
    }
    recovery.into_errors(&mut tokens)
}
