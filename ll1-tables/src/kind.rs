//! The numbers of tokens.

/// A kind of token: [`END`], the grammar's tokens from 1, or [`INVALID`].
pub type TokenKind = u16;

/// The end of input.
pub const END: TokenKind = 0;

/// Text that is no token. No decision of a parser accepts it.
pub const INVALID: TokenKind = TokenKind::MAX;
