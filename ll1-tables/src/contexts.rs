//! The tables of a lexer whose tokens depend on where the parser stands.
//!
//! A *context* is a set of tokens that compete for the next piece of text. What can come next depends
//! on the place in a production, and near its end also on the callers. So each call is handed a
//! *follow*: a number that stands for the tokens which can come after it. A [`Selector`] turns the
//! follow into a context, or into the follow of a further call.

use crate::{InstructionIndex, Label, LexerState, Pairs, RowStart, TokenKind, Word};

/// The number of a context.
pub type Context = u16;

/// In place of a context where the parser's state is not known, as after an error. Text is skipped,
/// and all tokens compete that are not raw.
pub const ANYWHERE: Context = Context::MAX;

/// The number of a follow. That of an entry point is 0.
pub type Follow = u16;

/// What a grammar with `#![contextual]` or `#[except]` needs besides its
/// [`Automaton`](crate::Automaton), which then has a start state for each regex and one for all
/// literals.
pub struct Contexts {
    /// The first bytes of tokens, for the generated code.
    pub modes: &'static [Mode],
    /// For each context, its position in `modes`.
    pub mode_of: &'static [u8],
    /// The tokens of each context, as a [`KindSet`] of `set_length` bytes. The bit of `END`, which is
    /// never read from the text, says instead whether text is skipped.
    pub sets: &'static [u8],
    /// The length of each of the `sets`.
    pub set_length: usize,
    /// The tokens that have `#[raw]`.
    pub raw: KindSet<'static>,
    /// The literals that do not match in front of a letter, a digit or `_`.
    pub keywords: KindSet<'static>,
    /// The state from which the automaton reads all the literals.
    pub literals: LexerState,
    /// Each regex with its start state. Of two that match equally far, the earlier wins.
    pub regexes: &'static [(Label, LexerState)],
    /// What [`Selector::Row`] points into, as little-endian `u16`s.
    pub rows: &'static [u8],
    /// An [`InstructionContext`] for each instruction; or none at all, if there is only one context.
    pub instructions: &'static [u8],
    /// A [`PeekContext`] for each row of the parse table that is for a token after the next, in order.
    pub peeks: &'static [u8],
}

/// How the generated code begins to read a token. Contexts share a mode if none of them has a token
/// that could take text from a token of another.
pub struct Mode {
    /// For each byte: the only token that can start with it, or else `BLANK`, `SHARED` or `INVALID`.
    pub first: [Label; 256],
    /// How the second byte corrects `first`.
    pub pairs: Pairs,
    /// For each `SHARED` byte, the way into the code that finds the longest match.
    pub entrances: [u16; 256],
}

/// A set of tokens. It holds the kind `k` as bit `k % 8` of byte `k / 8`.
#[derive(Clone, Copy)]
pub struct KindSet<'a>(pub &'a [u8]);

impl KindSet<'_> {
    /// The byte that holds a kind, and its bit there.
    pub fn locate(kind: TokenKind) -> (usize, u8) {
        (usize::from(kind / 8), 1 << (kind % 8))
    }

    /// Whether it holds the kind.
    #[inline(always)]
    pub fn contains(self, kind: TokenKind) -> bool {
        matches!(self.0.get(kind as usize / 8), Some(bits) if bits >> (kind % 8) & 1 == 1)
    }
}

/// How a context, or the follow of a call, depends on the follow of the production that it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selector {
    /// It is always this.
    Constant(u16),
    /// It is that follow itself.
    Same,
    /// It stands in [`Contexts::rows`], as far after this index as the follow says.
    Row(u32),
}

/// What an instruction has to do with contexts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InstructionContext {
    /// The context of the next token, when this instruction is the next.
    pub context: Selector,
    /// If it is a call, the follow to hand on.
    pub follow: Selector,
}

/// The context of a token that `#[lookahead]` peeks at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PeekContext {
    /// The row in which the token is looked up.
    pub row: RowStart,
    /// It is applied to the follow of the nonterminal that decides.
    pub context: Selector,
}

