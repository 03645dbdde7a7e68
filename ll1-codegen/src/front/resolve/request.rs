//! Resolves a grammar as if it had a `pub` or a `#![syntax_tree]` more, for the command `ll1`.

use std::mem::take;

use super::{Resolver, resolve_with};
use crate::diagnostic::Diagnostics;
use crate::front::ast::File;
use crate::front::typos::closest;
use crate::ir::model::{Model, RuleId};

/// What is wanted of a grammar, whether or not it asks for that itself.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The rule to start from, if not the first.
    pub rule: Option<&'a str>,
    /// Whether syntax trees will be built.
    pub syntax_tree: bool,
}

/// Why a name cannot be started from.
pub enum NoSuchRule {
    /// Nothing is called so.
    Unknown {
        /// The rule that may have been meant.
        closest: Option<String>,
    },
    /// It is a token.
    Token,
    /// It is a rule with parameters.
    HasParameters,
}

/// The model, and the rule to start from, which is one of its entry points. `None` for the first.
pub fn resolve(
    file: File,
    request: Request<'_>,
    diagnostics: &mut Diagnostics,
) -> (Model, Result<Option<RuleId>, NoSuchRule>) {
    let place = file.place;
    let has_parameters = (file.definitions.iter())
        .any(|rule| Some(&*rule.name.text) == request.rule && !rule.parameters.is_empty());
    let mut start = Ok(None);
    let model = resolve_with(file, diagnostics, &mut |resolver| {
        if request.syntax_tree && resolver.model.syntax_kinds.is_none() {
            // No enum is written, so its variants may clash.
            let errors = take(&mut resolver.diagnostics.errors);
            resolver.name_syntax_kinds(place);
            resolver.diagnostics.errors = errors;
        }
        if let Some(name) = request.rule {
            start = resolver.add_entry_point(name).map(Some);
        }
    });
    (model, start.map_err(|why| if has_parameters { NoSuchRule::HasParameters } else { why }))
}

impl Resolver<'_> {
    fn add_entry_point(&mut self, name: &str) -> Result<RuleId, NoSuchRule> {
        let name = name.trim_start_matches("r#");
        let names = self.model.rules.map(|rule| rule.name.to_string());
        let found = names.entries().find(|(_, known)| known.trim_start_matches("r#") == name);
        let Some((id, _)) = found else {
            if self.names.contains_key(name) {
                return Err(NoSuchRule::Token);
            }
            let closest = closest(name, names.iter().map(String::as_str)).map(str::to_owned);
            return Err(NoSuchRule::Unknown { closest });
        };
        let rule = &mut self.model.rules[id];
        rule.method.get_or_insert_with(|| rule.name.ident.clone());
        Ok(id)
    }
}
