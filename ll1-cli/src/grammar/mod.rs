//! The grammars in a file, as tokens for the compiler.

mod rust;

use std::num::NonZero;
use std::ops::Range;

use ll1_codegen::tools::{Inspection, inspect};
use ll1_codegen::{Diagnostic, Place, Warning};
use proc_macro2::TokenStream;

use crate::failure::{Failure, Outcome};
use crate::file::TextFile;
use crate::output::counted;
use crate::snippets::Snippet;

/// The options that say how to find a grammar in its file.
#[derive(clap::Args, Clone, Copy, Default)]
pub struct Choice {
    /// Take the Nth `grammar!` of a Rust file, counting from 1
    #[arg(long = "grammar", value_name = "N")]
    pub number: Option<NonZero<usize>>,
}

/// One grammar of a file.
pub struct Grammar<'file> {
    pub file: &'file TextFile,
    /// What stands between the braces of `grammar!`.
    pub tokens: TokenStream,
    /// Its bytes in the file.
    pub extent: Range<usize>,
}

impl Choice {
    /// The grammar that is chosen, or else all. There is at least one.
    pub fn all(self, file: &TextFile) -> Outcome<Vec<Grammar<'_>>> {
        let groups = rust::invocations(&file.text).map_err(|rust::NotRust(place)| {
            Snippet::error(file, place, "this is not Rust: a bracket, string or comment is unmatched, or a character is strange").print();
            Failure::Reported
        })?;
        let mut all: Vec<_> = groups
            .iter()
            .map(|group| Grammar {
                file,
                tokens: group.stream(),
                extent: group.span().byte_range(),
            })
            .collect();
        match self.number {
            _ if all.is_empty() => Err(Failure::Fault(format!(
                "{} has no `grammar!` outside `macro_rules!`",
                file.name()
            ))),
            None => Ok(all),
            Some(number) if number.get() <= all.len() => {
                Ok(vec![all.swap_remove(number.get() - 1)])
            }
            Some(number) => Err(Failure::WrongCall(format!(
                "there is no grammar {number}: {} has {}",
                file.name(),
                counted(all.len(), "grammar")
            ))),
        }
    }

    /// The grammar that is chosen, or else the only one.
    pub fn one(self, file: &TextFile) -> Outcome<Grammar<'_>> {
        let mut all = self.all(file)?;
        match all.len() {
            1 => Ok(all.swap_remove(0)),
            count => Err(Failure::WrongCall(format!(
                "{} has {count} grammars; choose one with `--grammar 1` to `--grammar {count}`",
                file.name()
            ))),
        }
    }
}

impl Grammar<'_> {
    pub fn inspect(&self) -> Inspection {
        inspect(self.tokens.clone())
    }

    /// The bytes of the file that a place of the compiler stands for.
    pub fn bytes(&self, place: Place) -> Range<usize> {
        let (first, last) = (place.first.byte_range(), place.last.byte_range());
        // An empty grammar has no token to point at.
        if first.is_empty() { self.extent.clone() } else { first.start..last.end.max(first.end) }
    }

    /// Prints errors and warnings, in the order of the file.
    pub fn report(&self, errors: &[Diagnostic], warnings: &[Warning]) {
        let errors = errors.iter().map(|error| {
            let related =
                error.related.iter().map(|(place, label)| (self.bytes(*place), label.as_str()));
            Snippet::error(self.file, self.bytes(error.place), &error.message)
                .related(related)
                .remarks(&error.remarks)
        });
        let warnings = warnings
            .iter()
            .map(|it| Snippet::warning(self.file, self.bytes(it.place), &it.message));
        let mut snippets: Vec<_> = errors.chain(warnings).collect();
        snippets.sort_by_key(Snippet::start);
        snippets.iter().for_each(Snippet::print);
    }
}
