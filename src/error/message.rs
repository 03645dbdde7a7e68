//! The wording of errors.

use alloc::string::{String, ToString};
use core::fmt::{self, Display};

use super::cause::ErrorCause;
use super::escape::{Escaped, excerpt};
use super::{Error, ErrorKind, Opener};
use crate::values::Span;

/// How many expected tokens a message lists.
const LISTED: usize = 40;

impl Error {
    /// The message without its line and column.
    pub(crate) fn message(&self) -> impl Display {
        Message(self)
    }

    /// Where the unclosed bracket opened, and what to say there.
    pub(super) fn unclosed(&self) -> Option<(Span, String)> {
        let Opener { name, span } = self.0.unclosed?;
        let fate = if self.kind() == ErrorKind::UnexpectedEnd { " is never closed" } else { "" };
        Some((span, alloc::format!("{} opened here{fate}", Escaped(name))))
    }
}

struct Message<'a>(&'a Error);

impl Display for Message<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let expected = Expected(self.0.0.listed.as_deref().unwrap_or(self.0.expected()));
        match &self.0.0.cause {
            ErrorCause::End => write!(out, "{expected}end of input"),
            ErrorCause::Unexpected(text) | ErrorCause::Misplaced(text) => {
                write!(out, "{expected}{text}")
            }
            ErrorCause::Keyword(text) => write!(out, "{expected}{text}, which is a keyword"),
            ErrorCause::Chained(text) => {
                write!(out, "{text} is non-associative, so it cannot be chained; {expected}{text}")
            }
            ErrorCause::InvalidCharacter(text) => write!(out, "{expected}invalid character {text}"),
            ErrorCause::Unterminated { name, text, .. } => {
                write!(out, "unterminated {}, starting with {text}", Noun(*name))
            }
            ErrorCause::Malformed { name, text, offending: Some(character) } => {
                let character = excerpt(character.encode_utf8(&mut [0; 4]));
                write!(out, "invalid {}: unexpected {character} after {text}", Noun(*name))
            }
            ErrorCause::Malformed { name, text, .. } => {
                write!(out, "invalid {}: {text}", Noun(*name))
            }
            // An error of the type `()`, as logos has by default, says nothing.
            ErrorCause::Lexer(description) if matches!(description.as_str(), "" | "()") => {
                write!(out, "{expected}an invalid token")
            }
            ErrorCause::Lexer(description) => {
                write!(out, "{expected}an invalid token: {description}")
            }
            ErrorCause::TooLong => {
                out.write_str("the input is too long for a syntax tree, whose limit is 4 GiB")
            }
            ErrorCause::TooDeep => out.write_str("the input is nested too deeply"),
            ErrorCause::Action(error) => Escaped(&error.to_string()).fmt(out),
        }
    }
}

/// The start of a message, up to what was found: `expected a, b or c, found `.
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
