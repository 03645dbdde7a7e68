//! The records of entry points, productions, nonterminals, cells and tokens.

use super::index::{InstructionIndex, Level, NonterminalIndex, ProductionIndex, RowStart};
use super::word::{Field, Word};
use crate::kind::{END, TokenKind};

/// A rule from which a parse can start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EntryPointRecord {
    /// The first of some instructions that call the rule and then read [`END`].
    pub start: InstructionIndex,
}

impl EntryPointRecord {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        u64::from(self.start).to_le_bytes()
    }

    /// The record that `word` holds.
    #[inline]
    pub fn decode(word: Word) -> Self {
        Self { start: u64::from_le_bytes(word) as InstructionIndex }
    }
}

/// A production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ProductionRecord {
    /// Its first instruction.
    pub start: InstructionIndex,
    /// Its precedence if it is a binary or postfix operator; otherwise 0.
    pub level: Level,
    /// Whether it is an operator that cannot follow another of its level.
    pub non_associative: bool,
    /// Its left-hand side.
    pub nonterminal: NonterminalIndex,
}

type ProductionStart = Field<0, 25>;
type ProductionLevel = Field<25, 16>;
type ProductionNonAssociative = Field<41, 1>;
type ProductionNonterminal = Field<42, 22>;

impl ProductionRecord {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        let bits = ProductionStart::put(self.start as usize)
            | ProductionLevel::put(self.level.into())
            | ProductionNonAssociative::put(self.non_associative.into())
            | ProductionNonterminal::put(self.nonterminal.0);
        bits.to_le_bytes()
    }

    /// The record that `word` holds.
    #[inline]
    pub fn decode(word: Word) -> Self {
        let bits = u64::from_le_bytes(word);
        Self {
            start: ProductionStart::get(bits) as InstructionIndex,
            level: ProductionLevel::get(bits) as Level,
            non_associative: ProductionNonAssociative::get(bits) != 0,
            nonterminal: NonterminalIndex(ProductionNonterminal::get(bits)),
        }
    }
}

/// How a nonterminal chooses its production.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NonterminalRecord {
    /// The choices for the next token.
    pub row: RowStart,
    /// The production that can be empty, taken for any token that the row lacks.
    pub default: Option<ProductionIndex>,
}

type NonterminalRow = Field<0, 32>;
/// One more than the index, or 0 for none.
type NonterminalDefault = Field<32, 32>;

impl NonterminalRecord {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        let default = self.default.map_or(0, |production| production.0 + 1);
        (NonterminalRow::put(self.row.0) | NonterminalDefault::put(default)).to_le_bytes()
    }

    /// The record that `word` holds.
    #[inline]
    pub fn decode(word: Word) -> Self {
        let bits = u64::from_le_bytes(word);
        let default = match NonterminalDefault::get(bits) {
            0 => None,
            number => Some(ProductionIndex(number - 1)),
        };
        Self { row: RowStart(NonterminalRow::get(bits)), default }
    }
}

/// One cell of the parse table.
///
/// Rows are sparse, so they overlap, each in the gaps of the others. No two start at the same index.
/// So the cell at `row + kind` belongs to that row exactly if it holds that `kind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CellRecord {
    /// The token that it is for.
    pub kind: TokenKind,
    /// What to do on that token.
    pub choice: CellChoice,
}

/// What a decision does on seeing one token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CellChoice {
    /// Takes this production.
    Take(ProductionIndex),
    /// Looks the following token up in this row. Only `#[lookahead]` gives rise to it.
    Peek(RowStart),
}

type CellKind = Field<0, 16>;
type CellTag = Field<16, 2>;
/// The production, or the row.
type CellTarget = Field<32, 32>;

const TAKE: usize = 1;
const PEEK: usize = 2;

impl CellRecord {
    /// A cell that no row uses.
    pub const FREE: Word = [0; 8];

    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        let (tag, target) = match self.choice {
            CellChoice::Take(production) => (TAKE, production.0),
            CellChoice::Peek(row) => (PEEK, row.0),
        };
        (CellKind::put(self.kind.into()) | CellTag::put(tag) | CellTarget::put(target))
            .to_le_bytes()
    }

    /// The record that `word` holds, unless it is [`FREE`](Self::FREE).
    #[inline]
    pub fn decode(word: Word) -> Option<Self> {
        let bits = u64::from_le_bytes(word);
        let choice = match CellTag::get(bits) {
            TAKE => CellChoice::Take(ProductionIndex(CellTarget::get(bits))),
            PEEK => CellChoice::Peek(RowStart(CellTarget::get(bits))),
            _ => return None,
        };
        Some(Self { kind: CellKind::get(bits) as TokenKind, choice })
    }
}

