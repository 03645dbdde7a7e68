//! Keeps `macro_rules!` fragments in one piece.
//!
//! A fragment arrives in an invisible group, by which `$e * 2` means `(1 + 2) * 2`. rustc honours that
//! group only in a stream that we pass on whole, such as the contents of an action. In a stream that we
//! take apart and put together again, a fragment needs real parentheses. Its own contents, like those
//! of any bracket, are passed on whole, so nothing here recurses.

use proc_macro2::{Delimiter, Group, Spacing, Span, TokenStream, TokenTree};

/// For an expression, or a pattern with its guard.
pub fn group_in_expression(tokens: TokenStream) -> TokenStream {
    parenthesize_where(tokens, splits_in_expression)
}

/// For a type or a bound, or the contents of a bracket in one.
pub fn group_in_type(tokens: TokenStream) -> TokenStream {
    parenthesize_where(tokens, |before, fragment, after| {
        match before.iter().position(|tree| is_punct(tree, ';')) {
            Some(semicolon) => splits_in_expression(&before[semicolon + 1..], fragment, after),
            None => splits_in_type(before, fragment, after),
        }
    })
}

/// `splits` is given the tokens before a fragment, in it and after it.
fn parenthesize_where(
    tokens: TokenStream,
    splits: impl Fn(&[TokenTree], &[TokenTree], &[TokenTree]) -> bool,
) -> TokenStream {
    let trees = Vec::from_iter(tokens);
    let grouped = trees.iter().enumerate().map(|(position, tree)| {
        let TokenTree::Group(group) = tree else { return tree.clone() };
        let (before, after) = (&trees[..position], &trees[position + 1..]);
        if !is_fragment(tree) || !splits(before, &Vec::from_iter(group.stream()), after) {
            return tree.clone();
        }
        // Marked as the macro's, the parentheses escape the lint `unused_parens`.
        let mut parenthesized = Group::new(Delimiter::Parenthesis, group.stream());
        parenthesized.set_span(group.span().resolved_at(Span::call_site()));
        parenthesized.into()
    });
    grouped.collect()
}

/// Only a sum of bounds can come apart, and only after the likes of `&`, `&'a`, `*const` and `->`.
fn splits_in_type(before: &[TokenTree], fragment: &[TokenTree], after: &[TokenTree]) -> bool {
    let follows_operator = match before {
        [.., minus, greater] if is_punct(minus, '-') && is_punct(greater, '>') => true,
        [.., TokenTree::Ident(word)] => word != "dyn" && word != "impl",
        [.., last] => is_punct(last, '&') || is_fragment(last),
        [] => false,
    };
    follows_operator && has_outer_plus(fragment) && !starts_with(after, "+")
}

/// A fragment here may also be a type, a path or a label, which cannot always be in parentheses.
fn splits_in_expression(before: &[TokenTree], fragment: &[TokenTree], after: &[TokenTree]) -> bool {
    match fragment {
        _ if before.is_empty() && after.is_empty() || starts_with(after, "::") => false,
        [] | [_] => false,
        [apostrophe, _] if is_punct(apostrophe, '\'') => false,
        // `-1` may be a generic argument or the end of a range pattern. Only a method binds tighter.
        [minus, TokenTree::Literal(_)] if is_punct(minus, '-') => {
            starts_with(after, ".") && !starts_with(after, "..")
        }
        [TokenTree::Ident(word), ..] if word == "dyn" => splits_in_type(before, fragment, after),
        _ => !is_path(fragment),
    }
}

/// Whether this is a path as an expression writes it: `a::b::<C>` or `<A as B>::c`.
fn is_path(trees: &[TokenTree]) -> bool {
    let mut after_name = false;
    outside_angles(trees).all(|tree| {
        let is_name = matches!(tree, TokenTree::Ident(_)) || is_fragment(tree);
        let fits = is_punct(tree, ':') || !after_name && (is_name || is_punct(tree, '<'));
        after_name = is_name;
        fits
    })
}

fn has_outer_plus(trees: &[TokenTree]) -> bool {
    outside_angles(trees).any(|tree| is_punct(tree, '+'))
}

/// The tokens, with only the `<` of each `<…>`.
fn outside_angles(trees: &[TokenTree]) -> impl Iterator<Item = &TokenTree> {
    let (mut depth, mut after_minus) = (0_usize, false);
    trees.iter().filter(move |tree| {
        let is_outside = depth == 0;
        depth += usize::from(is_punct(tree, '<'));
        depth = depth.saturating_sub(usize::from(is_punct(tree, '>') && !after_minus));
        after_minus = is_punct(tree, '-');
        is_outside
    })
}

/// Whether these characters come first, with no space between them.
fn starts_with(trees: &[TokenTree], punctuation: &str) -> bool {
    punctuation.char_indices().all(|(position, character)| {
        matches!(trees.get(position), Some(TokenTree::Punct(punct)) if punct.as_char() == character
            && (position + 1 == punctuation.len() || punct.spacing() == Spacing::Joint))
    })
}

fn is_fragment(tree: &TokenTree) -> bool {
    matches!(tree, TokenTree::Group(group) if group.delimiter() == Delimiter::None)
}

pub fn is_punct(tree: &TokenTree, character: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == character)
}

pub fn is_word(tree: &TokenTree, word: &str) -> bool {
    matches!(tree, TokenTree::Ident(ident) if ident == word)
}
