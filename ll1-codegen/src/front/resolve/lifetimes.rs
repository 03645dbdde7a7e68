//! Gives names to the lifetimes that a type leaves out, since the type of a field may elide none.
//!
//! `syn` tells which lifetimes are elided, but the names go into the tokens as written (see [`Parsed`]
//! for why). The two are matched up by counting *sigils*: each `&`, and the `'` of each lifetime.

use std::{iter, mem};

use proc_macro2::{Punct, Spacing, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::visit::{self, Visit};
use syn::{Lifetime, ParenthesizedGenericArguments, Type, TypeFnPtr, TypeReference};

use crate::ir::model::map_groups;
use crate::ir::rust::{Parsed, group_in_type};

/// The type with `name(span)` in place of each `'_` and after each bare `&`: `&Arena<'_>` becomes
/// `&'x Arena<'y>`. Those in a signature, as in `fn(&u8)` or `dyn Fn(&u8)`, are that signature's own,
/// and stay as they are.
pub fn name_elided(ty: &Parsed<Type>, mut name: impl FnMut(Span) -> Lifetime) -> Parsed<Type> {
    let mut sigils = Sigils::default();
    sigils.visit_type(ty.syntax());
    if !sigils.are_elided.contains(&true) {
        return ty.clone();
    }
    let tokens = insert_names(ty.tokens().clone(), &sigils.are_elided, &mut name);
    Parsed::new(tokens).expect("a type is still a type with its lifetimes named")
}

/// Finds the sigils of a type.
#[derive(Default)]
struct Sigils {
    /// For each in the order written, whether it needs a name.
    are_elided: Vec<bool>,
    in_signature: bool,
}

impl Sigils {
    fn visit_signature(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = mem::replace(&mut self.in_signature, true);
        visit(self);
        self.in_signature = outer;
    }
}

impl Visit<'_> for Sigils {
    fn visit_type_reference(&mut self, reference: &TypeReference) {
        self.are_elided.push(reference.lifetime.is_none() && !self.in_signature);
        visit::visit_type_reference(self, reference);
    }

    fn visit_lifetime(&mut self, lifetime: &Lifetime) {
        self.are_elided.push(lifetime.ident == "_" && !self.in_signature);
    }

    fn visit_type_fn_ptr(&mut self, function: &TypeFnPtr) {
        self.visit_signature(|sigils| visit::visit_type_fn_ptr(sigils, function));
    }

    fn visit_parenthesized_generic_arguments(&mut self, signature: &ParenthesizedGenericArguments) {
        self.visit_signature(|sigils| {
            visit::visit_parenthesized_generic_arguments(sigils, signature);
        });
    }

    /// Expressions and the arguments of macros are left alone.
    fn visit_token_stream(&mut self, tokens: &TokenStream) {
        self.are_elided.extend(iter::repeat_n(false, count_sigils(tokens.clone())));
    }
}

/// `are_elided` has an entry for each sigil in `tokens`. A group with nothing to name is not rebuilt.
fn insert_names(
    tokens: TokenStream,
    mut are_elided: &[bool],
    name: &mut impl FnMut(Span) -> Lifetime,
) -> TokenStream {
    let mut named = TokenStream::new();
    let mut trees = tokens.into_iter();
    while let Some(tree) = trees.next() {
        let own;
        (own, are_elided) = are_elided.split_at(count_sigils(tree.clone().into()));
        named.extend(match tree {
            _ if !own.contains(&true) => tree.into(),
            TokenTree::Group(_) => {
                map_groups(tree, |inner| group_in_type(insert_names(inner, own, name)))
            }
            TokenTree::Punct(punct) if punct.as_char() == '&' => {
                let mut ampersand = Punct::new('&', Spacing::Alone);
                ampersand.set_span(punct.span());
                let lifetime = name(punct.span());
                quote!(#ampersand #lifetime)
            }
            _ => {
                let underscore = trees.next().expect("the `'` of `'_` is not the last token");
                name(underscore.span()).into_token_stream()
            }
        });
    }
    named
}

fn count_sigils(tokens: TokenStream) -> usize {
    let count = |tree| match tree {
        TokenTree::Group(group) => count_sigils(group.stream()),
        TokenTree::Punct(punct) => usize::from(matches!(punct.as_char(), '&' | '\'')),
        TokenTree::Ident(_) | TokenTree::Literal(_) => 0,
    };
    tokens.into_iter().map(count).sum()
}
