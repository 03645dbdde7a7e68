//! The generic parameters and the `where` clause of `params`.
//!
//! Each bound and predicate is emitted or left out on its own, with its tokens as written. So the lists
//! are cut into pieces here, and `syn` parses the pieces.

use proc_macro2::Delimiter;
use syn::punctuated::Punctuated;
use syn::{GenericArgument, GenericParam, Type, WherePredicate};

use super::{split_at, take_outside_angles};
use crate::front::syntax::cursor::MacroCursor;
use crate::ir::rust::{Generic, GenericKind, Parsed};

/// Reads all of `<'a, T: Copy>`.
pub fn parameters(mut tokens: MacroCursor) -> Option<Vec<Generic>> {
    tokens.eat("<")?;
    let list = take_outside_angles(&mut tokens, |at| at.is(">"));
    tokens.eat(">").filter(|_| tokens.is_empty())?;
    split_at(",", list).map(parameter).collect()
}

/// Reads all of `where A: B, C: D`.
pub fn predicates(mut tokens: MacroCursor) -> Option<Vec<Parsed<WherePredicate>>> {
    if !tokens.eat_word("where") {
        return None;
    }
    split_at(",", tokens).map(|part| Parsed::new(without_attributes(part).tokens())).collect()
}

/// Reads all of `T: A + B = Default`, or the like for a lifetime or a constant.
fn parameter(tokens: MacroCursor) -> Option<Generic> {
    let mut default = without_attributes(tokens);
    let mut declaration = take_outside_angles(&mut default, |at| at.is("="));
    let parsed = Parsed::<GenericParam>::new(declaration.tokens())?;
    if default.eat("=").is_some() && !is_default_for(parsed.syntax(), default) {
        return None;
    }

    declaration.eat_word("const");
    let argument = declaration.take_until(|at| at.is(":")).tokens();
    let after_colon = declaration.rest();
    let bounds = || {
        split_at("+", after_colon)
            .map(|bound| Parsed::with_parser(Punctuated::parse_terminated, bound.tokens()))
            .collect::<Option<_>>()
    };
    let (kind, name, bounds) = match parsed.syntax() {
        GenericParam::Lifetime(syntax) => {
            (GenericKind::Lifetime, &syntax.lifetime.ident, bounds()?)
        }
        GenericParam::Type(syntax) => (GenericKind::Type, &syntax.ident, bounds()?),
        GenericParam::Const(syntax) => {
            let ty = Box::new(Parsed::new(after_colon.tokens())?);
            (GenericKind::Constant(ty), &syntax.ident, Vec::new())
        }
    };
    Some(Generic { kind, name: name.clone(), argument, bounds })
}

/// A default is never emitted, so a constant's may be a path such as `limits::MAX`, which Rust would
/// want in braces.
fn is_default_for(parameter: &GenericParam, default: MacroCursor) -> bool {
    match parameter {
        GenericParam::Lifetime(_) => false,
        GenericParam::Type(_) => Parsed::<Type>::new(default.tokens()).is_some(),
        GenericParam::Const(_) => {
            Parsed::<GenericArgument>::new(default.tokens()).is_some_and(|it| {
                matches!(it.syntax(), GenericArgument::Const(_) | GenericArgument::Type(_))
            })
        }
    }
}

fn without_attributes(mut tokens: MacroCursor) -> MacroCursor {
    while tokens.is("#") && tokens.rest().inside(Delimiter::Bracket).is_some() {
        tokens = tokens.rest().rest();
    }
    tokens
}
