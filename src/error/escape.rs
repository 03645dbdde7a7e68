//! Makes text from the input or from the user's code safe to show in a message.

use alloc::string::{String, ToString};
use core::fmt::{self, Display, Write};

/// How many characters of the input a message quotes.
const EXCERPT: usize = 32;

/// How many characters of a lexer's own error a message shows.
const DESCRIPTION: usize = 200;

/// Text that is safe to print on one line of a terminal.
pub(crate) struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '\n' => out.write_str("\\n"),
            '\r' => out.write_str("\\r"),
            '\t' => out.write_str("\\t"),
            _ if is_hidden(character) => write!(out, "\\u{{{:x}}}", u32::from(character)),
            _ => out.write_char(character),
        })
    }
}

/// Whether a character steers the terminal, reorders the text around it, or would pass unseen.
fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(
            character,
            '\u{ad}' | '\u{61c}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}'
                | '\u{2028}'..='\u{202e}' | '\u{2060}'..='\u{206f}' | '\u{fff9}'..='\u{fffb}'
        )
}

/// The start of `text`, in double quotes.
pub(crate) fn excerpt(text: &str) -> String {
    let mut quoted = String::from('"');
    for (index, character) in text.chars().enumerate() {
        if index == EXCERPT {
            quoted.push('…');
            break;
        }
        if matches!(character, '"' | '\\') {
            quoted.push('\\');
        }
        quoted.push(character);
    }
    quoted.push('"');
    Escaped(&quoted).to_string()
}

/// A description from the user's code, escaped and of bounded length.
#[cold]
pub(crate) fn one_line(description: fmt::Arguments<'_>) -> String {
    let mut text = alloc::fmt::format(description);
    if let Some((cut, _)) = text.char_indices().nth(DESCRIPTION) {
        text.truncate(cut);
        text.push('…');
    }
    Escaped(&text).to_string()
}
