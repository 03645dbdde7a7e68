//! `params`: the extra arguments of a parser, and their generics.

use proc_macro2::Span;
use quote::quote;
use syn::{Lifetime, Type};

use super::Resolver;
use super::attributes::AttributeTarget;
use super::lifetimes::name_elided;
use crate::front::ast;
use crate::ir::model::{Param, Params};
use crate::ir::rust::{DeclaredGenerics, Generic, Parsed};

impl Resolver<'_> {
    pub(super) fn params(&mut self, declarations: Vec<ast::Params>) {
        let mut declarations = declarations.into_iter();
        let Some(written) = declarations.next() else { return };
        self.attributes(written.attributes, AttributeTarget::OtherDeclaration);
        self.params_are_unclear = written.damaged;
        for again in declarations {
            self.error(again.keyword, "`params` is declared twice")
                .help("list all parameters in the first declaration");
            self.params_are_unclear = true;
        }

        let mut generics = without_input_lifetime(written.generics);
        let lifetimes = generics.parameters.iter().filter(|generic| generic.is_lifetime());
        self.lifetimes.extend(lifetimes.clone().map(|generic| generic.name.to_string()));
        let after_lifetimes = lifetimes.count();

        let mut fresh = Vec::new();
        let written_count = written.arguments.len();
        let arguments: Vec<_> = (written.arguments.into_iter())
            .filter_map(|(name, ty)| self.parameter(name, &ty, &mut fresh))
            .collect();
        self.params_are_unclear |= arguments.len() < written_count;
        generics.parameters.splice(after_lifetimes..after_lifetimes, fresh);
        self.model.params = Params { generics, arguments };
    }

    /// Adds a generic to `fresh` for each lifetime that `ty` elides. `None` after an error.
    fn parameter(
        &mut self,
        name: ast::Name,
        ty: &ast::Type,
        fresh: &mut Vec<Generic>,
    ) -> Option<Param> {
        let ident = self.rust_ident(&name, "parameter")?;
        if !self.parameter_names.insert(name.text.clone()) {
            self.error(name.place, format!("there are two parameters called `{name}`"))
                .help("rename one of them");
            return None;
        }
        let ty = name_elided(self.nameable_type(ty)?, |_| {
            let lifetime = Lifetime::new(&format!("'__ll1_{}", fresh.len()), Span::call_site());
            fresh.push(Generic::lifetime(lifetime.clone()));
            lifetime
        });
        let is_mut_ref = matches!(ty.syntax(), Type::Reference(it) if it.mutability.is_some());
        Some(Param { name: ident, ty, is_mut_ref })
    }
}

/// Drops `'input`, which every parser has, but moves its bounds to the `where` clause.
fn without_input_lifetime(mut generics: DeclaredGenerics) -> DeclaredGenerics {
    let is_input = |generic: &mut Generic| generic.is_lifetime() && generic.name == "input";
    for Generic { argument, bounds, .. } in generics.parameters.extract_if(.., is_input) {
        if !bounds.is_empty() {
            let predicate = Parsed::new(quote!(#argument: #(#bounds)+*));
            generics.predicates.push(predicate.expect("a lifetime with bounds is a predicate"));
        }
    }
    generics
}
