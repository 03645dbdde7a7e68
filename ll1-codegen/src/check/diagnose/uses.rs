//! Finds the uses of rules with parameters that a mistake in their bodies comes from.

use std::ptr;

use ll1_core::ProductionId;

use super::Reporter;
use super::cures::edits::separator;
use super::written::Written;
use crate::diagnostic::Place;
use crate::ir::lowered::{NonterminalId, Role};
use crate::ir::model::{Atom, Group, Model, Sequence};

impl Reporter<'_> {
    /// Makes the latest error also underline the uses that `productions` and `part` were copied for.
    pub(super) fn underline_uses(&mut self, part: NonterminalId, productions: &[ProductionId]) {
        let written = self.written;
        let Some(error) = self.diagnostics.errors.last_mut() else { return };
        let groups = productions.iter().filter_map(|&id| outermost_use(written, id));
        let mut uses: Vec<(Place, String)> = groups
            .filter_map(|group| Some((group.place, group.used.as_ref()?.name.to_string())))
            .collect();
        let rule = written.rule(part);
        uses.extend(rule.first_use.map(|place| (place, rule.name.to_string())));
        for (place, name) in uses {
            let remark = (place, format!("`{name}` is used here"));
            if !error.related.iter().any(|(at, text)| at.order == place.order && *text == remark.1)
            {
                error.related.push(remark);
            }
        }
    }
}

/// The group for the use of an untyped rule that `production` lies in.
pub fn outermost_use<'a>(written: &Written<'a>, production: ProductionId) -> Option<&'a Group> {
    let sequence = &written.model.alternatives[written.home(production)?].sequence;
    let around = groups_around(written.model, sequence, written.role(written.head(production)))?;
    around.into_iter().rfind(|group| group.used.is_some())
}

/// The groups of `sequence` that are or hold `part`, from the inside out. `None` if it is not there.
fn groups_around<'a>(
    model: &'a Model,
    sequence: &Sequence,
    part: Role<'_>,
) -> Option<Vec<&'a Group>> {
    sequence.items.iter().find_map(|item| {
        if matches!(part, Role::Optional(it) | Role::List(it, _) if ptr::eq(it, item)) {
            return Some(Vec::new());
        }
        [Some(item.atom), separator(item).map(|it| it.atom)].into_iter().find_map(|atom| {
            let Atom::Group(id) = atom? else { return None };
            let group = &model.groups[id];
            let mut around = match part {
                Role::Group(it) if it == id => Vec::new(),
                _ => group.alternatives.iter().find_map(|it| groups_around(model, it, part))?,
            };
            around.push(group);
            Some(around)
        })
    })
}
