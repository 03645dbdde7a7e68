//! Decides what is skipped, where a grammar has tokens of white space.

use regex_syntax::hir::ClassUnicode;

use super::regex::class_contains;

/// Those that a `skip` may list, in the order of their bits.
const COMMON: [char; 4] = [' ', '\t', '\r', '\n'];
/// The last character that is white space.
const LAST: char = '\u{3000}';

/// A set of white space characters. All the rare ones share a bit.
#[derive(Clone, Copy, PartialEq)]
pub struct Blanks(u8);

impl Blanks {
    pub const NONE: Self = Self(0);

    fn of(character: char) -> Self {
        let bit = COMMON.iter().position(|&it| it == character).unwrap_or(COMMON.len());
        Self(u8::from(character.is_whitespace()) << bit)
    }

    /// Its first character, if that is white space.
    pub fn of_literal(text: &str) -> Self {
        text.chars().next().map_or(Self::NONE, Self::of)
    }

    pub fn of_class(class: &ClassUnicode) -> Self {
        let rare = ['\u{85}', '\u{A0}', '\u{1680}', '\u{2028}', '\u{2029}', '\u{202F}', '\u{205F}'];
        let all = ('\t'..='\r').chain([' ', LAST]).chain(rare).chain('\u{2000}'..='\u{200A}');
        all.filter(|&it| class_contains(class, it)).map(Self::of).fold(Self::NONE, Self::or)
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    fn has(self, character: char) -> bool {
        self.0 & Self::of(character).0 != 0
    }

    /// The lines that a grammar needs if its tokens can start with these.
    pub fn settings(self) -> Vec<String> {
        if self == Self::NONE {
            return Vec::new();
        }
        if self.has(' ') {
            // Such a grammar is written character by character, so its tokens overlap.
            let reason = "// The rules say where white space may stand.";
            return [reason, "#![no_skip]", "#![contextual]"].map(str::to_owned).into();
        }
        let skipped = COMMON.into_iter().filter(|&it| !self.has(it));
        vec![format!(
            "skip r\"[{}]+\";",
            skipped.flat_map(char::escape_default).collect::<String>()
        )]
    }
}
