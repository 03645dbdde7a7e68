//! What an error is about, in more detail than its kind.

use alloc::string::String;

use super::ErrorKind;
use super::source::ErrorSource;

/// What was found at an error. Text from the input is already quoted and escaped.
#[derive(Clone)]
pub enum ErrorCause {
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
    /// Text that is no token in this place: a keyword with the rest of its word, or what is skipped
    /// elsewhere.
    Misplaced(String),
    /// The start of a token, cut off by the end of the input (`by_end`) or else of the line. Its
    /// `name` is known if only one token can start so.
    Unterminated { name: Option<&'static str>, text: String, by_end: bool },
    /// The start of a token, and a character that cannot continue it.
    Malformed { name: Option<&'static str>, text: String, offending: Option<char> },
    /// The error of an external lexer.
    Lexer(String),
    /// A full stack.
    TooDeep,
    /// A text that is too long for a syntax tree.
    TooLong,
    /// The error of an action.
    Action(ErrorSource),
}

impl ErrorCause {
    pub(super) fn kind(&self) -> ErrorKind {
        match self {
            Self::End => ErrorKind::UnexpectedEnd,
            Self::Unexpected(_) | Self::Keyword(_) | Self::Chained(_) => ErrorKind::UnexpectedToken,
            Self::InvalidCharacter(_)
            | Self::Misplaced(_)
            | Self::Unterminated { .. }
            | Self::Malformed { .. }
            | Self::Lexer(_) => ErrorKind::InvalidToken,
            Self::TooDeep => ErrorKind::TooDeep,
            Self::TooLong => ErrorKind::TooLong,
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
