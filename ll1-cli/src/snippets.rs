//! Messages about places in a file, laid out as rustc does it.

use std::borrow::Cow;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Level, Renderer};
use ll1_codegen::Remark;

use crate::file::TextFile;
use crate::output;

/// A message with all its places.
pub struct Snippet<'a> {
    file: &'a TextFile,
    level: Level<'a>,
    place: Range<usize>,
    message: &'a str,
    related: Vec<(Range<usize>, &'a str)>,
    remarks: &'a [Remark],
}

impl<'a> Snippet<'a> {
    pub fn error(file: &'a TextFile, place: Range<usize>, message: &'a str) -> Self {
        Self { file, level: Level::ERROR, place, message, related: Vec::new(), remarks: &[] }
    }

    pub fn warning(file: &'a TextFile, place: Range<usize>, message: &'a str) -> Self {
        Self { level: Level::WARNING, ..Self::error(file, place, message) }
    }

    pub fn note(file: &'a TextFile, place: Range<usize>, message: &'a str) -> Self {
        Self { level: Level::NOTE, ..Self::error(file, place, message) }
    }

    /// Adds further places, each with a label.
    pub fn related(mut self, related: impl IntoIterator<Item = (Range<usize>, &'a str)>) -> Self {
        self.related.extend(related);
        self
    }

    pub fn remarks(self, remarks: &'a [Remark]) -> Self {
        Self { remarks, ..self }
    }

    pub fn start(&self) -> usize {
        self.place.start
    }

    pub fn print(&self) {
        let related = self
            .related
            .iter()
            .map(|(place, label)| AnnotationKind::Context.span(place.clone()).label(*label));
        let text = with_line_feeds(&self.file.text);
        let source = annotate_snippets::Snippet::source(&*text)
            .path(self.file.name())
            .annotation(AnnotationKind::Primary.span(self.place.clone()))
            .annotations(related);
        let remarks = self.remarks.iter().map(|remark| match remark {
            Remark::Note(note) => Level::NOTE.message(note),
            Remark::Help(help) => Level::HELP.message(help),
        });
        let group =
            self.level.clone().primary_title(self.message).element(source).elements(remarks);
        output::tell(Renderer::styled().render(&[group]) + "\n");
    }
}

/// A lone carriage return ends a line too. Offsets stay as they are.
fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.matches('\r').count() == text.matches("\r\n").count() {
        return Cow::Borrowed(text);
    }
    let parts: Vec<_> = text.split("\r\n").map(|part| part.replace('\r', "\n")).collect();
    Cow::Owned(parts.join("\r\n"))
}
