//! Makes the changes that errors advise to the text of a grammar.

use std::collections::BTreeMap;
use std::ops::Range;

use proc_macro2::{Span, TokenStream};

use crate::diagnostic::{Patch, Position};
use crate::ir::rust::is_word;

/// `text` with the patches that compiling `grammar` gave. What several errors advise is put in once,
/// and `#![rewrite]` stands for every `#[rewrite]`.
///
/// `bytes` says where a token of `grammar` stands in `text`. It is `Span::byte_range`, which needs a
/// feature of `proc-macro2` that the macro does without.
///
/// # Panics
///
/// If `bytes` gives a range that is not in `text`.
pub fn apply_patches<'a>(
    text: &str,
    grammar: &TokenStream,
    patches: impl IntoIterator<Item = &'a Patch>,
    bytes: impl Fn(Span) -> Range<usize>,
) -> String {
    let tokens: Vec<_> = grammar.clone().into_iter().collect();
    let top = tokens.first().map_or(0, |token| bytes(token.span()).start);
    let keyword_before: BTreeMap<_, _> = tokens
        .windows(2)
        .filter(|pair| is_word(&pair[0], "pub") || is_word(&pair[0], "token"))
        .map(|pair| (bytes(pair[1].span()).start, bytes(pair[0].span()).start))
        .collect();

    let mut patches = Vec::from_iter(patches);
    if patches.iter().any(|patch| patch.text.starts_with("#![rewrite]")) {
        patches.retain(|patch| !patch.text.starts_with("#[rewrite]"));
    }
    let mut edits = BTreeMap::new();
    for patch in patches {
        // Of the patches at one byte, those of a lower rank come first.
        let (start, rank, end) = match patch.position {
            Position::After(place) => (bytes(place.last).end, 0, None),
            Position::Top => (top, 1, None),
            Position::BeforeDefinition(place) => {
                let name = bytes(place.first).start;
                (keyword_before.get(&name).copied().unwrap_or(name), 2, None)
            }
            Position::Before(place) => (bytes(place.first).start, 3, None),
            Position::Instead(place) => (bytes(place.first).start, 4, Some(bytes(place.last).end)),
        };
        // A rule can have only one `#[lookahead(k)]`, and the greatest `k` serves every error.
        let without_number = patch.text.replace(|it: char| it.is_ascii_digit(), "");
        let kept = edits.entry((start, rank, without_number, end)).or_insert(&patch.text);
        *kept = (*kept).max(&patch.text);
    }

    let (mut patched, mut copied) = (String::new(), 0);
    for ((start, _, _, end), new) in edits {
        patched += &text[copied..start.max(copied)];
        patched += new;
        copied = end.unwrap_or(start).max(copied);
    }
    patched + &text[copied..]
}
