//! The names that become fields and locals: bindings, spans and parameters.

use std::collections::BTreeSet;

use crate::front::syntax::KEYWORDS;
use proc_macro2::Ident;

use super::Resolver;
use crate::front::syntax::{self, Ending, Name};
use crate::ir::model::Binding;

/// Words that not even `r#` turns into a name.
const UNUSABLE: &[&str] = &["_", "self", "Self", "super", "crate", "$crate"];

/// The bindings of one alternative so far.
pub struct Scope {
    names: BTreeSet<String>,
    has_action: bool,
}

impl Scope {
    pub fn new(ending: Option<&Ending>) -> Self {
        Self { names: BTreeSet::new(), has_action: matches!(ending, Some(Ending::Action { .. })) }
    }
}

impl Resolver<'_> {
    /// `None` after an error that leaves the item unbound.
    pub(super) fn binding(
        &mut self,
        written: &syntax::Binding,
        scope: &mut Scope,
    ) -> Option<Binding> {
        let name = self.bind(&written.name, scope)?;
        if let Some(keyword) = written.mutable.filter(|_| !scope.has_action) {
            self.error(keyword, "only a binding that an action uses can be `mut`")
                .help("remove `mut`");
        }
        Some(Binding { name, mutable: written.mutable.is_some() && scope.has_action })
    }

    /// The name between the bars of `#[recover(|span| …)]`.
    pub(super) fn stand_in_span(&mut self, name: &Name) -> Option<Ident> {
        self.bind(name, &mut Scope { names: BTreeSet::new(), has_action: true })
    }

    pub(super) fn bind(&mut self, name: &Name, scope: &mut Scope) -> Option<Ident> {
        let ident = self.local(name, "binding")?;
        if !scope.names.insert(name.text.clone()) {
            self.error(name.place, format!("`{name}` is bound twice in this alternative"))
                .help("rename one of them");
            return None;
        }
        if scope.has_action && self.parameters.iter().any(|parameter| parameter.text == name.text) {
            self.error(name.place, format!("the binding `{name}` would hide a parameter"))
                .note("every action sees the arguments in `params`")
                .help("rename the binding");
            return None;
        }
        Some(ident)
    }

    /// The name as Rust can take it for a field, a variable or a variant; `role` says which it is.
    pub(super) fn local(&mut self, name: &Name, role: &str) -> Option<Ident> {
        if UNUSABLE.contains(&name.text.as_str()) {
            let error = self.error(name.place, format!("`{name}` cannot be the name of a {role}"));
            match (name.text.as_str(), role) {
                ("_", "binding") => error.help("to drop an item, bind the others and not this one"),
                _ => error.help("choose another name"),
            };
            return None;
        }
        if self.is_reserved(name) {
            return None;
        }
        if KEYWORDS.contains(&name.ident.to_string().as_str()) {
            self.error(name.place, format!("`{name}` is a Rust keyword"))
                .help(format!("write `r#{name}`, or choose another name for the {role}"));
            return None;
        }
        // A keyword from edition 2024 on.
        let is_gen = name.text == "gen";
        Some(if is_gen { Ident::new_raw("gen", name.ident.span()) } else { name.ident.clone() })
    }

    /// Reports a name that generated code may use.
    pub(super) fn is_reserved(&mut self, name: &Name) -> bool {
        let is_reserved = name.text.starts_with("__ll1") || name.text.starts_with("__LL1");
        if is_reserved {
            self.error(name.place, "names that start with `__ll1` are reserved")
                .help("choose another name");
        }
        is_reserved
    }
}
