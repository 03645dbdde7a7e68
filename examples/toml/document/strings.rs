//! The text of strings. The lexer has already checked their quotes.

use std::borrow::Cow;

pub fn one_line(quoted: &str) -> &str {
    &quoted[1..quoted.len() - 1]
}

/// What is between the triple quotes, less a line break at its start.
pub fn multiline(quoted: &str) -> &str {
    let text = &quoted[3..quoted.len() - 3];
    after_line_break(text).unwrap_or(text)
}

/// Decodes the escapes. The text is borrowed if it has none.
#[inline]
pub fn unescape(text: &str) -> Result<Cow<'_, str>, String> {
    if text.contains('\\') { decode(text).map(Cow::Owned) } else { Ok(Cow::Borrowed(text)) }
}

fn decode(mut rest: &str) -> Result<String, String> {
    let mut text = String::with_capacity(rest.len());
    while let Some((plain, escaped)) = rest.split_once('\\') {
        text.push_str(plain);
        rest = match after_line_break(escaped.trim_start_matches([' ', '\t'])) {
            Some(next_line) => next_line.trim_start_matches([' ', '\t', '\r', '\n']),
            None => {
                let (character, after) = escape(escaped)?;
                text.push(character);
                after
            }
        };
    }
    Ok(text + rest)
}

fn after_line_break(text: &str) -> Option<&str> {
    text.strip_prefix('\n').or_else(|| text.strip_prefix("\r\n"))
}

/// The character for the escape after a backslash, and the text after that.
fn escape(text: &str) -> Result<(char, &str), String> {
    let mut characters = text.chars();
    let character = match characters.next().unwrap_or_default() {
        'b' => '\u{8}',
        't' => '\t',
        'n' => '\n',
        'f' => '\u{c}',
        'r' => '\r',
        itself @ ('"' | '\\') => itself,
        'u' => return code_point('u', 4, characters.as_str()),
        'U' => return code_point('U', 8, characters.as_str()),
        other => {
            return Err(format!(
                r"a backslash before {other:?} is not an escape; for a backslash, write \\"
            ));
        }
    };
    Ok((character, characters.as_str()))
}

fn code_point(letter: char, length: usize, text: &str) -> Result<(char, &str), String> {
    let (digits, rest) = text
        .split_at_checked(length)
        .filter(|(digits, _)| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))
        .ok_or_else(|| format!(r"\{letter} needs {length} hexadecimal digits"))?;
    match u32::from_str_radix(digits, 16).ok().and_then(char::from_u32) {
        Some(character) => Ok((character, rest)),
        None => Err(format!(r"\{letter}{digits} is not a Unicode scalar value")),
    }
}
