//! Everything a parsing course asks about a grammar, as text or as one web page.
//!
//! `source` reads the grammar. `report` gathers the facts into a `document`, which `text` and `page` each
//! lay out.

mod copy;
mod document;
mod drawing;
mod page;
mod report;
mod source;
#[cfg(test)]
mod tests;
mod text;

use std::fs;
use std::path::Path;

use self::source::Source;
use crate::failure::{Failure, Outcome};
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::grammar::Choice;
use crate::output;

/// Prints the report, and writes it to `page` too. `input_hint` ends the error for an unreadable `input`.
pub fn run(
    grammar: &Path,
    choice: Choice,
    input: Option<&str>,
    page: Option<&Path>,
    input_hint: &str,
) -> Outcome {
    let source = Source::read(&TextFile::read(grammar, MAX_GRAMMAR_MIB)?, choice)?;
    let title = grammar.file_name().unwrap_or_default().to_string_lossy();
    let document = report::build(&title.replace(char::is_control, "\u{FFFD}"), &source, input);

    if let Some(path) = page {
        if is_same_file(path, grammar) {
            let message = format!("{} is the grammar; give the page another name", path.display());
            return Err(Failure::Fault(message));
        }
        fs::write(path, page::render(&document, &source))
            .map_err(|error| Failure::Fault(format!("cannot write {}: {error}", path.display())))?;
    }
    match (output::print(text::render(&document)), input.map(|it| source.reading.tokens(it))) {
        (Ok(()) | Err(Failure::ClosedPipe), Some(Err(error))) => {
            Err(Failure::Fault(format!("INPUT:{error}{input_hint}")))
        }
        (printed, _) => printed,
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((one.canonicalize(), other.canonicalize()), (Ok(one), Ok(other)) if one == other)
}
