//! Finds each `grammar!` in a Rust file.

use std::borrow::Cow;
use std::ops::Range;

use proc_macro2::{Group, TokenStream, TokenTree};

/// The place at which a file stops being Rust.
pub struct NotRust(pub Range<usize>);

/// The brackets after each `grammar!`, in order. Their spans count bytes from the start of `text`.
pub fn invocations(text: &str) -> Result<Vec<Group>, NotRust> {
    let tokens: TokenStream = without_shebang(text)
        .parse()
        .map_err(|error: proc_macro2::LexError| NotRust(error.span().byte_range()))?;
    let mut found = Vec::new();
    // A file may nest to any depth, so this does not recurse.
    let mut pending = vec![tokens];
    while let Some(stream) = pending.pop() {
        let trees: Vec<_> = stream.into_iter().collect();
        for (position, tree) in trees.iter().enumerate() {
            let TokenTree::Group(group) = tree else { continue };
            match &trees[..position] {
                [.., TokenTree::Ident(name), TokenTree::Punct(mark)]
                    if name == "grammar" && mark.as_char() == '!' =>
                {
                    found.push(group.clone());
                }
                // What a macro will make of its own body is not known.
                [.., TokenTree::Ident(name), TokenTree::Punct(_), _] if name == "macro_rules" => {}
                _ => pending.push(group.stream()),
            }
        }
    }
    found.sort_by_key(|group| group.span().byte_range().start);
    Ok(found)
}

/// A script's first line is no Rust. It becomes spaces, so that offsets stay as they are.
fn without_shebang(text: &str) -> Cow<'_, str> {
    match text.strip_prefix("#!") {
        Some(rest) if !rest.trim_start().starts_with('[') => {
            let length = text.find('\n').unwrap_or(text.len());
            Cow::Owned(" ".repeat(length) + &text[length..])
        }
        _ => Cow::Borrowed(text),
    }
}
