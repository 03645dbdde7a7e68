//! The intermediate representations: what one pass makes and the later ones read.
//!
//! Nothing here imports a pass, so each representation can be understood on its own.
//!
//! | Representation | What it is |
//! | --- | --- |
//! | [`model`] | The grammar as written, with names resolved and values typed. |
//! | [`lexer`] | Its tokens as one automaton. |
//! | [`lowered`] | Its rules as plain BNF, with markers that each stand for a [`builder`]. |
//! | [`settled`] | That BNF after any rewrite, with the decisions made and the conflicts left. |
//! | [`program`] | Just what the parser needs of a grammar that has no conflict. |
//! | [`name_index`] | Where each name is written, for an editor. |

pub mod builder;
pub mod contexts;
pub mod except;
pub mod fixity;
pub mod flow;
pub mod lexer;
pub mod lowered;
pub mod model;
pub mod name_index;
pub mod program;
pub mod rust;
pub mod settled;
