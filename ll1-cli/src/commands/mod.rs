//! The command line, and a module for each command.

mod check;
mod convert;
mod explain;
mod fix;
mod generate;
mod parse;

use crate::failure::Outcome;

const EXAMPLES: &str = "\
Examples:
  ll1 check src/grammar.rs                Report what the macro would
  ll1 fix src/grammar.rs                  Put in the attributes that it advises
  ll1 parse src/grammar.rs input.txt      Print the syntax tree of a text
  ll1 convert calc.y > src/grammar.rs     Turn a Bison file into a `grammar!`

Exit status: 0 for success, 1 for a fault in a grammar or an input, 2 for a wrong call.";

/// Checks, fixes, explains and tries a grammar, without compiling it.
///
/// A GRAMMAR is a Rust file that holds a `grammar!`, or a text file in BNF, EBNF or yacc notation.
#[derive(clap::Parser)]
#[command(name = "ll1", version, after_help = EXAMPLES)]
pub struct CommandLine {
    #[command(subcommand)]
    command: Command,
}

#[derive(clap::Subcommand)]
enum Command {
    Check(check::Arguments),
    Fix(fix::Arguments),
    Explain(explain::Arguments),
    Parse(parse::Arguments),
    Generate(generate::Arguments),
    Convert(convert::Arguments),
}

impl CommandLine {
    pub fn run(self) -> Outcome {
        match self.command {
            Command::Check(arguments) => arguments.run(),
            Command::Fix(arguments) => arguments.run(),
            Command::Explain(arguments) => arguments.run(),
            Command::Parse(arguments) => arguments.run(),
            Command::Generate(arguments) => arguments.run(),
            Command::Convert(arguments) => arguments.run(),
        }
    }
}
