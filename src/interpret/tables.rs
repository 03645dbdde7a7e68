//! A grammar as data, and the questions that the interpreter asks of it.
//!
//! The `ll1-tables` crate documents each record, and decodes it.

use alloc::vec;
use alloc::vec::Vec;
use core::iter;
use core::ops::Range;

use ll1_tables::{
    CellChoice, CellRecord, Context, Contexts, END, EntryPointRecord, Follow, InstructionIndex,
    InstructionRecord, NonterminalIndex, NonterminalRecord, ProductionIndex, ProductionRecord,
    RowStart, RuleNames, Sections, TokenKind, TokenRecord, Word,
};

/// The tables of one grammar.
pub struct Tables {
    sections: Sections<&'static [Word]>,
    token_names: &'static [&'static str],
    /// How many tokens after the next a decision may read. It is 0 without `#[lookahead]`.
    pub(crate) max_peek: usize,
    contexts: Option<&'static Contexts>,
    /// `None` if no rule has a `#[name]`.
    pub(crate) rule_names: Option<&'static RuleNames>,
}

/// A symbol on the right-hand side of a production, as `GRAMMAR` lists it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableSymbol {
    Token(TokenKind),
    Nonterminal(NonterminalIndex),
}

impl Tables {
    /// Takes the bytes of each of the [`Sections`], and what errors call each kind of token.
    pub const fn new(
        sections: [&'static [u8]; 6],
        token_names: &'static [&'static str],
        max_peek: usize,
    ) -> Self {
        Self {
            sections: Sections::from_array(sections),
            token_names,
            max_peek,
            contexts: None,
            rule_names: None,
        }
    }

    /// The same, for a grammar that has more than one context.
    pub const fn with_contexts(self, contexts: &'static Contexts) -> Self {
        Self { contexts: Some(contexts), ..self }
    }

    /// The same, for a grammar in which some rule has a `#[name]`.
    pub const fn with_rule_names(self, names: &'static RuleNames) -> Self {
        Self { rule_names: Some(names), ..self }
    }

    #[inline]
    pub(crate) fn has_contexts(&self) -> bool {
        self.contexts.is_some()
    }

    /// The context in front of an instruction of a production that has this follow.
    #[inline]
    pub(crate) fn context_at(&self, position: InstructionIndex, follow: Follow) -> Context {
        self.contexts.map_or(0, |contexts| contexts.context_at(position, follow))
    }

    /// The follow for the call at `position`, in a production that has this follow.
    #[inline]
    pub(crate) fn follow_of_call(&self, position: InstructionIndex, follow: Follow) -> Follow {
        self.contexts.map_or(0, |contexts| contexts.follow_of_call(position, follow))
    }

    /// The context of the token that is looked up in `row`, by a nonterminal that has this follow.
    pub(crate) fn context_of_peek(&self, row: RowStart, follow: Follow) -> Context {
        self.contexts.map_or(0, |contexts| contexts.context_of_peek(row, follow))
    }

    /// Where the instructions start that call an entry point and then read [`END`].
    pub(crate) fn entry_point(&self, entry: usize) -> InstructionIndex {
        EntryPointRecord::decode(self.sections.entry_points[entry]).start
    }

    pub(crate) fn entry_points(&self) -> impl Iterator<Item = InstructionIndex> {
        self.sections.entry_points.iter().map(|&word| EntryPointRecord::decode(word).start)
    }

    #[inline]
    pub(crate) fn instruction(&self, position: InstructionIndex) -> InstructionRecord {
        InstructionRecord::decode(self.sections.instructions[position as usize])
    }

    /// The symbols from `start` to the end of its production, each with its position.
    pub(crate) fn symbols_from(
        &self,
        start: InstructionIndex,
    ) -> impl Iterator<Item = (InstructionIndex, TableSymbol)> {
        let mut next = start;
        iter::from_fn(move || {
            let position = next;
            // An `Enter` and the call after it are one symbol.
            if let InstructionRecord::Enter { .. } = self.instruction(next) {
                next += 1;
            }
            let symbol = match self.instruction(next) {
                InstructionRecord::Token { kind, .. } => TableSymbol::Token(kind),
                InstructionRecord::Call { shown, .. } => TableSymbol::Nonterminal(shown),
                _ => return None,
            };
            next += 1;
            Some((position, symbol))
        })
    }

    /// Whether a symbol can start with a token.
    pub(crate) fn can_start_with(&self, symbol: TableSymbol, kind: TokenKind) -> bool {
        let mut pending = vec![symbol];
        let mut seen = Vec::new();
        while let Some(symbol) = pending.pop() {
            let nonterminal = match symbol {
                TableSymbol::Token(wanted) if wanted == kind => return true,
                TableSymbol::Nonterminal(id) if !seen.contains(&id) => {
                    seen.push(id);
                    self.nonterminal(id)
                }
                _ => continue,
            };
            if self.choice(nonterminal.row, kind).is_some() {
                return true;
            }
            // The row leaves out the tokens that start the default production. That can be empty, so
            // any of its symbols can come first.
            if let Some(default) = nonterminal.default {
                let symbols = self.symbols_from(self.production(default).start);
                pending.extend(symbols.map(|(_, symbol)| symbol));
            }
        }
        false
    }

    #[inline]
    pub(crate) fn production(&self, id: ProductionIndex) -> ProductionRecord {
        ProductionRecord::decode(self.sections.productions[id.0])
    }

    pub(crate) fn productions(&self) -> impl Iterator<Item = ProductionRecord> {
        self.sections.productions.iter().copied().map(ProductionRecord::decode)
    }

    #[inline]
    pub(crate) fn nonterminal(&self, id: NonterminalIndex) -> NonterminalRecord {
        NonterminalRecord::decode(self.sections.nonterminals[id.0])
    }

    pub(crate) fn nonterminal_count(&self) -> usize {
        self.sections.nonterminals.len()
    }

    /// What a row of the parse table holds for a token.
    #[inline]
    pub(crate) fn choice(&self, row: RowStart, kind: TokenKind) -> Option<CellChoice> {
        match CellRecord::decode(*self.sections.cells.get(row.0 + kind as usize)?) {
            // Rows overlap, so a cell for another token is part of another row.
            Some(cell) if cell.kind == kind => Some(cell.choice),
            _ => None,
        }
    }

    /// Every kind of token, from [`END`].
    pub(crate) fn kinds(&self) -> Range<TokenKind> {
        END..self.sections.tokens.len() as TokenKind
    }

    /// Every kind of token, in order of name.
    pub(crate) fn kinds_by_name(&self) -> impl Iterator<Item = TokenKind> + Clone {
        self.sections.tokens.iter().map(|&word| TokenRecord::decode(word).kind_by_name)
    }

    /// What part a token plays in the grammar. `INVALID` plays none.
    #[inline]
    pub(crate) fn token(&self, kind: TokenKind) -> TokenRecord {
        let word = self.sections.tokens.get(usize::from(kind));
        word.copied().map(TokenRecord::decode).unwrap_or_default()
    }

    /// What errors call a token.
    pub(crate) fn token_name(&self, kind: TokenKind) -> &'static str {
        self.token_names.get(usize::from(kind)).unwrap_or(&"token")
    }
}
