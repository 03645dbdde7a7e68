//! `ll1 convert`

use std::path::PathBuf;

use crate::failure::Outcome;
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::grammar::Choice;
use crate::notation::Conversion;
use crate::output::{self, counted};
use crate::snippets::Snippet;

const EXAMPLES: &str = "\
Examples:
  ll1 convert calc.y > src/grammar.rs && ll1 fix src/grammar.rs
  ll1 convert --notation ebnf specification.txt";

/// Print a grammar in BNF, EBNF or yacc notation as a `grammar!`
///
/// What cannot be carried over, such as an action, is marked by a `// TODO:` comment. Conflicts are left
/// as they are, for `ll1 check` and `ll1 fix`. The grammar of a Rust file is printed as it stands.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// The file to convert
    #[arg(value_name = "GRAMMAR")]
    path: PathBuf,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let file = TextFile::read(&self.path, MAX_GRAMMAR_MIB)?;
        let grammar = self.choice.one(&file)?;
        let Some(conversion) = &grammar.conversion else {
            let inside = &file.text[grammar.extent.start + 1..grammar.extent.end - 1];
            let inside = inside.replace("\r\n", "\n");
            return output::print(format_args!("ll1::grammar! {{{inside}}}\n"));
        };
        for note in &conversion.notes {
            Snippet::warning(&file, note.place.clone(), &note.text).print();
        }
        output::print(format_args!("ll1::grammar! {{\n{}}}\n", conversion.text))?;
        output::tell(format_args!("{}: {}", file.name(), summary(conversion)));
        Ok(())
    }
}

fn summary(conversion: &Conversion) -> String {
    let counts = conversion.losses_by_kind().map(|all| counted(all.len(), all[0].kind.noun()));
    let marks = match conversion.losses.len() {
        0 => "nothing is left out".to_owned(),
        count => format!("{}: {}", counted(count, "TODO"), counts.collect::<Vec<_>>().join(", ")),
    };
    format!("read as {}; {marks}", conversion.notation)
}
