//! Builds the regex of a token from its parts.

use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::source::Suffix;
use super::white_space::Blanks;

#[derive(Clone)]
pub struct Regex {
    /// It has no `"`, so it can stand in any raw string.
    pub text: String,
    shape: Shape,
    pub matches_empty: bool,
    /// The white space that a match can start with.
    pub first_blanks: Blanks,
    /// If it matches just one character, those that it does.
    pub class: Option<ClassUnicode>,
}

/// From what needs parentheses least often to what needs them most.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Shape {
    Atom,
    Sequence,
    Choice,
}

impl Regex {
    pub fn class(class: ClassUnicode) -> Self {
        let mut complement = class.clone();
        complement.negate();
        let has_last = class.ranges().last().is_some_and(|last| last.end() == char::MAX);
        // Where a class spans the surrogates, `negate` wrongly gives the characters on each side of them.
        let is_exact = !complement.iter().any(|range| class_contains(&class, range.start()));
        let text = match class.ranges() {
            [] => "[a&&b]".to_owned(),
            [only] if only.start() == only.end() => escaped(only.start(), false),
            _ if complement.ranges().is_empty() => "(?s:.)".to_owned(),
            _ if has_last && is_exact => format!("[^{}]", ranges(&complement)),
            _ => format!("[{}]", ranges(&class)),
        };
        let first_blanks = Blanks::of_class(&class);
        Self { text, shape: Shape::Atom, matches_empty: false, first_blanks, class: Some(class) }
    }

    pub fn literal(text: &str) -> Self {
        let mut characters = text.chars();
        if let (Some(only), None) = (characters.next(), characters.next()) {
            return Self::class(class_of(only, only));
        }
        Self {
            text: text.chars().map(|it| escaped(it, false)).collect(),
            shape: Shape::Sequence,
            matches_empty: text.is_empty(),
            first_blanks: Blanks::of_literal(text),
            class: None,
        }
    }

    pub fn sequence(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let mut whole = Self::literal("");
        for part in parts {
            whole.text += &part.within(Shape::Sequence);
            if whole.matches_empty {
                whole.first_blanks = whole.first_blanks.or(part.first_blanks);
            }
            whole.matches_empty &= part.matches_empty;
        }
        whole
    }

    pub fn choice(mut parts: Vec<Self>) -> Self {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        let classes: Option<Vec<_>> = parts.iter().map(|part| part.class.as_ref()).collect();
        if let Some(classes) = classes {
            return Self::class(ClassUnicode::new(
                classes.iter().flat_map(|it| it.iter().copied()),
            ));
        }
        Self {
            text: parts.iter().map(|part| &*part.text).collect::<Vec<_>>().join("|"),
            shape: Shape::Choice,
            matches_empty: parts.iter().any(|part| part.matches_empty),
            first_blanks: parts.iter().map(|it| it.first_blanks).fold(Blanks::NONE, Blanks::or),
            class: None,
        }
    }

    pub fn repeated(&self, suffix: Suffix) -> Self {
        Self {
            text: self.within(Shape::Atom) + suffix.sign(),
            // A second suffix straight after it would make it lazy.
            shape: Shape::Sequence,
            matches_empty: self.matches_empty || suffix != Suffix::Some,
            first_blanks: self.first_blanks,
            class: None,
        }
    }

    /// Its text, for a place that takes nothing looser than `loosest`.
    fn within(&self, loosest: Shape) -> String {
        if self.shape > loosest { format!("({})", self.text) } else { self.text.clone() }
    }
}

pub fn class_of(first: char, last: char) -> ClassUnicode {
    ClassUnicode::new([ClassUnicodeRange::new(first, last)])
}

pub fn class_contains(class: &ClassUnicode, character: char) -> bool {
    let position = class.ranges().partition_point(|range| range.end() < character);
    class.ranges().get(position).is_some_and(|range| range.start() <= character)
}

fn ranges(class: &ClassUnicode) -> String {
    let range = |range: &ClassUnicodeRange| {
        let [first, last] = [range.start(), range.end()].map(|it| escaped(it, true));
        match u32::from(range.end()) - u32::from(range.start()) {
            0 => first,
            1 => first + &last,
            _ => format!("{first}-{last}"),
        }
    };
    class.iter().map(range).collect()
}

fn escaped(character: char, is_in_class: bool) -> String {
    let special = if is_in_class { r"\[]^-&~" } else { r"\[]^$.|?*+(){}" };
    match character {
        '\t' | '\n' | '\r' => character.escape_default().to_string(),
        '"' => r"\x22".to_owned(),
        _ if special.contains(character) => format!("\\{character}"),
        ' '..='~' => character.to_string(),
        _ => format!("\\x{{{:X}}}", u32::from(character)),
    }
}
