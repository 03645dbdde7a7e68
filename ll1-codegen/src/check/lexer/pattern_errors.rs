//! The errors that one pattern can have by itself, whatever the others are.

use super::expression::RegexError;
use crate::diagnostic::{Diagnostics, Place};
use crate::ir::lexer::label::Label;
use crate::ir::model::Regex;

/// The pattern called `name` matches the empty text, so the lexer would make no progress.
pub fn empty_match(name: &str, place: Place, label: Label, diagnostics: &mut Diagnostics) {
    let help = if label.is_token() {
        "make it match at least one character (`+` for `*`), and put `?` after its uses"
    } else {
        "make it match at least one character (`+` for `*`); skipping is optional anyway"
    };
    diagnostics.error(place, format!("{name} matches the empty string")).help(help);
}

/// The token called `name` can start with `space`, which is skipped by default.
pub fn leading_space(name: &str, place: Place, space: char, diagnostics: &mut Diagnostics) {
    diagnostics
        .error(place, format!("{name} can start with white space, which is skipped"))
        .note(format!(
            "it can start with {:?}, and the grammar declares no `skip`",
            space.to_string()
        ))
        .help("say what to skip, as in `skip r\"[ \\t]+\";`, or skip nothing with `#![no_skip]`");
}

/// The regex is invalid, or uses a feature that a token cannot have.
pub fn bad_regex(regex: &Regex, error: RegexError, diagnostics: &mut Diagnostics) {
    let (feature, note, help) = match error {
        RegexError::Syntax { reason, start, end } => {
            let error = diagnostics.error(regex.place, format!("invalid regex: {reason}"));
            if let Some(picture) = underline(&regex.source, start, end) {
                error.note(picture);
            }
            return;
        }
        RegexError::Anchor => (
            "an anchor",
            "a token always starts where the last one ended, and cannot see what is around it",
            "remove it; for the character `^` or `$`, write `\\^` or `\\$`",
        ),
        RegexError::WordBoundary => (
            "a word boundary",
            "a token cannot see what is around it",
            "remove it: the longest match wins, so a keyword never splits a longer name",
        ),
        RegexError::LookAround => (
            "look-around",
            "a token cannot see what is around it",
            "let the longest match or a rule decide, or read on with `#[scan(path)]`",
        ),
        RegexError::LazyRepetition => (
            "lazy repetition",
            "a token is always the longest match, so a repetition cannot stop early",
            "say what may repeat: `<[^>]*>` for `<.*?>`, or `/\\*([^*]|\\*+[^*/])*\\*+/` for a comment",
        ),
    };
    diagnostics
        .error(regex.place, format!("a token's regex cannot use {feature}"))
        .note(note)
        .help(help);
}

/// The part of a regex around `start..end`, with carets beneath. Stable Rust cannot point into a
/// literal.
fn underline(source: &str, start: usize, end: usize) -> Option<String> {
    /// How many characters are shown before `start`. Twice as many are shown from there on.
    const CONTEXT: usize = 30;

    let is_visible = |letter: &char| !letter.is_control();
    let mut shown: Vec<char> =
        source.get(..start)?.chars().rev().take_while(is_visible).take(CONTEXT).collect();
    shown.reverse();
    let indent = " ".repeat(shown.len());
    shown.extend(source.get(start..)?.chars().take_while(is_visible).take(2 * CONTEXT));
    let width = source.get(start..end)?.chars().count().min(shown.len() - indent.len()).max(1);
    Some(format!("here:\n  {}\n  {indent}{}", String::from_iter(shown), "^".repeat(width)))
}
