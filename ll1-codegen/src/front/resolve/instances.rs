//! The types of the instances of typed rules with parameters.
//!
//! Each parameter in the written type becomes a [hole](crate::ir::model::hole), which is filled with the
//! type of its argument once that is known.

use std::mem::take;

use ll1_core::graph::Components;
use proc_macro2::{Spacing, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;

use super::Resolver;
use crate::front::ast::{self, Name};
use crate::ir::model::{RuleId, Ty, hole, holes, map_groups};
use crate::ir::rust::Parsed;

/// The most parts in the type of an instance. `Two<T>: (T, T)` doubles it at each level.
const MAX_TYPE_PARTS: usize = 128;

/// The type with a hole for each parameter. The `T` of `'T`, `path::T` or `T!()` is not one.
pub fn with_holes(ty: &ast::Type, parameters: &[Name]) -> ast::Type {
    let parsed = ty.parsed.as_ref().map(|parsed| {
        let tokens = punch_holes(parsed.tokens().clone(), parameters);
        if holes(tokens.clone()).is_empty() { None } else { Parsed::new(tokens) }
            .unwrap_or_else(|| parsed.clone())
    });
    ast::Type { parsed, place: ty.place }
}

fn punch_holes(tokens: TokenStream, parameters: &[Name]) -> TokenStream {
    let trees: Vec<_> = tokens.into_iter().collect();
    let punch = |(at, tree): (usize, &TokenTree)| {
        let TokenTree::Ident(word) = tree else {
            return map_groups(tree.clone(), |inner| punch_holes(inner, parameters));
        };
        let is_other = match (&trees[..at], &trees[at + 1..]) {
            ([.., TokenTree::Punct(last)], _) if last.as_char() == '\'' => true,
            ([.., TokenTree::Punct(colon), TokenTree::Punct(_)], _)
                if colon.as_char() == ':' && colon.spacing() == Spacing::Joint =>
            {
                true
            }
            (_, [TokenTree::Punct(next), ..]) => next.as_char() == '!',
            _ => false,
        };
        match parameters.iter().position(|it| word.unraw() == it.text) {
            Some(position) if !is_other => hole(position, word.span()).into_token_stream(),
            _ => word.into_token_stream(),
        }
    };
    trees.iter().enumerate().map(punch).collect()
}

impl Resolver<'_> {
    /// Fills the holes of every instance. Each comes after those that its arguments name.
    pub(super) fn type_instances(&mut self, cycles: &Components<RuleId>) {
        for (rule, mut arguments) in take(&mut self.type_arguments) {
            let Ty::Applied(pattern, _) = self.model.rules[rule].ty else { continue };
            let types: Vec<_> = arguments
                .iter_mut()
                .map(|item| item.as_mut().map(|item| self.argument_type(item, rule, cycles)))
                .collect();
            let filling =
                |position: usize| types.get(position).cloned().flatten().unwrap_or(Ty::Unknown);
            let positions = holes(self.model.type_patterns[pattern].clone());
            let ty = Ty::Applied(pattern, positions.into_iter().map(filling).collect());
            let parts = count_parts(&ty);
            let rule = &mut self.model.rules[rule];
            if parts.is_some_and(|parts| parts > MAX_TYPE_PARTS) {
                let message = format!("the type of `{}` is too big", rule.name);
                self.diagnostics
                    .error(rule.first_use.unwrap_or(rule.place), message)
                    .note(format!("it is made of more than {MAX_TYPE_PARTS} types"))
                    .help("make a tree rule of an argument, and pass its name");
            }
            rule.ty =
                if parts.is_some_and(|parts| parts <= MAX_TYPE_PARTS) { ty } else { Ty::Unknown };
        }
    }

    /// Looks up the arguments whose types the instance `rule` names.
    pub(super) fn resolve_type_arguments(&mut self, rule: RuleId, instance: ast::Instance) {
        let Ty::Applied(pattern, _) = self.model.rules[rule].ty else { return };
        if self.type_arguments.contains_key(&rule) {
            return;
        }
        let named = holes(self.model.type_patterns[pattern].clone());
        let arguments = instance.arguments.into_iter().enumerate();
        let arguments = arguments
            .map(|(position, item)| named.contains(&position).then(|| self.item(item, rule)))
            .collect();
        self.type_arguments.insert(rule, arguments);
    }
}

/// `None` if a part is unknown.
fn count_parts(ty: &Ty) -> Option<usize> {
    let inner = match ty {
        Ty::Unknown => None,
        Ty::Option(inner) | Ty::Vec(inner) => count_parts(inner),
        Ty::Tuple(members) | Ty::Applied(_, members) => members.iter().map(count_parts).sum(),
        _ => Some(0),
    };
    Some(inner? + 1)
}
