//! `ll1 fix`

use std::collections::BTreeSet;
use std::num::NonZero;
use std::path::PathBuf;
use std::time::Duration;

use ll1_codegen::tools::Inspection;
use similar::TextDiff;

use crate::failure::{Failure, Outcome};
use crate::file::{MAX_GRAMMAR_MIB, TextFile};
use crate::grammar::Choice;
use crate::mend::{Mender, prefers};
use crate::output::{self, counted};

const EXAMPLES: &str = "\
Examples:
  ll1 fix src/grammar.rs
  ll1 fix --prefer --dry-run src/grammar.rs";

/// After this, a diff is still right but may be longer than it need be.
const DIFF_TIME: Duration = Duration::from_secs(2);

/// Put in the attributes that the errors advise
///
/// It goes on until no error is left or no advice helps, and changes nothing else in the file. The
/// errors and warnings that remain are reported.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// A Rust file that holds a `grammar!`
    #[arg(value_name = "GRAMMAR")]
    path: PathBuf,
    /// Also put in `#[prefer]`, which can make the parser refuse some input
    #[arg(long)]
    prefer: bool,
    /// Print a diff, and leave the file as it is
    #[arg(long)]
    dry_run: bool,
    #[command(flatten)]
    choice: Choice,
}

impl Arguments {
    pub fn run(self) -> Outcome {
        let original = TextFile::read(&self.path, MAX_GRAMMAR_MIB)?;
        if let Some(notation) = self.choice.notation_of(&original) {
            return Err(Failure::Fault(format!(
                "{} is read as {notation}, which has no place for attributes; make a Rust file of it with `ll1 convert`",
                original.name()
            )));
        }
        let count = self.choice.all(&original)?.len();
        let mut mender =
            Mender { choice: self.choice, may_prefer: self.prefer, attributes: BTreeSet::new() };
        let mut file = original.with_text(original.text.clone());
        for number in 1..=count {
            mender.choice.number = self.choice.number.or(NonZero::new(number));
            file = mender.mend(file)?;
        }

        let changes = changes(&original, &file, &mender.attributes);
        if file.text == original.text {
            output::tell(format_args!("{}: nothing to put in", file.name()));
        } else if self.dry_run {
            output::tell(format_args!("{}: would put in {changes}", file.name()));
            let diff =
                TextDiff::configure().timeout(DIFF_TIME).diff_lines(&original.text, &file.text);
            output::print(diff.unified_diff().header(&file.name(), &file.name()))?;
        } else {
            file.save()?;
            output::tell(format_args!("{}: put in {changes}", file.name()));
        }
        self.report_rest(&file)
    }

    fn report_rest(&self, file: &TextFile) -> Outcome {
        let (mut left, mut wanting_prefer) = (0, 0);
        for grammar in self.choice.all(file)? {
            let Inspection { errors, warnings, .. } = grammar.inspect();
            grammar.report(&errors, &warnings);
            left += errors.len();
            wanting_prefer += errors.iter().filter(|error| prefers(error)).count();
        }
        let mut message = format!("{} still has {}", file.name(), counted(left, "error"));
        if wanting_prefer > 0 && !self.prefer {
            message += &format!("; `--prefer` would follow the advice of {wanting_prefer}");
        }
        if left == 0 { Ok(()) } else { Err(Failure::Fault(message)) }
    }
}

/// The attributes that are new, as in "`#![rewrite]`, `#[prefer]` (3 times)".
fn changes(old: &TextFile, new: &TextFile, attributes: &BTreeSet<String>) -> String {
    let change = |attribute: &String| {
        let [before, after] = [old, new].map(|file| file.text.matches(attribute).count());
        match after.saturating_sub(before) {
            0 => None,
            1 => Some(format!("`{attribute}`")),
            times => Some(format!("`{attribute}` ({times} times)")),
        }
    };
    attributes.iter().filter_map(change).collect::<Vec<_>>().join(", ")
}
