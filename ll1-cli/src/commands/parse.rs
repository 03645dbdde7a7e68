//! `ll1 parse`

use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};

use annotate_snippets::renderer::DEFAULT_ERROR_STYLE;
use ll1::Error;
use ll1_codegen::tools::load::Request;

use crate::failure::{Failure, Outcome};
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::grammar::{Choice, holds_grammar};
use crate::interpreter::{Interpreter, NeededScan};
use crate::output;

/// The largest input, in MiB. Its tree takes many times as much memory.
const MAX_INPUT_MIB: u64 = 64;

const EXAMPLES: &str = "\
Examples:
  ll1 parse src/grammar.rs input.txt
  echo '1 + 2' | ll1 parse src/grammar.rs --rule Expr
  echo '1 + 2' | ll1 parse src/grammar.rs --trace";

/// Print the syntax tree of a text, and its errors
///
/// The tree is the one that `syntax_tree()` gives, whether or not the grammar has `#![syntax_tree]`.
/// No Rust code is run: no action, no `extern` lexer and no `#[scan]` function.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The file that holds the grammar
    #[arg(value_name = "GRAMMAR")]
    path: PathBuf,
    /// The text to parse; without it, or for `-`, standard input
    #[arg(value_name = "FILE")]
    input: Option<PathBuf>,
    /// Print the parser's moves up to the first error, in place of the tree
    #[arg(long)]
    trace: bool,
    /// Start from this rule, which need not be `pub`
    #[arg(long, value_name = "NAME")]
    rule: Option<String>,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let file = TextFile::read(&self.path, MAX_GRAMMAR_MIB)?;
        let request = Request { rule: self.rule.as_deref(), syntax_tree: !self.trace };
        let grammar = self.choice.one(&file)?;
        let interpreter = Interpreter::new(&grammar, request)?;
        let input = match self.input.as_deref().filter(|&path| path != Path::new("-")) {
            Some(path) => TextFile::read(path, MAX_INPUT_MIB)?,
            None => TextFile::read_from(io::stdin().lock(), Path::new("<stdin>"), MAX_INPUT_MIB)?,
        };
        let outcome = if self.trace {
            let (trace, scan) = interpreter.trace(&input.text);
            finish(&input, &trace, trace.error().cloned().as_slice(), scan)
        } else {
            let (tree, scan) = interpreter.syntax_tree(&input.text);
            finish(&input, &tree, tree.errors(), scan)
        };
        // Looking for a grammar takes much memory, so it has the limit of a grammar's file.
        let may_be_swapped =
            grammar.notation().is_some() && input.text.len() as u64 <= MAX_GRAMMAR_MIB << 20;
        if outcome.is_err() && may_be_swapped && holds_grammar(&input) {
            output::tell(format_args!(
                "note: {} has a `grammar!`; if that is the grammar, name it first",
                input.name()
            ));
        }
        outcome
    }
}

fn finish(
    input: &TextFile,
    result: impl Display,
    errors: &[Error],
    scan: Option<NeededScan>,
) -> Outcome {
    if let Some(NeededScan { span, pattern }) = scan {
        // Later errors depend on a repair, and that on the text which could not be read.
        if let Some(first) = errors.first().filter(|first| first.span().start < span.start) {
            report(input, first);
        }
        let message = format!(
            "cannot read on: {pattern} needs its `#[scan]` function, and no Rust code is run here"
        );
        report(input, &Error::at(span, message));
        return Err(Failure::Reported);
    }
    let printed = output::print(format_args!("{result}\n"));
    if errors.is_empty() {
        return printed;
    }
    // The text is wrong however much of the result was read.
    if let Err(failure) = printed {
        failure.report();
    }
    errors.iter().for_each(|error| report(input, error));
    Err(Failure::Reported)
}

/// Prints the snippet that the compiled parser would draw.
fn report(input: &TextFile, error: &Error) {
    let snippet = error.render(input.name(), &input.text);
    let (level, rest) = snippet.split_at(snippet.find(':').unwrap_or(0));
    output::tell(format_args!("{DEFAULT_ERROR_STYLE}{level}{DEFAULT_ERROR_STYLE:#}{rest}\n"));
}
