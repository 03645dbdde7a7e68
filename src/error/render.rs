//! Draws an error under the line that it is on.

use alloc::string::{String, ToString};
use core::fmt::{self, Display};

use unicode_width::UnicodeWidthStr;

use super::Error;
use super::escape::Escaped;
use super::location::{Location, floor_boundary};
use crate::values::Span;

/// The columns that a line may take before it is cut.
const LINE_WIDTH: usize = 100;

/// The columns kept before the first mark of a line that is cut.
const LEAD_WIDTH: usize = 50;

/// Combining characters take no column, so the characters of a line are limited too.
const CHARACTERS_PER_COLUMN: usize = 4;

const TAB: &str = "    ";

/// An error with the text that it is about. It displays as [`Error::render`] shows.
pub(super) struct Snippet<'a> {
    pub error: &'a Error,
    pub name: &'a str,
    pub source: &'a str,
}

impl Display for Snippet<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        draw(out, self.error, self.name, self.source)
    }
}

fn draw(out: &mut fmt::Formatter<'_>, error: &Error, name: &str, source: &str) -> fmt::Result {
    let own = Mark::new(source, error.span());
    let unclosed = error.unclosed().map(|(span, label)| (Mark::new(source, span), label));
    let last_line =
        unclosed.as_ref().map_or(0, |(mark, _)| mark.location.line).max(own.location.line);
    let mut page = Page { out, gutter: last_line.ilog10() as usize + 1 };

    let Location { line, column, .. } = own.location;
    write!(page.out, "error: {}", error.message())?;
    write!(page.out, "\n{:1$}--> {2}:{line}:{column}", "", page.gutter, Escaped(name))?;
    page.row("", "")?;

    let window = Window::around(source, own);
    match unclosed {
        Some((opener, label)) if window.shows(opener) => {
            page.row(line, &window.text())?;
            page.row("", &window.underline(opener, "-", &label))?;
        }
        Some((opener, label)) => {
            let earlier = Window::around(source, opener);
            page.row(opener.location.line, &earlier.text())?;
            page.row("", &earlier.underline(opener, "-", &label))?;
            if opener.location.line + 1 < line {
                page.out.write_str("\n...")?;
            }
            page.row(line, &window.text())?;
        }
        None => page.row(line, &window.text())?,
    }
    page.row("", &window.underline(own, "^", ""))
}

/// Writes rows that have a line number and a bar on their left. `gutter` is the width of the numbers.
struct Page<'a, 'b> {
    out: &'a mut fmt::Formatter<'b>,
    gutter: usize,
}

impl Page<'_, '_> {
    fn row(&mut self, number: impl Display, text: &str) -> fmt::Result {
        let text = text.trim_end_matches(' ');
        let space = if text.is_empty() { "" } else { " " };
        write!(self.out, "\n{number:>0$} |{space}{text}", self.gutter)
    }
}

/// A span to underline, clamped to the source: the caller may have passed another text than was
/// parsed.
#[derive(Clone, Copy)]
struct Mark {
    location: Location,
    end: usize,
}

impl Mark {
    fn new(source: &str, span: Span) -> Self {
        let mut location = Location::start_of(source);
        location.advance(source, span.start);
        Self { location, end: floor_boundary(source, span.end).max(location.offset) }
    }
}

/// The part of a line that is shown.
struct Window<'a> {
    source: &'a str,
    line: Span,
    shown: Span,
}

impl<'a> Window<'a> {
    /// The line that `mark` starts on, or if that is too long, the part of it near the mark.
    fn around(source: &'a str, mark: Mark) -> Self {
        let start = mark.location.line_start;
        let end = source[start..].find(['\n', '\r']).map_or(source.len(), |length| start + length);
        let line = Span { start, end };
        if fitting(source[start..end].chars(), LINE_WIDTH) == end - start {
            return Self { source, line, shown: line };
        }
        let offset = mark.location.offset.min(end);
        let from = offset - fitting(source[start..offset].chars().rev(), LEAD_WIDTH);
        let to = from + fitting(source[from..end].chars(), LINE_WIDTH);
        Self { source, line, shown: Span { start: from, end: to } }
    }

    fn shows(&self, mark: Mark) -> bool {
        (self.shown.start..=self.shown.end).contains(&mark.location.offset)
    }

    fn text(&self) -> String {
        let mut text = self.text_to(self.shown.end);
        if self.shown.end < self.line.end {
            text.push('…');
        }
        text
    }

    /// The shown part up to `offset`, as it is printed.
    fn text_to(&self, offset: usize) -> String {
        let end = offset.clamp(self.shown.start, self.shown.end);
        let cut = if self.shown.start > self.line.start { "…" } else { "" };
        String::from(cut) + &printable(&self.source[self.shown.start..end])
    }

    fn underline(&self, mark: Mark, stroke: &str, label: &str) -> String {
        let from = self.text_to(mark.location.offset).width();
        let length = self.text_to(mark.end).width().saturating_sub(from).max(1);
        " ".repeat(from) + &stroke.repeat(length) + " " + label
    }
}

/// How many bytes of `characters` fit into `columns`.
fn fitting(characters: impl Iterator<Item = char>, columns: usize) -> usize {
    let mut used = 0;
    let fits = |character: &char| {
        used += printable(character.encode_utf8(&mut [0; 4])).width();
        used <= columns
    };
    characters.take(columns * CHARACTERS_PER_COLUMN).take_while(fits).map(char::len_utf8).sum()
}

fn printable(text: &str) -> String {
    Escaped(&text.replace('\t', TAB)).to_string()
}
