//! A *hole* is a reserved word in a type, where a parameter of its rule was written.

use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::quote;

const PREFIX: &str = "__ll1_hole";

/// The hole for the parameter at `position`.
pub fn hole(position: usize, span: Span) -> Ident {
    Ident::new(&format!("{PREFIX}{position}"), span)
}

fn position(tree: &TokenTree) -> Option<usize> {
    let TokenTree::Ident(word) = tree else { return None };
    word.to_string().strip_prefix(PREFIX)?.parse().ok()
}

/// The parameter of each hole, in the order written.
pub fn holes(tokens: TokenStream) -> Vec<usize> {
    let within = |tree| match tree {
        TokenTree::Group(group) => holes(group.stream()),
        other => position(&other).into_iter().collect(),
    };
    tokens.into_iter().flat_map(within).collect()
}

/// Puts the next of `types` in each hole.
pub fn fill_holes(
    tokens: TokenStream,
    types: &mut dyn Iterator<Item = TokenStream>,
) -> TokenStream {
    let (mut filled, mut trees) = (TokenStream::new(), tokens.into_iter().peekable());
    while let Some(tree) = trees.next() {
        if position(&tree).is_none() {
            filled.extend(map_groups(tree, |inner| fill_holes(inner, types)));
            continue;
        }
        let ty = types.next();
        let begins_path = matches!(trees.peek(), Some(TokenTree::Punct(it)) if it.as_char() == ':');
        filled.extend(if begins_path { quote!(<#ty>) } else { quote!(#ty) });
    }
    filled
}

/// The tree, with its contents changed if it is a group.
pub fn map_groups(tree: TokenTree, change: impl FnOnce(TokenStream) -> TokenStream) -> TokenStream {
    let TokenTree::Group(group) = tree else { return tree.into() };
    let mut changed = Group::new(group.delimiter(), change(group.stream()));
    changed.set_span(group.span());
    TokenTree::Group(changed).into()
}
