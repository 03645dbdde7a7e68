//! Follows the advice of a grammar's errors, round by round, for as long as that helps.

use std::collections::BTreeSet;

use ll1_codegen::{Diagnostic, Patch, Position, Remark, apply_patches};

use crate::failure::Outcome;
use crate::file::TextFile;
use crate::grammar::{Choice, Grammar};
use crate::snippets::Snippet;

/// How often a grammar may be checked again. Most need two or three rounds, of one check each.
const MAX_TRIALS: usize = 100;

/// The attributes that change neither the language nor any tree. All others are a decision.
const HARMLESS: [&str; 3] = ["#![rewrite]", "#[rewrite]", "#[lookahead"];

/// Mends one grammar of a file.
pub struct Mender {
    pub choice: Choice,
    pub may_prefer: bool,
    /// Each attribute that has been put in.
    pub attributes: BTreeSet<String>,
}

/// What a round has made of a file.
struct Round {
    file: TextFile,
    errors: Vec<Diagnostic>,
}

impl Mender {
    /// The file with every attribute that helped.
    pub fn mend(&mut self, mut file: TextFile) -> Outcome<TextFile> {
        let mut trials = MAX_TRIALS;
        let mut errors = self.choice.one(&file)?.inspect().errors;
        while let Some(round) = self.round(&file, &errors, &mut trials)? {
            (file, errors) = (round.file, round.errors);
        }
        Ok(file)
    }

    /// Tries the advice of many errors together, and if that does not help, of each alone. A
    /// `#[prefer]` comes last, since the other attributes may leave it nothing to settle.
    fn round(
        &mut self,
        file: &TextFile,
        errors: &[Diagnostic],
        trials: &mut usize,
    ) -> Outcome<Option<Round>> {
        let grammar = self.choice.one(file)?;
        let (preferring, others): (Vec<_>, Vec<_>) = errors
            .iter()
            .filter(|error| !error.patches.is_empty())
            .partition(|error| prefers(error));
        let groups = [others, if self.may_prefer { preferring } else { Vec::new() }];
        let batches = groups.iter().filter(|group| !group.is_empty()).flat_map(|group| {
            [&group[..]].into_iter().chain(group.chunks(1).filter(|_| group.len() > 1))
        });
        for batch in batches.take(*trials) {
            *trials -= 1;
            let patched = file.with_text(patched(&grammar, batch));
            let after = self.choice.one(&patched)?;
            let left = after.inspect().errors;
            let is_gone =
                |error: &&Diagnostic| count_like(error, &left) < count_like(error, errors);
            if batch.iter().any(is_gone) && misused(&after, &left) <= misused(&grammar, errors) {
                batch.iter().for_each(|error| self.record(&grammar, error));
                return Ok(Some(Round { file: patched, errors: left }));
            }
        }
        Ok(None)
    }

    /// Notes the attributes for an error, and tells the user of any decision that they make.
    fn record(&mut self, grammar: &Grammar<'_>, error: &Diagnostic) {
        let attributes =
            error.patches.iter().map(|patch| patch.text.trim_start_matches('(').trim());
        let attributes: BTreeSet<_> = attributes.filter(|text| text.starts_with('#')).collect();
        let is_decision =
            |text: &&&str| !HARMLESS.iter().any(|harmless| text.starts_with(harmless));
        let decisions: Vec<_> =
            attributes.iter().filter(is_decision).map(|text| format!("`{text}`")).collect();
        if !decisions.is_empty() {
            let title =
                format!("putting in {}; see that this is what you mean", decisions.join(", "));
            let remarks =
                [Remark::Note(error.message.clone()), Remark::Help(error.patches_help.clone())];
            Snippet::note(grammar.file, grammar.bytes(error.place), &title)
                .remarks(&remarks)
                .print();
        }
        self.attributes.extend(attributes.into_iter().map(str::to_owned));
    }
}

/// Whether the advice of an error has a `#[prefer]`.
pub fn prefers(error: &Diagnostic) -> bool {
    error.patches.iter().any(|patch| patch.text.contains("#[prefer]"))
}

fn count_like(error: &Diagnostic, among: &[Diagnostic]) -> usize {
    among.iter().filter(|other| other.message == error.message).count()
}

/// How many errors blame an attribute, as for a `#[prefer]` that settles nothing.
fn misused(grammar: &Grammar<'_>, errors: &[Diagnostic]) -> usize {
    let text = &grammar.file.text;
    errors.iter().filter(|error| text[grammar.bytes(error.place)].starts_with("#[")).count()
}

/// The text of the file with the patches of these errors.
fn patched(grammar: &Grammar<'_>, errors: &[&Diagnostic]) -> String {
    let (text, gap) = (&grammar.file.text, gap_after_setting(grammar));
    let laid_out = |patch: &Patch| match patch.position {
        Position::Top => Patch { text: patch.text.trim_end().to_owned() + gap, ..patch.clone() },
        _ => patch.clone(),
    };
    let patches: Vec<_> = errors.iter().flat_map(|error| &error.patches).map(laid_out).collect();
    apply_patches(text, &grammar.tokens, &patches, |span| span.byte_range())
}

/// If the grammar's first token begins a line, a setting gets a line of its own, with the same line end
/// and indentation.
fn gap_after_setting<'file>(grammar: &Grammar<'file>) -> &'file str {
    let first = grammar.tokens.clone().into_iter().next();
    let before = &grammar.file.text[..first.map_or(0, |token| token.span().byte_range().start)];
    let lines = before.trim_end_matches([' ', '\t']);
    let line_end = ["\r\n", "\n", "\r"].into_iter().find(|line_end| lines.ends_with(line_end));
    line_end.map_or(" ", |line_end| &before[lines.len() - line_end.len()..])
}
