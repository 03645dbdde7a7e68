//! Decides how much of the lexer is copied to each place where the parser takes a token.

use std::collections::BTreeMap;

use proc_macro2::TokenStream;
use quote::quote;

use crate::ir::lexer::label::Label;
use crate::ir::model::{Atom, Model, Repeat};

/// The routine of a token that the rules name at most so often is always inlined, whatever its
/// size.
const FEW_USES: usize = 3;

/// How often the rules name each token.
pub struct TokenUses(BTreeMap<Label, usize>);

impl TokenUses {
    pub fn count(model: &Model) -> Self {
        let of_rules = model.alternatives.iter().map(|alternative| &alternative.sequence);
        let of_groups = model.groups.iter().flat_map(|group| &group.alternatives);
        let mut uses = BTreeMap::new();
        let mut count = |atom| {
            if let Atom::Token(token) = atom
                && let Some(label) = Label::token(token)
            {
                *uses.entry(label).or_default() += 1;
            }
        };
        for item in of_rules.chain(of_groups).flat_map(|sequence| &sequence.items) {
            count(item.atom);
            if let Repeat::List { separator: Some(separator), .. } = item.repeat {
                count(separator.atom);
            }
        }
        Self(uses)
    }

    /// The attribute for the routine that reads `token`.
    pub fn inline_attribute(&self, token: Label) -> TokenStream {
        match self.0.get(&token) {
            Some(&uses) if uses > FEW_USES => quote!(#[inline]),
            _ => quote!(#[cfg_attr(not(debug_assertions), inline(always))]),
        }
    }
}
