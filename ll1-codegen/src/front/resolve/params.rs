//! `params`: the extra arguments of a parser, and their generics.

use ll1_core::lean::PushAll;
use proc_macro2::Span;
use quote::quote;
use syn::Lifetime;

use super::Resolver;
use super::attributes::Target;
use super::lifetimes::name_elided;
use crate::front::syntax::{self, TypeForm};
use crate::ir::model::{Generic, Generics, Param, Params};

impl Resolver<'_> {
    pub(super) fn params(&mut self, declarations: Vec<syntax::Params>) {
        let mut declarations = declarations.into_iter();
        let Some(written) = declarations.next() else { return };
        self.attributes(written.attributes, Target::OtherDeclaration);
        let mut damaged = written.damaged;
        for again in declarations {
            self.error(again.keyword, "`params` is declared twice")
                .help("list all parameters in the first declaration");
            damaged = true;
        }

        let mut generics = without_input(written.generics);
        let mut lifetimes = 0;
        for generic in &generics.parameters {
            if generic.is_lifetime() {
                self.lifetimes.insert(generic.name.to_string());
                lifetimes += 1;
            }
        }
        self.params_are_unclear = damaged;
        let mut fresh = Vec::new();
        let mut arguments = Vec::new();
        for (name, ty) in written.arguments {
            let parameter = self.parameter(name, &ty, &mut fresh);
            damaged |= parameter.is_none();
            arguments.push_some(parameter);
        }
        while let Some(lifetime) = fresh.pop() {
            generics.parameters.insert(lifetimes, lifetime);
        }
        self.model.params = Params { generics, arguments };
        self.params_are_unclear = damaged;
    }

    fn parameter(
        &mut self,
        name: syntax::Name,
        ty: &syntax::Type,
        fresh: &mut Vec<Generic>,
    ) -> Option<Param> {
        let ident = self.local(&name, "parameter")?;
        if self.parameters.iter().any(|earlier| earlier.text == name.text) {
            self.error(name.place, format!("there are two parameters called `{name}`"))
                .help("rename one of them");
            return None;
        }
        self.parameters.push(name);
        let is_mut_ref = ty.form == TypeForm::MutableReference;
        let ty = name_elided(self.nameable_type(ty)?, &mut |_| {
            let lifetime = Lifetime::new(&format!("'__ll1_{}", fresh.len()), Span::call_site());
            fresh.push(Generic::lifetime(lifetime.clone()));
            lifetime
        });
        Some(Param { name: ident, ty, is_mut_ref })
    }
}

/// Drops `'input`, which every parser has, but keeps its bounds.
fn without_input(mut generics: Generics) -> Generics {
    for generic in std::mem::take(&mut generics.parameters) {
        let Generic { argument, bounds, .. } = &generic;
        if !(generic.is_lifetime() && generic.name == "input") {
            generics.parameters.push(generic);
        } else if !bounds.is_empty() {
            generics.predicates.push(quote!(#argument: #(#bounds)+*));
        }
    }
    generics
}
