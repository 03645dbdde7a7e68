//! Literals and regexes in one simple form: a tree whose leaves are sets of characters.

use ll1_core::index::Interner;
use ll1_core::index_type;
use regex_syntax::ast;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};

index_type! {
    /// A set of characters that some pattern names.
    pub struct CharSetId;
}

/// A set of characters, as the first and last character of each of its ranges, in order.
pub type Ranges = Vec<(char, char)>;

/// Each distinct set of characters, once.
pub type CharSets = Interner<CharSetId, Ranges>;

/// What a pattern matches. `ab+` is a `Sequence` of the `Character` `a` and a `Repeat` of `b`.
///
/// Its depth is bounded by the nesting limit of `regex-syntax`, so it may be walked recursively.
pub enum Expression {
    /// Any one character of the set.
    Character(CharSetId),
    /// With no parts, it matches the empty text.
    Sequence(Vec<Expression>),
    /// With no options, it matches nothing.
    Choice(Vec<Expression>),
    /// With no `max`, there is no limit.
    Repeat { body: Box<Expression>, min: usize, max: Option<usize> },
}

/// Why a regex cannot be a token.
pub enum RegexError {
    /// It is not a valid regex. `start..end` are the byte offsets of the part at fault.
    Syntax {
        reason: String,
        start: usize,
        end: usize,
    },
    Anchor,
    WordBoundary,
    LookAround,
    LazyRepetition,
}

impl Expression {
    pub fn regex(source: &str, sets: &mut CharSets) -> Result<Self, RegexError> {
        Self::from_hir(&regex_syntax::parse(source)?, sets)
    }

    pub fn literal(text: &str, ignore_case: bool, sets: &mut CharSets) -> Self {
        let set = |letter| if ignore_case { any_case(letter) } else { vec![(letter, letter)] };
        Self::Sequence(
            text.chars().map(|letter| Self::Character(sets.intern(set(letter)))).collect(),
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

    /// The first character that `pick` finds in a set with which a match can start.
    pub fn find_first(&self, pick: &impl Fn(CharSetId) -> Option<char>) -> Option<char> {
        match self {
            Self::Character(set) => pick(*set),
            Self::Sequence(parts) => {
                let first_required = parts.iter().position(|part| !part.matches_empty());
                let leading = first_required.map_or(&parts[..], |last| &parts[..=last]);
                leading.iter().find_map(|part| part.find_first(pick))
            }
            Self::Choice(options) => options.iter().find_map(|option| option.find_first(pick)),
            Self::Repeat { body, .. } => body.find_first(pick),
        }
    }

    /// Whether `accept` holds for any set in it.
    pub fn mentions(&self, accept: &impl Fn(CharSetId) -> bool) -> bool {
        match self {
            Self::Character(set) => accept(*set),
            Self::Sequence(parts) | Self::Choice(parts) => {
                parts.iter().any(|part| part.mentions(accept))
            }
            Self::Repeat { body, .. } => body.mentions(accept),
        }
    }

    /// An upper bound on the number of its parts, once every counted repetition is written out.
    pub fn size(&self) -> usize {
        match self {
            Self::Character(_) => 1,
            Self::Sequence(parts) | Self::Choice(parts) => {
                parts.iter().map(Self::size).fold(1, usize::saturating_add)
            }
            Self::Repeat { body, min, max } => {
                body.size().saturating_add(1).saturating_mul(max.unwrap_or(*min).max(1))
            }
        }
    }

    fn from_hir(hir: &Hir, sets: &mut CharSets) -> Result<Self, RegexError> {
        let mut all = |parts: &[Hir]| -> Result<Vec<Self>, RegexError> {
            parts.iter().map(|part| Self::from_hir(part, sets)).collect()
        };
        Ok(match hir.kind() {
            HirKind::Empty => Self::Sequence(Vec::new()),
            HirKind::Concat(parts) => Self::Sequence(all(parts)?),
            HirKind::Alternation(options) => Self::Choice(all(options)?),
            HirKind::Capture(capture) => Self::from_hir(&capture.sub, sets)?,
            // Nothing is lost here: `regex-syntax` refuses a regex that could match invalid UTF-8.
            HirKind::Literal(bytes) => {
                Self::literal(&String::from_utf8_lossy(&bytes.0), false, sets)
            }
            HirKind::Class(Class::Bytes(class)) => {
                let ranges = class.iter().map(|range| (range.start().into(), range.end().into()));
                Self::Character(sets.intern(ranges.collect()))
            }
            HirKind::Class(Class::Unicode(class)) => Self::Character(sets.intern(ranges(class))),
            HirKind::Repetition(repetition) if !repetition.greedy => {
                return Err(RegexError::LazyRepetition);
            }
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
            ) => return Err(RegexError::Anchor),
            HirKind::Look(_) => return Err(RegexError::WordBoundary),
        })
    }
}

impl From<regex_syntax::Error> for RegexError {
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

/// The letter in each of its cases. An ASCII letter stays ASCII,
/// so that `"k"i` does not match the Kelvin sign.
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
    class.iter().map(|range| (range.start(), range.end())).collect()
}
