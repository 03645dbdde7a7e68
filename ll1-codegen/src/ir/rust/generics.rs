//! The generics of `params<…>(…) where …;`.
//!
//! Unlike a `syn::Generics`, they are held in pieces, since a generated type declares only those
//! parameters and bounds that concern it.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::{Lifetime, Token, Type, TypeParamBound, WherePredicate};

use super::parsed::Parsed;

#[derive(Clone, Default)]
pub struct DeclaredGenerics {
    pub parameters: Vec<Generic>,
    /// Those of the `where` clause, without attributes.
    pub predicates: Vec<Parsed<WherePredicate>>,
}

/// One generic parameter, without its attributes or its default.
#[derive(Clone)]
pub struct Generic {
    pub kind: GenericKind,
    /// Without the `'` of a lifetime.
    pub name: Ident,
    /// As it is written where it is used: `'a`, `T` or `N`.
    pub argument: TokenStream,
    pub bounds: Vec<Bound>,
}

#[derive(Clone)]
pub enum GenericKind {
    Lifetime,
    Type,
    /// `const N: usize`, with its type.
    Constant(Box<Parsed<Type>>),
}

/// What stands between two `+` in `T: A + B + C`. That is one bound, unless it is a `macro_rules!`
/// fragment that holds several.
pub type Bound = Parsed<Punctuated<TypeParamBound, Token![+]>>;

impl Generic {
    /// A lifetime parameter with no bounds.
    pub fn lifetime(lifetime: Lifetime) -> Self {
        let argument = lifetime.to_token_stream();
        Self { kind: GenericKind::Lifetime, name: lifetime.ident, argument, bounds: Vec::new() }
    }

    pub fn is_lifetime(&self) -> bool {
        matches!(self.kind, GenericKind::Lifetime)
    }
}
