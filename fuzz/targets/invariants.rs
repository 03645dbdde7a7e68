//! What holds for every generated parser on every input.

use ll1::{Error, ErrorKind, Recovered};

/// The default of `max_errors`.
const MAX_ERRORS: usize = 100;

pub fn check<T>(text: &str, plain: &Result<T, Error>, recovered: &Recovered<T>) {
    assert_eq!(plain.is_ok(), recovered.errors.is_empty());
    // Recovery runs no action on text that a repair has touched, and runs some that a plain parse never
    // reaches. So only syntax errors must agree.
    let is_syntax = |error: &&Error| error.kind() != ErrorKind::Action;
    if let Some(error) = plain.as_ref().err().filter(is_syntax) {
        assert_eq!(Some(error), recovered.errors.iter().find(is_syntax));
    }
    assert!(plain.is_err() || recovered.value.is_some());
    assert!(recovered.errors.len() <= MAX_ERRORS);
    for error in plain.as_ref().err().into_iter().chain(&recovered.errors) {
        check_error(text, error);
    }
}

fn check_error(text: &str, error: &Error) {
    let span = error.span();
    assert!(text.get(span.range()).is_some(), "{span:?} is not a part of the input");

    let before = text[..span.start].replace("\r\n", "\n");
    assert_eq!(error.line(), 1 + before.matches(['\n', '\r']).count());
    assert!(error.expected().is_sorted());
    if error.kind() == ErrorKind::UnexpectedEnd {
        assert!(error.is_incomplete() && span.start == span.end && !error.expected().is_empty());
    }

    let (message, snippet) = (error.to_string(), error.render("input", text));
    assert!(!message.contains(char::is_control), "{message:?}");
    assert!(snippet.contains('^'), "{snippet}");
    assert!(!snippet.contains(|c: char| c.is_control() && c != '\n' && c != '\t'), "{snippet:?}");
}
