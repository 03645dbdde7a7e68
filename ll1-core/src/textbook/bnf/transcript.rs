//! How each part of a grammar was typed, and where. The command needs it; it may change in any release.

use std::ops::Range;

/// Bytes of the text, counted from after its byte-order mark.
pub type Place = Range<usize>;

/// What a grammar has lost of its text.
#[derive(Clone, Debug)]
pub struct Transcript {
    /// One for each production, in order.
    pub productions: Vec<TypedProduction>,
    /// Each with what it says.
    pub comments: Vec<(Place, String)>,
}

#[derive(Clone, Debug)]
pub struct TypedProduction {
    /// The name of its rule, before the arrow.
    pub head: Place,
    /// The arrow or bar that it follows.
    pub opening: Place,
    pub symbols: Vec<TypedSymbol>,
}

#[derive(Clone, Debug)]
pub struct TypedSymbol {
    /// Without quotes or escapes.
    pub text: String,
    pub place: Place,
    pub form: Form,
    /// Whether it touches what is before it.
    pub is_attached: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// A rule or a declared token.
    Declared,
    Quoted {
        ignores_case: bool,
    },
    /// A `<name>` that has no rule.
    Angle,
    Bare,
}
