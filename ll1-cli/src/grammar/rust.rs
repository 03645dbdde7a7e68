//! Finds each `grammar!` in a Rust file.

use std::borrow::Cow;
use std::ops::Range;

use proc_macro2::{Group, TokenStream, TokenTree};

/// Where a file stops being Rust, and why.
pub struct NotRust {
    pub place: Range<usize>,
    pub reason: String,
}

impl NotRust {
    /// The lexer gives no reason, so this goes by the character at which it has stopped.
    fn at(text: &str, start: usize) -> Self {
        let found = text.get(start..).and_then(|rest| rest.chars().next());
        let reason = match found {
            Some('→' | '⟶') => "write this arrow as `->`".to_owned(),
            Some('“' | '”' | '„' | '‘' | '’') => "write this quote as `\"`".to_owned(),
            Some('(' | ')' | '[' | ']' | '{' | '}') => "this bracket is unmatched".to_owned(),
            Some('/') => "this comment is not closed".to_owned(),
            Some('\'') => {
                "single quotes hold one character; write a literal between `\"`".to_owned()
            }
            Some('"' | 'a'..='z') | None => {
                "this string is not closed, or has an unknown escape".to_owned()
            }
            Some(other) if other.is_whitespace() => {
                format!("U+{:04X} only looks like a space", u32::from(other))
            }
            Some(_) => "this character can stand only in a string or a comment".to_owned(),
        };
        Self { place: start..start + found.map_or(0, char::len_utf8), reason }
    }
}

/// The brackets after each `grammar!`, in order. Their spans count bytes from the start of `text`.
pub fn invocations(text: &str) -> Result<Vec<Group>, NotRust> {
    let source = without_shebang(text);
    let lex = |source: &str| {
        source
            .parse::<TokenStream>()
            .map_err(|error| NotRust::at(text, error.span().byte_range().start))
    };
    if source.contains(is_strange_space) {
        lex(&with_strange_spaces_marked(&source))?;
    }
    let tokens = lex(&source)?;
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

/// Whether it is white space to `proc-macro2` but not to rustc, as a no-break space is.
fn is_strange_space(character: char) -> bool {
    character.is_whitespace()
        && !character.is_ascii()
        && !matches!(character, '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Each strange space becomes a sign of as many bytes, which is refused outside strings and comments.
fn with_strange_spaces_marked(text: &str) -> String {
    let mark = |character: char| if character.len_utf8() == '§'.len_utf8() { '§' } else { '•' };
    text.chars().map(|it| if is_strange_space(it) { mark(it) } else { it }).collect()
}
