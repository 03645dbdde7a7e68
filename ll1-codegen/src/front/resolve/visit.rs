//! Names the methods and functions of `#![visit]`, and keeps them apart.

use std::collections::BTreeMap;

use proc_macro2::Ident;
use quote::format_ident;

use super::{Resolver, naming};
use crate::diagnostic::{Diagnostics, Place, Warning};
use crate::ir::model::{GroupValue, Model, Ty, Visitors};

/// A generated type, and what it was generated for.
struct VisitedType<'a> {
    ty: Ty,
    name: &'a mut Ident,
    description: String,
    place: Place,
}

/// The parts of names that follow `visit_` and `walk_`, each with a description and the place of its owner.
struct Stems {
    taken: BTreeMap<String, (String, Place)>,
    has_mut: bool,
}

impl Resolver<'_> {
    /// Fills [`Model::visitors`]. What clashes is reported and renamed, so that the stubs still compile.
    pub(super) fn name_visitors(&mut self) {
        let Some(place) = self.model.visit else { return };
        let has_mut = self.model.arena.is_none();
        let traits: &[&str] = if has_mut { &["Visit", "VisitMut"] } else { &["Visit"] };
        if self.generic_hides_trait(traits, place) {
            return;
        }

        let mut stems = Stems { taken: BTreeMap::new(), has_mut };
        let mut types = BTreeMap::new();
        for (position, visited) in visited_types(&mut self.model).into_iter().enumerate() {
            if traits.iter().any(|name| visited.name == name) {
                let VisitedType { name, description, place, .. } = &visited;
                let message =
                    format!("the type for {description} would be `{name}`, and that name is taken");
                self.diagnostics
                    .error(*place, message)
                    .note(format!("`{name}` belongs to a trait of `#![visit]`"))
                    .help("rename the rule");
                *visited.name = format_ident!("__ll1_clash_with_trait_{position}");
            }
            let stem = stems.claim(&visited, self.diagnostics);
            types.insert(visited.ty, stem.unwrap_or_else(|| format!("__ll1_clash_{position}")));
        }
        if types.is_empty() {
            let message = "`#![visit]` has nothing to visit, since every rule has a type; \
                           remove it, or the type of a rule";
            self.warnings.push(Warning { place, message: message.to_owned() });
        }
        self.model.visitors = Some(Visitors { types, has_mut });
    }

    /// Reports a generic of `params` that has the name of one of the `traits`.
    fn generic_hides_trait(&mut self, traits: &[&str], place: Place) -> bool {
        let generics = &self.model.params.generics.parameters;
        let is_generic = |name: &str| {
            generics.iter().any(|generic| !generic.is_lifetime() && generic.name == name)
        };
        let Some(name) = traits.iter().find(|name| is_generic(name)) else { return false };
        self.error(
            place,
            format!("`#![visit]` generates a trait `{name}`, and that name is taken"),
        )
        .note(format!("`{name}` belongs to a generic in `params`"))
        .help("rename the generic");
        true
    }
}

/// The types of tree rules, then the enums of groups.
fn visited_types(model: &mut Model) -> Vec<VisitedType<'_>> {
    let mut groups = Vec::new();
    for (id, group) in model.groups.ids().zip(model.groups.iter_mut()) {
        if let GroupValue::Enum { name, .. } = &mut group.value {
            let description = format!("a group in `{}`", model.rules[group.rule].name);
            groups.push(VisitedType { ty: Ty::Group(id), name, description, place: group.place });
        }
    }
    let trees = model.rules.iter_mut().filter_map(|rule| {
        let name = &mut rule.tree.as_mut()?.name;
        let description = format!("the rule `{}`", rule.name);
        Some(VisitedType { ty: rule.ty.clone(), name, description, place: rule.place })
    });
    trees.chain(groups).collect()
}

impl Stems {
    /// The stem for a type, or `None` after reporting that it is taken.
    fn claim(
        &mut self,
        visited: &VisitedType<'_>,
        diagnostics: &mut Diagnostics,
    ) -> Option<String> {
        let VisitedType { name, description, place, .. } = visited;
        let stem = naming::snake_case(&name.to_string());
        if stem == "token" {
            let message = format!(
                "the method for {description} would be `visit_token`, and that name is taken"
            );
            diagnostics
                .error(*place, message)
                .note("`#![visit]` calls `visit_token` for each token in a tree")
                .help("rename the rule");
            return None;
        }

        // The functions of both traits share a namespace, so `Ref` clashes with `RefMut`.
        let mut wanted = vec![stem.clone()];
        wanted.extend(self.has_mut.then(|| format!("{stem}_mut")));
        if let Some((taken, (other, other_place))) =
            wanted.iter().find_map(|stem| self.taken.get_key_value(stem))
        {
            let function = format!("`walk_{taken}`");
            let message =
                format!("a function for {description} would be {function}, and that name is taken");
            diagnostics
                .error(*place, message)
                .note(format!("`#![visit]` generates {function} for {other}"))
                .help("rename the rule")
                .related(*other_place, format!("the first {function} is generated for this"));
            return None;
        }
        self.taken.extend(wanted.into_iter().map(|stem| (stem, (description.clone(), *place))));
        Some(stem)
    }
}
