//! The pattern of an `extern` token, as an arm of a `match` that only borrows the token.

use proc_macro2::{Delimiter, Literal, TokenStream, TokenTree};
use quote::quote;

use crate::ir::rust::{is_punct, is_word};

/// What a pattern is matched against.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject {
    /// `&Token`, so that bindings are references.
    Reference,
    /// The token itself, where it lies.
    Place,
}

pub struct TokenPattern {
    pattern: Vec<TokenTree>,
    /// What follows the `if`.
    guard: Option<Vec<TokenTree>>,
}

impl TokenPattern {
    pub fn new(tokens: &TokenStream) -> Self {
        let mut pattern = Vec::from_iter(tokens.clone());
        let keyword = pattern.iter().position(|tree| is_word(tree, "if"));
        let guard = keyword.map(|keyword| pattern.drain(keyword..).skip(1).collect());
        Self { pattern, guard }
    }

    /// A reference serves most patterns, and lets rustc report one that is unreachable. An untyped
    /// token may also rely on it, with a guard such as `*n > 0` or a pattern such as `&Tok::Plus`.
    pub fn subject(&self, is_typed: bool, token_type: &syn::Type) -> Subject {
        let outermost = leaves(&self.pattern, false);
        let has_modifier = leaves(&self.pattern, true)
            .iter()
            .any(|tree| is_word(tree, "mut") || is_word(tree, "ref") || is_punct(tree, '&'));
        let has_guard = self.guard.is_some();
        let needs_place = if !is_typed && outermost.iter().any(|tree| is_punct(tree, '&')) {
            false
        } else if outermost.iter().any(is_string) {
            true
        } else if has_guard {
            is_typed
        } else {
            has_modifier
                || matches!(token_type, syn::Type::Reference(it) if it.mutability.is_none())
        };
        if needs_place { Subject::Place } else { Subject::Reference }
    }

    /// An arm that returns `kind` from the function.
    ///
    /// Against a place it returns from within the guard. Bindings have their own types there, but
    /// nothing is moved into them until the guard has passed.
    pub fn arm(&self, subject: Subject, kind: &Literal) -> TokenStream {
        let pattern = &self.pattern;
        match (subject, &self.guard) {
            (Subject::Reference, None) => quote!(#(#pattern)* => return #kind,),
            (Subject::Reference, Some(guard)) => {
                quote!(#(#pattern)* if #(#guard)* => return #kind,)
            }
            (Subject::Place, None) => quote!(#(#pattern)* if return #kind => {}),
            (Subject::Place, Some(guard)) if is_let_chain(guard) => {
                quote!(#(#pattern)* if #(#guard)* && return #kind => {})
            }
            (Subject::Place, Some(guard)) => {
                quote!(#(#pattern)* if (#(#guard)*) && return #kind => {})
            }
        }
    }
}

/// The tokens of a pattern, out of their brackets. Without `with_fields`, only those that are matched
/// against the whole token.
fn leaves(pattern: &[TokenTree], with_fields: bool) -> Vec<TokenTree> {
    let mut leaves = Vec::new();
    // A pattern may nest to any depth, so this does not recurse.
    let mut pending = vec![pattern.to_vec()];
    while let Some(trees) = pending.pop() {
        let mut starts_pattern = true;
        for tree in trees {
            let may_be_outermost = starts_pattern;
            starts_pattern = is_punct(&tree, '|') || is_punct(&tree, '@');
            let TokenTree::Group(group) = &tree else {
                leaves.push(tree);
                continue;
            };
            let inside = Vec::from_iter(group.stream());
            let only_groups = matches!(group.delimiter(), Delimiter::None | Delimiter::Parenthesis)
                && !inside.iter().any(|tree| is_punct(tree, ','));
            if with_fields || may_be_outermost && only_groups {
                pending.push(inside);
            }
        }
    }
    leaves
}

/// Such a guard cannot be in parentheses. It needs none, as it has no outer `||`.
fn is_let_chain(guard: &[TokenTree]) -> bool {
    let follows_and = |pair: &[TokenTree]| is_punct(&pair[0], '&') && is_word(&pair[1], "let");
    guard.first().is_some_and(|first| is_word(first, "let")) || guard.windows(2).any(follows_and)
}

fn is_string(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Literal(it) if matches!(syn::Lit::new(it.clone()), syn::Lit::Str(_)))
}
