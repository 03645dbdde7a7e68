//! The command line of an example that checks files.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Shows the `errors` of each file named on the command line. Succeeds if there are none.
#[allow(dead_code, reason = "an example with a flag of its own calls `paths`")]
pub fn files<E: Display>(
    program: &str,
    read: impl Fn(&Path) -> Result<String, E>,
    errors: impl Fn(&str) -> Vec<ll1::Error>,
) -> ExitCode {
    let arguments: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
    paths(program, &arguments, read, errors)
}

/// The same, for what is left of the command line once the example has taken its own flags.
pub fn paths<E: Display>(
    program: &str,
    paths: &[PathBuf],
    read: impl Fn(&Path) -> Result<String, E>,
    errors: impl Fn(&str) -> Vec<ll1::Error>,
) -> ExitCode {
    if paths.is_empty()
        || paths.iter().any(|path| path == Path::new("--help") || path == Path::new("-h"))
    {
        eprintln!(
            "usage: {program} FILE...\nExits with 0 if every file is valid, else shows the errors and exits with 1."
        );
        return if paths.is_empty() { ExitCode::from(2) } else { ExitCode::SUCCESS };
    }

    let mut status = ExitCode::SUCCESS;
    let mut report = |message: &dyn Display| {
        status = ExitCode::FAILURE;
        // The status still tells if nobody reads this.
        _ = writeln!(io::stderr(), "{message}");
    };
    for path in paths {
        match read(path) {
            Ok(text) => {
                for error in errors(&text) {
                    report(&error.render(path.display(), &text));
                }
            }
            Err(error) => report(&format_args!("error: {error}")),
        }
    }
    status
}
