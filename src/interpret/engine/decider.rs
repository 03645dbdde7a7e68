//! The decisions of `#[lookahead]`, which need more than the next token.

use ll1_tables::{CellChoice, Context, Follow, ProductionIndex, RowStart, TokenKind};

use crate::interpret::tables::Tables;

/// Chooses a production where the next token alone does not.
pub(crate) trait Decider {
    /// `row` holds the choices for the token after the next. `follow` is that of the
    /// nonterminal. `None` if no production fits.
    fn decide(&mut self, tables: &Tables, row: RowStart, follow: Follow)
    -> Option<ProductionIndex>;
}

/// Decides as the generated parser does, by peeking. `kind_at` gives the kind of the token at each
/// distance after the next, which it reads in the given context unless it has been read.
pub(crate) struct PeekDecider<F> {
    kind_at: F,
    /// The greatest distance asked for.
    pub furthest: usize,
}

impl<F: FnMut(usize, Context) -> TokenKind> PeekDecider<F> {
    #[inline]
    pub fn new(kind_at: F) -> Self {
        Self { kind_at, furthest: 0 }
    }
}

impl<F: FnMut(usize, Context) -> TokenKind> Decider for PeekDecider<F> {
    fn decide(
        &mut self,
        tables: &Tables,
        mut row: RowStart,
        follow: Follow,
    ) -> Option<ProductionIndex> {
        let mut distance = 0;
        loop {
            distance += 1;
            self.furthest = self.furthest.max(distance);
            match tables
                .choice(row, (self.kind_at)(distance, tables.context_of_peek(row, follow)))?
            {
                CellChoice::Take(production) => return Some(production),
                CellChoice::Peek(next) => row = next,
            }
        }
    }
}
