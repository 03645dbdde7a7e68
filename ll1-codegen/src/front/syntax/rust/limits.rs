//! How big a piece of Rust may be. `syn` and our own passes recurse over it, and a macro that overflows
//! its stack takes the compiler down with it.

use crate::front::syntax::cursor::MacroCursor;
use crate::front::syntax::flatten::MacroTokenKind;

/// How deeply a type may nest.
pub const MAX_TYPE_DEPTH: usize = 32;

/// How many tokens a type may have.
pub const MAX_TYPE_TOKENS: usize = 1024;

pub fn is_too_big(tokens: MacroCursor) -> bool {
    tokens.size() > MAX_TYPE_TOKENS || is_too_deep(tokens, 0)
}

/// Whether tokens that stand `outside` levels deep go beyond the limit.
///
/// Brackets nest, but so do operators such as `&` and `->`, with nothing to close them: `&&&u8` is three
/// deep. Each is counted as open until the next comma, which may be too long but is never too short.
fn is_too_deep(mut cursor: MacroCursor, outside: usize) -> bool {
    let mut depth = outside;
    // The depth just inside each `<` that is still open.
    let mut angles = Vec::new();
    while depth <= MAX_TYPE_DEPTH
        && let Some(kind) = cursor.kind()
    {
        match *kind {
            MacroTokenKind::Punct('-', _) if cursor.is("->") => {
                depth += 1;
                cursor.next();
            }
            MacroTokenKind::Punct('<', _) => {
                depth += 1;
                angles.push(depth);
            }
            MacroTokenKind::Punct('>', _) => depth = angles.pop().unwrap_or(depth),
            MacroTokenKind::Punct(',', _) => depth = angles.last().copied().unwrap_or(outside),
            MacroTokenKind::Punct(':' | '\'' | '+', _) => {}
            MacroTokenKind::Punct(..) => depth += 1,
            MacroTokenKind::Group(delimiter) => {
                if cursor.inside(delimiter).is_some_and(|inside| is_too_deep(inside, depth + 1)) {
                    return true;
                }
            }
            MacroTokenKind::Word(_) | MacroTokenKind::Text(_) | MacroTokenKind::OtherLiteral => {}
        }
        cursor.next();
    }
    depth > MAX_TYPE_DEPTH
}
