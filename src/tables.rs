//! A grammar as data, for the interpreter. The macro's `tables` module writes what this one reads.

use alloc::vec::Vec;

use crate::source::{END, TokenKind};

/// A rank among the precedences of one rule, from 1.
pub(crate) type Level = u16;

/// An index into the steps of all productions.
pub(crate) type Position = u32;

/// Holds [`Step::Leave`].
pub(crate) const LEAVE: Position = 0;

/// The tables of one grammar.
pub struct Tables {
    entries: Records,
    steps: Records,
    productions: Records,
    nonterminals: Records,
    cells: Records,
    tokens: Records,
    token_names: &'static [&'static str],
    /// How many tokens after the next a decision may read.
    pub(crate) reach: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct NonterminalId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ProductionId(pub usize);

/// The choices for one token of a decision.
#[derive(Clone, Copy)]
pub(crate) struct Row(usize);

#[derive(Clone, Copy)]
pub(crate) enum Step {
    /// Ends a production.
    Return,
    /// Ends a rule that has a stand-in.
    Leave,
    /// Reads a token. If that opens a bracket, `closer` is not [`END`].
    Token { kind: TokenKind, closer: TokenKind },
    /// Begins a rule that has a stand-in. The next step calls it, and this one saves the place after.
    Enter { rule: NonterminalId, is_last: bool },
    /// `shown` is what `GRAMMAR` has here.
    Call { callee: NonterminalId, floor: Floor, is_last: bool, shown: NonterminalId },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Symbol {
    Token(TokenKind),
    Nonterminal(NonterminalId),
}

/// The lowest level of operator that a call may take.
#[derive(Clone, Copy)]
pub(crate) enum Floor {
    Lowest,
    Operand(Level),
    Inherited { banned: Level },
}

#[derive(Clone, Copy)]
pub(crate) struct Production {
    pub start: Position,
    /// 0 unless it is a binary or postfix operator.
    pub level: Level,
    pub non_associative: bool,
    pub nonterminal: NonterminalId,
}

#[derive(Clone, Copy)]
pub(crate) struct Nonterminal {
    pub row: Row,
    /// The production that can be empty, taken for any token that the row lacks.
    pub default: Option<ProductionId>,
}

#[derive(Clone, Copy)]
pub(crate) enum Choice {
    Take(ProductionId),
    /// The token after this one decides.
    Peek(Row),
}

/// What part a token plays in the grammar.
#[derive(Clone, Copy)]
pub(crate) struct Traits {
    /// What closes it, if it opens a bracket anywhere.
    pub closer: Option<TokenKind>,
    pub is_closer: bool,
    /// Whether it ends things as `;` does.
    pub is_terminator: bool,
}

impl Tables {
    /// Takes the tables in the order of the fields.
    pub const fn new(
        [entries, steps, productions, nonterminals, cells, tokens]: [&'static [u8]; 6],
        token_names: &'static [&'static str],
        reach: usize,
    ) -> Self {
        Self {
            entries: entries.as_chunks().0,
            steps: steps.as_chunks().0,
            productions: productions.as_chunks().0,
            nonterminals: nonterminals.as_chunks().0,
            cells: cells.as_chunks().0,
            tokens: tokens.as_chunks().0,
            token_names,
            reach,
        }
    }

    /// Steps that call an entry point and then read [`END`].
    pub(crate) fn entry(&self, entry: usize) -> Position {
        u64::from_le_bytes(self.entries[entry]) as Position
    }

