//! The user's names that become Rust identifiers: bindings, spans, parameters and labels.

use std::collections::BTreeSet;

use proc_macro2::Ident;
use quote::ToTokens;

use super::Resolver;
use crate::front::ast::{self, Ending, Name};
use crate::ir::model::Binding;

/// Words that not even `r#` turns into a name.
const UNUSABLE: &[&str] = &["_", "self", "Self", "super", "crate", "$crate"];

/// The bindings of one alternative so far.
pub struct BindingScope {
    names: BTreeSet<String>,
    has_action: bool,
}

impl BindingScope {
    pub fn new(ending: Option<&Ending>) -> Self {
        Self { names: BTreeSet::new(), has_action: matches!(ending, Some(Ending::Action { .. })) }
    }
}

impl Resolver<'_> {
    /// `None` after an error that leaves the item unbound.
    pub(super) fn binding(
        &mut self,
        written: &ast::Binding,
        scope: &mut BindingScope,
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
        self.bind(name, &mut BindingScope { names: BTreeSet::new(), has_action: true })
    }

    /// Adds a name to `scope`. `None` if it is taken or unusable, which is reported.
    pub(super) fn bind(&mut self, name: &Name, scope: &mut BindingScope) -> Option<Ident> {
        let ident = self.rust_ident(name, "binding")?;
        if !scope.names.insert(name.text.clone()) {
            self.error(name.place, format!("`{name}` is bound twice in this alternative"))
                .help("rename one of them");
            return None;
        }
        if scope.has_action && self.parameter_names.contains(&name.text) {
            self.error(name.place, format!("the binding `{name}` would hide a parameter"))
                .note("every action sees the arguments in `params`")
                .help("rename the binding");
            return None;
        }
        Some(ident)
    }

    /// The name as a Rust identifier, or `None` if it cannot be one, which is reported. `what` is what the
    /// message calls it: a binding, a parameter or a variant.
    pub(super) fn rust_ident(&mut self, name: &Name, what: &str) -> Option<Ident> {
        if UNUSABLE.contains(&name.text.as_str()) {
            let error = self.error(name.place, format!("`{name}` cannot be the name of a {what}"));
            match (name.text.as_str(), what) {
                ("_", "binding") => error.help("to drop an item, bind the others and not this one"),
                _ => error.help("choose another name"),
            };
            return None;
        }
        if self.reject_reserved(name) {
            return None;
        }
        if syn::parse2::<Ident>(name.ident.to_token_stream()).is_err() {
            self.error(name.place, format!("`{name}` is a Rust keyword"))
                .help(format!("write `r#{name}`, or choose another name for the {what}"));
            return None;
        }
        // `gen` is a keyword only from edition 2024 on, and `r#gen` works in all.
        let is_gen = name.text == "gen";
        Some(if is_gen { Ident::new_raw("gen", name.ident.span()) } else { name.ident.clone() })
    }

    /// Reports a name that could clash with those of the generated code, and says whether it did.
    pub(super) fn reject_reserved(&mut self, name: &Name) -> bool {
        let is_reserved = name.text.starts_with("__ll1") || name.text.starts_with("__LL1");
        if is_reserved {
            self.error(name.place, "names that start with `__ll1` are reserved")
                .help("choose another name");
        }
        is_reserved
    }
}
