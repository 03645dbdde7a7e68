//! Errors as diagnostics of the `miette` crate.

use alloc::boxed::Box;
use alloc::string::String;
use core::fmt::Display;

use miette::{Diagnostic, LabeledSpan};

use super::{Error, ErrorKind};

/// An error holds no text, so give the report one: `Report::new(error).with_source_code(text)`.
impl Diagnostic for Error {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(match self.kind() {
            ErrorKind::UnexpectedToken => "ll1::unexpected_token",
            ErrorKind::UnexpectedEnd => "ll1::unexpected_end",
            ErrorKind::InvalidToken => "ll1::invalid_token",
            ErrorKind::TooDeep => "ll1::too_deep",
            ErrorKind::Action => "ll1::action",
            ErrorKind::TooLong => "ll1::too_long",
        }))
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let label = match self.kind() {
            ErrorKind::UnexpectedToken => "unexpected token",
            ErrorKind::UnexpectedEnd => "the input ends here",
            ErrorKind::InvalidToken => "invalid token",
            ErrorKind::TooDeep => "too deep from here",
            ErrorKind::Action | ErrorKind::TooLong => "here",
        };
        let own =
            LabeledSpan::new_primary_with_span(Some(String::from(label)), self.span().range());
        let opener = self.unclosed().map(|(span, label)| LabeledSpan::at(span.range(), label));
        Some(Box::new(core::iter::once(own).chain(opener)))
    }
}
