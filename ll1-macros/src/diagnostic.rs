//! Errors and warnings as data. Only `report` knows how they reach the compiler.

use std::ops::Range;

use ll1_core::lean::SliceExt;
use proc_macro2::Span;

/// A stretch of the user's grammar. Stable Rust cannot join spans, so both ends are kept.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub first: Span,
    pub last: Span,
    /// The position of `first` among the macro's input tokens, since spans cannot be compared.
    pub order: usize,
}

impl Place {
    /// From the start of this place to the end of `end`.
    pub fn to(self, end: Self) -> Self {
        Self { last: end.last, ..self }
    }
}

/// One mistake in a grammar.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub place: Place,
    /// One line.
    pub message: String,
    /// Each may have several lines.
    pub remarks: Vec<Remark>,
    /// Other places at fault. A note cannot carry a span, so each becomes a short error of its own.
    pub related: Vec<(Place, String)>,
}

#[derive(Clone, Debug)]
pub enum Remark {
    Note(String),
    Help(String),
}

impl Diagnostic {
    pub fn note(&mut self, note: impl Into<String>) -> &mut Self {
        self.remarks.push(Remark::Note(note.into()));
        self
    }

    pub fn help(&mut self, help: impl Into<String>) -> &mut Self {
        self.remarks.push(Remark::Help(help.into()));
        self
    }

    /// Adds the notes, then the helps.
    pub fn remarks(&mut self, notes: &[String], helps: &[String]) -> &mut Self {
        self.remarks.append(&mut notes.map_vec(|note| Remark::Note(note.clone())));
        self.remarks.append(&mut helps.map_vec(|help| Remark::Help(help.clone())));
        self
    }

    pub fn related(&mut self, place: Place, message: impl Into<String>) -> &mut Self {
        self.related.push((place, message.into()));
        self
    }
}

/// Everything the passes have to tell the user.
#[derive(Debug, Default)]
pub struct Diagnostics {
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<(Place, String)>,
    /// Notes on what is valid but may be a slip. Each joins the first error in its range of
    /// [`Place::order`], if there is one.
    pub suspicions: Vec<(Range<usize>, String)>,
}

impl Diagnostics {
    pub fn error(&mut self, place: Place, message: impl Into<String>) -> &mut Diagnostic {
        let at = self.errors.len();
        let message = message.into();
        self.errors.push(Diagnostic { place, message, remarks: Vec::new(), related: Vec::new() });
        &mut self.errors[at]
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }
}