    pub(crate) fn entry_count(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    pub(crate) fn step(&self, position: Position) -> Step {
        let record = u64::from_le_bytes(self.steps[position as usize]);
        let (is_last, target) = (record & 8 != 0, bits(record, 4, 22));
        let operand = (record >> 26) as u16;
        let floor = match record & 7 {
            0 => return Step::Return,
            1 => return Step::Leave,
            2 => return Step::Token { kind: target as TokenKind, closer: operand },
            3 => return Step::Enter { rule: NonterminalId(target), is_last },
            4 => Floor::Lowest,
            5 => Floor::Operand(operand),
            _ => Floor::Inherited { banned: operand },
        };
        let shown = NonterminalId(bits(record, 42, 22));
        Step::Call { callee: NonterminalId(target), floor, is_last, shown }
    }

    /// The positions of the symbols from `start` to the end of its production.
    pub(crate) fn symbols_from(&self, start: Position) -> impl Iterator<Item = Position> {
        let mut next = start;
        core::iter::from_fn(move || {
            let position = next;
            next += match self.step(position) {
                Step::Return | Step::Leave => return None,
                Step::Enter { .. } => 2,
                Step::Token { .. } | Step::Call { .. } => 1,
            };
            Some(position)
        })
    }

    /// The symbol at one of those positions, as `GRAMMAR` has it.
    pub(crate) fn symbol(&self, position: Position) -> Symbol {
        match self.step(position) {
            Step::Token { kind, .. } => Symbol::Token(kind),
            Step::Call { shown, .. } => Symbol::Nonterminal(shown),
            Step::Enter { .. } => self.symbol(position + 1),
            Step::Return | Step::Leave => unreachable!("the end of a production is no symbol"),
        }
    }

    /// Whether a symbol can start with a token.
    pub(crate) fn starts(&self, symbol: Symbol, kind: TokenKind) -> bool {
        let mut pending = alloc::vec![symbol];
        let mut seen = Vec::new();
        while let Some(symbol) = pending.pop() {
            let nonterminal = match symbol {
                Symbol::Token(wanted) if wanted == kind => return true,
                Symbol::Nonterminal(id) if !seen.contains(&id) => {
                    seen.push(id);
                    self.nonterminal(id)
                }
                _ => continue,
            };
            if self.choice(nonterminal.row, kind).is_some() {
                return true;
            }
            // The row leaves out the tokens that start the default.
            if let Some(default) = nonterminal.default {
                let positions = self.symbols_from(self.production(default).start);
                pending.extend(positions.map(|position| self.symbol(position)));
            }
        }
        false
    }

    #[inline]
    pub(crate) fn production(&self, id: ProductionId) -> Production {
        let record = u64::from_le_bytes(self.productions[id.0]);
        Production {
            start: bits(record, 0, 25) as Position,
            level: (record >> 25) as Level,
            non_associative: record >> 41 & 1 != 0,
            nonterminal: NonterminalId(bits(record, 42, 22)),
        }
    }

    pub(crate) fn productions(&self) -> impl Iterator<Item = ProductionId> + use<> {
        (0..self.productions.len()).map(ProductionId)
    }

    #[inline]
    pub(crate) fn nonterminal(&self, id: NonterminalId) -> Nonterminal {
        let record = u64::from_le_bytes(self.nonterminals[id.0]);
        let default = (record >> 32) as usize;
        Nonterminal {
            row: Row(record as u32 as usize),
            default: if default == 0 { None } else { Some(ProductionId(default - 1)) },
        }
    }

    pub(crate) fn nonterminal_count(&self) -> usize {
        self.nonterminals.len()
    }

    /// Rows overlap, so each cell says which token it is for.
    #[inline]
    pub(crate) fn choice(&self, row: Row, kind: TokenKind) -> Option<Choice> {
        let record = u64::from_le_bytes(*self.cells.get(row.0 + kind as usize)?);
        let target = (record >> 32) as usize;
        match (record as TokenKind == kind, record >> 16 & 3) {
            (true, 1) => Some(Choice::Take(ProductionId(target))),
            (true, 2) => Some(Choice::Peek(Row(target))),
            _ => None,
        }
    }

    /// Every kind, from [`END`].
    pub(crate) fn kinds(&self) -> core::ops::Range<TokenKind> {
        END..self.tokens.len() as TokenKind
    }

    /// Every kind, in order of name.
    pub(crate) fn kinds_by_name(&self) -> impl Iterator<Item = TokenKind> + use<> {
        self.tokens.iter().map(|&record| u64::from_le_bytes(record) as TokenKind)
    }

    pub(crate) fn traits(&self, kind: TokenKind) -> Traits {
        let record = self.tokens.get(kind as usize).map_or(0, |&record| u64::from_le_bytes(record));
        Traits {
            closer: Some((record >> 16) as TokenKind).filter(|&closer| closer != END),
            is_closer: record >> 32 & 1 != 0,
            is_terminator: record >> 33 & 1 != 0,
        }
    }

    /// What errors call a token.
    pub(crate) fn name(&self, kind: TokenKind) -> &'static str {
        self.token_names.get(kind as usize).unwrap_or(&"token")
    }
}

/// Little-endian words, from a byte string: that is the cheapest data for rustc to compile.
type Records = &'static [[u8; 8]];

#[inline(always)]
const fn bits(record: u64, from: u32, count: u32) -> usize {
    (record >> from & ((1 << count) - 1)) as usize
}
