//! What a parser says about bad input.

mod cause;
mod escape;
mod interruption;
mod location;
mod message;
#[cfg(feature = "miette")]
mod miette;
mod recovered;
mod render;
mod source;

use alloc::boxed::Box;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

pub use self::cause::ErrorCause;
pub(crate) use self::escape::{Escaped, excerpt, one_line};
pub use self::interruption::{ActionError, Interruption};
pub(crate) use self::location::locate;
pub use self::recovered::Recovered;
use self::source::ErrorSource;
use crate::values::Span;

/// Why a parse failed, and where.
///
/// It displays as one line, such as `1:7: expected "(" or "int", found "+"`;
/// [`render`](Self::render) draws a snippet. Two errors are equal if their kinds, spans and expected
/// tokens are.
#[derive(Clone)]
pub struct Error(Box<Details>);

#[derive(Clone)]
struct Details {
    cause: ErrorCause,
    span: Span,
    line: usize,
    column: usize,
    expected: Vec<&'static str>,
    /// What the message lists in place of `expected`, if the grammar names some of its rules.
    listed: Option<Vec<&'static str>>,
    /// The open bracket to point at, if failing to close it may be the mistake.
    unclosed: Option<Opener>,
    /// Whether it comes straight from [`Error::at`]. Once a parse has returned it, its span is one of
    /// that parse's text, and means nothing to an outer parse whose action passes it on.
    keeps_span: bool,
}

/// The token that began a bracket.
#[derive(Clone, Copy)]
pub(crate) struct Opener {
    pub name: &'static str,
    pub span: Span,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A token that cannot come where it is.
    UnexpectedToken,
    /// The input ended too early.
    UnexpectedEnd,
    /// Text that is no token, or an `Err` from an external lexer.
    InvalidToken,
    /// The input nests more deeply than `max_depth` allows.
    TooDeep,
    /// An action failed. Its own error is the [`source`](core::error::Error::source).
    Action,
    /// The text is too long for a syntax tree, which holds a little under 4 GiB.
    TooLong,
}

impl Error {
    /// An [`Action`](ErrorKind::Action) error at `span`, with `error` as its message and source.
    ///
    /// An action that fails with it reports that span in place of its alternative's, and the parse
    /// fills in the line and column. Until then they are 0, but [`render`](Self::render) works, so a
    /// pass over a finished tree can use it too. A span that ends before its start becomes empty.
    ///
    /// ```
    /// ll1::grammar! {
    ///     token NUMBER = "[0-9]+";
    ///     Port: u16 -> "port" n:NUMBER => {
    ///         n.parse::<u16>().map_err(|error| ll1::Error::at(n.span(), error))?
    ///     };
    /// }
    ///
    /// assert_eq!(parse("port 99999").unwrap_err().span().range(), 5..10);
    /// ```
    pub fn at(span: Span, error: impl Into<Box<dyn core::error::Error + Send + Sync>>) -> Self {
        let mut error =
            Self::without_expected(ErrorCause::Action(ErrorSource::new(error.into())), span);
        error.0.keeps_span = true;
        error
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.cause.kind()
    }

    /// The offending token, the alternative whose action failed, or the span given to
    /// [`at`](Self::at). It is empty at the end of input.
    pub fn span(&self) -> Span {
        self.0.span
    }

    /// The line of the span's start, from 1; LF, CRLF and CR each end a line. It is 0 for external
    /// tokens, whose text is not known.
    pub fn line(&self) -> usize {
        self.0.line
    }

    /// The column of the span's start, in characters from 1. It is 0 for external tokens.
    pub fn column(&self) -> usize {
        self.0.column
    }

    /// Exactly the tokens that could have come here, sorted: a literal in double quotes, a declared
    /// token by its name, and `end of input`. It is empty for a failed action and for deep nesting.
    pub fn expected(&self) -> &[&'static str] {
        &self.0.expected
    }

    /// Whether the input stops short: it ends too early, or inside an unterminated token. A REPL would
    /// then ask for another line.
    pub fn is_incomplete(&self) -> bool {
        matches!(self.0.cause, ErrorCause::End | ErrorCause::Unterminated { by_end: true, .. })
    }

    /// Draws the error under its line of `source`, which is the text that was parsed. `name` says
    /// where that came from.
    ///
    /// ```text
    /// error: expected ")" or "+", found end of input
    ///  --> sum.txt:1:7
    ///   |
    /// 1 | (1 + 2
    ///   | - "(" opened here is never closed
    ///   |       ^
    /// ```
    pub fn render(&self, name: impl fmt::Display, source: &str) -> String {
        render::Snippet { error: self, name: &name.to_string(), source }.to_string()
    }

    /// An error that has no line and column yet.
    pub(crate) fn new(
        cause: ErrorCause,
        span: Span,
        expected: Vec<&'static str>,
        unclosed: Option<Opener>,
    ) -> Self {
        let keeps_span = false;
        Self(Box::new(Details {
            cause,
            span,
            line: 0,
            column: 0,
            expected,
            listed: None,
            unclosed,
            keeps_span,
        }))
    }

    /// The same, with what its message lists in place of the expected tokens.
    pub(crate) fn listing(mut self, listed: Option<Vec<&'static str>>) -> Self {
        self.0.listed = listed;
        self
    }

    /// The error for a failed action or a full stack.
    pub(crate) fn interrupted(interruption: Interruption) -> Self {
        match interruption {
            Interruption::Action(error, span) => match error.downcast_ref::<Self>() {
                Some(Self(own)) if own.keeps_span => {
                    Self::without_expected(own.cause.clone(), own.span)
                }
                _ => Self::without_expected(ErrorCause::Action(ErrorSource::new(error)), span),
            },
            Interruption::TooDeep(span) => Self::without_expected(ErrorCause::TooDeep, span),
        }
    }

    /// An error that is not one of syntax, so that no other token would have helped.
    fn without_expected(cause: ErrorCause, Span { start, end }: Span) -> Self {
        Self::new(cause, Span { start, end: end.max(start) }, Vec::new(), None)
    }

    /// The same, with its line and column if the text is known.
    pub(crate) fn located(mut self, text: Option<&str>) -> Self {
        location::set_locations(core::slice::from_mut(&mut self), text);
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line() {
            0 => write!(formatter, "at byte {}: {}", self.span().start, self.message()),
            line => write!(formatter, "{line}:{}: {}", self.column(), self.message()),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Error")
            .field("kind", &self.kind())
            .field("span", &self.span().range())
            .field("message", &format_args!("{self}"))
            .finish()
    }
}

impl core::error::Error for Error {
    fn source(&self) -> Option<&(dyn core::error::Error + 'static)> {
        match &self.0.cause {
            ErrorCause::Action(error) => Some(&**error),
            _ => None,
        }
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.span(), self.expected())
            == (other.kind(), other.span(), other.expected())
    }
}

impl Eq for Error {}
