//! What users hold: the pieces of the values that a parser builds.

mod extent;
mod node;
mod span;
mod token;

pub use extent::Extent;
pub use node::{Node, Pending, Tree, detach, detach_all};
pub use span::Span;
pub use token::Token;
