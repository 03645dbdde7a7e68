//! The intermediate representations: what one pass makes and the later ones read.
//!
//! Nothing here imports a pass, so each representation can be understood on its own.

pub mod builder;
pub mod fixity;
pub mod lowered;
pub mod model;
pub mod program;
pub mod rust;
pub mod settled;
