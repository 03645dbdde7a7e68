//! The grammar as the user wrote it, with every name resolved and every value typed.
//!
//! A *rule* has *alternatives*, each a sequence of *items*. An item is an *atom* (a token, a rule, or a
//! *group* in parentheses), perhaps with a suffix such as `*`. A *typed rule*, `Sum: i64 -> …`, gets its
//! value from the user's actions; a *tree rule* has no type written, and we generate one for it.
//!
//! A model exists even for a grammar with errors, so that stubs can be emitted and other mistakes found.

mod holes;
mod ids;
mod items;
mod notation;
mod params;
mod rules;
mod syntax_kinds;
mod tokens;
mod types;
mod values;
mod visitors;

use std::collections::{BTreeMap, BTreeSet};

use ll1_core::index::IdVec;
use proc_macro2::{Ident, Span, TokenStream};

use crate::diagnostic::Place;

pub use self::holes::{fill_holes, hole, holes, map_groups};
pub use self::ids::{AlternativeId, GroupId, RuleId, TokenId};
pub use self::items::{Atom, Binding, Group, GroupUse, Item, Repeat, Separator, Sequence};
pub use self::params::{Arena, Param, Params};
pub use self::rules::{Alternative, Operator, Rule, RuleName, TreeType};
pub use self::syntax_kinds::{KindVariant, SyntaxKinds};
pub use self::tokens::{Input, Pattern, Regex, Skipping, Token};
pub use self::types::{Ty, UserTypes};
pub use self::values::{GroupValue, Recover, Value, can_fail};
pub use self::visitors::Visitors;
pub use crate::ir::fixity::Fixity;
pub use crate::ir::rust::{Generic, GenericKind};

#[derive(Clone)]
pub struct Model {
    /// The path of the `ll1` crate.
    pub krate: TokenStream,
    /// The paths of the traits that generated types derive.
    pub derives: Vec<TokenStream>,
    /// What stands in each `#![attr(…)]`.
    pub attrs: Vec<TokenStream>,
    /// Set by `#![arena]`.
    pub arena: Option<Arena>,
    /// Whether `ε` is written anywhere.
    pub uses_epsilon: bool,
    /// Its `#![visit]`, if it has one.
    pub visit: Option<Place>,
    /// Set by `#![visit]`.
    pub visitors: Option<Visitors>,
    pub params: Params,
    /// Set by `#![syntax_tree]`.
    pub syntax_kinds: Option<SyntaxKinds>,
    pub input: Input,
    /// Its `#![contextual]`, if it has one.
    pub contextual: Option<Place>,
    pub tokens: IdVec<TokenId, Token>,
    /// In the order of their first definitions, so the first is the start symbol.
    pub rules: IdVec<RuleId, Rule>,
    /// In the order written, across all rules.
    pub alternatives: IdVec<AlternativeId, Alternative>,
    pub groups: IdVec<GroupId, Group>,
    pub user_types: UserTypes,
    /// The types with holes, of rules with parameters.
    pub type_patterns: UserTypes,
    /// Only for an editor: the span for a generated name in its declaration alone, by its enum if it is
    /// a variant, and the name. If its uses had that span too, a hover would say everything twice.
    pub declared_at: BTreeMap<(Option<Ident>, Ident), Span>,
}

impl Model {
    /// The rules that a parse can start from: the first, then the other `pub` ones.
    pub fn entry_points(&self) -> Vec<RuleId> {
        self.rules.ids().filter(|&id| id.index() == 0 || self.rules[id].method.is_some()).collect()
    }

    /// A generated type, or a variant of `owner`, as its declaration names it.
    pub fn declared(&self, owner: Option<&Ident>, name: &Ident) -> Ident {
        let mut declared = name.clone();
        if let Some(&span) = self.declared_at.get(&(owner.cloned(), name.clone())) {
            declared.set_span(span);
        }
        declared
    }

    /// Every rule and token, as it is written in a rule.
    pub fn names(&self) -> BTreeSet<String> {
        let rules = self.rules.iter().map(|rule| rule.name.to_string());
        rules.chain(self.tokens.iter().map(|token| token.notation.clone())).collect()
    }

    /// Whether the alternative's value is made with the span of its text.
    pub fn needs_span(&self, id: AlternativeId) -> bool {
        let Alternative { rule, value, .. } = &self.alternatives[id];
        value.needs_span() || self.rules[*rule].tree.as_ref().is_some_and(|tree| tree.has_spans)
    }

    /// Whether some action [`can_fail`].
    pub fn has_fallible_action(&self) -> bool {
        let mut values = self.alternatives.iter().map(|alternative| &alternative.value);
        values.any(|value| matches!(value, Value::Action { block, .. } if can_fail(block)))
    }

    /// The types of the fields of a [`Ty::Tree`] or a [`Ty::Group`], in all its variants.
    pub fn field_types(&self, ty: &Ty) -> Vec<Ty> {
        match *ty {
            Ty::Tree(rule) => {
                let alternatives = self.rules[rule].alternatives.iter();
                alternatives.flat_map(|&id| self.alternatives[id].sequence.kept_types()).collect()
            }
            Ty::Group(group) => {
                self.groups[group].alternatives.iter().flat_map(Sequence::kept_types).collect()
            }
            _ => Vec::new(),
        }
    }
}
