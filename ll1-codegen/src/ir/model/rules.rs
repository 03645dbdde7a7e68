//! Rules and their alternatives.

use std::fmt;

use proc_macro2::{Ident, TokenStream};
use syn::ext::IdentExt;

use super::ids::{AlternativeId, RuleId};
use super::items::Sequence;
use super::types::Ty;
use super::values::{Recover, Value};
use crate::diagnostic::Place;
use crate::ir::fixity::Fixity;

/// All the definitions of one name, taken together.
#[derive(Clone)]
pub struct Rule {
    pub name: RuleName,
    /// For an *instance*, which is a typed rule with parameters under one list of arguments: where
    /// it is first used so.
    pub first_use: Option<Place>,
    /// The name, in the first definition.
    pub place: Place,
    /// Whole `#[doc = …]` attributes.
    pub docs: Vec<TokenStream>,
    /// The type of its value. For a tree rule, that is [`Ty::Tree`] of this rule.
    pub ty: Ty,
    /// For a tree rule, what is generated.
    pub tree: Option<TreeType>,
    /// Never empty.
    pub alternatives: Vec<AlternativeId>,
    /// For a `pub` rule, the name of the method that parses it. The first rule is an entry point even
    /// if it is not `pub`.
    pub method: Option<Ident>,
    /// Whether an entry point leads to it.
    pub reachable: bool,
    /// Whether an error was reported in its definition, so that its alternatives may not be what the
    /// user meant.
    pub damaged: bool,
    /// Set by `#[rewrite]` or `#![rewrite]`.
    pub rewrite: bool,
    /// The `k` of `#[lookahead(k)]`, from 2 to 4 (1 is accepted, and changes nothing).
    pub lookahead: Option<(usize, Place)>,
    /// Set by `#[name]`: what messages say in place of its first tokens.
    pub message_name: Option<String>,
    /// Set by `#[recover]`.
    pub recover: Option<Recover>,
}

/// Displays as a use of the rule is written: `Expr`, or `Comma<Expr>`.
#[derive(Clone)]
pub struct RuleName {
    pub ident: Ident,
    /// For a rule with parameters, the whole use.
    pub with_arguments: Option<String>,
}

impl RuleName {
    /// Without `r#` or arguments.
    pub fn word(&self) -> String {
        self.ident.unraw().to_string()
    }

    /// As one word that BNF can hold: `Comma_Expr`. Two instances may give the same.
    pub fn for_bnf(&self) -> String {
        let Some(whole) = &self.with_arguments else { return self.ident.to_string() };
        let arguments = whole.split_once('<').map_or("", |(_, arguments)| arguments);
        let words = arguments.split(|it: char| !it.is_ascii_alphanumeric());
        words.filter(|it| !it.is_empty()).fold(self.word(), |name, word| name + "_" + word)
    }
}

impl fmt::Display for RuleName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.with_arguments {
            Some(whole) => whole.fmt(formatter),
            None => self.ident.fmt(formatter),
        }
    }
}

/// The struct or enum that is generated for a tree rule.
#[derive(Clone)]
pub struct TreeType {
    pub name: Ident,
    /// True for a rule with several alternatives, or with `#[recover]`.
    pub is_enum: bool,
    /// Set by `#[spans]` or `#![spans]`: the struct, or each variant, ends in an `ll1::Extent`.
    pub has_spans: bool,
    /// What it and the enums of its groups derive, besides the grammar's list.
    pub derives: Vec<TokenStream>,
    /// What stands in each `#[attr(…)]` of the rule.
    pub attrs: Vec<TokenStream>,
}

#[derive(Clone)]
pub struct Alternative {
    pub rule: RuleId,
    pub docs: Vec<TokenStream>,
    /// What stands in each `#[attr(…)]`. Only a variant has any.
    pub attrs: Vec<TokenStream>,
    pub sequence: Sequence,
    pub operator: Option<Operator>,
    pub value: Value,
}

/// The precedence attribute of an alternative, such as `#[left(1)]`.
///
/// The alternative's first item, last item or both, as the fixity asks, are the bare name of its own
/// rule, and at least one other item remains. The rule has an alternative that is no operator.
#[derive(Clone, Copy)]
pub struct Operator {
    pub fixity: Fixity,
    /// A higher one binds tighter.
    pub precedence: u32,
    pub place: Place,
}
