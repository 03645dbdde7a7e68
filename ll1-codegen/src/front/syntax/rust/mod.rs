//! The Rust inside a grammar: types, paths and generics. This finds where each ends and checks that it
//! is small enough to parse; `syn` does the parsing.

pub mod generics;
mod limits;
#[cfg(test)]
mod tests;

use std::iter;

use proc_macro2::TokenStream;
use syn::TypePath;

use self::limits::{MAX_TYPE_DEPTH, MAX_TYPE_TOKENS, is_too_big};
use super::GrammarReader;
use super::cursor::MacroCursor;
use crate::front::ast::Type;
use crate::ir::rust::Parsed;

impl GrammarReader<'_> {
    /// Reads all of `tokens` as a type, or reports that they are none.
    pub(super) fn ty(&mut self, tokens: MacroCursor) -> Type {
        Type { parsed: self.read_rust(tokens, "a type", bare_type), place: tokens.whole_place() }
    }

    /// Reads all of `tokens` with `read`, or reports that they are not `what`.
    pub(super) fn read_rust<T>(
        &mut self,
        tokens: MacroCursor,
        what: &str,
        read: impl FnOnce(MacroCursor) -> Option<T>,
    ) -> Option<T> {
        let place = tokens.whole_place();
        if is_too_big(tokens) {
            self.error(place, format!("this is too complex for {what} in a grammar"))
                .note(format!(
                    "the limits are {MAX_TYPE_DEPTH} levels and {MAX_TYPE_TOKENS} tokens"
                ))
                .help("give a part of it a name with a `type` alias");
            return None;
        }
        let parsed = read(tokens);
        if parsed.is_none() {
            let position = if tokens.is_empty() { "after this" } else { "here" };
            self.error(place, format!("expected {what} {position}"));
        }
        parsed
    }
}

pub fn is_type(tokens: MacroCursor) -> bool {
    !is_too_big(tokens) && bare_type(tokens).is_some()
}

/// All of `tokens`, if they are a path.
pub fn path(tokens: MacroCursor) -> Option<TokenStream> {
    let tokens = tokens.unwrapped();
    if is_too_big(tokens) || tokens.is("<") {
        return None;
    }
    // Not a `syn::Path`, since in `$t::scan` the fragment may be `<T as Trait>::Lexer`.
    Parsed::<TypePath>::new(tokens.tokens()).map(|path| path.tokens().clone())
}

/// The type without any parentheses around it, which rustc would call needless where it is emitted.
fn bare_type(tokens: MacroCursor) -> Option<Parsed<syn::Type>> {
    let inside = tokens.parenthesized().or(tokens.invisible()).filter(|_| tokens.rest().is_empty());
    inside.and_then(bare_type).or_else(|| Parsed::new(tokens.tokens()))
}

/// Passes tokens up to a `;`, or to where `stop` holds outside all angle brackets, and gives them.
///
/// Angle brackets are not groups to the tokenizer. This is how the `,` in `Map<K, V>` is told from one
/// after it.
pub fn take_outside_angles<'a>(
    cursor: &mut MacroCursor<'a>,
    stop: impl Fn(MacroCursor) -> bool,
) -> MacroCursor<'a> {
    let start = *cursor;
    let mut depth = 0_usize;
    while !(cursor.is_empty() || cursor.is(";") || depth == 0 && stop(*cursor)) {
        // If many rules have an unclosed `<`, each must not search all the rest of the grammar.
        if depth > 0 && start.up_to(*cursor).size() > MAX_TYPE_TOKENS {
            break;
        }
        if cursor.eat("->").is_none() {
            depth += usize::from(cursor.is("<"));
            depth = depth.saturating_sub(usize::from(cursor.is(">")));
            cursor.next();
        }
    }
    start.up_to(*cursor)
}

/// The parts between each `separator` that is outside all angle brackets. One may follow the last part.
pub fn split_at<'a>(
    separator: &'static str,
    mut cursor: MacroCursor<'a>,
) -> impl Iterator<Item = MacroCursor<'a>> {
    iter::from_fn(move || {
        cursor.peek()?;
        let part = take_outside_angles(&mut cursor, |at| at.is(separator));
        cursor.next();
        Some(part)
    })
}
