//! The values of JSON's numbers and strings. The lexer has already checked their form.

use std::borrow::Cow;
use std::str::FromStr;

/// A number, exact if it is whole and not too long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    Integer(i128),
    Float(f64),
}

impl FromStr for Number {
    type Err = &'static str;

    fn from_str(digits: &str) -> Result<Self, Self::Err> {
        match digits.parse() {
            // Only a float can keep the sign of `-0`.
            Ok(integer) if digits != "-0" => Ok(Self::Integer(integer)),
            _ => match digits.parse::<f64>() {
                Ok(float) if float.is_finite() => Ok(Self::Float(float)),
                _ => Err("the number is too large"),
            },
        }
    }
}

/// The text between the quotes. It is borrowed unless it has an escape.
pub fn unescape(quoted: &str) -> Result<Cow<'_, str>, String> {
    let mut rest = &quoted[1..quoted.len() - 1];
    if !rest.contains('\\') {
        return Ok(Cow::Borrowed(rest));
    }
    let mut text = String::with_capacity(rest.len());
    while let Some(backslash) = rest.find('\\') {
        text.push_str(&rest[..backslash]);
        let (character, after) = escape(&rest[backslash..])?;
        text.push(character);
        rest = after;
    }
    Ok(Cow::Owned(text + rest))
}

/// The character for the escape that `text` starts with, and the text after it.
fn escape(text: &str) -> Result<(char, &str), String> {
    if let Some((first, rest)) = code_unit(text) {
        let (second, after_pair) = code_unit(rest).unwrap_or((0, rest));
        return match char::decode_utf16([first, second]).next() {
            Some(Ok(character)) => {
                Ok((character, if character.len_utf16() == 2 { after_pair } else { rest }))
            }
            _ => Err(format!("\\u{first:04X} is half of a surrogate pair")),
        };
    }
    let character = match text.as_bytes()[1] {
        b'b' => '\u{8}',
        b'f' => '\u{c}',
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        itself => char::from(itself),
    };
    Ok((character, &text[2..]))
}

/// Reads `\uXXXX`.
fn code_unit(text: &str) -> Option<(u16, &str)> {
    let (digits, rest) = text.strip_prefix("\\u")?.split_at_checked(4)?;
    Some((u16::from_str_radix(digits, 16).ok()?, rest))
}
