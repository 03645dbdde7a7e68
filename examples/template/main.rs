//! Renders a template in the manner of Jinja.
//!
//! ```text
//! cargo run --example template -- examples/template/order.txt name=Ada count=3
//! ```

#[path = "../common/mod.rs"]
mod common;
mod evaluate;
mod grammar;
mod render;
#[cfg(test)]
mod tests;
mod value;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use evaluate::Variables;
use value::Value;

const USAGE: &str = "usage: template FILE [NAME=VALUE]...
Prints the rendered template. A value is a whole number, `true`, `false`, or else a string.";

fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    if arguments.iter().any(|argument| argument == "--help" || argument == "-h") {
        eprintln!("{USAGE}");
        return ExitCode::SUCCESS;
    }
    let (path, variables) = match read_arguments(&arguments) {
        Ok(call) => call,
        Err(problem) => {
            eprintln!("error: {problem}\n{USAGE}");
            return ExitCode::from(2);
        }
    };
    match print_file(path, variables) {
        Ok(()) => ExitCode::SUCCESS,
        Err(report) => {
            eprintln!("{report}");
            ExitCode::FAILURE
        }
    }
}

fn read_arguments(arguments: &[OsString]) -> Result<(&Path, Variables<'_>), String> {
    let (path, assignments) = arguments.split_first().ok_or("no template is named")?;
    let mut variables = Variables::new();
    for assignment in assignments {
        let (name, value) = assignment
            .to_str()
            .and_then(|text| text.split_once('='))
            .filter(|(name, _)| !name.is_empty())
            .ok_or_else(|| format!("{assignment:?} is not NAME=VALUE"))?;
        variables.insert(name, Value::from_argument(value));
    }
    Ok((Path::new(path), variables))
}

fn print_file(path: &Path, variables: Variables) -> Result<(), String> {
    let source = common::read_text(path).map_err(|error| format!("error: {error}"))?;
    let template =
        grammar::parse(&source).map_err(|error| error.render(path.display(), &source))?;
    let text = render::render(&template, variables)
        .map_err(|error| format!("error: {}:{}", path.display(), error.describe(&source)))?;
    let mut output = io::stdout();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(format!("error: {error}")),
        _ => Ok(()),
    }
}
