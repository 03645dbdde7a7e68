//! The pieces of Rust in a grammar that `syn` reads: types, paths and generics.

use syn::parse::Parse;

use super::cursor::{Cursor, Kind};
use super::{Parser, Type};

/// How deeply a type may nest. `syn` recurses once for each level.
const MAX_TYPE_DEPTH: usize = 32;

/// How many tokens a type may have, which bounds the chains that nest without brackets.
const MAX_TYPE_TOKENS: usize = 1024;

impl Parser<'_> {
    pub(super) fn ty(&mut self, tokens: Cursor) -> Type {
        Type { parsed: self.rust(tokens, "a type"), place: tokens.whole_place() }
    }

    /// Reads all of `tokens` as `what`, or reports that they are not.
    pub(super) fn rust<T: Parse>(&mut self, tokens: Cursor, what: &str) -> Option<T> {
        let place = tokens.whole_place();
        if tokens.is_empty() {
            self.error(place, format!("expected {what} after this"));
            return None;
        }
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
            self.error(place, format!("expected {what} here"));
        }
        parsed
    }
}

/// Reads all of `tokens`, if they are a `T` within the limits.
pub fn read<T: Parse>(tokens: Cursor) -> Option<T> {
    if is_too_big(tokens) { None } else { syn::parse2(tokens.tokens()).ok() }
}

pub fn is_type(tokens: Cursor) -> bool {
    read::<syn::Type>(tokens).is_some()
}

/// Passes tokens up to a `;`, or to where `stop` holds outside all angle brackets.
pub fn take_outside_angles<'a>(
    cursor: &mut Cursor<'a>,
    stop: impl Fn(Cursor) -> bool,
) -> Cursor<'a> {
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
