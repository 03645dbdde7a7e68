//! `ll1 explain`, without installing the command.
//!
//! ```text
//! cargo run --example explain -- examples/explain/grammars/sums.bnf "int * int"
//! ```

use std::env;
use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;

const USAGE: &str = "Usage: explain GRAMMAR_FILE [INPUT] [--html FILE]";

const HELP: &str = "\
Prints a grammar's FIRST and FOLLOW sets, its LL(1) table, each conflict with an
example, the grammar rewritten for LL(1), its class and its SLR(1) table.

Arguments:
  GRAMMAR_FILE  The grammar in BNF. The first rule is the start symbol, and a
                symbol without a rule is a terminal:
                    E -> T X
                    X -> + E | ε
                    T -> int | ( E )
                Arrows may be -> or → or ::=, and ε may be eps or nothing.
  INPUT         Terminals to parse, as one argument: \"int + ( int )\".
                Adds each parser's steps, the derivation and the parse tree.

Options:
  --html FILE   Also write the report as one self-contained web page
  -h, --help    Print this help
  --            Take what follows as arguments, not as options

Exit status: 0 after a report, whatever its verdicts; 1 if the grammar or INPUT
cannot be read, or the page cannot be written; 2 for a wrong command line.
";

fn main() -> ExitCode {
    let (message, status) = match Command::parse(env::args_os().skip(1)) {
        Ok(Command::Explain(Arguments { grammar, input, page })) => {
            return ll1_cli::explain(&grammar, input.as_deref(), page.as_deref());
        }
        Ok(Command::Help) => match write!(io::stdout(), "{USAGE}\n\n{HELP}") {
            Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
                (format!("cannot print the help: {error}"), 1)
            }
            _ => return ExitCode::SUCCESS,
        },
        Err(message) => (format!("{message}\n{USAGE}\nTry --help for more."), 2),
    };
    // With standard error closed too, there is nobody left to tell.
    let _ = writeln!(io::stderr(), "error: {message}");
    ExitCode::from(status)
}

#[derive(Debug, PartialEq)]
enum Command {
    Help,
    Explain(Arguments),
}

#[derive(Debug, PartialEq)]
struct Arguments {
    grammar: PathBuf,
    input: Option<String>,
    page: Option<PathBuf>,
}

impl Command {
    fn parse(mut words: impl Iterator<Item = OsString>) -> Result<Self, String> {
        let mut plain = Vec::new();
        let mut page = None;
        while let Some(word) = words.next() {
            match word.to_str().unwrap_or_default() {
                "-h" | "--help" => return Ok(Self::Help),
                "--" => plain.extend(&mut words),
                "--html" => page = Some(words.next().unwrap_or_default()),
                option if option.starts_with("--html=") => {
                    page = Some(option["--html=".len()..].into());
                }
                option if looks_like_option(option) => {
                    return Err(format!("unknown option {option}; put `--` before such an INPUT"));
                }
                _ => plain.push(word),
            }
        }
        if page.as_ref().is_some_and(|page| page.is_empty()) {
            return Err("--html needs the name of a file to write".to_owned());
        }

        let mut plain = plain.into_iter();
        let grammar = plain.next().ok_or("no GRAMMAR_FILE was given")?.into();
        let input = plain.next().map(OsString::into_string).transpose();
        let input = input.map_err(|_| "INPUT is not UTF-8")?;
        if plain.next().is_some() {
            return Err("too many arguments; put INPUT in quotes, as in \"int * int\"".to_owned());
        }
        Ok(Self::Explain(Arguments { grammar, input, page: page.map(PathBuf::from) }))
    }
}

/// An input may well begin with a minus sign, as `- int` and `-int` do.
fn looks_like_option(word: &str) -> bool {
    word.strip_prefix("--").is_some_and(|name| name.starts_with(char::is_alphabetic))
}

#[test]
fn the_command_line_is_checked() {
    let parse = |words: &[&str]| Command::parse(words.iter().map(Into::into));
    let explain = |input: &str| {
        let (input, page) = (Some(input.to_owned()), Some("p".into()));
        Ok(Command::Explain(Arguments { grammar: "g".into(), input, page }))
    };
    assert_eq!(parse(&["g", "- a", "--html", "p"]), explain("- a"));
    assert_eq!(parse(&["--html=p", "g", ""]), explain(""));
    assert_eq!(parse(&["--html", "p", "--", "g", "--a"]), explain("--a"));
    assert_eq!(parse(&["g", "--help"]), Ok(Command::Help));
    assert!(parse(&[]).unwrap_err().contains("GRAMMAR_FILE"));
    assert!(parse(&["g", "--html"]).unwrap_err().contains("needs the name"));
    assert!(parse(&["g", "--htlm"]).unwrap_err().contains("unknown option --htlm"));
    assert!(parse(&["g", "a", "b"]).unwrap_err().contains("put INPUT in quotes"));
}
