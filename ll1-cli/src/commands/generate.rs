//! `ll1 generate`

use std::path::PathBuf;

use ll1_codegen::tools::load::Request;

use crate::failure::Outcome;
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::generator::{Ending, Generator};
use crate::grammar::Choice;
use crate::interpreter::Interpreter;
use crate::output;

const EXAMPLES: &str = "\
Examples:
  ll1 generate src/grammar.rs
  ll1 generate src/grammar.rs --rule Expr --count 100 --seed 7
  ll1 generate src/grammar.rs -0 | xargs -0 -n 1 ./my-program";

/// Print random texts that the grammar accepts
///
/// Together they soon use every alternative. No action is run, so an action may still refuse one.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The file that holds the grammar
    #[arg(value_name = "GRAMMAR")]
    path: PathBuf,
    /// How many texts to print
    #[arg(long, value_name = "N", default_value_t = 10)]
    count: u64,
    /// The same seed gives the same texts; without it, one is chosen and told
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// End each text with NUL in place of a line break, so that it may hold line breaks
    #[arg(short = '0', long)]
    null: bool,
    /// Start from this rule, which need not be `pub`
    #[arg(long, value_name = "NAME")]
    rule: Option<String>,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let file = TextFile::read(&self.path, MAX_GRAMMAR_MIB)?;
        let request = Request { rule: self.rule.as_deref(), syntax_tree: false };
        let interpreter = Interpreter::new(&self.choice.one(&file)?, request)?;
        let ending = if self.null { Ending::Nul } else { Ending::Line };
        let seed = self.seed.unwrap_or_else(|| fastrand::u32(..).into());
        let mut generator = Generator::new(&interpreter, ending, seed)?;
        if self.seed.is_none() {
            output::tell(format_args!("note: `--seed {seed}` gives these texts again"));
        }
        for omission in generator.omissions() {
            output::tell(format_args!("note: {omission}"));
        }
        for _ in 0..self.count {
            output::print(format_args!("{}{}", generator.next_text()?, ending.character()))?;
        }
        if let Some(shortfall) = generator.shortfall() {
            output::tell(format_args!("note: {shortfall}"));
        }
        Ok(())
    }
}
