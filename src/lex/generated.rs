//! What a generated lexer provides, and the small routines that it is made of.

use core::ops::ControlFlow::{Break, Continue};

use super::memo::STRIDE;
use super::vector::pass_two_words;
use super::{Automaton, pass_while};
use crate::source::{INVALID, TokenKind};

/// What stands at some place: a [`TokenKind`], skipped text, or one of the constants below.
pub type Label = u16;

/// Skipped text. The labels just above are those of the `skip`s that have `#[scan]`.
pub const SKIP: Label = 0x8000;

/// A byte that is skipped whatever follows it.
pub const BLANK: Label = INVALID - 1;

/// A byte that does not tell by itself what it starts.
pub const SHARED: Label = INVALID - 2;

/// The generated code leaves this token to the tables.
pub const UNDECIDED: Label = INVALID - 3;

/// The function in `#[scan(path)]`.
pub type Scan = fn(&str, &str) -> Option<usize>;

/// The lexer of one grammar. Its functions depend on nothing but their arguments, so that a
/// [`Cursor`](super::Cursor) can stay in registers while they run.
pub trait Lexer {
    /// The same tokens as tables.
    const AUTOMATON: &'static Automaton;

    /// For each byte: the only token that can start with it, or [`BLANK`], [`SHARED`] or `INVALID`.
    /// The entry for 0xFF, which [`byte_at`] gives at the end of input, is `END`.
    const FIRST: &'static [Label; 256];

    /// How the second byte corrects [`FIRST`](Self::FIRST), if it ever does.
    const PAIRS: Option<&'static Pairs> = None;

    /// Whether [`longest`](Self::longest) may give [`UNDECIDED`].
    const USES_TABLES: bool;

    /// Whether the parser takes tokens in so few places that each can pass blanks by itself.
    const IS_SMALL: bool;

    /// The end of the run of [`BLANK`] bytes whose first is at `start`.
    fn blanks_end(bytes: &[u8], start: usize) -> usize;

    /// What matches at a [`SHARED`] byte, and where it ends. All skipped text is [`SKIP`].
    fn longest(input: &str, start: usize) -> (Label, usize);

    /// The end of the `kind` token at `start`, or `None` if its first byte promised too much.
    /// `known_end` is past `start` exactly if [`longest`](Self::longest) found the token.
    fn token_end(kind: TokenKind, input: &str, start: usize, known_end: usize) -> Option<usize>;
}

/// The tokens that two bytes tell apart, such as `<`, `<=` and `<<`.
pub struct Pairs {
    /// For each byte, its row as the first in the high half, and its column as the second in the low.
    pub places: [u8; 256],
    /// By row and column, the bits to flip in the first byte's label.
    pub changes: [Label; 256],
}

impl Pairs {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn change(&self, first: u8, second: u8) -> Label {
        self.changes
            [(self.places[first as usize] & 0xF0 | self.places[second as usize] & 0x0F) as usize]
    }
}

/// The byte at `position`. Past the end it is 0xFF, which UTF-8 never holds.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_at(bytes: &[u8], position: usize) -> u8 {
    if position < bytes.len() { bytes[position] } else { past_the_end() }
}

/// Being cold, this keeps the end of input off the straight path.
#[cold]
#[inline]
fn past_the_end() -> u8 {
    0xFF
}

/// The length of the character, not ASCII, that starts at `position`.
#[inline]
pub fn char_width(bytes: &[u8], position: usize) -> usize {
    byte_at(bytes, position).leading_ones() as usize
}

/// The end of `literal`, if it stands at `start`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pass_literal<const N: usize>(input: &str, start: usize, literal: &[u8; N]) -> Option<usize> {
    (input.as_bytes().get(start..)?.first_chunk()? == literal).then_some(start + N)
}

/// [`Lexer::blanks_end`], where `BLANKS` has a bit for each blank byte.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pass_blanks<const BLANKS: u128>(bytes: &[u8], start: usize) -> usize {
    let highest = const { (u128::BITS - BLANKS.leading_zeros()).saturating_sub(1) };
    let is_past = |position| u32::from(byte_at(bytes, position)) > highest;

    // Most runs are one space, or a line break and then spaces.
    let mut position = start + 1;
    if is_past(position) {
        return position;
    }
    if const { BLANKS >> b' ' & 1 == 1 } {
        match pass_two_words(bytes, position, (b' ', b' ')) {
            Break(end) if is_past(end) => return end,
            Break(further) | Continue(further) => position = further,
        }
    }
    pass_while::<BLANKS, false>(bytes, position)
}

/// Lets `scan` extend the match of `start..end`, and gives the result the `label`.
#[inline]
pub fn pass_scanned(
    scan: Scan,
    label: Label,
    input: &str,
    start: usize,
    end: usize,
) -> (Label, usize) {
    let (matched, rest) = (&input[start..end], &input[end..]);
    match scan(matched, rest) {
        Some(more) if rest.is_char_boundary(more) => (label, end + more),
        _ => (INVALID, end),
    }
}

/// The end of a match, unless it is invalid.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn end_of((label, end): (Label, usize)) -> Option<usize> {
    if label == INVALID { None } else { Some(end) }
}

/// Returns from `position` to the `last` match. Going far back again and again would take quadratic
/// time, so that is left to the tables, which remember where they failed.
#[inline]
pub fn fall_back(last: (Label, usize), position: usize) -> (Label, usize) {
    if position - last.1 > STRIDE { (UNDECIDED, position) } else { last }
}

/// `text` in ASCII lower case, or nothing if `buffer` is too short for it.
#[inline]
pub fn lowercase<'buffer>(text: &[u8], buffer: &'buffer mut [u8]) -> &'buffer [u8] {
    let Some(lower) = buffer.get_mut(..text.len()) else { return &[] };
    for (lower, byte) in lower.iter_mut().zip(text) {
        *lower = byte.to_ascii_lowercase();
    }
    lower
}
