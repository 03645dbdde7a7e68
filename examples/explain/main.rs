//! Everything a parsing course asks about a grammar, as text or as one web page.
//!
//! ```text
//! cargo run --example explain -- examples/explain/grammars/sums.bnf "int * int"
//! ```
//!
//! `report` gathers the facts into a `document`, which `text` and `html` each lay out.

#[path = "../common/mod.rs"]
mod common;

mod arguments;
mod document;
mod drawing;
mod html;
mod report;
#[cfg(test)]
mod tests;
mod text;

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use ll1_core::textbook::read_bnf;

use crate::arguments::{Arguments, Command, HELP, USAGE};

fn main() -> ExitCode {
    let (result, failure) = match Command::parse(env::args_os().skip(1)) {
        Ok(Command::Help) => (print(&format!("{USAGE}\n\n{HELP}")), 1),
        Ok(Command::Explain(arguments)) => (run(&arguments), 1),
        Err(message) => (Err(format!("{message}\n{USAGE}\nTry --help for more.")), 2),
    };
    let Err(message) = result else { return ExitCode::SUCCESS };
    // With standard error closed too, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(failure)
}

fn run(Arguments { grammar, input, page }: &Arguments) -> Result<(), String> {
    let source = common::read_text(grammar).map_err(|error| error.to_string())?;
    let reading = read_bnf(&source).map_err(|error| format!("{}:{error}", grammar.display()))?;
    let title = grammar.file_name().unwrap_or_default().to_string_lossy();
    let document = report::build(&title, &reading, input.as_deref());

    if let Some(page) = page {
        if is_same_file(page, grammar) {
            return Err(format!("{} is the grammar; give the page another name", page.display()));
        }
        fs::write(page, html::render(&document))
            .map_err(|error| format!("cannot write {}: {error}", page.display()))?;
    }
    print(&text::render(&document))?;
    match input.as_deref().map(|input| reading.tokens(input)) {
        Some(Err(error)) => Err(format!("INPUT:{error}")),
        _ => Ok(()),
    }
}

fn is_same_file(one: &Path, other: &Path) -> bool {
    matches!((one.canonicalize(), other.canonicalize()), (Ok(one), Ok(other)) if one == other)
}

/// A reader that has seen enough, such as `head`, is no error.
fn print(text: &str) -> Result<(), String> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print the report: {error}"))
        }
        _ => Ok(()),
    }
}
