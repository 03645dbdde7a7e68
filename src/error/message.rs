//! The wording of errors.

use alloc::string::{String, ToString};
use alloc::sync::Arc;
use core::fmt::{self, Display, Write};

use super::{Error, ErrorKind, Opener};

/// How many characters of the input a message quotes.
const EXCERPT: usize = 32;

/// How many characters of a lexer's own error a message shows.
const DESCRIPTION: usize = 200;

/// How many expected tokens a message lists.
const LISTED: usize = 40;

/// What was found. The strings are ready to print.
#[derive(Clone)]
pub enum Problem {
    /// The end of input.
    End,
    /// A token.
    Unexpected(String),
    /// A keyword, where a name could have come.
    Keyword(String),
    /// A non-associative operator, after another of its level.
    Chained(String),
    /// A character that no token starts with.
    InvalidCharacter(String),
    /// The start of a token, cut off by the end of the input or else of the line.
    Unterminated { name: Option<&'static str>, text: String, by_end: bool },
    /// The start of a token, and a character that cannot continue it.
    Malformed { name: Option<&'static str>, text: String, offending: Option<char> },
    /// The error of an external lexer.
    Lexer(String),
    /// A full stack.
    TooDeep,
    /// The error of an action.
    Action(Arc<dyn core::error::Error + Send + Sync>),
}

impl Problem {
    pub(super) fn kind(&self) -> ErrorKind {
        match self {
            Self::End => ErrorKind::UnexpectedEnd,
            Self::Unexpected(_) | Self::Keyword(_) | Self::Chained(_) => ErrorKind::UnexpectedToken,
            Self::InvalidCharacter(_)
            | Self::Unterminated { .. }
            | Self::Malformed { .. }
            | Self::Lexer(_) => ErrorKind::InvalidToken,
            Self::TooDeep => ErrorKind::TooDeep,
            Self::Action(_) => ErrorKind::Action,
        }
    }

    /// The same token, as an operator that cannot be chained.
    pub(crate) fn chained(self) -> Self {
        match self {
            Self::Unexpected(text) | Self::Keyword(text) => Self::Chained(text),
            other => other,
        }
    }
}

impl Error {
    /// The message without its place.
    pub(crate) fn message(&self) -> impl Display {
        Message(self)
    }

    /// Where the unclosed bracket opened, and what to say there.
    pub(super) fn unclosed(&self) -> Option<(crate::Span, String)> {
        let Opener { name, span } = self.0.unclosed?;
        let fate = if self.kind() == ErrorKind::UnexpectedEnd { " is never closed" } else { "" };
        Some((span, alloc::format!("{} opened here{fate}", Escaped(name))))
    }
}

struct Message<'a>(&'a Error);

impl Display for Message<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expected = Expected(self.0.expected());
        match &self.0.0.problem {
            Problem::End => write!(out, "{expected}end of input"),
            Problem::Unexpected(text) => write!(out, "{expected}{text}"),
            Problem::Keyword(text) => write!(out, "{expected}{text}, which is a keyword"),
            Problem::Chained(text) => {
                write!(out, "{text} is non-associative, so it cannot be chained; {expected}{text}")
            }
            Problem::InvalidCharacter(text) => write!(out, "{expected}invalid character {text}"),
            Problem::Unterminated { name, text, .. } => {
                write!(out, "unterminated {}, starting with {text}", Noun(*name))
            }
            Problem::Malformed { name, text, offending: Some(character) } => {
                let character = excerpt(character.encode_utf8(&mut [0; 4]));
                write!(out, "invalid {}: unexpected {character} after {text}", Noun(*name))
            }
            Problem::Malformed { name, text, .. } => write!(out, "invalid {}: {text}", Noun(*name)),
            Problem::Lexer(description) => write!(out, "{expected}an invalid token: {description}"),
            Problem::TooDeep => out.write_str("the input is nested too deeply"),
            Problem::Action(error) => Escaped(&error.to_string()).fmt(out),
        }
    }
}

/// `expected a, b or c, found `
struct Expected<'a>(&'a [&'static str]);

impl Display for Expected<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = self.0.len();
        if count == 0 {
            return out.write_str("unexpected ");
        }
        for (index, name) in self.0.iter().enumerate() {
            out.write_str(match index {
                0 => "expected ",
                _ if index + 1 == count || index + 1 == LISTED => " or ",
                _ => ", ",
            })?;
            if index + 1 == LISTED && count > LISTED {
                write!(out, "one of {} more", count - index)?;
                break;
            }
            Escaped(name).fmt(out)?;
        }
        out.write_str(", found ")
    }
}

/// A token's name without its article: `#[name("a string")]` gives "unterminated string".
struct Noun(Option<&'static str>);

impl Display for Noun {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = self.0.unwrap_or("token");
        Escaped(name.strip_prefix("a ").or(name.strip_prefix("an ")).unwrap_or(name)).fmt(out)
    }
}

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
