//! Finds the generics that a piece of Rust names.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream, TokenTree};
use syn::visit::{self, Visit};
use syn::{AssocType, Lifetime, ParenthesizedGenericArguments, Path, Type, TypePath};

use crate::ir::rust::{Generic, is_punct};

/// Some of the generics, as positions in the list of them all.
pub type Needs = BTreeSet<usize>;

#[derive(Default)]
pub struct Mentions<'a> {
    parameters: &'a [Generic],
    /// Those whose name appears at all, even as the `E` of `ast::E`. That decides which bounds the
    /// generated types have, so users' code depends on it.
    pub spelled: Needs,
    /// Those that are really meant.
    pub meant: Needs,
    /// The `B` of each `B::Out`.
    pub projected: Needs,
    /// The `T` of each `Iterator<Item = T>` or `Fn() -> T`.
    pub equated: Needs,
}

impl<'a> Mentions<'a> {
    /// The mentions in whatever `visit` visits.
    pub fn find(parameters: &'a [Generic], visit: impl FnOnce(&mut Self)) -> Self {
        let mut mentions = Self { parameters, ..Self::default() };
        visit(&mut mentions);
        mentions
    }

    /// The generic that is all of `ty`.
    pub fn sole(parameters: &'a [Generic], ty: &Type) -> Option<usize> {
        let Type::Path(TypePath { qself: None, path, .. }) = ty else { return None };
        Self::find(parameters, |_| {}).position(path.get_ident()?, false)
    }

    fn position(&self, name: &Ident, is_lifetime: bool) -> Option<usize> {
        self.parameters.iter().position(|it| it.is_lifetime() == is_lifetime && it.name == *name)
    }

    fn record(&mut self, name: &Ident, is_lifetime: bool, is_meant: bool) {
        let position = self.position(name, is_lifetime);
        self.spelled.extend(position);
        self.meant.extend(position.filter(|_| is_meant));
    }
}

impl Visit<'_> for Mentions<'_> {
    fn visit_lifetime(&mut self, lifetime: &Lifetime) {
        self.record(&lifetime.ident, true, true);
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.record(name, false, false);
    }

    fn visit_path(&mut self, path: &Path) {
        if let Some(first) = path.segments.first().filter(|_| path.leading_colon.is_none()) {
            self.record(&first.ident, false, true);
            if path.segments.len() > 1 {
                self.projected.extend(self.position(&first.ident, false));
            }
        }
        visit::visit_path(self, path);
    }

    fn visit_type_path(&mut self, ty: &TypePath) {
        if let Some(qself) = ty.qself.as_ref().filter(|qself| qself.as_token.is_none()) {
            self.projected.extend(Self::sole(self.parameters, &qself.ty));
        }
        visit::visit_type_path(self, ty);
    }

    fn visit_assoc_type(&mut self, binding: &AssocType) {
        self.equated.extend(Self::find(self.parameters, |it| it.visit_type(&binding.ty)).meant);
        visit::visit_assoc_type(self, binding);
    }

    fn visit_parenthesized_generic_arguments(&mut self, signature: &ParenthesizedGenericArguments) {
        let output = Self::find(self.parameters, |it| it.visit_return_type(&signature.output));
        self.equated.extend(output.meant);
        visit::visit_parenthesized_generic_arguments(self, signature);
    }

    /// Expressions and the arguments of macros have no structure to ask for.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        let (mut after_apostrophe, mut colons) = (false, 0);
        for tree in tokens.clone() {
            match &tree {
                TokenTree::Ident(name) => self.record(name, after_apostrophe, colons != 2),
                TokenTree::Group(group) => self.visit_token_stream(&group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => {}
            }
            after_apostrophe = is_punct(&tree, '\'');
            colons = if is_punct(&tree, ':') { colons + 1 } else { 0 };
        }
    }
}
