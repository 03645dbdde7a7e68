//! All characters, divided into *classes* within which no pattern tells one from another.
//!
//! The patterns `[a-z]+` and `"if"` make four classes: `i`, `f`, the other small letters, and
//! everything else.

use ll1_core::index::IdVec;
use ll1_core::index_type;

index_type! {
    /// Classes are numbered in the order of their first characters, so every class that has an
    /// ASCII character is below 128.
    pub struct ClassId;
}

/// A set of ASCII characters: bit `n` stands for the character with the code `n`.
pub type AsciiSet = u128;

/// The classes, and how to find that of a character.
pub struct Alphabet {
    pub classes: IdVec<ClassId, Class>,
    /// The class of each of the 128 ASCII characters.
    pub ascii: Vec<ClassId>,
    /// The remaining characters as ascending ranges: the first character of each, and its class. A
    /// range ends where the next begins.
    pub ranges: Vec<(char, ClassId)>,
}

/// What a class holds.
#[derive(Default)]
pub struct Class {
    pub ascii: AsciiSet,
    pub has_non_ascii: bool,
}
