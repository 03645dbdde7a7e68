//! The variants of the enum `SyntaxKind`, under `#![syntax_tree]`.

use ll1_core::index::IdVec;
use proc_macro2::Ident;

use super::ids::RuleId;

/// A variant's number is its position in `variants`. Those of the tokens have the tokens' own numbers,
/// from 1. `Skipped` comes before them, and `Error` straight after.
#[derive(Clone)]
pub struct SyntaxKinds {
    pub variants: Vec<KindVariant>,
    /// For each `skip`, the number of its variant; 0 if it has no name.
    pub of_skips: Vec<usize>,
    pub of_rules: IdVec<RuleId, usize>,
}

#[derive(Clone)]
pub struct KindVariant {
    pub ident: Ident,
    /// What it stands for, as the grammar writes that.
    pub name: String,
}
