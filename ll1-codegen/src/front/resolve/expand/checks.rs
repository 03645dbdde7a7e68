//! What can be wrong with a use: its name, the number of its arguments, or the size of its expansion.

use std::mem::replace;

use super::templates::Template;
use super::{Expander, Scope};
use crate::diagnostic::Place;
use crate::front::ast::{MAX_GROUP_DEPTH, Use};
use crate::front::resolve::limits::{MAX_ITEMS, MAX_SUGGESTIONS};
use crate::front::typos::closest;

impl<'a> Expander<'a> {
    /// The template that `used` names, if it can be used so. If not, that is reported.
    pub(super) fn template(&mut self, used: &Use, scope: Scope) -> Option<&'a Template> {
        let Use { name, arguments, place } = used;
        if scope.argument(name).is_some() {
            self.diagnostics
                .error(*place, format!("the parameter `{name}` takes no arguments"))
                .help(format!("write `{name}` alone, and pass the whole use as the argument"));
            return None;
        }
        let Some(template) = self.templates.get(&name.text) else {
            if !self.lost_names.contains(&name.text) {
                let may_suggest = self.diagnostics.errors.len() < MAX_SUGGESTIONS;
                let names = self.templates.keys().map(String::as_str).filter(|_| may_suggest);
                let help = closest(&name.text, names).map_or(
                    format!("remove the arguments, or define it as `{name}<T> -> …;`"),
                    |meant| format!("did you mean `{meant}`?"),
                );
                let message = format!("there is no rule with parameters called `{name}`");
                self.diagnostics.error(*place, message).help(help);
            }
            return None;
        };
        self.used.insert(name.text.clone());
        if template.is_broken {
            return None;
        }
        if arguments.len() != template.parameters().len() {
            self.report_count(template, *place, arguments.len());
            return None;
        }
        Some(template)
    }

    pub(super) fn report_count(&mut self, template: &Template, place: Place, given: usize) {
        let (name, wanted) = (template.name(), template.parameters().len());
        let plural = if wanted == 1 { "" } else { "s" };
        self.diagnostics
            .error(place, format!("`{name}` takes {wanted} argument{plural}, but has {given} here"))
            .help(format!("give one item for each parameter of `{}`", template.head()));
    }

    /// Pays for one more atom at `depth`, and says whether the limits allow it.
    pub(super) fn spend(&mut self, depth: usize) -> bool {
        if depth > MAX_GROUP_DEPTH {
            self.exhaust(&format!("groups that are nested more than {MAX_GROUP_DEPTH} deep"));
        } else if self.atoms_left == 0 {
            self.exhaust(&format!("more than {MAX_ITEMS} items in the grammar"));
        }
        self.atoms_left = self.atoms_left.saturating_sub(1);
        !self.is_exhausted
    }

    pub(super) fn exhaust(&mut self, excess: &str) {
        if !replace(&mut self.is_exhausted, true)
            && let Some(place) = self.outermost
        {
            self.diagnostics
                .error(place, "this use of a rule with parameters expands too far")
                .note(format!("it leads to {excess}"))
                .help("make plain rules of the inner uses and of large arguments, and pass their names");
        }
    }
}
