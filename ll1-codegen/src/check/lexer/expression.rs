//! Literals and regexes in one simple form.

use std::collections::BTreeMap;

use ll1_core::index::IdVec;
use ll1_core::index_type;
use ll1_core::lean::{CollectVec, SliceExt};
use regex_syntax::ast;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};

index_type! {
    /// A set of characters that some pattern names.
    pub struct SetId;
}

/// The first and last character of each range, in order.
pub type Ranges = Vec<(char, char)>;

/// Each distinct set of characters, once.
#[derive(Default)]
pub struct Sets {
    pub ranges: IdVec<SetId, Ranges>,
    ids: BTreeMap<Ranges, SetId>,
}

/// Its depth is bounded by the nesting limit of `regex-syntax`, so it may be walked recursively.
pub enum Expression {
    Character(SetId),
    Sequence(Vec<Expression>),
    Choice(Vec<Expression>),
    Repeat { body: Box<Expression>, min: usize, max: Option<usize> },
}

/// Why a regex cannot be a token.
pub enum Refusal {
    /// With the byte offsets of the part at fault.
    Syntax {
        reason: String,
        start: usize,
        end: usize,
    },
    Anchor,
    WordBoundary,
    LookAround,
    Lazy,
}

impl Expression {
    pub fn regex(source: &str, sets: &mut Sets) -> Result<Self, Refusal> {
        Self::from_hir(&regex_syntax::parse(source).map_err(Refusal::from)?, sets)
    }

    pub fn literal(text: &str, ignore_case: bool, sets: &mut Sets) -> Self {
        let set = |letter| if ignore_case { any_case(letter) } else { vec![(letter, letter)] };
        Self::Sequence(
            text.chars().map(|letter| Self::Character(sets.id(set(letter)))).collect_vec(),
        )
    }

    pub fn matches_empty(&self) -> bool {
        match self {
            Self::Character(_) => false,
            Self::Sequence(parts) => parts.iter().all(Self::matches_empty),
            Self::Choice(options) => options.iter().any(Self::matches_empty),
            Self::Repeat { body, min, .. } => *min == 0 || body.matches_empty(),
        }
    }

    /// A character that a match can start with, and that passes `test`.
    pub fn find_first(&self, test: &dyn Fn(SetId) -> Option<char>) -> Option<char> {
        match self {
            Self::Character(set) => test(*set),
            Self::Sequence(parts) => {
                let solid = parts.iter().position(|part| !part.matches_empty());
                let leading = solid.map_or(&parts[..], |solid| &parts[..=solid]);
                leading.iter().find_map(|part| part.find_first(test))
            }
            Self::Choice(options) => options.iter().find_map(|option| option.find_first(test)),
            Self::Repeat { body, .. } => body.find_first(test),
        }
    }

    /// A bound on its parts once every counted repetition is written out.
    pub fn size(&self) -> usize {
        match self {
            Self::Character(_) => 1,
            Self::Sequence(parts) | Self::Choice(parts) => {
                parts.total(Self::size).saturating_add(1)
            }
            Self::Repeat { body, min, max } => {
                body.size().saturating_add(1).saturating_mul(max.unwrap_or(*min).max(1))
            }
        }
    }

    fn from_hir(hir: &Hir, sets: &mut Sets) -> Result<Self, Refusal> {
        let mut all = |parts: &[Hir]| -> Result<Vec<Self>, Refusal> {
            let mut expressions = Vec::new();
            for part in parts {
                expressions.push(Self::from_hir(part, sets)?);
            }
            Ok(expressions)
        };
        Ok(match hir.kind() {
            HirKind::Empty => Self::Sequence(Vec::new()),
            HirKind::Concat(parts) => Self::Sequence(all(parts)?),
            HirKind::Alternation(options) => Self::Choice(all(options)?),
            HirKind::Capture(capture) => Self::from_hir(&capture.sub, sets)?,
            // The parser has refused whatever could match anything but UTF-8.
            HirKind::Literal(bytes) => {
                Self::literal(&String::from_utf8_lossy(&bytes.0), false, sets)
            }
            HirKind::Class(Class::Bytes(class)) => {
                let ranges =
                    class.ranges().map_vec(|range| (range.start().into(), range.end().into()));
                Self::Character(sets.id(ranges))
            }
            HirKind::Class(Class::Unicode(class)) => Self::Character(sets.id(ranges(class))),
            HirKind::Repetition(repetition) if !repetition.greedy => return Err(Refusal::Lazy),
            HirKind::Repetition(repetition) => Self::Repeat {
                body: Box::new(Self::from_hir(&repetition.sub, sets)?),
                min: repetition.min as usize,
                max: repetition.max.map(|max| max as usize),
            },
            HirKind::Look(
                Look::Start
                | Look::End
                | Look::StartLF
                | Look::EndLF
                | Look::StartCRLF
                | Look::EndCRLF,
            ) => return Err(Refusal::Anchor),
            HirKind::Look(_) => return Err(Refusal::WordBoundary),
        })
    }
}

impl Sets {
    pub fn id(&mut self, ranges: Ranges) -> SetId {
        *self.ids.entry(ranges.clone()).or_insert_with(|| self.ranges.push(ranges))
    }
}

impl From<regex_syntax::Error> for Refusal {
    fn from(error: regex_syntax::Error) -> Self {
        let syntax = |reason: String, span: &ast::Span| Self::Syntax {
            reason,
            start: span.start.offset,
            end: span.end.offset,
        };
        match &error {
            regex_syntax::Error::Parse(error) => match error.kind() {
                ast::ErrorKind::UnsupportedLookAround => Self::LookAround,
                kind => syntax(kind.to_string(), error.span()),
            },
            regex_syntax::Error::Translate(error) => syntax(error.kind().to_string(), error.span()),
            _ => Self::Syntax { reason: error.to_string(), start: 0, end: 0 },
        }
    }
}

/// An ASCII letter stays ASCII, so that `"k"i` does not match the Kelvin sign.
fn any_case(letter: char) -> Ranges {
    let only = |letter| ClassUnicodeRange::new(letter, letter);
    let mut class =
        ClassUnicode::new([only(letter.to_ascii_uppercase()), only(letter.to_ascii_lowercase())]);
    if !letter.is_ascii() {
        class.case_fold_simple();
    }
    ranges(&class)
}

fn ranges(class: &ClassUnicode) -> Ranges {
    class.ranges().map_vec(|range| (range.start(), range.end()))
}
