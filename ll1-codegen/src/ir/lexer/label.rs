//! The numbers by which a lexer says what it has found. `ll1-tables` defines them.

use ll1_core::index::Id;
use proc_macro2::{Literal, TokenStream};
use quote::ToTokens;

use crate::ir::model::TokenId;

/// What has matched: a token, under the number of its terminal, or a `skip`. The highest numbers
/// are not matches, but other answers that the generated code can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Label(pub u16);

impl Label {
    pub const END: Self = Self(ll1_tables::END);
    /// Any skipped text that needs no scan function.
    pub const SKIP: Self = Self(ll1_tables::SKIP);
    /// Left to the tables.
    pub const UNDECIDED: Self = Self(ll1_tables::UNDECIDED);
    /// In the tables, a match that `#[except]` rules out.
    pub const EXCEPTED: Self = Self(ll1_tables::EXCEPTED);
    /// A byte that does not tell by itself what it starts.
    pub const SHARED: Self = Self(ll1_tables::SHARED);
    /// A byte that is skipped whatever follows it.
    pub const BLANK: Self = Self(ll1_tables::BLANK);
    pub const INVALID: Self = Self(ll1_tables::INVALID);

    /// `None` if the numbers for tokens have run out.
    pub fn token(token: TokenId) -> Option<Self> {
        u16::try_from(token.terminal().index()).ok().map(Self).filter(|label| label.is_token())
    }

    /// The label of the `skip` at `index`, if that has `#[scan]` or a name. `None` if the numbers have run
    /// out.
    pub fn own_of_skip(index: usize) -> Option<Self> {
        let number = u16::try_from(usize::from(Self::SKIP.0) + 1 + index).ok()?;
        Some(Self(number)).filter(|&label| label < Self::UNDECIDED)
    }

    /// The inverse of [`token`](Self::token).
    pub fn as_token(self) -> Option<TokenId> {
        usize::from(self.0).checked_sub(1).filter(|_| self.is_token()).map(TokenId::at)
    }

    pub fn is_token(self) -> bool {
        self < Self::SKIP
    }
}

impl ToTokens for Label {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        Literal::u16_unsuffixed(self.0).to_tokens(tokens);
    }
}