impl Contexts {
    /// The mode of a context.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mode(&self, context: Context) -> &'static Mode {
        &self.modes[self.mode_of[context as usize] as usize]
    }

    /// Whether a token competes in a context.
    #[inline]
    pub fn allows(&self, context: Context, kind: TokenKind) -> bool {
        match context {
            ANYWHERE => !self.raw.contains(kind),
            _ => self.tokens(context).contains(kind),
        }
    }

    /// The tokens of a context that is not [`ANYWHERE`].
    #[inline]
    pub fn tokens(&self, context: Context) -> KindSet<'static> {
        KindSet(&self.sets[context as usize * self.set_length..])
    }

    /// Whether text is skipped in a context.
    #[inline]
    pub fn skips(&self, context: Context) -> bool {
        self.allows(context, crate::END)
    }

    /// The value of a [`Selector::Row`].
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn look_up(&self, row: u32, follow: Follow) -> u16 {
        u16::from_le_bytes(self.rows.as_chunks().0[row as usize + follow as usize])
    }

    /// The context in front of an instruction of a production that has this follow.
    pub fn context_at(&self, position: InstructionIndex, follow: Follow) -> Context {
        self.instruction(position).map_or(0, |record| self.select(record.context, follow))
    }

    /// The follow for the call at `position`, in a production that has this follow.
    pub fn follow_of_call(&self, position: InstructionIndex, follow: Follow) -> Follow {
        self.instruction(position).map_or(0, |record| self.select(record.follow, follow))
    }

    /// The context of the token that is looked up in `row`, by a nonterminal that has this follow.
    pub fn context_of_peek(&self, row: RowStart, follow: Follow) -> Context {
        let peeks = self.peeks.as_chunks().0;
        let found = peeks.binary_search_by_key(&row.0, |&word| PeekContext::decode(word).row.0);
        found.map_or(0, |index| self.select(PeekContext::decode(peeks[index]).context, follow))
    }

    fn instruction(&self, position: InstructionIndex) -> Option<InstructionContext> {
        self.instructions
            .as_chunks()
            .0
            .get(position as usize)
            .copied()
            .map(InstructionContext::decode)
    }

    fn select(&self, selector: Selector, follow: Follow) -> u16 {
        match selector {
            Selector::Constant(value) => value,
            Selector::Same => follow,
            Selector::Row(row) => self.look_up(row, follow),
        }
    }
}

impl Selector {
    const SAME: u32 = 1 << 16;
    const FIRST_ROW: u32 = Self::SAME + 1;

    fn encode(self) -> u32 {
        match self {
            Self::Constant(value) => value.into(),
            Self::Same => Self::SAME,
            Self::Row(row) => Self::FIRST_ROW + row,
        }
    }

    fn decode(number: u32) -> Self {
        match number {
            ..Self::SAME => Self::Constant(number as u16),
            Self::SAME => Self::Same,
            _ => Self::Row(number - Self::FIRST_ROW),
        }
    }
}

impl InstructionContext {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        join(self.context.encode(), self.follow.encode())
    }

    fn decode(word: Word) -> Self {
        let (context, follow) = split(word);
        Self { context: Selector::decode(context), follow: Selector::decode(follow) }
    }
}

impl PeekContext {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        join(self.row.0 as u32, self.context.encode())
    }

    fn decode(word: Word) -> Self {
        let (row, context) = split(word);
        Self { row: RowStart(row as usize), context: Selector::decode(context) }
    }
}

fn join(low: u32, high: u32) -> Word {
    (u64::from(high) << 32 | u64::from(low)).to_le_bytes()
}

fn split(word: Word) -> (u32, u32) {
    let bits = u64::from_le_bytes(word);
    (bits as u32, (bits >> 32) as u32)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn records_read_back() {
        let selectors = [
            Selector::Constant(0),
            Selector::Constant(u16::MAX),
            Selector::Same,
            Selector::Row(0),
            Selector::Row(1 << 24),
        ];
        for context in selectors {
            let peek = PeekContext { row: RowStart(1 << 30), context };
            assert_eq!(PeekContext::decode(peek.encode()), peek);
            for follow in selectors {
                let record = InstructionContext { context, follow };
                assert_eq!(InstructionContext::decode(record.encode()), record);
            }
        }
    }
}
