//! A calculator. Each argument is an expression; with none, it reads them from standard input.
//!
//! ```text
//! cargo run --example calc -- "let r = 2" "pi * r ^ 2"
//! ```

mod grammar;
mod session;
#[cfg(test)]
mod tests;

use std::io::{self, IsTerminal};
use std::process::ExitCode;

use session::Session;

fn main() -> ExitCode {
    let mut session = Session::new(io::stdout(), io::stderr());
    let mut arguments = std::env::args_os().skip(1).peekable();
    let outcome = if arguments.peek().is_some() {
        arguments.try_for_each(|expression| session.evaluate(&expression.to_string_lossy()))
    } else {
        session.converse(io::stdin().lock(), io::stdin().is_terminal())
    };
    match outcome {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
        _ if session.has_failed() => ExitCode::FAILURE,
        _ => ExitCode::SUCCESS,
    }
}
