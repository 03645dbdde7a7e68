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
#[cfg(feature = "all-peers")]
pub mod with_lelwel;
pub mod with_peg;
#[cfg(feature = "all-peers")]
pub mod with_pest;
#[cfg(feature = "all-peers")]
pub mod with_winnow;

pub use tree::Json;

variant!(ll1_tree_contextual, "json_tree_contextual");
variant!(ll1_validate_contextual, "json_validate_contextual");
variant!(ll1_syntax_tree, "json_syntax_tree");

#[cfg(feature = "baseline")]
variant!(baseline_stand_ins, "json_stand_ins_baseline");
#[cfg(feature = "baseline")]
variant!(baseline_tree, "json_tree_baseline");
#[cfg(feature = "baseline")]
variant!(baseline_validate, "json_validate_baseline");
