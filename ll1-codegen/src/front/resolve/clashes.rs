//! Keeps the names of generated types and methods apart.

use std::collections::BTreeMap;

use proc_macro2::Ident;
use quote::format_ident;

use super::Resolver;
use crate::diagnostic::{Diagnostics, Place};
use crate::ir::model::GroupValue;

/// One Rust namespace, with what each name in it was generated for.
#[derive(Default)]
struct Namespace(BTreeMap<String, NameOwner>);

struct NameOwner {
    description: String,
    place: Option<Place>,
}

impl Resolver<'_> {
    /// Reports each clash, and renames the later of the two so that the stubs still compile.
    pub(super) fn separate_generated_names(&mut self) {
        let (mut types, mut methods) = (Namespace::default(), Namespace::default());
        types.reserve("Parser", "the generated parser");
        types.reserve("GRAMMAR", "the generated constant");
        if self.model.syntax_kinds.is_some() {
            types.reserve("SyntaxKind", "the enum of `#![syntax_tree]`");
        }
        let generics = &self.model.params.generics.parameters;
        for generic in generics.iter().filter(|generic| !generic.is_lifetime()) {
            types.reserve(&generic.name.to_string(), "a generic in `params`");
        }

        for rule in self.model.rules.iter_mut() {
            let owner = format!("the rule `{}`", rule.name);
            let is_free = rule.tree.as_mut().is_none_or(|tree| {
                types.claim(&mut tree.name, "type", &owner, rule.place, self.diagnostics)
            });
            if let Some(method) = &mut rule.method {
                // If the type clashed too, one error is enough: renaming the rule mends both.
                let mut ignored = Diagnostics::default();
                let diagnostics = if is_free { &mut *self.diagnostics } else { &mut ignored };
                methods.claim(method, "method", &owner, rule.place, diagnostics);
            }
        }
        for group in self.model.groups.iter_mut() {
            if let GroupValue::Enum { name, .. } = &mut group.value {
                let owner = format!("a group in `{}`", self.model.rules[group.rule].name);
                types.claim(name, "type", &owner, group.place, self.diagnostics);
            }
        }
    }
}

impl Namespace {
    fn reserve(&mut self, name: &str, description: &str) {
        self.0.insert(
            name.to_owned(),
            NameOwner { description: description.to_owned(), place: None },
        );
    }

    /// Takes `name` for what stands at `place`, and says whether it was free. If it was not, that is
    /// reported and `name` is changed. `kind` is "type" or "method".
    fn claim(
        &mut self,
        name: &mut Ident,
        kind: &str,
        description: &str,
        place: Place,
        diagnostics: &mut Diagnostics,
    ) -> bool {
        let earlier = self.0.get(&name.to_string());
        let is_free = earlier.is_none();
        if let Some(NameOwner { description: other, place: other_place }) = earlier {
            let message =
                format!("the {kind} for {description} would be `{name}`, and that name is taken");
            let error = diagnostics.error(place, message);
            error.note(format!("`{name}` belongs to {other}")).help("rename the rule");
            if let Some(other_place) = *other_place {
                error.related(other_place, format!("the first `{name}` is generated for this"));
            }
            *name = format_ident!("__ll1_clash_{}", self.0.len());
        }
        let owner = NameOwner { description: description.to_owned(), place: Some(place) };
        self.0.insert(name.to_string(), owner);
        is_free
    }
}
