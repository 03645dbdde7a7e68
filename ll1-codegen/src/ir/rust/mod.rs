//! The Rust in a grammar that the compiler must understand: types and generics. Both the AST and the
//! model hold them. Actions and patterns stay plain tokens, which only rustc reads.

mod generics;
mod mask;
mod parsed;

pub use generics::{Bound, DeclaredGenerics, Generic, GenericKind};
pub use mask::masked_tokens;
pub use parsed::Parsed;
