//! Errors and warnings as data. How they reach the user is up to whoever calls the compiler.

use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;

use ll1_core::explain::wording::layout::indented;
use proc_macro2::Span;

/// A stretch of the user's grammar. Stable Rust cannot join spans, so both ends are kept.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    /// The span of its first token.
    pub first: Span,
    /// The span of its last token.
    pub last: Span,
    /// The position of `first` among the macro's input tokens, since spans cannot be compared.
    pub(crate) order: usize,
}

impl Place {
    /// From the start of this place to the end of `end`.
    pub(crate) fn to(self, end: Self) -> Self {
        Self { last: end.last, ..self }
    }
}

/// One mistake in a grammar. It displays as its message with the remarks below.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    /// What to underline.
    pub place: Place,
    /// What is wrong, in one line.
    pub message: String,
    /// Each may have several lines.
    pub remarks: Vec<Remark>,
    /// Other places at fault, each with a short message.
    pub related: Vec<(Place, String)>,
    /// The first attributes that the helps advise, as changes to the grammar's text.
    pub patches: Vec<Patch>,
    /// The help that advises them.
    pub patches_help: String,
}

/// Some text to put into a grammar.
#[derive(Clone, Debug)]
pub struct Patch {
    /// Where it goes.
    pub position: Position,
    /// An attribute, or a parenthesis that it needs.
    pub text: String,
}

/// Where a [`Patch`] goes.
#[derive(Clone, Copy, Debug)]
pub enum Position {
    /// At the very start of the grammar.
    Top,
    /// Before the rule or token whose name this is, and before its `pub` or `token`.
    BeforeDefinition(Place),
    /// Before the first token of this place.
    Before(Place),
    /// After the last token of this place.
    After(Place),
    /// In place of this attribute.
    Instead(Place),
}

/// A paragraph below the message of a [`Diagnostic`].
#[derive(Clone, Debug)]
pub enum Remark {
    /// A fact that explains the mistake.
    Note(String),
    /// A way to mend it.
    Help(String),
}

/// Something in a grammar that compiles, but is probably not what was meant.
#[derive(Clone, Debug)]
pub struct Warning {
    /// What to underline.
    pub place: Place,
    /// What is doubtful.
    pub message: String,
}

impl Diagnostic {
    pub(crate) fn note(&mut self, note: impl Into<String>) -> &mut Self {
        self.remarks.push(Remark::Note(note.into()));
        self
    }

    pub(crate) fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.remarks.push(Remark::Help(help.into()));
        self
    }

    /// Adds a remark before the first help.
    pub(crate) fn insert_after_notes(&mut self, remark: Remark) {
        let notes = self.remarks.iter().take_while(|it| matches!(it, Remark::Note(_))).count();
        self.remarks.insert(notes, remark);
    }

    /// Adds the notes, then the helps.
    pub(crate) fn remarks(&mut self, notes: &[String], helps: &[String]) -> &mut Self {
        self.remarks.extend(notes.iter().cloned().map(Remark::Note));
        self.remarks.extend(helps.iter().cloned().map(Remark::Help));
        self
    }

    pub(crate) fn related(&mut self, place: Place, message: impl Into<String>) -> &mut Self {
        self.related.push((place, message.into()));
        self
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        /// Sets the later lines of a remark a little to the right of where its first line begins.
        const INDENT: usize = 12;

        formatter.write_str(&self.message)?;
        for remark in &self.remarks {
            let (label, text) = match remark {
                Remark::Note(note) => ("note", note),
                Remark::Help(help) => ("help", help),
            };
            write!(formatter, "\n  = {label}: {}", indented(text, INDENT))?;
        }
        Ok(())
    }
}

/// Collects everything that the passes have to tell the user.
#[derive(Debug, Default)]
pub(crate) struct Diagnostics {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Warning>,
    /// Notes on what is valid but may be a slip. Each joins the first error in its range of
    /// [`Place::order`], and is dropped if there is none.
    pub suspicions: Vec<(Range<usize>, String)>,
}

impl Diagnostics {
    pub fn error(&mut self, place: Place, message: impl Into<String>) -> &mut Diagnostic {
        let at = self.errors.len();
        let message = message.into();
        self.errors.push(Diagnostic {
            place,
            message,
            remarks: Vec::new(),
            related: Vec::new(),
            patches: Vec::new(),
            patches_help: String::new(),
        });
        &mut self.errors[at]
    }

    /// Keeps one of each message at each place. The copies of a rule with parameters repeat its mistakes.
    pub fn drop_repeats(&mut self) {
        let mut seen = BTreeSet::new();
        self.errors.retain(|it| seen.insert((it.place.order, it.message.clone())));
        self.warnings.retain(|it| seen.insert((it.place.order, it.message.clone())));
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// The errors, with the suspicions that bear on them, and the warnings.
    pub fn into_source_order(self) -> (Vec<Diagnostic>, Vec<Warning>) {
        let Self { mut errors, mut warnings, suspicions } = self;
        errors.sort_by_key(|error| error.place.order);
        warnings.sort_by_key(|warning| warning.place.order);

        for (range, note) in suspicions {
            let first = errors.partition_point(|error| error.place.order < range.start);
            if let Some(error) = errors.get_mut(first)
                && range.contains(&error.place.order)
            {
                error.insert_after_notes(Remark::Note(note));
            }
        }
        (errors, warnings)
    }
}
