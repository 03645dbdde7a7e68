//! What a generated lexer provides, and the small routines that it is made of.

use core::ops::ControlFlow::{Break, Continue};

use ll1_tables::{
    Automaton, Context, Contexts, END_BYTE, INVALID, Label, Pairs, Scan, TokenKind, UNDECIDED,
};

use super::memo::STRIDE;
use super::vector::{pass_two_words, pass_while};

/// The lexer of one grammar. Its functions depend on nothing but their arguments, so that a
/// [`Cursor`](super::Cursor) can stay in registers while they run.
pub trait Lexer {
    /// The same tokens as tables.
    const AUTOMATON: &'static Automaton;

    /// Set if the tokens depend on their context. [`FIRST`](Self::FIRST), [`PAIRS`](Self::PAIRS) and
    /// [`longest`](Self::longest) are then those of context 0.
    const CONTEXTS: Option<&'static Contexts> = None;

    /// Whether a token that was peeked at must not be read again when it becomes the next. By then
    /// the parser has made a choice, and its context may have lost the token that won.
    const KEEPS_PEEKED: bool = false;

    /// For each byte: the only token that can start with it, or else `BLANK`, `SHARED` or
    /// `INVALID`. The label of [`END_BYTE`] is `END`.
    const FIRST: &'static [Label; 256];

    /// How the second byte corrects [`FIRST`](Self::FIRST), if it ever does.
    const PAIRS: Option<&'static Pairs> = None;

    /// Whether [`longest`](Self::longest) may give [`UNDECIDED`], and so leave a token to the
    /// automaton.
    const USES_TABLES: bool;

    /// Whether the parser takes tokens in so few places that the code to pass blanks is inlined in
    /// each.
    const IS_SMALL: bool;

    /// The end of the run of `BLANK` bytes whose first is at `start`.
    fn blanks_end(bytes: &[u8], start: usize) -> usize;

    /// The longest match at a `SHARED` byte, and where it ends. All skipped text has the label `SKIP`.
    fn longest(input: &str, start: usize) -> (Label, usize);

    /// The same in any context. It may give [`UNDECIDED`] for a keyword or an excepted word.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn longest_in(input: &str, start: usize, _context: Context) -> (Label, usize) {
        Self::longest(input, start)
    }

    /// The end of the `kind` token at `start`, or `None` if no such token is there after all. The
    /// kind may have been guessed from the first byte: only `true` starts with `t` in JSON, but
    /// `trap` is no token.
    ///
    /// If [`longest`](Self::longest) has read the token, `known_end` is its end; if not, at most
    /// `start`.
    fn token_end(kind: TokenKind, input: &str, start: usize, known_end: usize) -> Option<usize>;
}

/// The byte at `position`, or [`END_BYTE`] past the end.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn byte_at(bytes: &[u8], position: usize) -> u8 {
    if position < bytes.len() { bytes[position] } else { past_the_end() }
}

/// A cold function, so that the optimiser lays out the end of input as the unlikely branch.
#[cold]
#[inline]
fn past_the_end() -> u8 {
    END_BYTE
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
    // A byte above the highest blank is certainly none, which takes only one comparison to see.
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

/// Lets `scan` extend the match of `start..end`. Gives `label` and the new end, or else [`INVALID`].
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

/// Gives the `last` match, when reading on to `position` has found no longer one.
///
/// Going far back again and again would take quadratic time. So then the result is [`UNDECIDED`],
/// which leaves the token to the automaton, whose memo remembers where it has failed.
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

/// Whether the character at `position` could not continue a name, or the input ends there.
#[inline]
pub(super) fn ends_word(input: &str, position: usize) -> bool {
    !(MAY_CONTINUE_NAME[usize::from(byte_at(input.as_bytes(), position))]
        && continues_name(input, position))
}

/// It is out of line so that the parser, into which [`ends_word`] is inlined, stays small.
#[cold]
#[inline(never)]
fn continues_name(input: &str, position: usize) -> bool {
    input[position..].starts_with(unicode_ident::is_xid_continue)
}

/// For each byte, whether a character that starts with it may continue a name.
static MAY_CONTINUE_NAME: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0;
    while byte < END_BYTE {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_' || !byte.is_ascii();
        byte += 1;
    }
    table
};

/// The end of a keyword, unless the word goes on after it.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn whole_word(input: &str, end: Option<usize>) -> Option<usize> {
    end.filter(|&end| ends_word(input, end))
}

/// Whether text that spells a keyword and ends at `end` is that keyword, in this context.
#[inline]
pub fn keyword_stands(
    contexts: &Contexts,
    context: Context,
    keyword: TokenKind,
    input: &str,
    end: usize,
) -> bool {
    contexts.tokens(context).contains(keyword)
        && (ends_word(input, end) || !contexts.keywords.contains(keyword))
}
