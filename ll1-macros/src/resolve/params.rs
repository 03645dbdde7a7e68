//! `params`: the extra arguments of a parser, and their generics.

use proc_macro2::Span;
use syn::{GenericParam, Generics, Lifetime, LifetimeParam, parse_quote};

use super::attributes::Target;
use super::lifetimes::name_elided;
use super::{Resolver, types};
use crate::model::{Param, Params};
use crate::syntax;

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
        let declared = generics.lifetimes().map(|declared| declared.lifetime.ident.to_string());
        self.lifetimes.extend(declared);
        self.params_are_unclear = damaged;
        let mut fresh = Vec::new();
        let mut arguments = Vec::new();
        for (name, ty) in written.arguments {
            let parameter = self.parameter(name, &ty, &mut fresh);
            damaged |= parameter.is_none();
            arguments.extend(parameter);
        }
        let after_lifetimes = generics.lifetimes().count();
        for lifetime in fresh.into_iter().rev() {
            generics
                .params
                .insert(after_lifetimes, GenericParam::Lifetime(LifetimeParam::new(lifetime)));
        }
        self.model.params = Params { generics, arguments };
        self.params_are_unclear = damaged;
    }

    fn parameter(
        &mut self,
        name: syntax::Name,
        ty: &syntax::Type,
        fresh: &mut Vec<Lifetime>,
    ) -> Option<Param> {
        let ident = self.local(&name, "parameter")?;
        if self.parameters.iter().any(|earlier| earlier.text == name.text) {
            self.error(name.place, format!("there are two parameters called `{name}`"))
                .help("rename one of them");
            return None;
        }
        self.parameters.push(name);
        let is_mut_ref = matches!(
            types::bare(ty.parsed.as_ref()?),
            syn::Type::Reference(reference) if reference.mutability.is_some()
        );
        let ty = name_elided(self.nameable_type(ty)?, &mut |_| {
            let lifetime = Lifetime::new(&format!("'__ll1_{}", fresh.len()), Span::call_site());
            fresh.push(lifetime.clone());
            lifetime
        });
        Some(Param { name: ident, ty, is_mut_ref })
    }
}

/// Drops `'input`, which every parser has, but keeps its bounds.
fn without_input(mut generics: Generics) -> Generics {
    for parameter in std::mem::take(&mut generics.params) {
        match parameter {
            GenericParam::Lifetime(LifetimeParam { lifetime, bounds, .. })
                if lifetime.ident == "input" =>
            {
                if !bounds.is_empty() {
                    generics.make_where_clause().predicates.push(parse_quote!(#lifetime: #bounds));
                }
            }
            other => generics.params.push(other),
        }
    }
    generics
}
