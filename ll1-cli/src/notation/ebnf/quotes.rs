//! Quoted terminals. The standards have no escapes, but many grammars use them all the same.

use crate::notation::Message;
use crate::notation::cursor::{Cursor, LINE_ENDS};

/// What may close the quote `opening`, if it is one. Word processors curl quotes, and often the wrong way.
pub fn closing(opening: char) -> Option<&'static [char]> {
    match opening {
        '"' => Some(&['"']),
        '\'' => Some(&['\'']),
        '`' => Some(&['`']),
        '“' | '”' | '„' => Some(&['"', '“', '”']),
        '‘' | '’' => Some(&['\'', '‘', '’']),
        _ => None,
    }
}

/// Takes the terminal that comes next, and gives its text.
pub fn take(cursor: &mut Cursor<'_>, closing: &[char]) -> Result<String, Message> {
    let start = cursor.offset;
    cursor.take_character();
    let opening = cursor.since(start);
    // The Pascal report writes the quote itself as `"""`.
    if cursor.rest().starts_with(&cursor.text[opening.clone()].repeat(2)) {
        return Ok(cursor.take(2 * opening.len())[..opening.len()].to_owned());
    }
    let mut text = String::new();
    loop {
        match cursor.take_character().filter(|next| !LINE_ENDS.contains(next)) {
            None => return Err(Message::new(opening, "this quote is not closed on its line")),
            Some(next) if closing.contains(&next) => return Ok(text),
            Some('\\') if is_lone_backslash(cursor.rest(), closing) => text.push('\\'),
            Some('\\') => text.push(take_escape(cursor).unwrap_or('\\')),
            Some(next) => text.push(next),
        }
    }
}

/// Tells `"\"` from `"\""` and `"\"a"`. `rest` follows the backslash.
fn is_lone_backslash(rest: &str, closing: &[char]) -> bool {
    let goes_on = |next: char| closing.contains(&next) || next.is_alphanumeric() || next == '\\';
    rest.strip_prefix(closing).is_some_and(|after| !after.starts_with(goes_on))
}

/// Takes what follows a backslash, if that makes a known escape.
pub fn take_escape(cursor: &mut Cursor<'_>) -> Option<char> {
    let rest = cursor.rest();
    let number = |digits: usize| {
        let code = u32::from_str_radix(rest.get(1..=digits)?, 16).ok()?;
        Some((char::from_u32(code)?, digits + 1))
    };
    let (character, length) = match cursor.peek()? {
        'n' => ('\n', 1),
        'r' => ('\r', 1),
        't' => ('\t', 1),
        'x' => number(2)?,
        'u' => number(4)?,
        same @ ('\\' | '"' | '\'') => (same, 1),
        _ => return None,
    };
    cursor.take(length);
    Some(character)
}
