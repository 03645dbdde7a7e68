//! JSON parsers that all accept exactly RFC 8259's grammar, and build the same [`Json`].

pub mod descent;
pub mod ll1_external;
pub mod ll1_stand_ins;
pub mod ll1_tree;
pub mod ll1_validate;
mod tokens;
mod tree;
#[cfg(feature = "all-peers")]
pub mod with_chumsky;
#[cfg(feature = "all-peers")]
pub mod with_lalrpop;
pub mod with_peg;
#[cfg(feature = "all-peers")]
pub mod with_pest;
#[cfg(feature = "all-peers")]
pub mod with_winnow;

pub use tree::Json;

variant!(ll1_tree_contextual, "json_tree_contextual");
variant!(ll1_validate_contextual, "json_validate_contextual");
