//! What an alternative matches: a sequence of items, some of which are groups of further sequences.

use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;

use super::ids::{GroupId, RuleId, TokenId};
use super::rules::RuleName;
use super::types::Ty;
use super::values::GroupValue;
use crate::diagnostic::Place;

/// The items of one alternative, of a rule or of a group.
#[derive(Clone)]
pub struct Sequence {
    pub items: Vec<Item>,
    /// The items, without attributes or action. If there are none: the `ε`, else the token before.
    pub place: Place,
    /// Its `#[prefer]`, if it has one.
    pub prefer: Option<Place>,
}

impl Sequence {
    /// The items that go into its value.
    pub fn kept(&self) -> Vec<&Item> {
        self.items.iter().filter(|item| item.kept).collect()
    }

    /// The name of its binding that reads `text`, with or without `r#`.
    pub fn binding(&self, text: &str) -> Option<&Ident> {
        let bindings = self.items.iter().filter_map(|item| item.binding.as_ref());
        bindings.map(|binding| &binding.name).find(|name| name.unraw() == text)
    }

    pub fn kept_types(&self) -> Vec<Ty> {
        self.kept().into_iter().map(Item::ty).collect()
    }
}

/// An atom with all that is written around it, as in `arguments:Expr* % ","`.
#[derive(Clone)]
pub struct Item {
    pub binding: Option<Binding>,
    pub atom: Atom,
    pub repeat: Repeat,
    /// The atom with its suffix and separator.
    pub place: Place,
    /// Its `#[prefer]`, if it has one.
    pub prefer: Option<Place>,
    pub docs: Vec<TokenStream>,
    /// Whether the item's value goes into that of its sequence. If not, it is matched and dropped.
    pub kept: bool,
    /// Whether a generated type holds its value under `#![arena]`, so that a list is a slice.
    pub in_arena: bool,
    /// The type of one `atom`, before `repeat` puts it in an `Option` or a `Vec`.
    pub element: Ty,
}

impl Item {
    /// The type of its value, as the user's code sees it.
    pub fn ty(&self) -> Ty {
        match self.repeat {
            Repeat::Once => self.element.clone(),
            Repeat::Optional => Ty::Option(Box::new(self.element.clone())),
            Repeat::List { .. } if self.in_arena => Ty::Slice(Box::new(self.element.clone())),
            Repeat::List { .. } => Ty::Vec(Box::new(self.element.clone())),
        }
    }

    /// The type of its value while the parser still holds it: as [`ty`](Self::ty), except that a list
    /// is a [`Ty::List`].
    pub fn slot_ty(&self) -> Ty {
        match self.repeat {
            Repeat::List { .. } => Ty::List(Box::new(self.element.clone())),
            Repeat::Once | Repeat::Optional => self.ty(),
        }
    }
}

/// The `name:` before an item.
#[derive(Clone)]
pub struct Binding {
    pub name: Ident,
    /// Written `mut name:X`; only in an alternative with an action.
    pub mutable: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Atom {
    Token(TokenId),
    Rule(RuleId),
    Group(GroupId),
    /// A mistake that is already reported. Its type is [`Ty::Unknown`].
    Invalid,
}

/// How often an item's atom is matched.
#[derive(Clone, Copy)]
pub enum Repeat {
    Once,
    /// `X?`
    Optional,
    /// `X*` or `X+`
    List {
        at_least_one: bool,
        separator: Option<Separator>,
    },
}

/// The `% ","` after a list.
#[derive(Clone, Copy)]
pub struct Separator {
    pub atom: Atom,
    /// Whether one may also follow the last element: `%%` rather than `%`.
    pub trailing: bool,
}

/// Alternatives in parentheses. Two groups that read the same are still two groups.
#[derive(Clone)]
pub struct Group {
    /// The rule that it is written in.
    pub rule: RuleId,
    pub place: Place,
    /// Set if it stands for a use of an untyped rule with parameters. Then `place` is that use.
    pub used: Option<Box<GroupUse>>,
    /// Never empty.
    pub alternatives: Vec<Sequence>,
    pub value: GroupValue,
    pub ty: Ty,
}

/// The use of a rule that a group stands for.
#[derive(Clone)]
pub struct GroupUse {
    pub name: RuleName,
    /// The group as it was first spelled, by which to tell whether a cure has changed it.
    pub body: String,
}
