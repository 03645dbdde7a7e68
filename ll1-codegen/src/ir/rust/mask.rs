//! Prepares the tokens of a type or a generic for `syn`.
//!
//! A type may hold any expression, as in `[u8; if WIDE { 4 } else { 2 }]`. `syn` reads all expressions
//! only with its feature `full`, which would slow every user's build, and we have no use for their
//! structure. So each is *masked*: made the argument of a macro call, which `syn` carries as tokens.
//!
//! | Written | What `syn` reads |
//! | --- | --- |
//! | `[u8; N + 1]` | `[u8; __ll1_masked!(N + 1)]` |
//! | `Fixed<{ N + 1 }>` | `Fixed<{ __ll1_masked!(N + 1) }>` |
//! | `#[doc = text()]` | `#[__ll1_masked(doc = text())]` |
//!
//! The result is never emitted.

use std::iter;

use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;
use syn::{Expr, PathArguments, TraitBound};

use super::grouping::is_punct;

/// The tokens with their expressions and attributes masked. No token is lost or moved, but for the
/// invisible groups around `macro_rules!` fragments.
pub fn mask(tokens: TokenStream) -> TokenStream {
    let mut masked = Vec::new();
    mask_onto(tokens, &mut masked);
    masked.into_iter().collect()
}

/// What the user wrote as the length of an array, given what `syn` read there.
pub fn masked_tokens(length: &Expr) -> Option<&TokenStream> {
    match length {
        Expr::Macro(call) => Some(&call.mac.tokens),
        _ => None,
    }
}

fn mask_onto(tokens: TokenStream, masked: &mut Vec<TokenTree>) {
    let mut trees = tokens.into_iter().peekable();
    while let Some(tree) = trees.next() {
        let TokenTree::Group(group) = &tree else {
            masked.push(tree);
            continue;
        };
        let contents = group.stream();
        let follows = |character| masked.last().is_some_and(|last| is_punct(last, character));
        let replacement = match group.delimiter() {
            Delimiter::None => {
                let start = masked.len();
                mask_onto(contents, masked);
                let precedes_plus = trees.peek().is_some_and(|next| is_punct(next, '+'));
                fragment(&masked.split_off(start), precedes_plus)
            }
            // The arguments of the user's own macros are opaque already.
            _ if follows('!') => tree.into(),
            Delimiter::Bracket if follows('#') => quote!([__ll1_masked(#contents)]),
            Delimiter::Bracket => array_or_slice(contents),
            Delimiter::Brace => quote!({ __ll1_masked!(#contents) }),
            Delimiter::Parenthesis => {
                let contents = mask(contents);
                quote!((#contents))
            }
        };
        masked.extend(replacement);
    }
}

fn array_or_slice(contents: TokenStream) -> TokenStream {
    let mut trees = contents.into_iter().peekable();
    let element = mask(iter::from_fn(|| trees.next_if(|tree| !is_punct(tree, ';'))).collect());
    let semicolon = trees.next();
    let length = trees.peek().is_some().then(|| quote!(__ll1_masked!(#(#trees)*)));
    quote!([#element #semicolon #length])
}

/// What stands for a `macro_rules!` fragment with these contents, which are masked already.
///
/// As a rule that is just the contents. `syn` would take a fragment for a whole type, but rustc lets
/// the output of a macro like ours go on after one, as in `$path!()` or `Box<$object + Send>`.
fn fragment(contents: &[TokenTree], precedes_plus: bool) -> TokenStream {
    let tokens = quote!(#(#contents)*);
    if is_fn_trait(&tokens) {
        // Before edition 2021, `Fn(u8)` is a type as well as a bound. To `syn`, so is this path.
        quote!(__ll1_masked<dyn #tokens>)
    } else if !precedes_plus && contents.iter().any(|tree| is_punct(tree, '+')) {
        // In `&$t`, with `dyn A + B`, the group does the work of parentheses.
        TokenTree::from(Group::new(Delimiter::None, tokens)).into()
    } else {
        tokens
    }
}

fn is_fn_trait(tokens: &TokenStream) -> bool {
    syn::parse2::<TraitBound>(tokens.clone()).is_ok_and(|bound| {
        let last = bound.path.segments.last();
        last.is_some_and(|last| matches!(last.arguments, PathArguments::Parenthesized(_)))
    })
}
