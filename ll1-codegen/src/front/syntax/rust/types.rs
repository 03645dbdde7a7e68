//! Recognises Rust's types, paths and bounds. Each function passes what it names, or gives `None`.
//!
//! An expression inside a type is left for rustc to check, as an action is.

use proc_macro2::{Delimiter, Ident};

use crate::front::syntax::cursor::{Cursor, Kind};

/// The words that are names only after `r#`.
pub const KEYWORDS: &[&str] = &[
    "abstract", "as", "async", "await", "become", "box", "break", "const", "continue", "do", "dyn",
    "else", "enum", "extern", "false", "final", "fn", "for", "if", "impl", "in", "let", "loop",
    "macro", "match", "mod", "move", "mut", "override", "priv", "pub", "ref", "return", "static",
    "struct", "trait", "true", "try", "type", "typeof", "unsafe", "unsized", "use", "virtual",
    "where", "while", "yield",
];

pub type Recogniser = fn(&mut Cursor) -> Option<()>;

/// Succeeds if the recogniser passes all of `tokens`.
pub fn whole(mut tokens: Cursor, recogniser: Recogniser) -> Option<()> {
    recogniser(&mut tokens)?;
    require(tokens.is_empty())
}

pub fn ty(cursor: &mut Cursor) -> Option<()> {
    // Before edition 2021, `dyn` could be left out.
    if cursor.eat_word("dyn") || cursor.eat_word("impl") || lifetime(&mut { *cursor }).is_some() {
        return traits(cursor);
    }
    type_without_plus(cursor)?;
    if cursor.eat("+").is_some() {
        bounds(cursor)?;
    }
    Some(())
}

fn type_without_plus(cursor: &mut Cursor) -> Option<()> {
    if let Some(members) = cursor.parenthesized() {
        cursor.next();
        return list(members, ty);
    }
    if let Some(mut inside) = cursor.inside(Delimiter::Bracket) {
        cursor.next();
        ty(&mut inside)?;
        return require(inside.is_empty() || inside.is(";") && !inside.rest().is_empty());
    }
    if cursor.eat("&").is_some() {
        lifetime(cursor);
        cursor.eat_word("mut");
        return type_without_plus(cursor);
    }
    if cursor.eat("*").is_some() {
        require(cursor.eat_word("const") || cursor.eat_word("mut"))?;
        return type_without_plus(cursor);
    }
    if cursor.eat("!").is_some() || cursor.eat_word("_") {
        return Some(());
    }
    if cursor.eat_word("dyn") || cursor.eat_word("impl") {
        return trait_bound(cursor);
    }
    if cursor.is("<") {
        return qualified_path(cursor);
    }
    binder(cursor)?;
    if let Some("fn" | "unsafe" | "extern") = cursor.word() {
        return function_pointer(cursor);
    }
    path(cursor)?;
    if cursor.eat("!").is_some() {
        require(matches!(cursor.next()?.kind, Kind::Group(_)))?;
    }
    Some(())
}

fn function_pointer(cursor: &mut Cursor) -> Option<()> {
    cursor.eat_word("unsafe");
    if cursor.eat_word("extern") && cursor.text().is_some() {
        cursor.next();
    }
    require(cursor.eat_word("fn"))?;
    signature(cursor, |argument| {
        attributes(argument);
        if argument.word().is_some() && argument.rest().is_colon() {
            *argument = argument.rest().rest();
        }
        if argument.eat("...").is_some() { Some(()) } else { ty(argument) }
    })
}

/// `(A, B) -> C`
fn signature(cursor: &mut Cursor, argument: Recogniser) -> Option<()> {
    list(cursor.parenthesized()?, argument)?;
    cursor.next();
    if cursor.eat("->").is_some() { type_without_plus(cursor) } else { Some(()) }
}

/// `<T as Trait>::Item`
fn qualified_path(cursor: &mut Cursor) -> Option<()> {
    cursor.eat("<")?;
    ty(cursor)?;
    if cursor.eat_word("as") {
        segments(cursor, true)?;
    }
    cursor.eat(">")?;
    require(cursor.is("::"))?;
    path(cursor)
}

pub fn path(cursor: &mut Cursor) -> Option<()> {
    segments(cursor, false)
}

