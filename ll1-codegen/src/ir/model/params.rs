//! The extra arguments of a parser, which `params` declares and every action can use.

use proc_macro2::Ident;

use crate::ir::rust::{DeclaredGenerics, Parsed};

#[derive(Clone, Default)]
pub struct Params {
    /// As declared, without `'input`, and with a fresh lifetime for each one elided in `arguments`.
    pub generics: DeclaredGenerics,
    pub arguments: Vec<Param>,
}

#[derive(Clone)]
pub struct Param {
    pub name: Ident,
    /// Has no elided lifetime, so it can be the type of a field.
    pub ty: Parsed<syn::Type>,
    /// Whether the type is `&mut _`. Actions reborrow those, and copy all others.
    pub is_mut_ref: bool,
}

/// The argument that trees are allocated in.
#[derive(Clone, Copy)]
pub struct Arena {
    /// Among the [`Params::arguments`]. `None` only after an error.
    pub position: Option<usize>,
}
