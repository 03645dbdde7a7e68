//! Tells a class such as `[a-z]` from an option such as `[sign]`, and reads it.

use std::collections::HashSet;

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::quotes;
use crate::notation::cursor::{Cursor, is_in_word};

/// What the rest of a file says about its square brackets.
pub struct Habits<'a> {
    /// The last word before each arrow.
    heads: HashSet<&'a str>,
    /// Whether it has `::=` and suffixes, and so no need of brackets for an option.
    is_w3c: bool,
}

impl<'a> Habits<'a> {
    pub fn of(text: &'a str) -> Self {
        let last_word = |before: &'a str| {
            let before = before.trim_end_matches('-').trim_end().trim_end_matches('>');
            before.rsplit(|it| !is_in_name(it)).next()
        };
        let has_suffix = text.as_bytes().windows(3).any(|three| {
            (three[0].is_ascii_alphanumeric() || b")]".contains(&three[0]))
                && b"?*+".contains(&three[1])
                && three[2].is_ascii_whitespace()
        });
        let before_arrows = text.split(['=', ':', '→']).flat_map(|part| part.split("->"));
        Self {
            heads: before_arrows.filter_map(last_word).filter(|it| !it.is_empty()).collect(),
            is_w3c: text.contains("::=") && (has_suffix || text.contains("#x")),
        }
    }

    /// Whether `[inside]`, with `after` behind it, is a class.
    pub fn is_class(&self, inside: &str, after: &str) -> bool {
        let is_quoted = |quote| inside.matches(quote).count() > 1;
        let has_rule = inside.split(|it| !is_in_name(it)).any(|word| self.heads.contains(word));
        if inside.trim().is_empty() {
            return inside == " " && self.is_w3c;
        }
        if inside.starts_with('^') || inside.starts_with("#x") {
            return true;
        }
        // In `[ "]" ]` the first `]` closes nothing.
        let ends_in_quote = inside.ends_with(['"', '\'']) && after.starts_with(['"', '\'']);
        if is_quoted('"') || is_quoted('\'') || has_rule || ends_in_quote {
            return false;
        }
        let is_one_run = !inside.contains(' ');
        let is_case_pair = matches!(inside.as_bytes(), [one, other] if one ^ other == 0x20);
        let has_suffix = after.starts_with(['*', '+', '?']);
        let is_plain = !inside.contains(char::is_alphanumeric);
        inside.contains('\\')
            || ((is_one_run || is_plain) && (self.is_w3c || has_suffix))
            || (is_one_run && (is_case_pair || is_plain || is_all_ranges(inside)))
    }
}

fn is_in_name(character: char) -> bool {
    is_in_word(character) || character == '-'
}

/// Whether it has letters or digits, and each of them begins or ends a range.
pub fn is_all_ranges(inside: &str) -> bool {
    let (mut rest, mut has_range) = (inside.as_bytes(), false);
    loop {
        match rest {
            [first, b'-', last, after @ ..] if first.is_ascii_alphanumeric() && first < last => {
                (rest, has_range) = (after, true);
            }
            [first, after @ ..] if !first.is_ascii_alphanumeric() => rest = after,
            _ => return rest.is_empty() && has_range,
        }
    }
}

/// Reads what stands between the brackets.
pub fn read(inside: &str) -> Result<ClassUnicode, &'static str> {
    let mut cursor = Cursor::new(inside);
    let is_negated = inside.len() > 1 && cursor.eat("^");
    let mut ranges = Vec::new();
    while !cursor.rest().is_empty() {
        let first = take_member(&mut cursor)?;
        let is_range = cursor.rest().len() > 1 && cursor.eat("-");
        let last = if is_range { take_member(&mut cursor)? } else { first };
        if last < first {
            return Err("a range of this class runs backwards; put a plain `-` first or last");
        }
        ranges.push(ClassUnicodeRange::new(first, last));
    }
    let mut class = ClassUnicode::new(ranges);
    if is_negated {
        class.negate();
    }
    Ok(class)
}

fn take_member(cursor: &mut Cursor<'_>) -> Result<char, &'static str> {
    if starts_with_code(cursor.rest()) {
        return take_code(cursor);
    }
    Ok(match cursor.take_character().unwrap_or_default() {
        '\\' if cursor.eat("-") => '-',
        '\\' => quotes::take_escape(cursor).unwrap_or('\\'),
        plain => plain,
    })
}

pub fn starts_with_code(text: &str) -> bool {
    text.strip_prefix("#x").is_some_and(|rest| rest.starts_with(|it: char| it.is_ascii_hexdigit()))
}

/// Takes the `#xN` that comes next.
pub fn take_code(cursor: &mut Cursor<'_>) -> Result<char, &'static str> {
    cursor.eat("#x");
    let code = u32::from_str_radix(cursor.take_while(|it| it.is_ascii_hexdigit()), 16);
    code.ok().and_then(char::from_u32).ok_or("there is no character with this `#x` number")
}
