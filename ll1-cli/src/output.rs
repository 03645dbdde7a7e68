//! Results go to standard output, and all else to standard error. Only a terminal gets colour.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use annotate_snippets::{Group, Level, Renderer};

use crate::failure::{Failure, Outcome};

/// Prints a result exactly as it is.
pub fn print(text: impl Display) -> Outcome {
    let mut stdout = BufWriter::new(io::stdout().lock());
    write!(stdout, "{text}").and_then(|()| stdout.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::ClosedPipe,
        _ => Failure::Fault(format!("cannot print the result: {error}")),
    })
}

/// Prints a line for the user to read, which may have colours in it.
pub fn tell(text: impl Display) {
    // With standard error closed, there is nobody left to tell.
    let _ = writeln!(anstream::stderr(), "{text}");
}

/// Prints an error that has no place in a file.
pub fn error(message: &str) {
    tell(Renderer::styled().render(&[Group::with_title(Level::ERROR.primary_title(message))]));
}

/// `1 error`, `2 errors`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The first few names, and a count of the rest. `None` if there are none.
pub fn listed(names: impl ExactSizeIterator<Item = String>) -> Option<String> {
    const MAX_NAMES: usize = 5;
    let count = names.len();
    let shown = Vec::from_iter(names.take(MAX_NAMES)).join(", ");
    match count {
        0 => None,
        1..=MAX_NAMES => Some(shown),
        _ => Some(format!("{shown} and {} more", count - MAX_NAMES)),
    }
}
