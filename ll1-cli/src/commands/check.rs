//! `ll1 check`

use std::path::{Path, PathBuf};

use crate::failure::{Failure, Outcome};
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::grammar::Choice;
use crate::output::{self, counted};

const EXAMPLES: &str = "\
Examples:
  ll1 check src/grammar.rs
  ll1 check --notation ebnf specification.txt";

/// Report the errors and warnings that the macro would
///
/// The Rust code in types and actions is not compiled, so its mistakes are left to rustc.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The files to check
    #[arg(value_name = "GRAMMAR", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    /// A file that cannot be read does not keep the others from being checked.
    pub fn run(self) -> Outcome {
        let mut outcome = Ok(());
        for path in &self.paths {
            match self.check(path) {
                Ok(()) => {}
                Err(wrong @ Failure::WrongCall(_)) => return Err(wrong),
                Err(failure) => {
                    failure.report();
                    outcome = Err(Failure::Reported);
                }
            }
        }
        outcome
    }

    fn check(&self, path: &Path) -> Outcome {
        let file = TextFile::read(path, MAX_GRAMMAR_MIB)?;
        let (mut errors, mut advises_attributes) = (0, false);
        let grammars = self.choice.all(&file)?;
        for grammar in &grammars {
            let inspection = grammar.inspect();
            grammar.report(&inspection.errors, &inspection.warnings);
            errors += inspection.errors.len();
            advises_attributes |= inspection.errors.iter().any(|error| !error.patches.is_empty());
        }
        let reading = match grammars[0].notation() {
            None => String::new(),
            Some(notation) if advises_attributes => {
                format!(
                    " (read as {notation}); for attributes, make a Rust file of it with `ll1 convert`"
                )
            }
            Some(notation) => format!(" (read as {notation})"),
        };
        if errors > 0 {
            return Err(Failure::Fault(format!(
                "{} has {}{reading}",
                file.name(),
                counted(errors, "error")
            )));
        }
        output::tell(format_args!("{}: no errors{reading}", file.name()));
        Ok(())
    }
}
