//! The pieces of Rust that the macro must understand: types, paths and generics.
//!
//! `syn` reads them only with its feature `derive`, which would add a tenth to a clean build.

pub mod generics;
#[cfg(test)]
mod tests;
mod types;

use proc_macro2::TokenStream;

use super::cursor::{Cursor, Kind};
use super::{Parser, Type, TypeForm};

pub use types::KEYWORDS;

/// How deeply a type may nest. Its readers recurse once for each level.
const MAX_TYPE_DEPTH: usize = 32;

/// How many tokens a type may have, which bounds the chains that nest without brackets.
const MAX_TYPE_TOKENS: usize = 1024;

impl Parser<'_> {
    pub(super) fn ty(&mut self, tokens: Cursor) -> Type {
        let place = tokens.whole_place();
        let Some(bare) = self.rust(tokens, "a type", bare_type) else {
            return Type::faulty(place);
        };
        Type { tokens: Some(bare.tokens()), form: form(bare), place }
    }

    /// Reads all of `tokens` as `what`, or reports that they are not.
    pub(super) fn rust<'a, T>(
        &mut self,
        tokens: Cursor<'a>,
        what: &str,
        read: fn(Cursor<'a>) -> Option<T>,
    ) -> Option<T> {
        let parsed = if is_too_big(tokens) { None } else { read(tokens) };
        if parsed.is_none() {
            self.not_rust(tokens, what);
        }
        parsed
    }

    fn not_rust(&mut self, tokens: Cursor, what: &str) {
        let place = tokens.whole_place();
        if tokens.is_empty() {
            self.error(place, format!("expected {what} after this"));
        } else if is_too_big(tokens) {
            self.error(place, format!("this is too complex for {what} in a grammar"))
                .note(format!(
                    "the limits are {MAX_TYPE_DEPTH} levels and {MAX_TYPE_TOKENS} tokens"
                ))
                .help("give a part of it a name with a `type` alias");
        } else {
            self.error(place, format!("expected {what} here"));
        }
    }
}

pub fn is_type(tokens: Cursor) -> bool {
    !is_too_big(tokens) && types::whole(tokens, types::ty).is_some()
}

/// All of `tokens`, if they are a path.
pub fn path(tokens: Cursor) -> Option<TokenStream> {
    let tokens = tokens.unwrapped();
    types::require(!is_too_big(tokens))?;
    types::whole(tokens, types::path)?;
    Some(tokens.tokens())
}

/// The type without parentheses, which the compiler would call needless where it is pasted.
fn bare_type(mut tokens: Cursor) -> Option<Cursor> {
    types::whole(tokens, types::ty)?;
    while let Some(inside) = tokens.parenthesized().or(tokens.invisible())
        && tokens.rest().is_empty()
        && is_type(inside)
    {
        tokens = inside;
    }
    Some(tokens)
}

fn form(mut bare: Cursor) -> TypeForm {
    if matches!(bare.parenthesized(), Some(members) if members.is_empty()) {
        return TypeForm::Unit;
    }
    if bare.eat("&").is_none() {
        return TypeForm::Other;
    }
    types::lifetime(&mut bare);
    if bare.eat_word("mut") { TypeForm::MutableReference } else { TypeForm::Other }
}

/// Passes tokens up to a `;`, or to where `stop` holds outside all angle brackets.
pub fn take_outside_angles<'a>(cursor: &mut Cursor<'a>, stop: fn(Cursor) -> bool) -> Cursor<'a> {
    let start = *cursor;
    let mut depth = 0_usize;
    while !(cursor.is_empty() || cursor.is(";") || depth == 0 && stop(*cursor)) {
        // An unclosed `<` in each of many rules must not cost a search of all the rest.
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

/// The parts between commas, of which the last may be left empty.
pub fn split_at_commas(mut cursor: Cursor) -> Vec<Cursor> {
    let mut parts = Vec::new();
    while !cursor.is_empty() {
        parts.push(take_outside_angles(&mut cursor, |at| at.is(",")));
        cursor.next();
    }
    parts
}

fn is_too_big(tokens: Cursor) -> bool {
    tokens.size() > MAX_TYPE_TOKENS || is_too_deep(tokens, 0)
}

/// Counts brackets, and operators such as `&`, which nest until the next comma.
fn is_too_deep(mut cursor: Cursor, outside: usize) -> bool {
    let mut depth = outside;
    let mut angles = Vec::new();
    while let Some(kind) = cursor.kind().filter(|_| depth <= MAX_TYPE_DEPTH) {
        match *kind {
            Kind::Punct('-', _) if cursor.is("->") => {
                depth += 1;
                cursor.next();
            }
            Kind::Punct('<', _) => {
                depth += 1;
                angles.push(depth);
            }
            Kind::Punct('>', _) => depth = angles.pop().unwrap_or(depth),
            Kind::Punct(',', _) => depth = angles.last().copied().unwrap_or(outside),
            Kind::Punct(':' | '\'' | '+', _) => {}
            Kind::Punct(..) => depth += 1,
            Kind::Group(delimiter) => {
                if cursor.inside(delimiter).is_some_and(|inside| is_too_deep(inside, depth + 1)) {
                    return true;
                }
            }
            Kind::Word(_) | Kind::Text(_) | Kind::OtherLiteral => {}
        }
        cursor.next();
    }
    depth > MAX_TYPE_DEPTH
}
