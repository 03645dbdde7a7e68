//! The contestants, and what the three measuring programs share. See `docs/performance.md`.

/// A module that holds one of the variants which the build script makes.
macro_rules! variant {
    ($module:ident, $name:literal) => {
        pub mod $module {
            include!(concat!(env!("OUT_DIR"), "/", $name, ".rs"));
        }
    };
}

pub mod arithmetic;
pub mod graphql;
pub mod json;
pub mod lua;
pub mod report;
pub mod timing;
pub mod toml;

use std::path::Path;
use std::process::ExitCode;

/// Whatever stops a measurement.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The folder of this package.
pub fn package() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

/// Runs a program on its command line, and prints its error.
pub fn run(program: fn(Vec<String>) -> Result) -> ExitCode {
    match program(std::env::args().skip(1).collect()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

/// Removes `flag` from the arguments, and says whether it was there.
pub fn take_flag(arguments: &mut Vec<String>, flag: &str) -> bool {
    arguments.extract_if(.., |argument| argument == flag).count() > 0
}
