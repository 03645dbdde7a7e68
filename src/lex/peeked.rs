//! The tokens after the next, for `#[lookahead]`.

use ll1_tables::{Context, END, INVALID, TokenKind};

use super::find::{Found, find, first};
use super::generated::Lexer;
use super::memo::Memo;

/// The tokens that `peek` has read ahead. They are kept because any number of rules may end at one
/// offset, and each may peek there. Reading a long token again each time would take quadratic time.
pub(super) struct Peeked {
    /// The start of the first, which is the cursor's next token.
    from: usize,
    kinds: [TokenKind; 4],
    count: usize,
    /// The end of the last.
    end: usize,
    /// The furthest that `end` has been.
    pub horizon: usize,
    /// Filled only under [`Lexer::KEEPS_PEEKED`].
    pub kept: Kept,
}

impl Peeked {
    pub const NONE: Self =
        Self { from: usize::MAX, kinds: [END; 4], count: 0, end: 0, horizon: 0, kept: Kept::NONE };

    /// The kind of the token `distance` after `next`. If it has not been read yet, it is read in
    /// `context`.
    pub fn kind<L: Lexer>(
        &mut self,
        next: Found,
        distance: usize,
        input: &str,
        context: Context,
        memo: &mut Memo,
    ) -> TokenKind {
        if self.from != next.start {
            (self.from, self.count) = (next.start, 0);
            self.push::<L>(input, next);
        }
        while self.count <= distance {
            if let last @ (END | INVALID) = self.kinds[self.count - 1] {
                return last;
            }
            let from = self.end;
            let mut read =
                || find::<L>(input, from, first::<L>(input, from, context), context, memo);
            let found = if L::KEEPS_PEEKED { self.kept.after_or(from, read) } else { read() };
            self.push::<L>(input, found);
        }
        self.kinds[distance]
    }

    /// Reads a token to its end, and appends it.
    fn push<L: Lexer>(&mut self, input: &str, found: Found) {
        let end = L::token_end(found.kind(), input, found.start, found.end());
        self.kinds[self.count] = if end.is_some() { found.kind() } else { INVALID };
        self.count += 1;
        self.end = end.unwrap_or(found.start);
        self.horizon = self.horizon.max(self.end);
    }
}

/// The last tokens that were peeked at, oldest first, each with the end of the token before it. A
/// decision peeks at no more than these.
pub(super) struct Kept([(usize, Found); 3]);

impl Kept {
    const NONE: Self = Self([(usize::MAX, Found::new(END, 0, 0)); 3]);

    /// The token after the one that ends at `position`, if it has been peeked at.
    #[inline]
    pub fn after(&self, position: usize) -> Option<Found> {
        self.0.iter().find(|&&(from, _)| from == position).map(|&(_, found)| found)
    }

    fn after_or(&mut self, position: usize, read: impl FnOnce() -> Found) -> Found {
        self.after(position).unwrap_or_else(|| {
            let found = read();
            self.0 = [self.0[1], self.0[2], (position, found)];
            found
        })
    }
}
