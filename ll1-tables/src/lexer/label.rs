//! The numbers by which a lexer says what it has found.

use crate::kind::INVALID;

/// What a lexer finds at some offset. It is a [`TokenKind`](crate::TokenKind) with more values:
///
/// | Value | Meaning |
/// | --- | --- |
/// | 0 | [`END`](crate::END) |
/// | 1 to 0x7FFF | A token of the grammar |
/// | 0x8000 | [`SKIP`] |
/// | 0x8001 to 0xFFFB | A `skip` that has `#[scan]` or a name |
/// | 0xFFFC to 0xFFFF | [`UNDECIDED`], [`SHARED`], [`BLANK`] and [`INVALID`] |
///
/// So one comparison, `label < SKIP`, tells whether a parser can use the label as it is.
pub type Label = u16;

/// Skipped text. The labels just above are those of the `skip`s that have `#[scan]`.
pub const SKIP: Label = 0x8000;

/// The generated code gives up on this token, and leaves it to the [`Automaton`](crate::Automaton).
pub const UNDECIDED: Label = INVALID - 3;

/// In an automaton's tables, a match that `#[except]` rules out. The tables leave nothing undecided,
/// so that number is free there.
pub const EXCEPTED: Label = UNDECIDED;

/// A byte that does not tell by itself what it starts, as `/` may start a division or a comment.
pub const SHARED: Label = INVALID - 2;

/// A byte that is skipped whatever follows it, as a space usually is.
pub const BLANK: Label = INVALID - 1;

/// In an automaton's tables, a state without a label. No pattern matches the end of input, so the
/// number of [`END`](crate::END) is free there.
pub const NO_LABEL: Label = 0;

/// The byte that a generated lexer reads past the end of input. UTF-8 never holds it, so a table that
/// is indexed by byte can give it the label [`END`](crate::END).
pub const END_BYTE: u8 = 0xFF;
