//! The attributes that shape generated types: `spans`, `arena`, `derive` and `attr`.

use std::collections::BTreeSet;

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::quote;
use syn::Type;
use syn::ext::IdentExt;

use super::Resolver;
use super::attributes::Attributes;
use crate::front::ast::Name;
use crate::front::typos::closest;
use crate::ir::model::{Arena, Param, RuleId, Ty};

impl Resolver<'_> {
    /// Takes what the grammar's own attributes say about all types. `params` must be known.
    pub(super) fn tree_settings(&mut self, settings: &Attributes) {
        self.model.arena = settings.arena.as_ref().map(|name| Arena { position: self.arena(name) });
        self.model.attrs = settings.attr_contents();
        if let Some((paths, _)) = &settings.derives {
            self.model.derives.clone_from(paths);
        }
        if settings.arena.is_some() {
            self.model.derives.extend([quote!(::core::clone::Clone), quote!(::core::marker::Copy)]);
        }
        self.model.derives = new_derives(&[], &self.model.derives);
    }

    /// The position of the parameter that `#![arena(name)]` names. `None` after an error.
    fn arena(&mut self, name: &Name) -> Option<usize> {
        let arguments = &self.model.params.arguments;
        let declaration = format!("`params({}: &'input bumpalo::Bump);`", name.ident);
        let Some(position) = arguments.iter().position(|it| it.name.unraw() == name.text) else {
            if !self.params_are_unclear {
                let help = closest(&name.text, self.parameter_names.iter().map(String::as_str))
                    .map_or(format!("declare it: {declaration}"), |meant| {
                        format!("did you mean `{meant}`?")
                    });
                self.error(name.place, format!("there is no parameter called `{name}`")).help(help);
            }
            return None;
        };
        if !self.may_lend_for_input(&arguments[position]) {
            self.error(name.place, format!("the arena `{name}` must be shared for `'input`"))
                .note("trees hold `&'input` references into it")
                .help(format!("declare it like this: {declaration}"));
            return None;
        }
        Some(position)
    }

    /// `false` if what the parameter allocates surely cannot live for `'input`. The rest is left to rustc.
    fn may_lend_for_input(&self, Param { ty, is_mut_ref, .. }: &Param) -> bool {
        let generics = &self.model.params.generics;
        let declared =
            |name: &Ident| generics.parameters.iter().find(|generic| generic.name == *name);
        match ty.syntax() {
            Type::Reference(reference) => {
                let own = reference.lifetime.as_ref().and_then(|it| declared(&it.ident));
                let is_unrelated =
                    own.is_some_and(|own| own.bounds.is_empty() && generics.predicates.is_empty());
                !is_mut_ref && !is_unrelated
            }
            // A handle has a lifetime or is generic. Without either, this is the arena itself.
            Type::Path(path) => path
                .path
                .segments
                .iter()
                .any(|part| !part.arguments.is_none() || declared(&part.ident).is_some()),
            _ => true,
        }
    }

    /// Reports the attributes of a typed rule that only a tree rule can have.
    pub(super) fn reject_tree_attributes(&mut self, name: &Name, attributes: &Attributes) {
        let own_type = "put the attribute on the definition of that type";
        let spans = (attributes.spans.iter())
            .map(|&place| (place, "spans", "an action can ask for its span: `=> |span| { … }`"));
        let derives = attributes.derives.iter().map(|&(_, place)| (place, "derive", own_type));
        let attrs = attributes.attrs.iter().map(|&(_, place)| (place, "attr", own_type));
        for (place, what, help) in spans.chain(derives).chain(attrs) {
            self.error(place, format!("`#[{what}]` needs a tree rule, and `{name}` has a type"))
                .help(help);
        }
    }

    /// What stands in each `#[attr(…)]` of an alternative, which must be a variant to have any.
    pub(super) fn variant_attrs(&mut self, id: RuleId, written: &Attributes) -> Vec<TokenStream> {
        let rule = &self.model.rules[id];
        let (reason, help) = match &rule.tree {
            Some(tree) if tree.is_enum => return written.attr_contents(),
            Some(_) => ("is a struct", "move it before the name of the rule"),
            None if rule.ty == Ty::Unknown => return Vec::new(),
            None => ("has a type", "put the attribute on the definition of that type"),
        };
        for &(_, place) in &written.attrs {
            let message = format!("`#[attr]` here needs a variant, and `{}` {reason}", rule.name);
            self.diagnostics.error(place, message).help(help);
        }
        Vec::new()
    }

    /// Reports a binding that has the name of the field which `#[spans]` adds.
    pub(super) fn check_span_field(&mut self, rule: RuleId, binding: &Name) {
        if let Some(tree) = &self.model.rules[rule].tree
            && tree.has_spans
            && binding.text == "span"
        {
            self.diagnostics
                .error(binding.place, "the field `span` is taken by `#[spans]`")
                .note(format!("it holds the place of each `{}` in the input", tree.name))
                .help("rename the binding");
        }
    }
}

/// Those of `added` that are not in `known`, each once.
pub fn new_derives(known: &[TokenStream], added: &[TokenStream]) -> Vec<TokenStream> {
    let mut seen: BTreeSet<_> = known.iter().map(derive_identity).collect();
    added.iter().filter(|path| seen.insert(derive_identity(path))).cloned().collect()
}

/// The names in a path. `Clone` and `::core::clone::Clone` give the same, but two crates may each have
/// a `Serialize`.
fn derive_identity(path: &TokenStream) -> Vec<String> {
    let names = path.clone().into_iter().flat_map(|tree| match tree {
        TokenTree::Ident(name) => vec![name.to_string()],
        TokenTree::Group(fragment) => derive_identity(&fragment.stream()),
        TokenTree::Punct(_) | TokenTree::Literal(_) => Vec::new(),
    });
    let mut names: Vec<_> = names.collect();
    if names.first().is_some_and(|first| first == "core" || first == "std") {
        names.drain(..names.len() - 1);
    }
    names
}
