//! The uses of rules with parameters, as written and as expanded.

use super::{Alternative, Atom, Definition, Item, Name};
use crate::diagnostic::Place;

/// `Name<argument, …>`
#[derive(Clone)]
pub struct Use {
    pub name: Name,
    /// They have no bindings.
    pub arguments: Vec<Item>,
    pub place: Place,
}

/// The group that a use of an untyped rule stands for.
#[derive(Clone)]
pub struct Expansion {
    /// The whole use.
    pub name: Name,
    pub alternatives: Vec<Alternative>,
}

/// What a typed rule with parameters was copied for.
pub struct Instance {
    pub arguments: Vec<Item>,
    pub first_use: Place,
}

impl Name {
    /// Whether it stands for a use with its arguments.
    pub fn has_arguments(&self) -> bool {
        self.text.ends_with('>')
    }
}

impl Definition {
    /// The position of the parameter that `name` refers to.
    pub fn parameter(&self, name: &Name) -> Option<usize> {
        self.parameters.iter().position(|parameter| parameter.text == name.text)
    }

    /// Every atom of its body.
    pub fn atoms(&self) -> Vec<&Atom> {
        atoms_within(self.alternatives.iter().flat_map(|alternative| &alternative.items))
    }
}

/// The atoms of `items`, with those in their groups and arguments.
pub fn atoms_within<'a>(items: impl IntoIterator<Item = &'a Item>) -> Vec<&'a Atom> {
    let mut atoms: Vec<_> = items.into_iter().flat_map(Item::atoms).collect();
    let mut next = 0;
    while let Some(&atom) = atoms.get(next) {
        next += 1;
        match atom {
            Atom::Group(alternatives, _) | Atom::Expansion(Expansion { alternatives, .. }) => {
                atoms.extend(alternatives.iter().flat_map(|it| &it.items).flat_map(Item::atoms));
            }
            Atom::Use(used) => atoms.extend(used.arguments.iter().flat_map(Item::atoms)),
            Atom::Name(_) | Atom::Literal(_) | Atom::Invalid => {}
        }
    }
    atoms
}
