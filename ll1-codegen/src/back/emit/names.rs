//! The names of generated methods and fields that one file defines and another uses.

use proc_macro2::Ident;
use quote::format_ident;

use crate::ir::lowered::NonterminalId;
use crate::ir::model::{AlternativeId, RuleId, TokenId};

/// The method that parses a nonterminal which is an entry of a unit.
pub fn entry_method(id: NonterminalId) -> Ident {
    format_ident!("__ll1_rule{}", id.index())
}

/// The method that runs an alternative's action.
pub fn action_method(id: AlternativeId) -> Ident {
    format_ident!("__ll1_action{}", id.index())
}

/// The method that makes the value of a `#[recover]` rule after an error.
pub fn stand_in_method(id: RuleId) -> Ident {
    format_ident!("__ll1_stand_in{}", id.index())
}

/// The method that takes the value out of a typed `extern` token.
pub fn token_value_method(id: TokenId) -> Ident {
    format_ident!("__ll1_token{}", id.index())
}

/// The field of the context that holds the one of the `params` at this position.
pub fn param_field(position: usize) -> Ident {
    format_ident!("__ll1_argument{position}")
}
