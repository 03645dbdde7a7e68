//! `ll1 explain`

use std::env;
use std::path::PathBuf;

use crate::explain;
use crate::failure::{Failure, Outcome};
use crate::grammar::Choice;

const EXAMPLES: &str = "\
Examples:
  ll1 explain sums.bnf \"int * ( int + int )\"
  ll1 explain src/grammar.rs --html grammar.html

The exit status is 0 after a report, whatever its verdicts.";

/// Print the FIRST and FOLLOW sets, the LL(1) and SLR(1) tables, and each conflict
///
/// A `grammar!`, EBNF and yacc are reported on as the plain BNF that the compiler makes of them.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The file to explain
    #[arg(value_name = "GRAMMAR")]
    path: PathBuf,
    /// Names of terminals, as one argument. Adds each parser's steps and the parse tree. For a real
    /// text, use `ll1 parse`
    #[arg(allow_hyphen_values = true)]
    input: Option<String>,
    /// Also write the report as one web page, with a railroad diagram for each rule
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        if let Some(option) = self.input.as_deref().filter(|input| is_misspelled_option(input)) {
            let message = format!("unknown option {option}; put `--` before such an INPUT");
            return Err(Failure::WrongCall(message));
        }
        let hint = "\nINPUT names terminals; for a real text or a file, use `ll1 parse`";
        explain::run(&self.path, self.choice, self.input.as_deref(), self.html.as_deref(), hint)
    }
}

/// So that `- int` and `-int` are inputs, clap takes any unknown option for one.
fn is_misspelled_option(input: &str) -> bool {
    input.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic))
        && !env::args_os().any(|word| word == "--")
}
