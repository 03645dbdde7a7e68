//! Tells the regexes of names, numbers and strings from those of punctuation.

use std::ops::RangeInclusive;

use regex_syntax::hir::{Class, HirKind};

/// How many characters are looked at in each range of a class, which may hold a million.
const SAMPLE: usize = 128;

/// Whether a letter or a digit can be part of a match: true of `[a-z]+`, and false of `\r?\n`.
pub fn has_letters_or_digits(regex: &str) -> bool {
    let Ok(whole) = regex_syntax::parse(regex) else { return true };
    let has_any = |range: RangeInclusive<char>| range.take(SAMPLE).any(char::is_alphanumeric);
    let mut pending = vec![&whole];
    while let Some(part) = pending.pop() {
        let found = match part.kind() {
            HirKind::Literal(text) => {
                String::from_utf8_lossy(&text.0).contains(char::is_alphanumeric)
            }
            HirKind::Class(Class::Unicode(class)) => {
                class.iter().any(|range| has_any(range.start()..=range.end()))
            }
            HirKind::Class(Class::Bytes(class)) => {
                class.iter().any(|range| has_any(range.start().into()..=range.end().into()))
            }
            _ => false,
        };
        if found {
            return true;
        }
        pending.extend(part.kind().subs());
    }
    false
}
