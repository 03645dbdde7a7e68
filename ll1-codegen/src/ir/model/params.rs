//! The extra arguments of a parser, and their generics.

use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::Lifetime;

#[derive(Clone, Default)]
pub struct Params {
    /// As declared, without `'input`, and with a fresh lifetime for each one elided in `arguments`.
    pub generics: Generics,
    pub arguments: Vec<Param>,
}

#[derive(Clone, Default)]
pub struct Generics {
    pub parameters: Vec<Generic>,
    /// Those of the `where` clause.
    pub predicates: Vec<TokenStream>,
}

#[derive(Clone)]
pub struct Generic {
    pub kind: GenericKind,
    /// Without the `'` of a lifetime.
    pub name: Ident,
    /// As it is written where it is used.
    pub argument: TokenStream,
    pub bounds: Vec<TokenStream>,
}

#[derive(Clone)]
pub enum GenericKind {
    Lifetime,
    Type,
    /// With its type.
    Constant(TokenStream),
}

impl Generic {
    pub fn lifetime(lifetime: Lifetime) -> Self {
        let argument = lifetime.to_token_stream();
        Self { kind: GenericKind::Lifetime, name: lifetime.ident, argument, bounds: Vec::new() }
    }

    pub fn is_lifetime(&self) -> bool {
        matches!(self.kind, GenericKind::Lifetime)
    }
}

#[derive(Clone)]
pub struct Param {
    pub name: Ident,
    /// Has no elided lifetime, so it can be the type of a field.
    pub ty: TokenStream,
    /// Whether the type is `&mut _`. Actions reborrow those, and copy all others.
    pub is_mut_ref: bool,
}
