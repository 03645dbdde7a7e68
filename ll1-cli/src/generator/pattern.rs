//! Random texts that a token or a `skip` matches.

use fastrand::Rng;
use regex_syntax::hir::{Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind};

use super::pick;
use crate::notation::class_contains;

/// How many rounds all the repetitions of one text may take beyond those that they must.
const SPARE_ROUNDS: u32 = 8;

/// What is used beside printable ASCII: characters of each length in UTF-8, and white space.
const SEASONING: &str = "\t\néßλж中€🙂";

/// A regex without the characters that no text may hold. The parser of regexes bounds its nesting.
pub enum Pattern {
    Text(String),
    /// Its ASCII letters may be of either case.
    AnyCase(String),
    Class(Characters),
    Sequence(Vec<Pattern>),
    /// Never empty.
    Choice(Vec<Pattern>),
    Repeat {
        body: Box<Pattern>,
        min: u32,
        max: u32,
    },
}

pub struct Characters {
    /// Never empty.
    all: ClassUnicode,
    printable: Vec<char>,
    seasoning: Vec<char>,
}

impl Pattern {
    /// `None` if it holds one of the `banned`.
    pub fn literal(text: &str, ignore_case: bool, banned: &[char]) -> Option<Self> {
        let pattern = if ignore_case { Self::AnyCase } else { Self::Text };
        (!text.contains(banned)).then(|| pattern(text.to_owned()))
    }

    /// `None` if every match holds one of the `banned`.
    pub fn regex(source: &str, banned: &[char]) -> Option<Self> {
        Self::new(&regex_syntax::parse(source).ok()?, banned)
    }

    fn new(regex: &Hir, banned: &[char]) -> Option<Self> {
        let part = |regex| Self::new(regex, banned);
        let empty = || Self::Sequence(Vec::new());
        match regex.kind() {
            HirKind::Empty | HirKind::Look(_) => Some(empty()),
            HirKind::Literal(bytes) => Self::literal(str::from_utf8(&bytes.0).ok()?, false, banned),
            HirKind::Class(Class::Unicode(class)) => Self::class(class.clone(), banned),
            HirKind::Class(Class::Bytes(class)) => Self::class(class.to_unicode_class()?, banned),
            HirKind::Capture(group) => part(&group.sub),
            HirKind::Concat(parts) => {
                parts.iter().map(part).collect::<Option<_>>().map(Self::Sequence)
            }
            HirKind::Alternation(parts) => {
                let options: Vec<_> = parts.iter().filter_map(part).collect();
                (!options.is_empty()).then_some(Self::Choice(options))
            }
            HirKind::Repetition(repetition) => {
                let (min, max) = (repetition.min, repetition.max.unwrap_or(u32::MAX));
                let repeat =
                    part(&repetition.sub).map(|body| Self::Repeat { body: body.into(), min, max });
                repeat.or_else(|| (min == 0).then(empty))
            }
        }
    }

    fn class(mut all: ClassUnicode, banned: &[char]) -> Option<Self> {
        all.difference(&ClassUnicode::new(banned.iter().map(|&it| ClassUnicodeRange::new(it, it))));
        let holds = |&character: &char| class_contains(&all, character);
        let printable = (' '..='~').filter(holds).collect();
        let seasoning = SEASONING.chars().filter(holds).collect();
        (!all.ranges().is_empty()).then_some(Self::Class(Characters { all, printable, seasoning }))
    }

    /// The length of its shortest text, in characters.
    pub fn min_length(&self) -> u64 {
        match self {
            Self::Text(text) | Self::AnyCase(text) => text.chars().count() as u64,
            Self::Class(_) => 1,
            Self::Sequence(parts) => {
                parts.iter().map(Self::min_length).fold(0, u64::saturating_add)
            }
            Self::Choice(options) => options.iter().map(Self::min_length).min().unwrap_or(0),
            Self::Repeat { body, min, .. } => body.min_length().saturating_mul((*min).into()),
        }
    }

    pub fn sample(&self, random: &mut Rng) -> String {
        let (mut text, mut spare_rounds) = (String::new(), SPARE_ROUNDS);
        self.write(&mut text, &mut spare_rounds, random);
        text
    }

    fn write(&self, text: &mut String, spare_rounds: &mut u32, random: &mut Rng) {
        match self {
            Self::Text(literal) => *text += literal,
            Self::AnyCase(literal) => match random.u8(..3) {
                0 => *text += &literal.to_ascii_uppercase(),
                1 => *text += &literal.to_ascii_lowercase(),
                _ => *text += literal,
            },
            Self::Class(characters) => text.push(characters.sample(random)),
            Self::Sequence(parts) => {
                parts.iter().for_each(|part| part.write(text, spare_rounds, random));
            }
            Self::Choice(options) => pick(options, random).write(text, spare_rounds, random),
            Self::Repeat { body, min, max } => {
                let further = random.u32(..=(max - min).min(*spare_rounds).min(SPARE_ROUNDS / 2));
                *spare_rounds -= further;
                (0..min + further).for_each(|_| body.write(text, spare_rounds, random));
            }
        }
    }
}

impl Characters {
    fn sample(&self, random: &mut Rng) -> char {
        if !self.seasoning.is_empty() && random.u8(..16) == 0 {
            return *pick(&self.seasoning, random);
        }
        if !self.printable.is_empty() {
            return *pick(&self.printable, random);
        }
        let range = pick(self.all.ranges(), random);
        let any = random.char(range.start()..=range.end());
        // Most of a wide range is unassigned, and cannot be read.
        if any.is_alphanumeric() || self.seasoning.is_empty() {
            any
        } else {
            *pick(&self.seasoning, random)
        }
    }
}
