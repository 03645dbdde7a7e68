//! A report before it is laid out. Every string in it is plain text.

use std::ops::Range;

use crate::explain::drawing::Drawing;

pub struct Document {
    pub title: String,
    pub verdicts: Vec<(Tone, String)>,
    /// What a reader must know to take the verdicts rightly.
    pub caveats: Vec<(Tone, String)>,
    pub sections: Vec<Section>,
}

pub struct Section {
    pub title: &'static str,
    pub blocks: Vec<PageBlock>,
}

pub enum PageBlock {
    Paragraph(Tone, String),
    /// Lines whose spacing matters.
    Listing(String),
    Table(Table),
    /// A headline, and sentences that each introduce a listing, which may be empty.
    Problem {
        headline: String,
        notes: Vec<(String, String)>,
    },
    Tree {
        outline: String,
        drawing: Drawing,
    },
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tone {
    #[default]
    Plain,
    Good,
    Bad,
    Doubtful,
}

pub struct Table {
    pub kind: TableKind,
    pub header: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TableKind {
    List,
    /// A parsing table: its first column names the rows, and a bad cell is a clash.
    Grid,
    /// Stack, input and move; the input is set to the right.
    Trace,
}

#[derive(Default)]
pub struct Cell {
    pub text: String,
    pub tone: Tone,
    /// What the text stands for, where there is room to say so.
    pub detail: String,
    /// The bytes of the text that are names of rules, in order.
    pub rules: Vec<Range<usize>>,
}

impl PageBlock {
    pub fn plain(text: impl Into<String>) -> Self {
        Self::Paragraph(Tone::Plain, text.into())
    }

    pub fn table<const WIDTH: usize>(
        kind: TableKind,
        header: [&str; WIDTH],
        rows: impl Iterator<Item = [Cell; WIDTH]>,
    ) -> Self {
        let header = header.map(String::from).into();
        Self::Table(Table { kind, header, rows: rows.map(Vec::from).collect() })
    }
}

impl Tone {
    pub fn of(is_good: bool) -> Self {
        if is_good { Self::Good } else { Self::Bad }
    }
}

impl Cell {
    pub fn rule(name: &str) -> Self {
        Self { rules: std::iter::once(0..name.len()).collect(), ..name.to_owned().into() }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self { text, ..Self::default() }
    }
}
