//! Finding and naming the lifetimes in a type. Types are shallow by now, so this may recurse.

use ll1_core::lean::CollectVec;
use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::Lifetime;

/// The type with `name()` in place of each `'_` and after each bare `&`, but for those in the
/// signature of a `fn` or an `Fn`, which are that signature's own.
pub fn name_elided(ty: TokenStream, name: &mut dyn FnMut(Span) -> Lifetime) -> TokenStream {
    let trees = ty.into_iter().collect_vec();
    let mut named = TokenStream::new();
    let mut at = 0;
    while at < trees.len() {
        let mut length = 1;
        match &trees[at..] {
            [TokenTree::Punct(quote), TokenTree::Ident(word), ..]
                if quote.as_char() == '\'' && word == "_" =>
            {
                name(word.span()).to_tokens(&mut named);
                length = 2;
            }
            [TokenTree::Punct(and), rest @ ..]
                if and.as_char() == '&' && !rest.first().is_some_and(begins_lifetime) =>
            {
                let mut alone = Punct::new('&', Spacing::Alone);
                alone.set_span(and.span());
                alone.to_tokens(&mut named);
                name(and.span()).to_tokens(&mut named);
            }
            [TokenTree::Group(group), ..] if group.delimiter() != Delimiter::Brace => {
                let mut rebuilt = Group::new(group.delimiter(), name_elided(group.stream(), name));
                rebuilt.set_span(group.span());
                rebuilt.to_tokens(&mut named);
            }
            rest => {
                length = untouched_length(rest);
                for tree in &rest[..length] {
                    tree.to_tokens(&mut named);
                }
            }
        }
        at += length;
    }
    named
}

/// How many of `trees`, at least one, hold no lifetime to name.
fn untouched_length(trees: &[TokenTree]) -> usize {
    match trees {
        [quote, _, ..] if is_punct(quote, '\'') => 2,
        [bang, TokenTree::Group(_), ..] if is_punct(bang, '!') => 2,
        [semicolon, ..] if is_punct(semicolon, ';') => trees.len(),
        [TokenTree::Ident(word), TokenTree::Group(arguments), rest @ ..]
            if arguments.delimiter() == Delimiter::Parenthesis
                && !["mut", "const", "dyn"].iter().any(|keyword| word == keyword) =>
        {
            2 + return_type_length(rest)
        }
        _ => 1,
    }
}

fn return_type_length(trees: &[TokenTree]) -> usize {
    if !trees.first().is_some_and(|first| is_punct(first, '-')) {
        return 0;
    }
    let mut angles = 0;
    for at in 2..trees.len() {
        let tree = &trees[at];
        let closes = is_punct(tree, '>') && !is_punct(&trees[at - 1], '-');
        if angles == 0 && (closes || is_punct(tree, ',') || is_punct(tree, '+')) {
            return at;
        }
        angles += i32::from(is_punct(tree, '<')) - i32::from(closes);
    }
    trees.len()
}

fn begins_lifetime(tree: &TokenTree) -> bool {
    match tree {
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            group.stream().into_iter().next().is_some_and(|first| is_punct(&first, '\''))
        }
        _ => is_punct(tree, '\''),
    }
}

fn is_punct(tree: &TokenTree, character: char) -> bool {
    matches!(tree, TokenTree::Punct(punct) if punct.as_char() == character)
}

/// The words of a type.
#[derive(Default)]
pub struct Words {
    /// Without their `'`.
    pub lifetimes: Vec<Ident>,
    pub others: Vec<Ident>,
}

impl Words {
    /// Leaves out the arguments of macros, and blocks.
    pub fn of(ty: TokenStream) -> Self {
        let mut words = Self::default();
        words.gather(ty);
        words
    }

    pub fn has(&self, word: &str) -> bool {
        self.others.iter().any(|found| found == word)
    }

    fn gather(&mut self, tokens: TokenStream) {
        let mut before = None;
        for tree in tokens {
            match &tree {
                TokenTree::Ident(word) if before == Some('\'') => self.lifetimes.push(word.clone()),
                TokenTree::Ident(word) => self.others.push(word.clone()),
                TokenTree::Group(group)
                    if before != Some('!') && group.delimiter() != Delimiter::Brace =>
                {
                    self.gather(group.stream());
                }
                _ => {}
            }
            before = if let TokenTree::Punct(punct) = tree { Some(punct.as_char()) } else { None };
        }
    }
}

/// The type's tokens as text, the same whatever the spacing and invisible groups.
pub fn fingerprint(ty: TokenStream) -> String {
    let mut text = String::new();
    for tree in ty {
        text += &match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                fingerprint(group.stream())
            }
            TokenTree::Group(group) => {
                format!("{:?}({}) ", group.delimiter(), fingerprint(group.stream()))
            }
            other => format!("{other} "),
        };
    }
    text
}
