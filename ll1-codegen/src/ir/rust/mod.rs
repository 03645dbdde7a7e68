//! The Rust in a grammar that the compiler must understand: types and generics. Both the AST and the
//! model hold them. Actions and patterns stay plain tokens, which only rustc reads.

mod generics;
mod grouping;
mod mask;
mod parsed;

pub use generics::{DeclaredGenerics, Generic, GenericKind};
pub use grouping::{group_in_expression, group_in_type, is_punct, is_word};
pub use mask::masked_tokens;
pub use parsed::Parsed;
