//! The grammars in a file, as tokens for the compiler.

mod rust;

use std::num::NonZero;
use std::ops::Range;

use ll1_codegen::tools::{Inspection, inspect};
use ll1_codegen::{Diagnostic, Place, Remark, Warning};
use proc_macro2::TokenStream;

use crate::failure::{Failure, Outcome};
use crate::file::TextFile;
use crate::notation::{self, Conversion, Notation};
use crate::output::{self, counted};
use crate::snippets::Snippet;

/// Each takes a pass over the file, and nobody reads more.
const MAX_SNIPPETS: usize = 200;

/// The options that say how to find a grammar in its file.
#[derive(clap::Args, Clone, Copy, Default)]
pub struct Choice {
    /// Take the Nth `grammar!` of a Rust file, counting from 1
    #[arg(long = "grammar", value_name = "N")]
    pub number: Option<NonZero<usize>>,
    /// Read the file in this notation, whatever it looks like
    #[arg(long, value_enum)]
    pub notation: Option<Notation>,
}

/// One grammar of a file.
pub struct Grammar<'file> {
    pub file: &'file TextFile,
    /// What stands between the braces of `grammar!`.
    pub tokens: TokenStream,
    /// Its bytes in the file.
    pub extent: Range<usize>,
    /// For a file that is not Rust, the text that the tokens come from.
    pub conversion: Option<Conversion>,
}

impl Choice {
    /// The notation that is chosen, or else guessed. `None` for a Rust file.
    pub fn notation_of(self, file: &TextFile) -> Option<Notation> {
        let is_rust = || is_named_rust(file) || holds_grammar(file);
        self.notation.or_else(|| (!is_rust()).then(|| notation::guess(&file.path, &file.text)))
    }

    /// The grammar that is chosen, or else all. There is at least one.
    pub fn all(self, file: &TextFile) -> Outcome<Vec<Grammar<'_>>> {
        let mut all = match self.notation_of(file) {
            Some(notation) => vec![self.converted(file, notation)?],
            None => invocations(file)?,
        };
        match self.number {
            _ if all.is_empty() => {
                let why = if file.text.contains("macro_rules!") {
                    " outside `macro_rules!`"
                } else {
                    "; rules go inside `ll1::grammar! { … }`"
                };
                Err(Failure::Fault(format!("{} has no `grammar!`{why}", file.name())))
            }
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

    fn converted(self, file: &TextFile, notation: Notation) -> Outcome<Grammar<'_>> {
        let conversion = notation::convert(&file.text, notation).map_err(|refusal| {
            let guess =
                format!("the file was read as {notation}; `--notation` chooses another way");
            let remarks = Vec::from_iter(self.notation.is_none().then_some(Remark::Note(guess)));
            Snippet::error(file, refusal.place, &refusal.text).remarks(&remarks).print();
            Failure::Reported
        })?;
        let tokens = conversion.text.parse().map_err(|error| {
            Failure::Fault(format!("{} cannot be written as Rust: {error}", file.name()))
        })?;
        Ok(Grammar { file, tokens, extent: 0..file.text.len(), conversion: Some(conversion) })
    }
}

/// Whether it has a `grammar!` that is not in a string or a comment.
pub fn holds_grammar(file: &TextFile) -> bool {
    let opens_grammar = |line: &str| line.trim().trim_start_matches("ll1::") == "grammar! {";
    file.text.contains("grammar!")
        && match rust::invocations(&file.text) {
            Ok(groups) => !groups.is_empty(),
            Err(_) => file.text.lines().any(opens_grammar),
        }
}

fn is_named_rust(file: &TextFile) -> bool {
    file.path.extension().is_some_and(|extension| extension == "rs")
}

fn invocations(file: &TextFile) -> Outcome<Vec<Grammar<'_>>> {
    let groups = rust::invocations(&file.text).map_err(|rust::NotRust { place, reason }| {
        let guess = "the file was read as Rust, since it has a line `grammar! {`; `--notation` chooses another way";
        let remarks = Vec::from_iter((!is_named_rust(file)).then(|| Remark::Note(guess.to_owned())));
        Snippet::error(file, place, &format!("this is not Rust: {reason}")).remarks(&remarks).print();
        Failure::Reported
    })?;
    let grammars = groups.iter().map(|group| Grammar {
        file,
        tokens: group.stream(),
        extent: group.span().byte_range(),
        conversion: None,
    });
    Ok(grammars.collect())
}

impl Grammar<'_> {
    /// How the file was read, unless it is Rust.
    pub fn notation(&self) -> Option<Notation> {
        self.conversion.as_ref().map(|conversion| conversion.notation)
    }

    /// What the file calls the rule or token that the compiler calls `name`.
    pub fn original_name<'a>(&'a self, name: &'a str) -> &'a str {
        self.conversion.as_ref().map_or(name, |conversion| conversion.original_name(name))
    }

    pub fn inspect(&self) -> Inspection {
        inspect(self.tokens.clone())
    }

    /// The bytes of the file that a place of the compiler stands for.
    pub fn bytes(&self, place: Place) -> Range<usize> {
        let (first, last) = (place.first.byte_range(), place.last.byte_range());
        let bytes = first.start..last.end.max(first.end);
        match &self.conversion {
            Some(conversion) => conversion.origin(bytes),
            // An empty grammar has no token to point at.
            None if first.is_empty() => self.extent.clone(),
            None => bytes,
        }
    }

    /// Prints errors and warnings, with those of the conversion, in the order of the file.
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
        let notes = self.conversion.as_ref().map(Conversion::warnings).unwrap_or_default();
        let notes = notes.iter().map(|it| Snippet::warning(self.file, it.place.clone(), &it.text));
        let mut snippets: Vec<_> = notes.chain(errors).chain(warnings).collect();
        snippets.sort_by_key(Snippet::start);
        snippets.iter().take(MAX_SNIPPETS).for_each(Snippet::print);
        if let Some(more @ 1..) = snippets.len().checked_sub(MAX_SNIPPETS) {
            output::tell(format_args!("… and {}\n", counted(more, "more message")));
        }
    }
}
