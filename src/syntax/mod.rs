//! The lossless syntax tree.
//!
//! It is two flat vectors, of leaves and of inner nodes ([`storage`]). For valid text a generated
//! recogniser fills them, through a [`Recorder`]. After an error the interpreter does, in [`replay`].
//! Both hand the [`builder`] the same tokens and markers, so the trees have the same shape.

mod builder;
mod interpreted;
mod node;
mod outline;
mod recorder;
mod replay;
mod storage;
mod tree;
mod walk;

pub use builder::{SyntaxGrammar, SyntaxKindOf, TreeBuilder};
pub use interpreted::InterpretedTree;
pub use node::SyntaxNode;
pub use recorder::{Recorder, syntax_tree};
pub use storage::Siblings;
pub use tree::SyntaxTree;
pub use walk::SyntaxEvent;
