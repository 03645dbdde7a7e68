//! The generic parameters and the `where` clause of `params`.

use proc_macro2::TokenStream;

use super::types::{self, require};
use crate::front::syntax::cursor::Cursor;
use crate::ir::model::{Generic, GenericKind};

/// Reads all of `<'a, T: Copy>`. Attributes and defaults are left out.
pub fn parameters(mut tokens: Cursor) -> Option<Vec<Generic>> {
    let mut parameters = Vec::new();
    types::in_angles(&mut tokens, &mut |member| {
        parameters.push(parameter(member)?);
        Some(())
    })?;
    require(tokens.is_empty())?;
    Some(parameters)
}

fn parameter(cursor: &mut Cursor) -> Option<Generic> {
    types::attributes(cursor);
    let is_constant = cursor.eat_word("const");
    let start = *cursor;
    let (name, mut kind) = match types::lifetime(cursor) {
        Some(name) if !is_constant => (name, GenericKind::Lifetime),
        _ => {
            let word = start.word()?;
            require(types::is_name(word) && !matches!(word, "self" | "Self" | "super" | "crate"))?;
            (cursor.eat_name()?.ident, GenericKind::Type)
        }
    };
    let argument = start.up_to(*cursor).tokens();
    let mut bounds = Vec::new();
    if is_constant {
        cursor.eat(":")?;
        let ty = *cursor;
        types::ty(cursor)?;
        kind = GenericKind::Constant(ty.up_to(*cursor).tokens());
    } else if cursor.is_colon() {
        bounds = colon_and_bounds(cursor, matches!(kind, GenericKind::Lifetime))?;
    }
    if !matches!(kind, GenericKind::Lifetime) && cursor.eat("=").is_some() {
        if is_constant { types::type_or_constant(cursor)? } else { types::ty(cursor)? }
    }
    Some(Generic { kind, name, argument, bounds })
}

/// Reads all of `where A: B, C: D`.
pub fn predicates(mut tokens: Cursor) -> Option<Vec<TokenStream>> {
    require(tokens.eat_word("where"))?;
    let mut predicates = Vec::new();
    while !tokens.is_empty() {
        types::attributes(&mut tokens);
        let start = tokens;
        let is_lifetime = types::lifetime(&mut tokens).is_some();
        if !is_lifetime {
            types::binder(&mut tokens)?;
            types::ty(&mut tokens)?;
        }
        colon_and_bounds(&mut tokens, is_lifetime)?;
        predicates.push(start.up_to(tokens).tokens());
        require(tokens.is_empty() || tokens.eat(",").is_some())?;
    }
    Some(predicates)
}

fn colon_and_bounds(cursor: &mut Cursor, of_lifetime: bool) -> Option<Vec<TokenStream>> {
    cursor.eat(":")?;
    let mut bounds = Vec::new();
    for bound in &mut types::bounds(cursor)? {
        bounds.push(bound.tokens());
        require(!of_lifetime || types::lifetime(bound).is_some())?;
    }
    Some(bounds)
}
