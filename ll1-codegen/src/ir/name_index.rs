//! Where each name of a grammar is written. Only an editor asks for this.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::{Ident, Span, TokenStream};

use crate::diagnostic::Place;

/// It is made from the grammar as written, so it also has what is unused or has an error.
#[derive(Default)]
pub struct NameIndex {
    /// The rules, tokens and `skip`s, by their names without `r#`.
    pub declared: BTreeMap<String, Declared>,
    /// Each definition of a rule with parameters.
    pub templates: Vec<TemplateHead>,
    /// The word that the editor wants completed, and the one of the `templates` that it is in.
    pub being_typed: Option<(Ident, Option<usize>)>,
    /// For the order of each name and group that is written, the punctuation next to it.
    pub neighbours: BTreeMap<usize, Span>,
    /// The order of each alternative that has a label.
    pub labelled: BTreeSet<usize>,
}

pub struct Declared {
    /// In its first definition.
    pub name: Ident,
    pub kind: DeclaredKind,
    /// Whole `#[doc = …]` attributes.
    pub docs: Vec<TokenStream>,
    /// Its definitions, without bindings or actions.
    pub notation: String,
    /// Its uses, and its other definitions.
    pub mentions: Vec<Ident>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum DeclaredKind {
    Token,
    /// Without parameters.
    Rule,
    /// With the position of its first definition in [`NameIndex::templates`].
    Template(usize),
    Skip,
}

pub struct TemplateHead {
    pub parameters: Vec<Ident>,
    pub ty: Option<TokenStream>,
    /// The uses of the parameters in the body.
    pub mentions: Vec<Ident>,
}

impl NameIndex {
    /// The place, moved to the punctuation next to it if it begins with a name or a group. An
    /// editor takes all that is generated at or around a name to be a meaning of that name.
    pub fn off_name(&self, place: Place) -> Place {
        let first = self.neighbours.get(&place.order).copied().unwrap_or(place.first);
        Place { first, last: first, ..place }
    }
}