/// What errors and recovery know about one kind of token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct TokenRecord {
    /// Not about this token, but a second table in its spare bits: record `n` holds the kind whose
    /// name comes `n`th in sorted order. Errors list the expected tokens in that order.
    pub kind_by_name: TokenKind,
    /// What closes it, if it opens a bracket anywhere in the grammar.
    pub closer: Option<TokenKind>,
    /// Whether it closes a bracket.
    pub is_closer: bool,
    /// Whether it is a *terminator*: a token that ends things as `;` does, and closes no bracket.
    pub is_terminator: bool,
}

type TokenKindByName = Field<0, 16>;
/// [`END`] for none.
type TokenCloser = Field<16, 16>;
type TokenIsCloser = Field<32, 1>;
type TokenIsTerminator = Field<33, 1>;

impl TokenRecord {
    /// The record as it is emitted.
    pub fn encode(self) -> Word {
        let bits = TokenKindByName::put(self.kind_by_name.into())
            | TokenCloser::put(self.closer.unwrap_or(END).into())
            | TokenIsCloser::put(self.is_closer.into())
            | TokenIsTerminator::put(self.is_terminator.into());
        bits.to_le_bytes()
    }

    /// The record that `word` holds.
    #[inline]
    pub fn decode(word: Word) -> Self {
        let bits = u64::from_le_bytes(word);
        let closer = TokenCloser::get(bits) as TokenKind;
        Self {
            kind_by_name: TokenKindByName::get(bits) as TokenKind,
            closer: (closer != END).then_some(closer),
            is_closer: TokenIsCloser::get(bits) != 0,
            is_terminator: TokenIsTerminator::get(bits) != 0,
        }
    }
}

/// Each test fills one field at a time with its greatest value, so that an overlap would show.
#[cfg(test)]
mod tests {
    use super::*;

    const MAX_32: usize = u32::MAX as usize;

    #[test]
    fn entry_points_read_back_as_they_were_written() {
        let record = EntryPointRecord { start: InstructionIndex::MAX };
        assert_eq!(EntryPointRecord::decode(record.encode()), record);
    }

    #[test]
    fn productions_read_back_as_they_were_written() {
        let nonterminal = NonterminalIndex(0);
        let empty = ProductionRecord { start: 0, level: 0, non_associative: false, nonterminal };
        for record in [
            ProductionRecord { start: (1 << 25) - 1, ..empty },
            ProductionRecord { level: Level::MAX, ..empty },
            ProductionRecord { non_associative: true, ..empty },
            ProductionRecord { nonterminal: NonterminalIndex((1 << 22) - 1), ..empty },
        ] {
            assert_eq!(ProductionRecord::decode(record.encode()), record);
        }
    }

    #[test]
    fn nonterminals_read_back_as_they_were_written() {
        for (row, default) in [(MAX_32, None), (0, Some(0)), (0, Some(MAX_32 - 1))] {
            let (row, default) = (RowStart(row), default.map(ProductionIndex));
            let record = NonterminalRecord { row, default };
            assert_eq!(NonterminalRecord::decode(record.encode()), record);
        }
    }

    #[test]
    fn cells_read_back_as_they_were_written() {
        assert_eq!(CellRecord::decode(CellRecord::FREE), None);
        for (kind, target) in [(END, 0), (TokenKind::MAX, 0), (END, MAX_32)] {
            let (production, row) = (ProductionIndex(target), RowStart(target));
            for choice in [CellChoice::Take(production), CellChoice::Peek(row)] {
                let record = CellRecord { kind, choice };
                assert_eq!(CellRecord::decode(record.encode()), Some(record));
            }
        }
    }

    #[test]
    fn tokens_read_back_as_they_were_written() {
        let empty = TokenRecord::default();
        for record in [
            TokenRecord { kind_by_name: TokenKind::MAX, ..empty },
            TokenRecord { closer: Some(TokenKind::MAX), ..empty },
            TokenRecord { is_closer: true, ..empty },
            TokenRecord { is_terminator: true, ..empty },
        ] {
            assert_eq!(TokenRecord::decode(record.encode()), record);
        }
    }
}