/// A trait may end as `Fn(A) -> B` does. A `macro_rules!` fragment, whatever type it holds, counts as one
/// segment.
fn segments(cursor: &mut Cursor, is_trait: bool) -> Option<()> {
    cursor.eat("::");
    loop {
        match cursor.invisible() {
            Some(fragment) => whole(fragment, ty).or_else(|| whole(fragment, trait_bound))?,
            None => require(is_name(cursor.word()?))?,
        }
        cursor.next();
        let mut after = *cursor;
        after.eat("::");
        if after.is("<") {
            *cursor = after;
            in_angles(cursor, &mut generic_argument)?;
        } else if is_trait && after.parenthesized().is_some() {
            *cursor = after;
            return signature(cursor, ty);
        }
        if cursor.eat("::").is_none() {
            return Some(());
        }
    }
}

fn generic_argument(cursor: &mut Cursor) -> Option<()> {
    let mut after = *cursor;
    if lifetime(&mut after).is_some() && !after.is("+") {
        *cursor = after;
        return Some(());
    }
    let may_be_associated = cursor.word().is_some_and(is_name);
    type_or_constant(cursor)?;
    if may_be_associated && cursor.eat("=").is_some() {
        type_or_constant(cursor)?;
    } else if may_be_associated && cursor.is_colon() {
        cursor.next();
        bounds(cursor)?;
    }
    Some(())
}

pub fn type_or_constant(cursor: &mut Cursor) -> Option<()> {
    let mut after = *cursor;
    let is_negative = after.eat("-").is_some();
    let is_constant = match after.kind()? {
        Kind::Text(_) | Kind::OtherLiteral => true,
        Kind::Group(Delimiter::Brace) => !is_negative,
        Kind::Group(Delimiter::None) => after.invisible()?.is("-"),
        Kind::Word(word) => !is_negative && (word == "true" || word == "false"),
        _ => false,
    };
    if !is_constant {
        return ty(cursor);
    }
    *cursor = after.rest();
    Some(())
}

/// Bounds, not all of which are lifetimes.
fn traits(cursor: &mut Cursor) -> Option<()> {
    require(bounds(cursor)?.iter().any(|bound| lifetime(&mut { *bound }).is_none()))
}

/// Gives each of any number of bounds, which may end with a `+`.
pub fn bounds<'a>(cursor: &mut Cursor<'a>) -> Option<Vec<Cursor<'a>>> {
    let mut bounds = Vec::new();
    while !(cursor.is_empty() || cursor.is(",") || cursor.is(">") || cursor.is("=")) {
        let start = *cursor;
        if lifetime(cursor).is_none() {
            trait_bound(cursor)?;
        }
        bounds.push(start.up_to(*cursor));
        if cursor.eat("+").is_none() {
            break;
        }
    }
    Some(bounds)
}

fn trait_bound(cursor: &mut Cursor) -> Option<()> {
    if let Some(inside) = cursor.parenthesized() {
        cursor.next();
        return whole(inside, trait_bound);
    }
    binder(cursor)?;
    cursor.eat("?");
    cursor.eat_word("async");
    segments(cursor, true)
}

/// A `for<'a>`, if there is one.
pub fn binder(cursor: &mut Cursor) -> Option<()> {
    if !cursor.eat_word("for") {
        return Some(());
    }
    in_angles(cursor, &mut |member| {
        attributes(member);
        require(lifetime(member).is_some())
    })
}

/// Gives the lifetime's name, or does not move.
pub fn lifetime(cursor: &mut Cursor) -> Option<Ident> {
    if let Some(mut fragment) = cursor.invisible() {
        let name = lifetime(&mut fragment).filter(|_| fragment.is_empty())?;
        cursor.next();
        return Some(name);
    }
    let mut after = *cursor;
    after.eat("'")?;
    let name = after.eat_name()?.ident;
    *cursor = after;
    Some(name)
}

/// Any number of `#[…]`.
pub fn attributes(cursor: &mut Cursor) {
    while cursor.is("#") && cursor.rest().inside(Delimiter::Bracket).is_some() {
        *cursor = cursor.rest().rest();
    }
}

/// `<A, B>`
pub fn in_angles(
    cursor: &mut Cursor,
    member: &mut dyn FnMut(&mut Cursor) -> Option<()>,
) -> Option<()> {
    cursor.eat("<")?;
    while cursor.eat(">").is_none() {
        member(cursor)?;
        require(cursor.is(">") || cursor.eat(",").is_some())?;
    }
    Some(())
}

/// Succeeds if all of `tokens` are members with commas between.
fn list(mut tokens: Cursor, member: Recogniser) -> Option<()> {
    while !tokens.is_empty() {
        member(&mut tokens)?;
        require(tokens.is_empty() || tokens.eat(",").is_some())?;
    }
    Some(())
}

pub fn is_name(word: &str) -> bool {
    word != "_" && !KEYWORDS.contains(&word)
}

pub fn require(holds: bool) -> Option<()> {
    if holds { Some(()) } else { None }
}
