//! The value of a token that was read from a text.

use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::ops::Deref;

use super::Span;

/// A token of the input: its text, borrowed, and its place.
///
/// It dereferences to `str`. Tokens compare, order and hash by text alone, so two trees are equal
/// however their inputs were spaced.
#[derive(Clone, Copy)]
pub struct Token<'input> {
    text: &'input str,
    start: usize,
}

impl<'input> Token<'input> {
    /// A token with this text, which starts at the offset `start`. A pass over a tree can so make up a
    /// name, and give it the place that errors about it should point at.
    #[inline]
    pub const fn new(text: &'input str, start: usize) -> Self {
        Self { text, start }
    }

    /// The text, which lives as long as the input.
    #[inline]
    pub const fn text(&self) -> &'input str {
        self.text
    }

    /// Where the token stands in the input.
    #[inline]
    pub const fn span(&self) -> Span {
        Span { start: self.start, end: self.start.saturating_add(self.text.len()) }
    }
}

impl Deref for Token<'_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.text
    }
}

impl AsRef<str> for Token<'_> {
    #[inline]
    fn as_ref(&self) -> &str {
        self.text
    }
}

impl fmt::Debug for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.text, formatter)
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.text, formatter)
    }
}

impl PartialEq<Token<'_>> for Token<'_> {
    #[inline]
    fn eq(&self, other: &Token<'_>) -> bool {
        self.text == other.text
    }
}

impl Eq for Token<'_> {}

impl PartialEq<str> for Token<'_> {
    #[inline]
    fn eq(&self, other: &str) -> bool {
        self.text == other
    }
}

impl PartialEq<&str> for Token<'_> {
    #[inline]
    fn eq(&self, other: &&str) -> bool {
        self.text == *other
    }
}

impl PartialOrd for Token<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Ord for Token<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.text.cmp(other.text)
    }
}

impl Hash for Token<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.text.hash(state);
    }
}

#[cfg(feature = "serde")]
impl serde::Serialize for Token<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.text)
    }
}
